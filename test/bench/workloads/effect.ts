import { onEachEffect, sampleMemory, type Workload } from "../workload.ts"

const ITEMS = 50_000
const ROUNDS = 10_000
const SLEEPERS = 100_000
const numbers = Array.from({ length: ITEMS }, (_, i) => i)

const repeated = (Effect, times, effect) =>
  Effect.gen(function* () {
    let total = 0
    for (let i = 0; i < times; i++) total += yield* effect
    return total
  })

/** The heap that an endless loop holds after `rounds` rounds, while it is still running. */
const churn = (rounds) => ({
  memory: true as const,
  expected: rounds,
  subjects: onEachEffect(({ Effect, Fiber }, isV4) => {
    const fork = isV4 ? Effect.forkChild : Effect.fork
    const round = Effect.gen(function* () {
      const child = yield* fork(Effect.succeed(1))
      yield* Fiber.await(yield* Effect.forkScoped(Effect.void))
      return yield* Effect.timeout(Effect.race(Fiber.join(child), Effect.never), "1 hour")
    })
    const program = Effect.tap(repeated(Effect, rounds, round), () => Effect.sync(sampleMemory))
    return () => Effect.runPromise(Effect.scoped(program))
  })
})

export default {
  "forEach over promises, 64 at a time": {
    expected: ITEMS,
    subjects: onEachEffect(({ Effect }) => {
      const program = Effect.forEach(numbers, (n) => Effect.promise(() => Promise.resolve(n)), {
        concurrency: 64
      })
      return async () => (await Effect.runPromise(program)).length
    })
  },
  "forEach, one at a time": {
    expected: ITEMS,
    subjects: onEachEffect(({ Effect }) => {
      const program = Effect.forEach(numbers, (n) => Effect.sync(() => n))
      return async () => (await Effect.runPromise(program)).length
    })
  },
  race: {
    expected: ROUNDS,
    subjects: onEachEffect(({ Effect }, isV4) => {
      const waiting = (isV4 ? Effect.callback : Effect.async)(() => {})
      const program = repeated(
        Effect,
        ROUNDS,
        Effect.race(
          waiting,
          Effect.sync(() => 1)
        )
      )
      return () => Effect.runPromise(program)
    })
  },
  "acquire and release": {
    expected: ITEMS,
    subjects: onEachEffect(({ Effect }) => {
      const resource = Effect.acquireRelease(
        Effect.sync(() => 1),
        () => Effect.void
      )
      const program = repeated(Effect, ITEMS, Effect.scoped(resource))
      return () => Effect.runPromise(program)
    })
  },
  "tap, catchTag and andThen": {
    expected: ITEMS,
    subjects: onEachEffect(({ Effect }) => {
      const step = Effect.suspend(() =>
        Effect.sync(() => 1).pipe(
          Effect.tap(() => Effect.void),
          Effect.andThen((count) => Effect.fail({ _tag: "SoldOut", count })),
          Effect.catchTag("SoldOut", (error) => Effect.succeed(error.count))
        )
      )
      const program = repeated(Effect, ITEMS, step)
      return () => Effect.runPromise(program)
    })
  },
  "100,000 sleeping fibers": {
    memory: true,
    expected: SLEEPERS,
    subjects: onEachEffect(({ Effect }, isV4) => {
      const fork = isV4 ? Effect.forkChild : Effect.fork
      let asleep = 0
      const sleeper = Effect.suspend(() => (asleep++, Effect.sleep("1 hour")))
      const program = Effect.gen(function* () {
        asleep = 0
        for (let i = 0; i < SLEEPERS; i++) yield* fork(sleeper)
        while (asleep < SLEEPERS) yield* Effect.sleep(1)
        sampleMemory()
        return asleep
      })
      return () => Effect.runPromise(program)
    })
  },
  "fork, race and time out, after 10,000 rounds": churn(ROUNDS),
  "fork, race and time out, after 100,000 rounds": churn(10 * ROUNDS)
} satisfies Record<string, Workload>
