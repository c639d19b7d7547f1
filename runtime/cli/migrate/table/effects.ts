// Tangled from content/book/cli/migrate/table-effects.mdx (7cbc9f06)
import {
  type Change,
  changed,
  changedIn,
  entriesOf,
  manual,
  namesIn,
  renamed,
  renames,
  rewritten
} from "./change.ts"

const entry = entriesOf("effects")

const ERRORS = ["Timeout", "Unknown", "NoSuchElement", "IllegalArgument"]

const SAME_IN_RESULT = `Do all andThen bind bindTo flatMap flip fromOption gen getOrElse getOrNull getOrThrow
  getOrThrowWith getOrUndefined let liftPredicate map merge orElse transposeMapOption transposeOption try void`

const FAILURES: ReadonlyArray<Change> = [
  entry("catchAll is catch", "rename", {
    now: "Drop the `All`: `Effect.catch`, `Effect.catchCause`, `Effect.catchDefect`.",
    forms: renames("Effect", {
      catchAll: "catch",
      catchAllCause: "catchCause",
      catchAllDefect: "catchDefect",
      tapErrorCause: "tapCause",
      orElse: "catch",
      orElseFail: "mapError"
    })
  }),
  entry("Either is Result", "rename", {
    now: "Use `Result`, whose cases are `Success` with `success` and `Failure` with `failure`.",
    forms: {
      "Effect.either": "Effect.result",
      ...renames("Either", {
        Either: "Result.Result",
        right: "Result.succeed",
        left: "Result.fail",
        isRight: "Result.isSuccess",
        isLeft: "Result.isFailure",
        isEither: "Result.isResult",
        getRight: "Result.getSuccess",
        getLeft: "Result.getFailure",
        mapLeft: "Result.mapError",
        filterOrLeft: "Result.filterOrFail",
        fromNullable: "Result.fromNullishOr"
      }),
      ...Object.fromEntries(
        ["match", "mapBoth"].flatMap((name) =>
          ["$self, ", ""].map((self) => [
            `Either.${name}(${self}{ onLeft: $left, onRight: $right })`,
            `Result.${name}(${self}{ onFailure: $left, onSuccess: $right })`
          ])
        )
      ),
      "$either.right": "$either.success",
      "$either.left": "$either.failure",
      '"Right"': null,
      '"Left"': null
    },
    errors: ["Property 'left' does not exist", "Property 'right' does not exist"]
  }),
  entry("Exceptions are errors", "manual", {
    now: "The tags are now `TimeoutError`, `UnknownError`, `NoSuchElementError` and `SchemaError`.",
    forms: Object.fromEntries(
      [...ERRORS.map((name) => `${name}Exception`), "ParseError"].flatMap((tag) => [
        [`"${tag}"`, null],
        [`{ ${tag}: $handler, $$rest }`, null]
      ])
    ),
    names: [...ERRORS.map((name) => `${name}Exception`), "ParseError"]
  }),
  entry("A cause is a flat list", "manual", {
    now: "Loop over `cause.reasons`, and join causes with `Cause.combine`.",
    names: namesIn(
      "Cause",
      `match failures defects sequential parallel isEmpty isFailType isDieType
      isInterruptType isSequentialType isParallelType isEmptyType`
    )
  })
]

const PROGRAMS: ReadonlyArray<Change> = [
  entry("fork is forkChild", "rename", {
    now: "Write `Effect.forkChild`, `Effect.forkDetach` and `Effect.callback`.",
    forms: renames("Effect", { fork: "forkChild", forkDaemon: "forkDetach", async: "callback" })
  }),
  entry("Only effects can be yielded", "restructure", {
    now: "Say what you want of the value: `Fiber.join`, `Ref.get`, `Effect.fromOption`, `Effect.fromResult`.",
    forms: {
      "yield* $fiber": "yield* Fiber.join($fiber)",
      "yield* $ref": "yield* Ref.get($ref)",
      "yield* $synchronized": "yield* SynchronizedRef.get($synchronized)",
      "yield* $latch": "yield* Latch.await($latch)",
      "yield* $queue": "yield* Queue.take($queue)",
      "yield* $deferred": "yield* Deferred.await($deferred)",
      "yield* $option": "yield* Effect.fromOption($option)",
      "yield* $either": "yield* Effect.fromResult($either)"
    },
    names: ["yield*"],
    inside: /^Effect\.(gen|fn)/,
    errors: ["must have a '[Symbol.iterator]()' method", "Not a valid effect"]
  }),
  entry("andThen and tap need an effect", "manual", {
    now: "For a plain value use `Effect.map` or `Effect.as`, and wrap a side effect in `Effect.sync`.",
    forms: {
      "Effect.andThen($plain)": null,
      "Effect.andThen($self, $plain)": null,
      "Effect.tap($plain)": null,
      "Effect.tap($self, $plain)": null
    },
    quiet: true
  })
]

