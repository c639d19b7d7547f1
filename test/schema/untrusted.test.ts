import fc from "fast-check"
import { Cause, Effect, ParseResult, Redacted, Schema as S, SchemaAST } from "fiberbook"
import { describe, expect, test, vi } from "vitest"

const messageOf = (schema, input, options?) =>
  S.decodeUnknownEither(schema)(input, options).left.message
const nest = (depth, wrap, core) =>
  Array.from({ length: depth }).reduce((inner) => wrap(inner), core)

describe("__proto__ is an ordinary key", () => {
  const Count = S.Struct({ count: S.Number })
  const input = () => JSON.parse(`{"jam":{"count":2},"__proto__":{"count":7}}`)
  const Shelf = S.Record({ key: S.String, value: Count })
  const named = { jam: Count, ["__proto__"]: Count }
  const slow = S.filterEffect(Count, () => Effect.sync(() => true))

  test.each<any>([
    ["a record", Shelf, {}],
    ["a record in its original order", Shelf, { propertyOrder: "original" }],
    ["a record of effects", S.Record({ key: S.String, value: slow }), {}],
    ["a field", S.Struct(named), {}],
    ["a preserved key", S.Struct({ jam: Count }), { onExcessProperty: "preserve" }],
    [
      "a struct with a default",
      S.Struct({ ...named, jam: S.optionalWith(Count, { default: () => ({ count: 0 }) }) }),
      {}
    ],
    ["a class", S.Class("Shelf")(named), {}],
    ["Data", S.Data(Shelf), {}]
  ])("in %s", (_, schema, options) => {
    const decoded = Effect.runSync(S.decodeUnknown(schema)(input(), options))
    for (const result of [decoded, S.encodeSync(schema)(decoded, options)]) {
      expect(Object.keys(result).sort()).toEqual(["__proto__", "jam"])
      expect(result.count).toBeUndefined()
    }
  })

  test("what every object inherits does not stand in for a field", () => {
    for (const key of ["__proto__", "constructor", "toString"]) {
      expect(messageOf(S.Struct({ [key]: S.Object }), {})).toMatch(/is missing$/)
    }
  })

  test("a tag is looked up as data", () => {
    const Tagged = S.Union(S.Struct({ kind: S.Literal("a") }), S.Struct({ kind: S.Literal("b") }))
    for (const kind of ["__proto__", "constructor", Object.create(null), Symbol("a")]) {
      expect(messageOf(Tagged, { kind })).toContain('Expected "a" | "b"')
    }
  })
})

describe("depth", () => {
  const Chain = S.Struct({ next: S.NullOr(S.suspend(() => Chain)) })
  const chain = (depth, core = null) => nest(depth, (next) => ({ next }), core)

  test("500 levels decode, encode and report", () => {
    expect(S.is(Chain)(chain(500))).toBe(true)
    expect(S.encodeEither(Chain)(chain(500))._tag).toBe("Right")
    const { left } = S.decodeUnknownEither(Chain)(chain(499, 1))
    expect(ParseResult.ArrayFormatter.formatErrorSync(left)[0].path).toHaveLength(499)
    expect(left.message).toContain("actual 1")
  })

  test("more is refused, and the next call starts afresh", () => {
    expect(messageOf(Chain, chain(502))).toContain("the limit is 500 levels")
    expect(S.is(Chain)(chain(3))).toBe(true)
  })

  test("a cycle is named, through effects and declarations too", async () => {
    const Node = S.filterEffect(S.Any, () => Effect.as(Effect.yieldNow(), true)).pipe(
      S.compose(S.Struct({ next: S.suspend(() => Node) }))
    )
    const loop: any = { next: { next: {} } }
    loop.next.next.next = loop
    expect(messageOf(Chain, loop)).toContain("is cyclic")
    await expect(S.decodeUnknownPromise(Node)(loop)).rejects.toThrow("is cyclic")

    const Lists = S.suspend(() => S.Array(Lists))
    const withLeaf = [[]]
    withLeaf.push(withLeaf)
    expect(messageOf(Lists, withLeaf)).toContain("is cyclic")

    const Sets = S.suspend(() => S.ReadonlySetFromSelf(Sets))
    const set = new Set()
    expect(messageOf(Sets, set.add(set))).toContain("is cyclic")
  })

  test("a schema too heavy for the stack still gives an error", () => {
    const Heavy = S.suspend(() => nest(200, (s) => s.pipe(S.filter(() => true)), S.Array(Heavy)))
    expect(
      messageOf(
        Heavy,
        nest(400, (x) => [x], [])
      )
    ).toContain("is nested too deeply")
  })

  test("a long cause survives a round trip", () => {
    const Report = S.Cause({ error: S.Number, defect: S.Defect })
    const errors = Array.from({ length: 3000 }, (_, i) => i)
    const cause = errors.map((n) => Cause.fail(n)).reduce((a, b) => Cause.sequential(a, b))
    expect(S.decodeSync(Report)(S.encodeSync(Report)(cause)).reasons.map((r) => r.error)).toEqual(
      errors
    )
  })
})

