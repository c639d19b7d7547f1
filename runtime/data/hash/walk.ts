// Tangled from content/book/data/hash/trie.mdx (ca32dba2)
import { Branch, Entry, type Node } from "./trie.ts"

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
      for (; node instanceof Branch; node = pending.pop()) {
        for (let i = node.children.length - 1; i >= 0; i--) pending.push(node.children[i])
      }
      if (node === undefined) return { done: true, value: undefined }
      if (node.next !== undefined) pending.push(node.next)
      return { done: false, value: read(node) }
    }
  }
}

export const visit = <K, V>({ children }: Branch<K, V>, f: (entry: Entry<K, V>) => void): void => {
  for (const child of children) {
    if (child instanceof Branch) continue
    for (let entry: Entry<K, V> | undefined = child; entry; entry = entry.next) f(entry)
  }
  for (let i = children.length - 1; i >= 0; i--) {
    const child = children[i]
    if (!(child instanceof Entry)) visit(child, f)
  }
}
