import * as Real from "effect4"
import * as V3 from "fiberbook"
import * as V4 from "fiberbook/v4"
import { afterEach, describe, expect, test } from "vitest"

const { Effect, Option, Schema } = V4
const S3 = V3.Schema

const attempt = (f) => {
  try {
    return {
      value: JSON.stringify(f(), (_, part) =>
        typeof part === "bigint" ? `${part}n` : part === undefined ? "undefined" : part
      )
    }
  } catch (error) {
    return { thrown: error.message }
  }
}

afterEach(() => V3.SchemaCompiler.enable())

describe("the same program gives the same answer on effect 4.2.1", () => {
  const decode = (S, schema, input, options?) => S.decodeUnknownSync(schema)(input, options)
  const json = (S, schema, value) => {
    const codec = S.toCodecJson(schema)
    const wire = S.encodeSync(codec)(value)
    return [
      wire,
      S.toEquivalence(schema)(value, S.decodeSync(codec)(wire)),
      S.toFormatter(schema)(value)
    ]
  }
  const person = (S) =>
    class extends S.Class("Person")({ id: S.BigInt, name: S.optionalKey(S.String) }) {}

  const programs = {
    "the checks of a struct and of its rest": (S) => {
      const refusing = (who) => S.makeFilter((value) => `${who} saw ${Object.keys(value)}`)
      const rest = S.Record(S.String, S.Int).check(refusing("record"))
      const schema = S.StructWithRest(S.Struct({ a: S.Int }).check(refusing("struct")), [rest])
      return decode(S, schema, { a: 1, b: 2 }, { errors: "all" })
    },
    "the checks of a tuple with a rest": (S) => {
      const head = S.Tuple([S.Int]).check(S.makeFilter(([first]) => first > 0))
      return [
        [1, 2],
        [0, 2]
      ].map((input) => S.is(S.TupleWithRest(head, [S.Int]))(input))
    },
    "a checked struct that was optional, with a rest": (S) => {
      const head = S.optionalKey(S.Struct({ a: S.Int }).check(S.makeFilter(() => true)))
      return decode(S, S.Struct({ x: S.StructWithRest(head, [S.Record(S.String, S.Int)]) }), {})
    },
    "the first key that fails to convert": (S) =>
      decode(S, S.Record(S.FiniteFromString, S.Int), { 1: 1, x: 2, y: 3 }),
    "every key that fails to convert": (S) =>
      decode(
        S,
        S.Record(S.Trim.check(S.isMinLength(2)), S.Int),
        { " a": 1, bb: 2, c: 3 },
        { errors: "all", reportInput: true }
      ),
    "a key that the encoded side refuses": (S) => {
      const key = S.String.check(S.isPattern(/^\d/)).pipe(S.decodeTo(S.FiniteFromString))
      return decode(S, S.Record(key, S.Int), { "01": 1, x: 2 })
    },
    "the annotations of a group": (S) => {
      const notes = { identifier: "Code", title: "A code", message: "unused" }
      const schema = S.String.check(S.makeFilterGroup([S.isMinLength(2), S.isTrimmed()], notes))
      const failures = [1, "a", "a "].map((input) => attempt(() => decode(S, schema, input)))
      return [S.resolveAnnotations(schema).title, S.toJsonSchemaDocument(schema).schema, failures]
    },
    "an inherited key": (S) =>
      decode(S, S.Struct({ a: S.Unknown, b: S.Int }), Object.create({ a: 1, b: 2 })),
    "a key called __proto__": (S) =>
      decode(
        S,
        S.Struct({ ["__proto__"]: S.OptionFromOptionalKey(S.Int) }),
        JSON.parse('{"__proto__":1}')
      ),
    "an untagged member before a tagged one": (S) =>
      decode(S, S.Union([S.Struct({ a: S.Int }), S.Struct({ k: S.Literal("x"), a: S.Int })]), {
        k: "x",
        a: 1
      }),
    "an exclusive union, reported": (S) =>
      decode(S, S.Union([S.String, S.NonEmptyString], { mode: "oneOf" }), "a", {
        reportInput: true
      }),
    "a default in a tuple": (S, { Effect }) =>
      decode(S, S.Tuple([S.Int.pipe(S.withDecodingDefaultTypeKey(Effect.succeed(1)))]), []),
    "an optional element": (S) =>
      decode(S, S.Tuple([S.Int, S.optionalKey(S.FiniteFromString)]), [1]),
    "an element that may be undefined": (S) =>
      S.is(S.Tuple([S.Int, S.optional(S.Int)]))([1, undefined]),
    "None outside a container": (S, { Effect }) =>
      decode(S, S.Int.pipe(S.catchDecoding(() => Effect.succeedNone)), "a"),
    "recovery and an absent key": (S, { Effect }) =>
      decode(S, S.Struct({ a: S.Int.pipe(S.catchDecoding(() => Effect.succeedSome(1))) }), {}),
    "a check after recovery": (S, { Effect }) =>
      decode(
        S,
        S.Int.pipe(S.catchDecoding(() => Effect.succeedSome(1))).check(S.isGreaterThan(1)),
        "a"
      ),
    "a message for a surplus key": (S) =>
      decode(
        S,
        S.Struct({ a: S.Unknown }).annotate({ messageUnexpectedKey: "No" }),
        { z: 1 },
        { onExcessProperty: "error" }
      ),
    "renaming an optional key": (S) =>
      decode(
        S,
        S.Struct({ a: S.OptionFromOptionalKey(S.Int), b: S.Int }).pipe(
          S.encodeKeys({ a: "b", b: "a" })
        ),
        { a: 1 }
      ),
    "a record of optional literal keys": (S) =>
      decode(S, S.Record(S.Literals(["a", "b"]), S.optionalKey(S.Int)), { a: 1 }),
    "a record whose keys become numbers": (S) =>
      S.encodeSync(S.Record(S.FiniteFromString, S.Int))(
        decode(S, S.Record(S.FiniteFromString, S.Int), { "01": 1 })
      ),
    "a numeric enum": (S) => [0, "A"].map(S.is(S.Enum({ A: 0, 0: "A" }))),
    "a template that converts": (S) =>
      S.encodeSync(S.TemplateLiteralParser([S.FiniteFromString, "px"]))([2, "px"]),
    "a bigint in a template": (S) => [
      decode(S, S.TemplateLiteralParser(["#", S.BigInt]), "#-12"),
      S.is(S.TemplateLiteral(["#", S.BigInt]))("#1.5")
    ],
    "a declaration that takes undefined": (S) =>
      decode(S, S.Struct({ a: S.declare(() => true, { expected: "anything" }) }), {}),
    "a subclass of an error": (S) =>
      new (class extends S.TaggedError()("Oops", {}) {}.extend("Worse")({ a: S.Int }))({ a: 1 })
        .name,
    "an exclusive union of primitives, often": (S) => [
      ...new Set(
        Array(300)
          .fill({ a: "x" })
          .map(S.is(S.Struct({ a: S.Union([S.String, S.NonEmptyString], { mode: "oneOf" }) })))
      )
    ],
    "a global pattern, twice": (S) => ["a", "a"].map(S.is(S.String.check(S.isPattern(/a/g)))),
    "kept checks": (S, { Struct }) =>
      S.is(
        S.Struct({ a: S.Int, b: S.Int })
          .check(S.makeFilter(({ a }) => a > 0))
          .mapFields(Struct.pick(["a"]), { unsafePreserveChecks: true })
      )({ a: 0 }),
    "make, nested": (S) =>
      S.Struct({ list: S.Array(S.TaggedStruct("T", { a: S.FiniteFromString })) }).make({
        list: [{ a: 1 }]
      }),
    "make, in a union": (S) =>
      S.Union([S.TaggedStruct("T", { a: S.Int }), S.TaggedStruct("U", { b: S.Int })]).make({
        b: 1
      }),
    "make, of a class field": (S) => String(S.Struct({ p: person(S) }).make({ p: { id: 1n } }).p),
    "make, in an effect": (S, { Effect }) =>
      Effect.runSync(
        S.Struct({ a: S.Int.pipe(S.withConstructorDefault(Effect.sync(() => 1))) }).makeEffect({})
      ),
    "a class with a check": (S) =>
      new (class extends S.Class("R")(
        S.Struct({ a: S.Int }).check(S.makeFilter(({ a }) => a > 0))
      ).extend("Q")({ b: S.Int }) {})({ a: 0, b: 1 }),
    "a class given a plain object": (S) => S.encodeUnknownSync(person(S))({ id: 1n }),
    "a class with a default": (S, { Effect }) =>
      decode(
        S,
        class extends S.Class("D")({ a: S.Int.pipe(S.withDecodingDefault(Effect.succeed(1))) }) {},
        {}
      ),
    "an error class": (S) =>
      [
        new (class extends S.TaggedError()("Oops", { message: S.String }) {})({ message: "m" })
      ].flatMap((e) => [e, String(e), e.name]),
    "an error class with an identifier": (S) =>
      new (class extends S.TaggedError("app/Oops")("Oops", {}) {})().name,
    "a bad Exit": (S, { Exit }) => decode(S, S.Exit(S.Int, S.Int, S.Int), Exit.die("x")),
    "a labelled secret": (S, { Redacted }) =>
      decode(S, S.Redacted(S.Int, { label: "pin" }), Redacted.make(1)),
    "a secret that may not be JSON": (S, { Redacted }) =>
      json(
        S,
        S.Redacted(S.Int, { label: "pin", disallowJsonEncode: true }),
        Redacted.make(1, { label: "pin" })
      ),
    "a secret as JSON": (S, { Redacted }) => json(S, S.Redacted(S.BigInt), Redacted.make(1n)),
    "exits as JSON": (S, { Exit }) =>
      [Exit.succeed(1n), Exit.fail(new Date(0)), Exit.die(1), Exit.interrupt(1)].map((exit) =>
        json(S, S.Exit(S.BigInt, S.Date, S.Defect()), exit)
      ),
    "results as JSON": (S, { Result }) =>
      [Result.succeed(NaN), Result.fail(undefined)].map((result) =>
        json(S, S.Result(S.Number, S.Undefined), result)
      ),
    "durations as JSON": (S, { Duration }) =>
      [Duration.infinity, Duration.nanos(1n), Duration.seconds(1)].map((span) =>
        json(S, S.Duration, span)
      ),
    "a class as JSON": (S) => [person(S)].map((P) => json(S, P, new P({ id: 1n }))),
    "symbols and URLs as JSON": (S) =>
      json(S, S.Tuple([S.Symbol, S.URL, S.Union([S.String, S.BigInt])]), [
        Symbol.for("a"),
        new URL("https://example.com"),
        1n
      ]),
    "an unregistered symbol": (S) => S.encodeOption(S.toCodecJson(S.Symbol))(Symbol("a"))._tag,
    "unknown values compared": (S) =>
      S.toEquivalence(S.Struct({ a: S.Unknown }))({ a: [1] }, { a: [1] }),
    "recursive documents": (S) => {
      const Tree = S.Struct({ kids: S.Array(S.suspend(() => Tree)) })
      const Named = S.Struct({
        next: S.optionalKey(S.suspend(() => Named)),
        owner: person(S)
      }).annotate({ identifier: "Named" })
      return [Tree, Named]
        .map((each) => S.toJsonSchemaDocument(each))
        .map(({ schema, definitions }) => [schema, Object.entries(definitions).sort()])
    }
  }

  test.each(Object.keys(programs))("%s", (name) => {
    const run = (library) => attempt(() => programs[name](library.Schema, library))
    expect(run(V4)).toEqual(run(Real))
  })
})