describe("work is linear", () => {
  const counting = () => {
    const counter = { calls: 0, schema: S.String.pipe(S.filter(() => ++counter.calls > 0)) }
    return counter
  }

  test("overlapping members of a recursive union parse each value once", () => {
    const name = counting()
    const member = (key) =>
      S.Struct({ name: name.schema, inner: S.suspend(() => Expr), [key]: S.Number })
    const Expr = S.Union(member("x"), member("y"), S.Null).annotations({ identifier: "Expr" })
    const wrap = (inner) => ({ name: "n", inner, y: 1 })
    expect(S.is(Expr)(nest(60, wrap, null))).toBe(true)
    expect(name.calls).toBeLessThanOrEqual(60 * 2 * 2)
    expect(messageOf(Expr, nest(60, wrap, 1)).split("\n").length).toBeLessThan(10_000)
  })

  test.each<any>([
    ["Option", (s) => S.Option(s), { _tag: "Some", value: "a" }],
    ["Chunk", (s) => S.Chunk(s), ["a"]],
    ["HashMap", (s) => S.HashMap({ key: S.Number, value: s }), [[1, "a"]]],
    ["Redacted", (s) => S.Redacted(s), "a"],
    ["ArrayEnsure", (s) => S.ArrayEnsure(s), "a"],
    ["a map from a record", (s) => S.MapFromRecord({ key: S.String, value: s }), { k: "a" }],
    ["a class", (s) => S.Class("C")({ s }), { s: "a" }],
    ["a default", (s) => S.Struct({ s: S.optionalWith(s, { default: () => "" }) }), { s: "a" }],
    ["an optional Option", (s) => S.Struct({ s: S.optionalWith(s, { as: "Option" }) }), { s: "a" }],
    ["a record's key", (s) => S.Record({ key: s, value: S.Number }), { k: 1 }],
    [
      "two renamings",
      (s) => S.rename(S.rename(S.Struct({ s }), { s: "t" }), { t: "u" }),
      { s: "a" }
    ],
    ["an attached tag", (s) => S.attachPropertySignature(S.Struct({ s }), "kind", "k"), { s: "a" }],
    ["an effectful filter", (s) => S.filterEffect(s, () => Effect.sync(() => true)), "a"]
  ])("a filter runs once inside %s", (_, wrap, input) => {
    const counter = counting()
    S.decodeUnknownSync(wrap(counter.schema))(input, { onExcessProperty: "error" })
    expect(counter.calls).toBe(1)
  })

  test("a template with many string parts refuses a long near miss", () => {
    const parts = Array.from({ length: 8 }, () => [S.String, "-"]).flat()
    expect(S.is(S.TemplateLiteral(...parts, S.Number, "!"))("-1".repeat(10_000))).toBe(false)
  })

  test("a template accepts what its regular expression accepts", () => {
    const part = fc.constantFrom(S.String, S.Number, "-", "e", ".", S.Literal("1", "1e"))
    const input = fc.string({ unit: fc.constantFrom(..."1-e.+\n"), maxLength: 6 })
    const agrees = (parts, inputs) => {
      const schema = S.TemplateLiteral(...parts)
      const regex = SchemaAST.getTemplateLiteralRegExp(schema.ast)
      expect(inputs.map(S.is(schema))).toEqual(inputs.map((each) => regex.test(each)))
    }
    const lists = [
      fc.array(part, { minLength: 1, maxLength: 3 }),
      fc.array(input, { minLength: 20 })
    ]
    fc.assert(fc.property(...lists, agrees), { seed: 5, numRuns: 150 })
  })

  test("huge, deep and unreadable values give short messages", () => {
    const throwing = Object.defineProperty({}, "a", {
      enumerable: true,
      get: () => JSON.parse("{")
    })
    for (const value of [
      new Array(1e6).fill(0),
      new Array(1e8),
      nest(1e5, (x) => ({ x }), 0),
      throwing
    ]) {
      expect(messageOf(S.String, value).length).toBeLessThan(1100)
    }
  })
})

