// Tangled from content/book/effect/time/adapting-schedules.mdx (c8e42a62)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import { millis } from "../../data/duration/duration.ts"
import { type Duration, type DurationInput, toMillis } from "../../data/duration/input.ts"
import type { Predicate } from "../../data/predicate.ts"
import { succeed } from "../../fiber/exit.ts"
import { flatMap } from "../../fiber/instruction.ts"
import {
  type AnySchedule,
  decide,
  type Decision,
  fromStep,
  type Schedule,
  startSchedule
} from "./machine.ts"
import { next as nextRandom } from "../random.ts"
import { identity } from "./basic.ts"

const revise = (
  self: AnySchedule,
  change: (decision: Decision<any>, input: any) => AnyEffect
): Schedule<any, any, never> =>
  fromStep(() => {
    const step = startSchedule(self)
    return (now, input) =>
      flatMap(step(now, input), (decision) => change(decision, input)) as Effect<any>
  })

const retime = (
  self: AnySchedule,
  change: (output: any, delay: number) => Effect<DurationInput, never, any>
): AnySchedule =>
  revise(self, ({ output, delay }) =>
    delay === undefined
      ? decide(output, delay)
      : flatMap(change(output, delay), (changed) => decide(output, toMillis(changed)))
  )

/** Replaces each delay with the result of an effect. */
export const modifyDelayEffect: {
  <Out, R2>(
    f: (out: Out, duration: Duration) => Effect<DurationInput, never, R2>
  ): <In, R>(self: Schedule<Out, In, R>) => Schedule<Out, In, R | R2>
  <In, R, Out, R2>(
    self: Schedule<Out, In, R>,
    f: (out: Out, duration: Duration) => Effect<DurationInput, never, R2>
  ): Schedule<Out, In, R | R2>
} = dual(2, (self: AnySchedule, f: (out: unknown, duration: Duration) => Effect<DurationInput>) =>
  retime(self, (output, delay) => f(output, millis(delay)))
)

/** Replaces each delay with `f` of the output and the delay. */
export const modifyDelay: {
  <Out>(
    f: (out: Out, duration: Duration) => DurationInput
  ): <In, R>(self: Schedule<Out, In, R>) => Schedule<Out, In, R>
  <In, R, Out>(
    self: Schedule<Out, In, R>,
    f: (out: Out, duration: Duration) => DurationInput
  ): Schedule<Out, In, R>
} = dual(2, (self: AnySchedule, f: (out: unknown, duration: Duration) => DurationInput) =>
  retime(self, (output, delay) => succeed(f(output, millis(delay))))
)

/** Replaces each delay with `f` of it. */
export const delayed: {
  (
    f: (duration: Duration) => DurationInput
  ): <Out, In, R>(self: Schedule<Out, In, R>) => Schedule<Out, In, R>
  <Out, In, R>(
    self: Schedule<Out, In, R>,
    f: (duration: Duration) => DurationInput
  ): Schedule<Out, In, R>
} = dual(2, (self: AnySchedule, f: (duration: Duration) => DurationInput) =>
  retime(self, (_, delay) => succeed(f(millis(delay))))
)

/** Lengthens each delay by `f` of the output. */
export const addDelay: {
  <Out>(f: (out: Out) => DurationInput): <In, R>(self: Schedule<Out, In, R>) => Schedule<Out, In, R>
  <In, R, Out>(self: Schedule<Out, In, R>, f: (out: Out) => DurationInput): Schedule<Out, In, R>
} = dual(2, (self: AnySchedule, f: (out: unknown) => DurationInput) =>
  retime(self, (output, delay) => succeed(delay + toMillis(f(output))))
)

interface Spread {
  min?: number | undefined
  max?: number | undefined
}

/** Scales each delay by a random factor from `min` to `max`, which default to 0.8 and 1.2. */
export const jitteredWith: {
  (options: Spread): <Out, In, R>(self: Schedule<Out, In, R>) => Schedule<Out, In, R>
  <Out, In, R>(self: Schedule<Out, In, R>, options: Spread): Schedule<Out, In, R>
} = dual(2, (self: AnySchedule, { min = 0.8, max = 1.2 }: Spread) =>
  retime(self, (_, delay) =>
    flatMap(nextRandom, (share) => succeed(delay * (min + (max - min) * share)))
  )
)

