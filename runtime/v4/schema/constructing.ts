// Tangled from content/book/v4/schema/defaults.mdx (e0d08b37)
import { unknownKeyword } from "../../schema/ast/leaves.ts"
import { build } from "./build.ts"
import type { Getter } from "./getter.ts"
import { linkTree } from "./link.ts"
import { atEnd, change, type Tree } from "./tree.ts"
import type { Constraint } from "./types.ts"

/** `schema`, with a getter that `make` runs on its key first. */
export const constructing = (schema: Constraint, fill: Getter<any, any>): any => {
  const given = change(unknownKeyword, { slot: { optional: true } })
  const fallback = (ast: Tree): Tree => linkTree(given, ast, { decode: fill, encode: fill })
  return build(
    atEnd(schema.ast, "to", (end) => change(end, { slot: { ...end.slot, fallback } })),
    { schema }
  )
}
