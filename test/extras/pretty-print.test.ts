import { stripVTControlCharacters } from "node:util"
import fc from "fast-check"
import { Cause, Chunk, Data, Effect, Either, HashSet, List, Option, Redacted, Ref } from "fiberbook"
import * as Schema from "fiberbook/Schema"
import { PrettyPrint as P } from "fiberbook/extras"
import { expect, test } from "vitest"

const line = (value, options) => P.asString({ layout: P.singleLine, ...options })(value)
const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 150 })
const anything = fc
  .anything({
    withMap: true,
    withSet: true,
    withBigInt: true,
    withDate: true,
    withTypedArray: true,
    withSparseArray: true,
    withNullPrototype: true,
    withBoxedValues: true,
    maxDepth: 3
  })
  .chain((value) => fc.constantFrom(value, Option.some(value), { a: Either.left([value]) }))

test("JSON printed with quoted keys is JSON, in every bracketed layout", () => {
  const formatters = { key: JSON.stringify }
  check(
    fc.jsonValue(),
    fc.constantFrom(P.singleLine, P.indented, P.splitByWidth(20)),
    (value, layout) => {
      expect(JSON.parse(P.asString({ layout, formatters, maxDepth: Infinity })(value))).toEqual(
        value
      )
    }
  )
})

test("a layout is told the exact width, and colour changes nothing else", () => {
  check(anything, (value) => {
    const whole = line(value)
    expect(P.asLines({ layout: P.splitByWidth(whole.length) })(value)).toEqual([whole])
    const widths = []
    line(value, { layout: ({ width }) => (widths.push(width), "line") })
    expect(widths).toEqual(widths.map(() => whole.length))
    for (const layout of [P.tree, P.splitByWidth(20)]) {
      const colored = P.asString({ layout, colors: P.ansiDark })(value)
      expect(stripVTControlCharacters(colored)).toBe(P.asString({ layout })(value))
    }
  })
})

test("the comma after a value counts towards its line", () => {
  const lines = (columns) =>
    P.asLines({ layout: P.splitByWidth(columns) })([
      [1, 2],
      [3, 4]
    ])
  expect(lines(9)).toEqual(["[", "  [1, 2],", "  [3, 4]", "]"])
  expect(lines(8)).toEqual(["[", "  [", "    1,", "    2", "  ],", "  [3, 4]", "]"])
})

test("100,000 levels print in a block and in a tree", () => {
  let value = 0
  for (let i = 0; i < 50_000; i++) value = { a: Option.some(value) }
  const lines = (layout) => P.asLines({ layout, maxDepth: Infinity, maxIndent: 2 })(value)
  const block = lines(P.indented)
  expect([block.length, block[50_000]]).toEqual([100_001, "    a: Some(0)"])
  const tree = lines(P.tree)
  expect([tree.length, tree.at(-1)]).toEqual([99_999, "      └─ a: Some(0)"])
}, 60_000)

test("cycles are found through every container, and sharing is not a cycle", () => {
  const map = new Map()
  map.set(map, Chunk.of(Option.some(map)))
  expect(line(map)).toBe("Map { <circular> => Chunk [Some(<circular>)] }")
  const error = new Error("loop")
  error.cause = error
  expect(line(error)).toBe("[Error: loop] { cause: <circular> }")
  const shared = [1]
  expect(line([shared, shared])).toBe("[[1], [1]]")
})

class NotFound extends Data.TaggedError("NotFound") {}

test.each([
  [[-0, NaN, undefined, Symbol("s")], "[-0, NaN, undefined, Symbol(s)]"],
  [[{}, [], new Set(), Object.create(null)], "[{}, [], Set {}, {}]"],
  [
    { b: 1, 10: 1, 9: 1, "a-b": 1, [Symbol("z")]: 1 },
    '{ 9: 1, 10: 1, "a-b": 1, b: 1, [Symbol(z)]: 1 }'
  ],
  [Object.assign([1], { page: 2 }), "[1, page: 2]"],
  [new Array(2 ** 32 - 1), "[<4294967295 empty>]"],
  [Object.setPrototypeOf(Object.assign([], { 0: 1, 2: 3 }), [7, 8, 9]), "[1, <1 empty>, 3]"],
  [Object.setPrototypeOf([1, 2], null), "[1, 2]"],
  [new Date(NaN), "Invalid Date"],
  [Object.assign(new Date(0), { toJSON: () => 5 }), "5"],
  [
    new (class User extends Schema.Class("User")({ id: Schema.Int }) {})({ id: 1 }),
    "User { id: 1 }"
  ],
  [new DataView(Uint8Array.of(1, 2, 3).buffer, 1), "DataView [2, 3]"],
  [[Object(1), Promise.resolve(), new WeakMap()], "[Number(1), [Promise], [WeakMap]]"],
  [
    new AggregateError([new RangeError("a")], "all"),
    "[AggregateError: all] { errors: [[RangeError: a]] }"
  ],
  [new NotFound({ id: 1 }), '[NotFound] { _tag: "NotFound", id: 1 }'],
  [[Option.none(), List.make(1), HashSet.make(1)], "[None, List [1], HashSet { 1 }]"],
  [[Data.struct({ a: 1 }), Data.tuple(1)], "[{ a: 1 }, [1]]"],
  [Cause.parallel(Cause.die(1), Cause.empty), "Parallel(Die(1), Empty)"],
  [Effect.runSync(Ref.make(Redacted.make("k"))), 'Ref { current: "<redacted>" }'],
  [Effect.sync(() => 1), "Effect"],
  [{ "\u001b[2J": Symbol("\n\u009b") }, '{ "\\u001b[2J": Symbol(\\n\\u009b) }']
])("prints case %#", (value, printed) => {
  expect(line(value)).toBe(printed)
})

