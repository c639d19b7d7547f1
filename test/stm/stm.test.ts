import { Context, Data, Effect, Fiber, Option, STM, TMap, TQueue, TRef } from "fiberbook"
import { expect, test } from "vitest"
import { explore } from "../support/seeded.ts"

const run = (body) => Effect.runSync(Effect.gen(body))
const settle = Effect.repeatN(Effect.yieldNow(), 3)
const add = (ref, amount) => TRef.updateAndGet(ref, (held) => held + amount)

test("transfers keep their total, and exactly those that succeeded are applied", () => {
  explore(
    function* ({ victim, pick }) {
      const accounts = yield* STM.forEach([10, 10, 10], TRef.make)
      const balances = STM.all(accounts.map(TRef.get))
      const expected = [10, 10, 10]
      const fibers = []
      for (let i = 0; i < 4; i++) {
        const [from, to, amount] = [pick(3), pick(3), pick(20)]
        const refuse = [STM.retry, STM.fail("short"), STM.die("short")][pick(3)]
        const withdraw = STM.filterOrElse(
          add(accounts[from], -amount),
          (left) => left >= 0,
          () => refuse
        )
        const record = () => ((expected[from] -= amount), (expected[to] += amount))
        fibers.push(
          yield* victim(Effect.map(STM.zipRight(add(accounts[to], amount), withdraw), record))
        )
        expect((yield* balances).reduce((a, b) => a + b)).toBe(30)
      }
      // Enough for every transfer that is waiting, so one that sleeps on has lost a wake-up.
      yield* STM.forEach(accounts, (account) => add(account, 100))
      yield* Fiber.awaitAll(fibers)
      expect(yield* balances).toEqual(expected.map((held) => held + 100))
    },
    { schedules: 4000 }
  )
})

test("a TQueue neither drops nor repeats an item when takers are interrupted", () => {
  explore(function* ({ victim }) {
    const queue = yield* TQueue.bounded(1)
    const seen = []
    const take = Effect.map(TQueue.take(queue), (item) => seen.push(item))
    const takers = [yield* victim(take), yield* victim(take)]
    yield* Effect.fork(Effect.forEach([0, 1, 2], (n) => TQueue.offer(queue, n)))
    yield* Fiber.awaitAll(takers)
    while (seen.length < 3) yield* take
    expect(seen).toEqual([0, 1, 2])
  })
})

test("retry wakes for a committed write to what it read, in any branch, and for nothing else", () => {
  run(function* () {
    const [left, right, other] = yield* STM.forEach([0, 0, 0], TRef.make)
    let attempts = 0
    const ready = (ref) => STM.retryUntil(TRef.get(ref), (n) => n > 1)
    const waiter = yield* Effect.fork(
      STM.suspend(() => (attempts++, STM.orElse(ready(left), () => ready(right))))
    )
    const after = (write) =>
      Effect.map(Effect.zipRight(Effect.ignore(write), settle), () => attempts)
    expect(yield* after(STM.void)).toBe(1)
    expect(yield* after(add(other, 1))).toBe(1)
    expect(yield* after(STM.zipRight(add(left, 5), STM.fail("undone")))).toBe(1)
    expect(yield* after(STM.zip(add(left, 1), add(right, 1)))).toBe(2)
    expect(yield* after(add(left, 1))).toBe(3)
    expect(yield* waiter).toBe(2)
  })
})

test("a TMap waiter hears of its own key, whether it comes, changes or goes", () => {
  run(function* () {
    const map = yield* TMap.make(["other", 0])
    const key = () => Data.tuple("order", 1)
    let attempts = 0
    const status = STM.suspend(() => (attempts++, TMap.getOrElse(map, key(), () => "none")))
    for (const [wanted, write] of [
      ["new", TMap.set(map, key(), "new")],
      ["paid", TMap.set(map, key(), "paid")],
      ["none", TMap.remove(map, key())]
    ]) {
      attempts = 0
      const waiter = yield* Effect.fork(STM.retryUntil(status, (held) => held === wanted))
      yield* Effect.all([settle, TMap.set(map, "other", 1), settle, write, waiter])
      expect(attempts).toBe(2)
    }
  })
})

