import { onEachEffect, type Workload } from "../workload.ts"

const CALLS = 20_000
const LAYERS = 500

const sumOf = (Effect, step) => {
  const program = Effect.gen(function* () {
    let total = 0
    for (let i = 0; i < CALLS; i++) total += yield* step()
    return total
  })
  return () => Effect.runPromise(program)
}

export default {
  "timeouts that are met": {
    expected: CALLS,
    subjects: onEachEffect(({ Effect }) => {
      const work = Effect.promise(async () => 1)
      return sumOf(Effect, () => Effect.timeout(work, 1000))
    })
  },
  retries: {
    expected: CALLS,
    subjects: onEachEffect(({ Effect, Schedule }) => () => {
      let runs = 0
      const flaky = Effect.suspend(() =>
        ++runs < CALLS ? Effect.fail(runs) : Effect.succeed(runs)
      )
      return Effect.runPromise(Effect.retry(flaky, Schedule.recurs(CALLS)))
    })
  },
  "traced calls": {
    expected: CALLS,
    subjects: onEachEffect(({ Effect }) =>
      sumOf(
        Effect,
        Effect.fn("step")(function* () {
          return yield* Effect.succeed(1)
        })
      )
    )
  },
  "layers on a shared base": {
    expected: LAYERS + 1,
    subjects: onEachEffect(({ Effect, Layer }) => () => {
      let built = 0
      const part = () => Layer.effectDiscard(Effect.sync(() => built++))
      const base = part()
      const app = Layer.mergeAll(
        ...Array.from({ length: LAYERS }, () => Layer.provide(part(), base))
      )
      return Effect.runPromise(
        Effect.provide(
          Effect.sync(() => built),
          app
        )
      )
    })
  }
} satisfies Record<string, Workload>
