// Tangled from content/book/schema/annotations.mdx (f10b7ada)
import type { Effect } from "../../core/effect-type.ts"
import type { ParseIssue } from "../issue.ts"
import type { AST } from "./ast.ts"

/** What is attached to a node or a field. */
export interface Annotations {
  readonly [_: string]: unknown
  readonly [_: symbol]: unknown
}

/** A node or a field. */
export interface Annotated {
  readonly annotations: Annotations
}

/** Words an issue. With `override`, the text also replaces the issues of inner schemas. */
export type MessageAnnotation = (
  issue: ParseIssue
) =>
  | string
  | Effect<string>
  | { readonly message: string | Effect<string>; readonly override: boolean }

/** Words the absence of a field or an element. */
export type MissingMessageAnnotation = () => string | Effect<string>

/** The key of a schema's name. */
export const IdentifierAnnotationId: unique symbol = Symbol.for("effect/annotation/Identifier")
/** The key of a short label. */
export const TitleAnnotationId: unique symbol = Symbol.for("effect/annotation/Title")
/** The key of a phrase that says what the schema accepts. */
export const DescriptionAnnotationId: unique symbol = Symbol.for("effect/annotation/Description")
/** The key of longer documentation. */
export const DocumentationAnnotationId: unique symbol = Symbol.for(
  "effect/annotation/Documentation"
)
/** The key of a list of sample values. */
export const ExamplesAnnotationId: unique symbol = Symbol.for("effect/annotation/Examples")
/** The key of the default that documentation shows. Decoding does not apply it. */
export const DefaultAnnotationId: unique symbol = Symbol.for("effect/annotation/Default")
/** The key of a fragment of JSON Schema. */
export const JSONSchemaAnnotationId: unique symbol = Symbol.for("effect/annotation/JSONSchema")
/** The key of a value that says which filter or declaration a node is. */
export const SchemaIdAnnotationId: unique symbol = Symbol.for("effect/annotation/SchemaId")
/** The key of the list of a schema's brands. */
export const BrandAnnotationId: unique symbol = Symbol.for("effect/annotation/Brand")
/** The key of a custom error message. */
export const MessageAnnotationId: unique symbol = Symbol.for("effect/annotation/Message")

export const MissingMessageAnnotationId = Symbol.for("effect/annotation/MissingMessage")
export const ArbitraryAnnotationId = Symbol.for("effect/annotation/Arbitrary")
export const PrettyAnnotationId = Symbol.for("effect/annotation/Pretty")
export const EquivalenceAnnotationId = Symbol.for("effect/annotation/Equivalence")
export const ConcurrencyAnnotationId = Symbol.for("effect/annotation/Concurrency")
export const ParseIssueTitleAnnotationId = Symbol.for("effect/annotation/ParseIssueTitle")
export const ParseOptionsAnnotationId = Symbol.for("effect/annotation/ParseOptions")
export const DecodingFallbackAnnotationId = Symbol.for("effect/annotation/DecodingFallback")
export const JSONIdentifierAnnotationId = Symbol.for("effect/annotation/JSONIdentifier")
/** A label that the library made up. It shows in errors, but not in documentation. */
export const AutoTitleAnnotationId = Symbol.for("effect/annotation/AutoTitle")
/** A node that tools should read in place of this one, as a class's struct stands for the class. */
export const SurrogateAnnotationId = Symbol.for("effect/annotation/Surrogate")
/** Marks a filter that looks only at a container's size, so its elements need not be valid. */
export const StableFilterAnnotationId = Symbol.for("effect/annotation/StableFilter")
/** The `schemaId` of the conversion between a string and JSON. */
export const ParseJsonSchemaId = Symbol.for("effect/schema/ParseJson")

/** A copy of `ast` with more annotations. It keeps no identifier but one in `overrides`. */
export const annotations = (ast: AST, overrides: Annotations): AST => {
  const { [IdentifierAnnotationId]: _, ...kept } = ast.annotations
  const merged: Record<PropertyKey, unknown> = { ...kept, ...overrides }
  const surrogate = ast.annotations[SurrogateAnnotationId] as AST | undefined
  if (surrogate) merged[SurrogateAnnotationId] = annotations(surrogate, overrides)
  return Object.assign(Object.create(Object.getPrototypeOf(ast)), ast, { annotations: merged })
}

/** Those of a node's annotations that have one of the `keys`. */
export const selectAnnotations = (from: Annotated, keys: ReadonlyArray<symbol>): Annotations =>
  Object.fromEntries(
    keys.filter((key) => key in from.annotations).map((key) => [key, from.annotations[key]])
  )
