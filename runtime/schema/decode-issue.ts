// Tangled from content/book/schema/parse-result.mdx (0630409c)
import type { Effect } from "../core/effect-type.ts"
import { identity } from "../core/function.ts"
import type { Either } from "../data/either/either.ts"
import type { AST, ParseOptions } from "./ast/ast.ts"
import { typeAST } from "./ast/sides.ts"
import type { Declaration } from "./ast/wrappers.ts"
import { runnerOf } from "./dispatch.ts"
import type { ParseIssue } from "./issue.ts"
import { type Mode, toEither } from "./outcome.ts"
import { decodingLater, effectful, encodingLater } from "./parse-later.ts"
import { decoding, encoding, type Parse } from "./parse-now.ts"
import type { Schema } from "./schema-type.ts"

/** A decoder that fails with a bare issue. */
export type DecodeUnknown<Out, R> = (
  u: unknown,
  options?: ParseOptions
) => Effect<Out, ParseIssue, R>

/** One direction of the parser that is given to `Schema.declare`. */
export type DeclarationDecodeUnknown<Out, R> = (
  u: unknown,
  options: ParseOptions,
  ast: Declaration
) => Effect<Out, ParseIssue, R>

const either = (
  ast: AST,
  mode: Mode,
  options?: ParseOptions
): Parse<unknown, Either<any, ParseIssue>> => {
  const run = runnerOf(ast, mode, options)
  return (input, overrides) => toEither(run(input, overrides))
}

/** Decodes in an Effect that fails with a bare issue. */
export const decodeUnknown = <A, I, R>(
  schema: Schema<A, I, R>,
  options?: ParseOptions
): Parse<unknown, Effect<A, ParseIssue, R>> =>
  effectful(schema.ast, decodingLater, options, identity)

/** Encodes in an Effect that fails with a bare issue. */
export const encodeUnknown = <A, I, R>(
  schema: Schema<A, I, R>,
  options?: ParseOptions
): Parse<unknown, Effect<I, ParseIssue, R>> =>
  effectful(schema.ast, encodingLater, options, identity)

/** Decodes, giving a bare issue on the left if that fails. */
export const decodeUnknownEither = <A, I>(
  schema: Schema<A, I>,
  options?: ParseOptions
): Parse<unknown, Either<A, ParseIssue>> => either(schema.ast, decoding, options)

/** Encodes, giving a bare issue on the left if that fails. */
export const encodeUnknownEither = <A, I>(
  schema: Schema<A, I>,
  options?: ParseOptions
): Parse<unknown, Either<I, ParseIssue>> => either(schema.ast, encoding, options)

/** Checks a value against the decoded side, giving a bare issue on the left if that fails. */
export const validateEither = <A, I, R>(
  schema: Schema<A, I, R>,
  options?: ParseOptions
): Parse<unknown, Either<A, ParseIssue>> => either(typeAST(schema.ast), decoding, options)