const SERVICES: ReadonlyArray<Change> = [
  entry("Tags are services", "restructure", {
    now: "Write `Context.Service<Self, Shape>()(id)`.",
    forms: {
      "Context.Tag($id)<$self, $shape>()": "Context.Service<$self, $shape>()($id)",
      "Context.Tag($id)()": "Context.Service()($id)",
      "Context.GenericTag": "Context.Service",
      "Layer.scoped": "Layer.effect"
    }
  }),
  entry("Effect.Service builds no layer", "manual", {
    now: "Extend `Context.Service`, and write the layer and any accessors yourself.",
    names: namesIn("Effect", "Service Tag")
  }),
  entry("A cache has no methods", "restructure", {
    now: "Pass the cache to a function: `Cache.get(cache, key)`.",
    forms: {
      ...Object.fromEntries(
        ["get", "set", "refresh", "invalidate", "getOption"].map((name) => [
          `$cache.${name}($$args)`,
          `Cache.${name}($cache, $$args)`
        ])
      ),
      "$cache.contains($key)": "Cache.has($cache, $key)",
      "$cache.size": "Cache.size($cache)",
      "$cache.invalidateAll": "Cache.invalidateAll($cache)",
      "Cache.makeWith({ lookup: $f, $$rest })": "Cache.makeWith($f, {$$rest})"
    },
    errors: ["does not exist on type 'Cache<"]
  }),
  entry("Type helpers moved up", "rename", {
    now: "Write `Effect.Success`, `Effect.Error` and `Effect.Services`, and `Schema.Codec` for both sides of a schema.",
    forms: {
      "Effect.Effect.Success": "Effect.Success",
      "Effect.Effect.Error": "Effect.Error",
      "Effect.Effect.Context": "Effect.Services",
      "Schema.Schema.Encoded": "Schema.Codec.Encoded",
      "Schema.Schema<$type, $encoded>": "Schema.Codec<$type, $encoded>",
      "Schema.Schema<$type, $encoded, $r>": "Schema.Codec<$type, $encoded, $r, $r>",
      "Schema.Schema<$type>": "Schema.Codec<$type>",
      "Duration.DurationInput": "Duration.Input"
    },
    quiet: true
  })
]

const CAVEATS: Readonly<Record<string, string>> = {
  "Effect.gen": " The generator gets no adapter, so yield effects directly.",
  "Effect.all": ' For `mode: "validate"`, use `Effect.validate`.'
}

