// Tangled from content/book/v4/time.mdx (9f5f6e5e)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { dual, identity } from "../../core/function.ts"
import type { Refinement } from "../../data/predicate.ts"
import type { NoInfer } from "../../effect/inference.ts"
import { passthrough } from "../../effect/schedule/adapt.ts"
import { type AnySchedule, isSchedule, type Schedule } from "../../effect/schedule/machine.ts"
import type { PolicyContext, PolicyError, PolicyOptions } from "../../effect/schedule/policy.ts"
import * as Loops from "../../effect/schedule/retry.ts"
import { fail } from "../../fiber/exit.ts"
import { catchAll } from "../../fiber/instruction.ts"

type Builder<Out, In, Env> = (
  pin: <O, R>(schedule: Schedule<O, NoInfer<In>, R>) => Schedule<O, In, R>
) => Schedule<Out, NoInfer<In>, Env>

type Policy = AnySchedule | PolicyOptions<any> | Builder<any, any, any>

const built = (policy: Policy): any => (typeof policy === "function" ? policy(identity) : policy)

/** A loop that fails does so with its first error alone. */
const ended = (loop: AnyEffect): AnyEffect => catchAll(loop, fail)

/** What is known about the input that ends a loop, if only a condition can end it. */
type Last<In, O> = O extends { schedule: unknown } | { times: number }
  ? In
  : O extends { until: Refinement<In, infer B> }
    ? B
    : O extends { while: Refinement<In, infer B> }
      ? Exclude<In, B>
      : In

/** The types of `retry`. */
export declare namespace Retry {
  /** When to try again after an error `E`. */
  type Options<E> = PolicyOptions<E>
  /** The effect that `retry` gives for the options `O`. */
  type Return<R, E, A, O extends Options<E>> = Effect<
    A,
    Last<E, O> | PolicyError<O>,
    R | PolicyContext<O>
  >
}

/** Runs the effect again after each expected error, for as long as the policy allows. */
export const retry: {
  <E, O extends PolicyOptions<E>>(
    options: O
  ): <A, R>(self: Effect<A, E, R>) => Effect<A, Last<E, O> | PolicyError<O>, R | PolicyContext<O>>
  <B, E, Env>(
    policy: Schedule<B, NoInfer<E>, Env> | Builder<B, E, Env>
  ): <A, R>(self: Effect<A, E, R>) => Effect<A, E, R | Env>
  <A, E, R, O extends PolicyOptions<E>>(
    self: Effect<A, E, R>,
    options: O
  ): Effect<A, Last<E, O> | PolicyError<O>, R | PolicyContext<O>>
  <A, E, R, B, Env>(
    self: Effect<A, E, R>,
    policy: Schedule<B, NoInfer<E>, Env> | Builder<B, E, Env>
  ): Effect<A, E, R | Env>
} = dual(2, (self: AnyEffect, policy: Policy) => ended(Loops.retry(self, built(policy))))

/** The types of `repeat`. */
export declare namespace Repeat {
  /** When to go again after a value `A`. */
  type Options<A> = PolicyOptions<A>
  /** The effect that `repeat` gives for the options `O`. */
  type Return<R, E, A, O extends Options<A>> = Effect<
    Last<A, O>,
    E | PolicyError<O>,
    R | PolicyContext<O>
  >
}

/**
 * Runs the effect again after each success, for as long as the policy allows. Given a schedule it
 * returns the schedule's last output, and given options the effect's last value.
 */
export const repeat: {
  <O extends PolicyOptions<A>, A>(
    options: O
  ): <E, R>(self: Effect<A, E, R>) => Effect<Last<A, O>, E | PolicyError<O>, R | PolicyContext<O>>
  <B, A, Env>(
    policy: Schedule<B, NoInfer<A>, Env> | Builder<B, A, Env>
  ): <E, R>(self: Effect<A, E, R>) => Effect<B, E, R | Env>
  <A, E, R, O extends PolicyOptions<A>>(
    self: Effect<A, E, R>,
    options: O
  ): Effect<Last<A, O>, E | PolicyError<O>, R | PolicyContext<O>>
  <A, E, R, B, Env>(
    self: Effect<A, E, R>,
    policy: Schedule<B, NoInfer<A>, Env> | Builder<B, A, Env>
  ): Effect<B, E, R | Env>
} = dual(2, (self: AnyEffect, given: Policy) => {
  const policy = built(given)
  const schedule = !isSchedule(policy) && policy.schedule
  return ended(
    Loops.repeat(self, schedule ? { ...policy, schedule: passthrough(schedule) } : policy)
  )
})
