import assert from "node:assert/strict"
import { gzipSync } from "node:zlib"
import { build } from "esbuild"
import { Effect, Either, Schema as S, SchemaCompiler } from "fiberbook"
import fc from "fast-check"
import { afterEach, expect, test, vi } from "vitest"

afterEach(() => {
  vi.unstubAllGlobals()
  SchemaCompiler.enable()
})

const generated = () => SchemaCompiler.status().functions

/** Every callback of the schemas below signs in here. */
let calls = []
const logged = (name, f) => (value) => (calls.push(name), f(value))

const slowly = (value) => Effect.as(Effect.yieldNow(), value)
const HOSTILE = '"]);throw 1//\u2028${`'
const NAMES = ["a", "b", "c", "0", HOSTILE, "__proto__", "toString", Symbol.for("s")]
const JUNK = [undefined, null, 0, -0, 1, 1.5, NaN, "", "1", "x", "long text", true, 1n, [], {}]

// A case is a schema and a way to make a value that it accepts. `pick` is the only source of chance.
const leaves = (pick) => [
  [S.String, () => pick(["", "x"])],
  [S.Number, () => pick([1.5, NaN, -0])],
  [S.Boolean, () => true],
  [S.BigIntFromSelf, () => 1n],
  [S.Unknown, () => pick(JUNK)],
  [S.Undefined, () => undefined],
  [S.Literal(HOSTILE, 1, null), () => pick([HOSTILE, 1, null])],
  [S.Int.pipe(S.positive()), () => 1],
  [S.Number.pipe(S.between(0, 1)), () => pick([0, 1])],
  [S.Number.pipe(S.lessThan(1)), () => 0],
  [S.String.pipe(S.minLength(1), S.maxLength(2)), () => pick(["x", "xy"])],
  [S.NonEmptyString, () => "x"],
  [S.String.pipe(S.pattern(/^x/)), () => "x"],
  [S.NumberFromString, () => "1"],
  [S.String.pipe(S.filter(logged("filter", (text) => text !== ""))), () => "x"],
  [
    S.transform(S.String, S.String, {
      decode: logged("decode", (text) => `${text}!`),
      encode: logged("encode", String)
    }),
    () => "x"
  ],
  [
    S.transformOrFail(S.String, S.String, { decode: logged("wait", slowly), encode: slowly }),
    () => "x"
  ],
  [S.Number.annotations({ decodingFallback: logged("fallback", () => Either.right(7)) }), () => 1]
]

const structCase = (pick, child, tag = {}) => {
  const fields = [...new Set([pick(NAMES), pick(NAMES.slice(0, 5)), pick(NAMES.slice(0, 3))])].map(
    (name) => {
      const [schema, make] = child()
      const optionals = [S.optional(schema), S.optionalWith(schema, { exact: true })]
      const withDefault = S.optionalWith(schema, { default: logged("default", () => "x") })
      const field = pick([schema, schema, schema, schema, ...optionals, withDefault])
      return { name, field, make, isOptional: field !== schema }
    }
  )
  const tags = Object.entries(tag).map(([key, value]) => [key, S.Literal(value)])
  const entries = () =>
    fields.filter((f) => !f.isOptional || pick([true, false])).map((f) => [f.name, f.make()])
  return [
    S.Struct(Object.fromEntries([...fields.map((f) => [f.name, f.field]), ...tags])),
    () => ({ ...tag, ...Object.fromEntries(entries().reverse()) })
  ]
}

const unionCase = (pick, members) => [
  S.Union(...members.map(([schema]) => schema)),
  () => pick(members)[1]()
]

const wide = (make) => Object.fromEntries(Array.from({ length: 12 }, (_, i) => [`f${i}`, make()]))

