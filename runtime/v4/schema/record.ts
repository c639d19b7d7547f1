// Tangled from content/book/v4/schema/records.mdx (f6a7b970)
import {
  IndexSignature,
  type PropertySignature,
  type TypeLiteral,
  unrefined
} from "../../schema/ast/composites.ts"
import { unsupported } from "../../schema/ast/describe.ts"
import { stringKeyword, symbolKeyword, unknownKeyword } from "../../schema/ast/leaves.ts"
import { amend } from "../../schema/ast/node.ts"
import type { Transformation } from "../../schema/ast/wrappers.ts"
import { Halt, type Outcome, whenKnown } from "../../schema/outcome.ts"
import { expandKey } from "../../schema/struct-ast.ts"
import type { Simplify } from "../data/struct.ts"
import { build } from "./build.ts"
import { unionTree } from "./candidates.ts"
import { makeFilter } from "./check.ts"
import { is } from "./decode.ts"
import { underChecksOf } from "./deriving.ts"
import { checked } from "./filter.ts"
import { getter } from "./getter.ts"
import { objectTree } from "./keys.ts"
import { linkTree } from "./link.ts"
import {
  change,
  encodedTree,
  isOptionalAt,
  mapTree,
  steered,
  type Tree,
  typeTree,
  withSlot
} from "./tree.ts"
import type { Constraint, Container, MayBeAbsent, View } from "./types.ts"

const NUMERAL = "^(?:[+-]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[Ee][+-]?\\d+)?|Infinity|-Infinity|NaN)$"

const isNumeral = (name: PropertyKey): boolean =>
  typeof name === "string" && String(Number(name)) === name

const asText = (key: Tree): Tree => {
  if (key._tag === "Union") return change(key, { types: key.types.map(asText) })
  const kind = unrefined(key)._tag.replace("Keyword", "")
  if (!/String|Number|Symbol|Literal|Enums|Union|Never/.test(kind))
    throw new Error(`Invalid index signature parameter ${kind}`)
  if (kind !== "Number") return key
  const numerals = checked(stringKeyword, [
    makeFilter<string>(isNumeral, { toJsonSchema: () => ({ pattern: NUMERAL }) })
  ])
  if (key._tag !== "Refinement") return numerals
  const accepts = is(build(key))
  return checked(numerals, [makeFilter((text: string) => accepts(Number(text)))])
}

const plainRecord = (key: Tree, value: Tree): Tree => {
  const fields: Array<PropertySignature> = []
  const indexes: Array<IndexSignature> = []
  expandKey(asText(key), value, fields, indexes)
  if (indexes.length > 0 && (isOptionalAt(value, "from") || isOptionalAt(value, "to"))) {
    throw new Error(
      "Cannot use `Schema.optionalKey` or `Schema.optional` with index signatures. Index signatures already allow keys to be absent; use `Schema.UndefinedOr` to allow `undefined` values."
    )
  }
  return objectTree(fields, indexes)
}

const takesNumbers = (side: Tree): boolean =>
  side._tag === "Union"
    ? side.types.some(takesNumbers)
    : unrefined(side)._tag === "NumberKeyword" ||
      (side._tag === "Literal" && typeof side.literal === "number")

/** Parses a record whose values are names: by `key`, unless they are `kept`. */
const namesTree = (key: Tree, kept: ReadonlySet<PropertyKey>): Tree => {
  const name = steered(unknownKeyword, (_, mode, parserOf) => {
    const parse = parserOf(key)
    const isNumeric = takesNumbers(mode.encoding ? typeTree(key) : encodedTree(key))
    return (old, options) =>
      kept.has(old) ? old : parse(isNumeric && isNumeral(old) ? Number(old) : old, options)
  })
  const indexes = [stringKeyword, symbolKeyword].map((kind) => new IndexSignature(kind, name, true))
  return objectTree([], indexes)
}

/** The same record for values that have just been decoded, and need no second look. */
const trusting = (ast: Tree): Tree =>
  mapTree(
    ast,
    ast._tag === "Refinement" ? trusting : (value) => withSlot(unknownKeyword, value.slot)
  )

const rekeyed = (from: Tree, to: Tree, key: Tree, kept = new Set<PropertyKey>()): Tree => {
  const link = linkTree(from, to, { decode: getter("Passthrough"), encode: getter("Passthrough") })
  return steered(change(link, { rekeys: key }), (self, mode, parserOf) => {
    const ends = self as Transformation
    const [near, far] = (mode.encoding ? [ends.to, ends.from] : [ends.from, trusting(ends.to)]).map(
      parserOf
    )
    const convert = parserOf(namesTree(key, kept))
    const unlessHalted = (outcome: Outcome, next: (value: any) => Outcome): Outcome =>
      whenKnown(outcome, (known) => (known instanceof Halt ? known : next(known)))
    return (input, options) =>
      unlessHalted(near(input, options), (record) => {
        const old = Reflect.ownKeys(record)
        const names = convert(Object.fromEntries(old.map((name) => [name, name])), options)
        return unlessHalted(names, (renamed) =>
          far(Object.fromEntries(old.map((name) => [renamed[name], record[name]])), options)
        )
      })
  })
}

