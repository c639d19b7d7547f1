// Tangled from content/book/cli/migrate/table-codecs.mdx (22a9c362)
import { type Change, entriesOf, MAKES_SCHEMA, namesIn } from "./change.ts"

const codecs = entriesOf("schema-transformations")

const ORDERED = ["greaterThan", "greaterThanOrEqualTo", "lessThan", "lessThanOrEqualTo"]

const CHECKS: ReadonlyArray<readonly [old: string, now: string]> = [
  ...[
    ..."pattern minLength maxLength int finite multipleOf".split(" "),
    ..."trimmed lowercased uppercased capitalized uncapitalized".split(" "),
    ...["", "BigInt", "Date"].flatMap((type) => ORDERED.map((name) => name + type))
  ].map((name) => [name, `is${name[0].toUpperCase()}${name.slice(1)}(`] as const),
  ["nonEmptyString", "isNonEmpty("],
  ["minItems", "isMinLength("],
  ["maxItems", "isMaxLength("],
  ["startsWith", "isStartingWith("],
  ["endsWith", "isEndingWith("],
  ["includes", "isIncluding("],
  ["positive", "isGreaterThan(0, "],
  ["nonNegative", "isGreaterThanOrEqualTo(0, "],
  ["negative", "isLessThan(0, "],
  ["nonPositive", "isLessThanOrEqualTo(0, "],
  ["positiveBigInt", "isGreaterThanBigInt(0n, "],
  ["nonNegativeBigInt", "isGreaterThanOrEqualToBigInt(0n, "],
  ["negativeBigInt", "isLessThanBigInt(0n, "],
  ["nonPositiveBigInt", "isLessThanOrEqualToBigInt(0n, "]
]

const FILTERS: ReadonlyArray<Change> = [
  codecs("Filters are checks", "restructure", {
    now: "Pass the filter with the `is` prefix to `Schema.check`.",
    forms: Object.fromEntries([
      ...CHECKS.map(([old, now]) => [
        `Schema.${old}($$args)`,
        `Schema.check(Schema.${now}$$args))`
      ]),
      ...["", "BigInt", "Date"].map((type) => [
        `Schema.between${type}($min, $max, $$args)`,
        `Schema.check(Schema.isBetween${type}({ minimum: $min, maximum: $max }, $$args))`
      ]),
      ...["length", "itemsCount"].map((name) => [
        `Schema.${name}($count, $$args)`,
        "Schema.check(Schema.isBetweenLength($count, $count, $$args))"
      ])
    ])
  }),
  codecs("Your own filters", "restructure", {
    now: "Write `Schema.check(Schema.makeFilter(predicate))`, or `Schema.refine` for a type guard.",
    forms: {
      "Schema.filter($guard, $$args)": "Schema.refine($guard, $$args)",
      "Schema.filter($$args)": "Schema.check(Schema.makeFilter($$args))"
    }
  }),
  codecs("Messages are strings", "restructure", {
    now: "Give `message` as a string, not as a function.",
    forms: {
      "{ message: () => $text, $$rest }": "{ message: $text, $$rest }",
      "{ message: $fn, $$rest }": null
    },
    names: ["message"],
    inside: MAKES_SCHEMA,
    errors: ["'() => string' is not assignable to type 'string'"]
  }),
  codecs("Ready-made refinements", "restructure", {
    now: "Add the check to a plain schema, as in `Schema.String.check(Schema.isGUID())`.",
    forms: {
      "Schema.UUID": "Schema.String.check(Schema.isGUID())",
      // The same pattern again, for a target that lacks `isGUID`.
      "(Schema.UUID)":
        "Schema.String.check(Schema.isPattern(/^[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$/))",
      "Schema.ULID": "Schema.String.check(Schema.isULID())",
      "Schema.NonEmptyTrimmedString": "Schema.Trimmed.check(Schema.isNonEmpty())",
      "Schema.Positive": "Schema.Number.check(Schema.isGreaterThan(0))",
      "Schema.Negative": "Schema.Number.check(Schema.isLessThan(0))",
      "Schema.NonNegative": "Schema.Number.check(Schema.isGreaterThanOrEqualTo(0))",
      "Schema.NonPositive": "Schema.Number.check(Schema.isLessThanOrEqualTo(0))",
      "Schema.NonNegativeInt": "Schema.Int.check(Schema.isGreaterThanOrEqualTo(0))",
      ...Object.fromEntries(
        ["Lowercased", "Uppercased", "Capitalized", "Uncapitalized"].map((name) => [
          `Schema.${name}`,
          `Schema.String.check(Schema.is${name}())`
        ])
      )
    }
  })
]

