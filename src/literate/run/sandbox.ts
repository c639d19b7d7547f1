// The entry point of the worker thread that runs examples, one at a time.
import { Console } from "node:console"
import { Writable } from "node:stream"
import { pathToFileURL } from "node:url"
import { inspect } from "node:util"
import { parentPort } from "node:worker_threads"
import { createLinker } from "./link.ts"
import { type Job, PROBE, type Report } from "./protocol.ts"
import { recordGlobals } from "./traces.ts"
import { installVirtualTime } from "./virtual-time.ts"

const MOST_OUTPUT = 200_000
/** Node frees no module before its thread ends, and only then writes the thread's coverage. */
const MOST_JOBS = process.env.NODE_V8_COVERAGE ? 1 : 16

const exit = process.exit
const report = (message: Report): void => parentPort!.postMessage(message)
const end = (message: Report): never => {
  report(message)
  return exit()
}

let printed = 0
const print = (chunk: string | Uint8Array): boolean => {
  const text = typeof chunk === "string" ? chunk : Buffer.from(chunk).toString()
  printed += text.length
  if (printed > MOST_OUTPUT) end({ kind: "stuck", reason: `it printed ${MOST_OUTPUT} characters` })
  report({ kind: "print", text, stack: new Error().stack ?? "" })
  return true
}
const output = Object.assign(new Writable(), { write: print })
process.stdout.write = process.stderr.write = print

const show = (value: unknown): string =>
  inspect(value, {
    depth: Infinity,
    maxArrayLength: Infinity,
    maxStringLength: Infinity,
    breakLength: Infinity,
    compact: true
  })

const probe = {
  statement: (line: number) => report({ kind: "statement", line }),
  value<A>(claim: number, actual: A, evaluate?: () => unknown): A {
    let expected: string | undefined
    try {
      expected = evaluate && show(evaluate())
    } catch {
      // The claim is a printed form such as `[Function]`, which only looks like an expression.
    }
    report({ kind: "value", claim, actual: show(actual), expected })
    return actual
  }
}
Object.defineProperty(globalThis, PROBE, { value: probe })

const threw = (error: unknown): never =>
  error instanceof Error
    ? end({ kind: "threw", message: `${error.name}: ${error.message}`, stack: error.stack ?? "" })
    : end({ kind: "threw", message: typeof error === "string" ? error : show(error), stack: "" })

process.on("uncaughtException", threw)
process.on("unhandledRejection", threw)
process.exit = (code) => threw(new Error(`the example called process.exit(${code ?? ""})`))
Error.stackTraceLimit = 30

const link = createLinker(pathToFileURL(`${process.cwd()}/`).href)
const startTime = installVirtualTime((stuck) => {
  const reason = stuck ?? (reachedEnd ? undefined : "it awaits something that never happens")
  if (reason) return end({ kind: "stuck", reason })
  report({ kind: "finished" })
  if (!canGoOn()) return exit()
  report({ kind: "ready" })
  parentPort!.once("message", run)
})
const restoreGlobals = recordGlobals()

let jobs = 0
let reachedEnd = false
let canGoOn: () => boolean

const run = (job: Job): void => {
  printed = 0
  reachedEnd = false
  globalThis.console = new Console({ stdout: output, colorMode: false, ignoreErrors: false })
  const importedOthers = link(job)
  canGoOn = () => ++jobs < MOST_JOBS && !importedOthers() && restoreGlobals(job.code)
  startTime()
  report({ kind: "started" })
  import(job.url).then(() => (reachedEnd = true), threw)
}

parentPort!.once("message", run)
