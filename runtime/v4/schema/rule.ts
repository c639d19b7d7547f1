// Tangled from content/book/v4/schema/built-in-checks.mdx (acd71264)
import type { Constraint } from "../../schema/ast/built-in.ts"
import type { Annotations } from "./annotation-types.ts"
import { Filter } from "./filter.ts"
import { InvalidValue } from "./issue.ts"

export type Given = Annotations.Filter | undefined

/** A bound that nothing can be compared with is a mistake, and is refused when the check is made. */
export const usable = <T>(bound: T): T => {
  if (typeof bound === "number" && !Number.isFinite(bound))
    throw new RangeError(`Expected a finite number, got ${bound}`)
  if (bound instanceof Date && Number.isNaN(bound.getTime()))
    throw new RangeError(`Expected a valid Date, got ${bound}`)
  return bound
}

export const rule = <T>(
  test: (value: T) => boolean,
  expected: string,
  keywords: object | undefined,
  constraint: Constraint | undefined,
  given: Given
): Filter<T> =>
  new Filter(
    (value, _, options) => (test(value) ? undefined : new InvalidValue(undefined, value, options)),
    { expected, ...(keywords && { toJsonSchema: () => keywords }), ...given },
    false,
    constraint
  )
