// Tangled from content/book/schema/sides.mdx (c3327eb9)
import * as Key from "./annotations.ts"
import { type Annotations, annotations, selectAnnotations } from "./annotations.ts"
import type { AST } from "./ast.ts"
import { unrefined } from "./composites.ts"
import { amend } from "./node.ts"
import { Refinement, Suspend } from "./wrappers.ts"

/** Applies `f` to a node's children. A field that changes loses its annotations, and the node gets `reset`. */
const mapChildren = (ast: AST, f: (ast: AST) => AST, reset?: { annotations: Annotations }): AST => {
  let changed = false
  const visit = (child: AST): AST => {
    const result = f(child)
    changed ||= result !== child
    return result
  }
  const inside = <T extends { readonly type: AST }>(parts: ReadonlyArray<T>): Array<T> =>
    parts.map((part) => {
      const type = visit(part.type)
      return type === part.type ? part : amend(part, { type, annotations: {} } as {})
    })
  const children =
    ast._tag === "Declaration"
      ? { typeParameters: ast.typeParameters.map(visit) }
      : ast._tag === "Union"
        ? { types: ast.types.map(visit) }
        : ast._tag === "Refinement"
          ? { from: visit(ast.from) }
          : ast._tag === "TupleType"
            ? { elements: inside(ast.elements), rest: inside(ast.rest) }
            : ast._tag === "TypeLiteral" && {
                propertySignatures: inside(ast.propertySignatures),
                indexSignatures: inside(ast.indexSignatures)
              }
  return changed ? amend(ast, { ...children, ...reset } as Partial<AST>) : ast
}

const remembered = (rewrite: (ast: AST) => AST): ((ast: AST) => AST) => {
  const results = new WeakMap<AST, AST>()
  return (ast) => {
    let result = results.get(ast)
    if (result === undefined) results.set(ast, (result = rewrite(ast))).set(result, result)
    return result
  }
}

/** The tree for the decoded values: every conversion is replaced by its far side. */
export const typeAST: (ast: AST) => AST = remembered((ast) => {
  if (ast._tag === "Suspend") return new Suspend(() => typeAST(ast.f()), ast.annotations)
  if (ast._tag !== "Transformation") return mapChildren(ast, typeAST)
  const aboutValues = selectAnnotations(ast, [
    Key.ExamplesAnnotationId,
    Key.DefaultAnnotationId,
    Key.JSONSchemaAnnotationId,
    Key.ArbitraryAnnotationId,
    Key.PrettyAnnotationId,
    Key.EquivalenceAnnotationId
  ])
  const isBare = Reflect.ownKeys(aboutValues).length === 0
  return typeAST(isBare ? ast.to : annotations(ast.to, aboutValues))
})

const converts = (ast: AST): boolean => {
  const base = unrefined(ast)
  return base._tag === "Suspend" ? converts(base.f()) : base._tag === "Transformation"
}

const encodedSide = (keepsFilters: boolean): ((ast: AST) => AST) => {
  const side = remembered((ast): AST => {
    if (ast._tag === "Transformation") return side(ast.from)
    if (ast._tag === "Suspend") {
      const name =
        ast.annotations[Key.JSONIdentifierAnnotationId] ??
        ast.annotations[Key.IdentifierAnnotationId]
      const renamed = `${name}Encoded${keepsFilters ? "Bound" : ""}`
      const named = name === undefined ? {} : { [Key.JSONIdentifierAnnotationId]: renamed }
      return new Suspend(() => side(ast.f()), named)
    }
    if (ast._tag !== "Refinement") return mapChildren(ast, side, { annotations: {} })
    const from = side(ast.from)
    if (!keepsFilters) return from
    if (from === ast.from) return ast
    const stillHolds = ast.annotations[Key.StableFilterAnnotationId] && !converts(ast.from)
    return stillHolds ? new Refinement(from, ast.filter, ast.annotations) : from
  })
  return side
}

/** The tree for the encoded values, without any filter. */
export const encodedAST: (ast: AST) => AST = encodedSide(false)

/** The tree for the encoded values, with the filters that apply before any conversion. */
export const encodedBoundAST: (ast: AST) => AST = encodedSide(true)
