import fc from "fast-check"
import {
  Cause,
  Chunk,
  Context,
  Effect,
  Exit,
  Fiber,
  FiberRef,
  GroupBy,
  Option,
  Sink,
  Stream
} from "fiberbook"
import { describe, expect, test } from "vitest"

const list = async (stream) => [
  ...(await Effect.runPromise(Stream.runCollect<any, any, never>(stream)))
]
const defectOf = async (stream) =>
  Cause.squash(
    await Effect.runPromise(Effect.flip(Effect.sandbox(Stream.runDrain<any, any, never>(stream))))
  )
const settle = () => new Promise((resolve) => setTimeout(resolve, 5))

describe("back-pressure", () => {
  test.each([
    ["buffer", Stream.buffer({ capacity: 4 }), 6],
    ["mapEffect", Stream.mapEffect(Effect.succeed, { concurrency: 4 }), 7],
    ["flatMap", Stream.flatMap(Stream.succeed, { concurrency: 4, bufferSize: 4 }), 10],
    ["merge", Stream.merge(Stream.never), 3],
    ["zip", Stream.zip(Stream.repeatValue(0)), 1],
    ["groupedWithin", Stream.groupedWithin(4, "1 hour"), 8],
    [
      "groupByKey",
      (self) =>
        GroupBy.evaluate(
          Stream.groupByKey(self, () => 0),
          (_, group) => group
        ),
      60
    ],
    [
      "broadcast",
      (self) => Stream.unwrapScoped(Effect.map(Stream.broadcast(self, 1, 4), ([one]) => one)),
      7
    ]
  ])("%s stops reading when its consumer does", async (_, operator: any, most) => {
    let made = 0
    const fiber = Effect.runFork(
      Stream.runForEach<any, any, never, never, never, never>(
        operator(Stream.repeatEffect(Effect.sync(() => ++made))),
        () => Effect.never
      )
    )
    await settle()
    await Effect.runPromise(Fiber.interrupt(fiber))
    expect(made).toBeGreaterThan(0)
    expect(made).toBeLessThanOrEqual(most)
  })

  test("an endless pure stream can be interrupted from a timer", async () => {
    for (const endless of [Stream.range(0, Infinity), Stream.forever(Stream.empty)]) {
      const result = await Effect.runPromise(Effect.timeoutOption(Stream.runDrain(endless), 5))
      expect(result).toEqual(Option.none())
    }
  })

  test("a producer that awaits emit is held, and let go when the stream ends", async () => {
    let sent = 0
    let producer
    const stream = Stream.async<number>((emit) => {
      producer = (async () => {
        for (; sent < 100; sent++) await emit.single(sent)
      })()
    }, 2)
    const fiber = Effect.runFork(Stream.runForEach(stream, () => Effect.never))
    await settle()
    expect(sent).toBe(3)
    await Effect.runPromise(Fiber.interrupt(fiber))
    await producer
    expect(sent).toBe(100)
  })

  test.each([
    ["dropping", [0, 1]],
    ["sliding", [7, 8]]
  ] as const)("asyncPush keeps to its size when %s", async (strategy, expected) => {
    const push = (emit) =>
      Effect.sync(() => [emit.array([0, 1, 2, 3, 4, 5]), emit.array([6, 7, 8]), emit.end()])
    expect(await list(Stream.asyncPush(push, { bufferSize: 2, strategy }))).toEqual(expected)
  })
})

