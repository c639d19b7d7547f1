// Tangled from content/book/schema/numbers.mdx (360c8d46)
import { identity } from "../core/function.ts"
import { cannot, convert, described } from "./connect.ts"
import { Literal } from "./literals.ts"
import * as Is from "./number-filters.ts"
import { Boolean$, Number$, String$, Unknown } from "./primitives.ts"
import { schemaId } from "./rule.ts"
import type { Schema } from "./schema-type.ts"
import { show } from "./show.ts"
import type { transformOrFail } from "./transform-effect.ts"
import { transform } from "./transform.ts"

const notANumber = (text: string): string => `Unable to decode ${show(text)} into a number`

/** Reads the strings of `self` as `Number` does, but refuses blank text. */
export const parseNumber = <S extends Schema.Any, A extends string>(
  self: S & Schema<A, Schema.Encoded<S>, Schema.Context<S>>
): transformOrFail<S, typeof Number$> =>
  convert(
    self,
    Number$,
    (text: string, _, ast) => {
      const n = Number(text)
      const isRead = n === 0 ? text.trim() !== "" : !Number.isNaN(n) || text === "NaN"
      return isRead ? n : cannot(ast, text, notANumber)
    },
    (n) => String(n)
  )

/** A number, encoded as a string. */
export class NumberFromString extends parseNumber(
  described(String$, "a string to be decoded into a number")
).annotations({ identifier: "NumberFromString" }) {}

/** A whole number small enough to be exact. */
export class Int extends Number$.pipe(Is.int({ identifier: "Int" })) {}

/** A number other than `NaN` and the infinities. */
export class Finite extends Number$.pipe(Is.finite({ identifier: "Finite" })) {}

/** A number other than `NaN`. */
export class NonNaN extends Number$.pipe(Is.nonNaN({ identifier: "NonNaN" })) {}

/** A number above zero. */
export class Positive extends Number$.pipe(Is.positive({ identifier: "Positive" })) {}

/** A number of zero or more. */
export class NonNegative extends Number$.pipe(Is.nonNegative({ identifier: "NonNegative" })) {}

/** A number below zero. */
export class Negative extends Number$.pipe(Is.negative({ identifier: "Negative" })) {}

/** A number of zero or less. */
export class NonPositive extends Number$.pipe(Is.nonPositive({ identifier: "NonPositive" })) {}

/** A whole number of zero or more. */
export class NonNegativeInt extends NonNegative.pipe(Is.int({ identifier: "NonNegativeInt" })) {}

/** A number that JSON can hold. */
export class JsonNumber extends Number$.pipe(
  Is.finite({ schemaId: schemaId("JsonNumber"), identifier: "JsonNumber" })
) {}

/** A whole number from 0 to 255. */
export class Uint8 extends Int.pipe(
  Is.between(0, 255, { identifier: "Uint8", description: "a 8-bit unsigned integer" })
) {}

/** A boolean, encoded as its opposite. */
export class Not extends transform(
  described(Boolean$, "a boolean that will be negated"),
  Boolean$,
  { decode: (flag) => !flag, encode: (flag) => !flag }
) {}

/** A boolean, encoded as `"true"` or `"false"`. */
export class BooleanFromString extends transform(
  Literal("true", "false").annotations({ description: "a string to be decoded into a boolean" }),
  Boolean$,
  { decode: (text) => text === "true", encode: (flag) => (flag ? "true" : "false") }
).annotations({ identifier: "BooleanFromString" }) {}

/** Decodes any value to whether it is truthy. */
export class BooleanFromUnknown extends transform(Unknown, Boolean$, {
  decode: (value) => !!value,
  encode: identity
}).annotations({ identifier: "BooleanFromUnknown" }) {}
