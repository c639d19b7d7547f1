// Tangled from content/book/stm/tmap.mdx (17339eff)
import { dual, type LazyArg } from "../core/function.ts"
import type { Invariant } from "../core/types.ts"
import { EqualMap } from "../data/equal-map.ts"
import { none, type Option, some } from "../data/option/option.ts"
import { type Journal, Variable } from "./journal.ts"
import { access, change } from "./primitives.ts"
import type { STM } from "./step.ts"

/** A map that is read and written in transactions. */
export interface TMap<in out K, in out V> {
  readonly "~tmap": Invariant<[K, V]>
}

class Table<K, V> implements TMap<K, V> {
  declare readonly "~tmap": Invariant<[K, V]>
  readonly cells = new EqualMap<K, Variable<Option<V>>>()
  readonly size = new Variable(0)

  get(journal: Journal, key: K): Option<V> {
    const cell = this.cells.get(key)
    const held = cell === undefined ? none() : journal.read(cell)
    if (held._tag === "None") journal.read(this.size)
    return held
  }

  put(journal: Journal, key: K, value: Option<V>): void {
    const held = this.cells.get(key)
    if (held === undefined && value._tag === "None") return
    const cell = held ?? new Variable<Option<V>>(none())
    if (held === undefined) this.cells.set(key, cell)
    if (cell.value._tag !== value._tag) {
      journal.write(this.size, this.size.value + (value._tag === "Some" ? 1 : -1))
      journal.afterwards(() => cell.value._tag === "None" && this.cells.delete(key))
    }
    journal.write(cell, value)
  }
}

/** Makes a map of the pairs. Of two with equal keys, the later wins. */
export const fromIterable = <K, V>(iterable: Iterable<readonly [K, V]>): STM<TMap<K, V>> => {
  const pairs = Array.from(iterable)
  return access(() => {
    const table = new Table<K, V>()
    for (const [key, value] of pairs) table.cells.set(key, new Variable(some(value)))
    table.size.value = table.cells.size
    return table
  })
}

/** Makes a map of the given pairs. */
export const make = <K, V>(...entries: Array<readonly [K, V]>): STM<TMap<K, V>> =>
  fromIterable(entries)

/** Makes an empty map. */
export const empty = <K, V>(): STM<TMap<K, V>> => fromIterable([])

/** The value of `key`, if it has one. */
export const get: {
  <K>(key: K): <V>(self: TMap<K, V>) => STM<Option<V>>
  <K, V>(self: TMap<K, V>, key: K): STM<Option<V>>
} = dual(2, <K, V>(self: Table<K, V>, key: K) => access((journal) => self.get(journal, key)))

/** The value of `key`, or else what `fallback` returns. */
export const getOrElse: {
  <K, V>(key: K, fallback: LazyArg<V>): (self: TMap<K, V>) => STM<V>
  <K, V>(self: TMap<K, V>, key: K, fallback: LazyArg<V>): STM<V>
} = dual(3, <K, V>(self: TMap<K, V>, key: K, fallback: LazyArg<V>) =>
  change(get(self, key), (held) => (held._tag === "Some" ? held.value : fallback()))
)

/** Whether `key` has a value. */
export const has: {
  <K>(key: K): <V>(self: TMap<K, V>) => STM<boolean>
  <K, V>(self: TMap<K, V>, key: K): STM<boolean>
} = dual(2, <K, V>(self: TMap<K, V>, key: K) =>
  change(get(self, key), (held) => held._tag === "Some")
)

/** Gives `key` the value. */
export const set: {
  <K, V>(key: K, value: V): (self: TMap<K, V>) => STM<void>
  <K, V>(self: TMap<K, V>, key: K, value: V): STM<void>
} = dual(3, <K, V>(self: Table<K, V>, key: K, value: V) =>
  access((journal) => self.put(journal, key, some(value)))
)

/** Removes `key`, if it is there. */
export const remove: {
  <K>(key: K): <V>(self: TMap<K, V>) => STM<void>
  <K, V>(self: TMap<K, V>, key: K): STM<void>
} = dual(2, <K, V>(self: Table<K, V>, key: K) =>
  access((journal) => self.put(journal, key, none()))
)

/** Gives `key` the value, unless it has one. */
export const setIfAbsent: {
  <K, V>(key: K, value: V): (self: TMap<K, V>) => STM<void>
  <K, V>(self: TMap<K, V>, key: K, value: V): STM<void>
} = dual(3, <K, V>(self: Table<K, V>, key: K, value: V) =>
  access((journal) => {
    if (self.get(journal, key)._tag === "None") self.put(journal, key, some(value))
  })
)

/** Sets `key` to what `f` returns, or removes it for `None`, and gives that result. */
export const updateWith: {
  <K, V>(key: K, f: (value: Option<V>) => Option<V>): (self: TMap<K, V>) => STM<Option<V>>
  <K, V>(self: TMap<K, V>, key: K, f: (value: Option<V>) => Option<V>): STM<Option<V>>
} = dual(3, <K, V>(self: Table<K, V>, key: K, f: (value: Option<V>) => Option<V>) =>
  access((journal) => {
    const next = f(self.get(journal, key))
    self.put(journal, key, next)
    return next
  })
)

/** Gives `key` the value, combined by `f` with the one that it has, and gives the result. */
export const merge: {
  <K, V>(key: K, value: V, f: (x: V, y: V) => V): (self: TMap<K, V>) => STM<V>
  <K, V>(self: TMap<K, V>, key: K, value: V, f: (x: V, y: V) => V): STM<V>
} = dual(4, <K, V>(self: Table<K, V>, key: K, value: V, f: (x: V, y: V) => V) =>
  access((journal) => {
    const held = self.get(journal, key)
    const next = held._tag === "Some" ? f(held.value, value) : value
    self.put(journal, key, some(next))
    return next
  })
)

/** The number of keys. */
export const size = <K, V>(self: TMap<K, V>): STM<number> =>
  access((journal) => journal.read((self as Table<K, V>).size))

/** Whether there are no keys. */
export const isEmpty = <K, V>(self: TMap<K, V>): STM<boolean> => change(size(self), (n) => n === 0)

/** The keys with their values. */
export const toArray = <K, V>(self: TMap<K, V>): STM<Array<[K, V]>> =>
  access((journal) => {
    const table = self as Table<K, V>
    const pairs: Array<[K, V]> = []
    journal.read(table.size)
    for (const [key, cell] of table.cells) {
      const held = journal.read(cell)
      if (held._tag === "Some") pairs.push([key, held.value])
    }
    return pairs
  })

/** The keys. */
export const keys = <K, V>(self: TMap<K, V>): STM<Array<K>> =>
  change(toArray(self), (pairs) => pairs.map(([key]) => key))

/** The values. */
export const values = <K, V>(self: TMap<K, V>): STM<Array<V>> =>
  change(toArray(self), (pairs) => pairs.map(([, value]) => value))
