// Tangled from content/book/v4/schema/arrays.mdx (2387bc12)
import { type Either, left, right } from "../../data/either/either.ts"
import {
  type IndexSignature,
  type PropertySignature,
  type TypeLiteral,
  unrefined
} from "../../schema/ast/composites.ts"
import { unsupported } from "../../schema/ast/describe.ts"
import { stringKeyword } from "../../schema/ast/leaves.ts"
import type { Mode } from "../../schema/outcome.ts"
import { expandKey } from "../../schema/struct-ast.ts"
import type { Simplify } from "../data/struct.ts"
import { build } from "./build.ts"
import { makeFilter } from "./check.ts"
import { is } from "./decode.ts"
import { underChecksOf } from "./deriving.ts"
import { checked } from "./filter.ts"
import { type Getter, getter } from "./getter.ts"
import { Composite, type Issue, Pointer } from "./issue.ts"
import { objectTree } from "./keys.ts"
import { linkTree } from "./link.ts"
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

/** Converts the keys of a record. `side` is their schema before the conversion. */
const rekeying = (key: Tree, mode: Mode, side: Tree): Getter<any, any> => {
  const convert = parseNow<Either<PropertyKey, Issue>>(key, mode, undefined, right, (issue) =>
    left(issue())
  )
  return getter("TransformEffect", (record: Record<PropertyKey, unknown>, options) => {
    const entries: Array<[PropertyKey, unknown]> = []
    const issues: Array<Issue> = []
    for (const name of Reflect.ownKeys(record)) {
      const converted = convert(isNumeric(side) ? Number(name) : name, options)
      if (converted._tag === "Right") entries.push([converted.right, record[name]])
      else if (issues.push(new Pointer([name], converted.left)) && options.errors !== "all") break
    }
    return issues.length > 0
      ? left(new Composite(key, issues as [Issue], record, options))
      : right(Object.fromEntries(entries))
  })
}

const recordTree = (key: Tree, value: Tree): Tree => {
  const [near, far] = [encodedTree(key), typeTree(key)]
  if (near !== far) {
    return linkTree(recordTree(near, value), recordTree(far, typeTree(value)), {
      decode: rekeying(key, decoding, near),
      encode: rekeying(key, encoding, far)
    })
  }
  const fields: Array<PropertySignature> = []
  const indexes: Array<IndexSignature> = []
  expandKey(asText(key), value, fields, indexes)
  return objectTree(fields, indexes)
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
  const whole = objectTree(
    parts.flatMap((part) => part.propertySignatures),
    parts.flatMap((part) => part.indexSignatures)
  )
  const ast = [schema, ...records].reduce((base, part) => underChecksOf(part.ast, base), whole)
  return build(ast, { schema, records })
}
