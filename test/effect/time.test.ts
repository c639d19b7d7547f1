import * as RealChunk from "effect3/Chunk"
import * as RealDuration from "effect3/Duration"
import * as RealEffect from "effect3/Effect"
import * as RealRandom from "effect3/Random"
import * as RealSchedule from "effect3/Schedule"
import fc from "fast-check"
import {
  Cause,
  Clock,
  Duration,
  Effect,
  Exit,
  Fiber,
  Random,
  Schedule,
  TestClock,
  TestContext
} from "fiberbook"
import { expect, test } from "vitest"
import { explore } from "../support/seeded.ts"

const onTestClock = (body) => Effect.provide(Effect.gen(body), TestContext.TestContext)

test("a numeric seed gives Effect's sequence", () => {
  const draws = (E, random) =>
    E.runSync(
      E.all([
        random.next,
        random.nextInt,
        random.nextBoolean,
        random.nextIntBetween(-5, 1000),
        random.nextIntBetween(0, 2 ** 40),
        random.nextRange(-1, 7),
        E.map(random.shuffle("abcdefgh"), (letters) => [...letters].join(""))
      ])
    )
  fc.assert(
    fc.property(fc.integer(), (seed) => {
      expect(draws(Effect, Random.make(seed))).toEqual(draws(RealEffect, RealRandom.make(seed)))
    }),
    { seed: 1 }
  )
})

test("combined schedules wait as long as Effect's", () => {
  const size = fc.integer({ min: 1, max: 50 })
  const leaf = fc
    .tuple(
      fc.constantFrom(
        "spaced",
        "linear",
        "exponential",
        "fibonacci",
        "duration",
        "fixed",
        "windowed",
        "recurs"
      ),
      size
    )
    .map(
      ([name, n]) =>
        (S) =>
          S[name](name === "recurs" ? n % 5 : n)
    )
  const pair = fc
    .tuple(fc.constantFrom("union", "intersect", "andThen", "compose"), leaf, leaf)
    .map(
      ([name, a, b]) =>
        (S) =>
          S[name](a(S), b(S))
    )
  fc.assert(
    fc.property(fc.oneof(leaf, pair), (make) => {
      const ours = Effect.runSync(Schedule.run(Schedule.delays(make(Schedule)), 0, "abcdefg"))
      const real = RealEffect.runSync(
        RealSchedule.run(RealSchedule.delays(make(RealSchedule)), 0, "abcdefg")
      )
      expect(Array.from(ours, Duration.toMillis)).toEqual(
        RealChunk.toArray(real).map(RealDuration.toMillis)
      )
    }),
    { seed: 1, numRuns: 300 }
  )
})

test("long runs of retries and repeats take no stack", () => {
  let runs = 0
  const flaky = Effect.suspend(() => (++runs < 1e5 ? Effect.fail(runs) : Effect.succeed(runs)))
  expect(Effect.runSync(Effect.retry(flaky, Schedule.forever))).toBe(1e5)
  expect(Effect.runSync(Effect.repeat(Effect.void, Schedule.recurs(1e5)))).toBe(1e5)
})

test("retry passes defects by, and gives up with the whole cause", () => {
  let runs = 0
  const dying = Effect.suspend(() => Effect.die(++runs))
  expect(Effect.runSyncExit(Effect.retry(dying, { times: 3 }))).toEqual(Exit.die(1))
  const messy = Effect.validate(Effect.fail("a"), Effect.fail("b"))
  const cause = Effect.runSync(Effect.cause(Effect.retry(messy, { times: 1 })))
  expect(cause).toEqual(Cause.sequential(Cause.fail("a"), Cause.fail("b")))
})

test("a timeout has finished with its work, whoever wins", () => {
  explore(({ victim, pick }) =>
    onTestClock(function* () {
      let held = 0
      const work = Effect.acquireUseRelease(
        Effect.sync(() => held++),
        () => Effect.as(Effect.sleep(4 + pick(3)), "done"),
        () => Effect.andThen(Effect.yieldNow(), () => held--)
      )
      const checked = Effect.onExit(Effect.timeoutOption(work, 5), () =>
        Effect.sync(() => expect(held).toBe(0))
      )
      const fiber = yield* victim(checked)
      yield* TestClock.adjust(10)
      const exit = yield* Fiber.await(fiber)
      expect(Exit.isSuccess(exit) || Cause.isInterruptedOnly(exit.cause)).toBe(true)
      expect([...(yield* TestClock.sleeps())]).toEqual([])
    })
  )
})

test("adjust runs daemons and long computations to their next wait, under any schedule", () => {
  explore(
    () =>
      onTestClock(function* () {
        const seen = []
        const tick = (name, every) =>
          Effect.sleep(every).pipe(
            Effect.andThen(Effect.repeatN(Effect.yieldNow(), 10)),
            Effect.andThen(Clock.currentTimeMillis),
            Effect.tap((now) => seen.push(`${name}${now}`)),
            Effect.forever
          )
        yield* Effect.forkDaemon(tick("a", 3))
        yield* Effect.fork(tick("b", 5))
        yield* TestClock.adjust(10)
        expect(seen).toEqual(["a3", "b5", "a6", "a9", "b10"])
      }),
    { schedules: 100 }
  )
})

test("adjust lets resolved promises through, and concurrent tests do not block each other", async () => {
  const program = onTestClock(function* () {
    let polls = 0
    const poll = Effect.promise(async () => {
      await Promise.resolve()
      polls++
    })
    yield* Effect.fork(Effect.repeat(poll, Schedule.spaced("1 hour")))
    yield* TestClock.adjust("5 hours")
    return polls
  })
  expect(await Promise.all([Effect.runPromise(program), Effect.runPromise(program)])).toEqual([
    6, 6
  ])
})

test("TestClock without TestContext says what is missing", () => {
  expect(() => Effect.runSync(TestClock.adjust(1))).toThrow("TestContext")
})
