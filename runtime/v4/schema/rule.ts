// Tangled from content/book/v4/schema/built-in-checks.mdx (57fa8923)
import type { Constraint } from "../../schema/ast/built-in.ts"
import type { Annotations } from "./annotation-types.ts"
import { Filter } from "./filter.ts"
import { InvalidValue } from "./issue.ts"

export type Given = Annotations.Filter | undefined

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