/** Scales each delay by a random factor from 0.8 to 1.2. */
export const jittered = <Out, In, R>(self: Schedule<Out, In, R>): Schedule<Out, In, R> =>
  jitteredWith(self, {})

/** Stops as soon as the effect that `test` makes from the input and the output gives `false`. */
export const checkEffect: {
  <In, Out, R2>(
    test: (input: In, output: Out) => Effect<boolean, never, R2>
  ): <R>(self: Schedule<Out, In, R>) => Schedule<Out, In, R | R2>
  <R, In, Out, R2>(
    self: Schedule<Out, In, R>,
    test: (input: In, output: Out) => Effect<boolean, never, R2>
  ): Schedule<Out, In, R | R2>
} = dual(2, (self: AnySchedule, test: (input: unknown, output: unknown) => Effect<boolean>) =>
  revise(self, ({ output, delay }, input) =>
    delay === undefined
      ? decide(output, delay)
      : flatMap(test(input, output), (passed) => decide(output, passed ? delay : undefined))
  )
)

/** Stops as soon as `test` fails for the input and the output. */
export const check: {
  <In, Out>(
    test: (input: In, output: Out) => boolean
  ): <R>(self: Schedule<Out, In, R>) => Schedule<Out, In, R>
  <R, In, Out>(
    self: Schedule<Out, In, R>,
    test: (input: In, output: Out) => boolean
  ): Schedule<Out, In, R>
} = dual(2, (self: AnySchedule, test: (input: unknown, output: unknown) => boolean) =>
  checkEffect(self, (input, output) => succeed(test(input, output)))
)

type OnInput = {
  <In>(f: Predicate<In>): <Out, R>(self: Schedule<Out, In, R>) => Schedule<Out, In, R>
  <Out, R, In>(self: Schedule<Out, In, R>, f: Predicate<In>): Schedule<Out, In, R>
}

type OnOutput = {
  <Out>(f: Predicate<Out>): <In, R>(self: Schedule<Out, In, R>) => Schedule<Out, In, R>
  <In, R, Out>(self: Schedule<Out, In, R>, f: Predicate<Out>): Schedule<Out, In, R>
}

/** Goes on only while `f` holds for the input. */
export const whileInput: OnInput = dual(2, (self: AnySchedule, f: Predicate<unknown>) =>
  check(self, (input) => f(input))
)

/** Stops once `f` holds for the input. */
export const untilInput: OnInput = dual(2, (self: AnySchedule, f: Predicate<unknown>) =>
  check(self, (input) => !f(input))
)

/** Goes on only while `f` holds for the output. */
export const whileOutput: OnOutput = dual(2, (self: AnySchedule, f: Predicate<unknown>) =>
  check(self, (_, output) => f(output))
)

/** Stops once `f` holds for the output. */
export const untilOutput: OnOutput = dual(2, (self: AnySchedule, f: Predicate<unknown>) =>
  check(self, (_, output) => !f(output))
)

/** Goes on only while the effect that `f` makes from the input gives `true`. */
export const whileInputEffect: {
  <In, R2>(
    f: (input: In) => Effect<boolean, never, R2>
  ): <Out, R>(self: Schedule<Out, In, R>) => Schedule<Out, In, R | R2>
  <Out, R, In, R2>(
    self: Schedule<Out, In, R>,
    f: (input: In) => Effect<boolean, never, R2>
  ): Schedule<Out, In, R | R2>
} = dual(2, (self: AnySchedule, f: (input: unknown) => Effect<boolean>) =>
  checkEffect(self, (input) => f(input))
)

/** Stops once the effect that `f` makes from the input gives `true`. */
export const untilInputEffect: typeof whileInputEffect = dual(
  2,
  (self: AnySchedule, f: (input: unknown) => Effect<boolean>) =>
    checkEffect(self, (input) => flatMap(f(input), (over) => succeed(!over)))
)

