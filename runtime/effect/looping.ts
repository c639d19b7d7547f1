// Tangled from content/book/effect/loops.mdx (870813ac)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import type { LazyArg } from "../core/function.ts"
import type { Predicate, Refinement } from "../data/predicate.ts"
import { succeed, unit } from "../fiber/exit.ts"
import { yieldNow } from "../fiber/fork.ts"
import { flatMap, map, suspend } from "../fiber/instruction.ts"

/** Runs `self` again and again, until it fails or is interrupted. */
export const forever = <A, E, R>(self: Effect<A, E, R>): Effect<never, E, R> => {
  const pause = flatMap(yieldNow(), () => round)
  const round: Effect<never, E, R> = flatMap(self, () => pause)
  return round
}

/** Runs `body` and passes its value to `step`, for as long as `while` holds. */
export const whileLoop = <A, E, R>(options: {
  readonly while: LazyArg<boolean>
  readonly body: LazyArg<Effect<A, E, R>>
  readonly step: (a: A) => void
}): Effect<void, E, R> => {
  const round = (): Effect<void, E, R> => (options.while() ? flatMap(options.body(), next) : unit)
  const next = (a: A): Effect<void, E, R> => {
    options.step(a)
    return round()
  }
  return suspend(round)
}

/** Replaces the state with the value of `body` for as long as `while` holds, and gives the last. */
export const iterate: {
  <A, B extends A, R, E>(
    initial: A,
    options: { readonly while: Refinement<A, B>; readonly body: (b: B) => Effect<A, E, R> }
  ): Effect<A, E, R>
  <A, R, E>(
    initial: A,
    options: { readonly while: Predicate<A>; readonly body: (a: A) => Effect<A, E, R> }
  ): Effect<A, E, R>
} = (
  initial: unknown,
  options: { while: Predicate<any>; body: (state: any) => AnyEffect }
): AnyEffect => {
  const round = (state: unknown): AnyEffect =>
    options.while(state) ? flatMap(options.body(state), round) : succeed(state)
  return suspend(() => round(initial))
}

interface Loop<Test, A, B, Body> {
  readonly while: Test
  readonly step: (b: B) => A
  readonly body: (b: B) => Body
}

/** A `for` loop. Gives the values of `body`, unless `discard` is set. */
export const loop: {
  <A, B extends A, C, E, R>(
    initial: A,
    options: Loop<Refinement<A, B>, A, B, Effect<C, E, R>> & {
      readonly discard?: false | undefined
    }
  ): Effect<Array<C>, E, R>
  <A, C, E, R>(
    initial: A,
    options: Loop<Predicate<A>, A, A, Effect<C, E, R>> & { readonly discard?: false | undefined }
  ): Effect<Array<C>, E, R>
  <A, B extends A, C, E, R>(
    initial: A,
    options: Loop<Refinement<A, B>, A, B, Effect<C, E, R>> & { readonly discard: true }
  ): Effect<void, E, R>
  <A, C, E, R>(
    initial: A,
    options: Loop<Predicate<A>, A, A, Effect<C, E, R>> & { readonly discard: true }
  ): Effect<void, E, R>
} = (
  initial: unknown,
  options: Loop<Predicate<any>, any, any, AnyEffect> & { discard?: boolean | undefined }
): AnyEffect =>
  suspend(() => {
    const results: Array<unknown> | undefined = options.discard ? undefined : []
    let state = initial
    const step = (value: unknown): void => {
      results?.push(value)
      state = options.step(state)
    }
    const rounds = whileLoop({
      while: () => options.while(state),
      body: () => options.body(state),
      step
    })
    return map(rounds, () => results)
  })
