// Tangled from content/book/data/array/transforming.mdx (6c3e65f0)
import { dual, identity } from "../../core/function.ts"
import { type Bound, makeBind, makeBindTo, makeLet } from "../do-notation.ts"
import { fromIterable, fromNullable } from "./build.ts"
import type { NonEmptyArray, NonEmptyReadonlyArray } from "./non-empty.ts"
import type { ElementOf, Like, LikeBoth, ReadonlyArray as Shape } from "./shape.ts"

/** The result of `f` for each element. */
export const map: {
  <S extends ReadonlyArray<any>, B>(f: (a: ElementOf<S>, i: number) => B): (self: S) => Like<S, B>
  <S extends ReadonlyArray<any>, B>(self: S, f: (a: ElementOf<S>, i: number) => B): Like<S, B>
} = dual(2, <A, B>(self: ReadonlyArray<A>, f: (a: A, i: number) => B) => self.map(f))

/** The elements of the arrays that `f` gives, in order. */
export const flatMap: {
  <S extends ReadonlyArray<any>, T extends ReadonlyArray<any>>(
    f: (a: ElementOf<S>, i: number) => T
  ): (self: S) => LikeBoth<S, T, ElementOf<T>>
  <A, B>(
    self: NonEmptyReadonlyArray<A>,
    f: (a: A, i: number) => NonEmptyReadonlyArray<B>
  ): NonEmptyArray<B>
  <A, B>(self: ReadonlyArray<A>, f: (a: A, i: number) => ReadonlyArray<B>): Array<B>
} = dual(2, <A, B>(self: ReadonlyArray<A>, f: (a: A, i: number) => ReadonlyArray<B>) => {
  const result: Array<B> = []
  for (let i = 0; i < self.length; i++) {
    const inner = f(self[i]!, i)
    for (let j = 0; j < inner.length; j++) result.push(inner[j]!)
  }
  return result
})

/** The elements of the inner arrays, in order. */
export const flatten = <const S extends ReadonlyArray<ReadonlyArray<any>>>(
  self: S
): Shape.Flatten<S> => flatMap(self, identity) as Shape.Flatten<S>

/** The results of `f` that are neither `null` nor `undefined`. */
export const flatMapNullable: {
  <A, B>(f: (a: A) => B | null | undefined): (self: ReadonlyArray<A>) => Array<NonNullable<B>>
  <A, B>(self: ReadonlyArray<A>, f: (a: A) => B | null | undefined): Array<NonNullable<B>>
} = dual(2, <A, B>(self: ReadonlyArray<A>, f: (a: A) => B) =>
  flatMap(self, (a) => fromNullable(f(a)))
)

/** The result of `f` for each suffix, longest first. Each suffix is a copy. */
export const extend: {
  <A, B>(f: (as: ReadonlyArray<A>) => B): (self: ReadonlyArray<A>) => Array<B>
  <A, B>(self: ReadonlyArray<A>, f: (as: ReadonlyArray<A>) => B): Array<B>
} = dual(2, <A, B>(self: ReadonlyArray<A>, f: (as: ReadonlyArray<A>) => B) =>
  self.map((_, i) => f(self.slice(i)))
)

/** Calls `f` with each element, in order. */
export const forEach: {
  <A>(f: (a: A, i: number) => void): (self: Iterable<A>) => void
  <A>(self: Iterable<A>, f: (a: A, i: number) => void): void
} = dual(2, <A>(self: Iterable<A>, f: (a: A, i: number) => void) =>
  fromIterable(self).forEach((a, i) => f(a, i))
)

type Step<B, A> = (b: B, a: A, i: number) => B

interface Reduce {
  <B, A>(b: B, f: Step<B, A>): (self: Iterable<A>) => B
  <A, B>(self: Iterable<A>, b: B, f: Step<B, A>): B
}

