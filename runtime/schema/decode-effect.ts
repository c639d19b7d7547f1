// Tangled from content/book/schema/decoding-later.mdx (e9be6b46)
import type { Effect } from "../core/effect-type.ts"
import { runPromise } from "../fiber/run.ts"
import type { AST, ParseOptions } from "./ast/ast.ts"
import { typeAST } from "./ast/sides.ts"
import type { Mode } from "./outcome.ts"
import { type ParseError, parseError } from "./parse-error.ts"
import { decodingLater, effectful, encodingLater } from "./parse-later.ts"
import type { Parse } from "./parse-now.ts"
import type { Schema } from "./schema-type.ts"

const failing = (
  ast: AST,
  mode: Mode,
  options?: ParseOptions
): Parse<unknown, Effect<any, ParseError>> => effectful(ast, mode, options, parseError)

const promising = (ast: AST, mode: Mode, options?: ParseOptions): Parse<unknown, Promise<any>> => {
  const parse = failing(ast, mode, options)
  return async (input, overrides) => runPromise(parse(input, overrides))
}

/** Decodes an unknown value, in an Effect that may wait and use services. */
export const decodeUnknown: <A, I, R>(
  schema: Schema<A, I, R>,
  options?: ParseOptions
) => Parse<unknown, Effect<A, ParseError, R>> = (schema, options) =>
  failing(schema.ast, decodingLater, options)

/** Decodes a value of the encoded type, in an Effect that may wait and use services. */
export const decode: <A, I, R>(
  schema: Schema<A, I, R>,
  options?: ParseOptions
) => Parse<I, Effect<A, ParseError, R>> = decodeUnknown

/** Checks and encodes an unknown value, in an Effect that may wait and use services. */
export const encodeUnknown: <A, I, R>(
  schema: Schema<A, I, R>,
  options?: ParseOptions
) => Parse<unknown, Effect<I, ParseError, R>> = (schema, options) =>
  failing(schema.ast, encodingLater, options)

/** Encodes a value of the decoded type, in an Effect that may wait and use services. */
export const encode: <A, I, R>(
  schema: Schema<A, I, R>,
  options?: ParseOptions
) => Parse<A, Effect<I, ParseError, R>> = encodeUnknown

/** Checks a value against the decoded side, in an Effect that may wait and use services. */
export const validate: <A, I, R>(
  schema: Schema<A, I, R>,
  options?: ParseOptions
) => Parse<unknown, Effect<A, ParseError, R>> = (schema, options) =>
  failing(typeAST(schema.ast), decodingLater, options)

/** Decodes an unknown value, in a Promise that rejects if that fails. */
export const decodeUnknownPromise: <A, I>(
  schema: Schema<A, I>,
  options?: ParseOptions
) => Parse<unknown, Promise<A>> = (schema, options) => promising(schema.ast, decodingLater, options)

/** Decodes a value of the encoded type, in a Promise that rejects if that fails. */
export const decodePromise: <A, I>(
  schema: Schema<A, I>,
  options?: ParseOptions
) => Parse<I, Promise<A>> = decodeUnknownPromise

/** Checks and encodes an unknown value, in a Promise that rejects if that fails. */
export const encodeUnknownPromise: <A, I>(
  schema: Schema<A, I>,
  options?: ParseOptions
) => Parse<unknown, Promise<I>> = (schema, options) => promising(schema.ast, encodingLater, options)

/** Encodes a value of the decoded type, in a Promise that rejects if that fails. */
export const encodePromise: <A, I>(
  schema: Schema<A, I>,
  options?: ParseOptions
) => Parse<A, Promise<I>> = encodeUnknownPromise

/** Checks a value against the decoded side, in a Promise that rejects if that fails. */
export const validatePromise: <A, I>(
  schema: Schema<A, I>,
  options?: ParseOptions
) => Parse<unknown, Promise<A>> = (schema, options) =>
  promising(typeAST(schema.ast), decodingLater, options)