const anyCase = (pick, depth) => {
  const child = () =>
    depth === 0 || pick([true, false]) ? pick(leaves(pick)) : anyCase(pick, depth - 1)
  const around = (wrap, fill) => {
    const [schema, make] = child()
    return [wrap(schema), () => fill(make)]
  }
  const tagged = () =>
    [0, 1, 2].map(() => structCase(pick, child, { kind: pick(["p", "q", "r", 1, "1", HOSTILE]) }))
  return pick([
    () => structCase(pick, child),
    () => structCase(pick, child),
    () => unionCase(pick, tagged()),
    () => unionCase(pick, [child(), ...tagged()]),
    () => unionCase(pick, [child(), child()]),
    () =>
      unionCase(
        pick,
        Array.from({ length: depth === 2 ? 34 : 2 }, (_, kind) =>
          structCase(pick, () => pick(leaves(pick)), { kind })
        )
      ),
    () => {
      const [schema, make] = pick(leaves(pick))
      return [S.Struct(wide(() => schema)), () => wide(make)]
    },
    () => around(S.Array, (make) => Array.from({ length: pick([0, 1, 3, 4, 5]) }, make)),
    () => around(S.NonEmptyArray, (make) => [make(), make()]),
    () =>
      around(
        (s) => S.Tuple(s, S.Number),
        (make) => [make(), 1]
      ),
    () =>
      around(
        (s) => S.Tuple(s, S.optionalElement(s)),
        (make) => [make()]
      ),
    () =>
      around(
        (s) => S.Array(s).pipe(S.minItems(2)),
        (make) => [make(), make()]
      ),
    () =>
      around(
        (s) => S.Record({ key: S.String, value: s }),
        (make) => ({ k: make() })
      ),
    () =>
      around(
        (s) => S.suspend(() => s),
        (make) => make()
      ),
    () =>
      around(
        (s) => S.Struct({ a: s, b: s }).annotations({ parseOptions: { errors: "all" } }),
        (make) => ({ a: make(), b: make() })
      )
  ])()
}

const spoil = (pick, value) => {
  if (pick([0, 1, 2, 3, 4, 5, 6]) === 0) return pick(JUNK)
  if (typeof value !== "object" || value === null) return value
  if (Array.isArray(value)) {
    const items = value.map((item) => spoil(pick, item))
    return pick([items, items, items, items.slice(1), [...items, 1]])
  }
  const entries = Reflect.ownKeys(value).map((key) => [key, spoil(pick, value[key])])
  const copy = Object.fromEntries(
    pick([entries, entries, entries.slice(1), [["extra", 1], ...entries]])
  )
  return pick([copy, copy, copy, Object.create(copy), Object.assign(Object.create(null), copy)])
}

const labels = new WeakMap()
const labelOf = (node) => labels.get(node) ?? labels.set(node, String(node)).get(node)

/** Everything that can be seen of a result: prototypes, key order, holes and partial outputs. */
const portrait = (value) => {
  if (typeof value !== "object" || value === null) return value
  if ("annotations" in value) return labelOf(value)
  const prototype = Object.getPrototypeOf(value)
  const kind = prototype === Object.prototype ? "plain" : `other ${prototype?.constructor?.name}`
  return [kind, ...Reflect.ownKeys(value).map((key) => [key, portrait(value[key])])]
}

const OPTIONS = [
  {},
  { errors: "all" },
  { exact: true },
  { exact: true, errors: "all" },
  { onExcessProperty: "error", errors: "all" },
  { onExcessProperty: "preserve" },
  { propertyOrder: "original" }
]

