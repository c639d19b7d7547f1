// Tangled from content/book/cli/configure/generating.mdx (675a9937)
import { posix } from "node:path"
import type { Member, Settings } from "./settings.ts"
import { type Files, toJson } from "./tools.ts"

export const FIRST_MODULE = "Orders.ts"

export const GITIGNORE = "node_modules/\ndist/\ndocs/api/\n"

export const firstConfig = (name: string): string => {
  const $schema = "./node_modules/fiberbook/project.config.schema.json"
  return `${toJson({ $schema, formatVersion: 1, name, private: true })}\n`
}

const MODULE = `import { Effect, Schema } from "fiberbook";

/** A price in cents, and how many were ordered. */
export const Order = Schema.Struct({ price: Schema.Int, quantity: Schema.Int });

/** What an order costs. Fails if the input is not an order. */
export const total = (input: unknown) =>
  Effect.gen(function* () {
    const order = yield* Schema.decodeUnknown(Order)(input);
    return order.price * order.quantity;
  });
`

const testOf = (name: string): string => `import { Effect } from "fiberbook";
import { expect, test } from "vitest";
import { Orders } from ${JSON.stringify(name)};

test("an order has a total", () => {
  expect(Effect.runSync(Orders.total({ price: 250, quantity: 2 }))).toBe(500);
});

test("an order needs a quantity", () => {
  const error = Effect.runSync(Effect.flip(Orders.total({ price: 250 })));
  expect(error.message).toContain("quantity");
});
`

export const starterFiles = ({ folder, name }: Member, { source, tests }: Settings): Files => ({
  [posix.join(folder, source, FIRST_MODULE)]: MODULE,
  [posix.join(folder, tests, "Orders.test.ts")]: testOf(name)
})
