import { Effect, Exit, Fiber, PubSub, Queue, Scope } from "fiberbook"
import { expect, test } from "vitest"
import { explore } from "../support/seeded.ts"

const upTo = (length) => Array.from({ length }, (_, i) => i)
const recording = (seen, take) => Effect.map(take, (batch) => void seen.push(...batch))

test.each([0, 1, 2, Infinity])(
  "interrupted takers leave every item, in order: capacity %d",
  (capacity) => {
    explore(
      function* ({ victim }) {
        const queue = yield* Queue.bounded(capacity)
        const seen = []
        const one = Effect.map(Queue.take(queue), (item) => [item])
        const takers = []
        for (const take of [one, one, Queue.takeN(queue, 3)])
          takers.push(yield* victim(recording(seen, take)))
        const producer = yield* Effect.fork(Effect.forEach(upTo(6), (n) => Queue.offer(queue, n)))
        yield* Fiber.awaitAll(takers)
        const rest = [...(yield* Queue.takeN(queue, 6 - seen.length))]
        yield* Fiber.join(producer)
        expect(rest).toEqual(upTo(6).filter((item) => !seen.includes(item)))
        expect(yield* Queue.size(queue)).toBe(0)
      },
      { schedules: 1000 }
    )
  }
)

test("an interrupted offer leaves a prefix of its items, and holds nobody up", () => {
  explore(function* ({ victim }) {
    const queue = yield* Queue.bounded(1)
    const quitter = yield* victim(Queue.offerAll(queue, [0, 1, 2]))
    const stayer = yield* Effect.fork(Queue.offerAll(queue, ["a", "b"]))
    yield* Effect.fork(
      Effect.zipRight(Fiber.awaitAll([quitter, stayer]), Queue.offer(queue, "end"))
    )
    const seen = []
    for (let item; (item = yield* queue) !== "end";) seen.push(item)
    expect(seen.join("")).toMatch(/^((0|01|012)?ab|ab(0|01|012))$/)
    if (Exit.isSuccess(yield* quitter.await)) expect(seen).toHaveLength(5)
    expect(yield* Queue.size(queue)).toBe(0)
  })
})

test("a shutdown leaves no waiter hanging, and no item is seen twice", () => {
  explore(function* ({ victim, pick }) {
    const queue = yield* Queue.bounded(pick(2))
    const seen = []
    const fibers = [
      yield* victim(recording(seen, Queue.takeN(queue, 1))),
      yield* victim(recording(seen, Queue.takeN(queue, 9))),
      yield* Effect.fork(Queue.offerAll(queue, upTo(3))),
      yield* Effect.fork(Queue.awaitShutdown(queue))
    ]
    for (let i = pick(6); i > 0; i--) yield* Effect.yieldNow()
    yield* Queue.shutdown(queue)
    yield* Fiber.awaitAll(fibers)
    expect([[], [0]]).toContainEqual(seen)
  })
})

test("a subscriber sees every message, whichever takers and other subscribers quit", () => {
  explore(function* ({ victim }) {
    const hub = yield* PubSub.bounded(1)
    const scope = yield* Scope.make()
    const steady = yield* Scope.extend(PubSub.subscribe(hub), scope)
    const visitor = yield* victim(Effect.scoped(Effect.flatMap(PubSub.subscribe(hub), Queue.poll)))
    const publisher = yield* Effect.fork(PubSub.publishAll(hub, upTo(5)))
    const seen = []
    yield* Fiber.await(yield* victim(recording(seen, Queue.takeN(steady, 3))))
    while (seen.length < 5) seen.push(yield* steady)
    expect(seen).toEqual(upTo(5))
    expect(yield* publisher).toBe(true)
    yield* visitor.await
    expect(yield* PubSub.size(hub)).toBe(0)
  })
})

test("sliding spares replayed messages", () => {
  const program = Effect.gen(function* () {
    const hub = yield* PubSub.sliding({ capacity: 2, replay: 2 })
    yield* PubSub.publishAll(hub, [1, 2, 3])
    const late = yield* PubSub.subscribe(hub)
    yield* PubSub.publishAll(hub, [4, 5, 6, 7])
    expect(Effect.isEffect(hub)).toBe(false)
    return [...(yield* Queue.takeAll(late))]
  })
  expect(Effect.runSync(Effect.scoped(program))).toEqual([2, 3, 6, 7])
})

test("a long batch passes in order, whether its items wait inside or outside", () => {
  for (const capacity of [16, Infinity]) {
    const program = Effect.gen(function* () {
      const queue = yield* Queue.bounded(capacity)
      yield* Effect.fork(Queue.offerAll(queue, upTo(200_000)))
      return [...(yield* Queue.takeN(queue, 200_000))]
    })
    expect(Effect.runSync(program).filter((item, i) => item === i)).toHaveLength(200_000)
  }
})
