// Tangled from content/book/fiber/reading-causes.mdx (3e06fe03)
import { type Chunk, unsafeFromArray } from "../data/chunk/chunk.ts"
import { fromIterable, type HashSet } from "../data/hash/hash-set.ts"
import { flatMap } from "./cause-fold.ts"
import { type Cause, empty, reasonsOf } from "./cause.ts"
import type { FiberId } from "./fiber-id.ts"

/** Every expected error, in order. */
export const failures = <E>(self: Cause<E>): Chunk<E> =>
  unsafeFromArray(reasonsOf(self).flatMap((each) => (each._tag === "Fail" ? [each.error] : [])))

/** Every defect, in order. */
export const defects = <E>(self: Cause<E>): Chunk<unknown> =>
  unsafeFromArray(reasonsOf(self).flatMap((each) => (each._tag === "Die" ? [each.defect] : [])))

/** The fibers that asked for an interruption. */
export const interruptors = <E>(self: Cause<E>): HashSet<FiberId> =>
  fromIterable(reasonsOf(self).flatMap((each) => (each._tag === "Interrupt" ? [each.fiberId] : [])))

/** The same tree without its expected errors. */
export const stripFailures = <E>(self: Cause<E>): Cause<never> => flatMap(self, () => empty)
