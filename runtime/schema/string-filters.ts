// Tangled from content/book/schema/strings.mdx (3d02e578)
import type { Annotations as Attached } from "./ast/annotations.ts"
import { escapeRegExp } from "./ast/template.ts"
import { type Notes, type Rule, rule, schemaId } from "./rule.ts"
import type { Schema } from "./schema-type.ts"

/** Requires at least `min` characters. */
export const minLength = <S extends Schema.Any>(
  min: number,
  annotations?: Notes<S>
): Rule<S, string> =>
  rule(
    "MinLength",
    { kind: "length", min },
    (text) => text.length >= min,
    {
      title: `minLength(${min})`,
      description: `a string at least ${min} character(s) long`,
      jsonSchema: { minLength: min }
    },
    annotations
  )

/** Requires at most `max` characters. */
export const maxLength = <S extends Schema.Any>(
  max: number,
  annotations?: Notes<S>
): Rule<S, string> =>
  rule(
    "MaxLength",
    { kind: "length", max },
    (text) => text.length <= max,
    {
      title: `maxLength(${max})`,
      description: `a string at most ${max} character(s) long`,
      jsonSchema: { maxLength: max }
    },
    annotations
  )

/** Requires at least one character. */
export const nonEmptyString = <S extends Schema.Any>(annotations?: Notes<S>): Rule<S, string> =>
  minLength<S>(1, { title: "nonEmptyString", description: "a non empty string", ...annotations })

/** Requires an exact number of characters, or a number in a range. */
export const length = <S extends Schema.Any>(
  length: number | { readonly min: number; readonly max: number },
  annotations?: Notes<S>
): Rule<S, string> => {
  const range = typeof length === "number" ? { min: length, max: length } : length
  const min = Math.max(0, Math.floor(range.min))
  const max = Math.max(min, Math.floor(range.max))
  const exact = min === 1 ? "a single character" : `a string ${min} character(s) long`
  const own = {
    title: min === max ? `length(${min})` : `length({ min: ${min}, max: ${max})`,
    description:
      min === max
        ? exact
        : `a string at least ${min} character(s) and at most ${max} character(s) long`,
    jsonSchema: { minLength: min, maxLength: max }
  }
  const test = (text: string): boolean => text.length >= min && text.length <= max
  return rule("Length", { kind: "length", min, max }, test, own, annotations)
}

/** Requires a match for `regex`, anywhere in the string unless it is anchored. */
export const pattern = <S extends Schema.Any>(
  regex: RegExp,
  annotations?: Notes<S>
): Rule<S, string> => {
  const copy = new RegExp(regex.source, regex.flags.replace("g", ""))
  const test = (text: string): boolean => {
    copy.lastIndex = 0
    return copy.test(text)
  }
  const own = {
    description: `a string matching the pattern ${regex.source}`,
    jsonSchema: { pattern: regex.source },
    [schemaId("Pattern")]: { regex }
  }
  return rule("Pattern", { kind: "pattern", regex: copy }, test, own, annotations)
}

const containing = (
  kind: "startsWith" | "endsWith" | "includes",
  text: string,
  words: string,
  pattern: string,
  given: Attached | undefined
): any => {
  const id = kind[0].toUpperCase() + kind.slice(1)
  const quoted = JSON.stringify(text)
  const own = {
    title: `${kind}(${quoted})`,
    description: `a string ${words} ${quoted}`,
    jsonSchema: { pattern },
    [schemaId(id)]: { [kind]: text }
  }
  return rule(id, { kind, text }, (value: string) => value[kind](text), own, given)
}

/** Requires the string to start with `text`. */
export const startsWith = <S extends Schema.Any>(
  text: string,
  annotations?: Notes<S>
): Rule<S, string> =>
  containing("startsWith", text, "starting with", `^${escapeRegExp(text)}`, annotations)

/** Requires the string to end with `text`. */
export const endsWith = <S extends Schema.Any>(
  text: string,
  annotations?: Notes<S>
): Rule<S, string> =>
  containing("endsWith", text, "ending with", `^.*${escapeRegExp(text)}$`, annotations)

/** Requires the string to contain `text`. */
export const includes = <S extends Schema.Any>(
  text: string,
  annotations?: Notes<S>
): Rule<S, string> =>
  containing("includes", text, "including", `.*${escapeRegExp(text)}.*`, annotations)
