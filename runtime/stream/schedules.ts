// Tangled from content/book/stream/time.mdx (61f33dfe)
import type { AnyEffect } from "../core/effect-type.ts"
import { dual, identity } from "../core/function.ts"
import type { DurationInput } from "../data/duration/input.ts"
import { sleep } from "../effect/time/clock-service.ts"
import { driver } from "../../.cache/shim.ts"
import type { Schedule } from "../../.cache/shim.ts"
import { fail, succeed } from "../fiber/exit.ts"
import * as Kernel from "../fiber/instruction.ts"
import { empty, repeatEffect, repeatEffectOption, void as unit } from "./create.ts"
import { catchAll } from "./errors.ts"
import { bind, chain, defer } from "./sequencer.ts"
import { mapInTurn } from "./stage.ts"
import { type AnyStream, done, fromPull, open, type Stream } from "./stream.ts"

type AnySchedule = Schedule<unknown, any, any>

/** Gives `undefined` at once, and again after each `interval`. */
export const tick = (interval: DurationInput): Stream<void> => chain(unit, repeatEffect(sleep(interval)))

/** The schedule's outputs, each after its delay, until it is done. */
export const fromSchedule = <A, R>(schedule: Schedule<A, unknown, R>): Stream<A, never, R> =>
  bind(driver(schedule), (steps) => repeatEffectOption(steps.next(undefined)))

/** Waits for the schedule before each value. A schedule that is done starts over. */
export const schedule: {
  <X, A0 extends A, R2, A>(schedule: Schedule<X, A0, R2>): <E, R>(self: Stream<A, E, R>) => Stream<A, E, R2 | R>
  <A, E, R, X, A0 extends A, R2>(self: Stream<A, E, R>, schedule: Schedule<X, A0, R2>): Stream<A, E, R | R2>
} = dual(2, (self: AnyStream, policy: AnySchedule) =>
  bind(driver(policy), (steps) =>
    mapInTurn(self, (value) => Kernel.map(Kernel.catchAll(steps.next(value), () => steps.reset), () => value))
  )
)

/** Takes a step, and goes on with `again` or, if the schedule is done, with `otherwise`. */
const afterStep = (step: AnyEffect, again: () => AnyStream, otherwise: AnyStream): AnyStream =>
  bind(Kernel.catchAll(Kernel.map(step, again), () => succeed(otherwise)), identity)

/** Runs the stream, and then again for each step of the schedule. */
export const repeat: {
  <B, R2>(schedule: Schedule<B, unknown, R2>): <A, E, R>(self: Stream<A, E, R>) => Stream<A, E, R2 | R>
  <A, E, R, B, R2>(self: Stream<A, E, R>, schedule: Schedule<B, unknown, R2>): Stream<A, E, R | R2>
} = dual(2, (self: AnyStream, policy: AnySchedule) =>
  bind(driver(policy), (steps) => {
    const loop = (): AnyStream => chain(self, defer(() => afterStep(steps.next(undefined), loop, empty)))
    return loop()
  })
)

/** Runs the stream again after an error, as the policy allows. Any value resets the policy. */
export const retry: {
  <E, R2, X>(policy: Schedule<X, NoInfer<E>, R2>): <A, R>(self: Stream<A, E, R>) => Stream<A, E, R2 | R>
  <A, E, R, X, R2>(self: Stream<A, E, R>, policy: Schedule<X, NoInfer<E>, R2>): Stream<A, E, R2 | R>
} = dual(2, (self: AnyStream, policy: AnySchedule) =>
  bind(driver(policy), (steps) => {
    const attempt = fromPull((region) =>
      Kernel.flatMap(open(self, region), (batch) => (batch ? Kernel.map(steps.reset, () => batch) : done))
    )
    const loop = (): AnyStream => catchAll(attempt, (error) => afterStep(steps.next(error), loop, fail(error)))
    return loop()
  })
)
