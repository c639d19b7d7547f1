// Tangled from content/book/schema/sets-and-maps.mdx (3dbb25bc)
import { typeAST } from "./ast/sides.ts"
import { convert, repack } from "./connect.ts"
import type { AnnotableDeclare } from "./declare.ts"
import { type Collection, type Entry, fromArray, fromSelf, type TypeOf } from "./collection.ts"
import type { transform } from "./transform.ts"
import type { Schema, SchemaClass } from "./schema-type.ts"
import { encodedBoundSchema, typeSchema } from "./sides.ts"
import { Record } from "./struct.ts"
import type { Array$, Tuple2 } from "./tuple.ts"

const readonlyMap: Collection = {
  name: "ReadonlyMap",
  kind: "Map",
  tag: "ReadonlyMap",
  accepts: (input) => input instanceof Map,
  from: (entries) => new Map(entries)
}
const map: Collection = { ...readonlyMap, name: "Map" }

/** A schema for a read-only Map on both sides. */
export interface ReadonlyMapFromSelf<
  K extends Schema.Any,
  V extends Schema.Any
> extends AnnotableDeclare<
  ReadonlyMapFromSelf<K, V>,
  ReadonlyMap<Schema.Type<K>, Schema.Type<V>>,
  ReadonlyMap<Schema.Encoded<K>, Schema.Encoded<V>>,
  [K, V]
> {}

/** Accepts a read-only Map, and decodes its keys and values. */
export const ReadonlyMapFromSelf = <K extends Schema.Any, V extends Schema.Any>({
  key,
  value
}: Entry<K, V>): ReadonlyMapFromSelf<K, V> => fromSelf(readonlyMap, [key, value])

/** A schema for a read-only Map that is encoded as an array of pairs. */
export interface ReadonlyMap$<K extends Schema.Any, V extends Schema.Any> extends transform<
  Array$<Tuple2<K, V>>,
  ReadonlyMapFromSelf<TypeOf<K>, TypeOf<V>>
> {}

/** A read-only Map, encoded as an array of pairs. */
const readonlyMapSchema = <K extends Schema.Any, V extends Schema.Any>({
  key,
  value
}: Entry<K, V>): ReadonlyMap$<K, V> => fromArray(readonlyMap, [key, value])
export { readonlyMapSchema as ReadonlyMap }

/** A schema for a Map on both sides. */
export interface MapFromSelf<K extends Schema.Any, V extends Schema.Any> extends AnnotableDeclare<
  MapFromSelf<K, V>,
  Map<Schema.Type<K>, Schema.Type<V>>,
  ReadonlyMap<Schema.Encoded<K>, Schema.Encoded<V>>,
  [K, V]
> {}

/** Accepts a Map, and decodes its keys and values. */
export const MapFromSelf = <K extends Schema.Any, V extends Schema.Any>({
  key,
  value
}: Entry<K, V>): MapFromSelf<K, V> => fromSelf(map, [key, value])

/** A schema for a Map that is encoded as an array of pairs. */
export interface Map$<K extends Schema.Any, V extends Schema.Any> extends transform<
  Array$<Tuple2<K, V>>,
  MapFromSelf<TypeOf<K>, TypeOf<V>>
> {}

/** A Map, encoded as an array of pairs. */
const mapSchema = <K extends Schema.Any, V extends Schema.Any>({
  key,
  value
}: Entry<K, V>): Map$<K, V> => fromArray(map, [key, value])
export { mapSchema as Map }

const fromRecord = (collection: Collection, { key, value }: Entry<Schema.Any, Schema.Any>): any =>
  (typeAST(key.ast) === key.ast ? repack : convert)(
    Record({ key: encodedBoundSchema(key), value }).annotations({
      description: `a record to be decoded into a ${collection.name}`
    }),
    fromSelf(collection, [key, typeSchema(value)]),
    (record: object) => new Map(Object.entries(record)),
    (entries: Map<string, unknown>) => Object.fromEntries(entries)
  )

/** A read-only Map, encoded as an object. Its keys must encode to strings. */
export const ReadonlyMapFromRecord = <KA, KR, VA, VI, VR>(
  entry: Entry<Schema<KA, string, KR>, Schema<VA, VI, VR>>
): SchemaClass<ReadonlyMap<KA, VA>, { readonly [key: string]: VI }, KR | VR> =>
  fromRecord(readonlyMap, entry)

/** A Map, encoded as an object. Its keys must encode to strings. */
export const MapFromRecord = <KA, KR, VA, VI, VR>(
  entry: Entry<Schema<KA, string, KR>, Schema<VA, VI, VR>>
): SchemaClass<Map<KA, VA>, { readonly [key: string]: VI }, KR | VR> => fromRecord(map, entry)
