import { build } from "esbuild"
import * as RealPretty from "effect3/Pretty"
import * as Real from "effect3/Schema"
import { Arbitrary, Duration, FastCheck as fc, Pretty, Schema as S } from "fiberbook"
import { expect, test } from "vitest"

const sample = (schema, numRuns = 40) => fc.sample(Arbitrary.make(schema), { seed: 1, numRuns })

const expression = (S) => {
  const Node = S.suspend(() => Expression)
  const Expression = S.Union(
    S.Struct({ _tag: S.Literal("Add"), left: Node, right: Node }),
    S.Struct({ _tag: S.Literal("Call"), args: S.NonEmptyArray(Node), receiver: S.Option(Node) }),
    S.Struct({ _tag: S.Literal("Number"), value: S.Int })
  )
  return Expression
}

const ORDERED = [
  (S) => S.Struct({ a: S.String, b: S.optional(S.Finite), [Symbol.for("c")]: S.BigInt }),
  (S) => S.Struct({ a: S.Boolean }, { key: S.Char, value: S.Boolean }),
  (S) => S.Tuple([S.Literal(1n, null, "a")], S.Enums({ A: 0, B: "b" }), S.Undefined),
  (S) =>
    S.Tuple(S.Symbol, S.optionalElement(S.TemplateLiteral("n", S.Number, S.Literal("x", "y")))),
  (S) => S.Tuple(S.Date, S.URL, S.Uint8Array, S.DurationFromMillis.pipe(S.lessThanDuration(1e6))),
  (S) => S.Either({ left: S.Chunk(S.Boolean), right: S.Option(S.List(S.Int)) }),
  (S) =>
    S.Tuple(
      S.NonEmptyChunk(S.Int),
      S.Redacted(S.Array(S.Boolean)),
      S.Data(S.Struct({ a: S.Boolean }))
    ),
  (S) => S.Tuple(S.Set(S.Int), S.Map({ key: S.String, value: S.Array(S.Int) })),
  (S) => class User extends S.Class("User")({ roles: S.Array(S.Literal("admin")) }) {},
  expression
]

test.each(ORDERED.map((build) => [String(build(S)), build]))(
  "%s prints and compares as in Effect",
  (_, build) => {
    const [ours, theirs] = [build(S), build(Real)]
    const values = sample(ours, 15)
    const encoded = values.map(S.encodeSync(ours))
    const [copies, real] = [encoded.map(S.decodeSync(ours)), encoded.map(Real.decodeSync(theirs))]
    expect(copies.map(Pretty.make(ours))).toEqual(real.map(RealPretty.make(theirs)))
    const table = (same, rows, columns) => rows.map((a) => columns.map((b) => same(a, b)))
    expect(table(S.equivalence(ours), values, copies)).toEqual(
      table(Real.equivalence(theirs), real, real)
    )
  }
)

const FILTERED = [
  S.Int.pipe(S.greaterThan(2 ** 40), S.lessThan(2 ** 40 + 2)),
  S.Int.pipe(S.negative()),
  S.Number.pipe(S.greaterThan(0.1), S.lessThan(0.1000001)),
  S.Number.pipe(S.multipleOf(0.01), S.between(0.07, 0.29)),
  S.BigIntFromSelf.pipe(S.lessThanBigInt(-(2n ** 300n))),
  S.String.pipe(S.startsWith("ab"), S.includes("--"), S.endsWith("z"), S.length(7), S.lowercased()),
  S.String.pipe(S.pattern(/^\d+$/), S.minLength(30)),
  S.Array(S.Int).pipe(S.itemsCount(40)),
  S.NonEmptyArray(S.Int).pipe(S.maxItems(1)),
  S.Date.pipe(S.betweenDate(new Date(5), new Date(6))),
  S.DurationFromSelf.pipe(S.betweenDuration(Duration.nanos(5n), Duration.nanos(6n))),
  S.HashMap({ key: S.String, value: S.HashSet(S.Int) }),
  S.Exit({ success: S.Never, failure: S.String, defect: S.Defect }),
  S.Struct({ ["__proto__"]: S.Int, next: S.optionalWith(S.Never, { exact: true }) })
]

test("generated values satisfy their schema, for narrow filters and every built-in", () => {
  const builtIns = Object.values(S).filter((each) => S.isSchema(each) && each !== S.Never)
  expect(builtIns.length).toBeGreaterThan(50)
  for (const schema of [...FILTERED, ...builtIns]) {
    expect(
      sample(schema, 25).filter((value) => !S.is(schema)(value)),
      String(schema)
    ).toEqual([])
  }
})

test("generators reach every variant, and shrink", () => {
  const shapes = sample(S.Struct({ a: S.optional(S.Literal(1)) })).map((each) =>
    Object.entries(each).join()
  )
  expect(new Set(shapes)).toEqual(new Set(["", "a,1", "a,"]))
  const small = fc.property(Arbitrary.make(S.Array(S.Int.pipe(S.positive()))), (all) =>
    all.every((n) => n < 10)
  )
  expect(fc.check(small, { seed: 1 }).counterexample).toEqual([[10]])
})

test("an arbitrary annotation gets what it replaces and the filters around it", () => {
  let context
  const arbitrary = (from, given) => ((context = given), (fc) => from(fc).map((n) => n * 2))
  const values = sample(S.Number.pipe(S.int(), S.between(1, 4)).annotations({ arbitrary }))
  expect(new Set(values)).toEqual(new Set([2, 4]))
  expect(context).toEqual({
    maxDepth: 2,
    constraints: { _tag: "NumberConstraints", constraints: { min: 1, max: 4 }, isInteger: true }
  })
})

test("what cannot be derived is named, with its path", () => {
  const Opaque = S.Struct({ a: S.Array(S.declare(() => true)) })
  const Endless = S.Struct({ next: S.suspend(() => Endless) })
  expect(() => Arbitrary.make(Opaque)).toThrow(
    'at path: ["a"][0]\ndetails: Generating an Arbitrary'
  )
  expect(() => Pretty.make(Opaque)).toThrow('at path: ["a"]\ndetails: Generating a Pretty')
  expect(() => Arbitrary.make(Endless)).toThrow("The recursion never ends")
  expect(() => S.equivalence(S.Never)).toThrow("Cannot build an Equivalence")
})

test("sets and maps are compared by their members, each paired once", () => {
  const same = S.equivalence(S.Set(S.Array(S.Int)))
  expect(same(new Set([[1], [2]]), new Set([[2], [1]]))).toBe(true)
  expect(same(new Set([[1], [1]]), new Set([[1], [2]]))).toBe(false)
  expect(same(new Set([[1]]), new Set([[1], [1]]))).toBe(false)
})

test("nothing that Schema imports loads fast-check", async () => {
  const inputsOf = async (module) => {
    const { metafile } = await build({
      entryPoints: [`runtime/${module}.ts`],
      bundle: true,
      write: false,
      metafile: true
    })
    return Object.keys(metafile.inputs).join()
  }
  expect(await inputsOf("Schema")).not.toContain("fast-check")
  expect(await inputsOf("Arbitrary")).toContain("fast-check")
})
