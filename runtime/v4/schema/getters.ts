// Tangled from content/book/v4/schema/getters.mdx (a5c46f24)
import type { Effect } from "../../core/effect-type.ts"
import { left, right } from "../../data/either/either.ts"
import { none, type Option, some } from "../../data/option/option.ts"
import { Succeeded } from "../../fiber/exit.ts"
import { flatMap, map } from "../../fiber/instruction.ts"
import { unknownKeyword } from "../../schema/ast/leaves.ts"
import { withRuntime } from "../../schema/with-runtime.ts"
import type { Annotations } from "./annotation-types.ts"
import { type FilterIssue, issueOf } from "./filter.ts"
import { type Getter, getter } from "./getter.ts"
import { Forbidden, type Issue, MissingKey } from "./issue.ts"
import type { ParseOptions } from "./tree.ts"

/** Hands the value on unchanged. With `strict: false`, the two types need not agree. */
export const passthrough: {
  <T, E>(options: { readonly strict: false }): Getter<T, E>
  <T>(): Getter<T, T>
} = () => getter("Passthrough")

/** Converts with a function that cannot fail. */
export const transform = <T, E>(f: (input: E) => T): Getter<T, E> =>
  getter("Transform", (input) => f(input))

/** Converts with an effect, which may fail with an issue. */
export const transformEffect = <T, E, R = never>(
  f: (input: E, options: ParseOptions) => Effect<T, Issue, R>
): Getter<T, E, R> => withRuntime(getter("TransformEffect", f))

/**
 * The beta's spelling of `transformEffect`.
 * @deprecated Use `transformEffect`.
 */
export const transformOrFail: typeof transformEffect = transformEffect

/** Converts a key that may be absent, on either side. */
export const transformOptional = <T, E>(f: (input: Option<E>) => Option<T>): Getter<T, E> =>
  getter("TransformOptional", (input) => f(input))

/** Converts a key that may be absent, with an effect. */
export const transformOptionalEffect = <T, E, R = never>(
  f: (input: Option<E>, options: ParseOptions) => Effect<Option<T>, Issue, R>
): Getter<T, E, R> => withRuntime(getter("TransformOptionalEffect", f))

/** Checks the value with an effect, which answers as a filter does. */
export const checkEffect = <T, R = never>(
  f: (input: T, options: ParseOptions) => Effect<undefined | boolean | FilterIssue, never, R>
): Getter<T, T, R> =>
  transformEffect((input, options) =>
    flatMap(f(input, options), (answer): Effect<T, Issue> => {
      const issue = issueOf(answer, input, unknownKeyword, options)
      return issue ? left(issue) : right(input)
    })
  )

/** Always fails, with the message that `message` makes. */
export const forbidden = <T, E>(message: (input: Option<E>) => string): Getter<T, E> =>
  getter("TransformOptionalEffect", (input, options) =>
    left(
      new Forbidden(
        { message: message(input) },
        input.value,
        input._tag === "Some" ? options : undefined
      )
    )
  )

/** Fails if the key is absent. */
export const required = <T, E extends T = T>(annotations?: Annotations.Key<T>): Getter<T, E> =>
  getter("TransformOptionalEffect", (input) =>
    input._tag === "Some" ? right(input) : left(new MissingKey(annotations))
  )

/** Leaves the key out. */
export const omit = <T>(): Getter<never, T> => transformOptional<never, T>(none)

/** Runs `defaultValue` if the key is absent or `undefined`. */
export const withDefault = <T, R = never>(
  defaultValue: Effect<T, Issue, R>
): Getter<T, T | undefined, R> =>
  transformOptionalEffect((input): Effect<Option<T>, Issue, R> => {
    if (input._tag === "Some" && input.value !== undefined) return right(input as Option<T>)
    return defaultValue instanceof Succeeded
      ? right(some(defaultValue.value))
      : map(defaultValue, some)
  })

/** Converts with JavaScript's `String`. */
const String$ = <E>(): Getter<string, E> => transform(String)
/** Converts with JavaScript's `Number`. */
const Number$ = <E>(): Getter<number, E> => transform(Number)
export { Number$ as Number, String$ as String }
