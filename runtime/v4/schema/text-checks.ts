// Tangled from content/book/v4/schema/built-in-checks.mdx (878737f0)
import { escapeRegExp } from "../../schema/ast/template.ts"
import type { Filter } from "./filter.ts"
import { type Given, rule, usable } from "./rule.ts"

const matching = (
  regex: RegExp,
  keywords: object | undefined,
  annotations: Given
): Filter<string> => {
  const own = new RegExp(regex)
  const test = (text: string): boolean => ((own.lastIndex = 0), own.test(text))
  return rule(
    test,
    `a string matching the RegExp ${regex.source}`,
    keywords,
    { kind: "pattern", regex },
    annotations
  )
}

/** The string matches `regExp`. */
export const isPattern = (regExp: RegExp, annotations?: Given): Filter<string> =>
  matching(
    regExp,
    regExp.unicode && !/[imsy]/.test(regExp.flags) ? { pattern: regExp.source } : undefined,
    annotations
  )

/** The string is a UUID, of one version if that is given. */
export const isUUID = (
  version?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8,
  annotations?: Given
): Filter<string> => {
  const usual = `x{8}-x{4}-${version ?? "[1-8]"}x{3}-[89abAB]x{3}-x{12}`.replaceAll(
    "x",
    "[0-9a-fA-F]"
  )
  const ends = "|00000000-0000-0000-0000-000000000000|[fF]{8}-[fF]{4}-[fF]{4}-[fF]{4}-[fF]{12}"
  const pattern = `^(${usual}${version ? "" : ends})$`
  return matching(
    new RegExp(pattern),
    { pattern },
    { expected: version ? `a UUID v${version}` : "a UUID", format: "uuid", ...annotations }
  )
}

/** The string is a ULID, in either case. */
export const isULID = (annotations?: Given): Filter<string> =>
  isPattern(/^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$/u, annotations)

/** The string has no white space at either end. */
export const isTrimmed = (annotations?: Given): Filter<string> =>
  rule(
    (text) => text === text.trim(),
    "a string with no leading or trailing whitespace",
    { pattern: "^\\S[\\s\\S]*\\S$|^\\S$|^$" },
    { kind: "trimmed" },
    annotations
  )

/** The string starts with `text`. */
export const isStartingWith = (text: string, annotations?: Given): Filter<string> =>
  rule(
    (value) => value.startsWith(text),
    `a string starting with ${JSON.stringify(text)}`,
    { pattern: `^${escapeRegExp(text)}` },
    { kind: "startsWith", text },
    annotations
  )

/** The string ends with `text`. */
export const isEndingWith = (text: string, annotations?: Given): Filter<string> =>
  rule(
    (value) => value.endsWith(text),
    `a string ending with ${JSON.stringify(text)}`,
    { pattern: `${escapeRegExp(text)}$` },
    { kind: "endsWith", text },
    annotations
  )

/** The string contains `text`. */
export const isIncluding = (text: string, annotations?: Given): Filter<string> =>
  rule(
    (value) => value.includes(text),
    `a string including ${JSON.stringify(text)}`,
    { pattern: escapeRegExp(text) },
    { kind: "includes", text },
    annotations
  )

/** No character is lower case. */
export const isUppercased = (annotations?: Given): Filter<string> =>
  rule(
    (text) => text === text.toUpperCase(),
    "a string with all characters in uppercase",
    { pattern: "^[^a-z]*$" },
    { kind: "uppercased" },
    annotations
  )

/** No character is upper case. */
export const isLowercased = (annotations?: Given): Filter<string> =>
  rule(
    (text) => text === text.toLowerCase(),
    "a string with all characters in lowercase",
    { pattern: "^[^A-Z]*$" },
    { kind: "lowercased" },
    annotations
  )

/** The first character, if any, is not lower case. */
export const isCapitalized = (annotations?: Given): Filter<string> =>
  rule(
    (text) => text[0] === text[0]?.toUpperCase(),
    "a string with the first character in uppercase",
    { pattern: "^(?:[^a-z][\\s\\S]*)?$" },
    { kind: "capitalized" },
    annotations
  )

/** The first character, if any, is not upper case. */
export const isUncapitalized = (annotations?: Given): Filter<string> =>
  rule(
    (text) => text[0] === text[0]?.toLowerCase(),
    "a string with the first character in lowercase",
    { pattern: "^(?:[^A-Z][\\s\\S]*)?$" },
    { kind: "uncapitalized" },
    annotations
  )

type Sized = Filter<{ readonly length: number }>

const count = (bound: number): number => Math.max(0, Math.floor(usable(bound)))

const sized = (bounds: { min?: number; max?: number }, annotations: Given): Sized => {
  const { min = 0, max = Infinity } = bounds
  const range = min === max ? `of ${min}` : `between ${min} and ${max}`
  const words = !("max" in bounds)
    ? `of at least ${min}`
    : "min" in bounds
      ? range
      : `of at most ${max}`
  const toJsonSchema = ({ type }: { type: string | undefined }): object => ({
    ...("min" in bounds &&
      (type === "array" ? { minItems: min } : { minLength: Math.ceil(min / 2) })),
    ...("max" in bounds && { [type === "array" ? "maxItems" : "maxLength"]: max })
  })
  const notes = { "~structural": true, toJsonSchema, ...annotations }
  return rule(
    ({ length }) => length >= min && length <= max,
    `a value with a length ${words}`,
    undefined,
    { kind: "length", ...bounds },
    notes
  )
}

/** The length is at least `min`. */
export const isMinLength = (min: number, annotations?: Given): Sized =>
  sized({ min: count(min) }, annotations)

/** The length is at most `max`. */
export const isMaxLength = (max: number, annotations?: Given): Sized =>
  sized({ max: count(max) }, annotations)

/** The length is from `min` to `max`, inclusive. */
export const isBetweenLength = (min: number, max: number, annotations?: Given): Sized =>
  sized({ min: count(min), max: count(max) }, annotations)

/** The length is not zero. */
export const isNonEmpty = (annotations?: Given): Sized => isMinLength(1, annotations)
