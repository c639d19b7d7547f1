// Tangled from content/book/cli/configure/disk.mdx (b1937763)
import { TaggedError } from "../../data/data/error.ts"
import * as Effect from "./effect.ts"

/** What the user has to put right, one line for each cause. */
export class Problems extends TaggedError("Problems")<{ readonly lines: ReadonlyArray<string> }> {}

export const refuse = (...lines: Array<string>): Effect.Effect<never, Problems> =>
  Effect.fail(new Problems({ lines }))

export const refuseAny = (lines: Array<string>): Effect.Effect<void, Problems> =>
  lines.length > 0 ? refuse(...lines) : Effect.void
