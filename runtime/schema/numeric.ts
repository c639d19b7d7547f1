// Tangled from content/book/schema/numbers.mdx (fb27773d)
import { identity } from "../core/function.ts"
import { convert } from "./connect.ts"
import type { filter } from "./filter.ts"
import { inWords, type Scale } from "./rule.ts"
import type { Schema, SchemaClass } from "./schema-type.ts"
import { show } from "./show.ts"
import { typeSchema } from "./sides.ts"
import type { transform } from "./transform.ts"

const SIGNS = {
  greaterThan: "positive",
  greaterThanOrEqualTo: "non-negative",
  lessThan: "negative",
  lessThanOrEqualTo: "non-positive"
}

export const numeric = (of: "number" | "bigint", suffix: string): Scale<number | bigint> => ({
  of,
  suffix,
  measure: identity,
  inTitle: String,
  describe: (comparison, bound) =>
    Number(bound) === 0
      ? `a ${SIGNS[comparison]} ${of}`
      : `a ${of} ${inWords(comparison)} ${show(bound)}`,
  describeBetween: (min, max) => `a ${of} between ${show(min)} and ${show(max)}`
})

/** A conversion that applies to any schema whose decoded type is a `Base`. */
export type Clamp<Base> = <S extends Schema.Any, A extends Base>(
  self: S & Schema<A, Schema.Encoded<S>, Schema.Context<S>>
) => transform<S, filter<SchemaClass<A>>>

export const clamping =
  (inRange: (self: any) => any, nearest: (value: any) => unknown): any =>
  (self: Schema.Any) =>
    convert(self, inRange(typeSchema(self)), nearest, identity)
