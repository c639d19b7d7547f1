// Tangled from content/book/schema/json-schema-generator.mdx (6c1d6b5d)
import type { Annotated } from "../ast/annotations.ts"
import type { AST } from "../ast/ast.ts"
import { type TupleType, type TypeLiteral, Union } from "../ast/composites.ts"
import { getTemplateLiteralRegExp } from "../ast/template.ts"
import { Suspend } from "../ast/wrappers.ts"
import { type Path, underivable } from "../derive.ts"
import type { Definitions, Json } from "./definitions.ts"
import { documented, type Target } from "./keywords.ts"
import { isReplaced } from "./patterns.ts"

export interface Job {
  readonly target: Target
  /** Whether objects may have keys that the schema does not name. */
  readonly isOpen: boolean
  /** Whether names are passed over, except where a `suspend` needs one. */
  readonly isFlat: boolean
  readonly definitions: Definitions
  readonly describe: (ast: AST, path: Path) => Json
}

export const NEVER: Json = { $id: "/schemas/never", not: {} }
export const OBJECT_OR_ARRAY: Json = { anyOf: [{ type: "object" }, { type: "array" }] }

const TRAILING =
  "Generating a JSON Schema for post-rest elements is not currently supported. You're welcome to contribute by submitting a Pull Request"

export const ofTuple = ({ elements, rest }: TupleType, path: Path, job: Job): Json => {
  if (rest.length > 1) throw new Error(TRAILING)
  const position = (part: Annotated & { type: AST }, at: Path): Json =>
    documented(job.describe(part.type, at), part, part.type)
  const leading = elements.map((element, i) => position(element, [...path, i]))
  const others = rest.length > 0 && position(rest[0], path)
  const minItems = elements.filter((element) => !element.isOptional).length
  const isUniform = elements.every(({ type }) => type === rest[0]?.type)
  const array = {
    type: "array",
    ...((minItems > 0 || (isUniform && leading.length > 0)) && { minItems })
  }
  if (isUniform) return others ? { ...array, items: others } : { ...array, maxItems: 0 }
  return job.target === "jsonSchema7" || job.target === "jsonSchema2019-09"
    ? { ...array, items: leading, additionalItems: others }
    : { ...array, prefixItems: leading, items: others }
}

/** `ast` without `undefined`, or `ast` itself if it has none to lose. */
const defined = (ast: AST): AST => {
  if (isReplaced(ast)) return ast
  if (ast._tag === "UndefinedKeyword") return Union.make([])
  if (ast._tag === "Transformation" || ast._tag === "Suspend") {
    const inner = ast._tag === "Suspend" ? ast.f() : ast.from
    const present = defined(inner)
    if (present === inner) return ast
    return ast._tag === "Suspend" ? new Suspend(() => present, ast.annotations) : present
  }
  if (ast._tag !== "Union") return ast
  const members = ast.types.map(defined)
  if (members.every((member, i) => member === ast.types[i])) return ast
  return Union.make(members.filter((member) => member._tag !== "NeverKeyword"))
}

const ofIndexes = (ast: TypeLiteral, path: Path, job: Job): Json => {
  const indexes = ast.indexSignatures.map(({ parameter, type }) => ({
    isAny: parameter._tag === "StringKeyword",
    keys:
      parameter._tag === "TemplateLiteral"
        ? { type: "string", pattern: getTemplateLiteralRegExp(parameter).source }
        : job.describe(
            parameter,
            parameter._tag === "SymbolKeyword" ? [...path, "[symbol]"] : path
          ),
    values: job.describe(defined(type), path)
  }))
  const any = indexes.find(({ isAny }) => isAny)?.values
  const ruled = indexes.filter(({ isAny }) => !isAny)
  const additionalProperties = any ? any.$id !== NEVER.$id && any : job.isOpen
  if (ruled.length === 0) return { additionalProperties }
  const names = ast.propertySignatures.map(({ name }) => String(name))
  if (indexes.length === 1 && names.length === 0) {
    return { patternProperties: { "": ruled[0].values }, propertyNames: ruled[0].keys }
  }
  const patterned = ruled.filter(
    ({ keys }) => keys.pattern && !(keys.allOf || keys.minLength || keys.maxLength)
  )
  const patternProperties = Object.fromEntries(
    patterned.map(({ keys, values }) => [keys.pattern, values])
  )
  const other = ruled.find((index) => !patterned.includes(index))
  if (!other) return { patternProperties, additionalProperties }
  const anyOf = [...ruled.map(({ keys }) => keys), ...(names.length > 0 ? [{ enum: names }] : [])]
  return { patternProperties, additionalProperties: other.values, propertyNames: { anyOf } }
}

export const ofStruct = (ast: TypeLiteral, path: Path, job: Job): Json => {
  if (ast.propertySignatures.length + ast.indexSignatures.length === 0)
    return { $id: "/schemas/%7B%7D", ...OBJECT_OR_ARRAY }
  const required: Array<string> = []
  const properties = ast.propertySignatures.map((field) => {
    const { name, type, isOptional } = field
    if (typeof name === "symbol")
      throw underivable("Unsupported key", `Cannot encode ${String(name)} key to JSON Schema`, path)
    const present = defined(type)
    if (!isOptional && present === type) required.push(String(name))
    return [name, documented(job.describe(present, [...path, name]), field, type)]
  })
  return {
    type: "object",
    required,
    properties: Object.fromEntries(properties),
    ...ofIndexes(ast, path, job)
  }
}

const isBareEnum = (json: Json | undefined): json is Json =>
  !!json?.enum && "type" in json && Object.keys(json).length === 2

export const anyOf = (members: Array<Json>): Json => {
  const kept: Array<Json> = []
  for (const member of members) {
    const isUnconstrained = Object.keys(member).every((key) =>
      /^(\$id|title|description|default|examples)$/.test(key)
    )
    if (member.$id && isUnconstrained) return member
    const last = kept.at(-1)
    if (isBareEnum(last) && isBareEnum(member) && last.type === member.type) {
      kept[kept.length - 1] = {
        type: last.type,
        enum: [...new Set([...last.enum, ...member.enum])]
      }
    } else if (member.$id !== NEVER.$id) kept.push(member)
  }
  return kept.length > 1 ? { anyOf: kept } : (kept[0] ?? NEVER)
}
