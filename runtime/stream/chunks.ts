// Tangled from content/book/stream/running.mdx (f372e793)
import { type Chunk, toReadonlyArray, unsafeFromArray } from "../data/chunk/chunk.ts"
import type { Batch } from "./stream.ts"

export type { Chunk }

/** Takes ownership of `values`. */
export const asChunk: <A>(values: ReadonlyArray<A>) => Chunk<A> = unsafeFromArray

export const toChunk = <A>(batch: Batch<A>): Chunk<A> => unsafeFromArray(batch.slice())

export const toBatch: <A>(chunk: Chunk<A>) => Batch<A> = toReadonlyArray

/** `size` as a number of values to keep together: whole, and at least 1. */
export const sizeOf = (size: number): number => (size > 1 ? Math.floor(size) : 1)

/** Adds `values` to `target`. Spreading them as arguments would overflow on a long batch. */
export const append = <A>(target: Array<A>, values: Batch<A>): Array<A> => {
  for (let i = 0; i < values.length; i++) target.push(values[i])
  return target
}
