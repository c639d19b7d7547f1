// Tangled from content/book/schema/arbitrary.mdx (92cce763)
import type { AST } from "../ast/ast.ts"
import { constraintOf, declaredOf } from "../ast/built-in.ts"

/** Whether `ast` has a value that passes through at most `levels` suspensions. */
const endsWithin = (ast: AST, levels: number, isFilled = false): boolean => {
  const ends = (child: AST): boolean => endsWithin(child, levels)
  const isFinite = (part: { type: AST; isOptional?: boolean }): boolean =>
    part.isOptional || ends(part.type)
  switch (ast._tag) {
    case "NeverKeyword":
      return false
    case "Suspend":
      return levels > 0 && endsWithin(ast.f(), levels - 1)
    case "Union":
      return ast.types.some(ends)
    case "TypeLiteral":
      return ast.propertySignatures.every(isFinite)
    case "TupleType":
      return [...ast.elements, ...ast.rest.slice(isFilled ? 0 : 1)].every(isFinite)
    case "Refinement": {
      const rule = constraintOf(ast)
      return endsWithin(ast.from, levels, isFilled || (rule?.kind === "items" && !!rule.min))
    }
    case "Declaration": {
      const kind = declaredOf(ast)?.kind ?? ""
      if (/^(Option|Chunk|List|(Hash)?(Set|Map)|Cause|Exit)$/.test(kind)) return true
      return kind === "Either" ? ast.typeParameters.some(ends) : ast.typeParameters.every(ends)
    }
    default:
      return true
  }
}

/** Those of `members` that need the fewest further levels. */
export const soonestToEnd = (members: ReadonlyArray<AST>): ReadonlyArray<AST> => {
  for (let levels = 0; levels < 5; levels++) {
    const ending = members.filter((member) => endsWithin(member, levels))
    if (ending.length > 0) return ending
  }
  return members
}
