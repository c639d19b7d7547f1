import { mkdtemp, open, rm, writeFile } from "node:fs/promises"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { Chunk, Data, Effect, Either, Schema, Stream } from "fiberbook"

class ReadError extends Data.TaggedError("ReadError")<{ path: string; cause: unknown }> {}

/** The lines of a file, which is open only while someone is reading them. */
const linesOf = (path: string) => {
  const failed = (cause: unknown) => new ReadError({ path, cause })
  return Stream.acquireRelease(
    Effect.tryPromise({ try: () => open(path), catch: failed }),
    (file) => Effect.promise(() => file.close().then(() => console.log("file closed")))
  ).pipe(
    Stream.flatMap((file) =>
      Stream.fromAsyncIterable<Uint8Array, ReadError>(file.createReadStream(), failed)
    ),
    Stream.decodeText(),
    Stream.splitLines
  )
}

const Sale = Schema.Struct({ city: Schema.String, cents: Schema.Int })
const decodeSale = Schema.decodeUnknownEither(Schema.parseJson(Sale))

/** Each line as a sale, or as its line number if it is not one. */
const salesIn = (path: string) =>
  linesOf(path).pipe(
    Stream.zipWithIndex,
    Stream.map(([line, index]) => Either.mapLeft(decodeSale(line), () => index + 1))
  )

const summarise = (path: string) =>
  Effect.gen(function* () {
    const totals = new Map<string, number>()
    yield* Stream.runForEach(salesIn(path), (sale) =>
      Effect.sync(() => {
        if (Either.isLeft(sale)) return console.log(`skipped line ${sale.left}`)
        const { city, cents } = sale.right
        totals.set(city, (totals.get(city) ?? 0) + cents)
      })
    )
    return Object.fromEntries(totals)
  })

// A file to try it on: 20,000 sales, and then a line that was cut short.
function* sampleText() {
  const pair = '{"city":"Zürich","cents":300}\n{"city":"Kraków","cents":200}\r\n'
  for (let block = 0; block < 10; block++) yield pair.repeat(1000)
  yield '{"city":"Zür'
}

const program = Effect.gen(function* () {
  const folder = yield* Effect.acquireRelease(
    Effect.promise(() => mkdtemp(join(tmpdir(), "sales-"))),
    (folder) => Effect.promise(() => rm(folder, { recursive: true }))
  )
  const path = join(folder, "sales.jsonl")
  yield* Effect.promise(() => writeFile(path, sampleText()))

  console.log(yield* summarise(path))
  // Output: skipped line 20001
  // Output: file closed
  // Output: { 'Zürich': 3000000, 'Kraków': 2000000 }

  // Stopping early leaves the rest unread, and still closes the file.
  const head = yield* linesOf(path).pipe(Stream.take(1), Stream.runCollect)
  // Output: file closed
  Chunk.toArray(head) // => ['{"city":"Zürich","cents":300}']

  const missing = yield* Effect.flip(summarise(join(folder, "absent.jsonl")))
  console.log(missing._tag)
  // Output: ReadError
})

await Effect.runPromise(Effect.scoped(program))
