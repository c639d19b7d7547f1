// Runs one program, in a worker inside the sandboxed frame.
import { inspect } from "node-inspect-extracted"
import { installClock } from "./clock.ts"
import { createConsole } from "./console.ts"
import { type Job, MOST_CHARACTERS, MOST_LINES, type Report, SHOW } from "./protocol.ts"

type Library = Record<string, () => unknown>

const AsyncFunction = (async () => {}).constructor as FunctionConstructor

const run = async (library: Library, { script, skipWaits }: Job, port: MessagePort) => {
  let hasEnded = false
  const end = (report: Report): void => {
    if (!hasEnded) port.postMessage(report)
    hasEnded = true
  }
  // Counting here, and not in the page, keeps a loop that prints from flooding the page's thread.
  let [lines, characters] = [MOST_LINES, MOST_CHARACTERS]
  const print = (report: Extract<Report, { kind: "print" | "value" }>): void => {
    if (hasEnded) return
    const kept = report.text.slice(0, characters).split("\n").slice(0, lines)
    const text = kept.join("\n")
    if (kept.length > 0) port.postMessage({ ...report, text })
    lines -= kept.length
    characters -= text.length
    if (kept.length === 0 || text !== report.text) end({ kind: "overflowed" })
  }
  const threw = (error: unknown): void => {
    const text = error instanceof Error ? `${error.name}: ${error.message}` : inspect(error)
    end({ kind: "threw", text: text.slice(0, MOST_CHARACTERS) })
  }
  addEventListener("error", (event) => (event.preventDefault(), threw(event.error)))
  addEventListener("unhandledrejection", (event) => (event.preventDefault(), threw(event.reason)))
  Object.assign(
    console,
    createConsole((text) => print({ kind: "print", text }))
  )

  let reachedEnd = false
  const clock = installClock(skipWaits, () => {
    if (reachedEnd) end({ kind: "finished", skippedMillis: clock.skipped() })
  })
  const require = (specifier: string): unknown => {
    if (Object.hasOwn(library, specifier)) return library[specifier]()
    throw new Error(`the playground can import only Fiberbook's modules, not "${specifier}"`)
  }
  const show = (source: string, value: unknown): unknown => {
    print({
      kind: "value",
      source,
      text: inspect(value, { depth: 8, compact: 8, breakLength: 80 })
    })
    return value
  }
  try {
    await new AsyncFunction("require", "exports", SHOW, script)(require, {}, show)
    reachedEnd = true
    clock.wake()
  } catch (error) {
    threw(error)
  }
}

export const serve = (library: Library): void =>
  addEventListener("message", ({ data, ports }) => run(library, data, ports[0]), { once: true })
