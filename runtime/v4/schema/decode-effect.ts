// Tangled from content/book/v4/schema/waiting.mdx (86f94fb3)
import type { Effect } from "../../core/effect-type.ts"
import { firstFail } from "../../fiber/cause.ts"
import type { Exit } from "../../fiber/exit.ts"
import type { Mode } from "../../schema/outcome.ts"
import { decodingLater, encodingLater } from "../../schema/parse-later.ts"
import { runPromiseExit, runSyncExit } from "../effect/run.ts"
import { type SchemaError, schemaError } from "./error.ts"
import { parseLater } from "./later.ts"
import type { Parse } from "./modes.ts"
import type { ParseOptions } from "./tree.ts"
import type { Constraint, ConstraintDecoder, ConstraintEncoder } from "./types.ts"

type Decoder = ConstraintDecoder<unknown>
type Encoder = ConstraintEncoder<unknown>

const runPromise = async (effect: Effect<unknown, SchemaError>): Promise<unknown> => {
  const exit = await runPromiseExit(effect)
  if (exit._tag === "Success") return exit.value
  const { cause } = exit
  throw (
    firstFail(cause)?.error ?? new Error("Promise adapter can only reject schema errors", { cause })
  )
}

const through =
  (mode: Mode, run?: (effect: Effect<unknown, SchemaError>) => unknown) =>
  (schema: Constraint, options?: ParseOptions): Parse<unknown, any> => {
    const parse = parseLater(schema.ast, mode, options, schemaError)
    return run ? (input, overrides) => run(parse(input, overrides)) : parse
  }

/** Decodes any input in an effect, which may wait and use services. */
export const decodeUnknownEffect: <S extends Constraint>(
  schema: S,
  options?: ParseOptions
) => Parse<unknown, Effect<S["Type"], SchemaError, S["DecodingServices"]>> = through(decodingLater)
/** Decodes an encoded value in an effect. */
export const decodeEffect: <S extends Constraint>(
  schema: S,
  options?: ParseOptions
) => Parse<S["Encoded"], Effect<S["Type"], SchemaError, S["DecodingServices"]>> =
  decodeUnknownEffect
/** Decodes any input to an Exit, without waiting. */
export const decodeUnknownExit: <S extends Decoder>(
  schema: S,
  options?: ParseOptions
) => Parse<unknown, Exit<S["Type"], SchemaError>> = through(decodingLater, runSyncExit)
/** Decodes an encoded value to an Exit, without waiting. */
export const decodeExit: <S extends Decoder>(
  schema: S,
  options?: ParseOptions
) => Parse<S["Encoded"], Exit<S["Type"], SchemaError>> = decodeUnknownExit
/** Decodes any input, or rejects with a `SchemaError`. */
export const decodeUnknownPromise: <S extends Decoder>(
  schema: S,
  options?: ParseOptions
) => Parse<unknown, Promise<S["Type"]>> = through(decodingLater, runPromise)
/** Decodes an encoded value, or rejects with a `SchemaError`. */
export const decodePromise: <S extends Decoder>(
  schema: S,
  options?: ParseOptions
) => Parse<S["Encoded"], Promise<S["Type"]>> = decodeUnknownPromise

/** Encodes any input in an effect, which may wait and use services. */
export const encodeUnknownEffect: <S extends Constraint>(
  schema: S,
  options?: ParseOptions
) => Parse<unknown, Effect<S["Encoded"], SchemaError, S["EncodingServices"]>> =
  through(encodingLater)
/** Encodes a value in an effect. */
export const encodeEffect: <S extends Constraint>(
  schema: S,
  options?: ParseOptions
) => Parse<S["Type"], Effect<S["Encoded"], SchemaError, S["EncodingServices"]>> =
  encodeUnknownEffect
/** Encodes any input to an Exit, without waiting. */
export const encodeUnknownExit: <S extends Encoder>(
  schema: S,
  options?: ParseOptions
) => Parse<unknown, Exit<S["Encoded"], SchemaError>> = through(encodingLater, runSyncExit)
/** Encodes a value to an Exit, without waiting. */
export const encodeExit: <S extends Encoder>(
  schema: S,
  options?: ParseOptions
) => Parse<S["Type"], Exit<S["Encoded"], SchemaError>> = encodeUnknownExit
/** Encodes any input, or rejects with a `SchemaError`. */
export const encodeUnknownPromise: <S extends Encoder>(
  schema: S,
  options?: ParseOptions
) => Parse<unknown, Promise<S["Encoded"]>> = through(encodingLater, runPromise)
/** Encodes a value, or rejects with a `SchemaError`. */
export const encodePromise: <S extends Encoder>(
  schema: S,
  options?: ParseOptions
) => Parse<S["Type"], Promise<S["Encoded"]>> = encodeUnknownPromise
