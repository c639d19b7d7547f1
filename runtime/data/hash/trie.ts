// Tangled from content/book/data/hash/trie.mdx (d8bf32bd)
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

export class Branch<K, V> {
  declare bitmap: number
  declare readonly children: Array<Node<K, V>>
  declare readonly owner: Owner

  constructor(bitmap: number, children: Array<Node<K, V>>, owner: Owner) {
    this.bitmap = bitmap
    this.children = children
    this.owner = owner
  }
}

export type Node<K, V> = Entry<K, V> | Branch<K, V>

const BITS = 5

const bitFor = (hash: number, shift: number): number => 1 << ((hash >>> shift) & 31)

const placeOf = (bitmap: number, bit: number): number => {
  let count = bitmap & (bit - 1)
  count -= (count >>> 1) & 0x55555555
  count = (count & 0x33333333) + ((count >>> 2) & 0x33333333)
  return Math.imul((count + (count >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
}

const isSameKey = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b) || areEqual(a, b)

export const findEntry = <K, V>(
  root: Branch<K, V>,
  hash: number,
  key: K
): Entry<K, V> | undefined => {
  let node: Node<K, V> = root
  for (let shift = 0; node instanceof Branch; shift += BITS) {
    const bit = bitFor(hash, shift)
    if ((node.bitmap & bit) === 0) return undefined
    node = node.children[placeOf(node.bitmap, bit)]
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

const writable = <K, V>(branch: Branch<K, V>, owner: Owner): Branch<K, V> =>
  owner !== undefined && branch.owner === owner
    ? branch
    : new Branch(branch.bitmap, branch.children.slice(), owner)

export const insert = <K, V>(
  node: Node<K, V>,
  shift: number,
  entry: Entry<K, V>,
  old: Entry<K, V> | undefined,
  owner: Owner
): Node<K, V> => {
  if (node instanceof Entry && node.hash === entry.hash) return relink(node, old, entry)!
  const branch =
    node instanceof Entry
      ? new Branch(bitFor(node.hash, shift), [node], owner)
      : writable(node, owner)
  const { children } = branch
  const bit = bitFor(entry.hash, shift)
  const place = placeOf(branch.bitmap, bit)
  if (branch.bitmap & bit) {
    children[place] = insert(children[place], shift + BITS, entry, old, owner)
  } else {
    branch.bitmap |= bit
    for (let i = children.length; i > place; i--) children[i] = children[i - 1]
    children[place] = entry
  }
  return branch
}

export const erase = <K, V>(
  node: Node<K, V>,
  shift: number,
  old: Entry<K, V>,
  owner: Owner
): Node<K, V> | undefined => {
  if (node instanceof Entry) return relink(node, old, old.next)
  const branch = writable(node, owner)
  const { children } = branch
  const bit = bitFor(old.hash, shift)
  const place = placeOf(branch.bitmap, bit)
  const child = erase(children[place], shift + BITS, old, owner)
  if (child === undefined) {
    branch.bitmap ^= bit
    children.splice(place, 1)
  } else {
    children[place] = child
  }
  return shift > 0 && children.length === 1 && children[0] instanceof Entry ? children[0] : branch
}
