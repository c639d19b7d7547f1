import { Chunk, Context, Effect, GroupBy, Option, type Scope, Sink, Stream } from "fiberbook"
import { expectTypeOf } from "vitest"

class Db extends Context.Tag("Db")<Db, { readonly url: string }>() {}
declare const rows: Stream.Stream<number, { _tag: "Gone" } | { _tag: "Busy" }, Db>
type RowError = Stream.Stream.Error<typeof rows>

// Effects, Options and tags are streams, and effects are sinks. The reverse does not hold.
expectTypeOf(Stream.map(Db, (db) => db.url)).toEqualTypeOf<Stream.Stream<string, never, Db>>()
expectTypeOf(Stream.run(rows, Effect.succeed("a"))).toEqualTypeOf<
  Effect.Effect<string, RowError, Db>
>()
expectTypeOf(Option.some(1)).toExtend<Stream.Stream<number, unknown>>()
// @ts-expect-error
Effect.runSync(Stream.make(1))
// @ts-expect-error
Stream.run(Stream.make("a"), Sink.sum)

expectTypeOf(rows.pipe(Stream.catchTag("Gone", () => Stream.make("none")))).toEqualTypeOf<
  Stream.Stream<number | string, { _tag: "Busy" }, Db>
>()
expectTypeOf(
  Stream.catchTags(rows, { Gone: () => Stream.make("none"), Busy: () => Stream.fail(1) })
).toEqualTypeOf<Stream.Stream<number | string, number, Db>>()
expectTypeOf(Stream.provideService(rows, Db, { url: "" })).toEqualTypeOf<
  Stream.Stream<number, RowError>
>()
expectTypeOf(Stream.make(1, "a").pipe(Stream.filter((x) => typeof x === "string"))).toEqualTypeOf<
  Stream.Stream<string>
>()
expectTypeOf(rows.pipe(Stream.run(Sink.collectAll()))).toEqualTypeOf<
  Effect.Effect<Chunk.Chunk<number>, RowError, Db>
>()
expectTypeOf(Stream.broadcast(Stream.make(1), 2, 4)).toEqualTypeOf<
  Effect.Effect<[Stream.Stream<number>, Stream.Stream<number>], never, Scope.Scope>
>()
expectTypeOf(
  rows.pipe(
    Stream.groupByKey((n) => n % 2),
    GroupBy.evaluate((_, group) => group)
  )
).toEqualTypeOf<Stream.Stream<number, RowError, Db>>()

expectTypeOf(Stream.runFoldEffect(rows, 0, (n) => Effect.as(Effect.scope, n))).toEqualTypeOf<
  Effect.Effect<number, RowError, Db>
>()
expectTypeOf<Stream.Stream.DynamicTuple<string, 1 | 2>>().toEqualTypeOf<
  [string] | [string, string]
>()
expectTypeOf<Stream.Stream.DynamicTuple<string, number>>().toEqualTypeOf<Array<string>>()
