// Tangled from content/book/effect/observability/log-formats.mdx (6d999f18)
import { threadName } from "../../fiber/fiber-id.ts"
import type { Layer } from "../layer/memo.ts"
import { causeOf, consoleOf, messagesOf, timingsOf, Writer } from "./entry.ts"
import type { LogLevel } from "./log-level.ts"
import { defaultLogger, type Logger, replace } from "./logger.ts"

const COLOURS: Partial<Record<LogLevel["_tag"], Array<number>>> = {
  Trace: [90],
  Debug: [34],
  Info: [32],
  Warning: [33],
  Error: [31],
  Fatal: [101, 30]
}

const timeOfDay = (date: Date): string =>
  `${date.toTimeString().slice(0, 8)}.${String(date.getMilliseconds()).padStart(3, "0")}`

/** A logger that prints a heading for each entry, with its details grouped beneath. */
export const prettyLogger = (options?: {
  readonly colors?: "auto" | boolean | undefined
  readonly stderr?: boolean | undefined
  readonly formatDate?: ((date: Date) => string) | undefined
  readonly mode?: "browser" | "tty" | "auto" | undefined
}): Logger<unknown, void> => {
  const { colors = "auto", mode = "auto", formatDate = timeOfDay, stderr } = options ?? {}
  return new Writer((entry) => {
    // Node opens `stdout` when it is first read, which importing this module must not cause.
    const stdout = (globalThis as { process?: { stdout?: { isTTY?: boolean } } }).process?.stdout
    const inBrowser = mode === "auto" ? stdout === undefined : mode === "browser"
    const coloured = !inBrowser && (colors === "auto" ? stdout?.isTTY : colors)
    const paint = (text: string, codes: Array<number> = []): string =>
      coloured ? `${codes.map((code) => `\x1b[${code}m`).join("")}${text}\x1b[0m` : text

    const out = consoleOf(entry)
    const print = (...parts: Array<unknown>): void => out[stderr ? "error" : "log"](...parts)
    const { logLevel, date, fiberId } = entry
    const details = [...messagesOf(entry)]
    const title =
      typeof details[0] === "string" ? ` ${paint(details.shift() as string, [1, 36])}` : ""
    const level = paint(logLevel.label, COLOURS[logLevel._tag])
    const heading = `${paint(`[${formatDate(date)}]`, [37])} ${level} (${threadName(fiberId)})${timingsOf(entry)}:${title}`
    const cause = causeOf(entry)
    if (inBrowser) out.groupCollapsed(heading)
    else {
      print(heading)
      out.group()
    }
    if (cause !== undefined) print(cause)
    for (const detail of details) print(detail)
    // The console reads its first argument as a format, in which a key must stay text.
    for (const [key, value] of entry.annotations)
      print(paint(`${key.replaceAll("%", "%%")}:`, [1, 37]), value)
    out.groupEnd()
  })
}

/** A layer that prints entries for reading in a terminal or a browser's console. */
export const pretty: Layer<never> = replace(defaultLogger, prettyLogger())
