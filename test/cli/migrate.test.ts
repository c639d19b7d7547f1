import * as v3 from "fiberbook"
import * as v4 from "fiberbook/v4"
import { describe, expect, test } from "vitest"
import { isObstacle } from "../../runtime/cli/migrate/leftovers.ts"
import { rewrite } from "../../runtime/cli/migrate/rewrite.ts"

/** Also checks that a second run changes nothing. */
const migrated = (source, { path = "a.ts", api = v4, aliased = false } = {}) => {
  const { code } = rewrite(path, source, api, aliased)
  expect(rewrite(path, code, api, aliased).code).toBe(code)
  return code
}

const IMPORT = 'import { Effect, Schema } from "effect"\n'
const body = (source, options) => migrated(IMPORT + source, options).replace(/^[^]*?"effect"\n/, "")
const reported = (source) =>
  rewrite("a.ts", source, v4).findings.map(({ line, subject }) => `${line} ${subject}`)

describe("follows", () => {
  test.each([
    [
      'import { Effect as Fx } from "effect"\nFx.fork',
      'import { Effect as Fx } from "effect"\nFx.forkChild'
    ],
    [
      'import * as All from "effect"\nAll.Either.right',
      'import * as All from "effect"\nAll.Result.succeed'
    ],
    [
      "import * as E from 'effect/Either';\nE.left(1)",
      "import * as Result from 'effect/Result';\nResult.fail(1)"
    ],
    [
      'import { catchAll, fork as go, map } from "effect/Effect"\nf({ catchAll }, go, map)',
      'import { catch as catch_, forkChild, map } from "effect/Effect"\nf({ catchAll: catch_ }, forkChild, map)'
    ],
    [
      'import type { Either } from "effect"\ntype A = Either.Either<1>',
      'import type { Result } from "effect"\ntype A = Result.Result<1>'
    ],
    [
      'import {\n  Either,\n  Schema, // why\n} from "effect"\nEither.left(Schema.Int.pipe(Schema.pick("a")))',
      'import {\n  Result,\n  Schema, // why\n  Struct,\n} from "effect"\nResult.fail(Schema.Int.pipe((self) => self.mapFields(Struct.pick(["a"]))))'
    ]
  ])("%s", (before, after) => expect(migrated(before)).toBe(after))

  test("constants that alias a module or take it apart", () => {
    expect(body('const E = Effect, { fork, async: cb } = E; E["catchAll"]')).toBe(
      "const E = Effect, { forkChild: fork, callback: cb } = E; Effect.catch"
    )
  })

  test("JSX, decorators and JavaScript", () => {
    expect(body("<a b={Effect.fork} />", { path: "a.jsx" })).toBe("<a b={Effect.forkChild} />")
    expect(body("class A { m(@x a = <B>Effect.fork) {} }")).toContain("<B>Effect.forkChild")
    expect(body("export @x class A { accessor a = Effect.fork }")).toContain("forkChild")
    expect(body("Effect.partition(a, f)", { path: "a.js" })).not.toContain("as const")
  })
})

describe("leaves alone", () => {
  test.each([
    "const f = (Effect) => Effect.fork",
    "const f = ({ a: [Effect = 1] }) => Effect.fork",
    "function f() { Effect.fork; if (a) { var Effect } }",
    "{ Effect.fork; class Effect {} }",
    "try {} catch (Effect) { Effect.fork }",
    "for (const Effect of a) Effect.fork",
    "const f = function Effect() { Effect.fork }",
    "a.Effect.fork; 'Effect.fork'; `Effect.fork` // Effect.fork",
    "const cache = new Map(); cache.get(1); tree.left",
    "const a = a; a.size",
    "const notes = { message: () => 'a' }",
    "function* f() { const a = yield* Effect.option(b); yield* a }"
  ])("%s", (source) => expect(body(source)).toBe(source))

  test("a value's name does not hide a namespace of types", () => {
    expect(body("(Effect) => a as Effect.Effect.Error<A>")).toBe("(Effect) => a as Effect.Error<A>")
  })

  test("a name that the file already uses", () => {
    expect(migrated('import { Either } from "effect"\ntype Result = 1\nEither.left')).toBe(
      'import { Result as EffectResult } from "effect"\ntype Result = 1\nEffectResult.fail'
    )
  })
})

