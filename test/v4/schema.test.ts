import * as RealEffect from "effect4/Effect"
import * as RealOption from "effect4/Option"
import * as RealSchema from "effect4/Schema"
import * as fc from "fast-check"
import { SchemaCompiler } from "fiberbook"
import { Effect, Option, Schema } from "fiberbook/v4"
import { afterEach, describe, expect, test } from "vitest"

const ours = { S: Schema, Effect, Option }
const real = { S: RealSchema, Effect: RealEffect, Option: RealOption }

// A recipe is the text of a schema, so that a counterexample can be read and run, and some inputs
// that come close to fitting it.
const recipe = (text, ...samples) => ({ text, sample: fc.constantFrom(...samples) })
const stray = fc.constantFrom(
  undefined,
  null,
  "",
  "a",
  " b",
  "12",
  0,
  1.5,
  true,
  1n,
  [],
  ["a"],
  {},
  { k: "a" }
)
const nearly = ({ sample }) =>
  fc.oneof({ arbitrary: sample, weight: 7 }, { arbitrary: stray, weight: 1 })

const LEAVES = [
  recipe("S.String", "", "a"),
  recipe("S.Number", 0, 1.5),
  recipe("S.Boolean", true),
  recipe("S.Null", null),
  recipe("S.Undefined", undefined),
  recipe("S.Unknown", undefined, 1),
  recipe("S.BigInt", 1n),
  recipe("S.Int", 1, 1.5),
  recipe("S.Date", new Date(0)),
  recipe("S.Literal('a')", "a"),
  recipe("S.Literals(['a', 'b', 1])", "b", 1),
  recipe("S.Enum({ A: 'a', B: 1 })", "a", 1),
  recipe("S.NonEmptyString", "", "a"),
  recipe("S.String.check(S.isMinLength(3), S.isTrimmed())", " b", "abc"),
  recipe("S.Number.check(S.isInt().abort(), S.isGreaterThan(1))", 0.5, 0, 2),
  recipe("S.String.annotate({ identifier: 'Name' }).check(S.isMaxLength(1))", "a", "ab"),
  recipe("S.Int.annotate({ identifier: 'Count', message: 'Not a count' })", 1, 0.5),
  recipe("S.Boolean.annotate({ message: 'Yes or no' })", true),
  recipe("S.FiniteFromString", "12", "a", 12),
  recipe("S.FiniteFromString.check(S.isInt())", "12", "1.5", 1.5),
  recipe("S.Trim", " b", "b"),
  recipe("S.DateFromString", "2026-01-05", "x", new Date(0)),
  recipe("S.TemplateLiteral(['n', S.Int])", "n1", "n1.5"),
  recipe("S.fromJsonString(S.Array(S.Int))", "[1]", "[0.5]", "[", [1])
]

const KEYS = [
  (text) => text,
  (text) => text,
  (text) => `S.optionalKey(${text})`,
  (text) => `S.optional(${text})`,
  (text) => `${text}.annotateKey({ messageMissingKey: 'Needed' })`,
  (text) => `S.OptionFromOptionalKey(${text})`,
  (text) => `S.OptionFromOptionalNullOr(${text})`,
  (text) => `S.NullOr(${text}).pipe(S.withDecodingDefaultType(Effect.succeed(null)))`,
  (text) => `S.NullOr(${text}).pipe(S.withDecodingDefaultKey(Effect.succeed(null)))`
]

const texts = (parts) => parts.map((part) => part.text).join(", ")
const oneOf = (parts) => fc.oneof(...parts.map(nearly))

const structOf = (parts, keys, tag) => {
  const fields = parts.map((part, i) => `f${i}: ${keys[i](part.text)}`)
  const shape = Object.fromEntries(parts.map((part, i) => [`f${i}`, nearly(part)]))
  const whole = fc.record(
    { ...shape, ...(tag && { k: fc.constantFrom(tag, tag, "b") }) },
    { noNullPrototype: true }
  )
  const drop = fc.constantFrom("", "", "f0", "f1")
  return {
    text: `S.Struct({ ${[...(tag ? [`k: S.Literal('${tag}')`] : []), ...fields]} })`,
    sample: fc
      .tuple(whole, drop)
      .map(([all, key]) => Object.fromEntries(Object.entries(all).filter(([name]) => name !== key)))
  }
}

