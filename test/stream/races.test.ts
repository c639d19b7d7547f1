import {
  Clock,
  Duration,
  Effect,
  Exit,
  Fiber,
  GroupBy,
  Sink,
  Stream,
  SubscriptionRef
} from "fiberbook"
import { describe, expect, test } from "vitest"
import { explore } from "../support/seeded.ts"

/** Makes sources that hold a resource, and notices any misuse of one. */
const ledger = () => {
  const faults: Array<string> = []
  let open = 0
  let busy = 0
  const work = (value) =>
    Effect.acquireUseRelease(
      Effect.sync(() => busy++),
      () => Effect.as(Effect.yieldNow(), value),
      () => Effect.sync(() => busy--)
    )
  const source = (...values) =>
    Stream.acquireRelease(
      Effect.sync(() => (open++, { closed: false })),
      (handle) =>
        Effect.map(Effect.yieldNow(), () => {
          if (handle.closed) faults.push("released twice")
          handle.closed = true
          open--
        })
    ).pipe(
      Stream.flatMap((handle) =>
        Stream.mapEffect(Stream.make(...values), (value) =>
          Effect.flatMap(work(value), () => {
            if (handle.closed) faults.push("used after release")
            return value === "fail" ? Effect.fail("failed") : Effect.succeed(value)
          })
        )
      )
    )
  return { source, work, state: () => ({ faults, open, busy }) }
}

/** `Effect.never` without its timer. */
const forever = Effect.async<never>(() => {})

/** A short sleep ends whenever the scheduler pleases, and a long one never does. */
const clock = {
  ...Clock.make(),
  sleep: (duration) => (Duration.toMillis(duration) > 1 ? forever : Effect.yieldNow())
}

const exploreOnClock = (scenario, options) =>
  explore(
    (chaos) =>
      Effect.withClock(
        Effect.gen(() => scenario(chaos)),
        clock
      ),
    options
  )

const joined = (branches) =>
  Stream.unwrapScoped(
    Effect.map(branches, (each: any) => Stream.mergeAll(each, { concurrency: 2 }))
  )

const sum = (a, b) => a + b
const bothSinks = Sink.zipLeft(Sink.take(2), Sink.take(1), { concurrent: true })

/** Each is applied to a source of 1, 2 and 3. `sorted` is for those whose order is a race. */
const operators: Record<
  string,
  { apply: (self: any, tools: any) => any; gives?: unknown; sorted?: unknown }
> = {
  mapEffect: {
    apply: (self, { work }) => Stream.mapEffect(self, work, { concurrency: 2 }),
    gives: [1, 2, 3]
  },
  unordered: {
    apply: (self, { work }) => Stream.mapEffect(self, work, { concurrency: 2, unordered: true }),
    sorted: [1, 2, 3]
  },
  keyed: {
    apply: (self, { work }) =>
      Stream.mapEffect(self, work, { key: (n: number) => n % 2, bufferSize: 1 }),
    sorted: [1, 2, 3]
  },
  flatMap: {
    apply: (self, { source }) =>
      Stream.flatMap(self, (n) => source(n, n), { concurrency: 2, bufferSize: 1 }),
    sorted: [1, 1, 2, 2, 3, 3]
  },
  switch: {
    apply: (self, { source }) =>
      Stream.flatMap(
        self,
        (n) => (n === 3 ? source(3, 4) : Stream.drain(Stream.concat(source(n), forever))),
        { switch: true }
      ),
    gives: [3, 4]
  },
  merge: { apply: (self, { source }) => Stream.merge(self, source(4, 5)), sorted: [1, 2, 3, 4, 5] },
  "merge, halting": {
    apply: (self, { source }) =>
      Stream.merge(self, Stream.drain(source(4, 5, 6, 7)), { haltStrategy: "left" }),
    gives: [1, 2, 3]
  },
  zip: {
    apply: (self, { source }) => Stream.zipWith(self, source(1, 2, 3, 4), sum),
    gives: [2, 4, 6]
  },
  zipLatest: {
    apply: (self, { source }) => Stream.zipLatestWith(self, source(4), sum),
    gives: [5, 6, 7]
  },
  interleave: {
    apply: (self, { source }) => Stream.interleave(self, source(4)),
    gives: [1, 4, 2, 3]
  },
  buffer: { apply: (self) => Stream.buffer(self, { capacity: 1 }), gives: [1, 2, 3] },
  broadcast: { apply: (self) => joined(Stream.broadcast(self, 2, 1)), sorted: [1, 1, 2, 2, 3, 3] },
  partition: {
    apply: (self) => joined(Stream.partition(self, (n: number) => n > 1, { bufferSize: 1 })),
    sorted: [1, 2, 3]
  },
  groupBy: {
    apply: (self) =>
      GroupBy.evaluate(
        Stream.groupByKey(self, (n: number) => n % 2, { bufferSize: 1 }),
        (_, group) => Stream.take(group, 1)
      ),
    sorted: [1, 2]
  },
  "groupedWithin, expiring": {
    apply: (self) => Stream.flattenChunks(Stream.groupedWithin(self, 2, 1)),
    gives: [1, 2, 3]
  },
  interruptWhen: { apply: (self) => Stream.interruptWhen(self, forever), gives: [1, 2, 3] },
  groupedWithin: {
    apply: (self) => Stream.flattenChunks(Stream.groupedWithin(self, 2, "1 hour")),
    gives: [1, 2, 3]
  },
  debounce: { apply: (self) => Stream.takeRight(Stream.debounce(self, 1), 1), gives: [3] },
  timeout: { apply: (self) => Stream.timeout(self, "1 hour"), gives: [1, 2, 3] },
  toPull: {
    apply: (self) =>
      Stream.unwrapScoped(
        Effect.map(Stream.toPull(self), (pull) =>
          Stream.flattenChunks(Stream.repeatEffectOption(pull))
        )
      ),
    gives: [1, 2, 3]
  },
  "sinks side by side": {
    apply: (self) => Stream.flattenChunks(Stream.transduce(self, bothSinks)),
    gives: [1, 2, 3]
  },
  "racing sinks": {
    apply: (self) => Stream.flattenChunks(Stream.transduce(self, Sink.race(Sink.take(2), forever))),
    gives: [1, 2, 3]
  }
}