describe("schemas of the two APIs, mixed", () => {
  const Loose = S3.Struct({
    note: S3.UndefinedOr(S3.String),
    count: S3.optionalWith(S3.NumberFromString, { default: () => 0 })
  })
  const Strict = Schema.Struct({
    note: Schema.UndefinedOr(Schema.String),
    tag: Schema.OptionFromOptionalKey(Schema.Trim)
  })

  test.each([0, Infinity])(
    "each keeps its own rule for absent keys, compiled after %d",
    (after) => {
      V3.SchemaCompiler.enable({ after })
      const outer4 = Schema.Struct({ inner: Schema.fromV3(Loose) })
      const outer3 = S3.Struct({ inner: Schema.toV3(Strict) })
      expect(Schema.decodeUnknownSync(outer4)({ inner: {} })).toEqual({
        inner: { note: undefined, count: 0 }
      })
      expect(() => S3.decodeUnknownSync(outer3)({ inner: {} })).toThrow(
        /\["note"\]\s+└─ is missing/
      )
      const decoded = S3.decodeUnknownSync(outer3)({ inner: { note: "a" } })
      expect(decoded.inner.tag).toBe(Option.none())
      expect(S3.encodeSync(outer3)(decoded)).toStrictEqual({ inner: { note: "a" } })
    }
  )

  test("Effect 3's tools read an Effect 4 schema on either side", () => {
    const schema = Schema.toV3(Strict)
    expect(S3.is(schema)({ note: "a", tag: Option.some("b") })).toBe(true)
    expect(S3.is(schema)({ note: "a" })).toBe(false)
    expect(S3.is(S3.encodedSchema(schema))({ note: "a" })).toBe(true)
    const Size = Schema.toV3(
      Schema.Struct({ size: Schema.Int.check(Schema.isBetween({ minimum: 1, maximum: 3 })) })
    )
    const sizes = V3.FastCheck.sample(V3.Arbitrary.make(Size), { seed: 1, numRuns: 50 }).map(
      ({ size }) => size
    )
    expect(new Set(sizes)).toEqual(new Set([1, 2, 3]))
  })

  test("Effect 4's tools read an Effect 3 schema", () => {
    const schema = Schema.Struct({
      id: Schema.fromV3(S3.String.pipe(S3.maxLength(3))),
      at: Schema.fromV3(S3.DateFromSelf)
    })
    expect(Schema.encodeSync(Schema.toCodecJson(schema))({ id: "a", at: new Date(0) })).toEqual({
      id: "a",
      at: "1970-01-01T00:00:00.000Z"
    })
    expect(Schema.toJsonSchemaDocument(schema).schema.properties).toEqual({
      id: { type: "string", maxLength: 3 },
      at: { $ref: "#/$defs/DateFromSelfEncoded" }
    })
  })

  test("a filter's message crosses in both directions", () => {
    const even3 = S3.Number.pipe(S3.filter((n) => n % 2 === 0 || "odd"))
    const even4 = Schema.Number.check(Schema.makeFilter((n: number) => n % 2 === 0 || "odd"))
    expect(() => Schema.decodeSync(Schema.fromV3(even3))(1)).toThrow(/^odd$/)
    expect(() => S3.decodeSync(Schema.toV3(even4))(1)).toThrow(/└─ odd$/)
  })

  test("an Effect 3 filter with no message says what it describes", () => {
    expect(() => Schema.decodeSync(Schema.fromV3(S3.Number.pipe(S3.greaterThan(5))))(1)).toThrow(
      /^Expected a number greater than 5$/
    )
  })

  test("a service reaches a conversion through the other API", async () => {
    class Rate extends V3.Context.Tag("Rate")<Rate, number>() {}
    const Euros = S3.transformOrFail(S3.Number, S3.Number, {
      decode: (dollars) => V3.Effect.map(V3.Effect.delay(Rate, 1), (rate) => dollars * rate),
      encode: V3.ParseResult.succeed
    })
    const decoded = Schema.decodeEffect(
      Schema.Struct({ price: Schema.fromV3(Euros), tag: Strict.fields.tag })
    )({ price: 4 })
    expect(await Effect.runPromise(V3.Effect.provideService(decoded, Rate, 0.5))).toEqual({
      price: 2,
      tag: Option.none()
    })
  })
})

