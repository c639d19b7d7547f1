import * as Cause from "effect3/Cause"
import * as Context from "effect3/Context"
import * as Effect from "effect3/Effect"
import * as Exit from "effect3/Exit"
import * as Fiber from "effect3/Fiber"
import * as FiberId from "effect3/FiberId"
import * as FiberRef from "effect3/FiberRef"
import * as Option from "effect3/Option"
import * as Scope from "effect3/Scope"
import * as ours from "fiberbook"
import { expect, test } from "vitest"

const theirs = { Cause, Context, Effect, Exit, Fiber, FiberId, FiberRef, Option, Scope }

const outcome = async ({ Effect, Cause }, effect) => {
  const exit = await Effect.runPromiseExit(effect)
  if (exit._tag === "Success") return JSON.stringify(exit.value)
  const show = (value) => (value instanceof Error ? String(value) : JSON.stringify(value))
  return Cause.match(exit.cause, {
    onEmpty: [],
    onFail: (error) => [`fail ${show(error)}`],
    onDie: (defect) => [`die ${show(defect)}`],
    onInterrupt: () => ["interrupt"],
    onSequential: (left, right) => [...left, ...right],
    onParallel: (left, right) => [...left, ...right]
  })
}

const agree = async (program) =>
  expect(await outcome(ours, program(ours))).toEqual(await outcome(theirs, program(theirs)))

const endings = {
  success: ({ Effect }) => Effect.succeed(1),
  failure: ({ Effect }) => Effect.fail({ _tag: "A" }),
  defect: ({ Effect }) => Effect.die("d"),
  interruption: ({ Effect }) => Effect.interrupt,
  "two failures": ({ Effect, Cause }) =>
    Effect.failCause(Cause.parallel(Cause.fail({ _tag: "B" }), Cause.fail({ _tag: "A" }))),
  "a failure and a defect": ({ Effect }) =>
    Effect.ensuring(Effect.fail({ _tag: "A" }), Effect.die("d"))
}

const cases = (f) => ({ onFailure: () => f("no"), onSuccess: () => f("yes") })
const handlers = {
  catchAll: (E) => E.catchAll(E.succeed),
  catchAllDefect: (E) => E.catchAllDefect(E.succeed),
  catchTag: (E) => E.catchTag("A", E.succeed),
  catchTags: (E) => E.catchTags({ B: E.succeed }),
  mapError: (E) => E.mapError(() => "mapped"),
  mapBoth: (E) => E.mapBoth(cases(String)),
  match: (E) => E.match(cases(String)),
  matchEffect: (E) => E.matchEffect(cases(E.fail)),
  tapBoth: (E) => E.tapBoth(cases(E.succeed)),
  tapError: (E) => E.tapError(() => E.fail("tap")),
  tapDefect: (E) => E.tapDefect(() => E.fail("tap")),
  onError: (E) => E.onError(() => E.die("cleanup")),
  onInterrupt: (E) => E.onInterrupt(() => E.die("cleanup")),
  orElse: (E) => E.orElse(() => E.succeed(2)),
  orElseFail: (E) => E.orElseFail(() => 2),
  orElseSucceed: (E) => E.orElseSucceed(() => 2),
  firstSuccessOf: (E) => (self) => E.firstSuccessOf([self, E.succeed(2)]),
  orDieWith: (E) => E.orDieWith(() => "fatal"),
  validate: (E) => E.validate(E.fail("second")),
  race: (E) => E.race(E.fail("second")),
  raceFirst: (E) => E.raceFirst(E.never),
  sandbox: (E) => (self) => E.unsandbox(E.sandbox(self)),
  all: (E) => (self) => E.all({ self }, { mode: "validate" }),
  ...Object.fromEntries(
    [
      "either",
      "option",
      "flip",
      "merge",
      "ignore",
      "orDie",
      "parallelErrors",
      "scoped",
      "disconnect"
    ].map((name) => [name, (E) => E[name]])
  )
}
const deliberate = [
  "catchTag after a failure and a defect",
  "mapError after a failure and a defect"
]

for (const [ending, start] of Object.entries(endings)) {
  for (const [name, handler] of Object.entries(handlers)) {
    const title = `${name} after ${ending}`
    if (!deliberate.includes(title))
      test(title, () => agree((lib) => handler(lib.Effect)(start(lib))))
  }
}

