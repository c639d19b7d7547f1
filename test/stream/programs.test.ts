import * as Effect3 from "effect3/Effect"
import * as GroupBy3 from "effect3/GroupBy"
import * as Sink3 from "effect3/Sink"
import * as Stream3 from "effect3/Stream"
import * as Fiberbook from "fiberbook"
import { describe, expect, test } from "vitest"

const { Cause, Clock, Effect, Exit, Fiber, GroupBy, Sink, Stream, TestClock, TestContext } =
  Fiberbook
const real = { Effect: Effect3, GroupBy: GroupBy3, Sink: Sink3, Stream: Stream3 }

const plain = (value) =>
  typeof value === "object" && Symbol.iterator in value ? Array.from(value, plain) : value
const list = async ({ Effect, Stream }, stream) =>
  plain(await Effect.runPromise(Stream.runCollect(stream)))

const skippingTwo = (options) => (library) =>
  library.Stream.mapEffect(
    library.Stream.make(1, 2, 3),
    (n) => (n === 2 ? library.Effect.interrupt : library.Effect.succeed(n)),
    options
  )

const programs: Record<string, [(library: any) => any, unknown]> = {
  "an array that its consumer empties": [
    ({ Effect, Stream }) => {
      const jobs = [1, 2, 3]
      return Stream.take(
        Stream.tap(Stream.fromIterable(jobs), () => Effect.sync(() => jobs.shift())),
        9
      )
    },
    [1, 2, 3]
  ],
  "changesWith compares neighbours": [
    ({ Stream }) => Stream.changesWith(Stream.make(1, 2, 3, 9), (a, b) => b - a < 2),
    [1, 9]
  ],
  "foldWeighted adds no group after a heavy last value": [
    ({ Sink, Stream }) =>
      Stream.transduce(
        Stream.make(1, 2, 9),
        Sink.foldWeighted({ initial: 0, maxCost: 3, cost: (_, n) => n, body: (a, b) => a + b })
      ),
    [3, 9]
  ],
  "an interrupted inner stream": [
    ({ Effect, Stream }) =>
      Stream.flatMap(Stream.make(1, 2, 3), (n) => (n === 2 ? Effect.interrupt : Stream.make(n)), {
        concurrency: 2
      }),
    [1, 3]
  ],
  "an interrupted unordered effect": [skippingTwo({ concurrency: 2, unordered: true }), [1, 3]],
  "an interrupted key": [skippingTwo({ key: (n) => n }), [1, 3]],
  "more groups than the buffer holds end in order": [
    ({ GroupBy, Stream }) =>
      GroupBy.evaluate(
        Stream.groupByKey(Stream.range(0, 39), (n) => n % 20),
        (key, group) => Stream.as(Stream.runDrain(group), key)
      ),
    Array.from({ length: 20 }, (_, key) => key)
  ],
  "a group that is read twice": [
    ({ GroupBy, Stream }) =>
      GroupBy.evaluate(
        Stream.groupByKey(Stream.make(1, 2), () => 0),
        (_, group) => Stream.concat(group, group)
      ),
    [1, 2]
  ],
  "buffers of zero": [
    ({ GroupBy, Stream }) =>
      Stream.async((emit) => void [emit.single(1), emit.single(2), emit.end()], 0).pipe(
        Stream.buffer({ capacity: 0 }),
        Stream.flatMap(Stream.succeed, { concurrency: 2, bufferSize: 0 }),
        Stream.groupByKey(() => 0, { bufferSize: 0 }),
        GroupBy.evaluate((_, group) => group)
      ),
    [1, 2]
  ]
}

