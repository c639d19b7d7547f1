// Tangled from content/book/v4/schema/arrays.mdx (04e457aa)
import { identity } from "../../core/function.ts"
import {
  type IndexSignature,
  type PropertySignature,
  type TypeLiteral,
  unrefined
} from "../../schema/ast/composites.ts"
import { unsupported } from "../../schema/ast/describe.ts"
import { stringKeyword } from "../../schema/ast/leaves.ts"
import { expandKey } from "../../schema/struct-ast.ts"
import type { Simplify } from "../data/struct.ts"
import { build, refuse } from "./build.ts"
import { makeFilter } from "./check.ts"
import { is } from "./decode.ts"
import { checked } from "./filter.ts"
import { objectTree } from "./keys.ts"
import { pure } from "./link.ts"
import { decoding, encoding, parseNow } from "./modes.ts"
import { change, encodedTree, type Tree, typeTree } from "./tree.ts"
import type { Constraint, Container, MayBeAbsent, View } from "./types.ts"

const isNumeric = (key: Tree): boolean => unrefined(key)._tag === "NumberKeyword"

const asText = (key: Tree): Tree => {
  if (key._tag === "Union") return change(key, { types: key.types.map(asText) })
  if (!isNumeric(key)) return key
  const accepts = is(build(key))
  return checked(stringKeyword, [
    makeFilter((text: string) => String(Number(text)) === text && accepts(Number(text)))
  ])
}

const recordTree = (key: Tree, value: Tree): Tree => {
  const [near, far] = [encodedTree(key), typeTree(key)]
  if (near === far) {
    const fields: Array<PropertySignature> = []
    const indexes: Array<IndexSignature> = []
    expandKey(asText(key), value, fields, indexes)
    return objectTree(fields, indexes)
  }
  const rekeying = (mode: typeof decoding, side: Tree) => {
    const convert = parseNow(key, mode, undefined, identity, refuse)
    return (record: Record<PropertyKey, unknown>): object =>
      Object.fromEntries(
        Reflect.ownKeys(record).map((name) => [
          convert(isNumeric(side) ? Number(name) : name),
          record[name]
        ])
      )
  }
  const decodes = parseNow(
    key,
    decoding,
    undefined,
    () => true,
    () => false
  )
  const decodable = checked(near, [makeFilter((name) => decodes(name))])
  const from = recordTree(unrefined(near)._tag === "Union" ? near : decodable, value)
  return pure(
    from,
    recordTree(far, typeTree(value)),
    rekeying(decoding, near),
    rekeying(encoding, far)
  )
}

type Key = Constraint & { readonly Type: PropertyKey; readonly Encoded: PropertyKey }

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
export interface $Record<K extends Key, S extends Constraint> extends Container<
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
const Record$ = <K extends Key, S extends Constraint>(key: K, value: S): $Record<K, S> =>
  build(recordTree(key.ast, value.ast), { key, value })
export { Record$ as Record }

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

/** A struct that keeps the other keys that `records` accept. Their keys may not convert. */
export const StructWithRest = <
  const S extends Constraint,
  const R extends ReadonlyArray<Constraint>
>(
  schema: S,
  records: R
): StructWithRest<S, R> => {
  const parts = [schema, ...records].map(({ ast }): TypeLiteral => {
    const base = unrefined(ast)
    if (base._tag !== "TypeLiteral") throw unsupported(base)
    return base
  })
  return build(
    objectTree(
      parts.flatMap((part) => part.propertySignatures),
      parts.flatMap((part) => part.indexSignatures)
    ),
    { schema, records }
  )
}
