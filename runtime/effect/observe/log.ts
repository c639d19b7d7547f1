// Tangled from content/book/effect/observability/logging.mdx (460bc151)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import * as HashMap from "../../data/hash/hash-map.ts"
import * as Cause from "../../fiber/cause.ts"
import { succeed, unit } from "../../fiber/exit.ts"
import type { FiberRuntime } from "../../fiber/fiber.ts"
import { matchCauseEffect, withFiber } from "../../fiber/instruction.ts"
import { updateLocal } from "../../fiber/provide.ts"
import { currentScope, Scope } from "../../fiber/scope.ts"
import { nowMillis } from "../clock.ts"
import { type Annotate, annotator, recordOf } from "./annotate.ts"
import {
  currentAnnotations,
  currentLoggers,
  currentLogSpans,
  minimumLevel
} from "./default-loggers.ts"
import type { LogEntry } from "./entry.ts"
import type { LogLevel } from "./log-level.ts"
import * as Level from "./log-level.ts"

/** Logs the values at `level`. Any `Cause` among them becomes the entry's cause. */
export const logWithLevel = (level: LogLevel, ...values: ReadonlyArray<any>): Effect<void> =>
  withFiber((fiber) => {
    if (level.ordinal < fiber.getFiberRef(minimumLevel).ordinal) return unit
    const causes = values.filter(Cause.isCause)
    const entry: LogEntry = {
      fiberId: fiber.id(),
      logLevel: level,
      message: values.filter((value) => !Cause.isCause(value)),
      cause: causes.length === 0 ? Cause.empty : causes.reduce((a, b) => Cause.sequential(a, b)),
      context: fiber.locals,
      spans: fiber.getFiberRef(currentLogSpans),
      annotations: fiber.getFiberRef(currentAnnotations),
      date: new Date(nowMillis(fiber))
    }
    for (const logger of fiber.getFiberRef(currentLoggers)) logger.log(entry)
    return unit
  })

type Log = (...values: ReadonlyArray<any>) => Effect<void>

/** Logs the values at the `Info` level. */
export const log: Log = (...values) => logWithLevel(Level.Info, ...values)

/** Logs the values at the `Trace` level. */
export const logTrace: Log = (...values) => logWithLevel(Level.Trace, ...values)

/** Logs the values at the `Debug` level. */
export const logDebug: Log = (...values) => logWithLevel(Level.Debug, ...values)

/** Logs the values at the `Info` level. */
export const logInfo: Log = (...values) => logWithLevel(Level.Info, ...values)

/** Logs the values at the `Warning` level. */
export const logWarning: Log = (...values) => logWithLevel(Level.Warning, ...values)

/** Logs the values at the `Error` level. */
export const logError: Log = (...values) => logWithLevel(Level.Error, ...values)

/** Logs the values at the `Fatal` level. */
export const logFatal: Log = (...values) => logWithLevel(Level.Fatal, ...values)

/** Drops the outcome of `self`, and logs a failure or defect at the `Debug` level. */
export const ignoreLogged = <A, E, R>(self: Effect<A, E, R>): Effect<void, never, R> =>
  matchCauseEffect(self, {
    onSuccess: () => unit,
    onFailure: (cause) =>
      logDebug(cause, "An error was silently ignored because it is not anticipated to be useful")
  })

const annotate = (
  current: LogEntry["annotations"],
  values: Record<string, unknown>
): HashMap.HashMap<string, unknown> => HashMap.fromIterable([...current, ...Object.entries(values)])

/** Adds annotations to everything that `self` logs. */
export const annotateLogs: Annotate = annotator((self, values) =>
  updateLocal(self, currentAnnotations, (current) => annotate(current, values))
)

/** Adds annotations to everything that the fiber logs until the scope closes. */
export const annotateLogsScoped: {
  (key: string, value: unknown): Effect<void, never, Scope>
  (values: Record<string, unknown>): Effect<void, never, Scope>
} = (first: string | Record<string, unknown>, value?: unknown) =>
  withFiber((fiber) => {
    const scope = currentScope(fiber)
    const values = recordOf(first, value)
    const isOurs = ([key]: readonly [string, unknown]): boolean => Object.hasOwn(values, key)
    const outer = fiber.getFiberRef(currentAnnotations)
    fiber.setFiberRef(currentAnnotations, annotate(outer, values))
    const undo = (closer: FiberRuntime): Effect<void> => {
      const others = [...closer.getFiberRef(currentAnnotations)].filter((each) => !isOurs(each))
      closer.setFiberRef(
        currentAnnotations,
        HashMap.fromIterable([...others, ...[...outer].filter(isOurs)])
      )
      return unit
    }
    return scope.add(() => withFiber(undo))
  })

/** Gives the annotations that an entry logged here would have. */
export const logAnnotations: Effect<HashMap.HashMap<string, unknown>> = withFiber((fiber) =>
  succeed(HashMap.fromIterable(fiber.getFiberRef(currentAnnotations)))
)

/** Adds the time since `self` started to everything that it logs. */
export const withLogSpan: {
  (label: string): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, R>
  <A, E, R>(self: Effect<A, E, R>, label: string): Effect<A, E, R>
} = dual(2, (self: AnyEffect, label: string) =>
  withFiber((fiber) =>
    updateLocal(self, currentLogSpans, (spans) => [
      { label, startTime: nowMillis(fiber) },
      ...spans
    ])
  )
)
