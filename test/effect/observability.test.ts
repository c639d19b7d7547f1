import * as RealCause from "effect3/Cause"
import * as RealEffect from "effect3/Effect"
import * as RealLogger from "effect3/Logger"
import { Cause, Effect, Fiber, Logger, Tracer } from "fiberbook"
import { expect, test } from "vitest"
import { explore } from "../support/seeded.ts"

const ours = [Effect, Logger, Cause]
const real = [RealEffect, RealLogger, RealCause]
const steady = (text) => text.replace(/\d{4}-[\d\-T:.]+Z|#\d+|\d+ms|(?<="in ner":)\d+/g, "_")

test.each(["stringLogger", "logfmtLogger", "jsonLogger"])("%s formats as Effect does", (name) => {
  const linesOf = ([E, L, C]) => {
    const lines = []
    E.all([
      E.log("hi there", 1, { a: "b" }, 10n, null, undefined),
      E.log(),
      E.log(""),
      E.logWarning('a="b"\nc\\', C.fail("boom")),
      E.logError("x", C.die("d"), C.fail("e")).pipe(
        E.annotateLogs("k y", { a: 1 }),
        E.withLogSpan("in ner")
      ),
      E.annotateLogs(E.log("many"), { order: 7, user: "ada", region: "eu" })
    ]).pipe(
      E.provide(
        L.replace(
          L.defaultLogger,
          L.map(L[name], (line) => lines.push(steady(line)))
        )
      ),
      E.runSync
    )
    return lines
  }
  expect(linesOf(ours)).toEqual(linesOf(real))
})

test("log entries become span events as in Effect", () => {
  const eventsOf = ([E, L, C]) =>
    E.all([E.log("one", C.fail("q")), E.logWarning("two", 2)])
      .pipe(
        E.annotateLogs("order", 7),
        E.andThen(E.currentSpan),
        E.withSpan("checkout"),
        E.provide(L.remove(L.defaultLogger)),
        E.runSync
      )
      .events.map(([name, , attributes]) => [
        name,
        { ...attributes, "effect.fiberId": steady(attributes["effect.fiberId"]) }
      ])
  expect(eventsOf(ours)).toEqual(eventsOf(real))
})

test("every span that starts ends, wherever it is interrupted", () => {
  explore(
    function* ({ victim }) {
      const inner = yield* Tracer.tracerWith(Effect.succeed)
      const spans = []
      const span = (...args) => spans[spans.push(inner.span(...args)) - 1]
      const step = Effect.fn("step")(function* () {
        yield* Effect.yieldNow()
      })
      const traced = Effect.withTracer(Effect.withSpan(step(), "outer"), Tracer.make({ span }))
      yield* Fiber.await(yield* victim(traced))
      expect(spans.filter(({ status }) => status._tag !== "Ended")).toEqual([])
    },
    { schedules: 300 }
  )
})

test("fn keeps this and length, runs afresh each time, and turns a throw into a defect", () => {
  const till = {
    total: 0,
    add: Effect.fn("add")(function* (cents) {
      return (this.total += yield* Effect.succeed(cents))
    })
  }
  const once = till.add(5)
  expect([Effect.runSync(once), Effect.runSync(once), till.add.length]).toEqual([5, 10, 1])
  const broken = Effect.fn("broken")(() => JSON.parse("{"))
  expect(Cause.isDie(Effect.runSync(Effect.cause(broken())))).toBe(true)
})
