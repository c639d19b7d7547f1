// Tangled from content/book/v4/schema/wording.mdx (f3a1c67c)
import { IdentifierAnnotationId } from "../../schema/ast/annotations.ts"
import { unrefined } from "../../schema/ast/composites.ts"
import { show } from "../../schema/show.ts"
import { endOf, type Notes, type Tree } from "./tree.ts"

export const notesOf = (ast: Tree): Notes | undefined =>
  ast.check ? ast.check.annotations : ast.notes

export const nameOf = (ast: Tree): string | undefined =>
  notesOf(ast)?.identifier ?? (ast.annotations[IdentifierAnnotationId] as string | undefined)

const isLiteral = (ast: Tree): boolean =>
  (ast._tag === "Literal" && ast.literal !== null) || ast._tag === "UniqueSymbol"

const asMember = (ast: Tree): Array<string> => {
  if (ast._tag === "Transformation") return asMember(ast.from)
  const base = unrefined(ast)
  const isStruct = base._tag === "TypeLiteral"
  const parts = isStruct ? base.propertySignatures : base._tag === "TupleType" ? base.elements : []
  const tags = parts.flatMap((part) => {
    const type = endOf(part.type, "from")
    const mark = part.isOptional ? "?" : ""
    if (!isLiteral(unrefined(type))) return []
    return "name" in part
      ? `readonly ${show(part.name)}${mark}: ${expected(type)}`
      : expected(type) + mark
  })
  if (tags.length === 0) return [expected(ast)]
  return [isStruct ? `{ ${tags.join(", ")}, ... }` : `readonly [ ${tags.join(", ")}, ... ]`]
}

const either = (choices: Array<string>): string => [...new Set(choices)].join(" | ") || "never"

export const expected = (node: Tree): string => {
  const ast: Tree = unrefined(node)
  const given = nameOf(node) ?? ast.notes?.expected
  if (given !== undefined) return given
  switch (ast._tag) {
    case "Literal":
      return typeof ast.literal === "string" ? show(ast.literal) : String(ast.literal)
    case "UniqueSymbol":
      return String(ast.symbol)
    case "Enums":
      return either(ast.enums.map(([, value]) => show(value)))
    case "TemplateLiteral":
      return "string"
    case "ObjectKeyword":
      return "object | array | function"
    case "TupleType":
      return "array"
    case "TypeLiteral":
      return ast.propertySignatures.length + ast.indexSignatures.length > 0
        ? "object"
        : "object | array"
    case "Union":
      return either(ast.types.flatMap(asMember))
    case "Suspend":
      return expected(ast.f())
    case "Transformation":
      return expected(ast.from)
    case "Declaration":
      // One from Effect 3 has no notes, and describes itself.
      return ast.notes ? "<Declaration>" : String(ast)
    default:
      return ast._tag.replace("Keyword", "").toLowerCase()
  }
}
