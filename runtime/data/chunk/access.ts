// Tangled from content/book/data/chunk/positions.mdx (01c36aed)
import { dual } from "../../core/function.ts"
import { none, type Option, some } from "../option/option.ts"
import { toIndex } from "../position.ts"
import type { Chunk, NonEmptyChunk, Sequence } from "./chunk.ts"
import { isLeaf } from "./leaves.ts"

const itemAt = <A>(chunk: Chunk<A>, position: number): A => {
  const self = chunk as Sequence<A>
  let index = toIndex(position, self.length)
  if (index < 0) throw new Error("Index out of bounds")
  index -= self.frontCount
  if (index < 0) return self.front[-index - 1]
  let rope = self.body
  if (index >= rope.length) return self.back[index - rope.length]
  while (!isLeaf(rope)) {
    if (index < rope.left.length) {
      rope = rope.left
    } else {
      index -= rope.left.length
      rope = rope.right
    }
  }
  return rope.items[rope.start + index]
}

const optionAt = <A>(self: Chunk<A>, index: number): Option<A> =>
  toIndex(index, self.length) < 0 ? none() : some(itemAt(self, index))

/** The element at `index`, or `None` if that is out of range. */
export const get: {
  (index: number): <A>(self: Chunk<A>) => Option<A>
  <A>(self: Chunk<A>, index: number): Option<A>
} = dual(2, optionAt)

/** The element at `index`. Throws if that is out of range. */
export const unsafeGet: {
  (index: number): <A>(self: Chunk<A>) => A
  <A>(self: Chunk<A>, index: number): A
} = dual(2, itemAt)

/** The first element, if there is one. */
export const head = <A>(self: Chunk<A>): Option<A> => optionAt(self, 0)

/** The first element. Throws if there is none. */
export const unsafeHead = <A>(self: Chunk<A>): A => itemAt(self, 0)

/** The first element. */
export const headNonEmpty: <A>(self: NonEmptyChunk<A>) => A = unsafeHead

/** The last element, if there is one. */
export const last = <A>(self: Chunk<A>): Option<A> => optionAt(self, self.length - 1)

/** The last element. Throws if there is none. */
export const unsafeLast = <A>(self: Chunk<A>): A => itemAt(self, self.length - 1)

/** The last element. */
export const lastNonEmpty: <A>(self: NonEmptyChunk<A>) => A = unsafeLast