describe.each([
  ["Fiberbook", Fiberbook],
  ["effect 3.22.6", real]
])("on %s", (_, library: any) => {
  const { Effect, Stream } = library

  test.each(Object.entries(programs))("%s", async (_, [build, expected]) => {
    expect(await list(library, build(library))).toEqual(expected)
  })

  test.each([
    ["timeout", Stream.timeout("soon")],
    ["debounce", Stream.debounce("soon")],
    ["groupedWithin", Stream.groupedWithin(2, "soon")]
  ])("%s reports a bad duration", async (_, operator) => {
    const source = Stream.concat(Stream.make(1), Stream.never)
    await expect(list(library, operator(source))).rejects.toThrow("Invalid DurationInput")
  })

  test.each([
    ["leaving a loop", (stream) => Stream.toAsyncIterable(stream)],
    ["cancelling a ReadableStream", (stream) => Stream.toReadableStream(stream)]
  ])("%s interrupts the stream", async (_, convert) => {
    const exits = []
    const stream = Stream.ensuringWith(Stream.concat(Stream.make(1), Stream.never), (exit) =>
      Effect.sync(() => exits.push(exit._tag))
    )
    for await (const _ of convert(stream)) break
    expect(exits).toEqual(["Failure"])
  })

  test("an async iterator that has finished is closed too", async () => {
    let returns = 0
    const iterator = { next: async () => ({ done: true }), return: async () => returns++ }
    await list(
      library,
      Stream.fromAsyncIterable({ [Symbol.asyncIterator]: () => iterator }, String)
    )
    expect(returns).toBe(1)
  })
})

describe("a source works while its consumer is busy", () => {
  const every = (millis, count) =>
    Stream.tap(Stream.range(0, count - 1), () => Effect.sleep(millis))

  test.each([
    ["groupedWithin, by size", Stream.groupedWithin(every(7, 6), 3, 100), 30, "0,1,2@21 3,4,5@51"],
    [
      "groupedWithin, by time",
      Stream.groupedWithin(every(7, 10), 99, 20),
      45,
      "0,1@20 2,3,4,5,6,7,8@65 9@110"
    ],
    ["debounce", Stream.debounce(every(20, 6), 10), 100, "0@30 2@140 4@250 5@360"],
    ["interleave", Stream.interleave(every(10, 2), every(25, 2)), 0, "0@10 0@25 1@25 1@50"]
  ])("%s", async (_, stream: any, busy, expected) => {
    const seen = []
    const use = (value) =>
      Effect.flatMap(Clock.currentTimeMillis, (now) => {
        seen.push(`${plain(value)}@${now}`)
        return Effect.sleep(busy)
      })
    await Effect.gen(function* () {
      const fiber = yield* Effect.fork(Stream.runForEach(stream, use))
      yield* TestClock.adjust(1000)
      yield* Fiber.join(fiber)
    }).pipe(Effect.provide(TestContext.TestContext), Effect.runPromise)
    expect(seen.join(" ")).toBe(expected)
  })
})

const three = Stream.make(1, 2, 3)

test.each([
  ["range", Stream.range(1, 3, NaN), [1, 2, 3]],
  [
    "sliding",
    Stream.sliding(three, 2.5),
    [
      [1, 2],
      [2, 3]
    ]
  ],
  ["groupedWithin", Stream.groupedWithin(three, 2.5, 1000), [[1, 2], [3]]],
  ["collectAllToSetN", Stream.transduce(three, Sink.collectAllToSetN(2.5)), [[1, 2], [3]]],
  ["collectAllToSetN of NaN", Stream.transduce(three, Sink.collectAllToSetN(NaN)), [[1], [2], [3]]],
  [
    "foldUntil",
    Stream.run(
      three,
      Sink.foldUntil(0, NaN, (a, b: number) => a + b)
    ),
    [0]
  ]
])("%s takes a size that is not whole", async (_, stream, expected) => {
  expect(await list(Fiberbook, stream)).toEqual(expected)
})

test("a handler gets the error and the defect of a finalizer that dies", async () => {
  const broken = Stream.ensuring(Stream.fail("lost"), Effect.die("broken"))
  const [cause] = Effect.runSync(Stream.runCollect(Stream.catchAllCause(broken, Stream.succeed)))
  expect([[...Cause.failures(cause)], [...Cause.defects(cause)]]).toEqual([["lost"], ["broken"]])
})

test("every group gives the values from before a failure", () => {
  const seen = []
  const groups = Stream.groupByKey(Stream.concat(three, Stream.fail("lost")), (n) => n)
  const values = GroupBy.evaluate(groups, (_, group) => group)
  const exit = Effect.runSyncExit(Stream.runForEach(values, (n) => Effect.sync(() => seen.push(n))))
  expect([seen, exit]).toEqual([[1, 2, 3], Exit.fail("lost")])
})

test("a handler of defects sees a throttle's bad duration", async () => {
  const paced = Stream.throttle(three, { cost: () => 1, units: 1, duration: "soon" as any })
  expect(
    await list(
      Fiberbook,
      Stream.catchAllCause(paced, () => Stream.make(0))
    )
  ).toEqual([0])
})