describe("finalizers", () => {
  test("all run when one dies, and the defect is reported", async () => {
    let ran = false
    const stream = Stream.ensuring(
      Stream.ensuring(Stream.make(1), Effect.die("broken")),
      Effect.sync(() => (ran = true))
    )
    expect([await defectOf(stream), ran]).toEqual(["broken", true])
  })

  test("a defect in an inner stream that is cut short is reported", async () => {
    const inner = Stream.ensuring(Stream.concat(Stream.make(1), Stream.never), Effect.die("broken"))
    expect(await defectOf(Stream.take(Stream.merge(inner, Stream.never), 1))).toBe("broken")
  })

  test.each([
    ["grouped", Stream.grouped(5)],
    ["buffer", Stream.buffer({ capacity: 4 })],
    ["merge", Stream.merge(Stream.empty)],
    ["zipLatest", Stream.zipLatest(Stream.make(1))],
    ["mapEffect", Stream.mapEffect(Effect.succeed, { concurrency: 4 })]
  ])("wait for the values that %s still holds", async (_, operator: any) => {
    const log = []
    const note = (text) => Effect.sync(() => log.push(text))
    const rows = Stream.flatMap(Stream.finalizer(note("outer")), () =>
      Stream.ensuring(Stream.make(1), note("inner"))
    )
    await list(Stream.tap(operator(rows), () => Effect.delay(note("used"), 1)))
    expect(log).toEqual(["used", "inner", "outer"])
  })

  test("see the services that their stream was given", async () => {
    const Name = Context.GenericTag<string>("Name")
    const seen = []
    const stream = Stream.ensuring(
      Stream.make(1, 2),
      Effect.map(Name, (name) => seen.push(name))
    )
    await list(Stream.take(Stream.provideService(stream, Name, "Ada"), 1))
    expect(seen).toEqual(["Ada"])
  })
})

describe("bad input", () => {
  test.each([
    [Stream.take(Stream.make(1), 1.5), "1.5 must be an integer"],
    [Stream.sliding(Stream.make(1), 0), "must be greater than zero"],
    [Stream.buffer(Stream.make(1), { capacity: -1 }), "zero or more, but got -1"],
    [Stream.merge(Stream.empty, Stream.empty, { haltStrategy: "all" as any }), "but it is all"],
    [Stream.flatMap(Stream.make(1), () => 5 as any), "Not a valid effect: 5"],
    [Stream.decodeText(Stream.empty, "klingon"), "klingon"]
  ])("is a defect that names the cause (%#)", async (stream, message) => {
    expect(String(await defectOf(stream))).toContain(message)
  })

  test("a sink's mapError does not see the stream's error", () => {
    const exit = Effect.runSyncExit(
      Stream.run(
        Stream.fail("source"),
        Sink.mapError(Sink.sum, () => "sink")
      )
    )
    expect(exit).toEqual(Exit.fail("source"))
  })
})

describe("the host", () => {
  const silent = (log) =>
    Stream.ensuring(
      Stream.concat(Stream.make(1), Stream.never),
      Effect.sync(() => log.push("released"))
    )

  test("return() stops a stream that is waiting, and answers the pending next()", async () => {
    const log = []
    const iterator = Stream.toAsyncIterable(silent(log))[Symbol.asyncIterator]()
    await iterator.next()
    const pending = iterator.next()
    await iterator.return!()
    expect([log, (await pending).done]).toEqual([["released"], true])
  })

  test("overlapping next() calls get the values in order, and a failure ends the iterator", async () => {
    const iterator = Stream.toAsyncIterable(
      Stream.concat(Stream.range(1, 3, 2), Stream.fail("lost"))
    )[Symbol.asyncIterator]()
    const results = await Promise.all([iterator.next(), iterator.next(), iterator.next()])
    expect(results.map(({ value }) => value)).toEqual([1, 2, 3])
    await expect(iterator.next()).rejects.toBe("lost")
    expect((await iterator.next()).done).toBe(true)
  })

  test("cancelling a ReadableStream releases the stream, and the reverse", async () => {
    const log = []
    const readable = Stream.toReadableStream(silent(log))
    expect(
      await list(
        Stream.take(
          Stream.fromReadableStream(() => readable, String),
          1
        )
      )
    ).toEqual([1])
    expect(log).toEqual(["released"])
  })

  test("releaseLockOnEnd leaves the rest to another reader", async () => {
    const readable = Stream.toReadableStream(Stream.make(1, 2))
    await list(
      Stream.take(
        Stream.fromReadableStream({
          evaluate: () => readable,
          onError: String,
          releaseLockOnEnd: true
        }),
        1
      )
    )
    expect((await readable.getReader().read()).value).toBe(2)
  })

  test("errors cross in both directions", async () => {
    const readable = Stream.toReadableStream(Stream.fail("lost"))
    const exit = await Effect.runPromiseExit(
      Stream.runDrain(
        Stream.fromReadableStream(
          () => readable,
          (error) => `read: ${error}`
        )
      )
    )
    expect(exit).toEqual(Exit.fail("read: lost"))
  })

  test("an async iterator is told to return, even while its next() is pending", async () => {
    const asked = Promise.withResolvers()
    let returns = 0
    const iterator = {
      next: () => (asked.resolve(), new Promise(() => {})),
      return: async () => (returns++, { done: true })
    }
    const source = Stream.fromAsyncIterable({ [Symbol.asyncIterator]: () => iterator }, String)
    const reader = Effect.runFork(Stream.runDrain(source))
    await asked.promise
    await Effect.runPromise(Fiber.interrupt(reader))
    expect(returns).toBe(1)
  })

  test("an interrupt does not hang on a silent async generator", async () => {
    async function* stuck() {
      yield 1
      await new Promise(() => {})
    }
    expect(await list(Stream.timeout(Stream.fromAsyncIterable(stuck(), String), 20))).toEqual([1])
  })
})

