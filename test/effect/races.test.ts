import { Deferred, Effect, Exit, Fiber, Queue, Scope } from "fiberbook"
import { expect, test } from "vitest"
import { explore } from "../support/seeded.ts"

const pause = Effect.yieldNow()
const hang = Effect.async(() => {})

/** Records what was opened and closed, so that a test can demand that they match. */
const ledger = () => {
  const opened = []
  const closed = []
  const open = (name) =>
    Effect.zipLeft(
      Effect.sync(() => (opened.push(name), name)),
      pause
    )
  const close = (name) =>
    Effect.zipRight(
      pause,
      Effect.sync(() => closed.push(name))
    )
  return {
    opened,
    closed,
    resource: (name) => Effect.acquireRelease(open(name), close),
    during: (name, effect) => Effect.acquireUseRelease(open(name), () => effect, close),
    expectBalanced: () => expect(closed.toSorted()).toEqual(opened.toSorted())
  }
}

test("a scope releases what was acquired, once and in reverse", () => {
  explore(function* ({ victim }) {
    const { resource, opened, closed } = ledger()
    const work = Effect.all([resource("a"), Effect.scoped(pause), resource("b"), resource("c")])
    yield* Fiber.await(yield* victim(Effect.scoped(work)))
    expect(closed).toEqual(opened.toReversed())
  })
})

test("closers and adders of one scope lose and repeat nothing", () => {
  explore(function* ({ victim }) {
    const { resource, expectBalanced } = ledger()
    const scope = yield* Scope.make()
    const child = yield* Scope.fork(scope, scope.strategy)
    const fibers = yield* Effect.forEach(
      [
        Scope.extend(resource("a"), scope),
        Scope.extend(resource("b"), child),
        Scope.close(child, Exit.void),
        Scope.close(scope, Exit.void)
      ],
      victim
    )
    yield* Fiber.awaitAll(fibers)
    yield* Scope.close(scope, Exit.void)
    expectBalanced()
  })
})

const programs = {
  race: ({ during }) => Effect.race(during("a", pause), during("b", hang)),
  raceFirst: ({ during }) => Effect.raceFirst(during("a", hang), during("b", Effect.fail(1))),
  raceAll: ({ during }) =>
    Effect.raceAll([during("a", Effect.fail(1)), during("b", hang), during("c", pause)]),
  "a failing pool": ({ during }) =>
    Effect.forEach([pause, hang, Effect.fail(1), hang], (e, i) => during(i, e), { concurrency: 2 }),
  "a pool of resources": ({ resource }) =>
    Effect.scoped(
      Effect.forEach([1, 2, 3], resource, { concurrency: 2, concurrentFinalizers: true })
    ),
  forkScoped: ({ during }) =>
    Effect.scoped(Effect.zipRight(Effect.forkScoped(during("a", hang)), pause))
}

test.each(Object.keys(programs))("%s has cleaned up by the time that it returns", (name) => {
  explore(
    function* ({ victim }) {
      const book = ledger()
      let leftOpen = 0
      const count = Effect.sync(() => (leftOpen = book.opened.length - book.closed.length))
      yield* Fiber.await(yield* victim(Effect.ensuring(programs[name](book), count)))
      expect(leftOpen).toBe(0)
      book.expectBalanced()
    },
    { schedules: 1000 }
  )
})

test("children and the loser of raceWith end before their parent", () => {
  explore(function* ({ victim }) {
    const { during, expectBalanced } = ledger()
    const grandchild = Effect.zipRight(Effect.fork(during("a", hang)), hang)
    const leave = { onSelfDone: () => pause, onOtherDone: () => pause }
    const parent = Effect.zipRight(
      Effect.all([Effect.fork(grandchild), Effect.fork(during("b", hang))], { concurrency: 2 }),
      Effect.raceWith(during("c", pause), during("d", hang), leave)
    )
    yield* Fiber.await(yield* victim(parent))
    expectBalanced()
  })
})

test("a pool keeps its limit and its order, and never gives a result with a hole", () => {
  explore(function* ({ victim }) {
    let running = 0
    const item = (n) =>
      Effect.acquireUseRelease(
        Effect.sync(() => expect(++running).toBeLessThanOrEqual(2)),
        () => Effect.as(pause, n),
        () => Effect.sync(() => running--)
      )
    const exit = yield* Fiber.await(
      yield* victim(Effect.forEach([1, 2, 3, 4], item, { concurrency: 2 }))
    )
    if (Exit.isSuccess(exit)) expect(exit.value).toEqual([1, 2, 3, 4])
    else expect(exit.cause.reasons.map((reason) => reason._tag)).toEqual(["Interrupt"])
  })
})

test("a disconnected effect is always told to stop", () => {
  explore(function* ({ victim }) {
    const started = yield* Deferred.make()
    const stopped = yield* Deferred.make()
    const work = Effect.ensuring(
      Effect.zipRight(Deferred.succeed(started, 1), hang),
      Deferred.succeed(stopped, 1)
    )
    const fiber = yield* victim(Effect.disconnect(work))
    yield* Effect.forEach([1, 2, 3, 4], () => pause)
    yield* Fiber.interrupt(fiber)
    if (yield* Deferred.isDone(started)) expect(yield* Deferred.await(stopped)).toBe(1)
  })
})

test("a loser that was already woken gives its item back", async () => {
  const program = Effect.gen(function* () {
    const [left, right] = yield* Effect.all([Queue.unbounded(), Queue.unbounded()])
    const race = yield* Effect.fork(Effect.race(Queue.take(left), Queue.take(right)))
    yield* Effect.all([pause, pause, Queue.offer(left, "a"), Queue.offer(right, "b")])
    return [yield* Fiber.join(race), yield* Queue.size(right)]
  })
  expect(await Effect.runPromise(program)).toEqual(["a", 1])
})

test("a fiber can close the scope that it was forked in", () => {
  const program = Effect.gen(function* () {
    const scope = yield* Scope.make()
    return yield* yield* Effect.forkIn(Effect.as(Scope.close(scope, Exit.void), "closed"), scope)
  })
  expect(Effect.runSync(program)).toBe("closed")
})
