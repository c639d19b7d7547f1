// Tangled from content/book/schema/json-schema-generator.mdx (8f83b5cf)
import * as Key from "../ast/annotations.ts"
import type { AST } from "../ast/ast.ts"
import { unrefined } from "../ast/composites.ts"
import { declaredOf } from "../ast/built-in.ts"
import { amend } from "../ast/node.ts"
import { getTemplateLiteralRegExp } from "../ast/template.ts"
import type { Transformation } from "../ast/wrappers.ts"
import { missingAnnotation, type Path } from "../derive.ts"
import { anyOf, type Job, NEVER, OBJECT_OR_ARRAY, ofStruct, ofTuple } from "./containers.ts"
import type { Json } from "./definitions.ts"
import { constrained, documented } from "./keywords.ts"
import { isReplaced, keywordsOf } from "./patterns.ts"

/** Whether the node is `parseJson(schema)`. */
export const holdsJson = (ast: AST): ast is Transformation =>
  ast._tag === "Transformation" &&
  ast.from.annotations[Key.SchemaIdAnnotationId] === Key.ParseJsonSchemaId

const inputOf = ({ from, to, transformation: how }: Transformation): AST => {
  const isFieldwise = how._tag === "TypeLiteralTransformation"
  if (!isFieldwise || from._tag !== "TypeLiteral" || to._tag !== "TypeLiteral") return from
  const propertySignatures = from.propertySignatures.map((field) => {
    const change = how.propertySignatureTransformations.find((each) => each.from === field.name)
    const decoded = to.propertySignatures.find((each) => each.name === change?.to)
    return amend(field, { annotations: { ...decoded?.annotations, ...field.annotations } })
  })
  return amend(from, { propertySignatures })
}

const shapeOf = (ast: AST, path: Path, job: Job, inline: boolean): Json => {
  const type = ast._tag.replace("Keyword", "").toLowerCase()
  switch (ast._tag) {
    case "StringKeyword":
    case "NumberKeyword":
    case "BooleanKeyword":
      return { type }
    case "AnyKeyword":
    case "UnknownKeyword":
    case "VoidKeyword":
      return { $id: `/schemas/${type}` }
    case "NeverKeyword":
      return NEVER
    case "ObjectKeyword":
      return { $id: "/schemas/object", ...OBJECT_OR_ARRAY }
    case "Enums": {
      const members = ast.enums.map(([title, value]) => ({
        type: typeof value,
        title,
        enum: [value]
      }))
      return members.length > 0 ? { $comment: "/schemas/enums", anyOf: members } : NEVER
    }
    case "TemplateLiteral":
      return {
        type: "string",
        title: String(ast),
        description: "a template literal",
        pattern: getTemplateLiteralRegExp(ast).source
      }
    case "TupleType":
      return ofTuple(ast, path, job)
    case "TypeLiteral":
      return ofStruct(ast, path, job)
    case "Union":
      return anyOf(ast.types.map((member) => describe(member, path, job)))
    case "Refinement":
      return describe(ast.from, path, job, inline)
    case "Transformation":
      return describe(inputOf(ast), path, job, inline)
    case "Literal":
      if (ast.literal === null) return { type: "null" }
      if (typeof ast.literal !== "bigint") return { type: typeof ast.literal, enum: [ast.literal] }
  }
  throw missingAnnotation("a JSON Schema", 'a "jsonSchema"', path, ast)
}

const surrogateOf = (ast: AST): AST | undefined =>
  ast.annotations[Key.SurrogateAnnotationId] as AST | undefined

const classNameOf = (ast: AST): string | undefined => {
  const base = unrefined(ast)
  const declared = base._tag === "Transformation" ? declaredOf(base.to) : undefined
  return declared?.kind === "Class" ? declared.identifier : undefined
}

const nameOf = (ast: AST): string | undefined => {
  const { annotations } = ast
  const own = annotations[Key.JSONIdentifierAnnotationId] ?? annotations[Key.IdentifierAnnotationId]
  if (own !== undefined) return own as string
  if (ast._tag === "Suspend") return nameOf(ast.f()) ?? classNameOf(ast.f())
  const surrogate = surrogateOf(ast)
  return surrogate && nameOf(surrogate)
}

export const describe = (ast: AST, path: Path, job: Job, inline = false): Json => {
  const { target } = job
  const given = keywordsOf(ast)
  const isLazy = ast._tag === "Suspend" && !isReplaced(ast)
  const name = inline || (job.isFlat && !isLazy) ? undefined : nameOf(ast)
  if (name !== undefined) {
    const node = isLazy ? ast.f() : ast
    return { $ref: job.definitions.of(name, node, isLazy, () => describe(node, path, job, true)) }
  }
  if (given && isReplaced(ast))
    return ast._tag === "Declaration" ? { ...documented({}, ast, ast), ...given } : given
  if (isLazy) {
    if (nameOf(ast) === undefined)
      throw missingAnnotation("a JSON Schema", 'an "identifier"', path, ast)
    return describe(ast.f(), path, job, true)
  }
  const surrogate = surrogateOf(ast)
  if (surrogate) return describe(surrogate, path, job, inline)
  if (holdsJson(ast)) {
    const content = target !== "jsonSchema7" && { contentSchema: describe(ast.to, path, job) }
    return { type: "string", contentMediaType: "application/json", ...content }
  }
  if (ast._tag === "Refinement") {
    if (!given) return shapeOf(ast, path, job, inline)
    // What comes after a conversion says nothing about the input.
    const base = unrefined(ast)
    if (base._tag === "Transformation")
      return describe(surrogateOf(base) ? base : inputOf(base), path, job, inline)
  }
  const shape = documented(shapeOf(ast, path, job, inline), ast, ast, given && target)
  return given ? constrained(shape, given, target) : shape
}
