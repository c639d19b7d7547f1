import * as Cache4 from "effect4/Cache"
import * as Cause4 from "effect4/Cause"
import * as Context4 from "effect4/Context"
import * as Duration4 from "effect4/Duration"
import * as Effect4 from "effect4/Effect"
import * as Exit4 from "effect4/Exit"
import * as Fiber4 from "effect4/Fiber"
import * as Layer4 from "effect4/Layer"
import * as Schedule4 from "effect4/Schedule"
import * as Scope4 from "effect4/Scope"
import fc from "fast-check"
import * as Ours from "fiberbook/v4"
import { expect, test } from "vitest"

const Real = {
  Cache: Cache4,
  Cause: Cause4,
  Context: Context4,
  Duration: Duration4,
  Effect: Effect4,
  Exit: Exit4,
  Fiber: Fiber4,
  Layer: Layer4,
  Schedule: Schedule4,
  Scope: Scope4
}

const outcome = async (lib, program) => {
  const exit = await lib.Effect.runPromiseExit(program(lib))
  return exit._tag === "Success"
    ? { value: JSON.stringify(exit.value) }
    : exit.cause.reasons.map((reason) => [reason._tag, reason.error ?? reason.defect])
}

const both = ({ Cause, Effect }) => Effect.failCause(Cause.combine(Cause.fail("a"), Cause.die("b")))
const twice = ({ Cause, Effect }) =>
  Effect.failCause(Cause.combine(Cause.fail("a"), Cause.fail("b")))

const counting = ({ Context, Effect, Layer }, events = []) => {
  const Key = Context.Service("Key")
  let built = 0
  const acquire = Effect.sync(() => ++built)
  const layer = Layer.effect(
    Key,
    Effect.acquireRelease(acquire, (n) => Effect.sync(() => events.push(n)))
  )
  return { Key, layer, events }
}

const programs = {
  "retry with a defect": (lib) => lib.Effect.retry(both(lib), { times: 1 }),
  "retry ends with the first error": (lib) => lib.Effect.retry(twice(lib), { times: 1 }),
  "repeat ends with the first error": (lib) => lib.Effect.repeat(twice(lib), { times: 1 }),
  "a sleep of no time does not wait": ({ Effect }) =>
    Effect.sync(() => [0, -1].map((time) => Effect.runSync(Effect.delay(Effect.succeed(1), time)))),
  "catch leaves a defect alone": (lib) => lib.Effect.catch(both(lib), lib.Effect.succeed),
  "an unselected error with a defect": (lib) =>
    lib.Effect.catchIf(both(lib), () => false, lib.Effect.succeed),
  "an unselected error keeps its cause": (lib) =>
    lib.Effect.catchTag(twice(lib), "X", lib.Effect.succeed),
  "mapError converts every error": (lib) => lib.Effect.mapError(twice(lib), (error) => error + "!"),
  "result with a defect": (lib) => lib.Effect.result(both(lib)),
  "ignore lets a defect through": ({ Effect }) => Effect.ignore(Effect.die("b")),
  "orElseSucceed lets interruption through": ({ Effect }) =>
    Effect.orElseSucceed(Effect.interrupt, () => 1),
  "firstSuccessOf stops at interruption": ({ Effect }) =>
    Effect.firstSuccessOf([Effect.interrupt, Effect.succeed(1)]),
  "a failed finalizer is added": ({ Effect }) =>
    Effect.onExit(Effect.fail("a"), () => Effect.fail("b")),
  "a tag that objects inherit": ({ Effect }) =>
    Effect.catchTags(Effect.fail({ _tag: "toString" }), {}),
  "an error with no reason": ({ Effect }) => Effect.unwrapReason(Effect.fail({ _tag: "A" }), "A"),
  "race lists failures in order": ({ Effect }) =>
    Effect.race(Effect.delay(Effect.fail("late"), 2), Effect.fail("early")),
  "race starts no needless racer": ({ Effect }) => {
    const started = []
    return Effect.as(Effect.raceAll([1, 2].map((n) => Effect.sync(() => started.push(n)))), started)
  },
  "race in a protected region": ({ Effect }) =>
    Effect.uninterruptible(Effect.race(Effect.never, Effect.delay(Effect.succeed(1), 1))),
  "a fork into a closed scope": ({ Effect, Exit, Fiber, Scope }) =>
    Effect.gen(function* () {
      const scope = yield* Scope.make()
      yield* Scope.close(scope, Exit.void)
      return yield* Fiber.join(yield* Effect.forkIn(Effect.succeed(1), scope))
    }),
  "joinAll fails early, and leaves the others running": ({ Effect, Fiber }) =>
    Effect.gen(function* () {
      const fibers = yield* Effect.forEach([Effect.never, Effect.fail("a")], (each) =>
        Effect.forkChild(each)
      )
      return [yield* Effect.flip(Fiber.joinAll(fibers)), fibers[0].pollUnsafe()]
    }),
  "an interruptible acquisition": ({ Effect }) =>
    Effect.acquireRelease(Effect.never, () => Effect.void, { interruptible: true }).pipe(
      Effect.scoped,
      Effect.timeoutOption(1)
    ),
  "a schedule from a builder": ({ Effect, Schedule }) =>
    Effect.repeat(Effect.void, ($) => $(Schedule.recurs(2))),
  "nested provides share, and release once": (lib) => {
    const { Key, layer, events } = counting(lib)
    const inner = lib.Effect.provide(Key, layer)
    return lib.Effect.all([inner, inner, lib.Effect.sync(() => events.length)]).pipe(
      lib.Effect.provide(layer),
      lib.Effect.map((seen) => [seen, events])
    )
  },
  "sibling provides do not share": (lib) => {
    const { Key, layer } = counting(lib)
    const inner = lib.Effect.provide(lib.Effect.delay(Key, 1), layer)
    return lib.Effect.all([inner, inner], { concurrency: 2 }).pipe(
      lib.Effect.provide(lib.Layer.empty)
    )
  },
  "a provide inside a layer shares": (lib) => {
    const { Key, layer } = counting(lib)
    const Copy = lib.Context.Service("Copy")
    return lib.Effect.provide(
      Copy,
      lib.Layer.provide(lib.Layer.effect(Copy, lib.Effect.provide(Key, layer)), layer)
    )
  },
  "a caller's service wins in a lookup": ({ Cache, Context, Effect }) => {
    const Key = Context.Service("Key")
    const making = Effect.provideService(
      Cache.make({ capacity: 2, lookup: () => Key }),
      Key,
      "made"
    )
    return Effect.flatMap(making, (cache) =>
      Effect.all([Cache.get(cache, 1), Effect.provideService(Cache.get(cache, 2), Key, "caller")])
    )
  },
  "a lookup under way": ({ Cache, Effect }) =>
    Effect.gen(function* () {
      const cache = yield* Cache.make({
        capacity: 2,
        lookup: (key) => Effect.delay(Effect.succeed(key), 2)
      })
      yield* Effect.forkChild(Cache.get(cache, 1), { startImmediately: true })
      return yield* Effect.all([
        Cache.has(cache, 1),
        Cache.getSuccess(cache, 1),
        Cache.getOption(cache, 1)
      ])
    }),
  "no time to live": ({ Cache, Effect }) =>
    Effect.gen(function* () {
      let n = 0
      const cache = yield* Cache.make({
        capacity: 2,
        timeToLive: 0,
        lookup: () => Effect.sync(() => ++n)
      })
      return yield* Effect.all([Cache.get(cache, 1), Cache.get(cache, 1), Cache.size(cache)])
    })
}