test("the Effect 3 spellings of a call say what to write instead", () => {
  const loose: any = Schema
  expect(() => loose.Union(Schema.String, Schema.Int)).toThrow("takes an array")
  expect(() => loose.Literals("a", "b")).toThrow("takes an array")
  expect(() => loose.Tuple(Schema.String)).toThrow("takes an array")
  expect(() => loose.Struct({ a: undefined })).toThrow('Expected a schema at "a", got undefined')
  expect(() => loose.Struct({ a: S3.optional(S3.String) })).toThrow("Schema.fromV3")
  expect(() =>
    loose.decodeTo(Schema.Int, { decode: Number, encode: String })(Schema.String)
  ).toThrow("takes two getters")
  expect(() => loose.fromV3(S3.optional(S3.String))).toThrow("not a property signature")
})

test("a recursive union refuses a cycle, and takes linear time on a deep mismatch", () => {
  const Node = Schema.Union([
    Schema.Struct({ next: Schema.suspend(() => Node), a: Schema.Int }),
    Schema.Struct({ next: Schema.suspend(() => Node), b: Schema.Int }),
    Schema.Null
  ])
  const cycle: any = { a: 1 }
  cycle.next = cycle
  expect(() => Schema.decodeUnknownSync(Node)(cycle)).toThrow("is cyclic")
  const chain = (end) => Array.from({ length: 60 }).reduce((next) => ({ next, b: 1 }), end)
  expect(Schema.is(Node)(chain(null))).toBe(true)
  expect(() => Schema.decodeUnknownSync(Node)(chain(1))).toThrow(/^Expected object \| null/)
})

test("a small struct is compiled into one function", () => {
  V3.SchemaCompiler.enable({ after: 0 })
  const before = V3.SchemaCompiler.status().functions
  const User = Schema.Struct({
    name: Schema.NonEmptyString,
    note: Schema.optional(Schema.String),
    tags: Schema.Array(Schema.Struct({ id: Schema.Int }))
  })
  Schema.decodeSync(User)({ name: "Ada", tags: [{ id: 1 }] })
  expect(V3.SchemaCompiler.status().functions - before).toBe(1)
})
