// Tangled from content/book/data/equivalence.mdx (8bc7938c)
import { dual } from "../core/function.ts"

/** Whether two values count as the same. It should be reflexive, symmetric and transitive. */
export interface Equivalence<in A> {
  (self: A, that: A): boolean
}

/** An Equivalence from a test, which is not asked about identical values. */
export const make =
  <A>(isEquivalent: (self: A, that: A) => boolean): Equivalence<A> =>
  (self, that) =>
    self === that || isEquivalent(self, that)

const identical = (self: unknown, that: unknown): boolean => self === that

/** Compares with `===`. */
export const strict = <A>(): Equivalence<A> => identical

/** Compares strings with `===`. */
export const string: Equivalence<string> = identical

/** Compares numbers with `===`. */
export const number: Equivalence<number> = identical

/** Compares booleans with `===`. */
export const boolean: Equivalence<boolean> = identical

/** Compares bigints with `===`. */
export const bigint: Equivalence<bigint> = identical

/** Compares symbols with `===`. */
export const symbol: Equivalence<symbol> = identical

/** Compares dates by the instant they name. */
export const Date: Equivalence<Date> = make((self, that) => self.getTime() === that.getTime())

/** Compares values by what `f` gives for them. */
export const mapInput: {
  <B, A>(f: (b: B) => A): (self: Equivalence<A>) => Equivalence<B>
  <A, B>(self: Equivalence<A>, f: (b: B) => A): Equivalence<B>
} = dual(2, <A, B>(self: Equivalence<A>, f: (b: B) => A) => make<B>((x, y) => self(f(x), f(y))))

/** Holds when every rule does, and so always if there are none. */
export const combineAll = <A>(collection: Iterable<Equivalence<A>>): Equivalence<A> => {
  const rules = [...collection]
  return make((self, that) => rules.every((rule) => rule(self, that)))
}

/** Holds when both rules do. */
export const combine: {
  <A>(that: Equivalence<A>): (self: Equivalence<A>) => Equivalence<A>
  <A>(self: Equivalence<A>, that: Equivalence<A>): Equivalence<A>
} = dual(2, <A>(self: Equivalence<A>, that: Equivalence<A>) => combineAll([self, that]))

/** Holds when `self` and all the other rules do. */
export const combineMany: {
  <A>(collection: Iterable<Equivalence<A>>): (self: Equivalence<A>) => Equivalence<A>
  <A>(self: Equivalence<A>, collection: Iterable<Equivalence<A>>): Equivalence<A>
} = dual(2, <A>(self: Equivalence<A>, others: Iterable<Equivalence<A>>) =>
  combineAll([self, ...others])
)

/** The type that the Equivalence `E` compares. */
export type Compared<E> = [E] extends [Equivalence<infer A>] ? A : never

/** Compares arrays with one rule for each position, ignoring positions that any of them lacks. */
export const all = <A>(collection: Iterable<Equivalence<A>>): Equivalence<ReadonlyArray<A>> => {
  const rules = [...collection]
  return make((self, that) =>
    rules.every((rule, i) => i >= self.length || i >= that.length || rule(self[i]!, that[i]!))
  )
}

/** Compares tuples with one rule for each position. */
export const tuple = <T extends ReadonlyArray<Equivalence<any>>>(
  ...elements: T
): Equivalence<Readonly<{ [I in keyof T]: Compared<T[I]> }>> => all(elements) as Equivalence<any>

/** Compares pairs part by part. */
export const product: {
  <B>(that: Equivalence<B>): <A>(self: Equivalence<A>) => Equivalence<readonly [A, B]>
  <A, B>(self: Equivalence<A>, that: Equivalence<B>): Equivalence<readonly [A, B]>
} = dual(2, <A, B>(self: Equivalence<A>, that: Equivalence<B>) => tuple(self, that))

/** Compares first elements with `self`, and the following ones with the other rules. */
export const productMany = <A>(
  self: Equivalence<A>,
  collection: Iterable<Equivalence<A>>
): Equivalence<readonly [A, ...Array<A>]> => all([self, ...collection])

/** Holds for arrays of one length whose elements are equivalent in order. */
export const array = <A>(item: Equivalence<A>): Equivalence<ReadonlyArray<A>> =>
  make((self, that) => {
    if (self.length !== that.length) return false
    for (let i = 0; i < self.length; i++) if (!item(self[i]!, that[i]!)) return false
    return true
  })

/** Compares objects on the listed fields, and ignores any others. */
export const struct = <R extends Record<string, Equivalence<any>>>(
  fields: R
): Equivalence<{ readonly [K in keyof R]: Compared<R[K]> }> => {
  const rules = Object.entries(fields)
  return make((self, that) => rules.every(([key, rule]) => rule(self[key], that[key])))
}
