// Tangled from content/book/data/hash/trie.mdx (aa7d2864)
import { type Branch, type Entry, FIRST, type Node } from "./trie.ts"

export const iterate = <K, V, A>(
  root: Branch<K, V>,
  read: (entry: Entry<K, V>) => A
): IterableIterator<A> => {
  const pending: Array<Node<K, V>> = [root]
  return {
    [Symbol.iterator]() {
      return this
    },
    next() {
      let node = pending.pop()
      for (; Array.isArray(node); node = pending.pop()) {
        for (let i = node.length - 1; i >= FIRST; i--) pending.push(node[i] as Node<K, V>)
      }
      if (node === undefined) return { done: true, value: undefined }
      if (node.next !== undefined) pending.push(node.next)
      return { done: false, value: read(node) }
    }
  }
}

export const visit = <K, V>(branch: Branch<K, V>, f: (entry: Entry<K, V>) => void): void => {
  for (let i = FIRST; i < branch.length; i++) {
    const child = branch[i] as Node<K, V>
    if (Array.isArray(child)) continue
    for (let entry: Entry<K, V> | undefined = child; entry; entry = entry.next) f(entry)
  }
  for (let i = branch.length - 1; i >= FIRST; i--) {
    const child = branch[i] as Node<K, V>
    if (Array.isArray(child)) visit(child, f)
  }
}
