// Tangled from content/book/data/chunk/rope.mdx (be198ada)
import { dual } from "../../core/function.ts"
import { type Chunk, type NonEmptyChunk, Sequence } from "./chunk.ts"
import type { Rope } from "./leaves.ts"
import { become, fromRope, inPieces, piecesOf } from "./pieces.ts"
import { concat } from "./rope.ts"

const BUFFER_SIZE = 128

/** All the elements as one rope, which the Chunk keeps. */
export const ropeOf = <A>(chunk: Chunk<A>): Rope<A> => {
  const self = chunk as Sequence<A>
  if (self.body.length < self.length) {
    const [back, body, front] = piecesOf(self)
    become(self, concat(concat(front, body), back))
  }
  return self.body
}

const addLast = <A>(self: Sequence<A>, item: A): Sequence<A> => {
  const { back, backCount } = self
  if (backCount > 0 && backCount === back.length && backCount < BUFFER_SIZE) {
    return new Sequence(self.body, self.front, self.frontCount, back, back.push(item), inPieces)
  }
  const body = backCount > 0 ? ropeOf(self) : self.body
  return new Sequence(body, self.front, self.frontCount, [item], 1, inPieces)
}

const addFirst = <A>(self: Sequence<A>, item: A): Sequence<A> => {
  const { front, frontCount } = self
  if (frontCount > 0 && frontCount === front.length && frontCount < BUFFER_SIZE) {
    return new Sequence(self.body, front, front.push(item), self.back, self.backCount, inPieces)
  }
  const body = frontCount > 0 ? ropeOf(self) : self.body
  return new Sequence(body, [item], 1, self.back, self.backCount, inPieces)
}

interface AddOne {
  <B>(item: B): <A>(self: Chunk<A>) => NonEmptyChunk<A | B>
  <A, B>(self: Chunk<A>, item: B): NonEmptyChunk<A | B>
}

/** Adds an element at the end. */
export const append: AddOne = function (first: any, item?: unknown): any {
  return arguments.length > 1 ? addLast(first, item) : (self: any) => addLast(self, first)
}

/** Adds an element at the start. */
export const prepend: AddOne = function (first: any, item?: unknown): any {
  return arguments.length > 1 ? addFirst(first, item) : (self: any) => addFirst(self, first)
}

interface AddAll {
  <S extends Chunk<any>, T extends Chunk<any>>(
    that: T
  ): (self: S) => Chunk.OrNonEmpty<S, T, Chunk.Infer<S> | Chunk.Infer<T>>
  <A, B>(self: Chunk<A>, that: NonEmptyChunk<B>): NonEmptyChunk<A | B>
  <A, B>(self: NonEmptyChunk<A>, that: Chunk<B>): NonEmptyChunk<A | B>
  <A, B>(self: Chunk<A>, that: Chunk<B>): Chunk<A | B>
}

export const joined = <A>(first: Chunk<A>, second: Chunk<A>): Chunk<A> => {
  if (second.length === 0) return first
  return first.length === 0 ? second : fromRope(concat(ropeOf(first), ropeOf(second)))
}

/** The elements of `self`, then those of `that`. */
export const appendAll: AddAll = dual(2, joined)

/** The elements of `that`, then those of `self`. */
export const prependAll: AddAll = dual(2, <A>(self: Chunk<A>, that: Chunk<A>) => joined(that, self))
