// Tangled from content/book/v4/schema/conversions.mdx (d321851c)
import { left, right } from "../../data/either/either.ts"
import { type Alphabet, base64, base64Url, hex } from "../../schema/alphabets.ts"
import { amountOf, isBounded, nanosIn, toMillis } from "../data/duration-input.ts"
import { fromAmount, fromInputUnsafe, millis, nanos } from "../data/duration.ts"
import { build } from "./build.ts"
import * as Declared from "./declare.ts"
import type { decodeTo } from "./decode-to.ts"
import { type Getter, getter } from "./getter.ts"
import { InvalidValue } from "./issue.ts"
import { linkTree } from "./link.ts"
import * as Plain from "./primitives.ts"
import { isPattern } from "./text-checks.ts"
import type { Constraint } from "./types.ts"

type Step = Getter<any, any> | ((value: any) => unknown)

/** A getter that fails if `f` throws or returns `undefined`. */
const trying = (expected: string, f: (value: any) => unknown): Getter<any, any> =>
  getter("TransformEffect", (value, options) => {
    let result: unknown
    try {
      result = f(value)
    } catch {}
    return result === undefined
      ? left(new InvalidValue({ expected }, value, options))
      : right(result)
  })

const numeral = (n: number): string => (Object.is(n, -0) ? "-0" : String(n))

const converting = (
  from: Constraint,
  to: Constraint,
  ...steps: [decode: Step, encode: Step]
): any => {
  const [decode, encode] = steps.map((step) =>
    typeof step === "function" ? getter("Transform", (value) => step(value)) : step
  )
  return build(linkTree(from.ast, to.ast, { decode, encode }), { from, to })
}

/** The type of `NumberFromString`. */
export interface NumberFromString extends decodeTo<Plain.Number, Plain.String> {}
/** Reads a number as JavaScript's `Number` does, so text that is none gives `NaN`. */
export const NumberFromString: NumberFromString = converting(
  Plain.String,
  Plain.Number,
  Number,
  numeral
)

/** The type of `FiniteFromString`. */
export interface FiniteFromString extends decodeTo<Plain.Finite, Plain.String> {}
/** Reads a finite number. */
export const FiniteFromString: FiniteFromString = converting(
  Plain.String,
  Plain.Finite,
  Number,
  numeral
)

/** The type of `BigIntFromString`. */
export interface BigIntFromString extends decodeTo<Plain.BigInt, Plain.String> {}
/** Reads a bigint from decimal digits. */
export const BigIntFromString: BigIntFromString = converting(
  Plain.String.check(isPattern(/^-?\d+$/u, { expected: "a string representing a bigint" })),
  Plain.BigInt,
  BigInt,
  String
)

/** The type of `Trim`. */
export interface Trim extends decodeTo<Plain.Trimmed, Plain.String> {}
/** Removes white space from both ends when decoding. */
export const Trim: Trim = converting(Plain.String, Plain.Trimmed, (text) => text.trim(), String)

/** The type of `URLFromString`. */
export interface URLFromString extends decodeTo<Declared.URL, Plain.String> {}
/** Reads an absolute URL. */
export const URLFromString: URLFromString = converting(
  Plain.String,
  Declared.URL,
  trying("a valid URL string", (text) => new URL(text)),
  String
)

/** The type of `DateFromString`. */
export interface DateFromString extends decodeTo<Declared.Date, Plain.String> {}
/** Reads a valid date, and writes it in ISO 8601. */
export const DateFromString: DateFromString = converting(
  Plain.String,
  Declared.Date,
  (text) => new Date(text),
  (date) => date.toISOString()
)

/** The type of `DateFromMillis`. */
export interface DateFromMillis extends decodeTo<Declared.Date, Plain.Int> {}
/** Reads a date from milliseconds since 1970. */
export const DateFromMillis: DateFromMillis = converting(
  Plain.Int,
  Declared.Date,
  (time) => new Date(time),
  Number
)

