// Tangled from content/book/stream/running.mdx (ec54d693)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { unit } from "../fiber/exit.ts"
import { flatMap, map } from "../fiber/instruction.ts"
import { withRegion } from "./region.ts"
import { type AnyStream, type Batch, open, type Pull } from "./stream.ts"

/** Pulls to the end, and runs `visit` for each batch. */
export const eachBatch = <A>(
  pull: Pull<A>,
  visit: (batch: Batch<A>) => AnyEffect
): Effect<void> => {
  const again = (): AnyEffect => loop
  const loop: AnyEffect = flatMap(pull, (batch) => (batch ? flatMap(visit(batch), again) : unit))
  return loop as Effect<void>
}

export const visitAll = <A>(batch: Batch<A>, visit: (value: A) => AnyEffect): AnyEffect => {
  let index = 0
  const next = (): AnyEffect =>
    index === batch.length - 1 ? visit(batch[index]) : flatMap(visit(batch[index++]), next)
  return batch.length > 0 ? next() : unit
}

/** Pulls to the end, and runs `visit` for each value. */
export const eachValue = <A>(pull: Pull<A>, visit: (value: A) => AnyEffect): Effect<void> =>
  eachBatch(pull, (batch) => visitAll(batch, visit))

/** Runs `self`, folding its batches while `wantsMore` holds. */
export const foldBatches = <A, S>(
  self: AnyStream<A>,
  initial: () => S,
  step: (state: S, batch: Batch<A>) => S,
  wantsMore?: (state: S) => boolean
): Effect<S> =>
  withRegion((region) => {
    let state = initial()
    const next = (): AnyEffect => (wantsMore === undefined || wantsMore(state) ? loop : unit)
    const loop: AnyEffect = flatMap(open(self, region), (batch) => {
      if (batch === undefined) return unit
      state = step(state, batch)
      return next()
    })
    return map(next(), () => state)
  })
