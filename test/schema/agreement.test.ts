import * as TheirResult from "effect3/ParseResult"
import * as Theirs from "effect3/Schema"
import fc from "fast-check"
import { Effect, ParseResult, Schema } from "fiberbook"
import { expect, test } from "vitest"
import { damage, plain, plans } from "./generate.ts"

const runs = { seed: 5, numRuns: 300 }

const options = fc.record(
  {
    errors: fc.constantFrom("first", "all"),
    onExcessProperty: fc.constantFrom("ignore", "error", "preserve"),
    propertyOrder: fc.constantFrom("none", "original"),
    exact: fc.boolean()
  },
  { requiredKeys: [] }
)
const dice = fc.array(fc.nat(1000), { minLength: 12, maxLength: 12 })
const cases = (depth, choices?) =>
  plans(depth, choices).chain((plan) => fc.tuple(fc.constant(plan), plan.value))

const report = (P, result) =>
  result._tag === "Right"
    ? { value: plain(result.right) }
    : { tree: result.left.message, list: P.ArrayFormatter.formatErrorSync(result.left) }

const observe = (S, P, schema, input, options) => {
  const decoded = S.decodeUnknownEither(schema)(input, options)
  const inside = decoded._tag === "Right" ? decoded.right : input
  return {
    names: [
      schema,
      S.typeSchema(schema),
      S.encodedSchema(schema),
      S.encodedBoundSchema(schema)
    ].map(String),
    decoded: report(P, decoded),
    encoded: report(P, S.encodeUnknownEither(schema)(inside, options)),
    is: S.is(schema)(inside)
  }
}

test("generated schemas give the values, key order and errors of effect 3", () => {
  const seen = { accepted: 0, rejected: 0 }
  const agrees = ([plan, valid], dice, options) => {
    const [ours, theirs] = [plan.build(Schema), plan.build(Theirs)]
    for (const input of [valid, damage(valid, dice)]) {
      const found = observe(Schema, ParseResult, ours, input, options)
      expect(found).toStrictEqual(observe(Theirs, TheirResult, theirs, input, options))
      seen["value" in found.decoded ? "accepted" : "rejected"]++
    }
  }
  fc.assert(fc.property(cases(3), dice, options, agrees), runs)
  expect(Math.min(seen.accepted, seen.rejected)).toBeGreaterThan(runs.numRuns / 4)
})

test("decoding what was encoded gives the same value", () => {
  const roundTrips = ([plan, valid]) => {
    const schema = plan.build(Schema)
    const first = Schema.decodeUnknownEither(schema)(valid)
    fc.pre(first._tag === "Right")
    const again = Schema.decodeUnknownSync(schema)(Schema.encodeSync(schema)(first.right))
    expect(plain(again)).toStrictEqual(plain(first.right))
  }
  fc.assert(fc.property(cases(3, { unions: false }), roundTrips), { ...runs, numRuns: 120 })
})

test("a schema whose leaves wait gives what it gives when they do not", async () => {
  const withLeaves = (wait) => {
    const slow = (leaf) => Schema.filterEffect(leaf, () => Effect.as(wait, true))
    const eager = (leaf) => Schema.filterEffect(leaf, () => Effect.succeed(true))
    const wrap = wait ? slow : eager
    return {
      ...Schema,
      NumberFromString: wrap(Schema.NumberFromString),
      Boolean: wrap(Schema.Boolean),
      Trim: wrap(Schema.Trim)
    }
  }
  const [later, now] = [withLeaves(Effect.yieldNow()), withLeaves(undefined)]
  const agrees = async ([plan, valid], dice) => {
    for (const input of [valid, damage(valid, dice)]) {
      const run = Effect.either(Schema.decodeUnknown(plan.build(later))(input, { errors: "all" }))
      const expected = report(
        ParseResult,
        Schema.decodeUnknownEither(plan.build(now))(input, { errors: "all" })
      )
      expect(report(ParseResult, await Effect.runPromise(run))).toStrictEqual(expected)
      expect(report(ParseResult, await Effect.runPromise(run))).toStrictEqual(expected)
    }
  }
  await fc.assert(fc.asyncProperty(cases(3), dice, agrees), { ...runs, numRuns: 80 })
})

const INPUTS = [
  [undefined, null, true, 0, -1, 1.5, 300, NaN, 2 ** 60, 0n, 5n, -5n, [], [1, 2], [-1, 0], ["a"]],
  [
    "",
    " ",
    "a",
    "Ab ",
    "12",
    "NaN",
    "1.5",
    "true",
    "YQ==",
    "a*==",
    "a=aa",
    "6a",
    "%",
    "a,b",
    "1a2"
  ],
  ["2026-01-02", "https://a.example/", '{"a":1}', new Date(5), new Date(NaN), new RangeError("no")],
  [{}, { a: "1" }, { a: "x", b: 2 }, { a: 1, b: 2 }, { _tag: "T", a: "1" }, { message: "m" }],
  [
    { _tag: "Millis", millis: 4 },
    { _tag: "Left", left: "1" }
  ],
  [{ _tag: "Failure", cause: { _tag: "Fail", error: 1 } }]
].flat()

