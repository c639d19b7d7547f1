// Tangled from content/book/cli/migrate/table-schema.mdx (df5442cb)
import { type Change, entriesOf, type Forms, namesIn, renames } from "./change.ts"

const basic = entriesOf("schema")
const structs = entriesOf("schema-structs")

const NAMES: ReadonlyArray<Change> = [
  basic("Decoders name their result", "rename", {
    now: "Add `Effect` to the plain names, and write `Result` for `Either`.",
    forms: renames("Schema", {
      decodeUnknown: "decodeUnknownEffect",
      decode: "decodeEffect",
      encodeUnknown: "encodeUnknownEffect",
      encode: "encodeEffect",
      decodeUnknownEither: "decodeUnknownResult",
      decodeEither: "decodeResult",
      encodeUnknownEither: "encodeUnknownResult",
      encodeEither: "encodeResult"
    })
  }),
  basic("Sides and annotations", "rename", {
    now: "Write `Schema.toEncoded`, `Schema.toType`, `Schema.revealCodec` and `annotate`.",
    forms: {
      ...renames("Schema", {
        encodedSchema: "toEncoded",
        typeSchema: "toType",
        asSchema: "revealCodec"
      }),
      "Schema.annotations($self, $notes)": "$self.annotate($notes)",
      "Schema.annotations($$notes)": "Schema.annotate($$notes)",
      "$schema.annotations($$notes)": "$schema.annotate($$notes)",
      "$other.annotations($notes)": null
    },
    names: namesIn("Schema", "annotations encodedSchema typeSchema asSchema"),
    errors: ["Property 'annotations' does not exist"]
  }),
  basic("FromSelf is dropped", "rename", {
    now: "Drop the suffix. Maps, `Schema.Result` and `Schema.Exit` take their parts as arguments.",
    forms: {
      ...Object.fromEntries(
        namesIn(
          "Schema",
          "BigInt Symbol URL Date Duration Option Redacted Chunk HashSet ReadonlySet UniqueSymbol"
        ).map((name) => [`${name}FromSelf`, name])
      ),
      "Schema.EitherFromSelf({ left: $left, right: $right })": "Schema.Result($right, $left)",
      "Schema.HashMapFromSelf({ key: $key, value: $value })": "Schema.HashMap($key, $value)",
      "Schema.ReadonlyMapFromSelf({ key: $key, value: $value })":
        "Schema.ReadonlyMap($key, $value)",
      "Schema.ExitFromSelf({ success: $a, failure: $e, defect: $d })": "Schema.Exit($a, $e, $d)"
    }
  })
]

const unchanged = (...forms: Array<string>): Forms =>
  Object.fromEntries(forms.map((form) => [form, form]))

const ARGUMENTS: ReadonlyArray<Change> = [
  basic("Literals take an array", "variadic to array", {
    now: "Write `Schema.Literals([a, b])`, its `pick` method, and `Schema.Null`.",
    forms: {
      "Schema.Literal(null)": "Schema.Null",
      "Schema.Literal($a, null)": "Schema.NullOr(Schema.Literal($a))",
      ...unchanged("Schema.Literal($only)"),
      "Schema.Literal($$literals)": "Schema.Literals([$$literals])",
      "$self.pipe(Schema.pickLiteral($$literals))": "$self.pick([$$literals])"
    }
  }),
  basic("Unions and tuples take an array", "variadic to array", {
    now: "Put the members in an array. A tuple with a rest is `Schema.TupleWithRest`.",
    forms: {
      ...unchanged("Schema.Union($elements)", "Schema.Tuple($elements)"),
      "Schema.Union($$members)": "Schema.Union([$$members])",
      "Schema.Tuple($elements, $$rest)": "Schema.TupleWithRest(Schema.Tuple($elements), [$$rest])",
      "Schema.Tuple($$members)": "Schema.Tuple([$$members])",
      "Schema.optionalElement": "Schema.optionalKey"
    },
    errors: ["parameter of type 'readonly Constraint[]'"]
  }),
  basic("Templates take an array", "variadic to array", {
    now: "Put the parts in an array.",
    forms: {
      ...unchanged("Schema.TemplateLiteral($elements)", "Schema.TemplateLiteralParser($elements)"),
      "Schema.TemplateLiteral($$parts)": "Schema.TemplateLiteral([$$parts])",
      "Schema.TemplateLiteralParser($$parts)": "Schema.TemplateLiteralParser([$$parts])"
    }
  }),
  basic("validate is gone", "removed", {
    now: "Decode with the type side: `Schema.decodeUnknownSync(Schema.toType(schema))`.",
    names: namesIn("Schema", "validate validateSync validateEither validateOption validatePromise")
  })
]

