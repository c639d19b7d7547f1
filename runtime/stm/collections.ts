// Tangled from content/book/stm/collections.mdx (54c5c125)
import type { ContextOf, ErrorOf } from "../core/effect-type.ts"
import { dual, identity } from "../core/function.ts"
import { either, flip } from "./errors.ts"
import { chain, change, fail, gen, succeed } from "./primitives.ts"
import { negate } from "./sequencing.ts"
import type { AnySTM, STM, ValueOf } from "./step.ts"

type Each = (a: any) => AnySTM
type Fold = (state: any, a: any) => AnySTM

const replayable = <A>(items: Iterable<A>): Iterable<A> => {
  const source = items as Iterable<A> & Partial<Iterator<A>>
  if (typeof source.next !== "function") return items
  const seen: Array<A> = []
  return {
    *[Symbol.iterator]() {
      for (let i = 0; ; i++) {
        if (i === seen.length) {
          const next = source.next!()
          if (next.done) return
          seen.push(next.value)
        }
        yield seen[i]
      }
    }
  }
}

const over = (
  iterable: Iterable<unknown>,
  body: (items: Iterable<unknown>) => Generator<AnySTM, unknown, never>
): AnySTM => {
  const items = replayable(iterable)
  return gen(() => body(items))
}

/** Runs `f` on each element in order, and gives the values unless they are discarded. */
export const forEach: {
  <A, A2, E, R>(
    f: (a: A) => STM<A2, E, R>,
    options?: { readonly discard?: false | undefined } | undefined
  ): (elements: Iterable<A>) => STM<Array<A2>, E, R>
  <A, A2, E, R>(
    f: (a: A) => STM<A2, E, R>,
    options: { readonly discard: true }
  ): (elements: Iterable<A>) => STM<void, E, R>
  <A, A2, E, R>(
    elements: Iterable<A>,
    f: (a: A) => STM<A2, E, R>,
    options?: { readonly discard?: false | undefined } | undefined
  ): STM<Array<A2>, E, R>
  <A, A2, E, R>(
    elements: Iterable<A>,
    f: (a: A) => STM<A2, E, R>,
    options: { readonly discard: true }
  ): STM<void, E, R>
} = dual(
  (args) => typeof args[0] !== "function",
  (elements: Iterable<unknown>, f: Each, options?: { readonly discard?: boolean | undefined }) =>
    over(elements, function* (items) {
      const values: Array<unknown> | undefined = options?.discard ? undefined : []
      for (const item of items) {
        const value = yield* f(item)
        values?.push(value)
      }
      return values
    })
)

type Members<T> = T extends Iterable<infer Member> ? Member : T[keyof T]

type Values<T> =
  T extends ReadonlyArray<unknown>
    ? { -readonly [K in keyof T]: ValueOf<T[K]> }
    : T extends Iterable<infer Member>
      ? Array<ValueOf<Member>>
      : { -readonly [K in keyof T]: ValueOf<T[K]> }

/** Runs a tuple, an iterable or a record of transactions, and gives their values in that shape. */
export const all = <
  const T extends Iterable<AnySTM> | Record<string, AnySTM>,
  Discard extends boolean = false
>(
  transactions: T,
  options?: { readonly discard?: Discard | undefined }
): STM<[Discard] extends [true] ? void : Values<T>, ErrorOf<Members<T>>, ContextOf<Members<T>>> => {
  const isList = Symbol.iterator in transactions
  const members: Iterable<AnySTM> = isList ? transactions : Object.values(transactions)
  const values: AnySTM = forEach(members, identity, options as undefined)
  if (isList || options?.discard) return values
  const keys = Object.keys(transactions)
  return change(values, (list) =>
    Object.fromEntries(keys.map((key, i) => [key, list[i]]))
  ) as AnySTM
}

/** Folds the elements from the left with a transaction. */
export const reduce: {
  <S, A, E, R>(zero: S, f: (s: S, a: A) => STM<S, E, R>): (iterable: Iterable<A>) => STM<S, E, R>
  <S, A, E, R>(iterable: Iterable<A>, zero: S, f: (s: S, a: A) => STM<S, E, R>): STM<S, E, R>
} = dual(3, (iterable: Iterable<unknown>, zero: unknown, f: Fold) =>
  over(iterable, function* (items) {
    let state = zero
    for (const item of items) state = yield* f(state, item)
    return state
  })
)

/** Folds the elements from the right with a transaction. */
export const reduceRight: {
  <S, A, R, E>(zero: S, f: (s: S, a: A) => STM<S, E, R>): (iterable: Iterable<A>) => STM<S, E, R>
  <S, A, R, E>(iterable: Iterable<A>, zero: S, f: (s: S, a: A) => STM<S, E, R>): STM<S, E, R>
} = dual(3, (iterable: Iterable<unknown>, zero: unknown, f: Fold) =>
  reduce(Array.from(iterable).reverse(), zero, f)
)