/** The type of `DurationFromString`. */
export interface DurationFromString extends decodeTo<Declared.Duration, Plain.String> {}
/** Reads a duration such as `"2 seconds"`. */
export const DurationFromString: DurationFromString = converting(
  Plain.String,
  Declared.Duration,
  trying("a valid Duration string", fromInputUnsafe),
  (span) => String(fromAmount(amountOf(span)))
)

/** The type of `DurationFromMillis`. */
export interface DurationFromMillis extends decodeTo<Declared.Duration, Plain.Number> {}
/** Reads a duration from milliseconds. */
export const DurationFromMillis: DurationFromMillis = converting(
  Plain.Number,
  Declared.Duration,
  millis,
  toMillis
)

/** The type of `DurationFromNanos`. */
export interface DurationFromNanos extends decodeTo<Declared.Duration, Plain.BigInt> {}
/** Reads a duration from nanoseconds. An infinite one cannot be encoded. */
export const DurationFromNanos: DurationFromNanos = converting(
  Plain.BigInt,
  Declared.Duration,
  nanos,
  trying("a Duration representable as a bigint", (span) =>
    isBounded(amountOf(span)) ? nanosIn(amountOf(span)) : undefined
  )
)

const textIn = ({ read, write }: Alphabet, name: string): any =>
  converting(
    Plain.String,
    Plain.String,
    trying(`a valid ${name} string`, (text) => new TextDecoder().decode(read(text))),
    (text) => write(new TextEncoder().encode(text))
  )

/** The type of `StringFromBase64`. */
export interface StringFromBase64 extends decodeTo<Plain.String, Plain.String> {}
/** Reads UTF-8 text from Base64. */
export const StringFromBase64: StringFromBase64 = textIn(base64, "Base64")

/** The type of `StringFromBase64Url`. */
export interface StringFromBase64Url extends decodeTo<Plain.String, Plain.String> {}
/** Reads UTF-8 text from the URL-safe form of Base64. */
export const StringFromBase64Url: StringFromBase64Url = textIn(base64Url, "Base64Url")

/** The type of `StringFromHex`. */
export interface StringFromHex extends decodeTo<Plain.String, Plain.String> {}
/** Reads UTF-8 text from hexadecimal digits. */
export const StringFromHex: StringFromHex = textIn(hex, "hexadecimal")

/** The type of `StringFromUriComponent`. */
export interface StringFromUriComponent extends decodeTo<Plain.String, Plain.String> {}
/** Reads percent-encoded text. */
export const StringFromUriComponent: StringFromUriComponent = converting(
  Plain.String,
  Plain.String,
  trying("a valid URI component", decodeURIComponent),
  trying("a well-formed Unicode string", encodeURIComponent)
)

/** A schema that reads `S` from JSON text. */
export interface fromJsonString<S extends Constraint> extends decodeTo<S, Plain.String> {}

/** Parses JSON text, and decodes the result with `schema`. The options go to `JSON`. */
export const fromJsonString = <S extends Constraint>(
  schema: S,
  options?: {
    readonly reviver?: Parameters<typeof JSON.parse>[1] | undefined
    readonly replacer?:
      | ((this: any, key: string, value: any) => any)
      | Array<string | number>
      | null
      | undefined
    readonly space?: string | number | undefined
  }
): fromJsonString<S> =>
  converting(
    Plain.String.annotate({ contentMediaType: "application/json", "~content": schema.ast }),
    schema,
    trying("a valid JSON string", (text) => JSON.parse(text, options?.reviver)),
    trying("a JSON-serializable value", (value) =>
      JSON.stringify(value, options?.replacer as null, options?.space)
    )
  )

/**
 * The beta's spelling of `fromJsonString(Unknown)`.
 * @deprecated Use `fromJsonString(Unknown)`.
 */
export const UnknownFromJsonString: fromJsonString<Plain.Unknown> = fromJsonString(Plain.Unknown)
