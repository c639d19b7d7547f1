// Tangled from content/book/schema/ast.mdx (127975cf)
import type * as Composite from "./composites.ts"
import type * as Leaf from "./leaves.ts"
import type { TemplateLiteral } from "./template.ts"
import type * as Wrapper from "./wrappers.ts"

/** A node of a schema's description. */
export type AST =
  | Leaf.Literal
  | Leaf.UniqueSymbol
  | Leaf.Enums
  | Leaf.UndefinedKeyword
  | Leaf.VoidKeyword
  | Leaf.NeverKeyword
  | Leaf.UnknownKeyword
  | Leaf.AnyKeyword
  | Leaf.StringKeyword
  | Leaf.NumberKeyword
  | Leaf.BooleanKeyword
  | Leaf.BigIntKeyword
  | Leaf.SymbolKeyword
  | Leaf.ObjectKeyword
  | TemplateLiteral
  | Composite.TupleType
  | Composite.TypeLiteral
  | Composite.Union
  | Wrapper.Declaration
  | Wrapper.Suspend
  | Wrapper.Refinement
  | Wrapper.Transformation

/** How to parse. Options given to a call override those given with the schema. */
export interface ParseOptions {
  /** Whether to stop at the first issue, which is the default, or to collect them all. */
  readonly errors?: "first" | "all" | undefined
  /** What to do with a key that a struct does not name. The default drops it. */
  readonly onExcessProperty?: "ignore" | "error" | "preserve" | undefined
  /** With `"original"`, the result lists its keys in the order of the input. */
  readonly propertyOrder?: "none" | "original" | undefined
  /** Whether an absent key is an error even where `undefined` would pass. */
  readonly exact?: boolean | undefined
}

const guard =
  <Tag extends AST["_tag"]>(tag: Tag) =>
  (ast: AST): ast is Extract<AST, { readonly _tag: Tag }> =>
    ast._tag === tag

/** Whether the node has a hand-written parser. */
export const isDeclaration = guard("Declaration")
/** Whether the node accepts one primitive value. */
export const isLiteral = guard("Literal")
/** Whether the node is `undefined`. */
export const isUndefinedKeyword = guard("UndefinedKeyword")
/** Whether the node is `string`, with no filter. */
export const isStringKeyword = guard("StringKeyword")
/** Whether the node is `number`, with no filter. */
export const isNumberKeyword = guard("NumberKeyword")
/** Whether the node is `boolean`. */
export const isBooleanKeyword = guard("BooleanKeyword")
/** Whether the node is a tuple or an array. */
export const isTupleType = guard("TupleType")
/** Whether the node is a struct or a record. */
export const isTypeLiteral = guard("TypeLiteral")
/** Whether the node is a union. */
export const isUnion = guard("Union")
/** Whether the node refers to another one lazily. */
export const isSuspend = guard("Suspend")
/** Whether the node is a filter. */
export const isRefinement = guard("Refinement")
/** Whether the node converts between two others. */
export const isTransformation = guard("Transformation")