describe("keeps", () => {
  test.each([
    ["Schema.Union(\r\n\tA, // a\r\n\tB,\r\n)", "Schema.Union([\r\n\tA, // a\r\n\tB,\r\n])"],
    ["Schema.Record({ key: K, // why */\n value: V })", "Schema.Record(K, V) /* why * / */"],
    ["Schema.Int\n  // why\n  .annotations({})", "Schema.Int\n  // why\n  .annotate({})"],
    ["Schema.compose(a ?? b, c)", "(a ?? b).pipe(Schema.decodeTo(c))"],
    [
      "Schema.between((1), (2), { title: '$&' })",
      "Schema.check(Schema.isBetween({ minimum: 1, maximum: 2 }, { title: '$&' }))"
    ],
    [
      "Schema.transform(A, B, {\n  strict: true,\n  decode(a) {},\n  encode\n})",
      "A.pipe(Schema.decodeTo(B, SchemaTransformation.transform({\n  decode(a) {},\n  encode\n})))"
    ]
  ])("%s", (before, after) => expect(body(before)).toBe(after))

  test.each([
    ["Context.Tag(id)<\n  A, // why\n  B\n>()", "Context.Service<\n  A, // why\n  B\n>()(id)"],
    ["a as Schema.Schema<\r\n\tA,\r\n\tI\r\n>", "a as Schema.Codec<\r\n\tA,\r\n\tI\r\n>"],
    [
      "a as Schema.Schema<\n  A,\n  I, // why\n  R // last\n>",
      "a as Schema.Codec<\n  A,\n  I, // why\n  R,\n  R // last\n>"
    ],
    ["a as Schema.Schema<A, I, R>", "a as Schema.Codec<A, I, R, R>"]
  ])("the layout of the type arguments in %j", (before, after) => {
    const head = 'import { Context, Schema } from "effect"\n'
    expect(migrated(head + before).replace(/^.*\n/, "")).toBe(after)
  })

  test("an object from becoming a block", () => {
    expect(migrated('import { Data } from "effect"\nf(() => Data.struct({ a }))')).toBe(
      "f(() => ({ a }))"
    )
  })

  test("a directive next to the line that it is for", () => {
    const head = `// licence\n// @ts-expect-error why\n${IMPORT}`
    expect(migrated(`${head}Schema.DateFromSelf`)).toBe(
      `${head.replace("\n", "\n// @effect-version 4\n")}Schema.Date`
    )
  })

  test("a result that reads like Effect 3 from being rewritten again", () => {
    expect(migrated(`#!/bin/node\r\n${IMPORT}Schema.DateFromSelf`)).toBe(
      `#!/bin/node\r\n// @effect-version 4\r\n${IMPORT}Schema.Date`
    )
  })
})

