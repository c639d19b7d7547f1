// Tangled from content/book/cli/migrate/table-codecs.mdx (c2699d0a)
import { type Change, changed, MAKES_SCHEMA, manual, renamed, rewritten } from "./change.ts"

const APPLIED: ReadonlyArray<Change> = [
  ...renamed("Schema", {
    Enums: "Enum",
    Object: "ObjectKeyword",
    JsonNumber: "Finite",
    DateFromNumber: "DateFromMillis",
    ValidDateFromSelf: "Date",
    equivalence: "toEquivalence",
    standardSchemaV1: "toStandardSchemaV1",
    "Pretty.make": "toFormatter",
    "ParseResult.isParseError": "isSchemaError",
    "SchemaAST.typeAST": "SchemaAST.toType",
    "SchemaAST.encodedAST": "SchemaAST.toEncoded",
    "SchemaAST.isTypeLiteral": "SchemaAST.isObjects"
  }),
  ...rewritten({
    "Schema.PositiveBigIntFromSelf": "Schema.BigInt.check(Schema.isGreaterThanBigInt(0n))",
    "Schema.NegativeBigIntFromSelf": "Schema.BigInt.check(Schema.isLessThanBigInt(0n))",
    "Schema.NonNegativeBigIntFromSelf":
      "Schema.BigInt.check(Schema.isGreaterThanOrEqualToBigInt(0n))",
    "Schema.NonPositiveBigIntFromSelf": "Schema.BigInt.check(Schema.isLessThanOrEqualToBigInt(0n))",
    "Schema.Uint8": "Schema.Number.check(Schema.isBetween({ minimum: 0, maximum: 255 }))"
  }),
  ...rewritten({ "Schema.Defect": "Schema.Defect()" }, { survives: true }),
  ...rewritten(
    {
      "Schema.OptionFromNullishOr($item, $none)":
        "Schema.OptionFromNullishOr($item, { onNoneEncoding: $none })"
    },
    { survives: true }
  )
]

const RESHAPED: ReadonlyArray<Change> = [
  ...changed("Schema", {
    Struct: "For fields together with an index signature, use `Schema.StructWithRest`."
  }).map((row) => ({
    ...row,
    quiet: true,
    forms: { "Schema.Struct($fields, $record, $$more)": null }
  })),
  ...changed("Schema", {
    "withConstructorDefault withDecodingDefault":
      "The default is an effect, on a plain schema. `Schema.withDecodingDefaultType` takes a decoded value.",
    asserts: "Pass the value too: `Schema.asserts(schema, input)`.",
    fromBrand: "Pass the brand's name first.",
    mutable: "It is for arrays only. For a field, use `Schema.mutableKey`."
  }),
  ...changed("Schema", {
    ArrayEnsure: "Nothing to do: the beta dropped it, and 4.2.1 has it."
  }).map((row) => ({ ...row, quiet: true })),
  ...manual("", {
    pretty: "Effect 4 ignores this annotation. Use `Schema.overrideToFormatter`.",
    equivalence: "Effect 4 ignores this annotation. Use `Schema.overrideToEquivalence`."
  }).map((row) => ({ ...row, silent: true, inside: MAKES_SCHEMA })),
  ...manual("", { disableValidation: "The option is now `disableChecks`." }).map((row) => ({
    ...row,
    forms: { "{ disableValidation: $flag, $$rest }": null }
  }))
]

const GONE: ReadonlyArray<Change> = [
  ...manual("Schema", {
    "Either EitherFromUnion":
      "`Schema.Result` in `Schema.toCodecJson` has other tags and keys, so convert stored data.",
    "propertySignature element":
      "Any schema is a field or an element. Annotate its key with `Schema.annotateKey`.",
    withDefaults: "Combine `Schema.withDecodingDefaultType` and `Schema.withConstructorDefault`.",
    keyof: "List the keys in `Schema.Literals`.",
    NonEmptyArrayEnsure: "Check `Schema.ArrayEnsure` with `Schema.isNonEmpty`.",
    "Data DataFromSelf": "Leave it out, as plain values now compare by content.",
    validDate: "Leave it out, as `Schema.Date` rejects invalid dates.",
    attachPropertySignature: "Add a field with `Schema.tagDefaultOmit`.",
    Config: "Use `Config.schema`.",
    encodedBoundSchema: "Use `Schema.toEncoded`.",
    parseNumber: "Use `Schema.decodeTo` with `Schema.FiniteFromString`.",
    split: "Use `Schema.decodeTo` with `SchemaGetter.split`.",
    "NonNaN nonNaN betweenDuration greaterThanDuration greaterThanOrEqualToDuration lessThanDuration lessThanOrEqualToDuration":
      "Write the check with `Schema.makeFilter`.",
    "clamp clampBigInt clampDuration pluck Not BigIntFromNumber OptionFromNonEmptyTrimmedString ReadonlyMapFromRecord":
      "Write it with `Schema.decodeTo` and `SchemaTransformation.transform`.",
    "JSONSchema.make": "`Schema.toJsonSchemaDocument` gives a document, in draft 2020-12.",
    "Arbitrary.make": "Use `Arbitrary.schema`, which is not built on fast-check.",
    "ParseResult.ParseError": "Use `Schema.SchemaError`.",
    "ParseResult.ArrayFormatter": "Use `SchemaIssue.makeFormatterStandardSchemaV1`.",
    "ParseResult.TreeFormatter":
      "Use `SchemaIssue.makeFormatterDefault`. Messages are worded differently."
  })
]

export const SCHEMA_NAMES: ReadonlyArray<Change> = [...APPLIED, ...RESHAPED, ...GONE]
