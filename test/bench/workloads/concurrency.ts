import { onEachEffect, type Workload } from "../workload.ts"

const ITEMS = 100_000
const TRANSFERS = 20_000
const READS = 100_000
const CAPACITY = 1000
const HOT_KEYS = 100

/** Nine reads in ten are of a hot key. The tenth is of a new one, which evicts another. */
const keys = Array.from({ length: READS }, (_, i) =>
  i % 10 === 9 ? HOT_KEYS + i : (i * 7) % HOT_KEYS
)

export default {
  "bounded queue between two fibers": {
    expected: (ITEMS * (ITEMS - 1)) / 2,
    subjects: onEachEffect(({ Effect, Queue }, isV4) => {
      const fork = isV4 ? Effect.forkChild : Effect.fork
      const program = Effect.gen(function* () {
        const queue = yield* Queue.bounded(16)
        yield* fork(
          Effect.gen(function* () {
            for (let i = 0; i < ITEMS; i++) yield* Queue.offer(queue, i)
          })
        )
        let total = 0
        for (let i = 0; i < ITEMS; i++) total += yield* Queue.take(queue)
        return total
      })
      return () => Effect.runPromise(program)
    })
  },
  "two-account transfers": {
    expected: TRANSFERS,
    subjects: onEachEffect(({ Effect, STM, TRef, TxRef }, isV4) => {
      const [Ref, gen, commit] = isV4 ? [TxRef, Effect.gen, Effect.tx] : [TRef, STM.gen, STM.commit]
      const transfer = (from, to) =>
        gen(function* () {
          yield* Ref.set(from, (yield* Ref.get(from)) - 1)
          yield* Ref.update(to, (balance) => balance + 1)
        })
      const program = Effect.gen(function* () {
        const from = yield* Ref.make(TRANSFERS)
        const to = yield* Ref.make(0)
        for (let i = 0; i < TRANSFERS; i++) yield* commit(transfer(from, to))
        return yield* commit(Ref.get(to))
      })
      return () => Effect.runPromise(program)
    })
  },
  "cache with 90% hits and evictions": {
    expected: keys.reduce((total, key) => total + 2 * key, 0),
    subjects: {
      ...onEachEffect(({ Cache, Effect }, isV4) => {
        const lookup = (key) => Effect.promise(async () => 2 * key)
        const program = Effect.gen(function* () {
          const cache = yield* Cache.make({ capacity: CAPACITY, timeToLive: "1 minute", lookup })
          let total = 0
          for (const key of keys) total += yield* isV4 ? Cache.get(cache, key) : cache.get(key)
          return total
        })
        return () => Effect.runPromise(program)
      }),
      "lru-cache fetch": async () => {
        const { LRUCache } = await import("lru-cache")
        return async () => {
          const fetchMethod = async (key: number) => 2 * key
          const cache = new LRUCache({ max: CAPACITY, ttl: 60_000, fetchMethod })
          let total = 0
          for (const key of keys) total += (await cache.fetch(key))!
          return total
        }
      }
    }
  }
} satisfies Record<string, Workload>