describe("reports", () => {
  test("what it leaves, and nothing that it has dealt with", () => {
    const lines = [
      "Schema.pluck, Effect.fork, Schema.Int.annotations({}), Schema.Literal(1)",
      "Schema.Record(options), Schema.Struct({ a: Schema.Unknown }), Schema.Array(Schema.Unknown)",
      "f(Schema), Effect[name], Effect.gen(function* (_) {})",
      'export * from "effect/Effect"; require("effect"); import("@effect/schema/Schema")'
    ]
    expect(reported(IMPORT + lines.join("\n"))).toEqual([
      "2 Schema.pluck",
      "3 Schema.Record",
      "3 Schema.Unknown",
      "4 Schema",
      "4 Effect",
      "4 Effect.gen",
      "5 effect/Effect",
      "5 effect",
      "5 @effect/schema/Schema"
    ])
  })

  test("types that are gone, and modules and packages that it has no rules for", () => {
    const source = `import { Metric, Schema } from "effect"
import { HttpClient } from "@effect/platform"
let a: Schema.Struct.Field, b: Schema.Annotable.Any, c: Schema.Struct.Fields, d = Metric.counter`
    expect(reported(source)).toEqual([
      "2 @effect/platform",
      "3 Schema.Struct.Field",
      "3 Schema.Annotable",
      "3 Metric"
    ])
  })

  test("a callback that plainly gives no effect", () => {
    const lines = ["() => console.log(1)", "(a) => { b(a) }", "(a) => b(a)", "() => { return b }"]
    const source = IMPORT + lines.map((callback) => `Effect.tap(${callback})`).join("\n")
    expect(reported(source)).toEqual(["2 Effect.tap", "3 Effect.tap"])
  })

  test("the line before and after", () => {
    const source = 'import * as S from "effect/Schema"\nS.Lowercase, S.URLFromSelf\nS.keyof'
    expect(rewrite("a.ts", source, v4).findings).toMatchObject([{ line: 3, newLine: 5 }])
  })
})

