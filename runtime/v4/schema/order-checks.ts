// Tangled from content/book/v4/schema/bounds.mdx (e5bb8261)
import { remainder } from "../../data/number/decimal.ts"
import type { Range } from "../../schema/ast/built-in.ts"
import { show } from "../../schema/show.ts"
import type { Filter } from "./filter.ts"
import { type Given, rule, usable } from "./rule.ts"

type Bound<T> = (bound: T, annotations?: Given) => Filter<T>

type Between<T> = (
  options: {
    readonly minimum: T
    readonly maximum: T
    readonly exclusiveMinimum?: boolean | undefined
    readonly exclusiveMaximum?: boolean | undefined
  },
  annotations?: Given
) => Filter<T>

const keyword = (side: "min" | "max", exclusive: boolean | undefined): string =>
  exclusive ? `exclusiveM${side.slice(1)}imum` : `${side}imum`

const above = <T>(value: T, bound: T, exclusive: boolean | undefined): boolean =>
  exclusive ? value > bound : value >= bound

const bounded =
  <T>(of: Range["of"], side: "min" | "max", exclusive: boolean): Bound<T> =>
  (bound, annotations) =>
    rule(
      side === "min"
        ? (value) => above(value, bound, exclusive)
        : (value) => above(bound, value, exclusive),
      `a value ${side === "min" ? "greater" : "less"} than ${exclusive ? "" : "or equal to "}${show(usable(bound))}`,
      of === "number" ? { [keyword(side, exclusive)]: bound } : undefined,
      { kind: "range", of, [side]: bound, exclusive },
      annotations
    )

const between =
  <T>(of: Range["of"]): Between<T> =>
  (options, annotations) => {
    const {
      minimum: min,
      maximum: max,
      exclusiveMinimum: overMin,
      exclusiveMaximum: underMax
    } = options
    return rule(
      (value) => above(value, min, overMin) && above(max, value, underMax),
      `a value between ${show(usable(min))}${overMin ? " (excluded)" : ""} and ${show(usable(max))}${underMax ? " (excluded)" : ""}`,
      of === "number"
        ? { [keyword("min", overMin)]: min, [keyword("max", underMax)]: max }
        : undefined,
      overMin || underMax ? undefined : { kind: "range", of, min, max },
      annotations
    )
  }

/** The number is above the bound. */
export const isGreaterThan: Bound<number> = bounded("number", "min", true)
/** The number is not below the bound. */
export const isGreaterThanOrEqualTo: Bound<number> = bounded("number", "min", false)
/** The number is below the bound. */
export const isLessThan: Bound<number> = bounded("number", "max", true)
/** The number is not above the bound. */
export const isLessThanOrEqualTo: Bound<number> = bounded("number", "max", false)
/** The number is within the bounds, which are inclusive unless marked. */
export const isBetween: Between<number> = between("number")

/** The bigint is above the bound. */
export const isGreaterThanBigInt: Bound<bigint> = bounded("bigint", "min", true)
/** The bigint is not below the bound. */
export const isGreaterThanOrEqualToBigInt: Bound<bigint> = bounded("bigint", "min", false)
/** The bigint is below the bound. */
export const isLessThanBigInt: Bound<bigint> = bounded("bigint", "max", true)
/** The bigint is not above the bound. */
export const isLessThanOrEqualToBigInt: Bound<bigint> = bounded("bigint", "max", false)
/** The bigint is within the bounds, which are inclusive unless marked. */
export const isBetweenBigInt: Between<bigint> = between("bigint")

/** The date is after the bound. */
export const isGreaterThanDate: Bound<Date> = bounded("Date", "min", true)
/** The date is not before the bound. */
export const isGreaterThanOrEqualToDate: Bound<Date> = bounded("Date", "min", false)
/** The date is before the bound. */
export const isLessThanDate: Bound<Date> = bounded("Date", "max", true)
/** The date is not after the bound. */
export const isLessThanOrEqualToDate: Bound<Date> = bounded("Date", "max", false)
/** The date is within the bounds, which are inclusive unless marked. */
export const isBetweenDate: Between<Date> = between("Date")

/** The number is neither infinite nor `NaN`. */
export const isFinite = (annotations?: Given): Filter<number> =>
  rule(Number.isFinite, "a finite number", undefined, { kind: "finite" }, annotations)

/** The number is a safe integer. */
export const isInt = (annotations?: Given): Filter<number> =>
  rule(
    Number.isSafeInteger,
    "an integer",
    { type: "integer", minimum: Number.MIN_SAFE_INTEGER, maximum: Number.MAX_SAFE_INTEGER },
    { kind: "int" },
    annotations
  )

/** The number is a multiple of `divisor`, taking both as the decimals they are written as. */
export const isMultipleOf = (divisor: number, annotations?: Given): Filter<number> => {
  if (divisor === 0 || !Number.isFinite(divisor))
    throw new RangeError(`Expected a finite non-zero number, got ${divisor}`)
  const multipleOf = Math.abs(divisor)
  return rule(
    (n) => remainder(n, divisor) === 0,
    `a value that is a multiple of ${multipleOf}`,
    { multipleOf },
    { kind: "multipleOf", divisor },
    annotations
  )
}
