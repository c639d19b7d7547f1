import * as Chunk3 from "effect3/Chunk"
import * as Effect3 from "effect3/Effect"
import * as Option3 from "effect3/Option"
import * as Sink3 from "effect3/Sink"
import * as Stream3 from "effect3/Stream"
import fc from "fast-check"
import * as Fiberbook from "fiberbook"
import { expect, test } from "vitest"

const { Effect, Sink, Stream } = Fiberbook
const real = { Chunk: Chunk3, Effect: Effect3, Option: Option3, Sink: Sink3, Stream: Stream3 }

/** Folds anything made of numbers, arrays, Chunks and Options into a number that depends on order. */
const digest = (value) =>
  typeof value === "number"
    ? value
    : value._tag
      ? value._tag === "None"
        ? 7
        : digest(value.value ?? value.right ?? 5)
      : [...value].reduce((hash, part) => (hash * 31 + digest(part)) % 1009, 1)

const add = (a, b) => (a + b) % 1009

/** Each takes a library and a small positive number, and changes a stream of numbers. */
const operators: Record<string, (library: any, n: number) => (stream: any) => any> = {
  map: ({ Stream }, n) => Stream.map((x) => x + n),
  filter: ({ Stream }, n) => Stream.filter((x) => x % (n + 1) !== 0),
  filterMap: ({ Stream, Option }, n) =>
    Stream.filterMap((x) => (x > n ? Option.some(x - n) : Option.none())),
  mapConcat: ({ Stream }, n) => Stream.mapConcat((x) => (x > n ? [x, n] : [])),
  mapAccum: ({ Stream }, n) => Stream.mapAccum(n, (s, x) => [add(s, x), s]),
  scan: ({ Stream }, n) => Stream.scan(n, add),
  changes: ({ Stream }) => Stream.changes,
  take: ({ Stream }, n) => Stream.take(2 * n),
  takeRight: ({ Stream }, n) => Stream.takeRight(n),
  takeWhile: ({ Stream }, n) => Stream.takeWhile((x) => x !== n),
  takeUntil: ({ Stream }, n) => Stream.takeUntil((x) => x === n),
  drop: ({ Stream }, n) => Stream.drop(n),
  dropWhile: ({ Stream }, n) => Stream.dropWhile((x) => x > n),
  dropUntil: ({ Stream }, n) => Stream.dropUntil((x) => x > n),
  grouped: ({ Stream }, n) => Stream.grouped(n),
  rechunk: ({ Stream }, n) => Stream.rechunk(n),
  sliding: ({ Stream }, n) => Stream.sliding(n),
  groupAdjacentBy: ({ Stream }, n) => Stream.groupAdjacentBy((x) => x % n),
  intersperse: ({ Stream }, n) => Stream.intersperse(n),
  zipWithIndex: ({ Stream }) => Stream.zipWithIndex,
  zipWithPreviousAndNext: ({ Stream }) => Stream.zipWithPreviousAndNext,
  concat: ({ Stream }, n) => Stream.concat(Stream.range(1, n)),
  cross: ({ Stream }) => Stream.cross(Stream.make(1, 2)),
  flatMap: ({ Stream }, n) => Stream.flatMap((x) => Stream.range(1, x % n)),
  fail: ({ Stream }, n) => Stream.flatMap((x) => (x % 8 === n ? Stream.fail(x) : Stream.make(x))),
  catchAll: ({ Stream }, n) => Stream.catchAll((error) => Stream.make(error, n)),
  mapEffect: ({ Stream, Effect }, n) =>
    Stream.mapEffect((x) => Effect.succeed(x * n), { concurrency: n }),
  buffer: ({ Stream }, n) => Stream.buffer({ capacity: n }),
  interleave: ({ Stream }, n) => Stream.interleave(Stream.range(1, n)),
  zip: ({ Stream }, n) => Stream.zip(Stream.iterate(n, (x) => x + 1)),
  zipAll: ({ Stream }, n) =>
    Stream.zipAll({ other: Stream.range(1, n, 2), defaultSelf: 0, defaultOther: 9 }),
  transduce: ({ Stream, Sink }, n) => Stream.transduce(Sink.collectAllN(n)),
  weighted: ({ Stream, Sink }, n) =>
    Stream.transduce(
      Sink.foldWeighted({ initial: 0, maxCost: n + 3, cost: (_, x) => x % 4, body: add })
    ),
  sinkZip: ({ Stream, Sink }, n) =>
    Stream.transduce(
      Sink.zip(
        Sink.head(),
        Sink.collectAllWhile((x) => x > n)
      )
    )
}

const stepsOf = (names) =>
  fc.array(fc.tuple(fc.constantFrom<string>(...names), fc.integer({ min: 1, max: 4 })), {
    maxLength: 5
  })
