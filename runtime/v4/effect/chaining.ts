// Tangled from content/book/v4/effect.mdx (e46a280c)
import type { AnyEffect, ContextOf, Effect, ErrorOf, SuccessOf } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import { isEffect } from "../../core/yieldable.ts"
import type { NoInfer } from "../../effect/inference.ts"
import { flatMap, generate, map } from "../../fiber/instruction.ts"

/** The value type of an effect type. */
export type Success<T> = SuccessOf<T>
/** The error type of an effect type. */
export type Error<T> = ErrorOf<T>
/** The services that an effect type needs. */
export type Services<T> = ContextOf<T>

/** An effect written as a generator, in which `yield*` runs an effect and gives its value. */
export const gen: {
  <Y extends AnyEffect, A>(body: () => Generator<Y, A, never>): Effect<A, ErrorOf<Y>, ContextOf<Y>>
  <Self, Y extends AnyEffect, A>(
    options: { readonly self: Self },
    body: (this: Self) => Generator<Y, A, never>
  ): Effect<A, ErrorOf<Y>, ContextOf<Y>>
} = (first: any, body?: () => Generator<AnyEffect, unknown, never>): AnyEffect =>
  generate(body === undefined ? first : body.bind(first.self))

export declare namespace gen {
  /** The return type to write on a generator for `gen`. */
  type Return<A, E = never, R = never> = Generator<Effect<any, E, R>, A, any>
}

type Next = AnyEffect | ((value: unknown) => AnyEffect)

// A service key is both a function and an effect, and counts as an effect.
const toStep = (next: Next): ((value: unknown) => AnyEffect) =>
  isEffect(next) ? () => next : (next as () => AnyEffect)

/** Continues with another effect, which may depend on the value. */
export const andThen: {
  <A, B, E2, R2>(
    f: (a: A) => Effect<B, E2, R2>
  ): <E, R>(self: Effect<A, E, R>) => Effect<B, E | E2, R | R2>
  <B, E2, R2>(
    that: Effect<B, E2, R2>
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<B, E | E2, R | R2>
  <A, E, R, B, E2, R2>(
    self: Effect<A, E, R>,
    f: (a: A) => Effect<B, E2, R2>
  ): Effect<B, E | E2, R | R2>
  <A, E, R, B, E2, R2>(self: Effect<A, E, R>, that: Effect<B, E2, R2>): Effect<B, E | E2, R | R2>
} = dual(2, (self: AnyEffect, next: Next) => flatMap(self, toStep(next)))

/** Runs another effect after a success, and keeps the first value. */
export const tap: {
  <A, B, E2, R2>(
    f: (a: NoInfer<A>) => Effect<B, E2, R2>
  ): <E, R>(self: Effect<A, E, R>) => Effect<A, E | E2, R | R2>
  <B, E2, R2>(
    that: Effect<B, E2, R2>
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E | E2, R | R2>
  <A, E, R, B, E2, R2>(
    self: Effect<A, E, R>,
    f: (a: NoInfer<A>) => Effect<B, E2, R2>
  ): Effect<A, E | E2, R | R2>
  <A, E, R, B, E2, R2>(self: Effect<A, E, R>, that: Effect<B, E2, R2>): Effect<A, E | E2, R | R2>
} = dual(2, (self: AnyEffect, next: Next) => {
  const step = toStep(next)
  return flatMap(self, (value) => map(step(value), () => value))
})
