import * as Config from "effect3/Config"
import * as ConfigProvider from "effect3/ConfigProvider"
import * as Deferred from "effect3/Deferred"
import * as Effect from "effect3/Effect"
import * as FiberRef from "effect3/FiberRef"
import * as Logger from "effect3/Logger"
import * as ours from "fiberbook"
import { expect, test } from "vitest"

const theirs = { Config, ConfigProvider, Deferred, Effect, FiberRef, Logger }

const boom = () => {
  throw new Error("boom")
}

const twice = (Effect, effect) => Effect.all([effect, effect])

const wrappedGenerator = (define) => (modules, seen) => {
  const body = function* () {
    return yield* modules.Effect.succeed(1)
  }
  const effect = define(modules.Effect)(() => (seen.push("called"), body()))()
  seen.push("made")
  return twice(modules.Effect, effect)
}

const refAfterFailure =
  (wrap) =>
  ({ Effect, FiberRef }) => {
    const ref = FiberRef.unsafeMake(0)
    const work = Effect.zipRight(FiberRef.set(ref, 1), Effect.fail("no"))
    return Effect.zipRight(Effect.exit(wrap(Effect, work)), FiberRef.get(ref))
  }

const logged =
  (format, ...values) =>
  ({ Effect, Logger }, seen) => {
    const keep = (line) => seen.push(line.replace(/\d{4}-[\d-]+T[\d:.]+Z|#\d+/g, ""))
    const logger = Logger.map(Logger[format], keep)
    return Effect.provide(Effect.log(...values), Logger.replace(Logger.defaultLogger, logger))
  }

const served =
  (implementation, use) =>
  ({ Effect }) => {
    class Service extends Effect.Service()("Service", { sync: implementation }) {
      size = 2
    }
    return Effect.provide(Effect.map(Service, use), Service.Default)
  }

const numbers =
  (list) =>
  ({ Config, ConfigProvider }) =>
    ConfigProvider.fromJson({ list }).load(
      Config.withDefault(Config.array(Config.number(), "list"), "absent")
    )

class Counter {
  count = 0
  increment() {
    return ++this.count
  }
}

const programs = {
  "fn calls a wrapped generator once per run": wrappedGenerator((Effect) => Effect.fn("f")),
  "fnUntraced calls it only when run": wrappedGenerator((Effect) => Effect.fnUntraced),
  "a step of fn that throws is a defect": ({ Effect }) =>
    Effect.catchAllDefect(Effect.fn("f")(() => Effect.void, boom)(), ({ message }) =>
      Effect.succeed(message)
    ),
  "repeatN lets others run in between": ({ Effect }, seen) =>
    Effect.forEach(
      [1, 2],
      (n) =>
        Effect.repeatN(
          Effect.sync(() => seen.push(n)),
          2
        ),
      { concurrency: 2 }
    ),
  "Deferred.complete runs its effect even when late": ({ Deferred, Effect }, seen) =>
    Effect.flatMap(Deferred.make(), (done) =>
      twice(
        Effect,
        Deferred.complete(
          done,
          Effect.sync(() => seen.push("ran"))
        )
      )
    ),
  "fn takes the name of its span": ({ Effect }) =>
    Effect.succeed([Effect.fn("f")(boom).name, Effect.fn(boom).name]),
  "raceAll starts nothing after a win": ({ Effect }, seen) =>
    Effect.raceAll([1, 2, 3].map((n) => Effect.sync(() => seen.push(n)))),
  "raceAll stops its losers in a protected region": ({ Effect }) =>
    Effect.uninterruptible(Effect.raceAll([Effect.never, Effect.succeed(1)])),
  "raceFirst passes on a failed winner's FiberRefs": refAfterFailure((Effect, work) =>
    Effect.raceFirst(work, Effect.never)
  ),
  "timeout drops the FiberRefs of failed work": refAfterFailure((Effect, work) =>
    Effect.timeout(work, "1 hour")
  ),
  "reduce reads an iterator once": ({ Effect }) =>
    twice(
      Effect,
      Effect.reduce([1, 2].values(), 0, (sum, n) => Effect.succeed(sum + n))
    ),
  "allSuccesses reads an iterator once": ({ Effect }) =>
    twice(Effect, Effect.allSuccesses([Effect.succeed(1)].values())),
  "try and tryPromise without a catch": ({ Effect }) =>
    Effect.forEach([Effect.try, Effect.tryPromise], (attempt) =>
      Effect.map(Effect.flip(attempt({ try: boom })), String)
    ),
  "catchTags passes on an error with no tag": ({ Effect }) =>
    Effect.flip(Effect.catchTags(Effect.fail(null), { undefined: boom })),
  "concurrentFinalizers needs concurrency": ({ Effect }, seen) => {
    const note = (n) => Effect.sync(() => seen.push(n))
    const hold = (n) =>
      Effect.addFinalizer(() => Effect.all([note(n), Effect.yieldNow(), note(-n)]))
    return Effect.scoped(Effect.forEach([1, 2], hold, { concurrentFinalizers: true }))
  },
  "JSON logs keep an Error": logged("jsonLogger", Object.assign(new TypeError("x"), { code: 1 })),
  "JSON logs keep an Error among others": logged("jsonLogger", "failed", new Error("x")),
  "an escaped quote stays escaped": logged("stringLogger", { said: 'a "b"' }),
  "a value that cannot be printed is logged": logged("logfmtLogger", { toJSON: boom }),
  "a span records nothing while tracing is off": ({ Effect }) =>
    Effect.currentSpan.pipe(
      Effect.map((span) => [span.spanId, span.traceId, span.sampled, span.attributes.size]),
      Effect.withSpan("off", { attributes: { a: 1 } }),
      Effect.withTracerEnabled(false)
    ),
  "such a span is not a parent": ({ Effect }) =>
    Effect.currentSpan.pipe(
      Effect.map((span) => span.parent.value.name),
      Effect.withSpan("inner"),
      Effect.withTracerEnabled(true),
      Effect.withSpan("off"),
      Effect.withTracerEnabled(false),
      Effect.withSpan("outer")
    ),
  "a service shares the fields of an instance": served(
    () => new Counter(),
    (counter) => [counter.increment(), counter.count]
  ),
  "a service may be a function": served(
    () => (n) => n + 1,
    (next) => next(1)
  ),
  "a service may be frozen": served(
    () => Object.freeze({ size: 1 }),
    ({ size }) => size
  ),
  "a null in a JSON list is left out": numbers([1, null, 2]),
  "a semaphore's methods can be taken off it": ({ Effect }) => {
    const { withPermits, withPermitsIfAvailable, take, release } = Effect.unsafeMakeSemaphore(2)
    const idle = Effect.asVoid(withPermitsIfAvailable(1)(Effect.void))
    return Effect.all([withPermits(1)(Effect.succeed(1)), idle, take(1), release(1)])
  }
}

test.each(Object.entries(programs))("%s, as in Effect 3", async (_, program) => {
  const outcome = async (modules) => {
    const seen = []
    return [await modules.Effect.runPromise(program(modules, seen)), seen]
  }
  expect(await outcome(ours)).toEqual(await outcome(theirs))
})

test("overlapping adjustments never move the test clock back", async () => {
  const { Clock, Effect, TestClock, TestContext } = ours
  const program = Effect.gen(function* () {
    for (const millis of [5, 15, 25]) yield* Effect.fork(Effect.sleep(millis))
    yield* Effect.forEach([10, 20], (millis) => TestClock.adjust(millis), { concurrency: 2 })
    return yield* Clock.currentTimeMillis
  })
  const now = await Effect.runPromise(Effect.provide(program, TestContext.TestContext))
  expect(now).toBeGreaterThanOrEqual(20)
})
