// Tangled from content/book/cli/migrate/table-data.mdx (295b1bf3)
import { type Change, changed, manual, renamed } from "./change.ts"
import { unsafe } from "./data.ts"

const MODULES: ReadonlyArray<Change> = manual("", {
  Either: "Use `Result`.",
  "STM TRef TMap TQueue":
    "Run ordinary effects in `Effect.tx`, over `TxRef`, `TxHashMap` and `TxQueue`.",
  FiberRef: "Use `Context.Reference`, and set it with `Effect.provideService`.",
  FiberId: "A fiber's `id` is a number.",
  ParseResult: "Issues are in `SchemaIssue`, and parsers that give them in `SchemaParser`.",
  "JSONSchema Pretty": "Use `Schema.toJsonSchemaDocument` or `Schema.toFormatter`.",
  "TestClock TestContext": "Import `TestClock` from `effect/testing`, and provide its `layer()`.",
  ConfigError: "Use `Config.ConfigError`.",
  List: "Use an array or a `Chunk`.",
  GroupBy: "`Stream.groupBy` gives a stream of keys with their streams.",
  ExecutionStrategy: 'Write `"sequential"` or `"parallel"`.',
  FastCheck: "Import the `fast-check` package."
})

const RENAMED: ReadonlyArray<Change> = [
  ...renamed("Layer", {
    catchAll: "catch",
    catchAllCause: "catchCause",
    tapErrorCause: "tapCause",
    scopedDiscard: "effectDiscard",
    scopedContext: "effectContext",
    unwrapEffect: "unwrap",
    unwrapScoped: "unwrap",
    setConfigProvider: "ConfigProvider.layer",
    "Scope.extend": "Scope.provide"
  }),
  ...renamed("Context", unsafe("get")),
  ...renamed("Ref", unsafe("make")),
  ...renamed("SynchronizedRef", unsafe("make")),
  ...renamed("Deferred", unsafe("done")),
  ...renamed("Queue", unsafe("offer")),
  ...renamed("FiberHandle", unsafe("get set")),
  ...renamed("Config", {
    string: "String",
    number: "Number",
    integer: "Int",
    boolean: "Boolean",
    date: "Date",
    port: "Port",
    url: "URL",
    duration: "Duration",
    logLevel: "LogLevel",
    nonEmptyString: "NonEmptyString",
    "ConfigProvider.fromJson": "ConfigProvider.fromUnknown",
    "Random.nextRange": "Random.nextBetween"
  }),
  ...renamed("Stream", {
    catchAll: "catch",
    catchAllCause: "catchCause",
    orElse: "catch",
    either: "result",
    unwrapScoped: "unwrap",
    provideLayer: "provide",
    repeatEffect: "fromEffectRepeat",
    flattenIterables: "flattenIterable",
    "Schedule.andThen": "Schedule.concat"
  })
]

const RESHAPED: ReadonlyArray<Change> = [
  ...changed("Stream", {
    "runCollect grouped": "It gives arrays where it gave chunks.",
    scoped: "It takes a stream. Wrap an effect in `Stream.fromEffect` first.",
    broadcast: "It gives one shared stream. For a fixed number of them, use `Stream.broadcastN`.",
    "runFold scan mapAccum": "Give the first state as a function.",
    "Context.Reference": "It is a function of a key and options, and not a class to extend."
  }).map((row) => ({ ...row, once: true })),
  ...changed("SynchronizedRef", {
    "modifySome modifySomeEffect Ref.modifySome":
      "There is no fallback. Give a pair: the result, and an `Option` of the new value.",
    "updateSomeEffect updateSomeAndGetEffect getAndUpdateSomeEffect":
      "Give an effect of an `Option`, not an `Option` of an effect.",
    "FiberHandle.get": "It gives an `Option`, and does not fail when the handle is empty."
  })
]

const GONE: ReadonlyArray<Change> = [
  ...manual("Stream", {
    "async asyncPush asyncScoped": "Use `Stream.callback`, which hands you a queue.",
    "fromChunk fromChunks flattenChunks mapChunks":
      "Use `Stream.fromArray`, `Stream.flattenArray` or `Stream.mapArray`.",
    "catchSome catchSomeCause": "Use `Stream.catchIf` or `Stream.catchCauseIf`.",
    "timeoutFail timeoutFailCause timeoutTo": "Use `Stream.timeoutOrElse`.",
    "paginateChunk paginateChunkEffect":
      "Use `Stream.paginate`, with an effect that gives an array.",
    "unfoldEffect unfoldChunk unfoldChunkEffect": "Use `Stream.unfold`, which takes an effect.",
    "acquireRelease finalizer":
      "Acquire in an effect, and pass `Stream.fromEffect` of it to `Stream.scoped`.",
    mapConcat: "Use `Stream.map`, then `Stream.flattenIterable`.",
    "Sink.collectAll Sink.collectAllN Sink.collectAllWhile":
      "Use `Sink.collect`, `Sink.take` or `Sink.takeWhile`.",
    "Sink.foldLeft": "Use `Sink.reduce`."
  }),
  ...manual("Schedule", {
    "intersect union": "Use `Schedule.max` or `Schedule.min`.",
    "recurWhile recurUntil whileInput whileOutput": "Use `Schedule.while`.",
    "tapInput tapOutput": "Use `Schedule.tap`."
  }),
  ...manual("Config", {
    "redacted secret": "Use `Config.Redacted`, which takes a name.",
    "array hashSet hashMap literal validate":
      "Describe the value with `Config.schema`, `Config.Array` or `Config.Literals`.",
    "ConfigProvider.fromMap": "Use `ConfigProvider.fromUnknown`.",
    "Random.make": "Use `Random.withSeed`.",
    "Queue.awaitShutdown": "Use `Queue.await`."
  }),
  ...manual("Logger", {
    "add remove replace": "List the loggers in `Logger.layer`.",
    "json logFmt pretty structured":
      "Give `Logger.consoleJson` or one of its relatives to `Logger.layer`.",
    "minimumLogLevel withMinimumLogLevel": "Provide `References.MinimumLogLevel`.",
    stringLogger: "Use `Logger.formatSimple`.",
    "LogLevel.All LogLevel.Trace LogLevel.Debug LogLevel.Info LogLevel.Warning LogLevel.Error LogLevel.Fatal LogLevel.None":
      'A level is a string, such as `"Debug"` or `"Warn"`.'
  }),
  ...manual("Runtime", {
    "runFork runPromise runPromiseExit runSync runSyncExit defaultRuntime":
      "Pass a context to `Effect.runPromiseWith` or one of its relatives."
  })
]

export const SERVICES: ReadonlyArray<Change> = [...RENAMED, ...RESHAPED, ...GONE, ...MODULES]