const APPLIED: ReadonlyArray<Change> = [
  ...renamed("Effect", {
    fromNullable: "fromNullishOr",
    makeLatch: "Latch.make",
    makeSemaphore: "Semaphore.make",
    unsafeMakeLatch: "Latch.makeUnsafe",
    unsafeMakeSemaphore: "Semaphore.makeUnsafe"
  }),
  ...renamed("Cause", {
    ...Object.fromEntries(ERRORS.map((name) => [`${name}Exception`, `${name}Error`])),
    ...Object.fromEntries(ERRORS.map((name) => [`is${name}Exception`, `is${name}Error`])),
    isFailure: "hasFails",
    isDie: "hasDies",
    isInterrupted: "hasInterrupts",
    isInterruptedOnly: "hasInterruptsOnly",
    failureOption: "findErrorOption",
    "Exit.isInterrupted": "Exit.hasInterrupts",
    "Exit.causeOption": "Exit.getCause"
  }),
  ...renamed(
    "Either",
    Object.fromEntries(namesIn("Result", SAME_IN_RESULT).map((now) => [now.slice(7), now]))
  ),
  ...rewritten({
    "Effect.zipRight($self, $that)": "Effect.andThen($self, $that)",
    "Effect.zipRight($that)": "Effect.andThen($that)",
    "Effect.zipLeft($self, $that)": "Effect.tap($self, $that)",
    "Effect.zipLeft($that)": "Effect.tap($that)",
    "Effect.dieMessage($message)": "Effect.die(new Error($message))",
    "Effect.dieSync($f)": "Effect.orDie(Effect.failSync($f))",
    "Effect.timeoutFail($self, { duration: $time, onTimeout: $f })":
      "Effect.timeoutOrElse($self, { duration: $time, orElse: () => Effect.failSync($f) })",
    "Effect.timeoutFail({ duration: $time, onTimeout: $f })":
      "Effect.timeoutOrElse({ duration: $time, orElse: () => Effect.failSync($f) })"
  }),
  ...rewritten(
    {
      "Effect.yieldNow()": "Effect.yieldNow",
      "Effect.gen($adapted)": null,
      "Effect.gen($self, $adapted)": null,
      "Effect.gen($self, $fn)": "Effect.gen({ self: $self }, $fn)",
      "Effect.when($thunk)": "Effect.when(Effect.sync($thunk))",
      "Effect.when($self, $thunk)": "Effect.when($self, Effect.sync($thunk))",
      'Effect.all($effects, { mode: "validate", $$rest })': null,
      'Effect.all($effects, { mode: "either", $$rest })':
        'Effect.all($effects, { mode: "result", $$rest })'
    },
    { survives: true, quiet: true }
  ).map((row) => ({ ...row, now: row.now + (CAVEATS[row.names[0]] ?? "") }))
]

const REPORTED: ReadonlyArray<Change> = [
  changedIn(
    ["Effect.onInterrupt($adapted)", "Effect.onInterrupt($self, $adapted)"],
    "The finalizer gets a `ReadonlySet` of numbers, not a `HashSet` of fiber ids."
  ),
  changedIn(["Cause.pretty($cause, $options)"], "It takes no options."),
  ...changed("Effect", {
    validate: "It now takes a collection and a function, as `validateAll` did.",
    reduce: "Give the first state as a function."
  }),
  ...manual("Effect", {
    "catchSome catchSomeDefect catchSomeCause":
      "Use `Effect.catchIf`, `Effect.catchFilter` or `Effect.catchCauseIf`.",
    "timeoutTo timeoutFailCause": "Use `Effect.timeoutOrElse`.",
    validateAll: "Use `Effect.validate`.",
    validateFirst: "Use `Effect.firstSuccessOf`.",
    whenEffect: "Use `Effect.when`, whose condition is now an effect.",
    "if unless unlessEffect iterate loop": "Write an `if` or a loop in `Effect.gen`.",
    "filterOrDie filterOrDieMessage": "Use `Effect.filterOrElse` with `Effect.die`.",
    orDieWith: "Use `Effect.mapError`, then `Effect.orDie`.",
    once: "Use `Effect.cached`.",
    cachedFunction: "Use `Cache.make`.",
    ignoreLogged: "Use `Effect.ignore` with its `log` option.",
    repeatN: "Use `Effect.repeat` with `times`.",
    tapBoth: "Use `Effect.tap` and `Effect.tapError`.",
    "tryMap tryMapPromise": "Use `Effect.flatMap` with `Effect.try` or `Effect.tryPromise`.",
    merge: "Use `Effect.catch` with `Effect.succeed`.",
    "cause parallelErrors": "Take the cause from `Effect.exit`, and read its `reasons`.",
    unsandbox: "Use `Effect.catch` with `Effect.failCause`.",
    runtime:
      "Take `Effect.context`, and pass it to `Effect.runPromiseWith` or `Effect.runForkWith`.",
    "locally withClock withConfigProvider withConsole withRandom":
      "Provide the reference with `Effect.provideService`.",
    withConcurrency: "Pass `concurrency` to each operation.",
    "forkAll forkWithErrorHandler":
      "Use `Effect.forkChild`, with `Effect.forEach` or `Effect.onError`."
  })
]

export const EFFECTS: ReadonlyArray<Change> = [
  ...FAILURES,
  ...PROGRAMS,
  ...SERVICES,
  ...APPLIED,
  ...REPORTED
]
