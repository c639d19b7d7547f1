// Tangled from content/book/stream/schedules.mdx (c8f1fda9)
import { dual } from "../core/function.ts"
import type { DurationInput } from "../data/duration/input.ts"
import {
  type AnySchedule,
  type Schedule,
  startSchedule,
  type Step,
  stepAndWait
} from "../effect/schedule/machine.ts"
import { sleep } from "../effect/time/clock-service.ts"
import { fail } from "../fiber/exit.ts"
import { map } from "../fiber/instruction.ts"
import { repeatEffect, void as unit } from "./create.ts"
import { catchAll } from "./errors.ts"
import { bind, chain, defer } from "./sequencer.ts"
import { stepwise } from "./stage.ts"
import { onFirstPull } from "./start.ts"
import { type AnyStream, fromPull, open, type Stream } from "./stream.ts"

/** Gives `undefined` at once, and again after each `interval`. */
export const tick = (interval: DurationInput): Stream<void> =>
  chain(unit, repeatEffect(sleep(interval)))

/** The schedule's outputs, each after its delay, until it is done. */
export const fromSchedule = <A, R>(schedule: Schedule<A, unknown, R>): Stream<A, never, R> =>
  onFirstPull<A>(() =>
    map(stepAndWait(startSchedule(schedule), undefined), ({ output, delay }) =>
      delay === undefined ? undefined : [output]
    )
  )

/** Waits for the schedule before each value. A schedule that is done starts over. */
export const schedule: {
  <X, A0 extends A, R2, A>(
    schedule: Schedule<X, A0, R2>
  ): <E, R>(self: Stream<A, E, R>) => Stream<A, E, R2 | R>
  <A, E, R, X, A0 extends A, R2>(
    self: Stream<A, E, R>,
    schedule: Schedule<X, A0, R2>
  ): Stream<A, E, R | R2>
} = dual(2, (self: AnyStream, policy: AnySchedule) =>
  stepwise(self, () => {
    let step: Step<unknown, unknown, unknown> | undefined
    return (value) =>
      map(stepAndWait((step ??= startSchedule(policy)), value), ({ delay }) => {
        if (delay === undefined) step = undefined
        return [value]
      })
  })
)

/** Runs the stream, and then again for each step of the schedule. */
export const repeat: {
  <B, R2>(
    schedule: Schedule<B, unknown, R2>
  ): <A, E, R>(self: Stream<A, E, R>) => Stream<A, E, R2 | R>
  <A, E, R, B, R2>(self: Stream<A, E, R>, schedule: Schedule<B, unknown, R2>): Stream<A, E, R | R2>
} = dual(2, (self: AnyStream, policy: AnySchedule) =>
  chain(
    self,
    bind(fromSchedule(policy), () => self)
  )
)

/** Runs the stream again after an error, as the policy allows. Any value resets the policy. */
export const retry: {
  <E, R2, X>(
    policy: Schedule<X, NoInfer<E>, R2>
  ): <A, R>(self: Stream<A, E, R>) => Stream<A, E, R2 | R>
  <A, E, R, X, R2>(self: Stream<A, E, R>, policy: Schedule<X, NoInfer<E>, R2>): Stream<A, E, R2 | R>
} = dual(2, (self: AnyStream, policy: AnySchedule) =>
  defer(() => {
    let step: Step<unknown, unknown, unknown> | undefined
    const attempt = fromPull((region) =>
      map(open(self, region), (batch) => ((step = undefined), batch))
    )
    const loop: AnyStream = catchAll(attempt, (error) =>
      bind(stepAndWait((step ??= startSchedule(policy)), error), ({ delay }) =>
        delay === undefined ? fail(error) : loop
      )
    )
    return loop
  })
)
