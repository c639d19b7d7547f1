// Tangled from content/book/schema/annotations.mdx (b02d15cd)
import { show } from "../show.ts"
import * as Key from "./annotations.ts"
import type { AST } from "./ast.ts"
import type { TupleType } from "./composites.ts"

const labelOf = ({ annotations }: AST): string | undefined => {
  const identifier = annotations[Key.IdentifierAnnotationId] as string | undefined
  const label =
    annotations[Key.TitleAnnotationId] ??
    annotations[Key.DescriptionAnnotationId] ??
    annotations[Key.AutoTitleAnnotationId]
  if (identifier !== undefined || label === undefined) return identifier
  const brands = (annotations[Key.BrandAnnotationId] ?? []) as ReadonlyArray<unknown>
  return label + brands.map((brand) => ` & Brand<${show(brand)}>`).join("")
}

const describeTuple = ({ elements, rest }: TupleType): string => {
  if (rest.length === 0) return `readonly [${elements.join(", ")}]`
  const [repeated, ...trailing] = rest.map(String)
  if (elements.length + trailing.length === 0) return `ReadonlyArray<${repeated}>`
  const spread = repeated.includes(" | ") ? `...(${repeated})[]` : `...${repeated}[]`
  return `readonly [${[...elements, spread, ...trailing].join(", ")}]`
}

export const describe = (ast: AST): string => {
  const label = labelOf(ast)
  if (label !== undefined) {
    const isChained = ast._tag === "Refinement" && ast.from._tag === "Refinement"
    return isChained && !ast.annotations[Key.IdentifierAnnotationId]
      ? `${ast.from} & ${label}`
      : label
  }
  switch (ast._tag) {
    case "Literal":
      return show(ast.literal)
    case "UniqueSymbol":
      return show(ast.symbol)
    case "Enums":
      return `<enum ${ast.enums.length} value(s): ${ast.enums.map(([, v]) => show(v)).join(" | ")}>`
    case "TemplateLiteral":
      return `\`${ast.head}${ast.spans.join("")}\``
    case "TupleType":
      return describeTuple(ast)
    case "TypeLiteral": {
      const members = [...ast.propertySignatures, ...ast.indexSignatures]
      return members.length === 0 ? "{}" : `{ ${members.join("; ")} }`
    }
    case "Union":
      return ast.types.join(" | ")
    case "Refinement":
      return `{ ${ast.from} | filter }`
    case "Transformation":
      return `(${ast.from} <-> ${ast.to})`
    case "Suspend":
      try {
        return labelOf(ast.f()) ?? "<suspended schema>"
      } catch {
        // A schema that is printed while it is being defined has no target yet.
        return "<suspended schema>"
      }
    default:
      return "<declaration schema>"
  }
}

/** The error for a schema that cannot be built. */
export const invalid = (reason: string, details: string): Error =>
  new Error(`${reason}\ndetails: ${details}`)

/** The error for a node that an operation does not apply to. */
export const unsupported = (ast: AST, what = "schema"): Error =>
  new Error(`Unsupported ${what}\nschema (${ast._tag}): ${ast}`)