test("nothing that a value does escapes the printer", () => {
  const fail = () => {
    throw Object.create(null)
  }
  const hostile = new Proxy({}, new Proxy({}, { get: () => fail }))
  expect(line({ a: hostile, b: 1 })).toBe("{ a: <threw>, b: 1 }")
  expect(line(Object.create(Map.prototype))).toMatch(/^<threw TypeError/)
  expect(line([1], { byPassers: [(value) => (value === 1 ? fail() : undefined)] })).toBe(
    "[<threw>]"
  )
})

test("a getter runs once, on the printed object, and only if it is needed", () => {
  const calls = []
  const parent = {
    get total() {
      return calls.push(this)
    }
  }
  const child = Object.create(parent)
  expect(line(child, { maxPrototypeDepth: 1, filters: [P.noFunctions] })).toBe("{ total@: 1 }")
  expect(line(parent, { filters: [({ key }) => key !== "total"] })).toBe("{}")
  expect(line(parent, { maxDepth: 0 })).toBe("{…}")
  expect(calls.map((self) => self === child)).toEqual([true])
})

test("options that are undefined keep their default, and senseless limits are refused", () => {
  const marks = { newline: "\r\n", indent: undefined }
  expect(P.asString({ layout: P.indented, maxDepth: undefined, marks })([1])).toBe("[\r\n  1\r\n]")
  expect(() => P.asString({ maxDepth: NaN })).toThrow("maxDepth must be a whole number")
})

test("a cycle is found whatever depth it returns to", () => {
  const print = P.asString({ maxDepth: 100, layout: P.singleLine })
  for (let target = 0; target < 20; target++) {
    const levels = Array.from({ length: 20 }, () => [])
    levels.forEach((level, i) => level.push(levels[i + 1] ?? levels[target]))
    const once = `${"[".repeat(20)}<circular>${"]".repeat(20)}`
    expect(print([levels[0], levels[0]])).toBe(`[${once}, ${once}]`)
  }
})

test("a string is quoted as JSON quotes it", () => {
  for (let code = 0; code < 0x10000; code += code < 0x200 ? 1 : 0x7f) {
    const text = `a${String.fromCharCode(code)}`
    if (/[\x7f-\x9f\u2028\u2029]/.test(text)) expect(line(text)).toMatch(/^"a\\u\w{4}"$/)
    else expect(line(text)).toBe(JSON.stringify(text))
  }
})

test("the order of the filters does not change which properties show", () => {
  const hidden = { secret: { value: 1 }, [Symbol("hidden")]: { value: 2 } }
  const shown = { page: 2, [Symbol("s")]: 3 }
  const values = [{}, [1, 2], Object.assign([], { 2: 1 })].map((value) =>
    Object.defineProperties(Object.assign(value, shown), hidden)
  )
  const rest = "page: 2, [Symbol(s)]: 3"
  const printed = `[{ ${rest} }, [1, 2, ${rest}], [<2 empty>, 1, ${rest}]]`
  expect(line(values, { filters: [P.enumerable, P.noFunctions] })).toBe(printed)
  expect(line(values, { filters: [P.noFunctions, P.enumerable] })).toBe(printed)
})

test.each(["", "\r\n", "1"])("lines are cut where they break, with %j as the mark", (newline) => {
  const lines = P.asLines({ layout: P.indented, marks: { newline } })([1, [1]])
  expect(lines).toEqual(["[", "  1,", "  [", "    1", "  ]", "]"])
})