describe("by what a value is and where it goes", () => {
  const inGenerator = (code, from = "effect") => `import * as All from "${from}"
import { Effect, Fiber, Option, pipe, Schema as S } from "${from}"
Effect.gen(function* () {
  const fiber = yield* Effect.fork(a), port = yield* All.Deferred.make()
  const cache = yield* All.Cache.make(a), gate = yield* Effect.makeLatch()
  const app = All.ManagedRuntime.make(a), jobs = yield* All.Queue.bounded(1)
  ${code}
})`

  test.each([
    ["Effect.all([a, port])", "Deferred as an effect"],
    ["Effect.all({ fiber })", "Fiber as an effect"],
    ["Effect.zipRight(a, fiber)", "Fiber as an effect"],
    ["Effect.map(Option.some(1), f)", "Option as an effect"],
    ["Effect.catchAll(a, () => (b ? All.Either.right(1) : c))", "Result as an effect"],
    ["Effect.flatMap(() => { return Option.none() })", "Option as an effect"],
    ["port.pipe(Effect.timeout(1))", "Deferred as an effect"],
    ["pipe(port, Effect.runPromise)", "Deferred as an effect"],
    ["Effect.provide(a, app)", "ManagedRuntime as an effect"],
    ["Effect.ensuring(a, fiber)", "Fiber as an effect"],
    ["All.Stream.fromEffect(port)", "Deferred as an effect"],
    ["Effect.flatMap(All.Deferred.make(), (p) => Effect.andThen(a, p))", "Deferred as an effect"],
    ["a.pipe(Effect.fork, Effect.tap((f) => Effect.exit(f)))", "Fiber as an effect"],
    ["function run(e: Effect.Effect<1>) {} run(port)", "Deferred as an effect"],
    ["const f = (): Effect.Effect<1, E> => Option.none()", "Option as an effect"],
    ["const e: Effect.Effect<1> = port", "Deferred as an effect"],
    ["All.Stream.runCollect(Effect.succeed(1))", "Effect as a stream"],
    ["class A extends All.Context.Tag(a)() {} All.Stream.flatMap(A, f)", "Effect as a stream"],
    ["All.Stream.flatMap(() => Option.none())", "Effect as a stream"],
    ["Effect.matchCause(a, { onFailure: (c) => c._tag })", "Cause#_tag"],
    ["const exit = yield* Effect.exit(a); exit.cause._tag", "Cause#_tag"],
    ["Effect.tryPromise(() => a).pipe(Effect.mapError((e) => e.error))", "UnknownException#error"],
    ["S.transform(A, S.Array(B), { decode: (a) => [a], encode })", "Schema.transform"],
    ["a.unsafeMap", "Context#unsafeMap"],
    ["yield* cache.cacheStats", "Cache#cacheStats"],
    ["yield* fiber.poll", "Fiber#poll"],
    ["yield* jobs.offer(1)", "Queue#offer"],
    ["gate.unsafeClose()", "Latch#unsafeClose"],
    ["All.ConfigProvider.fromJson(a).load(b)", "ConfigProvider#load"],
    ["const exit = yield* Fiber.interrupt(fiber)", "Fiber.interrupt"],
    ["a.pipe(Effect.flatMap(Fiber.interrupt))", "Fiber.interrupt"],
    ["Effect.onInterrupt((by) => f(by))", "Effect.onInterrupt"],
    ["All.Cause.pretty(a, {})", "Cause.pretty"],
    ["All.Ref.modifySome(a, b, f)", "Ref.modifySome"],
    ["All.SynchronizedRef.updateSomeEffect(a, f)", "SynchronizedRef.updateSomeEffect"],
    ["All.FiberHandle.get(a)", "FiberHandle.get"],
    ["S.Int.annotations({ message: () => 'a', pretty: () => f })", "pretty"],
    ["S.Int.pipe(S.annotations({ equivalence() {} }))", "equivalence"],
    ["A.make(a, { disableValidation: true })", "disableValidation"]
  ])("reports %s", (code, subject) => {
    const found = reported(inGenerator(code)).filter((each) => !each.endsWith("runCollect"))
    expect(found).toEqual([`7 ${subject}`])
  })

  test.each([
    "Effect.succeed(fiber), Effect.as(a, port), Effect.forEach([fiber], Fiber.join)",
    "Effect.map(a, () => Option.none()), Effect.map(a, Option.map(f)), Effect.map(Option.map(f))",
    "yield* cache.get(1), gate.whenOpen(a), app.runPromise(a), fiber.pipe(Fiber.join)",
    "yield* Fiber.interrupt(fiber); yield* fiber.pipe(Fiber.interrupt)",
    "Effect.match(a, { onFailure: (e) => e._tag }), Effect.catchAll((e) => e.cause._tag)",
    "Effect.try({ try: a, catch: b }).pipe(Effect.mapError((e) => e.error))",
    "All.Stream.fromEffect(Effect.succeed(1)), All.Stream.mapEffect(() => Effect.succeed(1))",
    "const f = () => f(), g = (a: Option.Option<1>) => a; g(Option.none()), f().size",
    "S.transform(A, S.Array(B), { decode: (a): Bs => [a], encode })",
    "S.transform(S.Array(B), A, { decode: (b) => b[0], encode: (a) => [a] })",
    "Effect.runFork(Fiber.interrupt(fiber))",
    "Effect.onInterrupt(() => a), All.Cause.pretty(a)",
    "S.Struct({ pretty: S.Boolean }), f({ pretty: () => 1 })"
  ])("passes %s", (code) => expect(reported(inGenerator(code))).toEqual([]))

  test("passes a value whose module stays on Effect 3", () => {
    const source = inGenerator("Effect.all([port]), jobs.take", "fiberbook")
    const { findings } = rewrite("a.ts", source, { Effect: v4.Effect })
    expect(findings.filter(({ line }) => line === 7)).toEqual([])
  })

  test.each([
    ["const find = () => Option.some(1); yield* find()", "Effect.fromOption(find())"],
    ["function f(): Option.Option<1> {} yield* f()", "Effect.fromOption(f())"],
    ["const f = (): Effect.Effect<All.Ref.Ref<1>> => a, r = yield* f(); yield* r", "Ref.get(r)"],
    ["Effect.runSync(All.Cache.make(a)).get(1)", "Cache.get(Effect.runSync(All.Cache.make(a)), 1)"],
    ["let f: Fiber.RuntimeFiber<1>; yield* f", "Fiber.Fiber<1>; yield* All.Fiber.join(f)"],
    ["let a: All.Layer.Layer.Context<L>", "All.Layer.Services<L>"],
    ["let a: All.Schedule.Schedule<A, I, R>", "All.Schedule.Schedule<A, I, never, R>"]
  ])("rewrites %s", (code, now) => expect(migrated(inGenerator(code))).toContain(now))

  test("rewrites a name whose annotation says what it is", () => {
    const source = (yielded) => `import { Effect, Option } from "effect"
const f = (a: Option.Option<1>, b: Array<Option.Option<1>>) =>
  Effect.gen(function* () { yield* ${yielded}; yield* b })`
    expect(migrated(source("a"))).toBe(source("Effect.fromOption(a)"))
  })
})

