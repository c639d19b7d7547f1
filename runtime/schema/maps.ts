// Tangled from content/book/schema/sets-and-maps.mdx (6fe91f23)
import { identity } from "../core/function.ts"
import type { AST } from "./ast/ast.ts"
import { encodedBoundAST } from "./ast/sides.ts"
import type { Declaration, Sparing } from "./ast/wrappers.ts"
import { connect, directly } from "./connect.ts"
import { interpret, type ParserOf } from "./interpreter/node.ts"
import type { Mode, Parser } from "./outcome.ts"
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

/** The parser of `key`, for text that has passed `encodedBoundAST(key)`. */
const afterText = (key: AST, mode: Mode, parserOf: ParserOf): Parser => {
  if (encodedBoundAST(key) === key) return identity
  if (!("from" in key)) return parserOf(key)
  // Both sides of a conversion may be one node. The near side is asked for first.
  let asked = 0
  return interpret(key, mode, (side) =>
    side === key.from && asked++ === 0 ? afterText(side, mode, parserOf) : parserOf(side)
  )
}

const toMap = (record: object): Map<string, unknown> => new Map(Object.entries(record))

const decodingKeys: Sparing = ({ to }, mode, parserOf) => {
  const [key, value] = (to as Declaration).typeParameters
  const text = encodedBoundAST(key)
  const keysAlone: ParserOf = (node) => {
    if (node === key) return afterText(key, mode, parserOf)
    return node === value ? identity : interpret(node, mode, keysAlone)
  }
  const rest: Parser = text === key ? identity : keysAlone(to)
  const whole = text._tag === "StringKeyword" ? rest : parserOf(to)
  return {
    finish: (record, options) =>
      (options.onExcessProperty === "preserve" ? whole : rest)(toMap(record), options)
  }
}

const fromRecord = (collection: Collection, { key, value }: Entry<Schema.Any, Schema.Any>): any =>
  connect(
    Record({ key: encodedBoundSchema(key), value }).annotations({
      description: `a record to be decoded into a ${collection.name}`
    }),
    fromSelf(collection, [key, typeSchema(value)]),
    directly(toMap, (entries) => Object.fromEntries(entries), false, decodingKeys)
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