const recipes = fc.letrec((tie) => {
  const few = fc.array(tie("any"), { minLength: 1, maxLength: 3 })
  const keys = fc.array(fc.constantFrom(...KEYS), { minLength: 3, maxLength: 3 })
  const wrapped = (write, sample) =>
    tie("any").map((part) => ({ text: write(part.text), sample: sample(nearly(part)) }))
  const list = (item) => fc.array(item, { maxLength: 2 })
  const union = (parts, options = "") => ({
    text: `S.Union([${texts(parts)}]${options})`,
    sample: oneOf(parts)
  })
  const struct = fc
    .tuple(few, keys, fc.constantFrom(undefined, "a", "b", "c"))
    .map((parts) => structOf(...parts))
  return {
    any: fc.oneof({ maxDepth: 2, depthSize: "small" }, fc.constantFrom(...LEAVES), tie("nested")),
    nested: fc.oneof(
      { arbitrary: struct, weight: 4 },
      few.map(union),
      few.map((parts) => union(parts, ", { mode: 'oneOf' }")),
      fc.array(struct, { minLength: 2, maxLength: 3 }).map(union),
      few.map((parts) => ({
        text: `S.Tuple([${texts(parts)}])`,
        sample: fc.oneof(fc.tuple(...parts.map(nearly)), list(oneOf(parts)))
      })),
      wrapped(
        (text) => `S.TupleWithRest(S.Tuple([S.String]), [${text}, ${text}])`,
        (item) => list(item).map((rest) => ["a", ...rest])
      ),
      wrapped((text) => `S.Array(${text})`, list),
      fc.constantFrom(...LEAVES).map((leaf) => ({
        text: `S.Array(${leaf.text}).check(S.isMaxLength(1))`,
        sample: list(nearly(leaf))
      })),
      wrapped((text) => `S.NonEmptyArray(${text})`, list),
      wrapped(
        (text) => `S.Record(S.String, ${text})`,
        (item) => item.map((x) => ({ x }))
      ),
      wrapped(
        (text) => `S.ReadonlySet(${text})`,
        (item) => list(item).map((all) => new Set(all))
      ),
      wrapped(
        (text) => `S.NullOr(S.suspend(() => ${text}))`,
        (item) => item
      )
    )
  }
}).nested

const cook = (text, { S, Effect }) => new Function("S", "Effect", `return ${text}`)(S, Effect)

/** The value without the classes of either library. */
const plain = (value) => {
  if (typeof value !== "object" || value === null || value instanceof Date) return value
  if (value instanceof Set) return { set: [...value].map(plain) }
  if (Array.isArray(value)) return value.map(plain)
  if (value._tag === "Some" || value._tag === "None")
    return { option: value._tag, value: plain(value.value) }
  return Object.entries(value).map(([key, part]) => [key, plain(part)])
}

const outcome = (result) =>
  result._tag === "Success" ? { value: plain(result.success) } : { message: result.failure.message }

const observe = ({ S }, schema, input, options) => {
  const decoded = S.decodeUnknownResult(schema)(input, options)
  return {
    decoded: outcome(decoded),
    roundTrip:
      decoded._tag === "Success" &&
      outcome(S.encodeUnknownResult(schema)(decoded.success, options)),
    encoded: outcome(S.encodeUnknownResult(schema)(input, options)),
    is: S.is(schema)(input),
    isEncoded: S.is(S.toEncoded(schema))(input)
  }
}

const cases = recipes.chain((made) =>
  fc.record({
    text: fc.constant(made.text),
    inputs: fc.array(nearly(made), { minLength: 4, maxLength: 4 }),
    options: fc.constantFrom(
      {},
      { errors: "all" },
      { errors: "all", onExcessProperty: "error", reportInput: true }
    )
  })
)

afterEach(() => SchemaCompiler.enable())

describe("generated schemas behave as on effect 4.2.1", () => {
  test.each([
    ["interpreted", 1, () => SchemaCompiler.disable()],
    ["compiled", 2, () => SchemaCompiler.enable({ after: 0 })]
  ])("values and messages, %s", (_, seed, prepare) => {
    prepare()
    const property = fc.property(cases, ({ text, inputs, options }) => {
      const [mine, theirs] = [cook(text, ours), cook(text, real)]
      for (const input of inputs)
        expect(observe(ours, mine, input, options)).toEqual(observe(real, theirs, input, options))
    })
    fc.assert(property, { seed, numRuns: 250, endOnFailure: true })
  })

  test("JSON Schema", () => {
    // Left out are documents that mean the same and read differently. Effect forgets that a string
    // holds JSON once it has taken its encoded side, defines what it never refers to, and nests some unions deeper.
    const cosmetic =
      /ReadonlySet.*fromJsonString|fromJsonString.*DefaultKey|WithRest.*Count|oneOf' }\)./
    const sources = recipes.map(({ text }) => text).filter((text) => !cosmetic.test(text))
    const property = fc.property(sources, (text) => {
      expect(Schema.toJsonSchemaDocument(cook(text, ours))).toEqual(
        RealSchema.toJsonSchemaDocument(cook(text, real))
      )
    })
    fc.assert(property, { seed: 3, numRuns: 120, endOnFailure: true })
  })

  test("JSON codecs and formatters", () => {
    const derived = (library, text, input) => {
      const { S } = library
      const schema = cook(text, library)
      const { success } = S.decodeUnknownResult(schema)(input)
      return (
        S.is(schema)(success) && [
          outcome(S.encodeResult(S.toCodecJson(schema))(success)),
          S.toFormatter(schema)(success)
        ]
      )
    }
    const property = fc.property(cases, ({ text, inputs }) => {
      for (const input of inputs)
        expect(derived(ours, text, input)).toEqual(derived(real, text, input))
    })
    fc.assert(property, { seed: 4, numRuns: 120, endOnFailure: true })
  })
})
