// Tangled from content/book/data/hash/trie.mdx (38f22b58)
import { areEqual } from "../../core/equal.ts"

export class Entry<K, V> {
  declare readonly hash: number
  declare readonly key: K
  declare readonly value: V
  declare readonly next: Entry<K, V> | undefined

  constructor(hash: number, key: K, value: V, next: Entry<K, V> | undefined) {
    this.hash = hash
    this.key = key
    this.value = value
    this.next = next
  }
}

/** The right to change, in place, the branches that were made with it. */
export type Owner = object | undefined

export interface Branch<K, V> extends Array<number | Owner | Node<K, V>> {
  /** The bitmap. */
  0: number
  1: Owner
}

/** The place of a branch's first child. */
export const FIRST = 2

export type Node<K, V> = Entry<K, V> | Branch<K, V>

const BITS = 5

const bitFor = (hash: number, shift: number): number => 1 << ((hash >>> shift) & 31)

const placeOf = (bitmap: number, bit: number): number => {
  let count = bitmap & (bit - 1)
  count -= (count >>> 1) & 0x55555555
  count = (count & 0x33333333) + ((count >>> 2) & 0x33333333)
  return FIRST + (Math.imul((count + (count >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24)
}

const isSameKey = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b) || areEqual(a, b)

export const findEntry = <K, V>(
  root: Branch<K, V>,
  hash: number,
  key: K
): Entry<K, V> | undefined => {
  let node: Node<K, V> = root
  for (let shift = 0; Array.isArray(node); shift += BITS) {
    const bit = bitFor(hash, shift)
    if ((node[0] & bit) === 0) return undefined
    node = node[placeOf(node[0], bit)] as Node<K, V>
  }
  let entry = node.hash === hash ? node : undefined
  while (entry !== undefined && !isSameKey(entry.key, key)) entry = entry.next
  return entry
}

/** The chain with `rest` in place of `old` and all that follows it. */
const relink = <K, V>(
  chain: Entry<K, V>,
  old: Entry<K, V> | undefined,
  rest: Entry<K, V> | undefined
): Entry<K, V> | undefined => {
  if (chain === old) return rest
  const before: Array<Entry<K, V>> = []
  for (let entry = chain; entry !== old; entry = entry.next!) before.push(entry)
  return before.reduceRight((next, { hash, key, value }) => new Entry(hash, key, value, next), rest)
}

const writable = <K, V>(branch: Branch<K, V>, owner: Owner): Branch<K, V> => {
  if (owner !== undefined && branch[1] === owner) return branch
  const copy = branch.slice() as Branch<K, V>
  copy[1] = owner
  return copy
}

/** A copy of exactly the right size. An array that grows by itself takes room for 16 more. */
const widened = <K, V>(
  branch: Branch<K, V>,
  bit: number,
  child: Node<K, V>,
  owner: Owner
): Branch<K, V> => {
  const copy = new Array(branch.length + 1) as Branch<K, V>
  const place = placeOf(branch[0], bit)
  copy[0] = branch[0] | bit
  copy[1] = owner
  for (let i = FIRST; i < branch.length; i++) copy[i < place ? i : i + 1] = branch[i]
  copy[place] = child
  return copy
}

export const insert = <K, V>(
  node: Node<K, V>,
  shift: number,
  entry: Entry<K, V>,
  old: Entry<K, V> | undefined,
  owner: Owner
): Node<K, V> => {
  if (!Array.isArray(node)) {
    if (node.hash === entry.hash) return relink(node, old, entry)!
    node = widened([0, owner], bitFor(node.hash, shift), node, owner)
  }
  const bit = bitFor(entry.hash, shift)
  if ((node[0] & bit) === 0) return widened(node, bit, entry, owner)
  const branch = writable(node, owner)
  const place = placeOf(branch[0], bit)
  branch[place] = insert(branch[place] as Node<K, V>, shift + BITS, entry, old, owner)
  return branch
}

export const erase = <K, V>(
  node: Node<K, V>,
  shift: number,
  old: Entry<K, V>,
  owner: Owner
): Node<K, V> | undefined => {
  if (!Array.isArray(node)) return relink(node, old, old.next)
  const branch = writable(node, owner)
  const bit = bitFor(old.hash, shift)
  const place = placeOf(branch[0], bit)
  const child = erase(branch[place] as Node<K, V>, shift + BITS, old, owner)
  if (child === undefined) {
    branch[0] ^= bit
    branch.splice(place, 1)
  } else {
    branch[place] = child
  }
  const only = shift > 0 && branch.length === FIRST + 1 && branch[FIRST]
  return only instanceof Entry ? only : branch
}