const clean = { faults: [], open: 0, busy: 0 }

describe.each(Object.entries(operators))("%s", (_, { apply, gives, sorted }) => {
  test("gives its values, and is clean whether it ends or is interrupted", () => {
    exploreOnClock(
      function* ({ victim }) {
        const tools = ledger()
        const exit = yield* Fiber.await(
          yield* victim(Stream.runCollect(apply(tools.source(1, 2, 3), tools)))
        )
        expect(tools.state()).toEqual(clean)
        if (Exit.isInterrupted(exit)) return
        const values = [...(yield* exit)]
        expect(sorted ? values.toSorted() : values).toEqual(sorted ?? gives)
      },
      { schedules: Number(process.env.RUNS ?? 150) }
    )
  })

  test("is clean when it is cut short, and when its source fails", () => {
    exploreOnClock(
      function* () {
        const tools = ledger()
        expect(yield* Stream.runCount(Stream.take(apply(tools.source(1, 2, 3), tools), 1))).toBe(1)
        expect(tools.state()).toEqual(clean)
        expect(yield* Effect.flip(Stream.runDrain(apply(tools.source(1, 2, "fail"), tools)))).toBe(
          "failed"
        )
        expect(tools.state()).toEqual(clean)
      },
      { schedules: Number(process.env.RUNS ?? 400) / 10 }
    )
  })
})

test("a subscriber sees every value from the one that was current, once", () => {
  explore(
    function* () {
      const ref = yield* SubscriptionRef.make(0)
      const watcher = yield* Effect.fork(
        Stream.runCollect(Stream.takeUntil(ref.changes, (n) => n === 3))
      )
      for (let i = 0; i < 3; i++) yield* Effect.fork(SubscriptionRef.update(ref, (n) => n + 1))
      const seen = [...(yield* Fiber.join(watcher))]
      expect(seen).toEqual([0, 1, 2, 3].slice(seen[0]))
    },
    { schedules: 200 }
  )
})

test("a puller that is interrupted does not damage the stream", () => {
  explore(
    function* ({ victim }) {
      const { source } = ledger()
      yield* Effect.scoped(
        Effect.gen(function* () {
          const pull = yield* Stream.toPull(source(1, 2))
          yield* Fiber.await(yield* victim(pull))
          const rest = yield* Stream.runCollect(
            Stream.flattenChunks(Stream.repeatEffectOption(pull))
          )
          expect([[1, 2], [2]]).toContainEqual([...rest])
        })
      )
    },
    { schedules: 200 }
  )
})
