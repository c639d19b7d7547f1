// Tangled from content/book/schema/collections.mdx (eaff23ff)
import * as Chunks from "../data/chunk/chunk.ts"
import * as Maps from "../data/hash/hash-map.ts"
import * as Sets from "../data/hash/hash-set.ts"
import * as Lists from "../data/list/list.ts"
import type { AnnotableDeclare } from "./declare.ts"
import { type Collection, type Entry, fromArray, fromSelf, type TypeOf } from "./collection.ts"
import type { transform } from "./transform.ts"
import type { Schema } from "./schema-type.ts"
import { type Array$, NonEmptyArray, type Tuple2 } from "./tuple.ts"

const chunk: Collection = {
  name: "Chunk",
  kind: "Chunk",
  tag: "effect/Chunk",
  accepts: Chunks.isChunk,
  from: Chunks.unsafeFromArray
}
const nonEmptyChunk: Collection = {
  name: "NonEmptyChunk",
  kind: "NonEmptyChunk",
  tag: "effect/Chunk.NonEmptyChunk",
  accepts: (input) => Chunks.isChunk(input) && Chunks.isNonEmpty(input),
  from: Chunks.unsafeFromArray
}

/** A schema for a Chunk on both sides. */
export interface ChunkFromSelf<S extends Schema.Any> extends AnnotableDeclare<
  ChunkFromSelf<S>,
  Chunks.Chunk<Schema.Type<S>>,
  Chunks.Chunk<Schema.Encoded<S>>,
  [S]
> {}

/** Accepts a Chunk, and decodes its elements. */
export const ChunkFromSelf = <S extends Schema.Any>(value: S): ChunkFromSelf<S> =>
  fromSelf(chunk, [value])

/** A schema for a Chunk that is encoded as an array. */
export interface Chunk<S extends Schema.Any> extends transform<
  Array$<S>,
  ChunkFromSelf<TypeOf<S>>
> {}

/** A Chunk, encoded as an array. */
export const Chunk = <S extends Schema.Any>(value: S): Chunk<S> => fromArray(chunk, [value])

/** A schema for a non-empty Chunk on both sides. */
export interface NonEmptyChunkFromSelf<S extends Schema.Any> extends AnnotableDeclare<
  NonEmptyChunkFromSelf<S>,
  Chunks.NonEmptyChunk<Schema.Type<S>>,
  Chunks.NonEmptyChunk<Schema.Encoded<S>>,
  [S]
> {}

/** Accepts a non-empty Chunk, and decodes its elements. */
export const NonEmptyChunkFromSelf = <S extends Schema.Any>(value: S): NonEmptyChunkFromSelf<S> =>
  fromSelf(nonEmptyChunk, [value])

/** A schema for a non-empty Chunk that is encoded as an array. */
export interface NonEmptyChunk<S extends Schema.Any> extends transform<
  NonEmptyArray<S>,
  NonEmptyChunkFromSelf<TypeOf<S>>
> {}

/** A non-empty Chunk, encoded as an array. */
export const NonEmptyChunk = <S extends Schema.Any>(value: S): NonEmptyChunk<S> =>
  fromArray(nonEmptyChunk, [value], NonEmptyArray(value))

const list: Collection = {
  name: "List",
  kind: "List",
  tag: "effect/List",
  accepts: Lists.isList,
  from: Lists.fromIterable
}

/** A schema for a List on both sides. */
export interface ListFromSelf<S extends Schema.Any> extends AnnotableDeclare<
  ListFromSelf<S>,
  Lists.List<Schema.Type<S>>,
  Lists.List<Schema.Encoded<S>>,
  [S]
> {}

/** Accepts a List, and decodes its elements. */
export const ListFromSelf = <S extends Schema.Any>(value: S): ListFromSelf<S> =>
  fromSelf(list, [value])

/** A schema for a List that is encoded as an array. */
export interface List<S extends Schema.Any> extends transform<Array$<S>, ListFromSelf<TypeOf<S>>> {}

/** A List, encoded as an array. */
export const List = <S extends Schema.Any>(value: S): List<S> => fromArray(list, [value])

const hashSet: Collection = {
  name: "HashSet",
  kind: "HashSet",
  tag: "effect/HashSet",
  accepts: Sets.isHashSet,
  from: Sets.fromIterable
}
const hashMap: Collection = {
  name: "HashMap",
  kind: "HashMap",
  tag: "effect/HashMap",
  accepts: Maps.isHashMap,
  from: Maps.fromIterable
}

/** A schema for a HashSet on both sides. */
export interface HashSetFromSelf<S extends Schema.Any> extends AnnotableDeclare<
  HashSetFromSelf<S>,
  Sets.HashSet<Schema.Type<S>>,
  Sets.HashSet<Schema.Encoded<S>>,
  [S]
> {}

/** Accepts a HashSet, and decodes its elements. */
export const HashSetFromSelf = <S extends Schema.Any>(value: S): HashSetFromSelf<S> =>
  fromSelf(hashSet, [value])

/** A schema for a HashSet that is encoded as an array. */
export interface HashSet<S extends Schema.Any> extends transform<
  Array$<S>,
  HashSetFromSelf<TypeOf<S>>
> {}

/** A HashSet, encoded as an array. */
export const HashSet = <S extends Schema.Any>(value: S): HashSet<S> => fromArray(hashSet, [value])

/** A schema for a HashMap on both sides. */
export interface HashMapFromSelf<
  K extends Schema.Any,
  V extends Schema.Any
> extends AnnotableDeclare<
  HashMapFromSelf<K, V>,
  Maps.HashMap<Schema.Type<K>, Schema.Type<V>>,
  Maps.HashMap<Schema.Encoded<K>, Schema.Encoded<V>>,
  [K, V]
> {}

/** Accepts a HashMap, and decodes its keys and values. */
export const HashMapFromSelf = <K extends Schema.Any, V extends Schema.Any>({
  key,
  value
}: Entry<K, V>): HashMapFromSelf<K, V> => fromSelf(hashMap, [key, value])

/** A schema for a HashMap that is encoded as an array of pairs. */
export interface HashMap<K extends Schema.Any, V extends Schema.Any> extends transform<
  Array$<Tuple2<K, V>>,
  HashMapFromSelf<TypeOf<K>, TypeOf<V>>
> {}

/** A HashMap, encoded as an array of pairs. */
export const HashMap = <K extends Schema.Any, V extends Schema.Any>({
  key,
  value
}: Entry<K, V>): HashMap<K, V> => fromArray(hashMap, [key, value])
