// Tangled from content/book/data/chunk/index.mdx (3d6cdcd1)
import { NO_BUFFER, type NonEmptyChunk, type Reader, Sequence } from "./chunk.ts"
import { gather, leaf, type Rope, walk } from "./leaves.ts"

/** The back buffer, the body and the front buffer: a stack with the first elements on top. */
export const piecesOf = <A>(self: Sequence<A>): [Rope<A>, Rope<A>, Rope<A>] => {
  const front = self.front.slice(0, self.frontCount).reverse()
  return [leaf(self.back.slice(0, self.backCount)), self.body, leaf(front)]
}

/** Adopts `body`, which holds the same elements, in place of the three pieces. */
export const become = <A>(self: Sequence<A>, body: Rope<A>): void => {
  self.body = body
  self.front = self.back = NO_BUFFER
  self.frontCount = self.backCount = 0
}

export const inPieces: Reader = {
  items(self) {
    const items = gather(piecesOf(self), self.length)
    become(self, leaf(items))
    self.reader = undefined
    return items
  },
  iterator: (self) => walk(piecesOf(self))
}

export const fromRope = <A>(body: Rope<A>): NonEmptyChunk<A> =>
  new Sequence(body, NO_BUFFER, 0, NO_BUFFER, 0, inPieces)
