// Tangled from content/book/v4/logging.mdx (1301494e)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { type Annotate, annotator } from "../../effect/observe/annotate.ts"
import {
  currentAnnotations,
  currentLoggers,
  printer
} from "../../effect/observe/default-loggers.ts"
import { consoleOf, messagesOf, timingsOf, Writer } from "../../effect/observe/entry.ts"
import * as Level from "../../effect/observe/log-level.ts"
import { logWithLevel } from "../../effect/observe/log.ts"
import type { Cause } from "../../fiber/cause.ts"
import { unit } from "../../fiber/exit.ts"
import type { FiberRuntime } from "../../fiber/fiber.ts"
import { handle } from "../../fiber/handle.ts"
import { matchCauseEffect } from "../../fiber/instruction.ts"
import { updateLocal } from "../../fiber/provide.ts"
import { running } from "../../fiber/running.ts"
import { pretty } from "../effect/cause.ts"
import { withOptions } from "../effect/with-options.ts"
import { providedConsole } from "./console.ts"

const linePrinter = new Writer((entry) => {
  const { date, logLevel, fiberId, cause } = entry
  const time = `${date.toTimeString().slice(0, 8)}.${String(date.getMilliseconds()).padStart(3, "0")}`
  const parts = [
    `[${time}] ${logLevel.label} (#${fiberId.id})${timingsOf(entry)}:`,
    ...messagesOf(entry)
  ]
  const annotations = [...entry.annotations]
  if (cause._tag !== "Empty") parts.push(pretty(cause))
  if (annotations.length > 0) parts.push(Object.fromEntries(annotations))
  const target = providedConsole(running.fiber as FiberRuntime) ?? consoleOf(entry)
  target.log(...parts)
})

const write = (level: Level.LogLevel, values: ReadonlyArray<unknown>): Effect<void> =>
  updateLocal(logWithLevel(level, ...values), currentLoggers, (loggers) =>
    loggers.map((each) => (each === printer ? linePrinter : each))
  )

type Log = (...values: ReadonlyArray<any>) => Effect<void>

/** Logs the values at the default level, which is `Info`. */
export const log: Log = (...values) => write(Level.Info, values)
/** Logs the values at the `Debug` level, which is hidden by default. */
export const logDebug: Log = (...values) => write(Level.Debug, values)
/** Logs the values at the `Info` level. */
export const logInfo: Log = (...values) => write(Level.Info, values)
/** Logs the values at the `Warn` level. */
export const logWarning: Log = (...values) => write(Level.Warning, values)
/** Logs the values at the `Error` level. */
export const logError: Log = (...values) => write(Level.Error, values)

/** Adds annotations to everything that `self` logs. They print in the order in which they were added. */
export const annotateLogs: Annotate = annotator((self, values) =>
  updateLocal(self, currentAnnotations, (outer) => [
    ...new Map([...outer, ...Object.entries(values)])
  ])
)

interface IgnoreOptions {
  readonly log?: boolean | "Fatal" | "Error" | "Warn" | "Info" | "Debug" | "Trace" | undefined
  readonly message?: string | undefined
}

type Ignore = <Arg extends AnyEffect | IgnoreOptions | undefined = IgnoreOptions>(
  effectOrOptions?: Arg,
  options?: IgnoreOptions
) => [Arg] extends [Effect<infer _A, infer _E, infer R>]
  ? Effect<void, never, R>
  : <A, E, R>(self: Effect<A, E, R>) => Effect<void, never, R>

const drop = (cause: Cause<unknown>, { log, message }: IgnoreOptions = {}): Effect<void> => {
  if (!log) return unit
  const level = Level.fromLiteral(log === true ? "Info" : log === "Warn" ? "Warning" : log)
  return write(level, message === undefined ? [cause] : [message, cause])
}

/** Drops the value and any expected error. Defects and interruption pass through. */
export const ignore: Ignore = withOptions<IgnoreOptions>((self, options) =>
  matchCauseEffect(self, {
    onSuccess: () => unit,
    onFailure: (cause) => handle(cause, () => drop(cause, options))
  })
)

/** Drops the value and any failure, even a defect. */
export const ignoreCause: Ignore = withOptions<IgnoreOptions>((self, options) =>
  matchCauseEffect(self, { onSuccess: () => unit, onFailure: (cause) => drop(cause, options) })
)