const expectAgreement = (build) => {
  const [ours, theirs] = [build(Schema), build(Theirs)]
  for (const input of INPUTS) {
    // Effect throws here, which the chapter on exits lists as a difference.
    if (ours === Schema.Defect && typeof input === "bigint") continue
    const expected = observe(Theirs, TheirResult, theirs, input, {})
    expect({ input, ...observe(Schema, ParseResult, ours, input, {}) }).toStrictEqual({
      input,
      ...expected
    })
  }
}

// These two refuse fractions, which the numbers chapter lists as a difference.
const constants = Object.keys(Schema).filter(
  (name) => Schema.isSchema(Schema[name]) && !/^Uint8(Array)?$/.test(name)
)

test.each(constants)("Schema.%s agrees with effect 3", (name) => expectAgreement((S) => S[name]))

const COMPARISONS = [
  "greaterThan",
  "greaterThanOrEqualTo",
  "lessThan",
  "lessThanOrEqualTo",
  "between"
]
const SCALES = [
  ["", "Number", 0, 2],
  ["", "Number", 1.5, 2],
  ["BigInt", "BigInt", 0n, 5n],
  ["BigInt", "BigInt", 12n, 15n],
  ["Date", "DateFromNumber", new Date(0), new Date(2)],
  ["Duration", "DurationFromMillis", 300, "1 second"]
]

test.each(SCALES)("comparisons%s on %s agree with effect 3", (suffix, base, low, high) => {
  for (const name of COMPARISONS) {
    expectAgreement((S) => S[name + suffix](...(name === "between" ? [low, high] : [low]))(S[base]))
  }
})

const fields = (S) => ({ a: S.NumberFromString, b: S.optionalWith(S.Number, { default: () => 1 }) })
const keep = { decode: (x) => x, encode: (x) => x }

test.each<any>([
  (S) =>
    S.String.pipe(S.length(2), S.startsWith("1"), S.endsWith("2"), S.includes("1"), S.pattern(/2/)),
  (S) => S.String.pipe(S.length({ min: 1, max: 2 })),
  (S) => S.Number.pipe(S.multipleOf(-1.5), S.clamp(0, 2)),
  (S) => S.Array(S.Number).pipe(S.maxItems(2), S.itemsCount(2)),
  (S) => S.split(","),
  (S) => S.parseJson(S.Struct({ a: S.Number })),
  (S) => S.ArrayEnsure(S.NumberFromString),
  (S) => S.NonEmptyChunk(S.Number),
  (S) => S.ReadonlySet(S.Number),
  (S) => S.ReadonlyMapFromRecord({ key: S.String, value: S.NumberFromString }),
  (S) => S.Data(S.Struct({ a: S.NumberFromString })),
  (S) => S.OptionFromNullishOr(S.Int, undefined),
  (S) => S.Either({ left: S.NumberFromString, right: S.Int }),
  (S) => S.EitherFromUnion({ left: S.NumberFromString, right: S.Int }),
  (S) => S.Exit({ success: S.Int, failure: S.Positive, defect: S.Defect }),
  (S) => S.TemplateLiteralParser(S.Int, "a", S.Number),
  (S) => S.TemplateLiteralParser(S.String, S.Literal(2, "b")),
  (S) => S.transformLiterals([0, "a"], [true, "b"]),
  (S) => S.instanceOf(Date),
  (S) => S.pick("a")(S.Struct(fields(S))),
  (S) => S.omit("a")(S.Struct(fields(S))),
  (S) => S.pluck(S.Struct(fields(S)), "a"),
  (S) => S.keyof(S.Struct(fields(S))),
  (S) => S.rename(S.Struct(fields(S)), { a: "c" }),
  (S) => S.extend(S.Struct(fields(S)), S.Struct({ c: S.optional(S.String) })),
  (S) =>
    S.extend(
      S.transform(S.Struct({ a: S.Any }), S.Struct({ a: S.Number }), keep),
      S.Struct({ b: S.Int })
    ),
  (S) => S.extend(S.Int, S.Positive),
  (S) => S.attachPropertySignature(S.Struct(fields(S)), "kind", "k"),
  (S) => S.Struct({ b: S.propertySignature(S.NumberFromString).pipe(S.fromKey("a")) }),
  (S) => S.Struct({ a: S.optional(S.Int).pipe(S.withDecodingDefault(() => 1.5)) }),
  (S) => S.Class("C")(fields(S)),
  (S) => S.Class("C")({}),
  (S) =>
    S.Class("C")({ a: S.String }, [
      { title: "type" },
      { title: "conversion" },
      { title: "encoded" }
    ]),
  (S) => S.Class("C")({ a: S.String }).extend("D")({ b: S.Int }),
  (S) => S.TaggedClass()("T", fields(S)),
  (S) => S.TaggedError()("T", { a: S.NumberFromString })
])("%s agrees with effect 3", expectAgreement)

test("class instances print and enumerate as in effect 3", () => {
  const describe = (S) => {
    const made = [
      new (S.Class("C")(fields(S)))({ a: 1 }),
      new (S.TaggedClass()("T", fields(S)))({ a: 1 }),
      new (S.TaggedError()("E", fields(S)))({ a: 1 }),
      new (S.TaggedError()("E", {}))(),
      new (S.TaggedError()("E", { message: S.String, cause: S.Unknown }))({
        message: "m",
        cause: 1
      })
    ]
    return made.map((each) => [
      String(each),
      Object.keys(each),
      JSON.stringify(each),
      each.message,
      each.name
    ])
  }
  expect(describe(Schema)).toEqual(describe(Theirs))
})