const batches = fc.array(fc.array(fc.nat(9), { maxLength: 5 }), { maxLength: 5 })

/** The values of the pipeline, followed by its error if it fails. */
const outcome = async (library, input, steps) => {
  const { Chunk, Effect, Stream } = library
  const stream = steps.reduce(
    (stream, [name, n]) => Stream.map(operators[name](library, n)(stream), digest),
    Stream.fromChunks(...input.map((batch) => Chunk.fromIterable(batch)))
  )
  const shown = Stream.catchAll(stream, (error) => Stream.make(`failed with ${error}`))
  return [...(await Effect.runPromise(Stream.runCollect(shown)))]
}

test("results do not depend on the batching", () =>
  fc.assert(
    fc.asyncProperty(batches, stepsOf(Object.keys(operators)), async (input, steps) => {
      const expected = await outcome(Fiberbook, input, steps)
      expect(await outcome(Fiberbook, [input.flat()], steps)).toEqual(expected)
      expect(
        await outcome(
          Fiberbook,
          input.flat().map((x) => [x]),
          steps
        )
      ).toEqual(expected)
    }),
    { seed: 6, numRuns: Number(process.env.RUNS ?? 600) }
  ))

test("generated pipelines give what effect 3.22.6 gives", () =>
  fc.assert(
    fc.asyncProperty(batches, stepsOf(Object.keys(operators)), async (input, steps) => {
      expect(await outcome(Fiberbook, input, steps)).toEqual(await outcome(real, input, steps))
    }),
    { seed: 6, numRuns: Number(process.env.RUNS ?? 150) }
  ))

const ascending = (length) => Stream.fromIterable(Array.from({ length }, (_, i) => i + 10))

const million = ascending(1_000_000)

test.each(Object.keys(operators))("%s overflows nothing on a batch of a million", async (name) => {
  const some = Stream.take(operators[name](Fiberbook, 2)(million), 2000)
  const exit = await Effect.runPromiseExit(Stream.runDrain(Stream.orElse(some, () => Stream.empty)))
  expect(exit._tag).toBe("Success")
})

test("a filtering sink that starts again tests each value of a batch once", () => {
  let tested = 0
  const evenPairs = Sink.take(2).pipe(Sink.filterInput((n) => (tested++, n % 2 === 0)))
  const pairs = Effect.runSync(Stream.runCollect(Stream.transduce(ascending(1000), evenPairs)))
  expect([...pairs].flatMap((pair) => [...pair])).toEqual(
    Array.from({ length: 500 }, (_, i) => 10 + 2 * i)
  )
  expect(tested).toBe(1000)
})

test("a batch of a million gives what many small batches give", () => {
  const cheap = ["map", "filter", "scan", "changes", "drop", "takeRight", "concat", "zipAll"]
  const checksum = (source, name, n) =>
    Effect.runSync(
      Stream.runFold(Stream.map(operators[name](Fiberbook, n)(source), digest), 0, add)
    )
  fc.assert(
    fc.property(fc.constantFrom(...cheap), fc.integer({ min: 1, max: 4 }), (name, n) => {
      expect(checksum(million, name, n)).toBe(checksum(Stream.range(10, 1_000_009, 999), name, n))
    }),
    { seed: 6, numRuns: 3 }
  )
  expect(Effect.runSync(Stream.runCollect(million)).length).toBe(1_000_000)
  expect(Effect.runSync(Stream.runCount(Stream.transduce(million, Sink.take(30))))).toBe(33_334)
  expect(Effect.runSync(Stream.runForEach(million, () => Effect.void))).toBe(undefined)
}, 30_000)

test.each([
  ["map", Stream.map((x: number) => x)],
  ["concat", Stream.concat(Stream.empty)],
  ["flatMap", Stream.flatMap(Stream.succeed)],
  ["catchAll", Stream.catchAll(() => Stream.empty)],
  ["ensuring", Stream.ensuring(Effect.void)],
  ["tap", Stream.tap(() => Effect.void)]
])("a pipeline of 10,000 %s stages overflows nothing", (_, operator: any) => {
  let stream = Stream.make(1, 2)
  for (let i = 0; i < 10_000; i++) stream = operator(stream)
  expect(Effect.runSync(Stream.runSum(stream))).toBe(3)
})

test("recursion through concat, unwrap and catchAll is linear", () => {
  const loop = (n) =>
    n === 0
      ? Stream.empty
      : Stream.catchAll(Stream.concat(Stream.make(1), Stream.fail(n)), () =>
          Stream.concat(Stream.make(1), Stream.unwrap(Effect.sync(() => loop(n - 1))))
        )
  expect(Effect.runSync(Stream.runSum(loop(20_000)))).toBe(40_000)
})
