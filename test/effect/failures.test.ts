import {
  Cause,
  Context,
  Effect,
  Exit,
  Fiber,
  Layer,
  Option,
  Schedule,
  Scope,
  Sink,
  Stream
} from "fiberbook"
import { expect, test } from "vitest"
import { callSite } from "../../runtime/fiber/site.ts"
import { addTrail } from "../../runtime/fiber/trail.ts"

const framesOf = (cause) => Cause.pretty(cause).split("\n").slice(1)

test("a printed failure has the user's frames and none of the library's", () => {
  const chargeCard = () => {
    throw new Error("boom")
  }
  const { cause } = Effect.runSyncExit(
    Effect.forEach([1, 2], () => Effect.andThen(Effect.void, chargeCard), { concurrency: 2 })
  )
  expect(framesOf(cause.left)).toEqual([expect.stringMatching(/at chargeCard .*failures\.test/)])
})

test("a trail names regions from the inside out, and leaves the error alone", () => {
  const error = Object.freeze({ code: 402 })
  const open = () => callSite()
  const plain = Cause.fail(error)
  const traced = addTrail(addTrail(plain, "charge", open()), "checkout")
  expect(framesOf(traced)).toEqual([
    expect.stringMatching(/^ {4}at charge \(\S*failures\.test\.ts:\d+:\d+\)$/),
    "    at checkout"
  ])
  expect(traced.error).toBe(error)
  expect(JSON.stringify(traced)).toBe(JSON.stringify(plain))
  expect(framesOf(plain)).toEqual([])
  expect(framesOf(Effect.runSyncExit(Effect.orDie(Effect.failCause(traced))).cause)).toHaveLength(2)
})

test("a trail stops growing at ten frames", () => {
  let cause = Cause.die({})
  for (let i = 0; i < 100; i++) cause = addTrail(cause, `level ${i}`)
  expect(framesOf(cause).at(-1)).toBe("    at level 9")
})

test("errors that loop or throw can still be printed", () => {
  const looping = new Error("again")
  looping.cause = looping
  expect(Cause.pretty(Cause.die(looping), { renderErrorCause: true }).match(/again/g)).toHaveLength(
    2
  )
  const hostile = {
    toString() {
      throw new Error("no")
    }
  }
  expect(Cause.pretty(Cause.fail(hostile))).toBe("Error: An error has occurred")
  expect(Cause.pretty(Cause.fail(Object.create(null)))).toBe("Error: {}")
})

test("a missing service names the line that defined its tag", () => {
  class Mailer extends Context.Tag("Mailer")() {}
  expect(() => Effect.runSync(Mailer)).toThrow(
    /^Service not found: Mailer \(defined at .*failures\.test\.ts:\d+:\d+\)?\)$/
  )
})

test("nothing is acquired without a scope", () => {
  let acquired = false
  const resource = Effect.acquireRelease(
    Effect.sync(() => (acquired = true)),
    () => Effect.void
  )
  expect(() => Effect.runSync(resource)).toThrow("Service not found: effect/Scope")
  expect(acquired).toBe(false)
})

test("a scope forgets the fibers and child scopes that have ended", () => {
  const scope = Effect.runSync(Scope.make())
  const children = Effect.runSync(
    Effect.forEach([0, 1, 2], () => Scope.fork(scope, scope.strategy))
  )
  Effect.runSync(Effect.flatMap(Effect.forkIn(Effect.void, scope), Fiber.join))
  for (const i of [1, 2, 0]) Effect.runSync(Scope.close(children[i], Exit.void))
  expect(scope.newest).toBeUndefined()
})

test("runFork ties a fiber to a scope", async () => {
  const scope = Effect.runSync(Scope.make())
  const early = Effect.runFork(Effect.never, { scope })
  await Effect.runPromise(Scope.close(scope, Exit.void))
  const late = Effect.runFork(Effect.die("must not start"), { scope })
  const exits = await Effect.runPromise(Fiber.awaitAll([early, late]))
  expect(exits.map((exit) => exit.cause._tag)).toEqual(["Interrupt", "Interrupt"])
})

test("an abort reaches the promise that is being waited for", async () => {
  const user = new AbortController()
  let inner
  const wait = (_, signal) => new Promise(() => (inner = signal))
  const exit = Effect.runPromiseExit(
    Effect.tryMapPromise(Effect.void, { try: wait, catch: String }),
    user
  )
  user.abort()
  expect(Exit.isInterrupted(await exit)).toBe(true)
  expect(inner.aborted).toBe(true)
})