test("collections agree with a model through nested rollbacks", () => {
  explore(
    function* ({ pick }) {
      const map = yield* TMap.empty()
      const queue = yield* TQueue.unbounded()
      // A random transaction, and the model that it leaves.
      const script = (model, depth) => {
        const steps = Array.from({ length: pick(5) }, () => {
          const [key, value, kind] = [pick(3), pick(100), pick(depth > 0 ? 5 : 4)]
          if (kind === 0) return (model.map.set(key, value), TMap.set(map, key, value))
          if (kind === 1) return (model.map.delete(key), TMap.remove(map, key))
          if (kind === 2) return (model.queue.push(value), TQueue.offer(queue, value))
          if (kind === 3) return (model.queue.shift(), TQueue.poll(queue))
          const doomed = STM.zipRight(
            script(structuredClone(model), depth - 1),
            pick(2) ? STM.retry : STM.fail(0)
          )
          return STM.orElse(doomed, () => STM.void)
        })
        return STM.all(steps)
      }
      const model = { map: new Map(), queue: [] }
      for (let i = 0; i < 4; i++) yield* script(model, 2)
      yield* Effect.exit(STM.map(script(structuredClone(model), 1), () => JSON.parse("{")))
      expect(new Map(yield* TMap.toArray(map))).toEqual(model.map)
      expect(yield* TMap.size(map)).toBe(model.map.size)
      expect(yield* TQueue.takeAll(queue)).toEqual(model.queue)
    },
    { schedules: 500 }
  )
})

test("an iterator is walked in full on every attempt", () => {
  run(function* () {
    const open = yield* TRef.make(false)
    const gated = (n) =>
      STM.as(
        STM.retryUntil(TRef.get(open), (isOpen) => isOpen || n < 2),
        n
      )
    const waiter = yield* Effect.fork(STM.forEach([1, 2, 3].values(), gated))
    yield* Effect.zipRight(settle, TRef.set(open, true))
    expect(yield* waiter).toEqual([1, 2, 3])
  })
})

test("provided services end with their transaction, however it ends", () => {
  const Fee = Context.GenericTag("Fee")
  const inner = (end) => STM.orElse(STM.provideService(end, Fee, "inner"), () => Fee)
  const all = STM.all([inner(Fee), inner(STM.retry), inner(Option.none()), Fee])
  expect(Effect.runSync(STM.provideService(all, Fee, "outer"))).toEqual([
    "inner",
    "outer",
    "outer",
    "outer"
  ])
})

test("acquireUseRelease releases exactly what it acquired", () => {
  explore(function* ({ victim }) {
    const free = yield* TRef.make(1)
    const acquire = STM.retryWhile(add(free, -1), (left) => left < 0)
    const session = STM.acquireUseRelease(
      acquire,
      () => TRef.get(free),
      () => add(free, 1)
    )
    const exits = yield* Fiber.awaitAll([
      yield* victim(session),
      yield* victim(session),
      yield* Effect.fork(session)
    ])
    expect(exits[2].value).toBe(0)
    expect(yield* TRef.get(free)).toBe(1)
  })
})

test("deep transactions need no stack", () => {
  const DEPTH = 100_000
  let nested = STM.succeed(0)
  for (let i = 0; i < DEPTH; i++) nested = STM.map(nested, (n) => n + 1)
  expect(Effect.runSync(nested)).toBe(DEPTH)
  expect(
    Effect.runSync(STM.firstSuccessOf([...STM.replicate(STM.retry, DEPTH), STM.succeed(1)]))
  ).toBe(1)
})

test("a write does not revive a transaction that was interrupted while it waited", () => {
  run(function* () {
    const stock = yield* TRef.make(0)
    const buy = STM.retryWhile(add(stock, -1), (left) => left < 0)
    const buyer = yield* Effect.fork(Effect.ensuring(buy, Effect.repeatN(settle, 3)))
    yield* Effect.all([settle, Fiber.interruptFork(buyer), settle, add(stock, 1), buyer.await])
    expect(yield* TRef.get(stock)).toBe(1)
  })
})
