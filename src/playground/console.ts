import { format, inspect } from "node-inspect-extracted"

/** A console that formats as Node's does, so that a run matches the output in the book. */
export const createConsole = (print: (text: string) => void): Partial<Console> => {
  let indent = ""
  const counts = new Map<string, number>()
  const starts = new Map<string, number>()
  const log = (...args: Array<unknown>): void => print(format(...args).replace(/^/gm, indent))
  const group = (...label: Array<unknown>): void => {
    if (label.length > 0) log(...label)
    indent += "  "
  }
  const timeLog = (label = "default", ...rest: Array<unknown>): void =>
    log("%s: %sms", label, performance.now() - (starts.get(label) ?? NaN), ...rest)
  return {
    log,
    info: log,
    debug: log,
    warn: log,
    error: log,
    trace: log,
    table: (rows: unknown) => log(rows),
    dir: (value, options) => log("%s", inspect(value, options)),
    assert: (holds?: unknown, ...why: Array<unknown>) => {
      if (!holds)
        log("%s", why.length > 0 ? `Assertion failed: ${format(...why)}` : "Assertion failed")
    },
    group,
    groupCollapsed: group,
    groupEnd: () => void (indent = indent.slice(2)),
    count: (label = "default") =>
      log("%s: %d", label, counts.set(label, (counts.get(label) ?? 0) + 1).get(label)),
    countReset: (label = "default") => void counts.delete(label),
    time: (label = "default") => void starts.set(label, performance.now()),
    timeLog,
    timeEnd: timeLog
  }
}
