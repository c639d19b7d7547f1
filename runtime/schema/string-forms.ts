// Tangled from content/book/schema/string-forms.mdx (a06cb7da)
import type { Annotations as Attached } from "./ast/annotations.ts"
import { identity } from "../core/function.ts"
import { convert, described } from "./connect.ts"
import { String$ } from "./primitives.ts"
import { type Notes, type Rule, rule } from "./rule.ts"
import type { Schema, SchemaClass } from "./schema-type.ts"
import type { transform } from "./transform.ts"

type Tidy = (text: string) => string

const trim: Tidy = (text) => text.trim()
const lower: Tidy = (text) => text.toLowerCase()
const upper: Tidy = (text) => text.toUpperCase()
const capitalize: Tidy = (text) => upper(text.charAt(0)) + text.slice(1)
const uncapitalize: Tidy = (text) => lower(text.charAt(0)) + text.slice(1)

const inForm = (
  kind: "trimmed" | "lowercased" | "uppercased" | "capitalized" | "uncapitalized",
  tidy: Tidy,
  description: string,
  pattern: string,
  given: Attached | undefined
): any =>
  rule(
    capitalize(kind),
    { kind },
    (text) => tidy(text) === text,
    { title: kind, description, jsonSchema: { pattern } },
    given
  )

/** Requires a string with no whitespace at either end. */
export const trimmed = <S extends Schema.Any>(annotations?: Notes<S>): Rule<S, string> =>
  inForm(
    "trimmed",
    trim,
    "a string with no leading or trailing whitespace",
    "^\\S[\\s\\S]*\\S$|^\\S$|^$",
    annotations
  )

/** Requires a string with no capital letters. */
export const lowercased = <S extends Schema.Any>(annotations?: Notes<S>): Rule<S, string> =>
  inForm("lowercased", lower, "a lowercase string", "^[^A-Z]*$", annotations)

/** Requires a string with no small letters. */
export const uppercased = <S extends Schema.Any>(annotations?: Notes<S>): Rule<S, string> =>
  inForm("uppercased", upper, "an uppercase string", "^[^a-z]*$", annotations)

/** Requires a string that does not start with a small letter. */
export const capitalized = <S extends Schema.Any>(annotations?: Notes<S>): Rule<S, string> =>
  inForm("capitalized", capitalize, "a capitalized string", "^[^a-z]?.*$", annotations)

/** Requires a string that does not start with a capital letter. */
export const uncapitalized = <S extends Schema.Any>(annotations?: Notes<S>): Rule<S, string> =>
  inForm("uncapitalized", uncapitalize, "a uncapitalized string", "^[^A-Z]?.*$", annotations)

/** A string with no whitespace at either end. */
export class Trimmed extends String$.pipe(trimmed({ identifier: "Trimmed" })) {}

/** A string with no capital letters. */
export class Lowercased extends String$.pipe(lowercased({ identifier: "Lowercased" })) {}

/** A string with no small letters. */
export class Uppercased extends String$.pipe(uppercased({ identifier: "Uppercased" })) {}

/** A string that does not start with a small letter. */
export class Capitalized extends String$.pipe(capitalized({ identifier: "Capitalized" })) {}

/** A string that does not start with a capital letter. */
export class Uncapitalized extends String$.pipe(uncapitalized({ identifier: "Uncapitalized" })) {}

const tidying = <To extends Schema.Any>(
  identifier: string,
  to: To,
  tidy: Tidy,
  words: string
): transform<SchemaClass<string>, To> =>
  convert(described(String$, `a string that will be ${words}`), to, tidy, identity).annotations({
    identifier
  })

/** Removes whitespace from both ends. */
export class Trim extends tidying("Trim", Trimmed, trim, "trimmed") {}

/** Decodes to small letters. */
export class Lowercase extends tidying("Lowercase", Lowercased, lower, "converted to lowercase") {}

/** Decodes to capital letters. */
export class Uppercase extends tidying("Uppercase", Uppercased, upper, "converted to uppercase") {}

/** Decodes the first letter to a capital. */
export class Capitalize extends tidying(
  "Capitalize",
  Capitalized,
  capitalize,
  "converted to a capitalized format"
) {}

/** Decodes the first letter to a small one. */
export class Uncapitalize extends tidying(
  "Uncapitalize",
  Uncapitalized,
  uncapitalize,
  "converted to an uncapitalized format"
) {}