test("compiled parsers give the interpreter's values, issues and callbacks", () => {
  const seen = { compiled: 0, Left: 0, Right: 0 }
  const observe = (parse) => {
    calls = []
    const result = parse()
    seen[result._tag]++
    return { result: portrait(Either.mapLeft(result, (error) => error.issue)), calls }
  }
  for (let seed = 0; seed < 200; seed++) {
    const dice = fc.sample(fc.noBias(fc.nat(719)), { seed, numRuns: 499 })
    let rolls = 0
    const pick = (choices) => choices[dice[rolls++ % dice.length] % choices.length]
    const [schema, make] = anyCase(pick, 2)
    const trials = [make(), make(), ...OPTIONS.map(() => spoil(pick, make()))].flatMap((input) => {
      const options = pick(OPTIONS)
      return [
        () => S.decodeUnknownEither(schema)(input),
        () => S.decodeUnknownEither(schema)(input, options),
        () => S.encodeUnknownEither(schema)(input, options),
        () => Effect.runSync(Effect.either(S.decodeUnknown(schema)(input, options)))
      ]
    })
    SchemaCompiler.disable()
    const before = generated()
    const interpreted = trials.map(observe)
    expect(generated()).toBe(before)
    SchemaCompiler.enable({ after: 0 })
    const compiled = trials.map(observe)
    expect(SchemaCompiler.status().refused).toBe(false)
    if (generated() > before) seen.compiled++
    assert.deepEqual(compiled, interpreted, `seed ${seed}: ${schema}`)
  }
  expect(seen.compiled).toBeGreaterThan(140)
  expect(Math.min(seen.Left, seen.Right)).toBeGreaterThan(3000)
})

/** Records the text of generated functions, and counts the calls of the parsers they return. */
const watchGeneration = () => {
  const watch = { texts: [], runs: 0 }
  const Real = Function
  vi.stubGlobal("Function", function (...parts) {
    watch.texts.push(parts.join())
    return (...data) => {
      const parse = Real(...parts)(...data)
      return (input, options) => (watch.runs++, parse(input, options))
    }
  })
  return watch
}

test("generated code takes over after 100 values, even if the decoder is made anew each time", () => {
  const watch = watchGeneration()
  const Line = S.Struct({ sku: S.String })
  for (let i = 0; i < 130; i++) S.decodeUnknownSync(Line)({ sku: "jam" })
  expect([watch.texts.length, watch.runs]).toEqual([1, 30])
})

test("one long array makes its elements hot", () => {
  const watch = watchGeneration()
  S.decodeUnknownSync(S.Array(S.Struct({ n: S.Number })))(Array(150).fill({ n: 1 }))
  expect(watch.runs).toBe(50)
})

test("names, literals, bounds and patterns are not in the generated text", () => {
  const watch = watchGeneration()
  SchemaCompiler.enable({ after: 0 })
  const text = S.String.pipe(S.maxLength(98765), S.pattern(/secret/))
  const member = (tag) => S.Struct({ secretKey: S.Literal(tag), secretList: S.Array(text) })
  const input = { secretKey: "secretB", secretList: ["secret"] }
  expect(S.decodeUnknownSync(S.Union(member("secretA"), member("secretB")))(input)).toEqual(input)
  expect([watch.texts.length, watch.runs]).toEqual([1, 1])
  expect(watch.texts.join()).not.toMatch(/secret|98765/)
})

test("a platform that forbids code generation is asked once, or never after disable", () => {
  let attempts = 0
  vi.stubGlobal("Function", function () {
    attempts++
    throw new EvalError("forbidden")
  })
  const input = Array(300).fill({ tags: ["a"] })
  const decodeAfresh = () =>
    S.decodeUnknownSync(S.Array(S.Struct({ tags: S.Array(S.String) })))(input)
  SchemaCompiler.disable()
  expect([decodeAfresh(), attempts]).toEqual([input, 0])
  SchemaCompiler.enable()
  expect([decodeAfresh(), decodeAfresh(), attempts]).toEqual([input, input, 1])
  expect(SchemaCompiler.status().refused).toBe(true)
})

