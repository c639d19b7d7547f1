// Tangled from content/book/effect/validation.mdx (822d4dd5)
import type { AnyEffect, ContextOf, Effect, SuccessOf } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import type { NonEmptyArray } from "../data/array/non-empty.ts"
import { fail, succeed, unit } from "../fiber/exit.ts"
import { flatMap, map } from "../fiber/instruction.ts"
import { type EachOptions, runWith } from "./concurrency.ts"
import { type Collecting, type Discarding, hasElements } from "./for-each.ts"
import { either, exit, flip } from "./outcomes.ts"

type Task = (a: unknown, i: number) => AnyEffect

/** Runs `f` on every element, and gives the errors and the values. */
export const partition: {
  <A, B, E, R>(
    f: (a: A, i: number) => Effect<B, E, R>,
    options?: EachOptions
  ): (elements: Iterable<A>) => Effect<[excluded: Array<E>, satisfying: Array<B>], never, R>
  <A, B, E, R>(
    elements: Iterable<A>,
    f: (a: A, i: number) => Effect<B, E, R>,
    options?: EachOptions
  ): Effect<[excluded: Array<E>, satisfying: Array<B>], never, R>
} = dual(hasElements, (elements: Iterable<unknown>, f: Task, options?: EachOptions) =>
  map(
    runWith(elements, (a, i) => either(f(a, i)), options, true),
    (outcomes) => [
      outcomes.filter((each) => each._tag === "Left").map((each) => each.left),
      outcomes.filter((each) => each._tag === "Right").map((each) => each.right)
    ]
  )
)

/** Runs `f` on every element. Gives all the values, or fails with all the errors. */
export const validateAll: {
  <A, B, E, R>(
    f: (a: A, i: number) => Effect<B, E, R>,
    options?: Collecting
  ): (elements: Iterable<A>) => Effect<Array<B>, NonEmptyArray<E>, R>
  <A, B, E, R>(
    f: (a: A, i: number) => Effect<B, E, R>,
    options: Discarding
  ): (elements: Iterable<A>) => Effect<void, NonEmptyArray<E>, R>
  <A, B, E, R>(
    elements: Iterable<A>,
    f: (a: A, i: number) => Effect<B, E, R>,
    options?: Collecting
  ): Effect<Array<B>, NonEmptyArray<E>, R>
  <A, B, E, R>(
    elements: Iterable<A>,
    f: (a: A, i: number) => Effect<B, E, R>,
    options: Discarding
  ): Effect<void, NonEmptyArray<E>, R>
} = dual(hasElements, (elements: Iterable<unknown>, f: Task, options?: Collecting | Discarding) =>
  flatMap(partition(elements, f, options), ([errors, values]): AnyEffect =>
    errors.length > 0 ? fail(errors) : options?.discard ? unit : succeed(values)
  )
)

/** Gives the first value that `f` succeeds with, or fails with all the errors. */
export const validateFirst: {
  <A, B, E, R>(
    f: (a: A, i: number) => Effect<B, E, R>,
    options?: EachOptions
  ): (elements: Iterable<A>) => Effect<B, Array<E>, R>
  <A, B, E, R>(
    elements: Iterable<A>,
    f: (a: A, i: number) => Effect<B, E, R>,
    options?: EachOptions
  ): Effect<B, Array<E>, R>
} = dual(hasElements, (elements: Iterable<unknown>, f: Task, options?: EachOptions) =>
  flip(runWith(elements, (a, i) => flip(f(a, i)), options, true))
)

/** Runs every effect and gives the values of those that succeed. Even defects are dropped. */
export const allSuccesses = <X extends Effect<any, any, any>>(
  elements: Iterable<X>,
  options?: EachOptions
): Effect<Array<SuccessOf<X>>, never, ContextOf<X>> =>
  map(
    runWith([...elements], (effect: AnyEffect) => exit(effect), options, true),
    (exits) => exits.filter((each) => each._tag === "Success").map((each) => each.value)
  )
