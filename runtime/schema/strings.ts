// Tangled from content/book/schema/strings.mdx (55e0f203)
import { none, some } from "../data/option/option.ts"
import { convert, described } from "./connect.ts"
import { OptionFromSelf } from "./option.ts"
import { String$ } from "./primitives.ts"
import { schemaId } from "./rule.ts"
import type { SchemaClass } from "./schema-type.ts"
import { length, nonEmptyString, pattern } from "./string-filters.ts"
import { Trimmed } from "./string-forms.ts"
import { transform } from "./transform.ts"
import { Array as arrayOf, type Array$ } from "./tuple.ts"

const UUID_PATTERN = /^[0-9a-fA-F]{8}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{4}-[0-9a-fA-F]{12}$/

/** A string of one UTF-16 code unit. */
export class Char extends String$.pipe(length(1, { identifier: "Char" })) {}

/** A string of at least one character. */
export class NonEmptyString extends String$.pipe(
  nonEmptyString({ identifier: "NonEmptyString" })
) {}

/** A string that is not empty and has no whitespace at either end. */
export class NonEmptyTrimmedString extends Trimmed.pipe(
  nonEmptyString({ identifier: "NonEmptyTrimmedString" })
) {}

/** A UUID of any version, in either case. */
export class UUID extends String$.pipe(
  pattern(UUID_PATTERN, {
    schemaId: schemaId("UUID"),
    identifier: "UUID",
    description: "a Universally Unique Identifier",
    jsonSchema: { format: "uuid", pattern: UUID_PATTERN.source }
  })
) {}

/** A ULID, in either case. */
export class ULID extends String$.pipe(
  pattern(/^[0-7][0-9A-HJKMNP-TV-Z]{25}$/i, {
    schemaId: schemaId("ULID"),
    identifier: "ULID",
    description: "a Universally Unique Lexicographically Sortable Identifier"
  })
) {}

/** Trims a string, and decodes it to `None` if nothing is left. */
export class OptionFromNonEmptyTrimmedString extends transform(
  String$,
  OptionFromSelf(NonEmptyTrimmedString),
  {
    decode: (text) => (text.trim() === "" ? none() : some(text.trim())),
    encode: (held) => (held._tag === "Some" ? held.value : "")
  }
) {}

/** Decodes a string to its parts between each `separator`. */
export const split = (separator: string): transform<SchemaClass<string>, Array$<typeof String$>> =>
  convert(
    described(String$, "a string that will be split"),
    arrayOf(String$),
    (text) => text.split(separator),
    (parts) => parts.join(separator)
  )
