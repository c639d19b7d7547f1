// Tangled from content/book/schema/numbers.mdx (4828e929)
import { remainder } from "../data/number/decimal.ts"
import { type Clamp, clamping, numeric } from "./numeric.ts"
import { bounded, type Notes, type Rule, rule, within } from "./rule.ts"
import type { Schema } from "./schema-type.ts"

const numbers = numeric("number", "")

/** Requires a number above `min`. */
export const greaterThan = <S extends Schema.Any>(
  min: number,
  annotations?: Notes<S>
): Rule<S, number> => bounded(numbers, "greaterThan", min, annotations)

/** Requires a number at or above `min`. */
export const greaterThanOrEqualTo = <S extends Schema.Any>(
  min: number,
  annotations?: Notes<S>
): Rule<S, number> => bounded(numbers, "greaterThanOrEqualTo", min, annotations)

/** Requires a number below `max`. */
export const lessThan = <S extends Schema.Any>(
  max: number,
  annotations?: Notes<S>
): Rule<S, number> => bounded(numbers, "lessThan", max, annotations)

/** Requires a number at or below `max`. */
export const lessThanOrEqualTo = <S extends Schema.Any>(
  max: number,
  annotations?: Notes<S>
): Rule<S, number> => bounded(numbers, "lessThanOrEqualTo", max, annotations)

/** Requires a number from `min` to `max`, both included. */
export const between = <S extends Schema.Any>(
  min: number,
  max: number,
  annotations?: Notes<S>
): Rule<S, number> => within(numbers, min, max, annotations)

/** Requires a number above zero. */
export const positive = <S extends Schema.Any>(annotations?: Notes<S>): Rule<S, number> =>
  greaterThan<S>(0, { title: "positive", ...annotations })

/** Requires a number of zero or more. */
export const nonNegative = <S extends Schema.Any>(annotations?: Notes<S>): Rule<S, number> =>
  greaterThanOrEqualTo<S>(0, { title: "nonNegative", ...annotations })

/** Requires a number below zero. */
export const negative = <S extends Schema.Any>(annotations?: Notes<S>): Rule<S, number> =>
  lessThan<S>(0, { title: "negative", ...annotations })

/** Requires a number of zero or less. */
export const nonPositive = <S extends Schema.Any>(annotations?: Notes<S>): Rule<S, number> =>
  lessThanOrEqualTo<S>(0, { title: "nonPositive", ...annotations })

/** Decodes a value outside the range to its nearest end. Encoding refuses such a value. */
export const clamp = (min: number, max: number): Clamp<number> =>
  clamping(numbers, min, max, between(min, max))

/** Requires a whole number small enough to be exact. */
export const int = <S extends Schema.Any>(annotations?: Notes<S>): Rule<S, number> =>
  rule(
    "Int",
    { kind: "int" },
    Number.isSafeInteger,
    { title: "int", description: "an integer", jsonSchema: { type: "integer" } },
    annotations
  )

/** Refuses `NaN` and the infinities. */
export const finite = <S extends Schema.Any>(annotations?: Notes<S>): Rule<S, number> =>
  rule(
    "Finite",
    { kind: "finite" },
    Number.isFinite,
    { title: "finite", description: "a finite number", jsonSchema: {} },
    annotations
  )

/** Refuses `NaN`. */
export const nonNaN = <S extends Schema.Any>(annotations?: Notes<S>): Rule<S, number> =>
  rule(
    "NonNaN",
    { kind: "nonNaN" },
    (n) => !Number.isNaN(n),
    { title: "nonNaN", description: "a number excluding NaN" },
    annotations
  )

/** Requires a whole multiple of `step`, whose sign does not matter. */
export const multipleOf = <S extends Schema.Any>(
  step: number,
  annotations?: Notes<S>
): Rule<S, number> => {
  const divisor = Math.abs(step)
  const own = {
    title: `multipleOf(${divisor})`,
    description: `a number divisible by ${divisor}`,
    jsonSchema: { multipleOf: divisor }
  }
  return rule(
    "MultipleOf",
    { kind: "multipleOf", divisor },
    (n) => remainder(n, divisor) === 0,
    own,
    annotations
  )
}
