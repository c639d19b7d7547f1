// Tangled from content/book/effect/validation.mdx (0eb85940)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import type { Option } from "../data/option/option.ts"
import { fail, succeed, unit } from "../fiber/exit.ts"
import { flatMap, map, suspend } from "../fiber/instruction.ts"
import { type EachOptions, runWith } from "./concurrency.ts"
import { succeedNone, succeedSome } from "./creating.ts"
import { hasElements } from "./for-each.ts"
import { recoverSome } from "./recover.ts"
import type { NoInfer } from "./inference.ts"

type Question<A, E, R> = (a: A, i: number) => Effect<boolean, E, R>

/** Gives the first element that passes the test, and tests none after it. */
export const findFirst: {
  <A, E, R>(
    predicate: Question<NoInfer<A>, E, R>
  ): (elements: Iterable<A>) => Effect<Option<A>, E, R>
  <A, E, R>(elements: Iterable<A>, predicate: Question<NoInfer<A>, E, R>): Effect<Option<A>, E, R>
} = dual(2, <A, E, R>(elements: Iterable<A>, predicate: Question<A, E, R>) =>
  suspend(() => {
    const iterator = elements[Symbol.iterator]()
    const from = (i: number): Effect<Option<A>, E, R> => {
      const { done, value } = iterator.next()
      if (done) return succeedNone
      return flatMap(predicate(value, i), (found) => (found ? succeedSome(value) : from(i + 1)))
    }
    return from(0)
  })
)

/** Gives whether all the elements pass the test, and stops at the first that does not. */
export const every: {
  <A, E, R>(predicate: Question<A, E, R>): (elements: Iterable<A>) => Effect<boolean, E, R>
  <A, E, R>(elements: Iterable<A>, predicate: Question<A, E, R>): Effect<boolean, E, R>
} = dual(2, <A, E, R>(elements: Iterable<A>, predicate: Question<A, E, R>) =>
  map(
    findFirst(elements, (a, i) => map(predicate(a, i), (passed) => !passed)),
    (found) => found._tag === "None"
  )
)

interface FilterOptions extends EachOptions {
  readonly negate?: boolean | undefined
}

/** Gives the elements that pass the test, or with `negate` those that do not. */
export const filter: {
  <A, E, R>(
    predicate: Question<NoInfer<A>, E, R>,
    options?: FilterOptions
  ): (elements: Iterable<A>) => Effect<Array<A>, E, R>
  <A, E, R>(
    elements: Iterable<A>,
    predicate: Question<NoInfer<A>, E, R>,
    options?: FilterOptions
  ): Effect<Array<A>, E, R>
} = dual(
  hasElements,
  <A, E, R>(elements: Iterable<A>, predicate: Question<A, E, R>, options?: FilterOptions) =>
    suspend(() => {
      const items = [...elements]
      return map(runWith(items, predicate, options, true), (answers) =>
        items.filter((_, i) => (options?.negate ? !answers[i] : answers[i]))
      )
    })
)

const FOUND = {}

/** Gives whether any element passes the test, and stops the tests once one has. */
export const exists: {
  <A, E, R>(
    predicate: Question<A, E, R>,
    options?: EachOptions
  ): (elements: Iterable<A>) => Effect<boolean, E, R>
  <A, E, R>(
    elements: Iterable<A>,
    predicate: Question<A, E, R>,
    options?: EachOptions
  ): Effect<boolean, E, R>
} = dual(
  hasElements,
  <A, E, R>(elements: Iterable<A>, predicate: Question<A, E, R>, options?: EachOptions) => {
    const test = (a: A, i: number): AnyEffect =>
      flatMap(predicate(a, i), (found): AnyEffect => (found ? fail(FOUND) : unit))
    const none = map(runWith(elements, test, options, false), () => false)
    return recoverSome(none, (error) => error === FOUND && (() => succeed(true)))
  }
)

/** Folds the elements from the left with an effect. */
export const reduce: {
  <Z, A, E, R>(
    zero: Z,
    f: (z: Z, a: A, i: number) => Effect<Z, E, R>
  ): (elements: Iterable<A>) => Effect<Z, E, R>
  <A, Z, E, R>(
    elements: Iterable<A>,
    zero: Z,
    f: (z: Z, a: A, i: number) => Effect<Z, E, R>
  ): Effect<Z, E, R>
} = dual(3, <A, Z>(elements: Iterable<A>, zero: Z, f: (z: Z, a: A, i: number) => AnyEffect) => {
  const items = [...elements]
  return suspend(() => {
    let i = 0
    const next = (z: Z): AnyEffect =>
      i < items.length ? flatMap(f(z, items[i], i++), next) : succeed(z)
    return next(zero)
  })
})
