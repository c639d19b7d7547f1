// Tangled from content/book/schema/reshaping-trees.mdx (a3feb63d)
import { SurrogateAnnotationId } from "./annotations.ts"
import type { AST } from "./ast.ts"
import {
  type IndexSignature,
  PropertySignature,
  TypeLiteral,
  Union,
  unrefined
} from "./composites.ts"
import { unsupported } from "./describe.ts"
import { exactly } from "./leaves.ts"
import { Transformation, TypeLiteralTransformation } from "./wrappers.ts"

/** The node behind any class, filter or `suspend`. */
const behind = (ast: AST): AST => {
  const surrogate = ast.annotations[SurrogateAnnotationId] as AST | undefined
  if (surrogate) return behind(surrogate)
  return ast._tag === "Refinement"
    ? behind(ast.from)
    : ast._tag === "Suspend"
      ? behind(ast.f())
      : ast
}

/** The structs that a decoded value of `ast` may be. Throws if it may be something else. */
const structsOf = (node: AST): Array<TypeLiteral> => {
  const ast = behind(node)
  if (ast._tag === "Transformation") return structsOf(ast.to)
  if (ast._tag === "Union") return ast.types.flatMap(structsOf)
  if (ast._tag === "TypeLiteral") return [ast]
  throw unsupported(ast)
}

const covers = ({ parameter }: IndexSignature, name: PropertyKey): boolean => {
  const base = unrefined(parameter)
  if (base._tag === "TemplateLiteral") return base.matcher()(name)
  return (base._tag === "SymbolKeyword") === (typeof name === "symbol")
}

const fieldOf = (struct: TypeLiteral, name: PropertyKey): PropertySignature | undefined => {
  const named = struct.propertySignatures.find((field) => field.name === name)
  const index = named ? undefined : struct.indexSignatures.find((each) => covers(each, name))
  return index ? new PropertySignature(name, index.type, false, true) : named
}

/** The field `name` of the decoded values, if they all have it. */
export const commonField = (ast: AST, name: PropertyKey): PropertySignature | undefined => {
  const found = structsOf(ast).map((struct) => fieldOf(struct, name))
  if (found.length === 1 || !found.every((field) => field !== undefined)) {
    return found.length === 1 ? found[0] : undefined
  }
  const type = Union.make([...new Set(found.map((field) => field.type))])
  return new PropertySignature(
    name,
    type,
    found.some((field) => field.isOptional),
    true
  )
}

/** The fields that every decoded value of `ast` has. Throws if those are not objects. */
export const getPropertySignatures = (ast: AST): Array<PropertySignature> => {
  const names = new Set(
    structsOf(ast).flatMap((each) => each.propertySignatures.map((field) => field.name))
  )
  return [...names].flatMap((name) => commonField(ast, name) ?? [])
}

const commonIndexes = (ast: AST): Array<IndexSignature> => {
  const [first, ...others] = structsOf(ast)
  const isShared = ({ parameter }: IndexSignature): boolean =>
    others.every((other) => other.indexSignatures.some((each) => each.parameter === parameter))
  return first.indexSignatures.filter(isShared)
}

/** The tree for the keys of the decoded values. */
export const keyof = (ast: AST): AST => {
  const indexes = commonIndexes(ast)
  const keyOf = (index: IndexSignature): AST => unrefined(index.parameter)
  const patterned = indexes.filter((index) => keyOf(index)._tag === "TemplateLiteral")
  const open = indexes.filter((index) => !patterned.includes(index))
  const names = getPropertySignatures(ast)
    .map((field) => field.name)
    .filter((name) => !open.some((index) => covers(index, name)))
  return Union.make([...open.map(keyOf), ...names.map(exactly), ...patterned.map(keyOf)])
}

/** The tree with only the fields `keys`. */
export const pick = (node: AST, keys: ReadonlyArray<PropertyKey>): TypeLiteral | Transformation => {
  const ast = behind(node)
  if (ast._tag === "Union") {
    const lacking = structsOf(ast).find((struct) => keys.some((key) => !fieldOf(struct, key)))
    if (lacking) throw unsupported(lacking)
  }
  if (ast._tag !== "Transformation") {
    const declared =
      ast._tag === "TypeLiteral" ? ast.propertySignatures.map((field) => field.name) : []
    const names = new Set([...declared.filter((name) => keys.includes(name)), ...keys])
    return new TypeLiteral(
      [...names].flatMap((name) => commonField(ast, name) ?? []),
      []
    )
  }
  const how = ast.transformation
  if (how._tag === "FinalTransformation") throw unsupported(ast)
  if (how._tag === "ComposeTransformation") {
    return new Transformation(pick(ast.from, keys), pick(ast.to, keys), how)
  }
  const changes = how.propertySignatureTransformations.filter((change) => keys.includes(change.to))
  const from = pick(
    ast.from,
    keys.map((key) => changes.find((change) => change.to === key)?.from ?? key)
  )
  if (changes.length === 0) return from
  return new Transformation(from, pick(ast.to, keys), new TypeLiteralTransformation(changes))
}

/** The tree without the fields `keys`. As in TypeScript, a record keeps only its index signatures. */
export const omit = (ast: AST, keys: ReadonlyArray<PropertyKey>): TypeLiteral | Transformation => {
  const base = behind(ast)
  // An opaque conversion is refused by its own name, before its far side is searched for fields.
  if (base._tag === "Transformation") pick(base, [])
  const indexes = base._tag === "TypeLiteral" ? commonIndexes(ast) : []
  if (indexes.length > 0) return new TypeLiteral([], indexes)
  const names = getPropertySignatures(ast).map((field) => field.name)
  return pick(
    ast,
    names.filter((name) => !keys.includes(name))
  )
}
