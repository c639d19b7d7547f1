import fc from "fast-check"
import { Effect, Either, Redacted, Schema } from "fiberbook"
import { Template as T } from "fiberbook/extras"
import { expect, test } from "vitest"

const parse = (text, ...parts) => T.toParser(T.make(...parts))(text)
const format = (fields, ...parts) => T.toFormatter(T.make(...parts))(fields)
const messageOf = (result) => Either.getOrThrow(Either.flip(result)).message

test("whatever is formatted parses back, in templates built to be ambiguous", () => {
  const word = fc.stringOf(fc.constantFrom(..."a1 ,-.e"), { maxLength: 3 })
  const whole = fc.integer({ min: -120, max: 120 })
  const fraction = whole.map((n) => n / 8)
  const kinds = [
    [(name) => T.text(name), word],
    [(name) => T.upTo(name, ","), word],
    [(name) => T.fixed(name, 2), word],
    [(name) => T.padded(name, 3), word],
    [(name) => T.padded(name, 3, { fill: "1", align: "right" }), word],
    [(name) => T.pattern(name, /[a1]*/g), word],
    [(name) => T.literals(name, { "": 0, a: 1, a1: 2 }), fc.nat(3)],
    [(name) => T.integer(name), whole],
    [(name) => T.integer(name, { length: 3 }), whole],
    [(name) => T.integer(name, { length: 3, fill: " " }), whole],
    [(name) => T.number(name), fraction],
    [(name) => T.number(name, { decimals: 1, length: 5 }), fraction],
    [(name) => T.withSchema(T.text(name), Schema.NumberFromString), fraction]
  ]
  const step = fc
    .constantFrom(...kinds)
    .chain(([make, value]) => fc.tuple(fc.constant(make), value, word))
  const seen = { Left: 0, Right: 0 }
  fc.assert(
    fc.property(fc.array(step, { minLength: 1, maxLength: 3 }), (steps) => {
      const parts = steps.flatMap(([make, , suffix], i) => [make(`f${i}`), suffix])
      const fields = Object.fromEntries(steps.map(([, value], i) => [`f${i}`, value]))
      const template = Either.try(() => T.make(...parts))
      fc.pre(Either.isRight(template))
      const text = T.toFormatter(template.right)(fields)
      seen[text._tag]++
      if (Either.isRight(text))
        expect(T.toThrowingParser(template.right)(text.right)).toEqual(fields)
    }),
    { seed: 1, numRuns: 3000 }
  )
  expect(Math.min(seen.Left, seen.Right)).toBeGreaterThan(500)
})

test("every finite number is written and read exactly", () => {
  const template = T.make(T.number("n"))
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (n) => {
      expect(T.toThrowingParser(template)(T.toThrowingFormatter(template)({ n })).n).toBe(n + 0)
    }),
    { seed: 1, numRuns: 500 }
  )
})

test.each(["    ", "0x1F", "1e10", " 1 2", "12  ", "+123", "1.50", "--12", "١٢٣٤"])(
  "a column of %j is not an integer",
  (text) => {
    expect(messageOf(parse(text, T.integer("n", { length: 4, fill: " " })))).toBe(
      `Placeholder "n" at position 0: expected a safe integer, found "${text}"`
    )
  }
)

test("numbers that cannot be held, or would run together, are refused", () => {
  expect(messageOf(parse("9007199254740993", T.integer("n")))).toContain("safe integer")
  expect(messageOf(parse("1e999", T.number("n")))).toContain("finite number")
  expect(messageOf(format({ n: NaN }, T.number("n")))).toContain("found NaN")
  expect(messageOf(format({ n: 13 }, T.integer("n", { max: 12 })))).toContain("at most 12")
  expect(messageOf(format({ a: 1, b: 2 }, "#", T.integer("a"), T.integer("b")))).toBe(
    'Placeholder "a" at position 1: "1" would be read back as "12"'
  )
  expect(format({ n: -7 }, T.integer("n", { length: 4 }))).toEqual(Either.right("-007"))
})

test("input of the wrong type is an error, not a crash", () => {
  expect(messageOf(parse(undefined, T.text("a")))).toContain("expected a string, found undefined")
  expect(messageOf(format(null, T.text("a")))).toContain("expected a record, found null")
  expect(messageOf(format({}, "x", T.text("a")))).toBe(
    'Placeholder "a" at position 1: expected a string, found undefined'
  )
  expect(messageOf(format({ a: "c" }, T.literals("a", ["a", "b"])))).toContain('one of "a", "b"')
})

test.each([
  [() => T.make(T.text("a"), "", T.integer("b")), 'Nothing marks where "a" ends and "b" begins'],
  [() => T.make(7), "a string or a placeholder, found 7"],
  [() => T.fixed("a", 1.5), "a whole length"],
  [() => T.padded("a", 2, { fill: "ab" }), "one character"],
  [() => T.upTo("a", ""), "a separator"],
  [() => T.pattern("a", "x"), "a regular expression"],
  [() => T.literals("a", []), "at least one literal"],
  [() => T.integer("a", { fill: "9" }), "a fill"],
  [() => T.integer("a", { min: 2, max: 1 }), "a minimum of at most 1"],
  [() => T.number("a", { decimals: -1 }), "decimals"]
])("a template that makes no sense is refused when it is made (%#)", (make, message) => {
  expect(make).toThrow(message)
})

test("names that objects already have are ordinary fields", () => {
  const { right } = parse("a,b", T.text("__proto__"), ",", T.text("constructor"))
  expect(Object.entries(right)).toEqual([
    ["__proto__", "a"],
    ["constructor", "b"]
  ])
})

test("repeated values are compared by content, even secret ones", () => {
  const twice = (schema) => [
    T.withSchema(T.text("a"), schema),
    "|",
    T.withSchema(T.text("a"), schema)
  ]
  const json = twice(Schema.parseJson())
  expect(parse('{"x":[1]}|{ "x": [1] }', ...json)).toEqual(Either.right({ a: { x: [1] } }))
  expect(messageOf(parse("[1]|[2]", ...json))).toContain("[2] disagrees with the earlier [1]")
  const secret = twice(Schema.Redacted(Schema.String))
  expect(Redacted.value(parse("k|k", ...secret).right.a)).toBe("k")
  expect(messageOf(parse("k|j", ...secret))).toContain("<redacted> disagrees")
})

test("a long text parses, and its error stays short", () => {
  const long = " ".repeat(1_000_000)
  const parts = [T.padded("a", long.length + 1), T.text("b"), ";"]
  expect(parse(`${long}x${long};`, ...parts).right.b).toBe(long)
  expect(messageOf(parse(`${long}x${long}`, ...parts)).length).toBeLessThan(150)
})

test("the schema knows each field's type, and the error can be yielded", () => {
  const metric = { unit: "m" }
  const schema = T.toSchema(
    T.make(T.literals("on", { y: true }), T.literals("system", { SI: metric }))
  )
  expect(Schema.decodeSync(schema)("ySI")).toEqual({ on: true, system: metric })
  expect(Schema.is(schema)({ on: false, system: metric })).toBe(false)
  expect(Schema.is(schema)({ on: true, system: {} })).toBe(false)
  const recovered = Effect.catchTag(parse("x", "y"), "TemplateError", (e) => Effect.succeed(e.name))
  expect(Effect.runSync(recovered)).toBe("TemplateError")
})
