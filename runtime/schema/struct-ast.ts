// Tangled from content/book/schema/struct-tree.mdx (ae02de91)
import { setOwn } from "../data/record/own.ts"
import {
  AutoTitleAnnotationId,
  MissingMessageAnnotationId,
  selectAnnotations
} from "./ast/annotations.ts"
import type { AST } from "./ast/ast.ts"
import { IndexSignature, PropertySignature, TypeLiteral } from "./ast/composites.ts"
import { invalid } from "./ast/describe.ts"
import { typeAST } from "./ast/sides.ts"
import {
  PropertySignatureTransformation,
  Transformation,
  TypeLiteralTransformation
} from "./ast/wrappers.ts"
import { show } from "./show.ts"
import type { FieldSide } from "./field.ts"
import type { Fields, IndexSignature as Index } from "./struct-types.ts"

/** Adds what a record with this `key` stands for: fields for literals, signatures for the rest. */
export const expandKey = (
  key: AST,
  value: AST,
  fields: Array<PropertySignature>,
  indexes: Array<IndexSignature>
): void => {
  const add = (name: PropertyKey): unknown =>
    fields.push(new PropertySignature(name, value, false, true))
  if (key._tag === "Union") key.types.forEach((member) => expandKey(member, value, fields, indexes))
  else if (key._tag === "Enums") key.enums.forEach(([, name]) => add(name))
  else if (key._tag === "UniqueSymbol") add(key.symbol)
  else if (key._tag === "Literal") {
    if (typeof key.literal === "string" || typeof key.literal === "number") add(key.literal)
    else throw invalid("Unsupported literal", `literal value: ${show(key.literal)}`)
  } else if (key._tag !== "NeverKeyword") indexes.push(new IndexSignature(key, value, true))
}

export const structAST = (fields: Fields, records: Index.Records): AST => {
  const plain: Array<PropertySignature> = []
  const outside: Array<PropertySignature> = []
  const inside: Array<PropertySignature> = []
  const changes: Array<PropertySignatureTransformation> = []
  const indexes: Array<IndexSignature> = []
  const keep = (field: PropertySignature): void => {
    const { name, type, isOptional, annotations } = field
    const missing = selectAnnotations(field, [MissingMessageAnnotationId])
    plain.push(field)
    outside.push(new PropertySignature(name, type, isOptional, true, missing))
    inside.push(new PropertySignature(name, typeAST(type), isOptional, true, annotations))
  }

  for (const key of Reflect.ownKeys(fields)) {
    const ast = fields[key]?.ast
    if (ast === undefined) throw invalid("Invalid field", `${show(key)} is not a schema`)
    if (ast._tag === "PropertySignatureTransformation") {
      const { from, to, decode, encode, trusted } = ast
      const fromKey = from.fromKey ?? key
      const attached = {
        ...from.annotations,
        ...selectAnnotations(to, [MissingMessageAnnotationId])
      }
      outside.push(new PropertySignature(fromKey, from.type, from.isOptional, true, attached))
      inside.push(new PropertySignature(key, to.type, to.isOptional, true, to.annotations))
      changes.push(new PropertySignatureTransformation(fromKey, key, decode, encode, trusted))
    } else if (ast._tag === "PropertySignatureDeclaration") {
      keep(new PropertySignature(key, ast.type, ast.isOptional, true, ast.annotations))
    } else keep(new PropertySignature(key, ast, false, true))
  }
  const spelledOut: Array<PropertySignature> = []
  for (const { key, value } of records) expandKey(key.ast, value.ast, spelledOut, indexes)
  spelledOut.forEach(keep)

  if (changes.length === 0) return new TypeLiteral(plain, indexes)
  const decoded = indexes.map(
    (each) => new IndexSignature(each.parameter, typeAST(each.type), true)
  )
  return new Transformation(
    new TypeLiteral(outside, indexes, { [AutoTitleAnnotationId]: "Struct (Encoded side)" }),
    new TypeLiteral(inside, decoded, { [AutoTitleAnnotationId]: "Struct (Type side)" }),
    new TypeLiteralTransformation(changes)
  )
}

/** A copy of `props` in which each field that is `undefined` has its constructor default. */
export const withConstructorDefaults = (
  fields: Fields,
  props: unknown
): Record<PropertyKey, unknown> => {
  const filled: Record<PropertyKey, unknown> = { ...(props as object) }
  for (const key of Reflect.ownKeys(fields)) {
    if (Object.hasOwn(filled, key) && filled[key] !== undefined) continue
    const { ast } = fields[key]
    const side = ast._tag === "PropertySignatureTransformation" ? ast.to : ast
    const { defaultValue } = side as FieldSide
    if (defaultValue) setOwn(filled, key, defaultValue())
  }
  return filled
}
