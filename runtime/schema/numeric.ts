// Tangled from content/book/schema/numbers.mdx (117297a5)
import { identity } from "../core/function.ts"
import type { Sparing } from "./ast/wrappers.ts"
import { connect, directly } from "./connect.ts"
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
  <T>({ measure }: Scale<T>, min: T, max: T, inRange: (self: any) => any): any =>
  (self: Schema.Any) => {
    const [low, high] = [measure(min), measure(max)]
    const floor = low < high ? min : max
    const nearest = (value: T, at = measure(value)): T =>
      at > low ? (at < high ? value : max) : floor
    const sparing: Sparing = ({ to }, _, parserOf) => {
      const check = parserOf(to)
      return {
        finish: (value, options) => {
          const at = measure(value)
          return at >= low && at <= high ? nearest(value, at) : check(nearest(value, at), options)
        }
      }
    }
    const how = directly((value) => nearest(value), identity, false, sparing)
    return connect(self, inRange(typeSchema(self)), how)
  }