interface Scan {
  <B, A>(b: B, f: (b: B, a: A) => B): (self: Iterable<A>) => NonEmptyArray<B>
  <A, B>(self: Iterable<A>, b: B, f: (b: B, a: A) => B): NonEmptyArray<B>
}

/** Folds the elements into `b`, from first to last. */
export const reduce: Reduce = dual(3, <A, B>(self: Iterable<A>, b: B, f: Step<B, A>) =>
  fromIterable(self).reduce((state, a, i) => f(state, a, i), b)
)

/** Folds the elements into `b`, from last to first. */
export const reduceRight: Reduce = dual(3, <A, B>(self: Iterable<A>, b: B, f: Step<B, A>) =>
  fromIterable(self).reduceRight((state, a, i) => f(state, a, i), b)
)

/** Every state of a fold from the first element, starting with `b`. */
export const scan: Scan = dual(3, <A, B>(self: Iterable<A>, b: B, f: (b: B, a: A) => B) => {
  const states = [b]
  for (const a of self) states.push((b = f(b, a)))
  return states
})

/** Every state of a fold from the last element, ending with `b`. */
export const scanRight: Scan = dual(3, <A, B>(self: Iterable<A>, b: B, f: (b: B, a: A) => B) =>
  scan([...self].reverse(), b, f).reverse()
)

/** Maps the elements while passing a state along. Gives the last state and the results. */
export const mapAccum: {
  <S, A, B, I extends Iterable<A> = Iterable<A>>(
    s: S,
    f: (s: S, a: ElementOf<I>, i: number) => readonly [S, B]
  ): (self: I) => [state: S, mappedArray: Like<I, B>]
  <S, A, B, I extends Iterable<A> = Iterable<A>>(
    self: I,
    s: S,
    f: (s: S, a: ElementOf<I>, i: number) => readonly [S, B]
  ): [state: S, mappedArray: Like<I, B>]
} = dual(
  3,
  <S, A, B>(self: Iterable<A>, state: S, f: (s: S, a: A, i: number) => readonly [S, B]) => {
    const results: Array<B> = []
    for (const a of self) {
      const step = f(state, a, results.length)
      state = step[0]
      results.push(step[1])
    }
    return [state, results]
  }
)

/** The strings with `separator` between each two. */
export const join: {
  (separator: string): (self: Iterable<string>) => string
  (self: Iterable<string>, separator: string): string
} = dual(2, (self: Iterable<string>, separator: string) => fromIterable(self).join(separator))

/** Starts do notation: one record with no fields. */
export const Do: ReadonlyArray<{}> = [{}]

/** Continues each record once for each element that `f` gives, under `name`. */
export const bind: {
  <A extends object, N extends string, B>(
    name: Exclude<N, keyof A>,
    f: (a: NoInfer<A>) => ReadonlyArray<B>
  ): (self: ReadonlyArray<A>) => Array<Bound<A, N, B>>
  <A extends object, N extends string, B>(
    self: ReadonlyArray<A>,
    name: Exclude<N, keyof A>,
    f: (a: NoInfer<A>) => ReadonlyArray<B>
  ): Array<Bound<A, N, B>>
} = makeBind(map, flatMap)

/** Starts do notation by putting each element in a record, under `name`. */
export const bindTo: {
  <N extends string>(name: N): <A>(self: ReadonlyArray<A>) => Array<{ [K in N]: A }>
  <A, N extends string>(self: ReadonlyArray<A>, name: N): Array<{ [K in N]: A }>
} = makeBindTo(map)

/** Adds what `f` gives to each record, under `name`. */
const let_: {
  <N extends string, B, A extends object>(
    name: Exclude<N, keyof A>,
    f: (a: NoInfer<A>) => B
  ): (self: ReadonlyArray<A>) => Array<Bound<A, N, B>>
  <N extends string, A extends object, B>(
    self: ReadonlyArray<A>,
    name: Exclude<N, keyof A>,
    f: (a: NoInfer<A>) => B
  ): Array<Bound<A, N, B>>
} = makeLet(map)

export { let_ as let }
