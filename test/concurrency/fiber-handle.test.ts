import { Deferred, Effect, Exit, Fiber, FiberHandle, Option } from "fiberbook"
import { expect, test } from "vitest"
import { explore } from "../support/seeded.ts"

const forever = Effect.async(() => {})
const run = (body) => Effect.runSync(Effect.scoped(Effect.gen(body)))

test("a fiber that is started while clear waits stays in the handle", () => {
  run(function* () {
    const handle = yield* FiberHandle.make()
    const cleanedUp = yield* Deferred.make()
    yield* FiberHandle.run(
      handle,
      Effect.onInterrupt(forever, () => cleanedUp)
    )
    const clearing = yield* Effect.fork(FiberHandle.clear(handle))
    yield* Effect.yieldNow()
    const successor = yield* FiberHandle.run(handle, forever)
    yield* Deferred.succeed(cleanedUp, undefined)
    yield* clearing
    expect(yield* FiberHandle.get(handle)).toBe(successor)
  })
})

test("however run and clear race, at most one fiber is left, and closing ends them all", () => {
  explore(function* ({ victim, pick }) {
    let running = 0
    const release = () => Effect.map(Effect.yieldNow(), () => running--)
    const job = Effect.acquireUseRelease(
      Effect.sync(() => running++),
      () => forever,
      release
    )
    const race = Effect.gen(function* () {
      const handle = yield* FiberHandle.make()
      const started = []
      const start = Effect.map(
        FiberHandle.run(handle, job, { propagateInterruption: true }),
        (fiber) => started.push(fiber)
      )
      const racers = []
      for (const step of [start, FiberHandle.clear(handle), start, start])
        racers.push(yield* victim(step))
      yield* Fiber.awaitAll(racers)
      if (pick(2)) return handle
      const held = Option.getOrUndefined(FiberHandle.unsafeGet(handle))
      yield* Fiber.awaitAll(started.filter((fiber) => fiber !== held))
      return handle
    })
    const handle = yield* Effect.scoped(race)
    expect(running).toBe(0)
    yield* FiberHandle.join(handle)
  })
})

test("awaitEmpty waits for a replacement too", () => {
  run(function* () {
    const handle = yield* FiberHandle.make()
    const first = yield* FiberHandle.run(handle, forever)
    const waiter = yield* Effect.fork(FiberHandle.awaitEmpty(handle))
    yield* Effect.yieldNow()
    yield* FiberHandle.run(handle, forever)
    yield* Effect.zipRight(first.await, Effect.yieldNow())
    expect(waiter.unsafePoll()).toBeNull()
    yield* FiberHandle.clear(handle)
    yield* waiter
  })
})

test("a fiber may replace or clear itself", () => {
  run(function* () {
    const handle = yield* FiberHandle.make()
    const restart = (n) =>
      n === 0 ? forever : Effect.suspend(() => FiberHandle.run(handle, restart(n - 1)))
    const first = yield* FiberHandle.run(handle, restart(20_000))
    for (let i = 0; i < 1000; i++) yield* Effect.yieldNow()
    const last = yield* FiberHandle.get(handle)
    expect([last === first, last.unsafePoll()]).toEqual([false, null])
    const quitter = yield* FiberHandle.run(
      handle,
      Effect.zipRight(FiberHandle.clear(handle), forever)
    )
    expect(Exit.isInterrupted(yield* quitter.await)).toBe(true)
  })
})

test("an outside interruption reaches join only when asked for", () => {
  run(function* () {
    const handle = yield* FiberHandle.make()
    yield* Fiber.interrupt(yield* FiberHandle.run(handle, forever))
    expect(yield* Deferred.isDone(handle.deferred)).toBe(false)
    yield* Fiber.interrupt(
      yield* forever.pipe(FiberHandle.run(handle, { propagateInterruption: true }))
    )
    expect(Exit.isInterrupted(yield* Effect.exit(FiberHandle.join(handle)))).toBe(true)
  })
})

test("a closed handle runs nothing", () => {
  const handle = Effect.runSync(Effect.scoped(FiberHandle.make()))
  let ran = false
  const job = Effect.sync(() => (ran = true))
  const fiber = Effect.runSync(FiberHandle.runtime(handle)())(job)
  const exits = [fiber.unsafePoll(), Effect.runSyncExit(FiberHandle.run(handle, job))]
  expect([...exits.map(Exit.isInterrupted), ran]).toEqual([true, true, false])
})
