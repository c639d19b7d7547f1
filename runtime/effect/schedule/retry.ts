// Tangled from content/book/effect/time/retrying.mdx (53cd1493)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import type { NoExcessProperties } from "../../core/types.ts"
import { none, type Option, some } from "../../data/option/option.ts"
import type { Refinement } from "../../data/predicate.ts"
import { failCause, succeed } from "../../fiber/exit.ts"
import { yieldNow } from "../../fiber/fork.ts"
import { handle } from "../../fiber/handle.ts"
import { catchAll, catchAllCause, flatMap, suspend } from "../../fiber/instruction.ts"
import { type AnySchedule, type Decision, type Schedule, stepAndWait } from "./machine.ts"
import { type PolicyContext, type PolicyError, type PolicyOptions, startPolicy } from "./policy.ts"

/** The types behind `retry`. */
export declare namespace Retry {
  /** When to retry: all of the conditions that are given must allow it. */
  interface Options<E> extends PolicyOptions<E> {}
  /** The effect that retrying with the options `O` makes. */
  type Return<R, E, A, O> =
    Effect<
      A,
      | (O extends { schedule: AnySchedule }
          ? E
          : O extends { until: Refinement<E, infer E2> }
            ? E2
            : E)
      | PolicyError<O>,
      R | PolicyContext<O>
    > extends infer Z
      ? Z
      : never
}

/** The types behind `repeat`. */
export declare namespace Repeat {
  /** When to repeat: all of the conditions that are given must allow it. */
  interface Options<A> extends PolicyOptions<A> {}
  /** The effect that repeating with the options `O` makes. */
  type Return<R, E, A, O> =
    Effect<
      O extends { schedule: Schedule<infer Out, infer _I, infer _R> }
        ? Out
        : O extends { until: Refinement<A, infer B> }
          ? B
          : A,
      E | PolicyError<O>,
      R | PolicyContext<O>
    > extends infer Z
      ? Z
      : never
}

type Policy = AnySchedule | PolicyOptions<any>

const retrying = (
  self: AnyEffect,
  policy: Policy,
  giveUp?: (error: any, output: any) => AnyEffect
): AnyEffect =>
  suspend(() => {
    const step = startPolicy(policy)
    const attempt: AnyEffect = catchAllCause(self, (cause) =>
      handle(cause, (error) =>
        flatMap(stepAndWait(step, error), ({ output, delay }) =>
          delay !== undefined ? attempt : giveUp ? giveUp(error, output) : failCause(cause)
        )
      )
    )
    return attempt
  })

/** Runs `self` again after each expected error, for as long as the policy allows. */
export const retry: {
  <E, O extends NoExcessProperties<Retry.Options<E>, O>>(
    options: O
  ): <A, R>(self: Effect<A, E, R>) => Retry.Return<R, E, A, O>
  <B, E, R1>(
    policy: Schedule<B, NoInfer<E>, R1>
  ): <A, R>(self: Effect<A, E, R>) => Effect<A, E, R1 | R>
  <A, E, R, O extends NoExcessProperties<Retry.Options<E>, O>>(
    self: Effect<A, E, R>,
    options: O
  ): Retry.Return<R, E, A, O>
  <A, E, R, B, R1>(self: Effect<A, E, R>, policy: Schedule<B, NoInfer<E>, R1>): Effect<A, E, R1 | R>
} = dual(2, (self: AnyEffect, policy: Policy) => retrying(self, policy))

/** Like `retry`, but hands the last error and output to `orElse` when the schedule ends. */
export const retryOrElse: {
  <A1, E, R1, A2, E2, R2>(
    policy: Schedule<A1, NoInfer<E>, R1>,
    orElse: (e: NoInfer<E>, out: A1) => Effect<A2, E2, R2>
  ): <A, R>(self: Effect<A, E, R>) => Effect<A | A2, E2, R | R1 | R2>
  <A, R, A1, E, R1, A2, E2, R2>(
    self: Effect<A, E, R>,
    policy: Schedule<A1, NoInfer<E>, R1>,
    orElse: (e: NoInfer<E>, out: A1) => Effect<A2, E2, R2>
  ): Effect<A | A2, E2, R | R1 | R2>
} = dual(3, (self: AnyEffect, policy: Policy, orElse: () => AnyEffect) =>
  retrying(self, policy, orElse)
)