describe("text", () => {
  test("a line ended by a lone CR is given without waiting for more", async () => {
    const lines = Stream.splitLines(Stream.concat(Stream.make("50%\r"), Stream.never))
    const first = await Effect.runPromise(
      Effect.timeoutOption(Stream.runCollect(Stream.take(lines, 1)), "400 millis")
    )
    expect(Option.map(first, Chunk.toArray)).toEqual(Option.some(["50%"]))
  })

  test("an empty piece between CR and LF does not make two line ends of them", async () => {
    expect(await list(Stream.splitLines(Stream.make("a\r", "", "\nb")))).toEqual(["a", "b"])
  })

  test("lines survive being cut at any code unit and any byte", () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.constantFrom("a", "€", "😀", "\r", "\n")),
        fc.integer({ min: 1, max: 4 }),
        async (characters, size) => {
          const text = characters.join("")
          const expected = text.split(/\r\n|\r|\n/)
          if (expected.at(-1) === "") expected.pop()
          const lines = Stream.fromIterable(text.split("")).pipe(
            Stream.encodeText,
            Stream.flattenIterables,
            Stream.grouped(size),
            Stream.map((bytes) => Uint8Array.from(bytes)),
            Stream.decodeText(),
            Stream.splitLines
          )
          expect(await list(lines)).toEqual(expected)
        }
      ),
      { seed: 6, numRuns: 200 }
    ))
})

describe("what a run takes from its caller", () => {
  test("each pull has its caller's services and FiberRefs, and keeps the stream's own", async () => {
    const User = Context.GenericTag<string>("User")
    const [theirs, own] = [FiberRef.unsafeMake(0), FiberRef.unsafeMake(0)]
    const count = Effect.andThen(
      FiberRef.update(own, (n) => n + 1),
      FiberRef.get(own)
    )
    const look = Effect.all([User, FiberRef.get(theirs), count])
    const program = Effect.gen(function* () {
      const pull = yield* Effect.locally(Stream.toPull(Stream.repeatEffect(look)), theirs, 1)
      const first = yield* pull.pipe(Effect.provideService(User, "ada"), Effect.locally(theirs, 2))
      return [...first, ...(yield* pull)]
    })
    const seen = program.pipe(Effect.scoped, Effect.provideService(User, "root"))
    expect(await Effect.runPromise(seen)).toEqual([
      ["ada", 2, 1],
      ["root", 0, 2]
    ])
  })

  test("runFoldEffect leaves what it acquires to the caller's scope", async () => {
    const log: Array<string> = []
    const step = () => Effect.addFinalizer(() => Effect.sync(() => log.push("released")))
    const fold = Stream.runFoldEffect(Stream.make(1), undefined as void, step)
    await Effect.runPromise(Effect.scoped(Effect.tap(fold, () => log.push("folded"))))
    expect(log).toEqual(["folded", "released"])
  })

  test("haltWhen hears of a finished effect only once the stream has waited", async () => {
    const source = Stream.make(1, 2, 3)
    const slow = Stream.tap(source, () => Effect.sleep(1))
    expect(await list(Stream.haltWhen(source, Effect.void))).toEqual([1, 2, 3])
    expect(await list(Stream.haltWhen(slow, Effect.void))).toEqual([1])
  })
})

test.each([null, 1])("catchTags does not take %o for an error tagged undefined", async (error) => {
  const stream = Stream.catchTags(Stream.fail<any>(error), { undefined: () => Stream.make(0) })
  expect(await Effect.runPromiseExit(Stream.runDrain(stream))).toEqual(Exit.fail(error))
})