const onFields = (old: string, mapper: string): Forms => ({
  [`$struct.pipe(${old})`]: `$struct.mapFields(${mapper})`,
  [`${old}($struct)`]: `$struct.mapFields(${mapper})`
})

const picking = (name: string): Forms => ({
  ...onFields(`Schema.${name}($$keys)`, `Struct.${name}([$$keys])`),
  [`$schema.${name}($$keys)`]: `$schema.mapFields(Struct.${name}([$$keys]))`,
  [`Schema.${name}($$keys)`]: `(self) => self.mapFields(Struct.${name}([$$keys]))`
})

const STRUCTS: ReadonlyArray<Change> = [
  structs("Record takes two arguments", "restructure", {
    now: "Write `Schema.Record(key, value)`.",
    forms: {
      "Schema.Record({ key: $key, value: $value })": "Schema.Record($key, $value)",
      ...unchanged("Schema.Record($key, $value)")
    }
  }),
  structs("pick and omit map the fields", "restructure", {
    now: "Call `mapFields` on the struct, with `Struct.pick` or `Struct.omit`.",
    forms: { ...picking("pick"), ...picking("omit") }
  }),
  structs("partial and required map the fields", "restructure", {
    now: "Call `mapFields` on the struct, with `Struct.map` and `Schema.optional` or `Schema.requiredKey`.",
    forms: {
      ...onFields("Schema.partial", "Struct.map(Schema.optional)"),
      ...onFields("Schema.partialWith({ exact: true })", "Struct.map(Schema.optionalKey)"),
      "Schema.partialWith($struct, { exact: true })":
        "$struct.mapFields(Struct.map(Schema.optionalKey))",
      ...onFields("Schema.required", "Struct.map(Schema.requiredKey)")
    }
  }),
  structs("extend assigns fields", "restructure", {
    now: "Pipe the struct through `Schema.fieldsAssign(fields)`.",
    forms: {
      "Schema.extend(Schema.Struct($fields))": "Schema.fieldsAssign($fields)",
      "Schema.extend($struct)": "Schema.fieldsAssign($struct.fields)",
      "Schema.extend($struct, Schema.Struct($fields))": "$struct.mapFields(Struct.assign($fields))",
      "Schema.extend($base, $struct)": "$base.mapFields(Struct.assign($struct.fields))"
    }
  }),
  structs("optionalWith is split up", "restructure", {
    now: "Use `Schema.optionalKey` or `Schema.withDecodingDefaultType`; `nullable` needs a getter.",
    forms: {
      "Schema.optionalWith($field, { exact: true })": "Schema.optionalKey($field)",
      "Schema.optionalWith($field, { default: $f })":
        "$field.pipe(Schema.withDecodingDefaultType(Effect.sync($f)), Schema.withConstructorDefault(Effect.sync($f)))",
      "Schema.optionalWith($field, { exact: true, default: $f })":
        "$field.pipe(Schema.withDecodingDefaultTypeKey(Effect.sync($f)), Schema.withConstructorDefault(Effect.sync($f)))",
      'Schema.optionalWith($field, { as: "Option" })': "Schema.OptionFromOptional($field)",
      'Schema.optionalWith($field, { as: "Option", exact: true })':
        "Schema.OptionFromOptionalKey($field)"
    }
  }),
  structs("Nullable and transformed optional fields", "manual", {
    now: "Use `Schema.decodeTo` with `SchemaGetter.transformOptional`.",
    forms: { "Schema.optionalWith($field, { nullable: true, $$rest })": null },
    names: namesIn("Schema", "optionalToOptional optionalToRequired requiredToOptional")
  }),
  structs("Keys are renamed on the encoded side", "manual", {
    now: "Declare the decoded names, and give the encoded ones to `Schema.encodeKeys`.",
    names: namesIn("Schema", "rename fromKey")
  })
]

export const SCHEMA: ReadonlyArray<Change> = [...NAMES, ...ARGUMENTS, ...STRUCTS]