const repeating = (
  self: AnyEffect,
  policy: Policy,
  waitFirst: boolean,
  onOutput?: (output: unknown) => void
): AnyEffect =>
  suspend(() => {
    const step = startPolicy(policy)
    const decided = ({ output, delay }: Decision<unknown>): AnyEffect => {
      onOutput?.(output)
      return delay === undefined ? succeed(output) : round
    }
    const consult = (value: unknown): AnyEffect => flatMap(stepAndWait(step, value), decided)
    const round: AnyEffect = flatMap(self, consult)
    return waitFirst ? consult(undefined) : round
  })

/** Runs `self`, and again after each success for as long as the policy allows. */
export const repeat: {
  <O extends NoExcessProperties<Repeat.Options<A>, O>, A>(
    options: O
  ): <E, R>(self: Effect<A, E, R>) => Repeat.Return<R, E, A, O>
  <B, A, R1>(schedule: Schedule<B, A, R1>): <E, R>(self: Effect<A, E, R>) => Effect<B, E, R1 | R>
  <A, E, R, O extends NoExcessProperties<Repeat.Options<A>, O>>(
    self: Effect<A, E, R>,
    options: O
  ): Repeat.Return<R, E, A, O>
  <A, E, R, B, R1>(self: Effect<A, E, R>, schedule: Schedule<B, A, R1>): Effect<B, E, R | R1>
} = dual(2, (self: AnyEffect, policy: Policy) => repeating(self, policy, false))

/** Runs `self`, and then `n` more times, yielding in between. Gives the last value. */
export const repeatN: {
  (n: number): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, R>
  <A, E, R>(self: Effect<A, E, R>, n: number): Effect<A, E, R>
} = dual(2, (self: AnyEffect, n: number) =>
  suspend(() => {
    let left = n
    const pause = flatMap(yieldNow(), () => round)
    const round: AnyEffect = flatMap(self, (value) => (left-- > 0 ? pause : succeed(value)))
    return round
  })
)

/** Like `repeat`, but hands an error and the schedule's last output, if any, to `orElse`. */
export const repeatOrElse: {
  <R2, A, B, E, E2, R3>(
    schedule: Schedule<B, A, R2>,
    orElse: (error: E, last: Option<B>) => Effect<B, E2, R3>
  ): <R>(self: Effect<A, E, R>) => Effect<B, E2, R | R2 | R3>
  <R, R2, A, B, E, E2, R3>(
    self: Effect<A, E, R>,
    schedule: Schedule<B, A, R2>,
    orElse: (error: E, last: Option<B>) => Effect<B, E2, R3>
  ): Effect<B, E2, R | R2 | R3>
} = dual(
  3,
  (self: AnyEffect, policy: Policy, orElse: (error: unknown, last: Option<unknown>) => AnyEffect) =>
    suspend(() => {
      let last: Option<unknown> = none()
      const loop = repeating(self, policy, false, (output) => (last = some(output)))
      return catchAll(loop, (error) => orElse(error, last))
    })
)

/** Runs `self` each time the schedule recurs, and not before. Gives the last output. */
export const schedule: {
  <A, R2, Out>(
    schedule: Schedule<Out, NoInfer<A> | undefined, R2>
  ): <E, R>(self: Effect<A, E, R>) => Effect<Out, E, R | R2>
  <E, R, A, R2, Out>(
    self: Effect<A, E, R>,
    schedule: Schedule<Out, NoInfer<A> | undefined, R2>
  ): Effect<Out, E, R | R2>
} = dual(2, (self: AnyEffect, policy: Policy) => repeating(self, policy, true))
