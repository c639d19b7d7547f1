// Tangled from content/book/schema/bigints.mdx (cfb4abd4)
import { cannot, convert, described } from "./connect.ts"
import type { filter } from "./filter.ts"
import { type Clamp, clamping, numeric } from "./numeric.ts"
import { BigIntFromSelf, Number$, String$ } from "./primitives.ts"
import { bounded, type Notes, type Rule, within } from "./rule.ts"
import type { Schema, SchemaClass } from "./schema-type.ts"
import { show } from "./show.ts"
import type { transformOrFail } from "./transform-effect.ts"

const bigints = numeric("bigint", "BigInt")

/** Requires a bigint above `min`. */
export const greaterThanBigInt = <S extends Schema.Any>(
  min: bigint,
  annotations?: Notes<S>
): Rule<S, bigint> => bounded(bigints, "greaterThan", min, annotations)

/** Requires a bigint at or above `min`. */
export const greaterThanOrEqualToBigInt = <S extends Schema.Any>(
  min: bigint,
  annotations?: Notes<S>
): Rule<S, bigint> => bounded(bigints, "greaterThanOrEqualTo", min, annotations)

/** Requires a bigint below `max`. */
export const lessThanBigInt = <S extends Schema.Any>(
  max: bigint,
  annotations?: Notes<S>
): Rule<S, bigint> => bounded(bigints, "lessThan", max, annotations)

/** Requires a bigint at or below `max`. */
export const lessThanOrEqualToBigInt = <S extends Schema.Any>(
  max: bigint,
  annotations?: Notes<S>
): Rule<S, bigint> => bounded(bigints, "lessThanOrEqualTo", max, annotations)

/** Requires a bigint from `min` to `max`, both included. */
export const betweenBigInt = <S extends Schema.Any>(
  min: bigint,
  max: bigint,
  annotations?: Notes<S>
): Rule<S, bigint> => within(bigints, min, max, annotations)

/** Requires a bigint above zero. */
export const positiveBigInt = <S extends Schema.Any>(annotations?: Notes<S>): Rule<S, bigint> =>
  greaterThanBigInt<S>(0n, { title: "positiveBigInt", ...annotations })

/** Requires a bigint of zero or more. */
export const nonNegativeBigInt = <S extends Schema.Any>(annotations?: Notes<S>): Rule<S, bigint> =>
  greaterThanOrEqualToBigInt<S>(0n, { title: "nonNegativeBigInt", ...annotations })

/** Requires a bigint below zero. */
export const negativeBigInt = <S extends Schema.Any>(annotations?: Notes<S>): Rule<S, bigint> =>
  lessThanBigInt<S>(0n, { title: "negativeBigInt", ...annotations })

/** Requires a bigint of zero or less. */
export const nonPositiveBigInt = <S extends Schema.Any>(annotations?: Notes<S>): Rule<S, bigint> =>
  lessThanOrEqualToBigInt<S>(0n, { title: "nonPositiveBigInt", ...annotations })

/** Decodes a value outside the range to its nearest end. Encoding refuses such a value. */
export const clampBigInt = (min: bigint, max: bigint): Clamp<bigint> =>
  clamping(bigints, min, max, betweenBigInt(min, max))

/** A bigint above zero. */
export const PositiveBigIntFromSelf: filter<Schema<bigint>> = BigIntFromSelf.pipe(
  positiveBigInt({ identifier: "PositiveBigintFromSelf" })
)

/** A bigint of zero or more. */
export const NonNegativeBigIntFromSelf: filter<Schema<bigint>> = BigIntFromSelf.pipe(
  nonNegativeBigInt({ identifier: "NonNegativeBigintFromSelf" })
)

/** A bigint below zero. */
export const NegativeBigIntFromSelf: filter<Schema<bigint>> = BigIntFromSelf.pipe(
  negativeBigInt({ identifier: "NegativeBigintFromSelf" })
)

/** A bigint of zero or less. */
export const NonPositiveBigIntFromSelf: filter<Schema<bigint>> = BigIntFromSelf.pipe(
  nonPositiveBigInt({ identifier: "NonPositiveBigintFromSelf" })
)

const notABigInt = (input: unknown): string => `Unable to decode ${show(input)} into a bigint`

const fromString: transformOrFail<SchemaClass<string>, typeof BigIntFromSelf> = convert(
  described(String$, "a string to be decoded into a bigint"),
  BigIntFromSelf,
  (text: string, _, ast) => {
    try {
      return text.trim() === "" ? cannot(ast, text, notABigInt) : BigInt(text)
    } catch {
      return cannot(ast, text, notABigInt)
    }
  },
  (n) => String(n)
)

/** A bigint, encoded as a string. */
class BigInt$ extends fromString.annotations({ identifier: "BigInt" }) {}
export { BigInt$ as BigInt }

const fromNumber: transformOrFail<SchemaClass<number>, filter<typeof BigIntFromSelf>> = convert(
  described(Number$, "a number to be decoded into a bigint"),
  BigIntFromSelf.pipe(
    betweenBigInt(BigInt(Number.MIN_SAFE_INTEGER), BigInt(Number.MAX_SAFE_INTEGER))
  ),
  (n, _, ast) => (Number.isSafeInteger(n) ? BigInt(n) : cannot(ast, n, notABigInt)),
  (n) => Number(n)
)

/** A bigint, encoded as a number. Either direction fails outside the safe integers. */
export class BigIntFromNumber extends fromNumber.annotations({ identifier: "BigIntFromNumber" }) {}
