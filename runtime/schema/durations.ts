// Tangled from content/book/schema/time.mdx (ee1c89bf)
import { unsafeToNanos } from "../data/duration/convert.ts"
import { decode, infinity, isFinite, millis, nanos } from "../data/duration/duration.ts"
import {
  type Duration as Span,
  type DurationInput,
  type DurationValue,
  isDuration,
  toMillis
} from "../data/duration/input.ts"
import { BigInt as BigIntFromString, nonNegativeBigInt } from "./bigints.ts"
import type { declare } from "./declare.ts"
import { filter } from "./filter.ts"
import { Literal } from "./literals.ts"
import { builtIn, guarded } from "./native.ts"
import { nonNegative } from "./number-filters.ts"
import { NonNegativeInt } from "./numbers.ts"
import { type Clamp, clamping } from "./numeric.ts"
import { BigIntFromSelf, Number$ } from "./primitives.ts"
import {
  bounded,
  type Comparison,
  idOf,
  inWords,
  type Notes,
  type Rule,
  type Scale,
  schemaId,
  within
} from "./rule.ts"
import type { Schema } from "./schema-type.ts"
import { Struct } from "./struct.ts"
import { transform } from "./transform.ts"
import { element, Tuple } from "./tuple.ts"
import { Union } from "./union.ts"

const durations: Scale<Span> = {
  of: "Duration",
  suffix: "Duration",
  measure: (span) => (isFinite(span) ? unsafeToNanos(span) : Infinity),
  inTitle: String,
  describe: (comparison, bound) => `a Duration ${inWords(comparison)} ${bound}`,
  describeBetween: (min, max) => `a Duration between ${min} and ${max}`
}

const boundedAt = (comparison: Comparison, bound: DurationInput, given: object | undefined): any =>
  bounded(durations, comparison, decode(bound), {
    title: `${comparison}Duration(${bound})`,
    [schemaId(idOf(`${comparison}Duration`))]: comparison.startsWith("less")
      ? { max: bound }
      : { min: bound },
    ...given
  })

/** Requires a duration above `min`. */
export const greaterThanDuration = <S extends Schema.Any>(
  min: DurationInput,
  annotations?: Notes<S>
): Rule<S, Span> => boundedAt("greaterThan", min, annotations)

/** Requires a duration at or above `min`. */
export const greaterThanOrEqualToDuration = <S extends Schema.Any>(
  min: DurationInput,
  annotations?: Notes<S>
): Rule<S, Span> => boundedAt("greaterThanOrEqualTo", min, annotations)

/** Requires a duration below `max`. */
export const lessThanDuration = <S extends Schema.Any>(
  max: DurationInput,
  annotations?: Notes<S>
): Rule<S, Span> => boundedAt("lessThan", max, annotations)

/** Requires a duration at or below `max`. */
export const lessThanOrEqualToDuration = <S extends Schema.Any>(
  max: DurationInput,
  annotations?: Notes<S>
): Rule<S, Span> => boundedAt("lessThanOrEqualTo", max, annotations)

/** Requires a duration from `min` to `max`, both included. */
export const betweenDuration = <S extends Schema.Any>(
  min: DurationInput,
  max: DurationInput,
  annotations?: Notes<S>
): Rule<S, Span> =>
  within(durations, decode(min), decode(max), {
    title: `betweenDuration(${min}, ${max})`,
    [schemaId("BetweenDuration")]: { minimum: min, maximum: max },
    ...annotations
  })

/** Decodes a value outside the range to its nearest end. Encoding refuses such a value. */
export const clampDuration = (min: DurationInput, max: DurationInput): Clamp<Span> =>
  clamping(durations, decode(min), decode(max), betweenDuration(min, max))

const anyDuration: declare<Span> = guarded(isDuration, {
  ...builtIn("Duration"),
  identifier: "DurationFromSelf"
})

/** A Duration. */
export class DurationFromSelf extends anyDuration {}

/** A Duration, encoded as a number of milliseconds. */
export class DurationFromMillis extends transform(
  Number$.pipe(nonNegative({ description: "a non-negative number to be decoded into a Duration" })),
  DurationFromSelf,
  { decode: (n) => millis(n), encode: (span) => toMillis(span) }
).annotations({ identifier: "DurationFromMillis" }) {}

/** A finite Duration, encoded as a bigint of nanoseconds. */
export class DurationFromNanos extends transform(
  BigIntFromSelf.pipe(nonNegativeBigInt({ description: "a bigint to be decoded into a Duration" })),
  DurationFromSelf.pipe(filter((span) => isFinite(span), { description: "a finite duration" })),
  { decode: (n) => nanos(n), encode: (span) => unsafeToNanos(span) }
).annotations({ identifier: "DurationFromNanos" }) {}

/** The tagged form of a Duration. */
export type DurationEncoded =
  | { readonly _tag: "Millis"; readonly millis: number }
  | { readonly _tag: "Nanos"; readonly nanos: string }
  | { readonly _tag: "Infinity" }

const tagged: Schema<DurationValue, DurationEncoded> = Union(
  Struct({ _tag: Literal("Millis"), millis: NonNegativeInt }),
  Struct({ _tag: Literal("Nanos"), nanos: BigIntFromString }),
  Struct({ _tag: Literal("Infinity") })
).annotations({
  identifier: "DurationValue",
  description: "an JSON-compatible tagged union to be decoded into a Duration"
})

const pair: Schema<readonly [seconds: number, nanos: number]> = Union(
  Tuple(
    element(NonNegativeInt).annotations({ title: "seconds" }),
    element(NonNegativeInt).annotations({ title: "nanos" })
  ).annotations({ identifier: "FiniteHRTime" }),
  Tuple(Literal(-1), Literal(0)).annotations({ identifier: "InfiniteHRTime" })
).annotations({
  identifier: "HRTime",
  description: "a tuple of seconds and nanos to be decoded into a Duration"
})

const read = (input: typeof tagged.Type | typeof pair.Type): Span => {
  if (!("_tag" in input)) return input[0] === -1 ? infinity : decode(input)
  if (input._tag === "Infinity") return infinity
  return input._tag === "Millis" ? millis(input.millis) : nanos(input.nanos)
}

/** A Duration, encoded in a tagged form that JSON can hold. */
export class Duration extends transform(Union(tagged, pair), DurationFromSelf, {
  decode: read,
  encode: (span) => span.value
}).annotations({ identifier: "Duration" }) {}
