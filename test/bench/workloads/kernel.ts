import { onEachEffect, type Workload } from "../workload.ts"

const STEPS = 200_000
const FORKS = 20_000

export default {
  "generator loop": {
    expected: 2 * STEPS,
    subjects: onEachEffect(({ Effect }) => {
      const program = Effect.gen(function* () {
        let total = 0
        for (let i = 0; i < STEPS; i++) {
          total += yield* Effect.succeed(1)
          total += yield* Effect.sync(() => 1)
        }
        return total
      })
      return () => Effect.runPromise(program)
    })
  },
  "flatMap loop": {
    expected: STEPS,
    subjects: onEachEffect(({ Effect }) => {
      const count = (n) =>
        n === STEPS ? Effect.succeed(n) : Effect.flatMap(Effect.succeed(n + 1), count)
      return () => Effect.runPromise(count(0))
    })
  },
  "fail and catch": {
    expected: STEPS,
    subjects: onEachEffect(({ Effect }, isV4) => {
      const catchAll = isV4 ? Effect.catch : Effect.catchAll
      const count = (n) => (n === STEPS ? Effect.succeed(n) : catchAll(Effect.fail(n + 1), count))
      return () => Effect.runPromise(count(0))
    })
  },
  "fork and join": {
    expected: FORKS,
    subjects: onEachEffect(({ Effect, Fiber }, isV4) => {
      const fork = isV4 ? Effect.forkChild : Effect.fork
      const program = Effect.gen(function* () {
        const fibers = []
        for (let i = 0; i < FORKS; i++) fibers.push(yield* fork(Effect.sync(() => 1)))
        let total = 0
        for (const fiber of fibers) total += yield* Fiber.join(fiber)
        return total
      })
      return () => Effect.runPromise(program)
    })
  }
} satisfies Record<string, Workload>