test("the depth limit and cycles hold in compiled code", () => {
  const watch = watchGeneration()
  SchemaCompiler.enable({ after: 0 })
  const Tree = S.Union(
    S.Struct({ kind: S.Literal("leaf") }),
    S.Struct({ kind: S.Literal("branch"), children: S.Array(S.suspend(() => Tree)) })
  )
  const nested = (depth) => {
    let tree = { kind: "leaf" }
    while (depth-- > 0) tree = { kind: "branch", children: [tree] }
    return tree
  }
  const cycle = nested(1)
  cycle.children[0] = cycle
  const decode = S.decodeUnknownSync(Tree)
  expect(decode(nested(500)).kind).toBe("branch")
  expect(watch.runs).toBeGreaterThan(500)
  expect(() => decode(nested(100_000))).toThrow("the limit is 500 levels")
  expect(() => decode(cycle)).toThrow("is cyclic")
})

test("a field that is added to Object.prototype later is still absent", () => {
  SchemaCompiler.enable({ after: 0 })
  const decode = S.decodeUnknownSync(S.Struct({ admin: S.optional(S.Boolean) }))
  decode({})
  Object.defineProperty(Object.prototype, "admin", {
    value: true,
    writable: true,
    configurable: true
  })
  const keys = Object.keys(decode({}))
  delete Object.prototype.admin
  expect(keys).toEqual([])
})

test("a compiled parser reads each property once, even of input that it rejects", () => {
  SchemaCompiler.enable({ after: 0 })
  const reads = []
  const watched = (target) =>
    new Proxy(target, {
      get: (_, key) => (key in Array.prototype || reads.push(key), target[key])
    })
  const Order = S.Struct({
    id: S.String,
    lines: S.Array(S.Struct({ n: S.Number })),
    paid: S.Boolean
  })
  const lines = watched([watched({ n: 1 }), watched({ n: "two" }), watched({ n: 3 })])
  const result = S.decodeUnknownEither(Order)(watched({ id: "a", lines, paid: true }), {
    errors: "all"
  })
  expect(result._tag).toBe("Left")
  expect(reads).toEqual(["id", "lines", "0", "n", "1", "n", "2", "n", "paid"])
})

test("a compiled struct takes any object but an array or a function", () => {
  SchemaCompiler.enable({ after: 0 })
  const isAccepted = (input) => S.decodeUnknownEither(Sized)(input)._tag === "Right"
  const Sized = S.Struct({ length: S.Number })
  const objects = [{ length: 1, constructor: 1 }, { __proto__: null, length: 1 }, new Uint8Array(1)]
  expect(objects.map(isAccepted)).toEqual([true, true, true])
  expect([[], "a", () => {}, null, undefined].filter(isAccepted)).toEqual([])
})

test("a compiled Int ends where the safe integers do", () => {
  const watch = watchGeneration()
  SchemaCompiler.enable({ after: 0 })
  const decode = S.decodeUnknownEither(S.Struct({ id: S.Int }))
  const ids = [2 ** 53 - 1, 1 - 2 ** 53, 2 ** 53, -(2 ** 53)]
  expect(ids.map((id) => decode({ id })._tag)).toEqual(["Right", "Right", "Left", "Left"])
  expect(watch.runs).toBe(4)
})

test("a schema too large for one function is split over several", () => {
  SchemaCompiler.enable({ after: 0 })
  const before = generated()
  const Deep = S.Struct(wide(() => S.Struct(wide(() => S.Struct(wide(() => S.Number))))))
  const input = wide(() => wide(() => wide(() => 1)))
  expect(S.decodeUnknownSync(Deep)(input)).toStrictEqual(input)
  expect(generated() - before).toBeGreaterThan(10)
})

test("enable refuses a count that is not one", () => {
  expect(() => SchemaCompiler.enable({ after: NaN })).toThrow("after is NaN")
})

test("decoding a small struct bundles to under 13.5 kB, compiler included", async () => {
  const contents = `import * as S from "./runtime/Schema.ts"
    console.log(S.decodeUnknownSync(S.Struct({ sku: S.String, quantity: S.Number }))({}))`
  const stdin = { contents, resolveDir: "." }
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, write: false })
  expect(outputFiles[0].text).toContain("new Function")
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(13_500)
})
