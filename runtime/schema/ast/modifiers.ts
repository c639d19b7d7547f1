// Tangled from content/book/schema/reshaping-trees.mdx (cc77bc2b)
import { identity } from "../../core/function.ts"
import type { AST } from "./ast.ts"
import { TupleType, Type, TypeLiteral, Union } from "./composites.ts"
import { unsupported } from "./describe.ts"
import { undefinedKeyword } from "./leaves.ts"
import { amend } from "./node.ts"
import { Suspend, Transformation, type TransformationKind } from "./wrappers.ts"

const onlyRenames = (how: TransformationKind): boolean =>
  how._tag === "TypeLiteralTransformation" &&
  how.propertySignatureTransformations.every(
    (change) => change.decode === identity && change.encode === identity
  )

const withPresence = (root: AST, isOptional: boolean, widen: (type: AST) => AST): AST => {
  const change = <T extends { type: AST; isOptional: boolean }>(position: T): T =>
    amend(position, { type: widen(position.type), isOptional } as Partial<T>)
  // A record's value or a repeated element has no `?` to take, so it widens even when exact.
  const loosen = (...types: Array<AST>): AST =>
    Union.make(isOptional ? [...types, undefinedKeyword] : types)
  const visit = (ast: AST): AST => {
    switch (ast._tag) {
      case "TypeLiteral":
        return new TypeLiteral(
          ast.propertySignatures.map(change),
          ast.indexSignatures.map((index) => amend(index, { type: loosen(index.type) }))
        )
      case "TupleType": {
        const merged = new Type(loosen(...ast.rest.map((each) => each.type)))
        const rest = isOptional && ast.rest.length > 0 ? [merged] : ast.rest
        return new TupleType(ast.elements.map(change), rest, ast.isReadonly)
      }
      case "Union":
        return Union.make(ast.types.map(visit))
      case "Suspend":
        return new Suspend(() => visit(ast.f()))
      case "Transformation":
        if (!onlyRenames(ast.transformation)) throw unsupported(ast)
        return new Transformation(visit(ast.from), visit(ast.to), ast.transformation)
      case "Declaration":
      case "Refinement":
        throw unsupported(ast)
      default:
        return ast
    }
  }
  return visit(root)
}

export const orUndefined = (type: AST): AST => Union.make([type, undefinedKeyword])

/** The tree in which every field or element may be absent and, unless `exact`, `undefined`. */
export const partial = (ast: AST, options?: { readonly exact: true }): AST =>
  withPresence(ast, true, options?.exact ? identity : orUndefined)

/** The tree in which no field or element may be absent. */
export const required = (ast: AST): AST => withPresence(ast, false, identity)

/** The tree without `readonly` on its outermost fields or elements. */
export const mutable = (ast: AST): AST => {
  const writable = <T extends { isReadonly: boolean }>(part: T): T =>
    amend(part, { isReadonly: false } as Partial<T>)
  switch (ast._tag) {
    case "TupleType":
      return writable(ast)
    case "TypeLiteral":
      return amend(ast, {
        propertySignatures: ast.propertySignatures.map(writable),
        indexSignatures: ast.indexSignatures.map(writable)
      })
    case "Union":
      return Union.make(ast.types.map(mutable), ast.annotations)
    case "Suspend":
      return new Suspend(() => mutable(ast.f()), ast.annotations)
    case "Refinement":
      return amend(ast, { from: mutable(ast.from) })
    case "Transformation":
      return amend(ast, { from: mutable(ast.from), to: mutable(ast.to) })
    default:
      return ast
  }
}
