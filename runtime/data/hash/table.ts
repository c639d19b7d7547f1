// Tangled from content/book/data/hash/trie.mdx (bd579bef)
import { hash } from "../../core/hash.ts"
import { InspectableBase } from "../../core/inspect.ts"
import { type Entry, erase, findEntry, insert, type Node, type Owner } from "./trie.ts"
import { iterate, visit } from "./walk.ts"

export abstract class Table<K, V> extends InspectableBase {
  declare readonly "~entry": Entry<K, V>
  declare root: Node
  declare count: number
  declare owner: Owner

  constructor(root: Node = [0, undefined], count = 0, owner?: Owner) {
    super()
    this.root = root
    this.count = count
    this.owner = owner
  }

  /** A table of the same kind. */
  abstract create(root?: Node, count?: number, owner?: Owner): this
}

export const snapshot = <K, V>(self: Table<K, V>): Node => {
  if (self.owner !== undefined) self.owner = {}
  return self.root
}

export const lookUp = <K, V>(
  self: Table<K, V>,
  key: K,
  keyHash: number = hash(key)
): Entry<K, V> | undefined => findEntry(self.root, keyHash | 0, key)

const commit = <T extends Table<any, any>>(self: T, root: Node, count: number): T => {
  if (self.owner === undefined) return self.create(root, count)
  self.root = root
  self.count = count
  return self
}

export const put = <T extends Table<any, any>>(
  self: T,
  key: unknown,
  value: unknown,
  keyHash: number = hash(key)
): T => {
  const old = lookUp(self, key, keyHash)
  if (old !== undefined && old.key === key && Object.is(old.value, value)) return self
  const entry = { hash: keyHash | 0, key, value, place: old?.place ?? 0 }
  return commit(self, insert(self.root, 0, entry, self.owner), self.count + (old ? 0 : 1))
}

export const discard = <T extends Table<any, any>>(self: T, key: unknown, keyHash?: number): T => {
  const old = lookUp(self, key, keyHash)
  return old === undefined
    ? self
    : commit(self, erase(self.root, 0, old, self.owner), self.count - 1)
}

export const open = <T extends Table<any, any>>(self: T): T =>
  self.create(snapshot(self), self.count, {})

export const close = <T extends Table<any, any>>(self: T): T => {
  self.owner = undefined
  return self
}

export const batch = <T extends Table<any, any>>(self: T, change: (draft: T) => void): T => {
  const draft = open(self)
  change(draft)
  return close(draft)
}

/** A new table of the same kind, to which `add` adds something for each entry. */
export const rebuild = <K, V>(
  self: Table<K, V>,
  add: (draft: Table<any, any>, entry: Entry<K, V>) => void
): Table<any, any> =>
  batch(self.create(), (draft) => visit(snapshot(self), (entry) => add(draft, entry)))

export const keep = <K, V>(self: Table<K, V>, test: (entry: Entry<K, V>) => boolean): Table<K, V> =>
  rebuild(self, (draft, entry) => test(entry) && put(draft, entry.key, entry.value, entry.hash))

export const fold = <K, V, Z>(
  self: Table<K, V>,
  zero: Z,
  f: (sum: Z, entry: Entry<K, V>) => Z
): Z => {
  let sum = zero
  visit(snapshot(self), (entry) => (sum = f(sum, entry)))
  return sum
}

export const search = <K, V>(
  self: Table<K, V>,
  test: (entry: Entry<K, V>) => boolean
): Entry<K, V> | undefined => {
  for (const entry of iterate(snapshot(self), (entry) => entry)) if (test(entry)) return entry
  return undefined
}

export const keysOf = <K, V>(self: Table<K, V>): IterableIterator<K> =>
  iterate(snapshot(self), (entry) => entry.key)