/** Runs the transactions, and folds their values into `zero`. */
export const mergeAll: {
  <A2, A>(
    zero: A2,
    f: (a2: A2, a: A) => A2
  ): <E, R>(iterable: Iterable<STM<A, E, R>>) => STM<A2, E, R>
  <A, E, R, A2>(iterable: Iterable<STM<A, E, R>>, zero: A2, f: (a2: A2, a: A) => A2): STM<A2, E, R>
} = dual(
  3,
  (iterable: Iterable<AnySTM>, zero: unknown, f: (state: unknown, a: unknown) => unknown) =>
    reduce(iterable, zero, (state, next) => change(next, (a) => f(state, a)))
)

/** Runs the transactions, and folds their values into that of `initial`. */
export const reduceAll: {
  <A, E2, R2>(
    initial: STM<A, E2, R2>,
    f: (x: A, y: A) => A
  ): <E, R>(iterable: Iterable<STM<A, E, R>>) => STM<A, E2 | E, R2 | R>
  <A, E, R, E2, R2>(
    iterable: Iterable<STM<A, E, R>>,
    initial: STM<A, E2, R2>,
    f: (x: A, y: A) => A
  ): STM<A, E | E2, R | R2>
} = dual(
  3,
  (iterable: Iterable<AnySTM>, initial: AnySTM, f: (x: unknown, y: unknown) => unknown) => {
    const items = replayable(iterable)
    return chain(initial, (zero) => mergeAll(items, zero, f))
  }
)

/** The elements for which `predicate` gives `true`. */
export const filter: {
  <A, R, E>(
    predicate: (a: NoInfer<A>) => STM<boolean, E, R>
  ): (iterable: Iterable<A>) => STM<Array<A>, E, R>
  <A, R, E>(iterable: Iterable<A>, predicate: (a: A) => STM<boolean, E, R>): STM<Array<A>, E, R>
} = dual(2, (iterable: Iterable<unknown>, predicate: Each) =>
  over(iterable, function* (items) {
    const kept: Array<unknown> = []
    for (const item of items) if (yield* predicate(item)) kept.push(item)
    return kept
  })
)

/** The elements for which `predicate` gives `false`. */
export const filterNot: typeof filter = dual(2, (iterable: Iterable<unknown>, predicate: Each) =>
  filter(iterable, (a) => negate(predicate(a)))
)

/** Whether `predicate` gives `true` for some element. */
export const exists: {
  <A, R, E>(
    predicate: (a: NoInfer<A>) => STM<boolean, E, R>
  ): (iterable: Iterable<A>) => STM<boolean, E, R>
  <A, R, E>(iterable: Iterable<A>, predicate: (a: A) => STM<boolean, E, R>): STM<boolean, E, R>
} = dual(2, (iterable: Iterable<unknown>, predicate: Each) =>
  over(iterable, function* (items) {
    for (const item of items) if (yield* predicate(item)) return true
    return false
  })
)

/** Whether `predicate` gives `true` for every element. */
export const every: typeof exists = dual(2, (iterable: Iterable<unknown>, predicate: Each) =>
  negate(exists(iterable, (a) => negate(predicate(a))))
)

/** Runs `f` on every element, and gives the errors and the values. */
export const partition: {
  <A, A2, E, R>(
    f: (a: A) => STM<A2, E, R>
  ): (elements: Iterable<A>) => STM<[excluded: Array<E>, satisfying: Array<A2>], never, R>
  <A, A2, E, R>(
    elements: Iterable<A>,
    f: (a: A) => STM<A2, E, R>
  ): STM<[excluded: Array<E>, satisfying: Array<A2>], never, R>
} = dual(2, (elements: Iterable<unknown>, f: Each) =>
  change(
    forEach(elements, (a) => either(f(a))),
    (outcomes) => [
      outcomes.flatMap((outcome) => (outcome._tag === "Left" ? [outcome.left] : [])),
      outcomes.flatMap((outcome) => (outcome._tag === "Right" ? [outcome.right] : []))
    ]
  )
)

/** Runs `f` on every element. Gives all the values, or fails with all the errors. */
export const validateAll: {
  <A, B, E, R>(
    f: (a: A) => STM<B, E, R>
  ): (elements: Iterable<A>) => STM<Array<B>, [E, ...Array<E>], R>
  <A, B, E, R>(elements: Iterable<A>, f: (a: A) => STM<B, E, R>): STM<Array<B>, [E, ...Array<E>], R>
} = dual(2, (elements: Iterable<unknown>, f: Each) =>
  chain(partition(elements, f), ([errors, values]): AnySTM =>
    errors.length > 0 ? fail(errors) : succeed(values)
  )
)

/** Gives the first value that `f` succeeds with, or fails with all the errors. */
export const validateFirst: {
  <A, B, E, R>(f: (a: A) => STM<B, E, R>): (elements: Iterable<A>) => STM<B, Array<E>, R>
  <A, B, E, R>(elements: Iterable<A>, f: (a: A) => STM<B, E, R>): STM<B, Array<E>, R>
} = dual(2, (elements: Iterable<unknown>, f: Each) => flip(forEach(elements, (a) => flip(f(a)))))
