// Tangled from content/book/v4/schema/index.mdx (a9e2f3e6)
import { identity } from "../../core/function.ts"
import type { Option } from "../../data/option/option.ts"
import type { Mode } from "../../schema/outcome.ts"
import { fail, type Result, succeed } from "../data/result.ts"
import { refusing } from "./build.ts"
import { SchemaError, schemaError } from "./error.ts"
import { type Adapter, decoding, encoding, optional, type Parse, parseNow } from "./modes.ts"
import { type ParseOptions, typeTree } from "./tree.ts"
import type { Constraint, ConstraintDecoder, ConstraintEncoder } from "./types.ts"

type Parsing = (schema: Constraint, options?: ParseOptions) => Parse<unknown, any>
type Decoder = ConstraintDecoder<unknown>
type Encoder = ConstraintEncoder<unknown>

const parsing =
  (mode: Mode, adapter: Adapter<unknown>): Parsing =>
  (schema, options) =>
    parseNow(schema.ast, mode, options, adapter)

const throwing: Adapter<unknown> = {
  onValue: identity,
  onIssue: (issue) => {
    throw new SchemaError(issue())
  },
  limit: "Sync adapter can only throw schema errors"
}

const asResult: Adapter<unknown> = {
  onValue: succeed,
  onIssue: (issue) => fail(schemaError(issue())),
  limit: "Result adapter can only return schema issues"
}

/** Decodes any input, or throws a `SchemaError`. */
export const decodeUnknownSync: <S extends Decoder>(
  schema: S,
  options?: ParseOptions
) => Parse<unknown, S["Type"]> = parsing(decoding, throwing)
/** Decodes an encoded value, or throws a `SchemaError`. */
export const decodeSync: <S extends Decoder>(
  schema: S,
  options?: ParseOptions
) => Parse<S["Encoded"], S["Type"]> = decodeUnknownSync
/** Decodes any input to an Option. */
export const decodeUnknownOption: <S extends Decoder>(
  schema: S,
  options?: ParseOptions
) => Parse<unknown, Option<S["Type"]>> = parsing(decoding, optional)
/** Decodes an encoded value to an Option. */
export const decodeOption: <S extends Decoder>(
  schema: S,
  options?: ParseOptions
) => Parse<S["Encoded"], Option<S["Type"]>> = decodeUnknownOption
/** Decodes any input to a Result. */
export const decodeUnknownResult: <S extends Decoder>(
  schema: S,
  options?: ParseOptions
) => Parse<unknown, Result<S["Type"], SchemaError>> = parsing(decoding, asResult)
/** Decodes an encoded value to a Result. */
export const decodeResult: <S extends Decoder>(
  schema: S,
  options?: ParseOptions
) => Parse<S["Encoded"], Result<S["Type"], SchemaError>> = decodeUnknownResult

/** Encodes any input, or throws a `SchemaError`. */
export const encodeUnknownSync: <S extends Encoder>(
  schema: S,
  options?: ParseOptions
) => Parse<unknown, S["Encoded"]> = parsing(encoding, throwing)
/** Encodes a value, or throws a `SchemaError`. */
export const encodeSync: <S extends Encoder>(
  schema: S,
  options?: ParseOptions
) => Parse<S["Type"], S["Encoded"]> = encodeUnknownSync
/** Encodes any input to an Option. */
export const encodeUnknownOption: <S extends Encoder>(
  schema: S,
  options?: ParseOptions
) => Parse<unknown, Option<S["Encoded"]>> = parsing(encoding, optional)
/** Encodes a value to an Option. */
export const encodeOption: <S extends Encoder>(
  schema: S,
  options?: ParseOptions
) => Parse<S["Type"], Option<S["Encoded"]>> = encodeUnknownOption
/** Encodes any input to a Result. */
export const encodeUnknownResult: <S extends Encoder>(
  schema: S,
  options?: ParseOptions
) => Parse<unknown, Result<S["Encoded"], SchemaError>> = parsing(encoding, asResult)
/** Encodes a value to a Result. */
export const encodeResult: <S extends Encoder>(
  schema: S,
  options?: ParseOptions
) => Parse<S["Type"], Result<S["Encoded"], SchemaError>> = encodeUnknownResult

/** A type guard for the schema's decoded values. */
export const is = <S extends Constraint>(schema: S): (<I>(input: I) => input is I & S["Type"]) => {
  const test = parseNow(typeTree(schema.ast), decoding, undefined, {
    onValue: () => true,
    onIssue: () => false,
    limit: "Type guard adapter can only return false for schema issues"
  })
  return <I>(input: I): input is I & S["Type"] => test(input)
}

/** Throws unless `input` is a decoded value of the schema. The error's `cause` is the issue. */
export const asserts: <S extends Constraint, I>(
  schema: S,
  input: I
) => asserts input is I & S["Type"] = (schema, input) =>
  void parseNow(typeTree(schema.ast), decoding, undefined, refusing("Assertion"))(input)
