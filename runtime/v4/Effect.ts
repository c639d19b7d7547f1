// Tangled from content/book/v4/effect.mdx (1ab59f91)
export { cached } from "../concurrency/cached.ts"
export type { Effect } from "../core/effect-type.ts"
export { isEffect } from "../core/yieldable.ts"
export { whenEffect as when } from "../effect/branching.ts"
export { catchAll as catch } from "../effect/catching.ts"
export { as, asVoid, flatten } from "../effect/chaining.ts"
export { failSync, succeedNone, succeedSome } from "../effect/creating.ts"
export {
  catchAllCause as catchCause,
  catchAllDefect as catchDefect,
  orDie,
  sandbox
} from "../effect/defects.ts"
export { filterOrElse } from "../effect/filtering.ts"
export { forEach } from "../effect/for-each.ts"
export { provideServiceEffect, serviceOption } from "../effect/layer/provide.ts"
export { whileLoop } from "../effect/looping.ts"
export { match, matchCause, matchCauseEffect, matchEffect } from "../effect/matching.ts"
export { withLogSpan } from "../effect/observe/log.ts"
export { withSpan } from "../effect/observe/with-span.ts"
export { exit, flip, option } from "../effect/outcomes.ts"
export { addFinalizer, onError, scope, scoped } from "../effect/resources.ts"
export { retryOrElse } from "../effect/schedule/retry.ts"
export {
  die,
  ensuring,
  fail,
  failCause,
  flatMap,
  map,
  succeed,
  void
} from "../effect/sequencing.ts"
export { tapError, tapErrorCause as tapCause } from "../effect/tapping.ts"
export { validateAll as validate } from "../effect/validation.ts"
export { zip, zipWith } from "../effect/zipping.ts"
export { async as callback, promise } from "../fiber/async.ts"
export { interrupt } from "../fiber/fork.ts"
export { suspend, sync } from "../fiber/instruction.ts"
export { interruptible, uninterruptible, uninterruptibleMask } from "../fiber/mask.ts"
export { never } from "../fiber/timer.ts"

export * from "./cache/cached.ts"
export * from "./effect/catching.ts"
export * from "./effect/chaining.ts"
export * from "./effect/collecting.ts"
export * from "./effect/creating.ts"
export * from "./effect/fn.ts"
export * from "./effect/forking.ts"
export * from "./effect/outcomes.ts"
export * from "./effect/racing.ts"
export * from "./effect/reasons.ts"
export * from "./effect/resources.ts"
export * from "./effect/retry.ts"
export * from "./effect/run.ts"
export * from "./effect/timing.ts"
export * from "./services/log.ts"
export * from "./services/provide.ts"
