import { Deferred, Effect, Exit, Fiber, SynchronizedRef } from "fiberbook"
import { expect, test } from "vitest"
import { explore } from "../support/seeded.ts"

test("no permit is lost or overdrawn, and no waiter hangs", () => {
  explore(
    function* ({ victim, pick }) {
      const pool = yield* Effect.makeSemaphore(3)
      let out = 0
      let most = 0
      const borrow = (permits) => {
        const work = Effect.acquireUseRelease(
          Effect.sync(() => (most = Math.max(most, (out += permits)))),
          () => Effect.yieldNow(),
          () => Effect.sync(() => (out -= permits))
        )
        return pick(4)
          ? pool.withPermits(permits)(work)
          : pool.withPermitsIfAvailable(permits)(work)
      }
      const fibers = []
      for (const fork of [victim, victim, Effect.fork, victim])
        fibers.push(yield* fork(borrow(1 + pick(3))))
      yield* Fiber.awaitAll(fibers)
      expect(most).toBeLessThanOrEqual(3)
      expect(yield* pool.release(0)).toBe(3)
    },
    { schedules: 4000 }
  )
})

test("a long line of waiters that leaves a permit spare is served in linear time", () => {
  const work = Effect.unsafeMakeSemaphore(3).withPermits(2)(Effect.yieldNow())
  const all = Effect.all(Array(50_000).fill(work), { concurrency: "unbounded" })
  expect(Effect.runSync(all)).toHaveLength(50_000)
})

test("a latch and a Deferred wake every waiter that stays, and one completion wins", () => {
  explore(function* ({ victim }) {
    const latch = yield* Effect.makeLatch()
    const answer = yield* Deferred.make()
    const wait = latch.whenOpen(answer)
    yield* victim(wait)
    const stayer = yield* Effect.fork(wait)
    yield* victim(wait)
    yield* Effect.fork(latch.open)
    const won = yield* Effect.forEach([0, 1], (n) => Deferred.succeed(answer, n), {
      concurrency: 2
    })
    expect(won).toEqual((yield* stayer) === 0 ? [true, false] : [false, true])
  })
})

test("Deferred.complete passes on the interruption of work that had started", () => {
  explore(function* ({ victim }) {
    const answer = yield* Deferred.make()
    let started = false
    const work = Effect.suspend(() => ((started = true), Effect.yieldNow()))
    yield* Fiber.await(yield* victim(Deferred.complete(answer, work)))
    if (started) expect(yield* Deferred.isDone(answer)).toBe(true)
  })
})

test("a SynchronizedRef keeps exactly the updates that succeeded", () => {
  explore(function* ({ victim }) {
    const count = yield* SynchronizedRef.make(0)
    const bump = SynchronizedRef.updateEffect(count, (n) => Effect.as(Effect.yieldNow(), n + 1))
    const fibers = [
      yield* victim(bump),
      yield* victim(bump),
      yield* Effect.fork(SynchronizedRef.update(count, (n) => n + 1))
    ]
    const exits = yield* Fiber.awaitAll(fibers)
    expect(yield* count).toBe(exits.filter(Exit.isSuccess).length)
  })
})
