// Tangled from content/book/stream/windows.mdx (b21329b7)
import type { Effect } from "../core/effect-type.ts"
import { areEqual } from "../core/equal.ts"
import { IllegalArgumentException } from "../core/errors.ts"
import { dual } from "../core/function.ts"
import type { NonEmptyChunk } from "../data/chunk/chunk.ts"
import { die } from "../fiber/exit.ts"
import { asChunk, type Chunk, sizeOf, toBatch, toChunk } from "./chunks.ts"
import { fromChunk, fromIterable } from "./create.ts"
import { bind } from "./sequencer.ts"
import { mapInTurn, stage } from "./stage.ts"
import { type AnyStream, type Batch, type Built, type Stream, Values } from "./stream.ts"
import { map } from "./transform.ts"

const windows = <A>(self: AnyStream<A>, size: number, stride: number): Built<Batch<A>> =>
  stage<A, Batch<A>>(self, () => {
    let window: Array<A> = []
    let fresh = 0
    let gap = 0
    return {
      step(batch, out) {
        for (const value of batch) {
          if (gap-- > 0) continue
          fresh++
          if (window.push(value) < size) continue
          out.push(window)
          window = stride < size ? window.slice(stride) : []
          gap = stride - size
          fresh = 0
        }
      },
      flush: (out) => fresh > 0 && out.push(window)
    }
  })

interface BySize {
  (chunkSize: number): <A, E, R>(self: Stream<A, E, R>) => Stream<Chunk<A>, E, R>
  <A, E, R>(self: Stream<A, E, R>, chunkSize: number): Stream<Chunk<A>, E, R>
}

/** Windows of `chunkSize` values that start `stepSize` apart. Both must be above zero. */
export const slidingSize: {
  (chunkSize: number, stepSize: number): <A, E, R>(self: Stream<A, E, R>) => Stream<Chunk<A>, E, R>
  <A, E, R>(self: Stream<A, E, R>, chunkSize: number, stepSize: number): Stream<Chunk<A>, E, R>
} = dual(3, (self: AnyStream, size: number, stride: number) => {
  if (size > 0 && stride > 0) return map(windows(self, sizeOf(size), sizeOf(stride)), asChunk)
  const message = "Invalid bounds - `chunkSize` and `stepSize` must be greater than zero"
  return die(new IllegalArgumentException(message))
})

/** Windows of `chunkSize` values that start one value apart. */
export const sliding: BySize = dual(2, (self: AnyStream, size: number) =>
  slidingSize(self, size, 1)
)

/** The same values in batches of `n`, or of one if `n` is less. The last may be shorter. */
export const rechunk: {
  (n: number): <A, E, R>(self: Stream<A, E, R>) => Stream<A, E, R>
  <A, E, R>(self: Stream<A, E, R>, n: number): Stream<A, E, R>
} = dual(2, (self: AnyStream, n: number) => {
  const size = sizeOf(n)
  return bind(windows(self, size, size), (batch) => new Values(batch))
})

/** Gathers the values into chunks of `chunkSize`. The last may be shorter. */
export const grouped: BySize = dual(2, (self: AnyStream, size: number) =>
  chunks(rechunk(self, size))
)

/** Gathers each run of values whose keys are `Equal`, and gives it with its key. */
export const groupAdjacentBy: {
  <A, K>(f: (a: A) => K): <E, R>(self: Stream<A, E, R>) => Stream<[K, NonEmptyChunk<A>], E, R>
  <A, E, R, K>(self: Stream<A, E, R>, f: (a: A) => K): Stream<[K, NonEmptyChunk<A>], E, R>
} = dual(2, <A, K>(self: AnyStream<A>, keyOf: (a: A) => K) =>
  stage<A, [K, Chunk<A>]>(self, () => {
    let run: Array<A> = []
    let key: K
    const flush = (out: Array<[K, Chunk<A>]>): void => {
      if (run.length > 0) out.push([key, asChunk(run)])
      run = []
    }
    return {
      flush,
      step(batch, out) {
        for (const value of batch) {
          const next = keyOf(value)
          if (run.length === 0 || !areEqual(key, next)) {
            flush(out)
            key = next
          }
          run.push(value)
        }
      }
    }
  })
)

/** A stream of this stream's batches. None is empty. */
export const chunks = <A, E, R>(self: Stream<A, E, R>): Stream<Chunk<A>, E, R> =>
  stage<A, Chunk<A>>(self, () => ({ step: (batch, out) => void out.push(toChunk(batch)) }))

/** Changes each batch as a whole. */
export const mapChunks: {
  <A, B>(f: (chunk: Chunk<A>) => Chunk<B>): <E, R>(self: Stream<A, E, R>) => Stream<B, E, R>
  <A, E, R, B>(self: Stream<A, E, R>, f: (chunk: Chunk<A>) => Chunk<B>): Stream<B, E, R>
} = dual(2, <A, B>(self: AnyStream<A>, f: (chunk: Chunk<A>) => Chunk<B>) =>
  bind(chunks(self), (chunk) => new Values(toBatch(f(chunk))))
)

/** Changes each batch as a whole, with an effect. */
export const mapChunksEffect: {
  <A, B, E2, R2>(
    f: (chunk: Chunk<A>) => Effect<Chunk<B>, E2, R2>
  ): <E, R>(self: Stream<A, E, R>) => Stream<B, E2 | E, R2 | R>
  <A, E, R, B, E2, R2>(
    self: Stream<A, E, R>,
    f: (chunk: Chunk<A>) => Effect<Chunk<B>, E2, R2>
  ): Stream<B, E | E2, R | R2>
} = dual(2, <A, B>(self: AnyStream<A>, f: (chunk: Chunk<A>) => Effect<Chunk<B>>) =>
  flattenChunks(mapInTurn(chunks(self), f))
)

/** The values of each chunk, with the chunks as batches. */
export const flattenChunks = <A, E, R>(self: Stream<Chunk<A>, E, R>): Stream<A, E, R> =>
  bind(self, fromChunk<A>)

/** The values of each iterable. */
export const flattenIterables = <A, E, R>(self: Stream<Iterable<A>, E, R>): Stream<A, E, R> =>
  bind(self, fromIterable<A>)