describe("a secret stays out of messages", () => {
  const SECRET = "hunter2"
  const Long = S.String.pipe(S.minLength(12))
  const Login = S.Struct({ password: S.Redacted(Long) })

  test.each<any>([
    ["a filter", S.Redacted(Long), SECRET],
    ["a conversion", S.Redacted(S.NumberFromString), SECRET],
    ["a message that quotes it", S.Redacted(S.String.pipe(S.filter((s) => `bad ${s}`))), SECRET],
    [
      "an annotation that quotes it",
      S.Redacted(S.Number.annotations({ message: (i) => `${i.actual}?` })),
      SECRET
    ],
    ["a struct inside", S.Redacted(S.Struct({ pin: S.Number })), { pin: SECRET }],
    ["RedactedFromSelf", S.RedactedFromSelf(Long), Redacted.make(SECRET)],
    ["a bare value for RedactedFromSelf", S.RedactedFromSelf(Long), SECRET],
    [
      "an optional field",
      S.Struct({ password: S.optional(S.Redacted(Long)) }),
      { password: SECRET }
    ],
    ["a nullable struct", S.NullOr(Login), { password: SECRET }],
    ["another member", S.Union(Login, S.Struct({ password: S.Number })), { password: SECRET }],
    ["the wrong container", S.Array(Login), { password: SECRET }],
    ["a size filter", S.Array(Login).pipe(S.minItems(2)), [{ password: SECRET }]],
    ["a filter after it", S.Redacted(S.String).pipe(S.filter(() => false)), SECRET],
    ["malformed JSON", S.parseJson(Login), `{"password":${SECRET}}`],
    ["a class", S.Class("Login")(Login.fields), { password: SECRET }],
    ["an earlier step", S.compose(S.Struct({ password: Long }), Login), { password: SECRET }]
  ])("with %s", (_, schema, input) => {
    const error = S.decodeUnknownEither(schema)(input, { errors: "all" }).left
    const shown = [
      error.message,
      error.stack,
      JSON.stringify([error, ParseResult.ArrayFormatter.formatErrorSync(error)])
    ]
    expect(shown.join()).not.toContain(SECRET)
    expect(error.message).toContain("<redacted>")
  })

  test("in encoding", () => {
    expect(S.encodeEither(Login)({ password: Redacted.make(SECRET) }).left.message).not.toContain(
      SECRET
    )
  })

  test("a message that does not quote it is kept", () => {
    expect(messageOf(S.Redacted(S.String.pipe(S.filter(() => "too common"))), SECRET)).toContain(
      "too common"
    )
  })
})

test("a value that one member of a union refused is parsed afresh under another's options", () => {
  const Item = S.suspend(() => S.Struct({ sku: S.String }))
  const Loose = S.Struct({ item: Item })
  const Strict = Loose.annotations({ parseOptions: { onExcessProperty: "error" } })
  const decode = S.decodeUnknownSync(S.suspend(() => S.Union(Strict, Loose)))
  expect(decode({ item: { sku: "jam", note: "extra" } })).toEqual({ item: { sku: "jam" } })
})

test("a recursive value under both a field and an index signature is parsed once", () => {
  let visits = 0
  const Branch = S.suspend(() => S.NullOr(Tree))
  const Tree = S.Struct({ a: Branch }, { key: S.String, value: Branch }).pipe(
    S.filter(() => ++visits > 0)
  )
  S.decodeUnknownSync(Branch)(nest(12, (a) => ({ a }), null))
  expect(visits).toBe(12)
})

test("a defect too deep to write out is shortened", () => {
  const deep = nest(100_000, (inner) => [inner], 0)
  for (const parse of [S.decodeSync, S.encodeSync]) {
    expect(parse(S.Defect)(deep)).toBe(`${"[".repeat(1000)}… (shortened)`)
  }
})

test("a message lists the keys of only the start of a buffer", () => {
  const ownKeys = vi.spyOn(Reflect, "ownKeys")
  const message = messageOf(S.String, new Uint8Array(50_000))
  const longest = Math.max(...ownKeys.mock.results.map(({ value }) => value.length))
  ownKeys.mockRestore()
  expect(message).toMatch(/^Expected string, actual Uint8Array\(\{"0":0,.*\(shortened\)$/)
  expect(longest).toBe(1000)
})

test("an index signature does not reveal a redacted field", () => {
  const Env = S.Struct({ token: S.Redacted(S.String) }, { key: S.String, value: S.Char })
  const message = messageOf(Env, { token: "hunter2", mode: "fast" }, { errors: "all" })
  expect(message).not.toContain("hunter2")
  expect(message).toContain('actual "fast"')
})
