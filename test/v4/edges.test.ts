import * as Real from "effect4"
import * as V3 from "fiberbook"
import * as V4 from "fiberbook/v4"
import { expect, test } from "vitest"

const attempt = (f) => {
  try {
    return { value: f() }
  } catch (error) {
    return { thrown: `${error.name}: ${error.message}` }
  }
}
const each = (parse, inputs) => inputs.map((input) => attempt(() => parse(input)))
const decode = (S, schema, ...inputs) => each(S.decodeUnknownSync(schema), inputs)
const encode = (S, schema, ...inputs) => each(S.encodeUnknownSync(schema), inputs)
const dropping = (S, { Effect }) => S.Int.pipe(S.catchDecoding(() => Effect.succeedNone))
const throwing = (S) => S.Int.check(S.makeFilter(() => JSON.parse("{")))

const programs = {
  "fn runs its body with the effect, and its steps with the call": (_, { Effect }) =>
    [Effect.fn("named"), Effect.fn].map((fn) => {
      let runs = 0
      const count = fn((step) => Effect.succeed((runs += step)))
      const effect = count(1)
      const broken = fn(
        function* () {},
        () => JSON.parse("{")
      )
      const seen = [runs, Effect.runSync(effect), Effect.runSync(effect)]
      return [count.name, count.length, seen, attempt(broken)]
    }),
  "a trace calls an unnamed function Effect.fn": (_, { Cause, Effect }) => {
    const charge = Effect.fn(() => Effect.fail(new Error("declined")))
    return /at (Effect\.fn) \(/.exec(Cause.pretty(Effect.runSyncExit(charge()).cause))[1]
  },
  "a case named undefined is not for untagged errors": (_, { Effect }) =>
    Effect.runSyncExit(Effect.catchTags(Effect.fail(1), { undefined: () => Effect.void }))._tag,
  "a template keeps the sign of zero": (S) =>
    [S.Number, S.Int, S.Union([S.Number, S.Literal("auto")])].map((part) => {
      const schema = S.TemplateLiteralParser(["x", part])
      return [encode(S, schema, ["x", -0], ["x", 0], ["x", 2]), decode(S, schema, "x-0", "xauto")]
    }),
  "a template reads a number before a string": (S) =>
    decode(S, S.TemplateLiteralParser(["x", S.Union([S.Number, S.String])]), "xNaN", "x1", "xa"),
  "the annotations of a group are its own": (S) => {
    const inner = S.isMinLength(1).and(S.isMaxLength(3), { message: "inner", title: "Code" })
    const schemas = [inner, S.isMinLength(1).and(inner), S.isMinLength(1).and(inner, { a: 1 })]
    return schemas
      .map((group) => S.String.check(group))
      .flatMap((schema) => [schema, schema.annotate({ message: "later" })])
      .map((schema) => [S.resolveAnnotations(schema), decode(S, schema, "long")])
  },
  "a schema does not print its source": (S) => [S.String, S.Struct({ a: S.Int })].map(String),
  "every schema that takes undefined still needs its key": (S) =>
    [
      S.Any,
      S.Void,
      S.declare(() => true),
      S.suspend(() => S.Unknown),
      S.UndefinedOr(S.Int).check(S.makeFilter(() => true)),
      S.toType(S.Defect()),
      S.toEncoded(S.OptionFromNullishOr(S.Int))
    ].map((a) => decode(S, S.Struct({ a }), {})),
  "a default behind suspend": (S, { Effect }) => {
    const a = S.suspend(() => S.Int.pipe(S.withDecodingDefaultKey(Effect.succeed(1))))
    return decode(S, S.Struct({ a }), {}, { a: 2 })
  },
  "an entry or an element that a getter drops": (S, lib) => [
    decode(S, S.Record(S.String, dropping(S, lib)), { a: 1, b: "x" }),
    decode(S, S.Array(dropping(S, lib)), [1, "x", 2], [1])
  ],
  "keys that convert with a service, and wait": (S, { Context, Effect, SchemaGetter: G }) => {
    const Prefix = Context.Service("Prefix")
    const prefixed = G.transformEffect((name) =>
      Effect.delay(
        Prefix.useSync((p) => p + name),
        1
      )
    )
    const key = S.String.pipe(S.decode({ decode: prefixed, encode: G.passthrough() }))
    const decoding = S.decodeEffect(S.Record(key, S.Int))({ a: 1, b: 2 })
    return Effect.runPromise(Effect.provideService(decoding, Prefix, "x-"))
  },
  "a rest whose keys convert": (S) => {
    const fields = S.Struct({ " a": S.FiniteFromString, o: S.optionalKey(S.FiniteFromString) })
    const schema = S.StructWithRest(fields, [S.Record(S.Trim, S.FiniteFromString)])
    return [decode(S, schema, { " a": "1", " b": "2" }, { b: "2" })]
  },
  "a value under a converted key is checked once": (S) => {
    let calls = 0
    decode(S, S.Record(S.Trim, S.Int.check(S.makeFilter(() => ++calls > 0))), { a: 1 })
    return calls
  },
  "a union of keys": (S) =>
    decode(S, S.Record(S.Union([S.String, S.Number]), S.Int), { a: 1, 2: 2 }, { 2: "x" }),
  "the JSON Schema of a record's keys": (S) =>
    [
      S.Number,
      S.Int,
      S.Union([S.String, S.Number]),
      S.String.check(S.isStartingWith("a"), S.isMinLength(4))
    ].flatMap((key) =>
      ["ignore", "error"].map((onExcessProperty) =>
        S.toJsonSchemaDocument(S.Record(key, S.String), { onExcessProperty })
      )
    ),
  "schemas that cannot be made": (S) =>
    [
      () => S.Record(S.String, S.optional(S.Int)),
      () =>
        S.Record(
          S.suspend(() => S.String),
          S.Int
        ),
      () => S.Literal(NaN),
      () => S.Enum({ A: Infinity }),
      () => S.Tuple([S.optionalKey(S.Int), S.Int]),
      () => S.TupleWithRest(S.Tuple([]), [S.Int, S.optionalKey(S.Int)]),
      () => S.isMinLength(NaN),
      () => S.isBetween({ minimum: 0, maximum: Infinity }),
      () => S.isGreaterThanDate(new Date(NaN)),
      () => S.isMultipleOf(0),
      () => S.toCodecJson(S.Struct({ [Symbol.for("a")]: S.Int }))
    ].map(attempt),
  "bounds are made whole and positive": (S) =>
    [S.isMinLength(-1), S.isMaxLength(1.5), S.isBetweenLength(1.2, 1.8), S.isMultipleOf(-2)].map(
      (check) => check.annotations.expected
    ),
  "a check's message keeps the paths": (S) => {
    const check = S.makeFilter(() => [{ path: ["a"], issue: "x" }, "y"], { message: "No" })
    return decode(S, S.String.check(check), "")
  },
  "a message after a group": (S) =>
    decode(
      S,
      S.String.check(S.isMinLength(2).and(S.isTrimmed())).annotate({ message: "No" }),
      " a"
    ),
  "classes in messages": (S) => {
    class A extends S.TaggedClass()("A", {}) {}
    class B extends S.TaggedClass()("B", {}) {}
    class C extends A.extend("C")({ n: S.Int }) {}
    return [
      encode(S, S.Union([A, B]), null, { _tag: "B" }),
      decode(S, C, 1),
      decode(S, S.NullOr(C), 1),
      S.toJsonSchemaDocument(C).schema,
      S.toStandardSchemaV1(A).name
    ]
  },
  "makers as callbacks": (S, { Effect, Option }) => [
    [1, 1.5].map(S.Int.makeOption).map(Option.getOrNull),
    Effect.runSync(Effect.forEach([1, 2], S.Int.makeEffect)),
    Effect.runSync(Effect.flip(S.Int.makeEffect(1.5)))._tag
  ],
  "a filter that throws": async (S, { Effect }) => {
    const schema = throwing(S)
    const parsers = [S.decodeSync, S.decodeOption, S.decodeResult, S.is].map((f) => f(schema))
    return [
      [...parsers, schema.make, schema.makeOption, (n) => S.asserts(schema, n)].map((parse) =>
        each(parse, [1])
      ),
      attempt(() => Effect.runSync(schema.makeEffect(1))),
      await S.decodePromise(schema)(1).catch((error) => error.message)
    ]
  },
  "the stack of a returned error": (S) => S.decodeUnknownResult(S.Int)("a").failure.stack,
  "values that are hard to encode": (S) => [
    encode(S, S.FiniteFromString, -0),
    encode(S, S.StringFromUriComponent, "\ud800"),
    encode(S, S.toCodecJson(S.Symbol), Symbol("a"), Symbol.for("a"))
  ],
  "a file as JSON": async (S) => {
    const codec = S.toCodecJson(S.File)
    const json = await S.encodePromise(codec)(
      new File(["hi"], "a", { type: "a/b", lastModified: 5 })
    )
    const file = S.decodeSync(codec)(json)
    return [json, file.name, file.type, file.lastModified, await file.text()]
  },
  "a result's text": (_, { Result }) =>
    [1n, new Error("x"), new Map([[1, 2]]), Result.fail(1)].map((x) => String(Result.succeed(x))),
  "NaN is ordered": (_, { Number: N }) => [
    N.isLessThan(NaN, 1),
    N.isGreaterThan(NaN)(1),
    N.Equivalence(NaN, NaN)
  ],
  "log annotations keep their order": (_, { Console, Effect }) => {
    let keys
    const console = { log: (...parts) => (keys = Object.keys(parts.at(-1))) }
    const inner = Effect.annotateLogs(Effect.log("a"), { k: 1, a: 2, z: 3 })
    Effect.runSync(
      Effect.provideService(Effect.annotateLogs(inner, "j", 2), Console.Console, console)
    )
    return keys
  }
}

test.each(Object.entries(programs))("%s, as on effect 4.2.1", async (_, program) => {
  expect(await program(V4.Schema, V4)).toEqual(await program(Real.Schema, Real))
})

test("an Effect 3 schema keeps to the rules of the Effect 4 struct around it", () => {
  const [S, S3] = [V4.Schema, V3.Schema]
  const loose = S.fromV3(S3.UndefinedOr(S3.NumberFromString))
  const parsed = S.fromV3(S3.parseJson(S3.Unknown))
  for (const a of [loose, S.toType(loose), S.toType(parsed)])
    expect(S.is(S.Struct({ a }))({})).toBe(false)

  const note = S.fromV3(S3.Struct({ note: S3.optional(S3.String) }))
  expect(S.is(S.StructWithRest(note, [S.Record(S.String, S.Unknown)]))({})).toBe(true)
})
