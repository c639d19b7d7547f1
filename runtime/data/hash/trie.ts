// Tangled from content/book/data/hash/trie.mdx (d3b3f370)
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

/** A copy of exactly the right size. An array that grows by itself takes room for 16 more. */
const widened = <A>(items: ReadonlyArray<A>, place: number, item: A): Array<A> => {
  const copy = new Array<A>(items.length + 1)
  for (let i = 0; i < items.length; i++) copy[i < place ? i : i + 1] = items[i]
  copy[place] = item
  return copy
}

export const insert = <K, V>(
  node: Node<K, V>,
  shift: number,
  entry: Entry<K, V>,
  old: Entry<K, V> | undefined,
  owner: Owner
): Node<K, V> => {
  if (node instanceof Entry) {
    if (node.hash === entry.hash) return relink(node, old, entry)!
    node = new Branch(bitFor(node.hash, shift), widened([], 0, node), owner)
  }
  const bit = bitFor(entry.hash, shift)
  const place = placeOf(node.bitmap, bit)
  if ((node.bitmap & bit) === 0) {
    return new Branch(node.bitmap | bit, widened(node.children, place, entry), owner)
  }
  const branch = writable(node, owner)
  branch.children[place] = insert(branch.children[place], shift + BITS, entry, old, owner)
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