const recasing = (check: string, change: string): string =>
  `Schema.String.pipe(Schema.decodeTo(Schema.String.check(Schema.${check}()), SchemaTransformation.${change}()))`

const TRANSFORMATIONS: ReadonlyArray<Change> = [
  codecs("compose and parseJson", "rename", {
    now: "Write `Schema.decodeTo` and `Schema.fromJsonString`.",
    forms: {
      "Schema.compose($to)": "Schema.decodeTo($to)",
      "Schema.compose($from, $that)": "$from.pipe(Schema.decodeTo($that))",
      "Schema.parseJson()": "Schema.fromJsonString(Schema.Unknown)",
      "Schema.parseJson($that)": "Schema.fromJsonString($that)"
    }
  }),
  codecs("transform is decodeTo", "restructure", {
    now: "Pipe the source through `Schema.decodeTo(to, SchemaTransformation.transform(…))`.",
    forms: Object.fromEntries(
      ["strict: $strict, ", ""].flatMap((strict) => [
        [
          `Schema.transform($from, $to, { ${strict}$$rest })`,
          "$from.pipe(Schema.decodeTo($to, SchemaTransformation.transform({$$rest})))"
        ],
        [
          `Schema.transform($to, { ${strict}$$rest })`,
          "Schema.decodeTo($to, SchemaTransformation.transform({$$rest}))"
        ]
      ])
    )
  }),
  codecs("Changing case", "restructure", {
    now: "Decode a string with `SchemaTransformation.capitalize` or one of its relatives.",
    forms: {
      "Schema.Capitalize": recasing("isCapitalized", "capitalize"),
      "Schema.Uncapitalize": recasing("isUncapitalized", "uncapitalize"),
      "Schema.Lowercase": recasing("isLowercased", "toLowerCase"),
      "Schema.Uppercase": recasing("isUppercased", "toUpperCase")
    }
  }),
  codecs("Transformations that can fail", "manual", {
    now: "Use `Schema.decodeTo` with `SchemaGetter.transformEffect`, and fail with a `SchemaIssue.InvalidValue`.",
    names: namesIn(
      "Schema",
      "transformOrFail ParseResult.fail ParseResult.succeed ParseResult.Type ParseResult.try"
    )
  }),
  codecs("Filters that run effects", "manual", {
    now: "Use `Schema.decode` with `SchemaGetter.checkEffect`.",
    names: ["Schema.filterEffect"]
  }),
  codecs("Fallbacks catch the failure", "restructure", {
    now: "Pipe the schema through `Schema.catchDecoding`, and give the fallback as an `Option`.",
    forms: {
      "$schema.annotations({ decodingFallback: () => $either })":
        "$schema.pipe(Schema.catchDecoding(() => Effect.map(Effect.fromResult($either), Option.some)))",
      "$schema.annotations({ decodingFallback: $thunk })":
        "$schema.pipe(Schema.catchDecoding(() => Effect.map(Effect.suspend($thunk), Option.some)))",
      "{ decodingFallback: $f, $$rest }": null
    },
    names: ["decodingFallback"]
  })
]

export const CODECS: ReadonlyArray<Change> = [...FILTERS, ...TRANSFORMATIONS]
