import { load, onEachEffect, sampleMemory, type Subject, type Workload } from "../workload.ts"

const MILLION = 1_000_000
const OUTER = 100_000
const TASKS = 100_000

const onRxjs = (program: (rx: any) => unknown): Record<string, Subject> => ({
  rxjs: async () => {
    const rx = await load("rxjs")
    return () => rx.lastValueFrom(program(rx))
  }
})

const add = (sum, n) => sum + n
const isEven = (n) => n % 2 === 0
const triangle = (n) => (n * (n + 1)) / 2

/** Sums the stream that `build` makes from a library. */
const summing = (build: (library: any) => unknown): Record<string, Subject> =>
  onEachEffect((library, isV4) => {
    const program = library.Stream.runFold(build(library), isV4 ? () => 0 : 0, add)
    return () => library.Effect.runPromise(program)
  })

/** Counts values, and samples the heap while the last is in flight. */
const countAndSample = (last: number) => (n: number) => (n === last && sampleMemory(), 1)

export default {
  "range, map, filter and fold": {
    expected: 3 * 2 * triangle(MILLION / 2),
    subjects: {
      ...summing(({ Stream }) =>
        Stream.range(1, MILLION).pipe(
          Stream.map((n) => n * 3),
          Stream.filter(isEven)
        )
      ),
      ...onRxjs((rx) =>
        rx.range(1, MILLION).pipe(
          rx.map((n) => n * 3),
          rx.filter(isEven),
          rx.reduce(add, 0)
        )
      )
    }
  },
  "flatMap into short streams, then mapEffect": {
    expected: 3 * (triangle(OUTER) + OUTER),
    subjects: {
      ...summing(({ Effect, Stream }) =>
        Stream.range(1, OUTER).pipe(
          Stream.flatMap((n) => Stream.make(n, n, n)),
          Stream.mapEffect((n) => Effect.succeed(n + 1))
        )
      ),
      ...onRxjs((rx) =>
        rx.range(1, OUTER).pipe(
          rx.concatMap((n) => rx.of(n, n, n)),
          rx.concatMap((n) => rx.of(n + 1)),
          rx.reduce(add, 0)
        )
      )
    }
  },
  "concurrent mapEffect": {
    expected: triangle(TASKS),
    subjects: {
      ...summing(({ Effect, Stream }) =>
        Stream.mapEffect(Stream.range(1, TASKS), (n) => Effect.promise(() => Promise.resolve(n)), {
          concurrency: 16
        })
      ),
      // mergeMap does not keep the order, which the others do.
      ...onRxjs((rx) =>
        rx.range(1, TASKS).pipe(
          rx.mergeMap((n) => Promise.resolve(n), 16),
          rx.reduce(add, 0)
        )
      )
    }
  },
  "heap after 100 million values": {
    expected: 100 * MILLION,
    memory: true,
    subjects: summing(({ Stream }) =>
      Stream.map(Stream.range(1, 100 * MILLION), countAndSample(100 * MILLION))
    )
  },
  "heap behind a slow consumer": {
    expected: OUTER,
    memory: true,
    subjects: summing(({ Effect, Stream }) =>
      Stream.iterate(1, (n) => n + 1).pipe(
        Stream.mapEffect((n) => Effect.succeed(n), { concurrency: 4 }),
        Stream.buffer({ capacity: 64 }),
        Stream.tap((n) => (n % 1000 === 0 ? Effect.sleep(1) : Effect.void)),
        Stream.take(OUTER),
        Stream.map(countAndSample(OUTER))
      )
    )
  }
} satisfies Record<string, Workload>
