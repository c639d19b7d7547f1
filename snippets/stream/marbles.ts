import { Clock, Effect, Fiber, Stream, TestClock, TestContext } from "fiberbook"

/** One column of a diagram, in milliseconds. */
export const TICK = 100

/** The stream that `-a--b|` draws: a letter is a value, `|` the end and `#` a failure. */
export const timeline = (diagram: string): Stream.Stream<string, string> =>
  Stream.make(...diagram.slice(0, diagram.search(/[|#]/) + 1)).pipe(
    Stream.zipWithIndex,
    Stream.tap(([, column]) => (column > 0 ? Effect.sleep(TICK) : Effect.void)),
    Stream.flatMap(([mark]) =>
      mark === "#" ? Stream.fail("failed") : "-|".includes(mark) ? Stream.empty : Stream.make(mark)
    )
  )

/** Runs a stream on the test clock, and gives what happened in each column. */
const record = (stream: Stream.Stream<unknown, unknown>) =>
  Effect.gen(function* () {
    const columns: Array<string> = []
    const note = (text: string, separator: string) =>
      Effect.map(Clock.currentTimeMillis, (now) => {
        const column = Math.round(now / TICK)
        columns[column] = columns[column] ? columns[column] + separator + text : text
      })
    const run = Stream.runForEach(stream, (value) => note(String(value), ",")).pipe(
      Effect.matchEffect({ onSuccess: () => note("|", ""), onFailure: () => note("#", "") })
    )
    const fiber = yield* Effect.fork(run)
    yield* TestClock.adjust(60 * TICK)
    yield* Fiber.interrupt(fiber)
    return Array.from(columns, (text) => text ?? "")
  }).pipe(Effect.provide(TestContext.TestContext), Effect.runPromise)

/** Prints a line for each stream, with their columns aligned. */
export const draw = async (streams: Record<string, Stream.Stream<unknown, unknown>>) => {
  const names = Object.keys(streams)
  const rows = await Promise.all(Object.values(streams).map(record))
  const margin = Math.max(...names.map((name) => name.length))
  const width = (column: number) => Math.max(2, ...rows.map((row) => row[column]?.length ?? 0)) + 1
  rows.forEach((row, index) => {
    const cells = row.map((text, column) =>
      column === row.length - 1 ? text : text.padEnd(width(column), "-")
    )
    console.log(`${names[index].padEnd(margin)}  ${cells.join("")}`)
  })
}
