// Tangled from content/book/schema/filters.mdx (91c9ecd5)
import type { Annotations as Attached } from "./ast/annotations.ts"
import { BuiltInAnnotationId, type Constraint, type Range } from "./ast/built-in.ts"
import { filter } from "./filter.ts"
import type { Annotations, Schema } from "./schema-type.ts"

/** The annotations that a filter on `S` takes. */
export type Notes<S> = Annotations.Filter<Schema.Type<S>>

/** A filter that applies to any schema whose decoded type is a `Base`. */
export type Rule<S extends Schema.Any, Base> = <A extends Base>(
  self: S & Schema<A, Schema.Encoded<S>, Schema.Context<S>>
) => filter<S>

/** Effect files three of its filters under another prefix. */
export const schemaId = (name: string): symbol =>
  Symbol.for(
    `effect/${/OrEqualToDate|GreaterThanOrEqualToDuration/.test(name) ? "schema" : "SchemaId"}/${name}`
  )

/** `id` names the filter as Effect does. `given` overrides what the filter says of itself. */
export const rule = (
  id: string,
  constraint: Constraint,
  test: (value: any) => boolean,
  own: Attached,
  given: Attached | undefined
): any =>
  filter<Schema.Any>(test, {
    schemaId: schemaId(id),
    [BuiltInAnnotationId]: constraint,
    ...own,
    ...given
  })

export interface Scale<T> {
  readonly of: Range["of"]
  /** What follows the comparison in the filter's name, as in `lessThanDate`. */
  readonly suffix: string
  /** Something that `<` puts in order. */
  readonly measure: (value: T) => number | bigint
  readonly inTitle: (bound: T) => string
  readonly describe: (comparison: Comparison, bound: T) => string
  readonly describeBetween: (min: T, max: T) => string
}

export type Comparison = "greaterThan" | "greaterThanOrEqualTo" | "lessThan" | "lessThanOrEqualTo"

/** `"lessThanOrEqualTo"` as `"less than or equal to"`. */
export const inWords = (comparison: Comparison): string =>
  comparison.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)

export const idOf = (name: string): string =>
  name[0].toUpperCase() + name.slice(1).replace("BigInt", "Bigint")

export const bounded = <T>(
  scale: Scale<T>,
  comparison: Comparison,
  bound: T,
  given: Attached | undefined
): any => {
  const { of, measure } = scale
  const name = comparison + scale.suffix
  const limit = measure(bound)
  const isLower = comparison.startsWith("greater")
  const exclusive = comparison.endsWith("Than")
  const test: Record<Comparison, (value: T) => boolean> = {
    greaterThan: (value) => measure(value) > limit,
    greaterThanOrEqualTo: (value) => measure(value) >= limit,
    lessThan: (value) => measure(value) < limit,
    lessThanOrEqualTo: (value) => measure(value) <= limit
  }
  const keyword = (exclusive ? "exclusiveM" : "m") + (isLower ? "inimum" : "aximum")
  const own = {
    title: `${name}(${scale.inTitle(bound)})`,
    description: scale.describe(comparison, bound),
    ...(of === "number" && { jsonSchema: { [keyword]: bound } })
  }
  const end = { [isLower ? "min" : "max"]: bound }
  const range: Range = { kind: "range", of, ...end, exclusive }
  const notes = of === "number" ? own : { ...own, [schemaId(idOf(name))]: end }
  return rule(idOf(name), range, test[comparison], notes, given)
}

export const within = <T>(scale: Scale<T>, min: T, max: T, given: Attached | undefined): any => {
  const { of, measure, inTitle } = scale
  const name = `between${scale.suffix}`
  const [low, high] = [measure(min), measure(max)]
  const own = {
    title: `${name}(${inTitle(min)}, ${inTitle(max)})`,
    description: scale.describeBetween(min, max),
    ...(of === "number"
      ? { jsonSchema: { minimum: min, maximum: max } }
      : { [schemaId(idOf(name))]: { min, max } })
  }
  const test = (value: T): boolean => measure(value) >= low && measure(value) <= high
  return rule(idOf(name), { kind: "range", of, min, max }, test, own, given)
}
