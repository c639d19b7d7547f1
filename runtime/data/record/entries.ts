// Tangled from content/book/data/record.mdx (8b32ddd5)
import { dual } from "../../core/function.ts"
import { none, type Option, some } from "../option/option.ts"
import type { ReadonlyRecord } from "./record-type.ts"

type Key = string | symbol
type Entries = ReadonlyRecord<Key, unknown>

/** Whether the record itself holds `key`. */
export const has: {
  <K extends Key>(key: NoInfer<K>): <A>(self: ReadonlyRecord<K, A>) => boolean
  <K extends Key, A>(self: ReadonlyRecord<K, A>, key: NoInfer<K>): boolean
} = dual(2, (self: Entries, key: Key) => Object.hasOwn(self, key))

/** The value under `key`, if the record itself holds one. */
export const get: {
  <K extends Key>(key: NoInfer<K>): <A>(self: ReadonlyRecord<K, A>) => Option<A>
  <K extends Key, A>(self: ReadonlyRecord<K, A>, key: NoInfer<K>): Option<A>
} = dual(2, (self: Entries, key: Key) => (Object.hasOwn(self, key) ? some(self[key]) : none()))

/** A copy with `value` under `key`. */
export const set: {
  <K extends Key, K1 extends K | (Key & {}), B>(
    key: K1,
    value: B
  ): <A>(self: ReadonlyRecord<K, A>) => Record<K | K1, A | B>
  <K extends Key, A, K1 extends K | (Key & {}), B>(
    self: ReadonlyRecord<K, A>,
    key: K1,
    value: B
  ): Record<K | K1, A | B>
} = dual(3, (self: Entries, key: Key, value: unknown) => ({ ...self, [key]: value }))

/** A copy with `f` applied to the value under `key`, if there is one. */
export const modify: {
  <K extends Key, A, B>(
    key: NoInfer<K>,
    f: (a: A) => B
  ): (self: ReadonlyRecord<K, A>) => Record<K, A | B>
  <K extends Key, A, B>(
    self: ReadonlyRecord<K, A>,
    key: NoInfer<K>,
    f: (a: A) => B
  ): Record<K, A | B>
} = dual(3, (self: Entries, key: Key, f: (a: unknown) => unknown) =>
  Object.hasOwn(self, key) ? { ...self, [key]: f(self[key]) } : { ...self }
)

/** A copy without `key`. */
export const remove: {
  <K extends Key, X extends K>(key: X): <A>(self: ReadonlyRecord<K, A>) => Record<Exclude<K, X>, A>
  <K extends Key, A, X extends K>(self: ReadonlyRecord<K, A>, key: X): Record<Exclude<K, X>, A>
} = dual(2, (self: Entries, key: Key) => {
  const { [key]: _removed, ...rest } = self
  return rest
})

/** A new record with no entries. */
export const empty = <K extends Key = never, V = never>(): Record<
  ReadonlyRecord.NonLiteralKey<K>,
  V
> => ({}) as never

/** A record of the pairs. The last value for a key wins. */
export const fromEntries = <Entry extends readonly [Key, any]>(
  entries: Iterable<Entry>
): Record<ReadonlyRecord.NonLiteralKey<Entry[0]>, Entry[1]> => Object.fromEntries(entries) as never

/** A record of the pairs that `f` gives. The last value for a key wins. */
export const fromIterableWith: {
  <A, K extends Key, B>(
    f: (a: A) => readonly [K, B]
  ): (self: Iterable<A>) => Record<ReadonlyRecord.NonLiteralKey<K>, B>
  <A, K extends Key, B>(
    self: Iterable<A>,
    f: (a: A) => readonly [K, B]
  ): Record<ReadonlyRecord.NonLiteralKey<K>, B>
} = dual(2, <A>(self: Iterable<A>, f: (a: A) => readonly [Key, unknown]) =>
  fromEntries(Array.from(self, (a) => f(a)))
)

/** A record of the items under the key that `f` gives each. The last item for a key wins. */
export const fromIterableBy = <A, K extends Key>(
  items: Iterable<A>,
  f: (a: A) => K
): Record<ReadonlyRecord.NonLiteralKey<K>, A> => fromIterableWith(items, (a) => [f(a), a])

/** The string keys. */
export const keys = <K extends Key, A>(self: ReadonlyRecord<K, A>): Array<K & string> =>
  Object.keys(self) as Array<K & string>

/** The values under the string keys. */
export const values = <K extends string, A>(self: ReadonlyRecord<K, A>): Array<A> =>
  Object.values(self)

/** The string keys and their values, as pairs. */
export const toEntries = <K extends string, A>(self: ReadonlyRecord<K, A>): Array<[K, A]> =>
  Object.entries(self) as Array<[K, A]>

/** The number of string keys. */
export const size = <K extends string, A>(self: ReadonlyRecord<K, A>): number => keys(self).length

/** Whether there are no string keys. */
export const isEmptyRecord = <K extends string, A>(self: Record<K, A>): self is Record<K, never> =>
  size(self) === 0
