// Tangled from content/book/schema/ast.mdx (ab147a71)
import type { Effect } from "../../core/effect-type.ts"
import type { Concurrency } from "../../core/types.ts"
import type { Equivalence } from "../../data/equivalence.ts"
import type { ParseIssue } from "../issue.ts"
import type { AST } from "./ast.ts"

/** A schema's name. */
export type IdentifierAnnotation = string
/** A short label. */
export type TitleAnnotation = string
/** A phrase that says what a schema accepts. */
export type DescriptionAnnotation = string
/** Longer documentation. */
export type DocumentationAnnotation = string
/** Sample values. */
export type ExamplesAnnotation<A> = readonly [A, ...Array<A>]
/** The default that documentation shows. */
export type DefaultAnnotation<A> = A
/** A fragment of JSON Schema. */
export type JSONSchemaAnnotation = object
/** Says which filter or declaration a node is. */
export type SchemaIdAnnotation = string | symbol
/** A schema's brands. */
export type BrandAnnotation = readonly [string | symbol, ...Array<string | symbol>]
/** Says which generic type a declaration stands for. */
export type TypeConstructorAnnotation = { readonly _tag: string; [key: PropertyKey]: unknown }
/** How many of a container's effects may run at once. */
export type ConcurrencyAnnotation = Concurrency | undefined
/** What the `batching` annotation takes. */
export type BatchingAnnotation = boolean | "inherit" | undefined
/** Heads an issue in a message. `undefined` keeps the usual heading. */
export type ParseIssueTitleAnnotation = (issue: ParseIssue) => string | undefined
/** Supplies a value when decoding fails. */
export type DecodingFallbackAnnotation<A> = (issue: ParseIssue) => Effect<A, ParseIssue>
/** Makes a schema's equivalence from those of its type parameters. */
export type EquivalenceAnnotation<A, TypeParameters extends ReadonlyArray<any> = readonly []> = (
  ...equivalences: { readonly [K in keyof TypeParameters]: Equivalence<TypeParameters[K]> }
) => Equivalence<A>
/** The node that tools read in place of the annotated one. */
export type SurrogateAnnotation = AST
