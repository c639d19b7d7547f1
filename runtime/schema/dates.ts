// Tangled from content/book/schema/time.mdx (4d4ef52d)
import { described } from "./connect.ts"
import type { declare } from "./declare.ts"
import { builtIn, guarded } from "./native.ts"
import { Number$, String$ } from "./primitives.ts"
import { bounded, type Notes, type Rule, rule, type Scale, schemaId, within } from "./rule.ts"
import type { Schema } from "./schema-type.ts"
import { show } from "./show.ts"
import { transform } from "./transform.ts"

const dates: Scale<Date> = {
  of: "Date",
  suffix: "Date",
  measure: (date) => date.getTime(),
  inTitle: show,
  describe: (comparison, bound) => {
    const side = comparison.startsWith("less") ? "before" : "after"
    return `a date ${side}${comparison.endsWith("Than") ? "" : " or equal to"} ${show(bound)}`
  },
  describeBetween: (min, max) => `a date between ${show(min)} and ${show(max)}`
}

/** Requires a date above `min`. */
export const greaterThanDate = <S extends Schema.Any>(
  min: Date,
  annotations?: Notes<S>
): Rule<S, Date> => bounded(dates, "greaterThan", min, annotations)

/** Requires a date at or above `min`. */
export const greaterThanOrEqualToDate = <S extends Schema.Any>(
  min: Date,
  annotations?: Notes<S>
): Rule<S, Date> => bounded(dates, "greaterThanOrEqualTo", min, annotations)

/** Requires a date below `max`. */
export const lessThanDate = <S extends Schema.Any>(
  max: Date,
  annotations?: Notes<S>
): Rule<S, Date> => bounded(dates, "lessThan", max, annotations)

/** Requires a date at or below `max`. */
export const lessThanOrEqualToDate = <S extends Schema.Any>(
  max: Date,
  annotations?: Notes<S>
): Rule<S, Date> => bounded(dates, "lessThanOrEqualTo", max, annotations)

/** Requires a date from `min` to `max`, both included. */
export const betweenDate = <S extends Schema.Any>(
  min: Date,
  max: Date,
  annotations?: Notes<S>
): Rule<S, Date> => within(dates, min, max, annotations)

/** Refuses an invalid Date. */
export const validDate = <S extends Schema.Any>(annotations?: Notes<S>): Rule<S, Date> =>
  rule(
    "ValidDate",
    { kind: "validDate" },
    (date) => !Number.isNaN(date.getTime()),
    {
      title: "validDate",
      description: "a valid Date",
      [schemaId("ValidDate")]: { noInvalidDate: true }
    },
    annotations
  )

const anyDate: declare<Date> = guarded((input) => input instanceof Date, {
  ...builtIn("Date", "Date"),
  schemaId: schemaId("DateFromSelf"),
  identifier: "DateFromSelf",
  description: "a potentially invalid Date instance"
})

/** A Date, which may be invalid. */
export class DateFromSelf extends anyDate {}

/** A valid Date. */
export class ValidDateFromSelf extends DateFromSelf.pipe(
  validDate({ identifier: "ValidDateFromSelf", description: "a valid Date instance" })
) {}

/** A Date, which may be invalid, read by `new Date` and encoded in ISO 8601. */
export class DateFromString extends transform(
  described(String$, "a string to be decoded into a Date"),
  DateFromSelf,
  { decode: (text) => new Date(text), encode: (date) => date.toJSON() ?? "Invalid Date" }
).annotations({ identifier: "DateFromString" }) {}

/** A Date, which may be invalid, encoded as milliseconds since 1970. */
export class DateFromNumber extends transform(
  described(Number$, "a number to be decoded into a Date"),
  DateFromSelf,
  { decode: (millis) => new Date(millis), encode: (date) => date.getTime() }
).annotations({ identifier: "DateFromNumber" }) {}

/** A valid Date, encoded in ISO 8601. */
class Date$ extends DateFromString.pipe(validDate({ identifier: "Date" })) {}
export { Date$ as Date }
