// Tangled from content/book/schema/decoding.mdx (e9ecb5d9)
import type { Either } from "../data/either/either.ts"
import type { Option } from "../data/option/option.ts"
import type { ParseOptions } from "./ast/ast.ts"
import { typeAST } from "./ast/sides.ts"
import { runnerOf } from "./dispatch.ts"
import { Halt } from "./outcome.ts"
import type { ParseError } from "./parse-error.ts"
import { decoding, either, encoding, optional, type Parse, throwing } from "./parse-now.ts"
import type { Schema } from "./schema-type.ts"

/** Decodes an unknown value, or throws a `ParseError`. */
export const decodeUnknownSync: <A, I>(
  schema: Schema<A, I>,
  options?: ParseOptions
) => Parse<unknown, A> = (schema, options) => throwing(schema.ast, decoding, options)

/** Decodes a value of the encoded type, or throws a `ParseError`. */
export const decodeSync: <A, I>(schema: Schema<A, I>, options?: ParseOptions) => Parse<I, A> =
  decodeUnknownSync

/** Checks and encodes an unknown value, or throws a `ParseError`. */
export const encodeUnknownSync: <A, I>(
  schema: Schema<A, I>,
  options?: ParseOptions
) => Parse<unknown, I> = (schema, options) => throwing(schema.ast, encoding, options)

/** Encodes a value of the decoded type, or throws a `ParseError`. */
export const encodeSync: <A, I>(schema: Schema<A, I>, options?: ParseOptions) => Parse<A, I> =
  encodeUnknownSync

/** Checks a value against the decoded side, or throws a `ParseError`. */
export const validateSync: <A, I, R>(
  schema: Schema<A, I, R>,
  options?: ParseOptions
) => Parse<unknown, A> = (schema, options) => throwing(typeAST(schema.ast), decoding, options)

/** Decodes an unknown value, giving `None` if that fails. */
export const decodeUnknownOption: <A, I>(
  schema: Schema<A, I>,
  options?: ParseOptions
) => Parse<unknown, Option<A>> = (schema, options) => optional(schema.ast, decoding, options)

/** Decodes a value of the encoded type, giving `None` if that fails. */
export const decodeOption: <A, I>(
  schema: Schema<A, I>,
  options?: ParseOptions
) => Parse<I, Option<A>> = decodeUnknownOption

/** Checks and encodes an unknown value, giving `None` if that fails. */
export const encodeUnknownOption: <A, I>(
  schema: Schema<A, I>,
  options?: ParseOptions
) => Parse<unknown, Option<I>> = (schema, options) => optional(schema.ast, encoding, options)

/** Encodes a value of the decoded type, giving `None` if that fails. */
export const encodeOption: <A, I>(
  schema: Schema<A, I>,
  options?: ParseOptions
) => Parse<A, Option<I>> = encodeUnknownOption

/** Checks a value against the decoded side, giving `None` if that fails. */
export const validateOption: <A, I, R>(
  schema: Schema<A, I, R>,
  options?: ParseOptions
) => Parse<unknown, Option<A>> = (schema, options) =>
  optional(typeAST(schema.ast), decoding, options)

/** Decodes an unknown value, giving a `ParseError` on the left if that fails. */
export const decodeUnknownEither: <A, I>(
  schema: Schema<A, I>,
  options?: ParseOptions
) => Parse<unknown, Either<A, ParseError>> = (schema, options) =>
  either(schema.ast, decoding, options)

/** Decodes a value of the encoded type, giving a `ParseError` on the left if that fails. */
export const decodeEither: <A, I>(
  schema: Schema<A, I>,
  options?: ParseOptions
) => Parse<I, Either<A, ParseError>> = decodeUnknownEither

/** Checks and encodes an unknown value, giving a `ParseError` on the left if that fails. */
export const encodeUnknownEither: <A, I>(
  schema: Schema<A, I>,
  options?: ParseOptions
) => Parse<unknown, Either<I, ParseError>> = (schema, options) =>
  either(schema.ast, encoding, options)

/** Encodes a value of the decoded type, giving a `ParseError` on the left if that fails. */
export const encodeEither: <A, I>(
  schema: Schema<A, I>,
  options?: ParseOptions
) => Parse<A, Either<I, ParseError>> = encodeUnknownEither

/** Checks a value against the decoded side, giving a `ParseError` on the left if that fails. */
export const validateEither: <A, I, R>(
  schema: Schema<A, I, R>,
  options?: ParseOptions
) => Parse<unknown, Either<A, ParseError>> = (schema, options) =>
  either(typeAST(schema.ast), decoding, options)

/** Whether a value is of the schema's decoded type. */
export const is = <A, I, R>(
  schema: Schema<A, I, R>,
  options?: ParseOptions
): ((input: unknown, overrideOptions?: ParseOptions | number) => input is A) => {
  const run = runnerOf(typeAST(schema.ast), decoding, { exact: true, ...options })
  return (input, overrides): input is A => !(run(input, overrides) instanceof Halt)
}

/** Throws a `ParseError` unless a value is of the schema's decoded type. */
export const asserts = <A, I, R>(
  schema: Schema<A, I, R>,
  options?: ParseOptions
): ((input: unknown, overrideOptions?: ParseOptions) => asserts input is A) => {
  const check = validateSync(schema, { exact: true, ...options })
  return (input, overrides) => void check(input, overrides)
}
