// Schemas put together in ways that the generated ones are not, beside effect 3.
import * as TheirJSON from "effect3/JSONSchema"
import * as TheirResult from "effect3/ParseResult"
import * as Theirs from "effect3/Schema"
import { Arbitrary, FastCheck, JSONSchema, ParseResult, Schema } from "fiberbook"
import { expect, test } from "vitest"

const agree = (observe) =>
  expect(observe(Schema, ParseResult, JSONSchema)).toEqual(observe(Theirs, TheirResult, TheirJSON))

const pass = () => true
const defaulted = (S) => ({ b: S.optionalWith(S.Int, { default: () => 1 }) })
const named = (S) => S.Struct({ a: S.Int }).annotations({ identifier: "N", description: "d" })
const prefixed = (S) => ({ key: S.TemplateLiteral("b", S.String), value: S.Int })

test.each<any>([
  (S) => S.Struct({ a: S.Array(named(S)), b: S.NumberFromString }),
  (S) => S.Array(S.suspend(() => named(S))),
  (S) => S.suspend(() => named(S)),
  (S) => S.rename(named(S), { a: "z" }),
  (S) => S.attachPropertySignature(named(S), "kind", "k"),
  (S) => S.Class("C")({ a: S.Int }, { identifier: "I" }),
  (S) => S.Class("C")(defaulted(S), { title: "t" }),
  (S) => S.Class("C")(defaulted(S), { identifier: "I" }),
  (S) => S.Class("C")(S.Struct({ a: S.Int }).pipe(S.filter(pass))),
  (S) => S.Date.annotations({ title: "t" }),
  (S) => S.Struct({ a: S.UndefinedOr(S.URLFromSelf).annotations({ jsonSchema: { type: "x" } }) }),
  (S) => S.Tuple([S.optionalElement(S.String)], S.String)
])("the JSON Schema of %s", (build) =>
  agree((S, _, J) =>
    ["keep", "skip"].map((topLevelReferenceStrategy) => {
      const definitions = {}
      return [J.fromAST(build(S).ast, { definitions, topLevelReferenceStrategy }), definitions]
    })
  )
)

test("a suspended field that may be undefined is not required", () => {
  const Link = Schema.Struct({ next: Schema.suspend(() => Schema.UndefinedOr(Link)) }).annotations({
    identifier: "Link"
  })
  expect(JSONSchema.make(Link).$defs).toEqual({
    Link: {
      type: "object",
      required: [],
      properties: { next: { $ref: "#/$defs/Link" } },
      additionalProperties: false
    }
  })
})

const INPUTS = [null, "", 1.5, [undefined], ["a", true, null], {}, { a: undefined }, { a: "x" }]
const title = { parseIssueTitle: (issue) => (issue.actual === "" ? undefined : issue._tag) }

test.each<any>([
  (S) => S.Struct({ a: S.Int }).annotations(title),
  (S) => S.Int.annotations(title),
  (S) => S.Number.pipe(S.filter(() => "own words", title)),
  (S) => S.partialWith(S.Record({ key: S.String, value: S.Int }), { exact: true }),
  (S) => S.partialWith(S.Array(S.Int), { exact: true }),
  (S) => S.partial(S.Tuple([S.String], S.Int, S.Boolean)),
  (S) => S.keyof(S.Struct({ a: S.Int, bb: S.Int }, prefixed(S))),
  (S) => S.keyof(S.Struct({ a: S.Int }, { key: S.NonEmptyString, value: S.Int })),
  (S) => S.suspend(() => named(S)).pipe(S.extend(S.Struct({ c: S.Int }).pipe(S.filter(pass)))),
  (S) =>
    S.extend(S.Struct(defaulted(S)), S.Struct({ c: defaulted(S).b })).annotations({
      parseOptions: { propertyOrder: "original" }
    }),
  (S) => S.Struct({ a: S.optional(S.Never.annotations({ message: () => "retired" })) }),
  (S) =>
    S.Struct({
      a: S.optional(S.Literal("a", "b").annotations({ identifier: "AB" })).pipe(
        S.withDecodingDefault(() => "a")
      )
    })
])("the values and errors of %s", (build) =>
  agree((S, P) =>
    [S.decodeUnknownEither, S.encodeUnknownEither].flatMap((parse) =>
      INPUTS.map((input) => parse(build(S))(input)).map((result) =>
        result._tag === "Right"
          ? JSON.stringify(result.right)
          : [result.left.message, P.ArrayFormatter.formatErrorSync(result.left)]
      )
    )
  )
)

test.each(["TaggedClass", "TaggedError"])("a subclass of a %s prints as in effect 3", (kind) =>
  agree((S) => {
    const Sub = S[kind]()("A", { a: S.Int }).extend("B")({ b: S.Int })
    const made = [new Sub({ a: 1, b: 2 }), S.decodeSync(Sub)({ _tag: "A", a: 1, b: 2 })]
    return made.map((each) => [String(each), JSON.stringify(each), each.message])
  })
)

test.each<any>([
  (S) => S.UUID.pipe(S.startsWith("a")),
  (S) => S.String.pipe(S.pattern(/^usr_[a-z]{4}$/), S.startsWith("usr_")),
  (S) => S.String.pipe(S.pattern(/^[a-z]+$/), S.startsWith("order")),
  (S) => S.String.pipe(S.pattern(/^a+$/), S.pattern(/^.{3}$/)),
  (S) => S.DurationFromSelf.pipe(S.greaterThanDuration(1), S.lessThanDuration(2)),
  (S) =>
    S.Struct(
      {},
      { key: S.String, value: S.Boolean },
      { key: S.TemplateLiteral(S.String, ""), value: S.Literal(true) }
    )
])("%s generates values that it accepts", (build) => {
  const schema = build(Schema)
  const values = FastCheck.sample(Arbitrary.make(schema), { seed: 1, numRuns: 20 })
  expect(values.filter(Schema.is(schema))).toHaveLength(20)
})