const recordTree = (key: Tree, value: Tree): Tree => {
  const near = plainRecord(encodedTree(key), value)
  if (encodedTree(key) === key) return near
  return rekeyed(near, plainRecord(typeTree(key), typeTree(value)), key)
}

type KeySchema = Constraint & { readonly Type: PropertyKey; readonly Encoded: PropertyKey }

type Dictionary<K extends PropertyKey, S extends Constraint, V extends View> = S extends {
  readonly "~type.mutability": "mutable"
}
  ? S extends MayBeAbsent<V>
    ? { [P in K]?: S[V] }
    : { [P in K]: S[V] }
  : S extends MayBeAbsent<V>
    ? { readonly [P in K]?: S[V] }
    : { readonly [P in K]: S[V] }

/** A schema for objects whose keys are `K` and whose values are `S`. */
export interface $Record<K extends KeySchema, S extends Constraint> extends Container<
  $Record<K, S>,
  K | S
> {
  readonly Type: Dictionary<K["Type"], S, "Type">
  readonly Encoded: Dictionary<K["Encoded"], S, "Encoded">
  readonly "~type.make": Dictionary<K["Type"], S, "~type.make">
  readonly key: K
  readonly value: S
}

/** Accepts objects in which each key that `key` accepts holds a `value`. Other keys are dropped. */
const Record$ = <K extends KeySchema, S extends Constraint>(key: K, value: S): $Record<K, S> =>
  build(recordTree(key.ast, value.ast), { key, value })
export { Record$ as Record }

declare namespace Record$ {
  /** A schema for keys. */
  type Key = KeySchema
  /** The decoded type. */
  type Type<K extends Key, S extends Constraint> = $Record<K, S>["Type"]
  /** The encoded type. */
  type Encoded<K extends Key, S extends Constraint> = $Record<K, S>["Encoded"]
  /** What `make` takes. */
  type MakeIn<K extends Key, S extends Constraint> = $Record<K, S>["~type.make"]
  /** The services that decoding needs. */
  type DecodingServices<K extends Key, S extends Constraint> = (K | S)["DecodingServices"]
  /** The services that encoding needs. */
  type EncodingServices<K extends Key, S extends Constraint> = (K | S)["EncodingServices"]
}

const objectOf = (ast: Tree): TypeLiteral => {
  const base = unrefined(ast)
  if (base._tag !== "TypeLiteral") throw unsupported(base)
  return base
}

/** An Effect 3 field says for itself that it is optional, where an Effect 4 one asks its schema. */
const marked = (field: PropertySignature): PropertySignature =>
  field.isOptional && !isOptionalAt(field.type, "from")
    ? amend(field, { type: withSlot(field.type, { optional: true }) })
    : field

const merged = (parts: ReadonlyArray<Tree>): Tree => {
  const whole = objectTree(
    parts.flatMap((part) => objectOf(part).propertySignatures.map(marked)),
    parts.flatMap((part) => objectOf(part).indexSignatures)
  )
  return parts.reduce((base, part) => underChecksOf(part, base), whole)
}

type All<R, V extends View> = R extends readonly [infer Head extends Constraint, ...infer Tail]
  ? Head[V] & All<Tail, V>
  : {}

/** A schema for the struct `S` whose other keys follow the records `R`. */
export interface StructWithRest<
  S extends Constraint,
  R extends ReadonlyArray<Constraint>
> extends Container<StructWithRest<S, R>, S | R[number]> {
  readonly Type: Simplify<S["Type"] & All<R, "Type">>
  readonly Encoded: Simplify<S["Encoded"] & All<R, "Encoded">>
  readonly "~type.make": Simplify<S["~type.make"] & All<R, "~type.make">>
  readonly schema: S
  readonly records: R
}

/** A struct that keeps the other keys that `records` accept. */
export const StructWithRest = <
  const S extends Constraint,
  const R extends ReadonlyArray<Constraint>
>(
  schema: S,
  records: R
): StructWithRest<S, R> => {
  const parts = [schema, ...records].map(({ ast }): Tree => ast)
  if (!parts.some((part) => part.rekeys)) return build(merged(parts), { schema, records })
  const from = merged(
    parts.map((part) => (part.rekeys ? (part as Transformation).from : unrefined(part)))
  )
  const to = merged(parts.map(typeTree))
  const keys = parts.flatMap(
    (part): Tree | Array<Tree> =>
      part.rekeys ?? objectOf(part).indexSignatures.map((index) => index.parameter)
  )
  const kept = objectOf(schema.ast).propertySignatures.map(({ name }) => name)
  const key = keys.length > 1 ? unionTree(keys) : keys[0]
  return build(rekeyed(from, to, key, new Set(kept)), { schema, records })
}
