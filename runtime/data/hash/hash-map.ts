// Tangled from content/book/data/hash/hash-map.mdx (ec3e47c1)
import * as Equal from "../../core/equal.ts"
import { dual } from "../../core/function.ts"
import * as Hash from "../../core/hash.ts"
import { type Inspectable, toJSON } from "../../core/inspect.ts"
import type { Pipeable } from "../../core/pipe-types.ts"
import type { Covariant } from "../../core/types.ts"
import { none, type Option, some } from "../option/option.ts"
import { batch, close, discard, fold, lookUp, open, put, search, snapshot, Table } from "./table.ts"
import type { Entry, Node, Owner } from "./trie.ts"
import { iterate } from "./walk.ts"

/** An immutable map whose keys are compared with `Equal.equals`. */
export interface HashMap<out Key, out Value>
  extends Iterable<[Key, Value]>, Equal.Equal, Pipeable, Inspectable {
  readonly "~hashMap": Covariant<[Key, Value]>
}

export declare namespace HashMap {
  /** Gives a key's new value from its old one. `None` means that the key is absent. */
  type UpdateFn<V> = (value: Option<V>) => Option<V>
  /** The key type of `T`. */
  type Key<T extends HashMap<any, any>> = [T] extends [HashMap<infer K, any>] ? K : never
  /** The value type of `T`. */
  type Value<T extends HashMap<any, any>> = [T] extends [HashMap<any, infer V>] ? V : never
  /** The type of the pairs in `T`. */
  type Entry<T extends HashMap<any, any>> = [Key<T>, Value<T>]
}

export class MapTable<K, V> extends Table<K, V> implements HashMap<K, V> {
  declare readonly "~hashMap": Covariant<[K, V]>

  create(root?: Node, count?: number, owner?: Owner): this {
    return new MapTable(root, count, owner) as this
  }

  [Symbol.iterator](): IterableIterator<[K, V]> {
    return iterate(snapshot(this), (entry) => [entry.key, entry.value])
  }

  [Equal.symbol](that: unknown): boolean {
    if (!(that instanceof MapTable) || this.count !== that.count) return false
    return !search(this, ({ key, value, hash }) => {
      const other = lookUp(that, key, hash)
      return other === undefined || !Equal.areEqual(value, other.value)
    })
  }

  [Hash.symbol](): number {
    const hash = fold(
      this,
      Hash.string("HashMap"),
      (sum, entry) => sum ^ Hash.mix(entry.hash, Hash.hash(entry.value))
    )
    return this.owner ? hash : Hash.cached(this, hash)
  }

  toJSON(): unknown {
    return { _id: "HashMap", values: Array.from(this, toJSON) }
  }
}

const EMPTY = new MapTable<any, any>()

/** The map with no entries. */
export const empty = <K = never, V = never>(): HashMap<K, V> => EMPTY

/** A map of the pairs. Of two with equal keys, the later wins. */
export const fromIterable = <K, V>(entries: Iterable<readonly [K, V]>): HashMap<K, V> =>
  batch(EMPTY, (draft) => {
    for (const entry of entries) put(draft, entry[0], entry[1])
  })

/** A map of the pairs given as arguments. */
export const make = <Entries extends ReadonlyArray<readonly [any, any]>>(
  ...entries: Entries
): HashMap<
  Entries[number] extends readonly [infer K, any] ? K : never,
  Entries[number] extends readonly [any, infer V] ? V : never
> => fromIterable(entries)

/** Whether `value` is a HashMap. */
export const isHashMap: {
  <K, V>(value: Iterable<readonly [K, V]>): value is HashMap<K, V>
  (value: unknown): value is HashMap<unknown, unknown>
} = (value: unknown): value is HashMap<any, any> => value instanceof MapTable

/** The number of entries. */
export const size = <K, V>(self: HashMap<K, V>): number => (self as MapTable<K, V>).count

/** Whether the map has no entries. */
export const isEmpty = <K, V>(self: HashMap<K, V>): boolean => size(self) === 0

const valueIn = <K, V>(entry: Entry<K, V> | undefined): Option<V> =>
  entry ? some(entry.value) : none()

