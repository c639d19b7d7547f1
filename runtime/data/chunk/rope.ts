// Tangled from content/book/data/chunk/rope.mdx (3fdc658b)
import { type Branch, gather, isLeaf, leaf, type Rope } from "./leaves.ts"

/** Runs this short are copied, which costs less than a node to describe them. */
const SHORT = 32

const branch = <A>(left: Rope<A>, right: Rope<A>): Branch<A> => ({
  height: Math.max(left.height, right.height) + 1,
  length: left.length + right.length,
  left,
  right
})

const balance = <A>(left: Rope<A>, right: Rope<A>): Rope<A> => {
  if (left.height > right.height + 1) {
    const { left: outer, right: inner } = left as Branch<A>
    if (isLeaf(inner) || outer.height >= inner.height) return branch(outer, branch(inner, right))
    return branch(branch(outer, inner.left), branch(inner.right, right))
  }
  if (right.height > left.height + 1) {
    const { left: inner, right: outer } = right as Branch<A>
    if (isLeaf(inner) || outer.height >= inner.height) return branch(branch(left, inner), outer)
    return branch(branch(left, inner.left), branch(inner.right, outer))
  }
  return branch(left, right)
}

const sinksInto = <A>(rope: Rope<A>, tall: Rope<A>): tall is Branch<A> =>
  tall.height > rope.height + (isLeaf(rope) && rope.length < SHORT ? 0 : 1)

export const concat = <A>(left: Rope<A>, right: Rope<A>): Rope<A> => {
  if (left.length === 0) return right
  if (right.length === 0) return left
  if (sinksInto(right, left)) return balance(left.left, concat(left.right, right))
  if (sinksInto(left, right)) return balance(concat(left, right.left), right.right)
  const length = left.length + right.length
  const merges = isLeaf(left) && isLeaf(right) && length <= SHORT
  return merges ? leaf(gather([right, left], length)) : branch(left, right)
}

/** The elements from `from` up to `to`, where `0 <= from < to <= rope.length`. */
export const cut = <A>(rope: Rope<A>, from: number, to: number): Rope<A> => {
  const length = to - from
  if (length === rope.length) return rope
  if (isLeaf(rope)) {
    const start = rope.start + from
    return length > SHORT
      ? leaf(rope.items, start, length)
      : leaf(rope.items.slice(start, start + length))
  }
  const middle = rope.left.length
  if (to <= middle) return cut(rope.left, from, to)
  if (from >= middle) return cut(rope.right, from - middle, to - middle)
  return concat(cut(rope.left, from, middle), cut(rope.right, 0, to - middle))
}
