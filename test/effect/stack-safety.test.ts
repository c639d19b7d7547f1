import { Cause, Chunk, Effect, Exit, Fiber, Option, Scope } from "fiberbook"
import { expect, test } from "vitest"

const MILLION = 1_000_000
const numbers = Array.from({ length: MILLION }, (_, i) => i)
const nest = (times, start, wrap) => {
  let result = start
  for (let i = 0; i < times; i++) result = wrap(result)
  return result
}

test("a million nested steps, for a value and for a failure", () => {
  const steps = [
    Effect.map((n) => n + 1),
    Effect.andThen((n) => n + 1),
    Effect.zipWith(Effect.succeed(1), (a, b) => a + b),
    Effect.mapError((n) => n + 1)
  ]
  let start = Effect.succeed(0)
  const deep = nest(
    MILLION / 4,
    Effect.suspend(() => start),
    (inner) => inner.pipe(...steps)
  )
  expect(Effect.runSync(deep)).toBe(750_000)
  start = Effect.fail(0)
  expect(Effect.runSync(Effect.flip(deep))).toBe(250_000)
})

test.each([1, 8])("forEach over a million items, %i at a time", (concurrency) => {
  const results = Effect.runSync(Effect.forEach(numbers, Effect.succeed, { concurrency }))
  expect(results.length).toBe(MILLION)
  expect(results.every((n, i) => n === i)).toBe(true)
})

test("a million rounds of each loop", () => {
  const more = (n) => n < MILLION
  const run = Effect.runSync
  expect(run(Effect.iterate(0, { while: more, body: (n) => Effect.succeed(n + 1) }))).toBe(MILLION)
  expect(
    run(Effect.loop(0, { while: more, step: (n) => n + 1, body: Effect.succeed })).length
  ).toBe(MILLION)
  expect(run(Effect.reduce(numbers, 0, (n) => Effect.succeed(n + 1)))).toBe(MILLION)
  expect(run(Effect.findFirst(numbers, (n) => Effect.succeed(!more(n))))).toEqual(Option.none())
  let rounds = 0
  const tick = Effect.suspend(() => (more(++rounds) ? Effect.void : Effect.fail("done")))
  expect(run(Effect.flip(Effect.forever(tick)))).toBe("done")
})

test("every one of 100,000 failing finalizers is in the cause", () => {
  const some = numbers.slice(0, 100_000)
  const { cause } = Effect.runSyncExit(
    Effect.scopedWith((scope) =>
      Effect.forEach(some, (n) => Scope.addFinalizer(scope, Effect.die(n)))
    )
  )
  expect(Chunk.size(Cause.defects(cause))).toBe(100_000)
  expect(Cause.dieOption(Cause.map(cause, String))).toEqual(Option.some(99_999))
})

test.each([
  [
    "races",
    (inner) =>
      Effect.raceFirst(
        inner,
        Effect.async(() => {})
      )
  ],
  ["pools", (inner) => Effect.zipLeft(inner, Effect.void, { concurrent: true })],
  ["forks", (inner) => Effect.flatMap(Effect.fork(inner), Fiber.join)],
  ["scopes", Effect.scoped]
])("deeply nested %s end, and can be interrupted", async (_, wrap) => {
  expect(Effect.runSync(nest(10_000, Effect.succeed(1), wrap))).toBe(1)
  let reached
  const waiting = new Promise((resolve) => (reached = resolve))
  const fiber = Effect.runFork(
    nest(
      10_000,
      Effect.async(() => reached()),
      wrap
    )
  )
  await waiting
  expect(Exit.isInterrupted(await Effect.runPromise(Fiber.interrupt(fiber)))).toBe(true)
})

test("a long chain of child scopes closes from its root", () => {
  const root = Effect.runSync(Scope.make())
  const leaf = nest(20_000, root, (scope) => Effect.runSync(Scope.fork(scope, scope.strategy)))
  let closed = 0
  Effect.runSync(
    Scope.addFinalizer(
      leaf,
      Effect.sync(() => closed++)
    )
  )
  Effect.runSync(Scope.close(root, Exit.void))
  expect(closed).toBe(1)
})
