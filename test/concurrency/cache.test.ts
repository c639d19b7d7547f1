import { Cache, Cause, Context, Data, Deferred, Effect, Exit, Fiber, FiberRef } from "fiberbook"
import { expect, test } from "vitest"
import { explore } from "../support/seeded.ts"

const make = (capacity, lookup) => Cache.make({ capacity, timeToLive: "1 hour", lookup })
const slowly = (value) => Effect.as(Effect.yieldNow(), value)
const run = (body) => Effect.runSync(Effect.gen(body))

const sharers = {
  Cache: (work) =>
    Effect.map(
      make(1, () => work),
      (cache) => cache.get("key")
    ),
  refresh: (work) =>
    Effect.map(
      make(1, () => work),
      (cache) => Effect.zipRight(cache.refresh("key"), cache.get("key"))
    ),
  cached: Effect.cached,
  cachedWithTTL: Effect.cachedWithTTL("1 hour"),
  cachedFunction: (work) =>
    Effect.map(
      Effect.cachedFunction(() => work),
      (f) => f("key")
    )
}

test.each(Object.keys(sharers))(
  "%s: an interrupted caller spoils nothing for the others",
  (name) => {
    explore(
      function* ({ victim, pick }) {
        let running = 0
        const work = Effect.acquireUseRelease(
          Effect.sync(() => running++),
          () => slowly(4),
          () => Effect.sync(() => running--)
        )
        const get = yield* sharers[name](work)
        const quitters = [yield* victim(get), yield* victim(get)]
        if (pick(2)) expect(yield* get).toBe(4)
        yield* Fiber.awaitAll(quitters)
        expect(running).toBe(0)
        expect(yield* get).toBe(4)
      },
      { schedules: 800 }
    )
  }
)

test("callers share one lookup, even after it was evicted in flight", () => {
  run(function* () {
    const asked = []
    const cache = yield* make(1, (key) => (asked.push(key), slowly(key)))
    yield* Effect.forEach(["a", "b", "a", "b"], (key) => cache.get(key), { concurrency: 4 })
    expect(asked).toEqual(["a", "b"])
    expect(yield* cache.size).toBe(1)
  })
})

test("a refresh that lands after its key was evicted respects the capacity", () => {
  run(function* () {
    const answer = yield* Deferred.make()
    const cache = yield* make(1, () => answer)
    yield* cache.set("left", "old")
    const slow = yield* Effect.fork(cache.refresh("left"))
    yield* Effect.yieldNow()
    yield* cache.set("right", "new")
    yield* Deferred.succeed(answer, "fresh")
    yield* slow
    expect([yield* cache.size, yield* cache.entries]).toEqual([1, [["left", "fresh"]]])
  })
})

test("no mix of operations exceeds the capacity, or leaves an entry behind", () => {
  explore(function* ({ victim, pick }) {
    const capacity = pick(3)
    const cache = yield* make(capacity, slowly)
    const sizes = []
    const fibers = []
    for (let i = 0; i < 6; i++) {
      const step = cache[["get", "get", "refresh", "set", "invalidate"][pick(5)]](pick(4), "set")
      fibers.push(
        yield* victim(
          Effect.ensuring(
            step,
            Effect.map(cache.size, (n) => sizes.push(n))
          )
        )
      )
    }
    yield* Fiber.awaitAll(fibers)
    expect(Math.max(0, ...sizes)).toBeLessThanOrEqual(capacity)
    const held = yield* Effect.filter([0, 1, 2, 3], (key) => cache.contains(key))
    expect((yield* cache.keys).sort()).toEqual(held)
    expect(yield* cache.size).toBe(held.length)
  })
})

test("a stale lookup neither overwrites nor removes a newer value", () => {
  explore(function* ({ victim, pick }) {
    let stored = "old"
    const lookup = () =>
      stored === "old" && pick(2) ? Effect.flip(slowly("gone")) : slowly(stored)
    const cache = yield* Cache.makeWith({
      capacity: 1,
      lookup,
      timeToLive: (exit) => (Exit.isSuccess(exit) ? Infinity : 0)
    })
    const readers = [yield* victim(cache.get(1)), yield* victim(cache.refresh(1))]
    for (let i = pick(4); i > 0; i--) yield* Effect.yieldNow()
    stored = "new"
    const write = pick(3)
    yield* [cache.set(1, "new"), cache.invalidate(1), cache.invalidateAll][write]
    yield* Fiber.awaitAll(readers)
    if (write === 0) expect(yield* cache.values).toEqual(["new"])
    expect(yield* cache.get(1)).toBe("new")
  })
})

test("keys are structural, and the least recently used goes first", () => {
  run(function* () {
    const cache = yield* make(2, ([n]) => Effect.succeed(n))
    for (const n of [1, 2, 1, 3]) yield* cache.get(Data.tuple(n))
    expect(yield* cache.values).toEqual([1, 3])
    expect(yield* cache.cacheStats).toEqual({ hits: 1, misses: 3, size: 2 })
  })
})

test("a lookup has the services of the place where the cache was made", () => {
  const Region = Context.GenericTag("Region")
  run(function* () {
    const cache = yield* Effect.provideService(
      make(1, () => Region),
      Region,
      "maker"
    )
    expect(yield* Effect.provideService(cache.get(1), Region, "caller")).toBe("maker")
  })
})

test("bad options are defects that name the cause, and leave nothing pending", () => {
  expect(() => Effect.runSync(make(-1, slowly))).toThrow("zero or more, but got -1")
  run(function* () {
    const cache = yield* Cache.makeWith({ capacity: 1, lookup: slowly, timeToLive: () => "soon" })
    expect(Cause.pretty(yield* Effect.cause(cache.get(1)))).toContain("Invalid Duration")
    expect([yield* cache.size, yield* cache.contains(1)]).toEqual([0, false])
  })
})

test("the last caller to leave hears of a finalizer's defect", () => {
  run(function* () {
    const get = yield* Effect.cached(Effect.ensuring(yield* Deferred.make(), Effect.die("leak")))
    const caller = yield* Effect.fork(get)
    yield* Effect.yieldNow()
    expect([...Cause.defects((yield* Fiber.interrupt(caller)).cause)]).toEqual(["leak"])
  })
})

test("the first caller takes over what cached work forked and set", () => {
  run(function* () {
    const user = FiberRef.unsafeMake("nobody")
    const start = yield* Effect.cached(
      Effect.zipRight(FiberRef.set(user, "ada"), Effect.fork(slowly("done")))
    )
    expect([yield* yield* start, yield* FiberRef.get(user)]).toEqual(["done", "ada"])
  })
})

test("a cached function may recurse deeply", () => {
  run(function* () {
    const depth = yield* Effect.cachedFunction((n) =>
      n === 0 ? Effect.succeed(0) : Effect.map(depth(n - 1), (d) => d + 1)
    )
    expect(yield* depth(20_000)).toBe(20_000)
  })
})

test("an invalidation during a run keeps that run's result out", () => {
  run(function* () {
    let runs = 0
    const [get, invalidate] = yield* Effect.cachedInvalidateWithTTL(
      Effect.suspend(() => slowly(++runs)),
      "1 hour"
    )
    const first = yield* Effect.fork(get)
    yield* Effect.yieldNow()
    yield* invalidate
    expect([yield* first, yield* get]).toEqual([1, 2])
  })
})
