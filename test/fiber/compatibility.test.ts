import * as Cause from "effect3/Cause"
import * as Context from "effect3/Context"
import * as Effect from "effect3/Effect"
import * as ExecutionStrategy from "effect3/ExecutionStrategy"
import * as Exit from "effect3/Exit"
import * as Fiber from "effect3/Fiber"
import * as FiberRef from "effect3/FiberRef"
import * as Scope from "effect3/Scope"
import * as ours from "fiberbook"
import * as OurStrategy from "fiberbook/ExecutionStrategy"
import { describe, expect, test } from "vitest"

describe.each([
  ["Fiberbook", { ...ours, ExecutionStrategy: OurStrategy }],
  ["Effect 3", { Cause, Context, Effect, ExecutionStrategy, Exit, Fiber, FiberRef, Scope }]
])("%s", (_, { Cause, Context, Effect, ExecutionStrategy, Exit, Fiber, FiberRef, Scope }) => {
  const counter = { fork: () => 0, join: (mine, theirs) => mine + theirs }
  const joined = (effect) => Effect.flatMap(Effect.fork(effect), Fiber.join)
  const thrice = (effect) => Effect.all([effect, effect, effect], { concurrency: 2 })
  const bothSet = (combine) => (ref) =>
    Effect.gen(function* () {
      const first = yield* Effect.fork(FiberRef.set(ref, 1))
      const second = yield* Effect.fork(FiberRef.set(ref, 2))
      yield* Fiber.awaitAll([first, second])
      yield* Fiber.join(combine(first, second))
    })
  const failing = (ref) => Effect.zipRight(FiberRef.set(ref, 1), Effect.fail("late"))
  const add = (ref, n) => FiberRef.update(ref, (total) => total + n)

  test.each([
    ["a child counts up to the same number", 10, counter, (ref) => joined(add(ref, 5))],
    ["each item counts up to the same number", 20, counter, (ref) => thrice(add(ref, 5))],
    ["a fork keeps the value", 5, { ...counter, fork: (n) => n }, () => joined(Effect.void)],
    ["only the items' forks change it", 6, { fork: (n) => n + 1 }, () => thrice(Effect.void)],
    ["a child resets it", 0, {}, (ref) => joined(FiberRef.reset(ref))],
    ["an item resets it", 0, {}, (ref) => thrice(FiberRef.reset(ref))],
    ["a child sets it and fails", 5, {}, (ref) => joined(failing(ref))],
    [
      "a part sets it and fails",
      5,
      {},
      (ref) =>
        Effect.flatMap(Effect.fork(failing(ref)), (fiber) => Fiber.join(Fiber.map(fiber, String)))
    ],
    ["both sides of a zip set it", 1, {}, bothSet(Fiber.zip)],
    ["both sides of a zipWith set it", 1, {}, bothSet((a, b) => Fiber.zipWith(a, b, String))],
    ["both sides of an orElse set it", 1, {}, bothSet(Fiber.orElse)],
    ["both parts of an all set it", 2, {}, bothSet((a, b) => Fiber.all([a, b]))]
  ])("when %s, a FiberRef goes from 5 to %i", async (_, expected, rules, work) => {
    const ref = FiberRef.unsafeMake(0, rules)
    const steps = Effect.all([FiberRef.set(ref, 5), Effect.exit(work(ref)), FiberRef.get(ref)])
    expect((await Effect.runPromise(steps))[2]).toBe(expected)
  })

  test("parallel finalizers' defects are listed newest first, whichever came first", async () => {
    const closing = Effect.gen(function* () {
      const scope = yield* Scope.make(ExecutionStrategy.parallel)
      yield* Scope.addFinalizer(scope, Effect.die("oldest"))
      yield* Scope.addFinalizer(scope, Effect.void)
      yield* Scope.addFinalizer(scope, Effect.delay(Effect.die("newest"), 1))
      yield* Scope.close(scope, Exit.void)
    })
    const { cause } = await Effect.runPromiseExit(closing)
    expect([...Cause.defects(cause)]).toEqual(["newest", "oldest"])
  })

  test("references with one key share one default", () => {
    const define = () => Context.Reference()("Registry", { defaultValue: () => new Map() })
    expect(Effect.runSync(define())).toBe(Effect.runSync(define()))
  })

  test("an exception's message is in its JSON, and is not one of its fields", () => {
    const late = new Cause.TimeoutException("late")
    expect(Object.keys(late)).toEqual(["_tag"])
    expect(JSON.stringify([late, new Cause.TimeoutException("")])).toBe(
      '[{"_tag":"TimeoutException","message":"late"},{"_tag":"TimeoutException"}]'
    )
  })
})
