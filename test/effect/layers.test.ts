import {
  Cause,
  Context,
  Deferred,
  Effect,
  Exit,
  Fiber,
  Layer,
  Logger,
  ManagedRuntime,
  Scope
} from "fiberbook"
import { expect, test } from "vitest"
import { explore } from "../support/seeded.ts"

const Pool = Context.GenericTag("Pool")

const tracked = (events, name) =>
  Effect.acquireRelease(
    Effect.sync(() => events.push(`+${name}`)),
    () => Effect.andThen(Effect.yieldNow(), () => events.push(`-${name}`))
  ).pipe(Effect.tap(Effect.yieldNow()))

test("a diamond builds its base once and releases it last, wherever it is interrupted", () => {
  explore(function* ({ victim }) {
    const events = []
    const base = Layer.scoped(Pool, tracked(events, "base"))
    const side = (name) => Layer.provide(Layer.scopedDiscard(tracked(events, name)), base)
    yield* Fiber.await(
      yield* victim(Effect.provide(Effect.yieldNow(), Layer.merge(side("a"), side("b"))))
    )
    for (const name of ["base", "a", "b"]) {
      expect([[], [`+${name}`, `-${name}`]]).toContainEqual(
        events.filter((event) => event.slice(1) === name)
      )
    }
    if (events.length > 0) expect([events[0], events.at(-1)]).toEqual(["+base", "-base"])
  })
})

test("interrupting one user of a memo map neither fails another nor builds twice at once", () => {
  explore(function* ({ victim }) {
    const events = []
    const layer = Layer.scoped(Pool, tracked(events, "pool"))
    const memoMap = yield* Layer.makeMemoMap
    const use = Effect.scopedWith((scope) =>
      Effect.andThen(
        Layer.buildWithMemoMap(layer, memoMap, scope),
        () => void expect(events.at(-1)).toBe("+pool")
      )
    )
    const doomed = yield* victim(use)
    yield* use
    const exit = yield* Fiber.await(doomed)
    expect(Exit.isSuccess(exit) || Cause.isInterruptedOnly(exit.cause)).toBe(true)
    expect(events.join("")).toMatch(/^(\+pool-pool)+$/)
  })
})

test("a failed layer is tried once in a build, and released before its fallback", () => {
  const events = []
  const broken = Layer.scopedDiscard(Effect.andThen(tracked(events, "x"), Effect.fail("no")))
  const covered = () =>
    Layer.orElse(broken, () => Layer.effectDiscard(Effect.sync(() => events.push("fallback"))))
  Effect.runSync(Effect.provide(Effect.void, Layer.provide(covered(), covered())))
  expect(events).toEqual(["+x", "-x", "fallback", "fallback"])
})

test("a deep chain of layers takes no stack", () => {
  let layer = Layer.succeed(Pool, 0)
  for (let i = 0; i < 10_000; i++) {
    layer = Layer.provide(
      Layer.effect(
        Pool,
        Effect.map(Pool, (n) => n + 1)
      ),
      layer
    )
  }
  expect(Effect.runSync(Effect.provide(Pool, layer))).toBe(10_000)
})

test("a layer that needs itself, or is not a layer, says so", () => {
  const loop = Layer.suspend(() => loop)
  expect(() => Effect.runSync(Effect.provide(Effect.void, loop))).toThrow("depends on itself")
  expect(() =>
    Effect.runSync(Effect.provide(Effect.void, Layer.merge(Layer.empty, undefined)))
  ).toThrow("Not a valid layer: undefined")
})

test("loggers from merged layers add up, and are gone afterwards", () => {
  const seen = []
  const adding = (name) => Logger.add(Logger.make(() => seen.push(name)))
  const shared = adding("a")
  const inner = Effect.provide(Effect.log(), [
    shared,
    adding("b"),
    Layer.provide(Layer.empty, shared)
  ])
  const quiet = Logger.replace(
    Logger.defaultLogger,
    Logger.make(() => seen.push("outer"))
  )
  Effect.runSync(Effect.provide(Effect.andThen(inner, Effect.log()), quiet))
  expect(seen).toEqual(["outer", "a", "b", "outer"])
})

test("a cancelled run does not cancel a managed runtime's build, and dispose does", async () => {
  const events = []
  const gate = Effect.runSync(Deferred.make())
  const slow = Layer.scoped(Pool, Effect.andThen(tracked(events, "pool"), Deferred.await(gate)))
  const abandoned = ManagedRuntime.make(slow)
  const waiting = abandoned.runPromiseExit(Pool)
  await abandoned.dispose()
  expect(Exit.isInterrupted(await waiting)).toBe(true)
  expect(events).toEqual(["+pool", "-pool"])

  const app = ManagedRuntime.make(slow)
  await Effect.runPromise(Fiber.interrupt(app.runFork(Pool)))
  Effect.runSync(Deferred.succeed(gate, "ready"))
  expect(await app.runPromise(Pool)).toBe("ready")
  expect(events).toEqual(["+pool", "-pool", "+pool"])
})

test("a service made from a class instance keeps its methods and private fields", () => {
  class Counter {
    #count = 0
    next() {
      return ++this.#count
    }
  }
  class Ids extends Effect.Service()("Ids", { sync: () => new Counter(), accessors: true }) {}
  expect(Effect.runSync(Effect.provide(Effect.all([Ids.next(), Ids.next()]), Ids.Default))).toEqual(
    [1, 2]
  )
  expect(() => Effect.runSync(Ids.next())).toThrow("Service not found: Ids")
})

test("closing the scope of an interrupted build leaves the next build shared", () => {
  let builds = 0
  const layer = Layer.effect(
    Pool,
    Effect.suspend(() => (++builds === 1 ? Effect.async(() => {}) : Effect.void))
  )
  const program = Effect.gen(function* () {
    const memoMap = yield* Layer.makeMemoMap
    const [abandoned, live] = [yield* Scope.make(), yield* Scope.make()]
    const first = yield* Effect.fork(Layer.buildWithMemoMap(layer, memoMap, abandoned))
    yield* Effect.yieldNow()
    yield* Fiber.interrupt(first)
    yield* Layer.buildWithMemoMap(layer, memoMap, live)
    yield* Scope.close(abandoned, Exit.void)
    yield* Layer.buildWithMemoMap(layer, memoMap, live)
  })
  Effect.runSync(program)
  expect(builds).toBe(2)
})
