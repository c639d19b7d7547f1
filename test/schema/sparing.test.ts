import * as TheirDuration from "effect3/Duration"
import * as Theirs from "effect3/Schema"
import { Duration, Effect, Schema } from "fiberbook"
import { describe, expect, test } from "vitest"

// Each case builds its schema from either package. `watch` adds a filter that notes what it sees.
const digits = (S, watch) => watch(S.String.pipe(S.pattern(/^\d+$/)))
const map = (S, key, value) => S.MapFromRecord({ key, value })

const schemas = {
  clamp: (S, watch) => watch(S.Number).pipe(S.clamp(1, 5)),
  clampToFraction: (S, watch) => watch(S.Int).pipe(S.clamp(0, 2.5)),
  clampCrossed: (S) => S.Number.pipe(S.clamp(5, 1)),
  clampBigInt: (S, watch) => watch(S.BigIntFromSelf).pipe(S.clampBigInt(1n, 5n)),
  clampBigIntCrossed: (S) => S.BigIntFromSelf.pipe(S.clampBigInt(5n, 1n)),
  clampDuration: (S, watch) => watch(S.DurationFromMillis).pipe(S.clampDuration(1, "5 millis")),
  ensureRows: (S, watch) => S.ArrayEnsure(S.Array(watch(S.String))),
  ensureUnknown: (S, watch) => S.NonEmptyArrayEnsure(watch(S.Unknown)),
  ensureLazy: (S, watch) => S.ArrayEnsure(S.suspend(() => watch(S.String))),
  ensureSplit: (S) => S.ArrayEnsure(S.split(",")),
  ensureTagged: (S, watch) => S.ArrayEnsure(S.TaggedStruct("a", { sku: watch(S.String) })),
  mapValues: (S, watch) => map(S, S.NumberFromString, watch(S.String)),
  mapKeys: (S, watch) => map(S, watch(S.parseNumber(digits(S, watch))), S.String),
  mapPlainKeys: (S, watch) => map(S, digits(S, watch), S.String),
  mapUnionKeys: (S) =>
    map(S, S.Union(S.parseNumber(S.String.pipe(S.pattern(/^\d/))), S.Literal("a")), S.String),
  mapSameSides: (S, watch) => {
    const Digits = digits(S, watch)
    const decode = (text) => (text === "2" ? "two" : `0${text}`)
    return map(S, S.transform(Digits, Digits, { decode, encode: String }), S.String)
  }
}

const inputs = [
  [0, -0, 1, 2, 3, 5, 9, 1.5, NaN, -Infinity, 0n, 1n, 3n, 9n, null, "a", "a,b"],
  [
    [],
    ["a"],
    ["a", "b"],
    [["a"], ["b"]],
    [["a", "b"]],
    [["a"], 1],
    [[]],
    { _tag: "a", sku: "a" },
    [{ _tag: "a" }]
  ],
  [{}, { 1: "a" }, { 2: "a", 3: "b" }, { 1: 1 }, { a: "a" }, { 1: "a", b: 2, c: "c" }]
].flat()

describe("conversions that skip checks give the values and errors of effect 3", () => {
  const observe = (S, D, build, options) => {
    const watch = (schema) => schema.pipe(S.filter(() => true))
    const decode = S.decodeUnknownEither(build(S, watch), options)
    return inputs.map((input) => {
      const { right, left } = decode(input)
      return left?.message ?? (D.isDuration(right) ? String(right) : right)
    })
  }

  test.each(Object.entries(schemas))("%s", (_, build) => {
    for (const options of [{}, { errors: "all" }, { onExcessProperty: "preserve" }]) {
      expect(observe(Schema, Duration, build, options)).toEqual(
        observe(Theirs, TheirDuration, build, options)
      )
    }
  })
})

test.each<any>([
  ["clamp", 3, [3]],
  ["clamp", 5, [5]],
  ["clamp", 9, [9, 5]],
  ["clampBigInt", 1n, [1n]],
  ["clampDuration", 5, [Duration.millis(5)]],
  ["ensureRows", [["a"], ["b"]], ["a", "b"]],
  ["ensureUnknown", "a", ["a"]],
  ["ensureUnknown", ["a"], [["a"], "a"]],
  ["ensureLazy", "a", ["a"]],
  ["ensureLazy", ["a", "b"], ["a", "b"]],
  ["mapValues", { 1: "a", 2: "b" }, ["a", "b"]],
  ["mapKeys", { 1: "a" }, ["1", 1]],
  ["mapPlainKeys", { 1: "a" }, ["1"]],
  ["mapSameSides", { 1: "a" }, ["1", "01"]]
])("a filter under %s sees each value of %o once", (name, input, expected) => {
  const seen: Array<unknown> = []
  const watch = (schema) => schema.pipe(Schema.filter((value) => seen.push(value) > 0))
  Schema.decodeUnknownSync(schemas[name](Schema, watch))(input)
  expect(seen).toEqual(expected)
})

test("a value that had to wait is checked in the same way", async () => {
  const slow = (schema) => Schema.filterEffect(schema, () => Effect.promise(async () => true))
  const decode = (schema, input) => Schema.decodeUnknownPromise(schema)(input)
  const Rows = Schema.ArrayEnsure(slow(Schema.Array(Schema.String)))
  expect(await decode(Rows, [["a"]])).toEqual([["a"]])
  await expect(decode(Rows, ["a"])).rejects.toThrow('Expected ReadonlyArray<string>, actual "a"')
  const Shelves = map(Schema, slow(Schema.NumberFromString), slow(Schema.String))
  expect(await decode(Shelves, { 4: "jam" })).toEqual(new Map([[4, "jam"]]))
})

test.each(["minItems", "maxItems", "itemsCount"])("%s words a bad count as effect 3", (name) => {
  const messageOf = (S, count) => {
    try {
      S.Array(S.String).pipe(S[name](count))
    } catch (error) {
      return (error as Error).message
    }
  }
  expect(messageOf(Schema, -1)).toContain("actual -1")
  for (const count of [-1, -0.5, 0, 0.5]) {
    expect(messageOf(Schema, count)).toBe(messageOf(Theirs, count))
  }
})
