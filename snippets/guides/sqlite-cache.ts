import { DatabaseSync, type SQLInputValue } from "node:sqlite"
import { Cache, Data, Duration, Effect, Exit, Schema } from "fiberbook"

class SqlError extends Data.TaggedError("SqlError")<{ cause: unknown }> {}
class NoSuchProduct extends Data.TaggedError("NoSuchProduct")<{ sku: string }> {}

class Database extends Effect.Service<Database>()("Database", {
  scoped: Effect.gen(function* () {
    const db = yield* Effect.acquireRelease(
      Effect.sync(() => new DatabaseSync(":memory:")),
      (db) => Effect.sync(() => db.close())
    )
    db.exec("CREATE TABLE products (sku TEXT PRIMARY KEY, cents INTEGER NOT NULL)")

    const query = (sql: string, ...values: Array<SQLInputValue>) =>
      Effect.try({
        try: () => db.prepare(sql).all(...values),
        catch: (cause) => new SqlError({ cause })
      })
    return { query }
  })
}) {}

const Product = Schema.Struct({ sku: Schema.String, cents: Schema.Int })

class Prices extends Effect.Service<Prices>()("Prices", {
  dependencies: [Database.Default],
  effect: Effect.gen(function* () {
    const { query } = yield* Database

    const load = (sku: string) =>
      Effect.gen(function* () {
        console.log(`reading ${sku}`)
        const [row] = yield* query("SELECT sku, cents FROM products WHERE sku = ?", sku)
        if (row === undefined) return yield* new NoSuchProduct({ sku })
        return (yield* Schema.decodeUnknown(Product)(row)).cents
      })

    const cache = yield* Cache.makeWith({
      capacity: 1000,
      lookup: load,
      timeToLive: (exit) => (Exit.isSuccess(exit) ? Duration.seconds(5) : Duration.millis(100))
    })

    return {
      get: (sku: string) => cache.get(sku),
      set: (sku: string, cents: number) =>
        query("INSERT OR REPLACE INTO products VALUES (?, ?)", sku, cents).pipe(
          Effect.andThen(cache.invalidate(sku)),
          Effect.uninterruptible
        )
    }
  })
}) {}

const program = Effect.gen(function* () {
  const prices = yield* Prices
  yield* prices.set("tea", 450)

  // Three readers, and one query.
  const readers = [prices.get("tea"), prices.get("tea"), prices.get("tea")]
  yield* Effect.all(readers, { concurrency: "unbounded" }) // => [450, 450, 450]
  // Output: reading tea

  // A write is seen at once.
  yield* prices.set("tea", 500)
  yield* prices.get("tea") // => 500
  // Output: reading tea

  // A miss is remembered too.
  const coffee = prices
    .get("coffee")
    .pipe(Effect.catchTag("NoSuchProduct", () => Effect.succeed(0)))
  yield* coffee // => 0
  yield* coffee // => 0
  // Output: reading coffee

  // A second later the miss has expired, and the price has not.
  yield* Effect.sleep("1 second")
  yield* prices.get("tea") // => 500
  yield* coffee // => 0
  // Output: reading coffee
})

await Effect.runPromise(program.pipe(Effect.provide(Prices.Default)))
