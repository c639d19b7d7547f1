// Tangled from content/book/data/hash/whole-map.mdx (4f187ef2)
import { dual } from "../../core/function.ts"
import { none, type Option, some as present } from "../option/option.ts"
import type { HashMap, MapTable } from "./hash-map.ts"
import { type HashSet, SetTable } from "./hash-set.ts"
import { batch, fold, keep, keysOf, put, rebuild, search, snapshot, type Table } from "./table.ts"
import { iterate, visit } from "./walk.ts"

/** The keys. */
export const keys = <K, V>(self: HashMap<K, V>): IterableIterator<K> =>
  keysOf(self as MapTable<K, V>)

/** The values. */
export const values = <K, V>(self: HashMap<K, V>): IterableIterator<V> =>
  iterate(snapshot(self as MapTable<K, V>), (entry) => entry.value)

/** The pairs of a key and its value. */
export const entries = <K, V>(self: HashMap<K, V>): IterableIterator<[K, V]> =>
  (self as MapTable<K, V>)[Symbol.iterator]()

/** The values, as an array. */
export const toValues = <K, V>(self: HashMap<K, V>): Array<V> => Array.from(values(self))

/** The pairs, as an array. */
export const toEntries = <K, V>(self: HashMap<K, V>): Array<[K, V]> => Array.from(self)

/** The keys, as a set that shares the map's tree. It takes constant time. */
export const keySet = <K, V>(self: HashMap<K, V>): HashSet<K> => {
  const table = self as MapTable<K, V>
  return new SetTable<K>(snapshot(table), table.count)
}

type Test<K, V> = (value: V, key: K) => boolean

interface Question<Answer> {
  <K, V>(test: Test<NoInfer<K>, NoInfer<V>>): (self: HashMap<K, V>) => Answer
  <K, V>(self: HashMap<K, V>, test: Test<K, V>): Answer
}

/** Whether any entry passes the test. */
export const some: Question<boolean> = dual(
  2,
  <K, V>(self: Table<K, V>, test: Test<K, V>) =>
    search(self, (entry) => test(entry.value, entry.key)) !== undefined
)

/** Whether every entry passes the test. */
export const every: Question<boolean> = dual(
  2,
  <K, V>(self: Table<K, V>, test: Test<K, V>) =>
    search(self, (entry) => !test(entry.value, entry.key)) === undefined
)

/** The number of entries that pass the test. */
export const countBy: Question<number> = dual(2, <K, V>(self: Table<K, V>, test: Test<K, V>) =>
  fold(self, 0, (count, entry) => (test(entry.value, entry.key) ? count + 1 : count))
)

/** The first entry, in the order of iteration, that passes the test. */
export const findFirst: {
  <K, A, B extends A>(
    test: (value: NoInfer<A>, key: K) => value is B
  ): (self: HashMap<K, A>) => Option<[K, B]>
  <K, A>(test: Test<K, NoInfer<A>>): (self: HashMap<K, A>) => Option<[K, A]>
  <K, A, B extends A>(self: HashMap<K, A>, test: (value: A, key: K) => value is B): Option<[K, B]>
  <K, A>(self: HashMap<K, A>, test: Test<K, A>): Option<[K, A]>
} = dual(2, <K, V>(self: Table<K, V>, test: Test<K, V>) => {
  const found = search(self, (entry) => test(entry.value, entry.key))
  return found ? present([found.key, found.value]) : none()
})

/** Combines the entries into one value, starting from `zero`. */
export const reduce: {
  <Z, V, K>(zero: Z, f: (sum: Z, value: V, key: K) => Z): (self: HashMap<K, V>) => Z
  <K, V, Z>(self: HashMap<K, V>, zero: Z, f: (sum: Z, value: V, key: K) => Z): Z
} = dual(3, <K, V, Z>(self: Table<K, V>, zero: Z, f: (sum: Z, value: V, key: K) => Z) =>
  fold(self, zero, (sum, entry) => f(sum, entry.value, entry.key))
)

/** Calls `f` for each entry. */
export const forEach: {
  <V, K>(f: (value: V, key: K) => void): (self: HashMap<K, V>) => void
  <V, K>(self: HashMap<K, V>, f: (value: V, key: K) => void): void
} = dual(2, <K, V>(self: Table<K, V>, f: (value: V, key: K) => void) =>
  visit(snapshot(self), (entry) => f(entry.value, entry.key))
)

const putAll = <K, V>(draft: Table<K, V>, source: Table<K, V>): void =>
  visit(snapshot(source), (entry) => put(draft, entry.key, entry.value, entry.hash))

/** The entries of both maps. Where both have a key, `that` wins. */
export const union: {
  <K1, V1>(that: HashMap<K1, V1>): <K0, V0>(self: HashMap<K0, V0>) => HashMap<K1 | K0, V1 | V0>
  <K0, V0, K1, V1>(self: HashMap<K0, V0>, that: HashMap<K1, V1>): HashMap<K0 | K1, V0 | V1>
} = dual(2, <K, V>(self: Table<K, V>, that: Table<K, V>) =>
  batch(self, (draft) => putAll(draft, that))
)

/** The same keys, with `f` applied to each value. */
export const map: {
  <A, V, K>(f: (value: V, key: K) => A): (self: HashMap<K, V>) => HashMap<K, A>
  <K, V, A>(self: HashMap<K, V>, f: (value: V, key: K) => A): HashMap<K, A>
} = dual(2, <K, V, A>(self: Table<K, V>, f: (value: V, key: K) => A) =>
  rebuild(self, (draft, { key, value, hash }) => put(draft, key, f(value, key), hash))
)

/** The union of the maps that `f` gives for the entries. */
export const flatMap: {
  <A, K, B>(f: (value: A, key: K) => HashMap<K, B>): (self: HashMap<K, A>) => HashMap<K, B>
  <K, A, B>(self: HashMap<K, A>, f: (value: A, key: K) => HashMap<K, B>): HashMap<K, B>
} = dual(2, <K, A, B>(self: Table<K, A>, f: (value: A, key: K) => Table<K, B>) =>
  rebuild(self, (draft, entry) => putAll(draft, f(entry.value, entry.key)))
)

/** The entries that pass the test. */
export const filter: {
  <K, A, B extends A>(
    test: (value: NoInfer<A>, key: K) => value is B
  ): (self: HashMap<K, A>) => HashMap<K, B>
  <K, A>(test: Test<K, NoInfer<A>>): (self: HashMap<K, A>) => HashMap<K, A>
  <K, A, B extends A>(self: HashMap<K, A>, test: (value: A, key: K) => value is B): HashMap<K, B>
  <K, A>(self: HashMap<K, A>, test: Test<K, A>): HashMap<K, A>
} = dual(2, <K, V>(self: Table<K, V>, test: Test<K, V>) =>
  keep(self, (entry) => test(entry.value, entry.key))
)

/** The entries for which `f` gives a value, with that value. */
export const filterMap: {
  <A, K, B>(f: (value: A, key: K) => Option<B>): (self: HashMap<K, A>) => HashMap<K, B>
  <K, A, B>(self: HashMap<K, A>, f: (value: A, key: K) => Option<B>): HashMap<K, B>
} = dual(2, <K, A, B>(self: Table<K, A>, f: (value: A, key: K) => Option<B>) =>
  rebuild(self, (draft, { key, value, hash }) => {
    const result = f(value, key)
    if (result._tag === "Some") put(draft, key, result.value, hash)
  })
)

/** The entries whose Option holds a value, with that value. */
export const compact = <K, A>(self: HashMap<K, Option<A>>): HashMap<K, A> =>
  filterMap(self, (value) => value)
