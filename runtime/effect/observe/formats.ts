// Tangled from content/book/effect/observability/log-formats.mdx (95538a28)
import { stringifySafely, toJSON } from "../../core/inspect.ts"
import { threadName } from "../../fiber/fiber-id.ts"
import type { Layer } from "../layer/memo.ts"
import { readableLine } from "./default-loggers.ts"
import { causeOf, type LogEntry, messagesOf, pairsOf, Writer } from "./entry.ts"
import { defaultLogger, type Logger, replace, withConsoleLog } from "./logger.ts"

const plain = (value: unknown): unknown =>
  typeof value === "bigint" || typeof value === "function" || typeof value === "symbol"
    ? String(value)
    : toJSON(value)

interface Structured {
  readonly logLevel: string
  readonly fiberId: string
  readonly timestamp: string
  readonly message: unknown
  readonly cause: string | undefined
  readonly annotations: Record<string, unknown>
  readonly spans: Record<string, number>
}

const structure = (entry: LogEntry): Structured => {
  const messages = messagesOf(entry).map(plain)
  return {
    message: messages.length === 1 ? messages[0] : messages,
    logLevel: entry.logLevel.label,
    timestamp: entry.date.toISOString(),
    cause: causeOf(entry),
    annotations: Object.fromEntries(
      Array.from(entry.annotations, ([key, value]) => [key, plain(value)])
    ),
    spans: Object.fromEntries(
      Array.from(entry.spans, ({ label, startTime }) => [label, entry.date.getTime() - startTime])
    ),
    fiberId: threadName(entry.fiberId)
  }
}

// The name and message of an Error are not enumerable, so JSON would leave them out.
const legible = (value: unknown): unknown =>
  value instanceof Error ? { ...value, name: value.name, message: value.message } : value

const jsonLine = (entry: LogEntry): string => {
  const fields = structure(entry)
  const { message } = fields
  return stringifySafely({
    ...fields,
    message:
      messagesOf(entry).length === 1 ? legible(message) : (message as Array<unknown>).map(legible)
  })
}

/** Formats an entry as `key=value` pairs for people, which may take several lines. */
export const stringLogger: Logger<unknown, string> = new Writer(readableLine)

/** Formats an entry as one line of logfmt. */
export const logfmtLogger: Logger<unknown, string> = new Writer((entry) =>
  pairsOf(entry, JSON.stringify)
)

/** Turns an entry into a plain object. */
export const structuredLogger: Logger<unknown, Structured> = new Writer(structure)

/** Formats an entry as one line of JSON. */
export const jsonLogger: Logger<unknown, string> = new Writer(jsonLine)

/** A layer that prints entries as logfmt. */
export const logFmt: Layer<never> = replace(defaultLogger, withConsoleLog(logfmtLogger))

/** A layer that prints entries as objects. */
export const structured: Layer<never> = replace(defaultLogger, withConsoleLog(structuredLogger))

/** A layer that prints entries as JSON. */
export const json: Layer<never> = replace(defaultLogger, withConsoleLog(jsonLogger))
