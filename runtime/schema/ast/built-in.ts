// Tangled from content/book/schema/annotations.mdx (4fa93cd1)
import type { Annotated } from "./annotations.ts"

/** What a built-in filter checks. Bounds are inclusive unless marked. */
export type Constraint =
  | { readonly kind: "length" | "items"; readonly min?: number; readonly max?: number }
  | { readonly kind: "pattern"; readonly regex: RegExp }
  | { readonly kind: "startsWith" | "endsWith" | "includes"; readonly text: string }
  | { readonly kind: "trimmed" | "lowercased" | "uppercased" | "capitalized" | "uncapitalized" }
  | { readonly kind: "int" | "finite" | "nonNaN" | "validDate" }
  | { readonly kind: "multipleOf"; readonly divisor: number }
  | Range

/** Bounds on an ordered value. `min` and `max` are values of the kind that `of` names. */
export interface Range {
  readonly kind: "range"
  readonly of: "number" | "bigint" | "Date" | "Duration"
  readonly min?: any
  readonly max?: any
  /** Whether the bound itself is refused. Such a range has only one bound. */
  readonly exclusive?: boolean
}

/** Which type a built-in declaration stands for. The comments give its type parameters. */
export type Declared =
  | { readonly kind: "Date" | "URL" | "Uint8Array" | "Duration" | "FiberId" }
  // [value]
  | { readonly kind: "Option" | "Redacted" | "Data" }
  // [element]
  | { readonly kind: "Chunk" | "NonEmptyChunk" | "List" | "HashSet" | "Set" }
  // [key, value]
  | { readonly kind: "HashMap" | "Map" }
  // [right, left], [error, defect] and [success, failure, defect]
  | { readonly kind: "Either" | "Cause" | "Exit" }
  // [the type side of the fields]
  | { readonly kind: "Class"; readonly identifier: string; readonly make: (fields: any) => unknown }
  | { readonly kind: "instanceOf"; readonly of: abstract new (...args: any) => unknown }

export const BuiltInAnnotationId = Symbol.for("fiberbook/annotation/BuiltIn")

/** What a refinement checks, if it is a built-in filter. */
export const constraintOf = (ast: Annotated): Constraint | undefined =>
  ast.annotations[BuiltInAnnotationId] as Constraint | undefined

/** What a declaration stands for, if it is a built-in one. */
export const declaredOf = (ast: Annotated): Declared | undefined =>
  ast.annotations[BuiltInAnnotationId] as Declared | undefined
