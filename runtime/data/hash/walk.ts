// Tangled from content/book/data/hash/trie.mdx (178172a0)
import { BITS, type Entry, entryAt, FIRST, isOneHash, type Node, slotEnd, STRIDE } from "./trie.ts"

export const iterate = <A>(
  root: Node,
  read: (entry: Entry<any, any>) => A
): IterableIterator<A> => {
  const pending: Array<Node> = [root]
  let leaf = root
  let place = Infinity
  return {
    [Symbol.iterator]() {
      return this
    },
    next() {
      while (place >= leaf.length) {
        const node = pending.pop()
        if (node === undefined) return { done: true, value: undefined }
        if (node[0] === 0) {
          leaf = node
          place = FIRST
        } else for (let i = node.length - 1; i >= FIRST; i--) pending.push(node[i])
      }
      place += STRIDE
      return { done: false, value: read(entryAt(leaf, place - STRIDE)) }
    }
  }
}

type Visitor = (entry: Entry<any, any>) => void

const visitLeaf = (leaf: Node, from: number, to: number, shift: number, f: Visitor): void => {
  let later: Array<number> | undefined
  for (let start = from, end; start < to; start = end) {
    end = slotEnd(leaf, start, to, shift)
    if (!isOneHash(leaf, start, end)) (later ??= []).push(end, start)
    else for (let place = start; place < end; place += STRIDE) f(entryAt(leaf, place))
  }
  while (later?.length) visitLeaf(leaf, later.pop()!, later.pop()!, shift + BITS, f)
}

const holdsOneHash = (node: Node): boolean => node[0] === 0 && isOneHash(node, FIRST, node.length)

export const visit = (node: Node, f: Visitor, shift = 0): void => {
  if (node[0] === 0) return visitLeaf(node, FIRST, node.length, shift, f)
  for (let i = FIRST; i < node.length; i++) if (holdsOneHash(node[i])) visit(node[i], f)
  for (let i = node.length - 1; i >= FIRST; i--) {
    if (!holdsOneHash(node[i])) visit(node[i], f, shift + BITS)
  }
}
