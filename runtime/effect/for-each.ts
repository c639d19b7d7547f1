// Tangled from content/book/effect/collections.mdx (124e1385)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import type { ElementOf, Like } from "../data/array/shape.ts"
import { type EachOptions, runWith } from "./concurrency.ts"

export interface Collecting extends EachOptions {
  readonly discard?: false | undefined
}

export interface Discarding extends EachOptions {
  readonly discard: true
}

/** Tells the call form of a function that takes elements and then a function. */
export const hasElements = (args: IArguments): boolean => typeof args[0] !== "function"

/** Runs `f` on each element and gives the values in order. Stops at the first failure. */
export const forEach: {
  <B, E, R, S extends Iterable<any>>(
    f: (a: ElementOf<S>, i: number) => Effect<B, E, R>,
    options?: Collecting
  ): (self: S) => Effect<Like<S, B>, E, R>
  <A, B, E, R>(
    f: (a: A, i: number) => Effect<B, E, R>,
    options: Discarding
  ): (self: Iterable<A>) => Effect<void, E, R>
  <B, E, R, S extends Iterable<any>>(
    self: S,
    f: (a: ElementOf<S>, i: number) => Effect<B, E, R>,
    options?: Collecting
  ): Effect<Like<S, B>, E, R>
  <A, B, E, R>(
    self: Iterable<A>,
    f: (a: A, i: number) => Effect<B, E, R>,
    options: Discarding
  ): Effect<void, E, R>
} = dual(
  hasElements,
  (
    self: Iterable<unknown>,
    f: (a: unknown, i: number) => AnyEffect,
    options?: Collecting | Discarding
  ) => runWith(self, f, options, !options?.discard)
)
