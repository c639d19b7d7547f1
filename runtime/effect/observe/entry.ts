// Tangled from content/book/effect/observability/logging.mdx (f8205961)
import { stringifySafely } from "../../core/inspect.ts"
import { PipeableBase } from "../../core/pipe.ts"
import type * as Cause from "../../fiber/cause.ts"
import { type FiberId, threadName } from "../../fiber/fiber-id.ts"
import { type Locals, readLocal } from "../../fiber/locals.ts"
import { pretty } from "../../fiber/pretty.ts"
import { replacedConsole, type UnsafeConsole } from "./console.ts"
import type { LogLevel } from "./log-level.ts"

/** A step that log entries are timed from. */
export interface LogSpan {
  readonly label: string
  readonly startTime: number
}

export interface LogEntry<out Message = unknown> {
  readonly fiberId: FiberId
  readonly logLevel: LogLevel
  readonly message: Message
  readonly cause: Cause.Cause<unknown>
  /** The fiber-local values of the fiber that logged. */
  readonly context: Locals
  /** Innermost first. */
  readonly spans: Iterable<LogSpan>
  readonly annotations: Iterable<readonly [string, unknown]>
  readonly date: Date
}

export class Writer<Output = unknown> extends PipeableBase {
  declare readonly "~logger": true
  readonly log: (entry: LogEntry<any>) => Output

  constructor(log: (entry: LogEntry<any>) => Output) {
    super()
    this.log = log
  }
}

export const consoleOf = (entry: LogEntry): UnsafeConsole =>
  readLocal(entry.context, replacedConsole)?.unsafe ?? console

export const textOf = (value: unknown, indent?: number): string => {
  if (typeof value !== "object") return String(value)
  try {
    return String(stringifySafely(value, indent))
  } catch {
    // A getter or a `toJSON` threw, which must not fail the program that is logging.
    return Object.prototype.toString.call(value)
  }
}

export const messagesOf = ({ message }: LogEntry): ReadonlyArray<unknown> =>
  Array.isArray(message) ? message : [message]

export const causeOf = ({ cause }: LogEntry): string | undefined =>
  cause._tag === "Empty" ? undefined : pretty(cause, { renderErrorCause: true })

const labelOf = (text: string): string => text.replace(/[\s="]/g, "_")

export const timingsOf = ({ spans, date }: LogEntry): string =>
  Array.from(
    spans,
    ({ label, startTime }) => ` ${labelOf(label)}=${date.getTime() - startTime}ms`
  ).join("")

/** The entry as `key=value` pairs. A value that would be ambiguous goes through `quote`. */
export const pairsOf = (
  entry: LogEntry,
  quote: (text: string) => string,
  indent?: number
): string => {
  const pair = (key: string, value: unknown): string => {
    const text = textOf(value, indent)
    return ` ${key}=${/[\s"=]/.test(text) ? quote(text) : text}`
  }
  const cause = causeOf(entry)
  let line = `timestamp=${entry.date.toISOString()} level=${entry.logLevel.label} fiber=${threadName(entry.fiberId)}`
  for (const message of messagesOf(entry)) line += pair("message", message)
  if (cause !== undefined) line += pair("cause", cause)
  line += timingsOf(entry)
  for (const [key, value] of entry.annotations) line += pair(labelOf(key), value)
  return line
}
