// Tangled from content/book/stream/folding-sinks.mdx (cfa74b03)
import * as HashMap from "../../data/hash/hash-map.ts"
import * as HashSet from "../../data/hash/hash-set.ts"
import { toCount } from "../../data/position.ts"
import { asChunk, type Chunk } from "../chunks.ts"
import { reading } from "./reading.ts"
import type { Sink } from "./sink.ts"

const collecting = <In>(most: number, belongs?: (value: In) => boolean): Sink<Chunk<In>> =>
  reading<In, Chunk<In>>(() => {
    const values: Array<In> = []
    return {
      accept: (value) => (belongs === undefined || !!belongs(value)) && values.push(value),
      isFull: () => !(values.length + 1 <= most),
      result: () => asChunk(values)
    }
  })

/** Collects all the values. */
export const collectAll = <In>(): Sink<Chunk<In>, In> => collecting<In>(Infinity)

/** Collects the first `n` values, or all of them if there are fewer. */
export const collectAllN = <In>(n: number): Sink<Chunk<In>, In, In> => collecting<In>(n)

/** The same as `collectAllN`. */
export const take = <In>(n: number): Sink<Chunk<In>, In, In> => collecting<In>(n)

/** Collects values up to the first that fails the predicate, and leaves that one. */
export const collectAllWhile: {
  <In, Out extends In>(refinement: (a: In) => a is Out): Sink<Chunk<Out>, In, In>
  <In>(predicate: (a: In) => boolean): Sink<Chunk<In>, In, In>
} = <In>(predicate: (a: In) => boolean) => collecting(Infinity, predicate)

const hasRoom = (size: number, n: number): boolean => size === 0 || size < toCount(n, Infinity)

/** Collects distinct values, up to the first that would make more than `n`. */
export const collectAllToSetN = <In>(n: number): Sink<HashSet.HashSet<In>, In, In> =>
  reading<In, HashSet.HashSet<In>>(() => {
    const set = HashSet.beginMutation(HashSet.empty<In>())
    return {
      accept: (value) =>
        HashSet.has(set, value) || (hasRoom(HashSet.size(set), n) && HashSet.add(set, value)),
      result: () => HashSet.endMutation(set)
    }
  })

/** Collects all the distinct values. */
export const collectAllToSet = <In>(): Sink<HashSet.HashSet<In>, In> =>
  collectAllToSetN<In>(Infinity) as Sink<HashSet.HashSet<In>, In>

/** Merges values by key, up to the first that would make more than `n` keys. */
export const collectAllToMapN = <In, K>(
  n: number,
  key: (input: In) => K,
  merge: (x: In, y: In) => In
): Sink<HashMap.HashMap<K, In>, In, In> =>
  reading<In, HashMap.HashMap<K, In>>(() => {
    const map = HashMap.beginMutation(HashMap.empty<K, In>())
    return {
      accept(value) {
        const k = key(value)
        const known = HashMap.get(map, k)
        if (known._tag === "None" && !hasRoom(HashMap.size(map), n)) return false
        HashMap.set(map, k, known._tag === "None" ? value : merge(known.value, value))
      },
      result: () => HashMap.endMutation(map)
    }
  })

/** Merges all the values by key. */
export const collectAllToMap = <In, K>(
  key: (input: In) => K,
  merge: (x: In, y: In) => In
): Sink<HashMap.HashMap<K, In>, In> =>
  collectAllToMapN(Infinity, key, merge) as Sink<HashMap.HashMap<K, In>, In>