/** Recurs while the effect that `f` makes from the input gives `true`, and reports the input. */
export const recurWhileEffect = <A, R>(f: (a: A) => Effect<boolean, never, R>): Schedule<A, A, R> =>
  whileInputEffect(identity<A>(), f)

/** Recurs until the effect that `f` makes from the input gives `true`, and reports the input. */
export const recurUntilEffect = <A, R>(f: (a: A) => Effect<boolean, never, R>): Schedule<A, A, R> =>
  untilInputEffect(identity<A>(), f)

/** Changes the output. */
export const map: {
  <Out, Out2>(f: (out: Out) => Out2): <In, R>(self: Schedule<Out, In, R>) => Schedule<Out2, In, R>
  <In, R, Out, Out2>(self: Schedule<Out, In, R>, f: (out: Out) => Out2): Schedule<Out2, In, R>
} = dual(2, (self: AnySchedule, f: (out: unknown) => unknown) =>
  revise(self, ({ output, delay }) => decide(f(output), delay))
)

/** Reports `out` in place of the output. */
export const as: {
  <Out2>(out: Out2): <Out, In, R>(self: Schedule<Out, In, R>) => Schedule<Out2, In, R>
  <Out, In, R, Out2>(self: Schedule<Out, In, R>, out: Out2): Schedule<Out2, In, R>
} = dual(2, (self: AnySchedule, out: unknown) => map(self, () => out))

/** Reports the input in place of the output. */
export const passthrough = <Out, In, R>(self: Schedule<Out, In, R>): Schedule<In, In, R> =>
  revise(self, ({ delay }, input) => decide(input, delay))

/** Reports the delay in place of the output, and zero for the step that stops. */
export const delays = <Out, In, R>(self: Schedule<Out, In, R>): Schedule<Duration, In, R> =>
  revise(self, ({ delay }) => decide(millis(delay ?? 0), delay))

/** Runs an effect on each output, before the delay. */
export const tapOutput: {
  <X, R2, Out>(
    f: (out: NoInfer<Out>) => Effect<X, never, R2>
  ): <In, R>(self: Schedule<Out, In, R>) => Schedule<Out, In, R | R2>
  <In, R, X, R2, Out>(
    self: Schedule<Out, In, R>,
    f: (out: NoInfer<Out>) => Effect<X, never, R2>
  ): Schedule<Out, In, R | R2>
} = dual(2, (self: AnySchedule, f: (out: unknown) => AnyEffect) =>
  revise(self, (decision) => flatMap(f(decision.output), () => succeed(decision)))
)

const feed = (self: AnySchedule, prepare: (input: any) => Effect<unknown>): AnySchedule =>
  fromStep(() => {
    const step = startSchedule(self)
    return (now, input) => flatMap(prepare(input), (prepared) => step(now, prepared))
  })

/** Changes each input before `self` sees it. */
export const mapInput: {
  <In, In2>(f: (input: In2) => In): <Out, R>(self: Schedule<Out, In, R>) => Schedule<Out, In2, R>
  <Out, R, In, In2>(self: Schedule<Out, In, R>, f: (input: In2) => In): Schedule<Out, In2, R>
} = dual(2, (self: AnySchedule, f: (input: unknown) => unknown) =>
  feed(self, (input) => succeed(f(input)))
)

/** Runs an effect on each input, before `self` sees it. */
export const tapInput: {
  <In2, X, R2>(
    f: (input: In2) => Effect<X, never, R2>
  ): <Out, In, R>(self: Schedule<Out, In, R>) => Schedule<Out, In & In2, R | R2>
  <Out, In, R, In2, X, R2>(
    self: Schedule<Out, In, R>,
    f: (input: In2) => Effect<X, never, R2>
  ): Schedule<Out, In & In2, R | R2>
} = dual(2, (self: AnySchedule, f: (input: unknown) => Effect<unknown>) =>
  feed(self, (input) => flatMap(f(input), () => succeed(input)))
)
