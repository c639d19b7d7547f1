import { Cause, Effect, Exit, Fiber } from "fiberbook"
import { describe, expect, test, vi } from "vitest"
import { onExit, withFiber } from "../../runtime/fiber/instruction.ts"

const MILLION = 1_000_000
const nest = (wrap, seed) => {
  let effect = seed
  for (let i = 0; i < MILLION; i++) effect = wrap(effect)
  return effect
}
const tagsOf = (exit) => exit.cause.reasons.map((reason) => reason._tag)
const interrupted = (effect) =>
  Effect.runPromise(
    Effect.gen(function* () {
      const fiber = yield* Effect.fork(effect)
      yield* Effect.promise(() => new Promise((resolve) => setTimeout(resolve)))
      return yield* Fiber.interrupt(fiber)
    })
  )

describe("a million nested steps", () => {
  function* increment() {
    return (yield* this) + 1
  }
  const wrappers = {
    map: (e) => Effect.map(e, (n) => n + 1),
    flatMap: (e) => Effect.flatMap(e, (n) => Effect.succeed(n + 1)),
    gen: (e) => Effect.gen(e, increment)
  }
  test.each(Object.entries(wrappers))("of %s", (_, wrap) => {
    expect(Effect.runSync(nest(wrap, Effect.succeed(0)))).toBe(MILLION)
  })

  test("of handlers that fail again", () => {
    const effect = nest((e) => Effect.catchAll(e, (n) => Effect.fail(n + 1)), Effect.fail(0))
    expect(Effect.runSyncExit(effect).cause.error).toBe(MILLION)
  })

  test("of finalizers that all fail", () => {
    const jam = Effect.die("jam")
    const effect = nest((e) => Effect.ensuring(e, jam), Effect.void)
    expect(Effect.runSyncExit(effect).cause.reasons.length).toBe(MILLION)
  })

  test("of masks that undo each other leave no frames", () => {
    const loop = (n) =>
      n === 0
        ? withFiber((fiber) => Effect.succeed(fiber.stack.length))
        : Effect.uninterruptibleMask((restore) => restore(Effect.suspend(() => loop(n - 1))))
    expect(Effect.runSync(loop(MILLION))).toBe(0)
  })
})

test("a hundred thousand generations of fibers join, and are interrupted, without recursion", async () => {
  const chain = (n, last) =>
    n === 0
      ? last
      : Effect.flatMap(Effect.fork(Effect.suspend(() => chain(n - 1, last))), Fiber.join)
  expect(Effect.runSync(chain(100_000, Effect.succeed("end")))).toBe("end")
  const reachedEnd = Promise.withResolvers()
  const root = Effect.runFork(
    chain(
      100_000,
      Effect.async(() => reachedEnd.resolve())
    )
  )
  await reachedEnd.promise
  expect(tagsOf(await Effect.runPromise(Fiber.interrupt(root)))).toEqual(["Interrupt"])
})

describe("a timer gets in, and can stop", () => {
  const forever = (step) =>
    Effect.gen(function* () {
      for (;;) yield* step
    })
  const recurse = () => Effect.flatMap(Effect.void, recurse)
  test.each([
    ["a flatMap loop", recurse()],
    ["a generator of finished values", forever(Effect.void)],
    ["a generator of yields", forever(Effect.yieldNow())],
    ["a generator of resolved promises", forever(Effect.promise(async () => {}))],
    ["a generator of forks", forever(Effect.flatMap(Effect.fork(Effect.void), Fiber.join))]
  ])("%s", async (_, loop) => {
    expect(tagsOf(await interrupted(loop))).toEqual(["Interrupt"])
  })
})

test("a finalizer that throws adds to the cause, and outer finalizers still run", () => {
  const log = []
  const inner = onExit(Effect.fail("declined"), () => {
    throw "jam"
  })
  const exit = Effect.runSyncExit(
    Effect.ensuring(
      inner,
      Effect.sync(() => log.push("outer"))
    )
  )
  expect(exit.cause.toJSON()).toEqual(
    Cause.sequential(Cause.fail("declined"), Cause.die("jam")).toJSON()
  )
  expect(log).toEqual(["outer"])
})

test("a failure in a protected region is kept beside the interruption", async () => {
  const slowFailure = Effect.async((resume) => void setTimeout(resume, 20, Effect.fail("late")))
  expect(tagsOf(await interrupted(Effect.uninterruptible(slowFailure)))).toEqual([
    "Fail",
    "Interrupt"
  ])
})

test("an interrupt that lands between a wake and the resume still cancels the wait", () => {
  const log = []
  let wake
  const fiber = Effect.runFork(
    Effect.async((resume) => {
      wake = resume
      return Effect.sync(() => void log.push("cancelled"))
    }).pipe(Effect.map(() => log.push("resumed")))
  )
  wake(Effect.void)
  return Effect.runPromise(Fiber.interrupt(fiber)).then(() => expect(log).toEqual(["cancelled"]))
})

test("a fiber that interrupts itself stops at its next step", async () => {
  const log = []
  const user = new AbortController()
  const program = Effect.gen(function* () {
    yield* Effect.yieldNow()
    user.abort()
    yield* Effect.void
    log.push("went on")
  })
  expect(tagsOf(await Effect.runPromiseExit(program, { signal: user.signal }))).toEqual([
    "Interrupt"
  ])
  expect(log).toEqual([])
})

test("gen runs a frozen generator function, and an iterator that is no generator", () => {
  function* body() {
    return yield* Effect.sync(() => "ran")
  }
  const wrapped = () => {
    const inner = body()
    return { next: (value) => inner.next(value) }
  }
  const run = (start) => Effect.runSync(Effect.gen(start))
  expect([run(Object.freeze(body)), run(wrapped)]).toEqual(["ran", "ran"])
})

test("only the first resume counts", async () => {
  const twice = Effect.async((resume) => {
    queueMicrotask(() => [1, 2].forEach((n) => resume(Effect.succeed(n))))
  })
  expect(await Effect.runPromise(twice)).toBe(1)
})

test("test runners tell Exits apart, although they are iterable", () => {
  expect(Exit.succeed(1)).toEqual(Exit.succeed(1))
  expect(Exit.succeed(1)).not.toEqual(Exit.succeed(2))
  expect(Exit.fail(1)).not.toEqual(Exit.fail(2))
})

test("a sleep longer than the host's longest timer lasts its whole length", async ({
  onTestFinished
}) => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] })
  onTestFinished(() => void vi.useRealTimers())
  const millis = 2 ** 32 + 5
  let woke = false
  Effect.runFork(Effect.map(Effect.sleep(millis), () => (woke = true)))
  await vi.advanceTimersByTimeAsync(millis - 1)
  expect(woke).toBe(false)
  await vi.advanceTimersByTimeAsync(1)
  expect(woke).toBe(true)
})

test("a resume that comes after the interrupt does not cut the cleanup short", async () => {
  const log = []
  const late = Effect.async((resume) => {
    return Effect.gen(function* () {
      setTimeout(resume, 0, Effect.succeed("late"))
      log.push(yield* Effect.promise(() => new Promise((done) => setTimeout(done, 5, "cleaned"))))
    })
  })
  expect(tagsOf(await interrupted(late))).toEqual(["Interrupt"])
  expect(log).toEqual(["cleaned"])
})