describe("with fiberbook", () => {
  const api = { Effect: { catch: 1 }, Result: { fail: 1 }, pipe: () => {} }

  test("moves what fiberbook/v4 has, and keeps the rest on Effect 3", () => {
    const source = `import { Effect, Either, pipe, Stream } from "fiberbook"
pipe(Effect.catchAll, Effect.withSpan, Effect.fork, Either.left, Stream.catchAll)`
    expect(migrated(source, { api })).toBe(`import { Effect as Effect3, Stream } from "fiberbook"
import { Effect, pipe, Result } from "fiberbook/v4"
pipe(Effect.catch, Effect3.withSpan, Effect3.fork, Result.fail, Stream.catchAll)`)
  })

  test("leaves a file whole when only half of a schema could move", () => {
    const source = 'import { Schema } from "fiberbook"\nSchema.Union(Schema.Char, Schema.Null)'
    const { code, findings } = rewrite("a.ts", source, { Schema: { Union: 1, Null: 1 } })
    expect([code, findings.map(({ subject }) => subject)]).toEqual([source, ["Schema.Char"]])
  })

  test("spells out a UUID when the target has no check for one", () => {
    const api = { Schema: { String: 1, isPattern: 1 } }
    const code = migrated('import { Schema } from "fiberbook"\nSchema.UUID', { api })
    const pattern = new RegExp(/isPattern\(\/(.*)\/\)/.exec(code)[1])
    const ids = ["ABCDEF78-1234-1234-1234-123456789012", "12345678-1234-1234-123456789012"]
    expect(ids.map((id) => pattern.test(id))).toEqual([true, false])
  })

  test.each(["fiberbook", "effect"])("as %s, renames nothing in a module that stays", (from) => {
    const staying = Object.keys(v3).filter((name) => /^[A-Z]/.test(name) && !(name in v4))
    const modules = staying.filter((name) => !/^(Either|ParseResult|JSONSchema|Pretty)$/.test(name))
    const uses = modules
      .flatMap((module) => Object.keys(v3[module]).map((name) => `${module}.${name}`))
      .filter((path) => !isObstacle(path))
      .map((path) => `${path}(a, b)`)
    const code = `\nlet a: Stream.Stream.Success<A>\n${uses.join("\n")}\nEffect.fork`
    const names = modules.join(", ")
    const source = `import { Effect, ${names} } from "${from}"${code}`
    expect(uses).toContain("Stream.catchAll(a, b)")
    expect(migrated(source, { aliased: from === "effect" })).toBe(
      `import { ${names} } from "${from}"\nimport { Effect } from "${from}/v4"${code}Child`
    )
  })

  test("leaves a file whole when a module that stays would hand it an Either", () => {
    const source = 'import { Either, Stream } from "fiberbook"\nStream.either(a), Either.isLeft'
    expect([migrated(source), reported(source)]).toEqual([source, ["2 Stream.either"]])
  })

  test("under an alias, fetches a missing export through a second import", () => {
    const source = 'import { Effect } from "effect"\nEffect.catchAll, Effect.withSpan'
    expect(migrated(source, { api, aliased: true }))
      .toBe(`import { Effect as Effect3 } from "effect"
import { Effect } from "effect/v4"
Effect.catch, Effect3.withSpan`)
  })

  test("moves subpaths", () => {
    expect(migrated('import * as E from "fiberbook/Effect"\nE.catchAll', { api })).toBe(
      'import * as E from "fiberbook/v4/Effect"\nE.catch'
    )
  })
})
