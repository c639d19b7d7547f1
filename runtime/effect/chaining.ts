// Tangled from content/book/effect/chaining.mdx (96cf051a)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import { isEffect } from "../core/yieldable.ts"
import { type Bound, makeBind, makeBindTo, makeLet } from "../data/do-notation.ts"
import { type Option, some } from "../data/option/option.ts"
import { isPromiseLike } from "../data/predicate.ts"
import { awaitPromise } from "../fiber/async.ts"
import { UnknownException } from "../fiber/exceptions.ts"
import { fail, succeed } from "../fiber/exit.ts"
import { flatMap, map, withFiber } from "../fiber/instruction.ts"
import type { NoInfer } from "./inference.ts"

type NotFunction<T> = T extends Function ? never : T

type Then<X, E, R> = [X] extends [Effect<infer A1, infer E1, infer R1>]
  ? Effect<A1, E | E1, R | R1>
  : [X] extends [PromiseLike<infer A1>]
    ? Effect<A1, E | UnknownException, R>
    : Effect<X, E, R>

type Tapped<X, A, E, R> = [X] extends [Effect<infer _, infer E1, infer R1>]
  ? Effect<A, E | E1, R | R1>
  : [X] extends [PromiseLike<unknown>]
    ? Effect<A, E | UnknownException, R>
    : Effect<A, E, R>

const takeStep = (step: unknown, value: unknown, caller: string): AnyEffect => {
  const result: unknown = typeof step === "function" && !isEffect(step) ? step(value) : step
  if (isEffect(result)) return result
  if (!isPromiseLike(result)) return succeed(result)
  const message = `An unknown error occurred in Effect.${caller}`
  return withFiber((fiber) =>
    awaitPromise(
      fiber,
      () => result,
      (error) => fail(new UnknownException(error, message))
    )
  )
}

/** Goes on with a value, a promise or an effect, or with a function that returns one. */
export const andThen: {
  <A, X>(f: (a: NoInfer<A>) => X): <E, R>(self: Effect<A, E, R>) => Then<X, E, R>
  <X>(f: NotFunction<X>): <A, E, R>(self: Effect<A, E, R>) => Then<X, E, R>
  <A, E, R, X>(self: Effect<A, E, R>, f: (a: NoInfer<A>) => X): Then<X, E, R>
  <A, E, R, X>(self: Effect<A, E, R>, f: NotFunction<X>): Then<X, E, R>
} = dual(2, (self: AnyEffect, step: unknown) => flatMap(self, (a) => takeStep(step, a, "andThen")))

interface OnlyEffect {
  readonly onlyEffect: true
}

/** Takes a step as `andThen` does, and then gives the value of `self`. */
export const tap: {
  <A, X>(f: (a: NoInfer<A>) => X): <E, R>(self: Effect<A, E, R>) => Tapped<X, A, E, R>
  <A, X, E1, R1>(
    f: (a: NoInfer<A>) => Effect<X, E1, R1>,
    options: OnlyEffect
  ): <E, R>(self: Effect<A, E, R>) => Effect<A, E | E1, R | R1>
  <X>(f: NotFunction<X>): <A, E, R>(self: Effect<A, E, R>) => Tapped<X, A, E, R>
  <X, E1, R1>(
    f: Effect<X, E1, R1>,
    options: OnlyEffect
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E | E1, R | R1>
  <A, E, R, X>(self: Effect<A, E, R>, f: (a: NoInfer<A>) => X): Tapped<X, A, E, R>
  <A, E, R, X, E1, R1>(
    self: Effect<A, E, R>,
    f: (a: NoInfer<A>) => Effect<X, E1, R1>,
    options: OnlyEffect
  ): Effect<A, E | E1, R | R1>
  <A, E, R, X>(self: Effect<A, E, R>, f: NotFunction<X>): Tapped<X, A, E, R>
  <A, E, R, X, E1, R1>(
    self: Effect<A, E, R>,
    f: Effect<X, E1, R1>,
    options: OnlyEffect
  ): Effect<A, E | E1, R | R1>
} = dual(
  (args) => args.length > 1 && args[1]?.onlyEffect === undefined,
  (self: AnyEffect, step: unknown) => flatMap(self, (a) => map(takeStep(step, a, "tap"), () => a))
)

/** Gives `value` in place of the value of `self`. */
export const as: {
  <B>(value: B): <A, E, R>(self: Effect<A, E, R>) => Effect<B, E, R>
  <A, E, R, B>(self: Effect<A, E, R>, value: B): Effect<B, E, R>
} = dual(2, (self: AnyEffect, value: unknown) => map(self, () => value))

const nothing = (): void => {}

/** Drops the value. */
export const asVoid = <A, E, R>(self: Effect<A, E, R>): Effect<void, E, R> => map(self, nothing)

/** Wraps the value in `Option.some`. */
export const asSome = <A, E, R>(self: Effect<A, E, R>): Effect<Option<A>, E, R> => map(self, some)

/** Runs `self`, and then the effect that it gives. */
export const flatten = <A, E1, R1, E, R>(
  self: Effect<Effect<A, E1, R1>, E, R>
): Effect<A, E | E1, R | R1> => flatMap(self, (inner) => inner)

/** Gives the empty record that do notation starts from. */
export const Do: Effect<{}> = succeed({})

/** Runs the effect that `f` makes from the record, and adds its value under `name`. */
export const bind: {
  <N extends string, A extends object, B, E2, R2>(
    name: Exclude<N, keyof A>,
    f: (a: NoInfer<A>) => Effect<B, E2, R2>
  ): <E1, R1>(self: Effect<A, E1, R1>) => Effect<Bound<A, N, B>, E2 | E1, R2 | R1>
  <A extends object, N extends string, E1, R1, B, E2, R2>(
    self: Effect<A, E1, R1>,
    name: Exclude<N, keyof A>,
    f: (a: NoInfer<A>) => Effect<B, E2, R2>
  ): Effect<Bound<A, N, B>, E1 | E2, R1 | R2>
} = makeBind(map, flatMap)

/** Starts do notation with the value of `self` under `name`. */
export const bindTo: {
  <N extends string>(name: N): <A, E, R>(self: Effect<A, E, R>) => Effect<{ [K in N]: A }, E, R>
  <A, E, R, N extends string>(self: Effect<A, E, R>, name: N): Effect<{ [K in N]: A }, E, R>
} = makeBindTo(map)

/** Adds what `f` computes from the record under `name`. */
const letField: {
  <N extends string, A extends object, B>(
    name: Exclude<N, keyof A>,
    f: (a: NoInfer<A>) => B
  ): <E, R>(self: Effect<A, E, R>) => Effect<Bound<A, N, B>, E, R>
  <A extends object, N extends string, E, R, B>(
    self: Effect<A, E, R>,
    name: Exclude<N, keyof A>,
    f: (a: NoInfer<A>) => B
  ): Effect<Bound<A, N, B>, E, R>
} = makeLet(map)
export { letField as let }
