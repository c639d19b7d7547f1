import { load, type Subject, type Workload } from "../workload.ts"

const STEPS = 100_000
const FORKS = 20_000

const onEffect4 = (program: (library: any) => () => unknown): Record<string, Subject> => ({
  fiberbook: async () => program(await load("fiberbook/v4")),
  "effect 4.2.1": async () => program(await load("effect4"))
})

const cacheHits = (keyOf: (i: number) => unknown): Workload => ({
  expected: STEPS,
  subjects: onEffect4(({ Cache, Effect }) => {
    const program = Effect.gen(function* () {
      const cache = yield* Cache.make({ capacity: 100, lookup: () => Effect.succeed(1) })
      let total = 0
      for (let i = 0; i < STEPS; i++) total += yield* Cache.get(cache, keyOf(i % 100))
      return total
    })
    return () => Effect.runPromise(program)
  })
})

export default {
  "v4 API: cache hits": cacheHits((i) => i),
  "v4 API: cache hits by object key": cacheHits((id) => ({ id, region: "eu" })),
  "v4 API: structural equality": {
    expected: FORKS,
    subjects: onEffect4(({ Equal }) => {
      const order = (id: number) => ({
        id,
        customer: { name: "Ada" },
        items: [{ sku: "tea", count: 2 }]
      })
      return () => {
        let equal = 0
        for (let i = 0; i < FORKS; i++) if (Equal.equals(order(i), order(i))) equal++
        return equal
      }
    })
  },
  "v4 API: fork and join": {
    expected: FORKS,
    subjects: onEffect4(({ Effect, Fiber }) => {
      const program = Effect.gen(function* () {
        const fibers = []
        for (let i = 0; i < FORKS; i++) fibers.push(yield* Effect.forkChild(Effect.sync(() => 1)))
        let total = 0
        for (const fiber of fibers) total += yield* Fiber.join(fiber)
        return total
      })
      return () => Effect.runPromise(program)
    })
  },
  "v4 API: catch by tag": {
    expected: STEPS,
    subjects: onEffect4(({ Effect }) => {
      const count = (n: number): unknown =>
        n === STEPS
          ? Effect.succeed(n)
          : Effect.catchTag(Effect.fail({ _tag: "Busy" }), "Busy", () => count(n + 1))
      return () => Effect.runPromise(count(0))
    })
  }
} satisfies Record<string, Workload>
