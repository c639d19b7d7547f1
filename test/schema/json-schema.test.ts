import Ajv from "ajv"
import Ajv2019 from "ajv/dist/2019.js"
import Ajv2020 from "ajv/dist/2020.js"
import * as RealJSONSchema from "effect3/JSONSchema"
import * as Real from "effect3/Schema"
import { Arbitrary, FastCheck as fc, JSONSchema, Schema as S } from "fiberbook"
import { expect, test } from "vitest"

const named = (schema, identifier) => schema.annotations({ identifier })
const tree = (S, leaf, name = "Tree") => {
  const Tree = named(S.Struct({ leaf, children: S.Array(S.suspend(() => Tree)) }), name)
  return Tree
}
const attempt = (f) => {
  try {
    return f()
  } catch (error) {
    return error.message
  }
}

const SHARED = [
  (S) => S.Struct({ a: S.Never, b: S.Any, c: S.Void, d: S.Object, e: S.Struct({}), f: S.Unknown }),
  (S) => S.Literal("a", "b", 1, true, null, "c"),
  (S) =>
    S.Union(
      S.Never,
      S.Literal("a", "b"),
      S.Literal("c"),
      S.Literal("d").annotations({ title: "d" })
    ),
  (S) => S.NullOr(S.Any),
  (S) => S.Tuple(S.Enums({ A: "a", B: 1 }), S.TemplateLiteral("a", S.Number)),
  (S) =>
    S.String.pipe(S.minLength(1), S.minLength(3), S.maxLength(9), S.maxLength(5), S.includes("x")),
  (S) => S.Number.pipe(S.positive(), S.int(), S.multipleOf(2), S.multipleOf(3)),
  (S) => S.NumberFromString.annotations({ description: "n", examples: [1], default: 2 }),
  (S) => S.Int.annotations({ examples: [1.5, 2] }),
  (S) => S.Struct({ a: S.optional(S.Int).annotations({ title: "a" }), b: S.UndefinedOr(S.Date) }),
  (S) =>
    S.Struct({
      a: S.optionalWith(S.NumberFromString, { default: () => 1 }).annotations({ title: "a" })
    }),
  (S) =>
    S.Struct(
      { a: S.propertySignature(S.UUID).pipe(S.fromKey("b")) },
      { key: S.String, value: S.String }
    ),
  (S) => S.Record({ key: S.NonEmptyString, value: S.NonEmptyArray(S.Trim).pipe(S.maxItems(3)) }),
  (S) => S.Tuple([S.String, S.optionalElement(S.Null)], S.Tuple()),
  (S) => S.parseJson(S.Struct({ a: S.parseJson(S.Int) })),
  (S) => S.Struct({ a: S.Option(S.Duration), b: S.Chunk(S.Redacted(S.String)) }),
  (S) =>
    S.Array(
      S.Class("User")({ id: S.BigInt }, { description: "a user" }).pipe(S.filter(() => true))
    ),
  (S) => S.DateFromSelf.annotations({ jsonSchema: { type: "string" }, description: "a day" }),
  (S) => S.NonEmptyString.annotations({ jsonSchema: { anyOf: [] } }),
  (S) => named(S.String, "a/b~c"),
  (S) => tree(S, S.String),
  (S) => S.Struct({ a: S.Tuple(S.BigIntFromSelf) }),
  (S) => S.Struct({ a: S.suspend(() => S.String) }),
  (S) => S.Struct({ [Symbol.for("a")]: S.String }),
  (S) => S.Tuple([], S.String, S.Number)
]

test.each(SHARED.map((build) => [String(build(S)), build]))(
  "%s is described as Effect does",
  (_, build) => {
    for (const target of ["jsonSchema7", "jsonSchema2020-12", "openApi3.1"]) {
      expect(attempt(() => JSONSchema.make(build(S), { target }))).toEqual(
        attempt(() => RealJSONSchema.make(build(Real), { target }))
      )
    }
  }
)

const matching = (regex) => S.String.pipe(S.pattern(regex))
const prefixed = (prefix, value) => ({ key: S.TemplateLiteral(prefix, S.String), value })
const EXACT = [
  S.Int.pipe(S.between(1, 9), S.multipleOf(2)),
  S.NonEmptyString.pipe(S.maxLength(2)),
  S.String.pipe(S.startsWith("a"), S.endsWith("b")),
  S.String.pipe(S.minLength(3), S.minLength(1), S.maxLength(9), S.maxLength(5)),
  S.Capitalized,
  S.Uncapitalized,
  S.Trimmed,
  S.ULID,
  matching(/^a[^b-d][x-]?$/i),
  matching(/^a.b$/s),
  matching(/^b$/m),
  matching(/b/y),
  matching(/^[a\u{1F600}-\u{1F64F}]$/iu),
  S.Literal("a", "a", 1, null),
  S.Tuple(S.Unknown, S.optionalElement(S.Unknown.annotations({ description: "more" }))),
  S.Tuple([S.String], S.Int).pipe(S.maxItems(3)),
  S.Record(prefixed("a", S.Int)),
  S.Struct({ b: S.String }, prefixed("a", S.Int), prefixed("c", S.Boolean)),
  S.Struct({ b: S.Int }, { key: S.String.pipe(S.minLength(2)), value: S.Int }),
  S.Struct({ a: named(S.String, "Code"), b: S.optional(named(S.Boolean, "Code")) }),
  S.Tuple(named(S.String, "constructor"), named(S.Int, "50%#/~")),
  S.Tuple(tree(S, S.String), tree(S, S.Boolean)),
  S.Option(S.Struct({ a: S.optionalWith(S.Int, { default: () => 1, nullable: true }) }))
]

