// Tangled from content/book/data/hash/trie.mdx (f0b553ba)
import { areEqual } from "../../core/equal.ts"

/** The right to change, in place, the nodes that were made with it. */
export type Owner = object | undefined

/** A branch or a leaf. */
export interface Node extends Array<any> {
  /** A branch's bitmap, or zero for a leaf. */
  0: number
  1: Owner
}

/** The place of a branch's first child, and of a leaf's first hash. */
export const FIRST = 2

/** The places that one entry of a leaf takes: its hash, its key and its value. */
export const STRIDE = 3

export const BITS = 5

export const slotOf = (hash: number, shift: number): number => (hash >>> shift) & 31

/** An entry, as it is handed out. `place` is where its leaf has it. */
export interface Entry<K, V> {
  readonly hash: number
  readonly key: K
  readonly value: V
  readonly place: number
}

export const entryAt = (leaf: Node, place: number): Entry<any, any> => ({
  hash: leaf[place],
  key: leaf[place + 1],
  value: leaf[place + 2],
  place
})

export const placeOf = (bitmap: number, bit: number): number => {
  let count = bitmap & (bit - 1)
  count -= (count >>> 1) & 0x55555555
  count = (count & 0x33333333) + ((count >>> 2) & 0x33333333)
  return FIRST + (Math.imul((count + (count >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24)
}

const isSameKey = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b) || areEqual(a, b)

export const findEntry = <K, V>(root: Node, hash: number, key: K): Entry<K, V> | undefined => {
  let node = root
  for (let shift = 0; node[0] !== 0; shift += BITS) {
    const bit = 1 << slotOf(hash, shift)
    if ((node[0] & bit) === 0) return undefined
    node = node[placeOf(node[0], bit)]
  }
  for (let place = FIRST; place < node.length; place += STRIDE) {
    if (node[place] === hash && isSameKey(node[place + 1], key)) return entryAt(node, place)
  }
  return undefined
}

/** A copy in which `room` empty places stand for the `removed` ones at `place`. */
const resized = (node: Node, place: number, removed: number, room: number): Node => {
  const copy = new Array(node.length - removed + room) as Node
  for (let i = 0; i < place; i++) copy[i] = node[i]
  for (let i = place + removed; i < node.length; i++) copy[i - removed + room] = node[i]
  return copy
}

const writable = (node: Node, owner: Owner): Node => {
  if (owner !== undefined && node[1] === owner) return node
  const copy = node.slice() as Node
  copy[1] = owner
  return copy
}

const LARGEST_LEAF = FIRST + 8 * STRIDE

/** Whether a walk through the slots comes to the hash `a` before `b`. */
const precedes = (a: number, b: number): boolean => {
  let shift = 0
  while (shift < 30 && slotOf(a ^ b, shift) === 0) shift += BITS
  return slotOf(a, shift) < slotOf(b, shift)
}

/** Whether the entries from `start` up to `end` all have the same hash. */
export const isOneHash = (leaf: Node, start: number, end: number): boolean =>
  leaf[start] === leaf[end - STRIDE]

/** The end of the entries that share a slot with the one at `start`. */
export const slotEnd = (leaf: Node, start: number, limit: number, shift: number): number => {
  let end = start + STRIDE
  while (end < limit && slotOf(leaf[end] ^ leaf[start], shift) === 0) end += STRIDE
  return end
}

const splitIfLarge = (leaf: Node, shift: number, owner: Owner): Node => {
  if (leaf.length <= LARGEST_LEAF || isOneHash(leaf, FIRST, leaf.length)) return leaf
  const branch: Node = [0, owner]
  for (let start = FIRST, end; start < leaf.length; start = end) {
    end = slotEnd(leaf, start, leaf.length, shift)
    const part = leaf.slice(start - FIRST, end) as Node
    part[0] = 0
    part[1] = owner
    branch[0] |= 1 << slotOf(leaf[start], shift)
    branch.push(splitIfLarge(part, shift + BITS, owner))
  }
  return branch
}

/** Puts `entry` at its place, or adds it if its place is zero. */
export const insert = (node: Node, shift: number, entry: Entry<any, any>, owner: Owner): Node => {
  const { hash } = entry
  if (node[0] === 0) {
    let { place } = entry
    const isNew = place === 0
    if (isNew) {
      place = node.length
      while (place > FIRST && precedes(hash, node[place - STRIDE])) place -= STRIDE
    }
    const leaf = isNew ? resized(node, place, 0, STRIDE) : writable(node, owner)
    leaf[1] = owner
    leaf[place] = hash
    leaf[place + 1] = entry.key
    leaf[place + 2] = entry.value
    return splitIfLarge(leaf, shift, owner)
  }
  const bit = 1 << slotOf(hash, shift)
  const place = placeOf(node[0], bit)
  if ((node[0] & bit) !== 0) {
    const branch = writable(node, owner)
    branch[place] = insert(node[place], shift + BITS, entry, owner)
    return branch
  }
  const branch = resized(node, place, 0, 1)
  branch[0] |= bit
  branch[1] = owner
  branch[place] = [0, owner, hash, entry.key, entry.value]
  return branch
}

export const erase = (node: Node, shift: number, old: Entry<any, any>, owner: Owner): Node => {
  if (node[0] === 0) return resized(node, old.place, STRIDE, 0)
  const bit = 1 << slotOf(old.hash, shift)
  const place = placeOf(node[0], bit)
  const child = erase(node[place], shift + BITS, old, owner)
  const branch = writable(node, owner)
  if (child.length === FIRST) {
    branch[0] ^= bit
    branch.splice(place, 1)
  } else {
    branch[place] = child
  }
  return branch.length === FIRST + 1 && branch[FIRST][0] === 0 ? branch[FIRST] : branch
}
