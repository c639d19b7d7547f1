// Tangled from content/book/v4/effect.mdx (04b735b1)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import type { LazyArg } from "../../core/function.ts"
import type { Option } from "../../data/option/option.ts"
import { failSync } from "../../effect/creating.ts"
import { awaitPromise } from "../../fiber/async.ts"
import { fail, succeed } from "../../fiber/exit.ts"
import type { FiberRuntime } from "../../fiber/fiber.ts"
import { suspend, withFiber } from "../../fiber/instruction.ts"
import type { Result } from "../data/result.ts"
import { NoSuchElementError, UnknownError } from "./errors.ts"

interface Attempt<F, E> {
  readonly try: F
  readonly catch: (error: unknown) => E
}
type How<F> = F | Attempt<F, unknown>

const caught = (how: How<Function>, caller: string, error: unknown): Effect<never, unknown> =>
  fail(
    typeof how === "function"
      ? new UnknownError(error, `An error occurred in Effect.${caller}`)
      : how.catch(error)
  )

/** Calls a function each time the effect runs, and fails if it throws. */
const attempt: {
  <A>(evaluate: LazyArg<A>): Effect<A, UnknownError>
  <A, E>(options: Attempt<LazyArg<A>, E>): Effect<A, E>
} = (how: How<LazyArg<unknown>>): Effect<any, any> =>
  suspend(() => {
    try {
      return succeed(typeof how === "function" ? how() : how.try())
    } catch (error) {
      return caught(how, "try", error)
    }
  })
export { attempt as try }

type Start<A> = (signal: AbortSignal) => PromiseLike<A>

const promiseStep = (fiber: FiberRuntime, how: How<Start<unknown>>): Effect<any, any> =>
  awaitPromise(fiber, typeof how === "function" ? how : how.try, (error) =>
    caught(how, "tryPromise", error)
  )

/** Waits for a promise, and fails if it rejects. Interruption aborts the signal. */
export const tryPromise: {
  <A>(evaluate: Start<A>): Effect<A, UnknownError>
  <A, E>(options: Attempt<Start<A>, E>): Effect<A, E>
} = (how: How<Start<unknown>>): Effect<any, any> => withFiber(promiseStep, how)

/** Succeeds or fails as the result did. */
export const fromResult = <A, E>(result: Result<A, E>): Effect<A, E> =>
  result._tag === "Success" ? succeed(result.success) : fail(result.failure)

/** Succeeds with the option's value, or fails with `onNone()`, by default a `NoSuchElementError`. */
export const fromOption: <Arg extends Option<unknown> | LazyArg<unknown>, E = NoSuchElementError>(
  optionOrOnNone: Arg,
  onNone?: LazyArg<E>
) => [Arg] extends [Option<infer A>]
  ? Effect<A, NoInfer<E>>
  : <A>(option: Option<A>) => Effect<A, Arg extends LazyArg<infer E2> ? E2 : never> = (
  first: Option<unknown> | LazyArg<unknown>,
  onNone?: LazyArg<unknown>
): any => {
  if (typeof first === "function")
    return (option: Option<unknown>): AnyEffect => fromOption(option, first)
  if (first._tag === "Some") return succeed(first.value)
  return onNone ? failSync(onNone) : fail(new NoSuchElementError("Effect.fromOption: Option.none"))
}
