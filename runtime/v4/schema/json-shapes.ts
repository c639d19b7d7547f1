// Tangled from content/book/v4/schema/json-schema.mdx (a1bb8864)
import type { AST } from "../../schema/ast/ast.ts"
import { constraintOf } from "../../schema/ast/built-in.ts"
import {
  type OptionalType,
  type TupleType,
  type TypeLiteral,
  type Union,
  unrefined
} from "../../schema/ast/composites.ts"
import { getTemplateLiteralRegExp } from "../../schema/ast/template.ts"
import type { Json } from "../../schema/json-schema/definitions.ts"
import { mapTree, type Tree } from "./tree.ts"

export interface Writer {
  readonly isOpen: boolean
  describe(ast: Tree): Json
  /** A field or an element, with the annotations of its key. */
  position(part: OptionalType): Json
}

const isEmpty = (json: Json): boolean => Object.keys(json).length === 0

const ofTuple = ({ elements, rest }: TupleType, writer: Writer): Json => {
  const minItems = elements.filter((each) => !each.isOptional).length + Math.max(0, rest.length - 1)
  // JSON Schema cannot speak of the last elements, so a rest with some after it goes undescribed.
  const items = rest.length === 1 ? writer.describe(rest[0].type) : {}
  return {
    type: "array",
    ...(elements.length > 0 && { prefixItems: elements.map((each) => writer.position(each)) }),
    ...(rest.length === 0 &&
      (elements.length > 0 ? { maxItems: elements.length } : { items: false })),
    ...(minItems > 0 && { minItems }),
    ...(!isEmpty(items) && { items })
  }
}

const anyOf = (choices: Array<Json>): Json => (choices.length > 1 ? { anyOf: choices } : choices[0])

const ofStruct = (
  { propertySignatures: fields, indexSignatures }: TypeLiteral,
  writer: Writer
): Json => {
  if (fields.length + indexSignatures.length === 0) return { not: { type: "null" } }
  const required = fields.filter((field) => !field.isOptional).map(({ name }) => String(name))
  const indexes = indexSignatures.map(({ parameter, type }) => {
    const names = writer.describe(parameter)
    // A pattern chooses the keys only if no other check has a say.
    const hasMore = parameter._tag === "Refinement" && parameter.from._tag === "Refinement"
    const pattern = hasMore ? undefined : names.pattern
    return { parameter, names, pattern, values: writer.describe(type) }
  })
  const patterned = indexes.filter(({ pattern }) => pattern !== undefined)
  const any = indexes.find(({ parameter }) => parameter._tag === "StringKeyword")?.values
  const others = any && !isEmpty(any) && { additionalProperties: any }
  const loose = indexes.filter(({ pattern }) => pattern === undefined)
  const named = fields.length > 0 ? [{ enum: fields.map(({ name }) => String(name)) }] : []
  const rest =
    writer.isOpen || loose.length === 0
      ? { additionalProperties: writer.isOpen }
      : {
          propertyNames: anyOf([...named, ...indexes.map(({ names }) => names)]),
          additionalProperties: anyOf(loose.map(({ values }) => values))
        }
  return {
    type: "object",
    ...(fields.length > 0 && {
      properties: Object.fromEntries(fields.map((field) => [field.name, writer.position(field)]))
    }),
    ...(required.length > 0 && { required }),
    ...(patterned.length > 0 && {
      patternProperties: Object.fromEntries(patterned.map((each) => [each.pattern, each.values]))
    }),
    ...(!any && rest),
    ...(others &&
      (fields.length + patterned.length > 0 ? { allOf: [{ type: "object", ...others }] } : others))
  }
}

/** Whether the document refuses all that `ast` does. If not, `oneOf` could count a match too many. */
const isExact = (ast: Tree, seen = new Set<Tree>()): boolean => {
  if (seen.has(ast)) return true
  seen.add(ast)
  if (ast._tag === "Suspend") return isExact(ast.f(), seen)
  if (ast._tag === "Transformation") return isExact(ast.from, seen)
  if (
    /^(TemplateLiteral|Declaration)$/.test(ast._tag) ||
    (ast._tag === "TupleType" && ast.rest.length > 1)
  )
    return false
  const rule = constraintOf(ast)
  const countsUnits =
    rule?.kind === "length" &&
    unrefined(ast)._tag === "StringKeyword" &&
    (rule.max !== undefined || rule.min! > 1)
  const isSaid =
    rule?.kind === "finite" ||
    (ast.check?.annotations?.toJsonSchema &&
      !countsUnits &&
      !/(cased|alized)$/.test(rule?.kind ?? ""))
  if (ast._tag === "Refinement" && !isSaid) return false
  let exact = true
  mapTree(ast, (part) => ((exact &&= isExact(part, seen)), part))
  return exact
}

const ofUnion = (ast: Union & Tree, writer: Writer): Json => {
  const members = ast.types.map((member) => writer.describe(member))
  if (members.length === 0) return { not: {} }
  if (ast.exclusive)
    return { [ast.types.every((member) => isExact(member)) ? "oneOf" : "anyOf"]: members }
  const { type } = members[0]
  const isOneEnum = members.every(
    (each) => each.enum && each.type === type && Object.keys(each).length === 2
  )
  return isOneEnum && members.length > 1
    ? { type, enum: members.flatMap((each) => each.enum) }
    : {
        anyOf: members.flatMap((each) =>
          each.anyOf && Object.keys(each).length === 1 ? each.anyOf : each
        )
      }
}

export const shapeOf = (ast: AST, writer: Writer): Json => {
  switch (ast._tag) {
    case "StringKeyword":
    case "NumberKeyword":
    case "BooleanKeyword":
      return { type: ast._tag.replace("Keyword", "").toLowerCase() }
    case "Literal":
      return ast.literal === null
        ? { type: "null" }
        : { type: typeof ast.literal, enum: [ast.literal] }
    case "NeverKeyword":
      return { not: {} }
    case "Enums":
      return {
        anyOf: ast.enums.map(([title, value]) => ({ type: typeof value, enum: [value], title }))
      }
    case "TemplateLiteral":
      return {
        type: "string",
        pattern: getTemplateLiteralRegExp(ast).source.replaceAll(
          "[+-]?\\d*\\.?\\d+",
          "[+-]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)"
        )
      }
    case "TupleType":
      return ofTuple(ast, writer)
    case "TypeLiteral":
      return ofStruct(ast, writer)
    case "Union":
      return ofUnion(ast, writer)
    default:
      return {}
  }
}
