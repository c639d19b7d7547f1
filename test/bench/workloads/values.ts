import { onEachEffect, type Workload } from "../workload.ts"

const SIZE = 200_000
const DISTINCT = 2_000

export default {
  "dedupe numbers": {
    expected: DISTINCT,
    subjects: onEachEffect(({ Array }) => {
      const ids = Array.makeBy(10 * DISTINCT, (i) => i % DISTINCT)
      return () => Array.dedupe(ids).length
    })
  },
  "map, filter and fold": {
    expected: SIZE / 2,
    subjects: onEachEffect(({ Array, pipe }) => {
      const ids = Array.range(1, SIZE)
      return () =>
        pipe(
          ids,
          Array.map((n) => n + 1),
          Array.filter((n) => n % 2 === 0),
          Array.reduce(0, (count) => count + 1)
        )
    })
  },
  "Option chain": {
    expected: SIZE,
    subjects: onEachEffect(({ Option }) => () => {
      let total = 0
      for (let i = 0; i < SIZE; i++) {
        total += Option.some(i).pipe(
          Option.map((n) => n + 1),
          Option.flatMap((n) => Option.some(n - i)),
          Option.getOrElse(() => 0)
        )
      }
      return total
    })
  }
} satisfies Record<string, Workload>