/** The value for `key`, if there is one. */
export const get: {
  <K1 extends K, K>(key: K1): <V>(self: HashMap<K, V>) => Option<V>
  <K1 extends K, K, V>(self: HashMap<K, V>, key: K1): Option<V>
} = dual(2, <K, V>(self: Table<K, V>, key: K) => valueIn(lookUp(self, key)))

/** The value for `key`. Throws if there is none. */
export const unsafeGet: {
  <K1 extends K, K>(key: K1): <V>(self: HashMap<K, V>) => V
  <K1 extends K, K, V>(self: HashMap<K, V>, key: K1): V
} = dual(2, <K, V>(self: Table<K, V>, key: K) => {
  const entry = lookUp(self, key)
  if (entry === undefined) throw new Error("Expected map to contain key")
  return entry.value
})

/** Whether the map has `key`. */
export const has: {
  <K1 extends K, K>(key: K1): <K, V>(self: HashMap<K, V>) => boolean
  <K1 extends K, K, V>(self: HashMap<K, V>, key: K1): boolean
} = dual(2, <K, V>(self: Table<K, V>, key: K) => lookUp(self, key) !== undefined)

/** The map with `value` for `key`. */
export const set: {
  <K, V>(key: K, value: V): (self: HashMap<K, V>) => HashMap<K, V>
  <K, V>(self: HashMap<K, V>, key: K, value: V): HashMap<K, V>
} = dual(3, <K, V>(self: Table<K, V>, key: K, value: V) => put(self, key, value))

/** The map without `key`. */
export const remove: {
  <K>(key: K): <V>(self: HashMap<K, V>) => HashMap<K, V>
  <K, V>(self: HashMap<K, V>, key: K): HashMap<K, V>
} = dual(2, <K, V>(self: Table<K, V>, key: K) => discard(self, key))

/** The map without any of `keys`. */
export const removeMany: {
  <K>(keys: Iterable<K>): <V>(self: HashMap<K, V>) => HashMap<K, V>
  <K, V>(self: HashMap<K, V>, keys: Iterable<K>): HashMap<K, V>
} = dual(2, <K, V>(self: Table<K, V>, keys: Iterable<K>) =>
  batch(self, (draft) => {
    for (const key of keys) discard(draft, key)
  })
)

/** Adds, changes or removes the entry for `key`, as `f` decides. */
export const modifyAt: {
  <K, V>(key: K, f: HashMap.UpdateFn<V>): (self: HashMap<K, V>) => HashMap<K, V>
  <K, V>(self: HashMap<K, V>, key: K, f: HashMap.UpdateFn<V>): HashMap<K, V>
} = dual(3, <K, V>(self: Table<K, V>, key: K, f: HashMap.UpdateFn<V>) => {
  const hash = Hash.hash(key)
  const result = f(valueIn(lookUp(self, key, hash)))
  return result._tag === "Some" ? put(self, key, result.value, hash) : discard(self, key, hash)
})

/** Applies `f` to the value for `key`, if there is one. */
export const modify: {
  <K, V>(key: K, f: (value: V) => V): (self: HashMap<K, V>) => HashMap<K, V>
  <K, V>(self: HashMap<K, V>, key: K, f: (value: V) => V): HashMap<K, V>
} = dual(3, <K, V>(self: Table<K, V>, key: K, f: (value: V) => V) => {
  const entry = lookUp(self, key)
  return entry ? put(self, key, f(entry.value), entry.hash) : self
})

/** A draft of the map, which single changes alter in place. */
export const beginMutation = <K, V>(self: HashMap<K, V>): HashMap<K, V> =>
  open(self as MapTable<K, V>)

/** Makes a draft immutable again, and returns it. */
export const endMutation = <K, V>(self: HashMap<K, V>): HashMap<K, V> =>
  close(self as MapTable<K, V>)

/** The map after the changes that `f` makes to a draft of it. */
export const mutate: {
  <K, V>(f: (draft: HashMap<K, V>) => void): (self: HashMap<K, V>) => HashMap<K, V>
  <K, V>(self: HashMap<K, V>, f: (draft: HashMap<K, V>) => void): HashMap<K, V>
} = dual(2, batch)
