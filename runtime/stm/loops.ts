// Tangled from content/book/stm/loops.mdx (fab395fd)
import { dual } from "../core/function.ts"
import type { Predicate } from "../data/predicate.ts"
import { all } from "./collections.ts"
import { gen } from "./primitives.ts"
import type { AnySTM, STM } from "./step.ts"

/** Feeds the value of `body` back into it for as long as `while` holds, and gives the last. */
export const iterate: <Z, E, R>(
  initial: Z,
  options: { readonly while: Predicate<Z>; readonly body: (z: Z) => STM<Z, E, R> }
) => STM<Z, E, R> = (initial, options) =>
  gen(function* () {
    let state = initial
    while (options.while(state)) state = yield* options.body(state)
    return state
  }) as AnySTM

interface Loop<Z> {
  readonly while: (z: Z) => boolean
  readonly step: (z: Z) => Z
  readonly body: (z: Z) => AnySTM
  readonly discard?: boolean | undefined
}

/** A `for` loop whose body is a transaction. Gives its values unless they are discarded. */
export const loop: {
  <Z, A, E, R>(
    initial: Z,
    options: {
      readonly while: (z: Z) => boolean
      readonly step: (z: Z) => Z
      readonly body: (z: Z) => STM<A, E, R>
      readonly discard?: false | undefined
    }
  ): STM<Array<A>, E, R>
  <Z, A, E, R>(
    initial: Z,
    options: {
      readonly while: (z: Z) => boolean
      readonly step: (z: Z) => Z
      readonly body: (z: Z) => STM<A, E, R>
      readonly discard: true
    }
  ): STM<void, E, R>
} = <Z>(initial: Z, options: Loop<Z>): AnySTM =>
  gen(function* () {
    const values: Array<unknown> | undefined = options.discard ? undefined : []
    for (let z = initial; options.while(z); z = options.step(z)) {
      const value = yield* options.body(z)
      values?.push(value)
    }
    return values
  })

/** An array that holds `self` `n` times. */
export const replicate: {
  (n: number): <A, E, R>(self: STM<A, E, R>) => Array<STM<A, E, R>>
  <A, E, R>(self: STM<A, E, R>, n: number): Array<STM<A, E, R>>
} = dual(2, (self: AnySTM, n: number) => Array.from({ length: n }, () => self))

/** Runs `self` `n` times, and gives the values. */
export const replicateSTM: {
  (n: number): <A, E, R>(self: STM<A, E, R>) => STM<Array<A>, E, R>
  <A, E, R>(self: STM<A, E, R>, n: number): STM<Array<A>, E, R>
} = dual(2, (self: AnySTM, n: number) => all(replicate(self, n)))

/** Runs `self` `n` times. */
export const replicateSTMDiscard: {
  (n: number): <A, E, R>(self: STM<A, E, R>) => STM<void, E, R>
  <A, E, R>(self: STM<A, E, R>, n: number): STM<void, E, R>
} = dual(2, (self: AnySTM, n: number) => all(replicate(self, n), { discard: true }))