test.each(Object.entries(programs))("%s", async (_, program) => {
  expect(await outcome(Ours, program)).toEqual(await outcome(Real, program))
})

test("a cache gives the same answers to any run of reads and invalidations", () => {
  const step = fc.tuple(
    fc.constantFrom("get", "get", "getOption", "getSuccess", "has", "invalidate", "invalidateWhen"),
    fc.nat(4)
  )
  const run = ({ Cache, Effect }, steps) => {
    let loads = 0
    const lookup = ({ id }) => (id === 0 ? Effect.fail(++loads) : Effect.succeed(++loads))
    const cache = Effect.runSync(Cache.make({ capacity: 3, lookup }))
    const list = (effect) => [...Effect.runSync(effect)]
    return steps.map(([name, id]) => {
      const args = name === "invalidateWhen" ? [(value) => value % 2 === 0] : []
      const answer = Effect.runSync(Effect.result(Cache[name](cache, { id }, ...args)))
      return JSON.stringify([answer, list(Cache.keys(cache)), list(Cache.entries(cache))])
    })
  }
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30, size: "max" }), (steps) => {
      expect(run(Ours, steps)).toEqual(run(Real, steps))
    }),
    { seed: 4 }
  )
})

test("durations compute and print alike", () => {
  const inputs = [
    0,
    5,
    -5,
    1.5,
    -90_000,
    NaN,
    7n,
    -7n,
    "Infinity",
    "-Infinity",
    "-2 seconds",
    [1, 5],
    { hours: 1, nanoseconds: 5 }
  ]
  const table = ({ Duration }) => {
    const all = inputs.map((input) => Duration.fromInputUnsafe(input))
    return all.map((a) => [
      [String(a), JSON.stringify(a), Duration.format(a), Duration.toMillis(a)],
      [0, 2, -1.5].map((factor) => Duration.format(Duration.times(a, factor))),
      all.map((b) => `${Duration.format(Duration.sum(a, b))} ${Duration.Order(a, b)}`)
    ])
  }
  expect(table(Ours)).toEqual(table(Real))
})

test("arguments are read on each run, and not when the effect is made", () => {
  const observe = ({ Effect, Fiber }) => {
    let calls = 0
    const fibers = []
    const missing = Effect.flip(Effect.fromOption(Ours.Option.none(), () => ++calls))
    const effects = [
      missing,
      missing,
      Fiber.joinAll(fibers),
      Effect.map(Fiber.awaitAll(fibers), (all) => all.length)
    ]
    fibers.push(Effect.runFork(Effect.succeed("late")))
    return [calls, ...effects.map((effect) => Effect.runSync(effect))]
  }
  expect(observe(Ours)).toEqual([0, 1, 2, ["late"], 1])
  expect(observe(Real)).toEqual(observe(Ours))
})
