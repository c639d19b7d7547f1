// Tangled from content/book/schema/sides.mdx (73f2975a)
import { encodedAST, encodedBoundAST, typeAST } from "./ast/sides.ts"
import { make } from "./make.ts"
import type { Schema, SchemaClass } from "./schema-type.ts"

/** The schema of the decoded values alone. It converts nothing and needs no services. */
export const typeSchema = <A, I, R>(schema: Schema<A, I, R>): SchemaClass<A> =>
  make(typeAST(schema.ast))

/** The schema of the encoded values alone, without any filter. */
export const encodedSchema = <A, I, R>(schema: Schema<A, I, R>): SchemaClass<I> =>
  make(encodedAST(schema.ast))

/** The schema of the encoded values alone, with the filters that apply before any conversion. */
export const encodedBoundSchema = <A, I, R>(schema: Schema<A, I, R>): SchemaClass<I> =>
  make(encodedBoundAST(schema.ast))
