// Tangled from content/book/data/record.mdx (cacfe9c4)
import { dual } from "../../core/function.ts"
import type { Option } from "../option/option.ts"
import { setOwn } from "./own.ts"
import type { ReadonlyRecord } from "./record-type.ts"

type Entries = Record<string, unknown>
type Visit<B> = (value: any, key: string) => B

/** Lets `write` put what it likes into `result` for each entry of `self`. */
const fill = (
  result: Entries,
  self: Entries,
  write: (result: Entries, value: unknown, key: string) => void
): Entries => {
  for (const key of Object.keys(self)) write(result, self[key], key)
  return result
}

/** The same keys, with `f` applied to each value. */
export const map: {
  <K extends string, A, B>(
    f: (a: A, key: NoInfer<K>) => B
  ): (self: ReadonlyRecord<K, A>) => Record<K, B>
  <K extends string, A, B>(
    self: ReadonlyRecord<K, A>,
    f: (a: A, key: NoInfer<K>) => B
  ): Record<K, B>
} = dual(2, (self: Entries, f: Visit<unknown>) =>
  fill({ ...self }, self, (result, a, key) => setOwn(result, key, f(a, key)))
)

/** The same values, under the keys that `f` gives. The last value for a key wins. */
export const mapKeys: {
  <K extends string, A, K2 extends string>(
    f: (key: K, a: A) => K2
  ): (self: ReadonlyRecord<K, A>) => Record<K2, A>
  <K extends string, A, K2 extends string>(
    self: ReadonlyRecord<K, A>,
    f: (key: K, a: A) => K2
  ): Record<K2, A>
} = dual(2, (self: Entries, f: (key: string, a: unknown) => string) =>
  fill({}, self, (result, a, key) => setOwn(result, f(key, a), a))
)

/** A record of the pairs that `f` gives. The last value for a key wins. */
export const mapEntries: {
  <K extends string, A, K2 extends string, B>(
    f: (a: A, key: K) => readonly [K2, B]
  ): (self: ReadonlyRecord<K, A>) => Record<K2, B>
  <K extends string, A, K2 extends string, B>(
    self: ReadonlyRecord<K, A>,
    f: (a: A, key: K) => readonly [K2, B]
  ): Record<K2, B>
} = dual(2, (self: Entries, f: Visit<readonly [string, unknown]>) =>
  fill({}, self, (result, a, key) => setOwn(result, ...f(a, key)))
)

/** The entries of both. Where they share a key, `combine` gives its value. */
export const union: {
  <K1 extends string, A, B, C>(
    that: ReadonlyRecord<K1, B>,
    combine: (selfValue: A, thatValue: B) => C
  ): <K0 extends string>(self: ReadonlyRecord<K0, A>) => Record<K0 | K1, A | B | C>
  <K0 extends string, A, K1 extends string, B, C>(
    self: ReadonlyRecord<K0, A>,
    that: ReadonlyRecord<K1, B>,
    combine: (selfValue: A, thatValue: B) => C
  ): Record<K0 | K1, A | B | C>
} = dual(3, (self: Entries, that: Entries, combine: (a: unknown, b: unknown) => unknown) =>
  fill({ ...self }, that, (result, b, key) =>
    setOwn(result, key, Object.hasOwn(self, key) ? combine(self[key], b) : b)
  )
)

/** The entries that pass the test. */
export const filter: {
  <K extends string, A, B extends A>(
    refinement: (a: NoInfer<A>, key: K) => a is B
  ): (self: ReadonlyRecord<K, A>) => Record<ReadonlyRecord.NonLiteralKey<K>, B>
  <K extends string, A>(
    predicate: (a: NoInfer<A>, key: K) => boolean
  ): (self: ReadonlyRecord<K, A>) => Record<ReadonlyRecord.NonLiteralKey<K>, A>
  <K extends string, A, B extends A>(
    self: ReadonlyRecord<K, A>,
    refinement: (a: A, key: K) => a is B
  ): Record<ReadonlyRecord.NonLiteralKey<K>, B>
  <K extends string, A>(
    self: ReadonlyRecord<K, A>,
    predicate: (a: A, key: K) => boolean
  ): Record<ReadonlyRecord.NonLiteralKey<K>, A>
} = dual(2, (self: Entries, predicate: Visit<boolean>) =>
  fill({}, self, (result, a, key) => {
    if (predicate(a, key)) setOwn(result, key, a)
  })
)

/** The values of the `Some`s that `f` gives, under the same keys. */
export const filterMap: {
  <K extends string, A, B>(
    f: (a: A, key: K) => Option<B>
  ): (self: ReadonlyRecord<K, A>) => Record<ReadonlyRecord.NonLiteralKey<K>, B>
  <K extends string, A, B>(
    self: ReadonlyRecord<K, A>,
    f: (a: A, key: K) => Option<B>
  ): Record<ReadonlyRecord.NonLiteralKey<K>, B>
} = dual(2, (self: Entries, f: Visit<Option<unknown>>) =>
  fill({}, self, (result, a, key) => {
    const kept = f(a, key)
    if (kept._tag === "Some") setOwn(result, key, kept.value)
  })
)

/** Folds the entries into `zero`. */
export const reduce: {
  <Z, V, K extends string>(
    zero: Z,
    f: (accumulator: Z, value: V, key: K) => Z
  ): (self: ReadonlyRecord<K, V>) => Z
  <K extends string, V, Z>(
    self: ReadonlyRecord<K, V>,
    zero: Z,
    f: (accumulator: Z, value: V, key: K) => Z
  ): Z
} = dual(3, <Z>(self: Entries, zero: Z, f: (accumulator: Z, value: unknown, key: string) => Z) =>
  Object.keys(self).reduce((state, key) => f(state, self[key], key), zero)
)

/** Whether any entry passes the test. */
export const some: {
  <A, K extends string>(
    predicate: (value: A, key: K) => boolean
  ): (self: ReadonlyRecord<K, A>) => boolean
  <K extends string, A>(
    self: ReadonlyRecord<K, A>,
    predicate: (value: A, key: K) => boolean
  ): boolean
} = dual(2, (self: Entries, predicate: Visit<boolean>) =>
  Object.keys(self).some((key) => predicate(self[key], key))
)

/** Whether all entries pass the test, as they do when there are none. */
export const every: {
  <A, K extends string, B extends A>(
    refinement: (value: A, key: K) => value is B
  ): (self: ReadonlyRecord<K, A>) => self is ReadonlyRecord<K, B>
  <A, K extends string>(
    predicate: (value: A, key: K) => boolean
  ): (self: ReadonlyRecord<K, A>) => boolean
  <A, K extends string, B extends A>(
    self: ReadonlyRecord<K, A>,
    refinement: (value: A, key: K) => value is B
  ): self is ReadonlyRecord<K, B>
  <K extends string, A>(
    self: ReadonlyRecord<K, A>,
    predicate: (value: A, key: K) => boolean
  ): boolean
} = dual(2, (self: Entries, predicate: Visit<boolean>): self is any =>
  Object.keys(self).every((key) => predicate(self[key], key))
)
