// Tangled from content/book/schema/filters.mdx (642383e4)
import { type Annotations as Attached, StableFilterAnnotationId } from "./ast/annotations.ts"
import { invalid } from "./ast/describe.ts"
import { type Notes, type Rule, rule } from "./rule.ts"
import type { Schema } from "./schema-type.ts"

const WORDS = { minItems: "at least", maxItems: "at most", itemsCount: "exactly" }

const counting = (name: keyof typeof WORDS, count: number, given: Attached | undefined): any => {
  const n = Math.floor(count)
  const least = name === "itemsCount" ? 0 : 1
  if (!(n >= least)) {
    throw invalid(
      "Invalid Argument",
      `Expected an integer greater than or equal to ${least}, actual ${count}`
    )
  }
  const [hasMin, hasMax] = [name !== "maxItems", name !== "minItems"]
  const own = {
    title: `${name}(${n})`,
    description: `an array of ${WORDS[name]} ${n} item(s)`,
    jsonSchema: { ...(hasMin && { minItems: n }), ...(hasMax && { maxItems: n }) },
    [StableFilterAnnotationId]: true
  }
  return rule(
    name[0].toUpperCase() + name.slice(1),
    { kind: "items", ...(hasMin && { min: n }), ...(hasMax && { max: n }) },
    ({ length }) => (!hasMin || length >= n) && (!hasMax || length <= n),
    own,
    given
  )
}

/** Requires at least `n` items. Throws if `n` is below 1. */
export const minItems = <S extends Schema.Any>(
  n: number,
  annotations?: Notes<S>
): Rule<S, ReadonlyArray<any>> => counting("minItems", n, annotations)

/** Requires at most `n` items. Throws if `n` is below 1. */
export const maxItems = <S extends Schema.Any>(
  n: number,
  annotations?: Notes<S>
): Rule<S, ReadonlyArray<any>> => counting("maxItems", n, annotations)

/** Requires exactly `n` items. Throws if `n` is negative. */
export const itemsCount = <S extends Schema.Any>(
  n: number,
  annotations?: Notes<S>
): Rule<S, ReadonlyArray<any>> => counting("itemsCount", n, annotations)