const asJson = (value) => JSON.parse(JSON.stringify(value) ?? "null")
const texts = fc.stringOf(fc.constantFrom(..."abcABCx- \n"), { maxLength: 3 })
const samples = [
  "a\nb",
  "01arz3ndektsv4rrffq69g5fav",
  2,
  3,
  10,
  2.5,
  ...fc.sample(texts, { seed: 1, numRuns: 300 }),
  ...EXACT.flatMap((schema) =>
    fc.sample(Arbitrary.make(S.encodedBoundSchema(schema)), { seed: 1, numRuns: 20 })
  )
].map(asJson)

test.each([
  ["jsonSchema7", Ajv],
  ["jsonSchema2019-09", Ajv2019],
  ["jsonSchema2020-12", Ajv2020]
])("Ajv accepts exactly what the decoder accepts, in %s", (target, Validator) => {
  // Ajv reads the neighbours of a `$ref` even in draft 7, unless it is told to follow that draft.
  const ignoreKeywordsWithRef = target === "jsonSchema7"
  const ajv = new Validator({ strict: false, logger: false, ignoreKeywordsWithRef })
  for (const schema of EXACT) {
    const validate = ajv.compile(JSONSchema.make(schema, { target }))
    const decode = S.decodeUnknownOption(schema, { onExcessProperty: "error" })
    const accepted = samples.filter((sample) => decode(sample)._tag === "Some")
    expect(
      samples.filter((sample) => validate(sample)),
      String(schema)
    ).toEqual(accepted)
    expect(accepted.length).toBeGreaterThan(0)
  }
})

test("two schemas with one identifier are not described by one definition", () => {
  const { $defs, properties } = JSONSchema.make(
    S.Struct({ postal: named(S.String, "Code"), status: named(S.Boolean, "Code") })
  )
  const typeOf = ({ $ref }) => $defs[$ref.split("/").pop()].type
  expect([typeOf(properties.postal), typeOf(properties.status)]).toEqual(["string", "boolean"])
})

const namesIn = (...schemas) => Object.keys(JSONSchema.make(S.Tuple(...schemas)).$defs)

test("namesakes share a definition only if all that they refer to is the same", () => {
  const box = (inner) => named(S.Array(named(inner, "Item")), "Box")
  expect(namesIn(box(S.String), box(S.String))).toEqual(["Box", "Item"])
  expect(namesIn(box(S.String), box(S.Number))).toEqual(["Box", "Item", "Box_2", "Item_2"])
  expect(namesIn(tree(S, S.String), tree(S, S.String), tree(S, S.Null))).toEqual(["Tree", "Tree_2"])
  expect(namesIn(named(S.Array(named(S.String, "A")), "A"))).toEqual(["A", "A_2"])
  expect(namesIn(named(S.String, "A"), named(S.Null, "A"), named(S.Number, "A_2"))).toEqual([
    "A",
    "A_3",
    "A_2"
  ])
  expect(namesIn(named(S.String, "__proto__"))).toEqual(["__proto__"])
})

test("a recursion that makes new nodes at every level has one definition", () => {
  const list = () => named(S.Struct({ next: S.NullOr(S.suspend(list)) }), "List")
  expect(namesIn(list())).toEqual(["List"])
})

test("definitions from earlier calls are reused or avoided, and never overwritten", () => {
  const definitions = {}
  const refer = (leaf) => JSONSchema.fromAST(tree(S, leaf).ast, { definitions }).$ref
  expect([S.String, S.Null, S.String, S.Null].map(refer)).toEqual(
    ["Tree", "Tree_2", "Tree", "Tree_2"].map((name) => `#/$defs/${name}`)
  )
  expect(definitions.Tree_2.properties.children.items.$ref).toBe("#/$defs/Tree_2")
})

test("__proto__ is an ordinary property, and an unknown target is named", () => {
  expect(Object.keys(JSONSchema.make(S.Struct({ ["__proto__"]: S.String })).properties)).toEqual([
    "__proto__"
  ])
  expect(() => JSONSchema.make(S.String, { target: "draft-4" })).toThrow('target "draft-4"')
})
