// Tangled from content/book/effect/time/combining-schedules.mdx (920388e4)
import { dual } from "../../core/function.ts"
import { type DurationInput, toMillis } from "../../data/duration/input.ts"
import type { Predicate } from "../../data/predicate.ts"
import { succeed } from "../../fiber/exit.ts"
import { flatMap } from "../../fiber/instruction.ts"
import { recurUpTo } from "./basic.ts"
import {
  type AnySchedule,
  decide,
  fromStep,
  type Schedule,
  startSchedule,
  type Step
} from "./machine.ts"

type Delay = number | undefined

const longer = (a: Delay, b: Delay): Delay =>
  a === undefined || b === undefined ? undefined : Math.max(a, b)

const shorter = (a: Delay, b: Delay): Delay =>
  a === undefined || b === undefined ? (a ?? b) : Math.min(a, b)

const paired =
  (
    delay: (a: Delay, b: Delay) => Delay,
    output: (a: unknown, b: unknown) => unknown,
    piped = false
  ) =>
  (self: AnySchedule, that: AnySchedule): AnySchedule =>
    fromStep(() => {
      const left = startSchedule(self)
      const right = startSchedule(that)
      return (now, input) =>
        flatMap(left(now, input), (a) =>
          flatMap(right(now, piped ? a.output : input), (b) =>
            decide(output(a.output, b.output), delay(a.delay, b.delay))
          )
        )
    })

/** Goes on while both do, with the longer delay, and reports both outputs. */
export const intersect: {
  <Out2, In2, R2>(
    that: Schedule<Out2, In2, R2>
  ): <Out, In, R>(self: Schedule<Out, In, R>) => Schedule<[Out, Out2], In & In2, R | R2>
  <Out, In, R, Out2, In2, R2>(
    self: Schedule<Out, In, R>,
    that: Schedule<Out2, In2, R2>
  ): Schedule<[Out, Out2], In & In2, R | R2>
} = dual(
  2,
  paired(longer, (a, b) => [a, b])
)

/** Goes on while either does, with the shorter delay, and reports both outputs. */
export const union: {
  <Out2, In2, R2>(
    that: Schedule<Out2, In2, R2>
  ): <Out, In, R>(self: Schedule<Out, In, R>) => Schedule<[Out, Out2], In & In2, R | R2>
  <Out, In, R, Out2, In2, R2>(
    self: Schedule<Out, In, R>,
    that: Schedule<Out2, In2, R2>
  ): Schedule<[Out, Out2], In & In2, R | R2>
} = dual(
  2,
  paired(shorter, (a, b) => [a, b])
)

/** Another name for `union`. */
export const either: typeof union = union

/** Like `intersect`, with the output of `self`. */
export const zipLeft: {
  <Out2, In2, R2>(
    that: Schedule<Out2, In2, R2>
  ): <Out, In, R>(self: Schedule<Out, In, R>) => Schedule<Out, In & In2, R | R2>
  <Out, In, R, Out2, In2, R2>(
    self: Schedule<Out, In, R>,
    that: Schedule<Out2, In2, R2>
  ): Schedule<Out, In & In2, R | R2>
} = dual(
  2,
  paired(longer, (a) => a)
)

/** Like `intersect`, with the output of `that`. */
export const zipRight: {
  <Out2, In2, R2>(
    that: Schedule<Out2, In2, R2>
  ): <Out, In, R>(self: Schedule<Out, In, R>) => Schedule<Out2, In & In2, R | R2>
  <Out, In, R, Out2, In2, R2>(
    self: Schedule<Out, In, R>,
    that: Schedule<Out2, In2, R2>
  ): Schedule<Out2, In & In2, R | R2>
} = dual(
  2,
  paired(longer, (_, b) => b)
)

/** Feeds the output of `self` to `that`. Goes on while both do, with the longer delay. */
export const compose: {
  <Out2, Out, R2>(
    that: Schedule<Out2, Out, R2>
  ): <In, R>(self: Schedule<Out, In, R>) => Schedule<Out2, In, R | R2>
  <In, R, Out2, Out, R2>(
    self: Schedule<Out, In, R>,
    that: Schedule<Out2, Out, R2>
  ): Schedule<Out2, In, R | R2>
} = dual(
  2,
  paired(longer, (_, b) => b, true)
)

/** Stops once `duration` has passed since the first step. It does not cut a run or a delay short. */
export const upTo: {
  (duration: DurationInput): <Out, In, R>(self: Schedule<Out, In, R>) => Schedule<Out, In, R>
  <Out, In, R>(self: Schedule<Out, In, R>, duration: DurationInput): Schedule<Out, In, R>
} = dual(2, (self: AnySchedule, duration: DurationInput) => zipLeft(self, recurUpTo(duration)))

/** Follows `self` until it ends, and then `that`. */
export const andThen: {
  <Out2, In2, R2>(
    that: Schedule<Out2, In2, R2>
  ): <Out, In, R>(self: Schedule<Out, In, R>) => Schedule<Out | Out2, In & In2, R | R2>
  <Out, In, R, Out2, In2, R2>(
    self: Schedule<Out, In, R>,
    that: Schedule<Out2, In2, R2>
  ): Schedule<Out | Out2, In & In2, R | R2>
} = dual(2, (self: AnySchedule, that: AnySchedule) =>
  fromStep(() => {
    const first = startSchedule(self)
    let second: Step<unknown, unknown, unknown> | undefined
    return (now, input) =>
      second?.(now, input) ??
      flatMap(first(now, input), (decision) =>
        decision.delay === undefined
          ? (second = startSchedule(that))(now, input)
          : succeed(decision)
      )
  })
)

/** Starts `self` over whenever `f` holds for its output. */
export const resetWhen: {
  <Out>(f: Predicate<Out>): <In, R>(self: Schedule<Out, In, R>) => Schedule<Out, In, R>
  <In, R, Out>(self: Schedule<Out, In, R>, f: Predicate<Out>): Schedule<Out, In, R>
} = dual(2, (self: AnySchedule, f: Predicate<unknown>) =>
  fromStep(() => {
    let step = startSchedule(self)
    return (now, input) =>
      flatMap(step(now, input), (decision) =>
        f(decision.output) ? (step = startSchedule(self))(now, input) : succeed(decision)
      )
  })
)

/** Starts `self` over once `duration` has passed since it last started. */
export const resetAfter: {
  (duration: DurationInput): <Out, In, R>(self: Schedule<Out, In, R>) => Schedule<Out, In, R>
  <Out, In, R>(self: Schedule<Out, In, R>, duration: DurationInput): Schedule<Out, In, R>
} = dual(2, (self: AnySchedule, duration: DurationInput) => {
  const limit = toMillis(duration)
  return fromStep(() => {
    let step = startSchedule(self)
    let origin: number | undefined
    return (now, input) => {
      if (now - (origin ??= now) >= limit) {
        step = startSchedule(self)
        origin = now
      }
      return step(now, input)
    }
  })
})
