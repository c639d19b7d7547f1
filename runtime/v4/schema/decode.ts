// Tangled from content/book/v4/schema/index.mdx (6e1582a6)
import { identity } from "../../core/function.ts"
import { none, type Option, some } from "../../data/option/option.ts"
import type { Mode } from "../../schema/outcome.ts"
import { fail, type Result, succeed } from "../data/result.ts"
import { refuse } from "./build.ts"
import { SchemaError, schemaError } from "./error.ts"
import { decoding, encoding, type Parse, parseNow } from "./modes.ts"
import { type ParseOptions, typeTree } from "./tree.ts"
import type { Constraint, ConstraintDecoder, ConstraintEncoder } from "./types.ts"

type Parsing = (schema: Constraint, options?: ParseOptions) => Parse<unknown, any>
type Decoder = ConstraintDecoder<unknown>
type Encoder = ConstraintEncoder<unknown>

const throwing =
  (mode: Mode): Parsing =>
  (schema, options) =>
    parseNow(schema.ast, mode, options, identity, (issue) => {
      throw new SchemaError(issue())
    })

const asOption =
  (mode: Mode): Parsing =>
  (schema, options) =>
    parseNow(schema.ast, mode, options, some, none)

const asResult =
  (mode: Mode): Parsing =>
  (schema, options) =>
    parseNow<unknown>(schema.ast, mode, options, succeed, (issue) => fail(schemaError(issue())))

/** Decodes any input, or throws a `SchemaError`. */
export const decodeUnknownSync: <S extends Decoder>(
  schema: S,
  options?: ParseOptions
) => Parse<unknown, S["Type"]> = throwing(decoding)
/** Decodes an encoded value, or throws a `SchemaError`. */
export const decodeSync: <S extends Decoder>(
  schema: S,
  options?: ParseOptions
) => Parse<S["Encoded"], S["Type"]> = decodeUnknownSync
/** Decodes any input to an Option. */
export const decodeUnknownOption: <S extends Decoder>(
  schema: S,
  options?: ParseOptions
) => Parse<unknown, Option<S["Type"]>> = asOption(decoding)
/** Decodes an encoded value to an Option. */
export const decodeOption: <S extends Decoder>(
  schema: S,
  options?: ParseOptions
) => Parse<S["Encoded"], Option<S["Type"]>> = decodeUnknownOption
/** Decodes any input to a Result. */
export const decodeUnknownResult: <S extends Decoder>(
  schema: S,
  options?: ParseOptions
) => Parse<unknown, Result<S["Type"], SchemaError>> = asResult(decoding)
/** Decodes an encoded value to a Result. */
export const decodeResult: <S extends Decoder>(
  schema: S,
  options?: ParseOptions
) => Parse<S["Encoded"], Result<S["Type"], SchemaError>> = decodeUnknownResult

/** Encodes any input, or throws a `SchemaError`. */
export const encodeUnknownSync: <S extends Encoder>(
  schema: S,
  options?: ParseOptions
) => Parse<unknown, S["Encoded"]> = throwing(encoding)
/** Encodes a value, or throws a `SchemaError`. */
export const encodeSync: <S extends Encoder>(
  schema: S,
  options?: ParseOptions
) => Parse<S["Type"], S["Encoded"]> = encodeUnknownSync
/** Encodes any input to an Option. */
export const encodeUnknownOption: <S extends Encoder>(
  schema: S,
  options?: ParseOptions
) => Parse<unknown, Option<S["Encoded"]>> = asOption(encoding)
/** Encodes a value to an Option. */
export const encodeOption: <S extends Encoder>(
  schema: S,
  options?: ParseOptions
) => Parse<S["Type"], Option<S["Encoded"]>> = encodeUnknownOption
/** Encodes any input to a Result. */
export const encodeUnknownResult: <S extends Encoder>(
  schema: S,
  options?: ParseOptions
) => Parse<unknown, Result<S["Encoded"], SchemaError>> = asResult(encoding)
/** Encodes a value to a Result. */
export const encodeResult: <S extends Encoder>(
  schema: S,
  options?: ParseOptions
) => Parse<S["Type"], Result<S["Encoded"], SchemaError>> = encodeUnknownResult

/** A type guard for the schema's decoded values. */
export const is = <S extends Constraint>(schema: S): (<I>(input: I) => input is I & S["Type"]) => {
  const test = parseNow(
    typeTree(schema.ast),
    decoding,
    undefined,
    () => true,
    () => false
  )
  return <I>(input: I): input is I & S["Type"] => test(input)
}

/** Throws unless `input` is a decoded value of the schema. The error's `cause` is the issue. */
export const asserts: <S extends Constraint, I>(
  schema: S,
  input: I
) => asserts input is I & S["Type"] = (schema, input) =>
  void parseNow(typeTree(schema.ast), decoding, undefined, identity, refuse)(input)