test.each(
  Object.entries({
    "FiberRefs come back from a pool in order": function* ({ Effect, FiberRef }) {
      const ref = FiberRef.unsafeMake(0)
      const item = (n) => Effect.zipLeft(FiberRef.get(ref), FiberRef.set(ref, n))
      return [
        yield* Effect.forEach([1, 2, 3], item, { concurrency: "unbounded" }),
        yield* FiberRef.get(ref)
      ]
    },
    "a fiber forked in a pool outlives its item": function* ({ Effect, Fiber }) {
      const slow = Effect.promise(() => new Promise((resolve) => setTimeout(resolve, 2, "alive")))
      const [fiber] = yield* Effect.all([Effect.fork(slow), Effect.void], { concurrency: 2 })
      return yield* Fiber.join(fiber)
    },
    "a finalizer sees the place that added it": function* ({ Effect, Context, FiberRef }) {
      const tag = Context.GenericTag("name")
      const ref = FiberRef.unsafeMake("outer")
      let seen
      yield* Effect.addFinalizer(() =>
        Effect.map(Effect.all([tag, FiberRef.get(ref)]), (both) => (seen = both))
      ).pipe(Effect.provideService(tag, "inner"), Effect.locally(ref, "inner"), Effect.scoped)
      return [seen, yield* FiberRef.get(ref)]
    },
    "a fiber forked into a closed scope is interrupted": function* ({
      Effect,
      Exit,
      Fiber,
      Scope
    }) {
      const scope = yield* Scope.make()
      yield* Scope.close(scope, Exit.void)
      return yield* Fiber.join(yield* Effect.forkIn(Effect.succeed(1), scope))
    },
    "a fiber may close its own scope": function* ({ Effect, Exit, Fiber, Scope }) {
      const scope = yield* Scope.make()
      return yield* Fiber.join(
        yield* Effect.forkIn(Effect.as(Scope.close(scope, Exit.void), 1), scope)
      )
    },
    "joinAll fails without waiting for the rest": function* ({ Effect, Fiber }) {
      const fibers = yield* Effect.forEach([Effect.never, Effect.fail("a")], Effect.fork)
      return yield* Effect.flip(Fiber.joinAll(fibers))
    },
    "raceAll fails with the latest error first": function* ({ Effect }) {
      return yield* Effect.raceAll([
        Effect.zipRight(
          Effect.promise(() => new Promise((r) => setTimeout(r, 2))),
          Effect.fail("late")
        ),
        Effect.fail("early")
      ])
    },
    "empty collections": function* ({ Effect }) {
      const causes = yield* Effect.forEach(
        [Effect.raceAll([]), Effect.firstSuccessOf([])],
        Effect.cause
      )
      return [
        causes.map((cause) => String(cause.defect)),
        yield* Effect.all({}),
        yield* Effect.all([], { concurrency: 2 })
      ]
    },
    "odd limits": function* ({ Effect }) {
      const run = (concurrency) => Effect.forEach("abc", Effect.succeed, { concurrency })
      return yield* Effect.forEach([0, -1, NaN, 1.5, Infinity], run)
    }
  })
)("%s", (_, body) => agree((lib) => lib.Effect.gen(() => body(lib))))

const withoutFrames = (error) => Object.assign(error, { stack: "" })

test.each(
  [
    "text",
    "",
    null,
    undefined,
    5,
    Symbol("s"),
    [1],
    { _tag: "T" },
    { name: "N", message: "m" },
    { stack: "x\n    at f (a.js:1:1)" },
    { toString: () => "custom" },
    { cause: { cause: "deep" } },
    withoutFrames(new TypeError("two\nlines")),
    withoutFrames(new Error(""))
  ].map((error) => [error])
)("%o is printed as Effect prints it", (error) => {
  const printed = ({ Cause, Effect }) => {
    const texts = [false, true].map((renderErrorCause) =>
      Cause.pretty(Cause.fail(error), { renderErrorCause })
    )
    try {
      Effect.runSync(Effect.fail(error))
    } catch (thrown) {
      texts.push(thrown.name, thrown.message, thrown.stack, String(thrown))
    }
    return texts
  }
  expect(printed(ours)).toEqual(printed(theirs))
})
