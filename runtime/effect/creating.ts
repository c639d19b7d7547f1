// Tangled from content/book/effect/creating.mdx (6b5d1f8e)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { NoSuchElementException, RuntimeException } from "../core/errors.ts"
import { dual, type LazyArg } from "../core/function.ts"
import { none, type Option, some } from "../data/option/option.ts"
import { awaitPromise } from "../fiber/async.ts"
import type { Cause } from "../fiber/cause.ts"
import { UnknownException } from "../fiber/exceptions.ts"
import { die, fail, failCause, succeed } from "../fiber/exit.ts"
import type { FiberRuntime } from "../fiber/fiber.ts"
import { flatMap, map, suspend, withFiber } from "../fiber/instruction.ts"

/** Fails with the error that `evaluate` makes on each run. */
export const failSync = <E>(evaluate: LazyArg<E>): Effect<never, E> =>
  suspend(() => fail(evaluate()))

/** Ends with the cause that `evaluate` makes on each run. */
export const failCauseSync = <E>(evaluate: LazyArg<Cause<E>>): Effect<never, E> =>
  suspend(() => failCause(evaluate()))

/** Ends with the defect that `evaluate` makes on each run. */
export const dieSync = (evaluate: LazyArg<unknown>): Effect<never> => suspend(() => die(evaluate()))

/** Ends with a `RuntimeException` as its defect. */
export const dieMessage = (message: string): Effect<never> =>
  dieSync(() => new RuntimeException(message))

/** Gives `Option.none()`. */
export const succeedNone: Effect<Option<never>> = succeed(none())

/** Gives `Option.some(value)`. */
export const succeedSome = <A>(value: A): Effect<Option<A>> => succeed(some(value))

/** Gives `value`, or fails if it is `null` or `undefined`. */
export const fromNullable = <A>(value: A): Effect<NonNullable<A>, NoSuchElementException> =>
  value === null || value === undefined ? fail(new NoSuchElementException()) : succeed(value)

/** Runs the effect in `self` if there is one. */
export const transposeOption = <A = never, E = never, R = never>(
  self: Option<Effect<A, E, R>>
): Effect<Option<A>, E, R> => (self._tag === "Some" ? map(self.value, some) : succeedNone)

/** The error for a throw that `caller` had no `catch` for. */
const unknownIn = (caller: string, error: unknown): Effect<never, UnknownException> =>
  fail(new UnknownException(error, `An unknown error occurred in Effect.${caller}`))

interface Attempt<F, E> {
  readonly try: F
  readonly catch: (error: unknown) => E
}

/** Calls a function that may throw. A throw is an expected error, made by `catch` if given. */
const attempt: {
  <A, E>(options: Attempt<LazyArg<A>, E>): Effect<A, E>
  <A>(thunk: LazyArg<A>): Effect<A, UnknownException>
} = (how: LazyArg<unknown> | Attempt<LazyArg<unknown>, unknown>): Effect<any, any> =>
  suspend(() => {
    try {
      return succeed(typeof how === "function" ? how() : how.try())
    } catch (error) {
      return typeof how !== "function" && how.catch
        ? fail(how.catch(error))
        : unknownIn("try", error)
    }
  })
export { attempt as try }

type Start<A> = (signal: AbortSignal) => PromiseLike<A>

const rejected = (error: unknown): Effect<never, unknown> => unknownIn("tryPromise", error)

const promiseStep = (
  fiber: FiberRuntime,
  how: Start<unknown> | Attempt<Start<unknown>, unknown>
): Effect<any, any> =>
  typeof how === "function"
    ? awaitPromise(fiber, how, rejected)
    : awaitPromise(fiber, how.try, (error) =>
        how.catch ? fail(how.catch(error)) : rejected(error)
      )

/** Waits for a promise. A rejection is an expected error, and an interruption aborts the signal. */
export const tryPromise: {
  <A, E>(options: Attempt<Start<A>, E>): Effect<A, E>
  <A>(evaluate: Start<A>): Effect<A, UnknownException>
} = (how: Start<unknown> | Attempt<Start<unknown>, unknown>): Effect<any, any> =>
  withFiber(promiseStep, how)

/** Changes the value with a function that may throw. */
export const tryMap: {
  <A, B, E1>(
    options: Attempt<(a: A) => B, E1>
  ): <E, R>(self: Effect<A, E, R>) => Effect<B, E1 | E, R>
  <A, E, R, B, E1>(self: Effect<A, E, R>, options: Attempt<(a: A) => B, E1>): Effect<B, E | E1, R>
} = dual(2, (self: AnyEffect, how: Attempt<(a: unknown) => unknown, unknown>) =>
  flatMap(self, (a) => attempt({ try: () => how.try(a), catch: how.catch }))
)

type AsyncStep<A, B> = (a: A, signal: AbortSignal) => PromiseLike<B>

/** Changes the value with a function whose promise may reject. */
export const tryMapPromise: {
  <A, B, E1>(
    options: Attempt<AsyncStep<A, B>, E1>
  ): <E, R>(self: Effect<A, E, R>) => Effect<B, E1 | E, R>
  <A, E, R, B, E1>(
    self: Effect<A, E, R>,
    options: Attempt<AsyncStep<A, B>, E1>
  ): Effect<B, E | E1, R>
} = dual(2, (self: AnyEffect, how: Attempt<AsyncStep<unknown, unknown>, unknown>) =>
  flatMap(self, (a) => tryPromise({ try: how.try.bind(how, a), catch: how.catch }))
)
