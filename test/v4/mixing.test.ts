import * as V3 from "fiberbook"
import * as V4 from "fiberbook/v4"
import { describe, expect, test } from "vitest"

const apis = {
  3: { ...V3, key: V3.Context.GenericTag, fork: V3.Effect.fork, layer: V3.Layer.scoped },
  4: { ...V4, key: V4.Context.Service, fork: V4.Effect.forkChild, layer: V4.Layer.effect }
}

describe.each([
  [3, 4],
  [4, 3]
])("Effect %i around Effect %i", (outside, inside) => {
  const [outer, inner] = [apis[outside], apis[inside]]

  test("a layer is built once, and released after its users", async () => {
    const events = []
    const note = (event) => inner.Effect.sync(() => events.push(event))
    const Db = inner.key("Db")
    const db = inner.layer(
      Db,
      outer.Effect.acquireRelease(note("open"), () => note("close"))
    )
    const program = outer.Effect.andThen(Db, note("use"))
    await outer.Effect.runPromise(outer.Effect.provide(program, outer.Layer.merge(db, db)))
    expect(events).toEqual(["open", "use", "close"])
  })

  test("interruption aborts a promise and runs the finalizers in order", async () => {
    const events = []
    const wait = inner.Effect.promise(
      (signal) => new Promise(() => (signal.onabort = () => events.push("abort")))
    )
    const work = outer.Effect.ensuring(
      inner.Effect.onInterrupt(wait, () => outer.Effect.sync(() => void events.push("inner"))),
      inner.Effect.sync(() => events.push("outer"))
    )
    const exit = await outer.Effect.runPromise(
      outer.Effect.gen(function* () {
        const fiber = yield* inner.fork(work)
        yield* inner.Effect.sleep(1)
        yield* outer.Fiber.interrupt(fiber)
        return yield* inner.Fiber.await(fiber)
      })
    )
    expect(events).toEqual(["abort", "inner", "outer"])
    expect([V3.Exit.isInterrupted(exit), V4.Exit.hasInterrupts(exit)]).toEqual([true, true])
  })

  test("a scope closes what the other API put in it", () => {
    const seen = []
    const scope = outer.Effect.runSync(outer.Scope.make())
    const add = inner.Effect.addFinalizer((exit) => inner.Effect.sync(() => seen.push(exit)))
    inner.Effect.runSync(inner.Effect.provideService(add, inner.Scope.Scope, scope))
    outer.Effect.runSync(outer.Scope.close(scope, outer.Exit.fail("over")))
    expect(seen).toEqual([inner.Exit.fail("over")])
  })

  test("a schedule and a duration drive the other's retry", async () => {
    let tries = 0
    const flaky = inner.Effect.suspend(() =>
      ++tries < 3 ? outer.Effect.fail("busy") : inner.Effect.succeed(tries)
    )
    expect(
      await outer.Effect.runPromise(
        outer.Effect.retry(flaky, inner.Schedule.spaced(outer.Duration.millis(1)))
      )
    ).toBe(3)
  })
})

test("a logger installed through Effect 3 receives Effect 4's lines", () => {
  const lines = []
  const logger = V3.Logger.replace(
    V3.Logger.defaultLogger,
    V3.Logger.make(({ message }) => lines.push(message))
  )
  V4.Effect.runSync(V4.Effect.provide(V4.Effect.log("paid", 4), logger))
  expect(lines).toEqual([["paid", 4]])
})

test("a function made by Effect 4's fn is traced to the code that made it", () => {
  const pay = V4.Effect.fn("pay")({ self: "declined" }, function* () {
    return yield* V4.Effect.fail({ why: String(this) })
  })
  expect(V4.Cause.pretty(V4.Effect.runSyncExit(pay()).cause)).toMatch(
    /declined.*\n.*pay.*mixing\.test\.ts/
  )
})

test("a cache key that is changed afterwards is still evicted", () => {
  const { Cache, Effect } = V4
  const cache = Effect.runSync(Cache.make({ capacity: 1, lookup: Effect.succeed }))
  const key = { id: 1 }
  Effect.runSync(Cache.get(cache, key))
  key.id = 2
  Effect.runSync(Cache.get(cache, { id: 3 }))
  key.id = 1
  expect(Effect.runSync(Cache.has(cache, key))).toBe(false)
})