test.each([5, null, undefined])("all and forEach refuse %o, and say why", (input) => {
  expect(() => Effect.runSync(Effect.all(input))).toThrow(`Expected an iterable, but got ${input}`)
  expect(() => Effect.runSync(Effect.forEach(input, Effect.succeed))).toThrow(
    `Expected an iterable, but got ${input}`
  )
})

test("all keeps a key named __proto__ as data", () => {
  const result = Effect.runSync(Effect.all({ ["__proto__"]: Effect.succeed({ admin: true }) }))
  expect(Object.keys(result)).toEqual(["__proto__"])
  expect(result.admin).toBeUndefined()
})

test("a span and a named function appear in the printed failure", () => {
  const error = new Error("declined")
  const checkout = Effect.fn("checkout")(function* () {
    yield* Effect.withSpan(Effect.fail(error), "charge")
  })
  const { cause } = Effect.runSyncExit(checkout())
  expect(cause.error).toBe(error)
  expect(Cause.pretty(cause)).toMatch(
    /at charge \(.*failures\.test.*\n\s+at checkout \(.*failures\.test/
  )
})

const besideDefect = (first) => Cause.sequential(first, Cause.die("stuck"))
const mixed = Effect.failCause(besideDefect(Cause.fail({ _tag: "Offline" })))
const causeOf = (effect) => Effect.runSync(Effect.cause(effect))
const drained = (operator) => Stream.runDrain(operator(Stream.fromEffect(mixed)))
const built = (operator) => Effect.provide(Effect.void, operator(Layer.effectDiscard(mixed)))
const forbidden = () => Effect.die("the handler ran")

test.each([
  ["Effect.retry", Effect.retry(mixed, { until: () => true })],
  ["Effect.retryOrElse", Effect.retryOrElse(mixed, Schedule.once, forbidden)],
  ["Effect.repeatOrElse", Effect.repeatOrElse(mixed, Schedule.once, forbidden)],
  ["Layer.catchAll", built(Layer.catchAll(() => Layer.empty))],
  ["Layer.retry", built(Layer.retry(Schedule.once))],
  ["Sink.mapError", Stream.run(Stream.empty, Sink.mapError(mixed, String))],
  ["Stream.catchAll", drained(Stream.catchAll(forbidden))],
  ["Stream.catchSome", drained(Stream.catchSome(() => Option.some(forbidden())))],
  ["Stream.catchTag", drained(Stream.catchTag("Offline", forbidden))],
  ["Stream.catchTags", drained(Stream.catchTags({ Offline: forbidden }))],
  ["Stream.either", drained(Stream.either)],
  ["Stream.orDie", drained(Stream.orDie)],
  ["Stream.orElse", drained(Stream.orElse(forbidden))],
  ["Stream.orElseSucceed", drained(Stream.orElseSucceed(() => 0))],
  ["Stream.refineOrDie", drained(Stream.refineOrDie(() => Option.some(503)))],
  ["Stream.retry", drained(Stream.retry(Schedule.once))]
])("%s passes on an error that comes with a defect as a defect", (_, effect) => {
  expect(causeOf(effect).reasons.map(({ _tag, defect }) => [_tag, defect])).toEqual([
    ["Die", { _tag: "Offline" }],
    ["Die", "stuck"]
  ])
})

test("a tap sees an error that comes with a defect, and a declining handler leaves it", () => {
  const seen = []
  const see = (error) => Effect.sync(() => seen.push(error._tag))
  for (const effect of [
    built(Layer.tapError(see)),
    drained(Stream.tapError(see)),
    drained(Stream.catchTag("Busy", forbidden)),
    drained(Stream.catchSome(Option.none))
  ]) {
    expect(causeOf(effect).reasons.map(({ _tag }) => _tag)).toEqual(["Fail", "Die"])
  }
  expect(seen).toEqual(["Offline", "Offline"])
})

test("stopped work reports every defect of its cleanup, in order", async () => {
  const work = ["a", "b", "c"].reduce(
    (effect, name) => Effect.ensuring(effect, Effect.die(name)),
    Effect.never
  )
  for (const stopped of [work, Effect.flatten(Effect.cached(work))]) {
    const cause = await Effect.runPromise(Effect.cause(Effect.timeoutOption(stopped, 1)))
    expect(Array.from(Cause.defects(cause))).toEqual(["a", "b", "c"])
  }
})
