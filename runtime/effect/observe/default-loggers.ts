// Tangled from content/book/effect/observability/logging.mdx (9dc672d2)
import { threadName } from "../../fiber/fiber-id.ts"
import type { FiberRuntime } from "../../fiber/fiber.ts"
import type { Local } from "../../fiber/locals.ts"
import { running } from "../../fiber/running.ts"
import { nowNanos } from "../clock.ts"
import {
  causeOf,
  consoleOf,
  type LogEntry,
  type LogSpan,
  messagesOf,
  pairsOf,
  textOf,
  Writer
} from "./entry.ts"
import { Info, type LogLevel } from "./log-level.ts"
import { enclosingSpan } from "./span.ts"

export const readableLine = (entry: LogEntry): string =>
  pairsOf(
    entry,
    (text) => `"${text.replace(/\\[^]|"/g, (found) => (found === '"' ? '\\"' : found))}"`,
    2
  )

export const printer: Writer<void> = new Writer((entry) =>
  consoleOf(entry).log(readableLine(entry))
)

export const spanRecorder: Writer<void> = new Writer((entry) => {
  const fiber = running.fiber as FiberRuntime | undefined
  const span = fiber && enclosingSpan(fiber)
  if (span?._tag !== "Span") return
  const messages = messagesOf(entry)
  const cause = causeOf(entry)
  span.event(textOf(messages.length === 1 ? messages[0] : messages, 2), nowNanos(fiber!), {
    ...Object.fromEntries(entry.annotations),
    "effect.fiberId": threadName(entry.fiberId),
    "effect.logLevel": entry.logLevel.label,
    ...(cause !== undefined && { "effect.cause": cause })
  })
})

export const currentLoggers: Local<ReadonlyArray<Writer>> = {
  initial: [printer, spanRecorder],
  join: (parent, child, base) => [
    ...parent.filter((logger) => child.includes(logger) || !base.includes(logger)),
    ...child.filter((logger) => !base.includes(logger) && !parent.includes(logger))
  ]
}

export const minimumLevel: Local<LogLevel> = { initial: Info }

export const currentAnnotations: Local<LogEntry["annotations"]> = { initial: [] }

export const currentLogSpans: Local<ReadonlyArray<LogSpan>> = { initial: [] }
