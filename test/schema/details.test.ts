// What tools and error handlers see of a schema, beside effect 3.
import * as TheirEffect from "effect3/Effect"
import * as TheirResult from "effect3/ParseResult"
import * as Theirs from "effect3/Schema"
import { Effect, ParseResult, Schema } from "fiberbook"
import { expect, test } from "vitest"

const agree = async (observe) =>
  expect(await observe(Schema, ParseResult, Effect)).toStrictEqual(
    await observe(Theirs, TheirResult, TheirEffect)
  )

const attempt = (f) => {
  try {
    return String(f())
  } catch (error) {
    return (error as Error).message
  }
}

const kinds = (S) => [
  S.String,
  S.Boolean,
  S.Int,
  S.NumberFromString,
  S.Tuple(S.String),
  S.OptionFromSelf(S.String),
  S.Union(S.Int, S.Struct({ a: S.Boolean })),
  S.Struct({ a: S.Number }),
  S.Struct({ a: S.NumberFromString }),
  S.Struct({ a: S.optionalWith(S.Boolean, { default: () => true }) }),
  S.Struct({ a: S.Boolean }).pipe(S.filter(() => true))
]

test("extend words a clash", () =>
  agree((S) => kinds(S).map((x) => kinds(S).map((y) => attempt(() => S.extend(x, y))))))

test("pick and omit name the schema that has no such field", () =>
  agree((S) => [
    attempt(() => S.omit("a")(S.NumberFromString)),
    attempt(() => S.omit("a")(S.compose(S.Trim, S.NumberFromString))),
    attempt(() => S.pick("a")(S.Union(S.Struct({ a: S.String }), S.Struct({ b: S.String }))))
  ]))

test("rename moves the keys of a record, and checks them where they land", () =>
  agree((S) => {
    const prefixed = (prefix, value) =>
      S.Record({ key: S.TemplateLiteral(prefix, S.String), value })
    const schemas = [
      S.Record({ key: S.String, value: S.String }),
      S.Struct({ c: S.String }, S.Record({ key: S.String, value: S.String })),
      S.Struct({}, prefixed("a", S.String), prefixed("b", S.Number)),
      S.Struct({ a: S.String, c: S.String })
    ].map((schema) => S.rename(schema, { c: "d", a: "b" }))
    return schemas.flatMap((schema) =>
      [{}, { propertyOrder: "original" }].map((options) =>
        attempt(() => {
          const decoded = S.decodeSync(schema, options)({ a: "1", c: "2", e: "3" })
          return JSON.stringify([decoded, S.encodeSync(schema, options)(decoded)])
        })
      )
    )
  }))

test("the output of a rejection holds only what parsed, also after a wait", () =>
  agree((S, P, E) => {
    const slow = S.filterEffect(S.Number, (n) => E.promise(async () => n > 0))
    const item = S.Union(S.Literal(0), slow)
    const cases = [
      [S.Array(item), [1, -2, 3, 0]],
      [S.Array(item), [0, 2, "x", 3]],
      [S.Struct({ a: item, b: item, c: item }), { a: -1, b: 1, c: 0 }]
    ]
    return Promise.all(
      ["first", "all"].flatMap((errors) =>
        cases.map(async ([schema, input]) => {
          const issue = await E.runPromise(E.flip(P.decodeUnknown(schema)(input, { errors })))
          return issue.output
        })
      )
    )
  }))

const date = new Date(5)
const comparisons = ["lessThan", "lessThanOrEqualTo", "greaterThan", "greaterThanOrEqualTo"]

test.each<any>([
  ...Object.entries({ "": 1, BigInt: 1n, Date: date, Duration: "1 second" }).flatMap(
    ([suffix, bound]) => [
      ...comparisons
        .map((name) => [name + suffix, [bound]])
        .filter(([name]) => name !== "lessThanOrEqualToDuration"),
      [`between${suffix}`, [bound, bound]]
    ]
  ),
  ...["startsWith", "endsWith", "includes"].map((name) => [name, ["a"]]),
  ["pattern", [/a/g]],
  ["validDate", []]
])("%s has its schemaId and its arguments", (name, args) =>
  agree((S) => {
    const { annotations } = S[name](...args)(S.Any).ast
    const id = annotations[Symbol.for("effect/annotation/SchemaId")]
    return [id, annotations[id]]
  })
)

test("toJSON leaves out a conversion, and keeps annotations as they are", () =>
  agree((S) => {
    const Id = S.Number.annotations({ schemaId: Symbol.for("Id"), examples: [1] })
    return S.transform(S.Literal(1n), Id, { decode: Number, encode: BigInt }).ast.toJSON()
  }))
