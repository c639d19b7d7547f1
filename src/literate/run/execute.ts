import { availableParallelism } from "node:os"
import { Worker } from "node:worker_threads"
import { messageOf } from "../fault.ts"
import type { Job, Report } from "./protocol.ts"

export type Ending = Extract<Report, { kind: "finished" | "threw" | "stuck" }>

export interface Run {
  readonly reports: ReadonlyArray<Report>
  readonly ending: Ending
}

const HEAP_MEGABYTES = 1024

let free = availableParallelism()
const waiting: Array<() => void> = []

const inWorker = (sandbox: string, job: Job, limitMillis: number): Promise<Run> =>
  new Promise((resolve) => {
    const worker = new Worker(sandbox, {
      workerData: job,
      execArgv: ["--no-warnings"],
      resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES }
    })
    const reports: Array<Report> = []
    let ending: Ending | undefined
    let deadline: NodeJS.Timeout | undefined
    const giveUp = (): void => {
      ending ??= { kind: "stuck", reason: `it was still running after ${limitMillis / 1000} s` }
      void worker.terminate()
    }
    worker.on("message", (report: Report) => {
      if (report.kind === "started") deadline = setTimeout(giveUp, limitMillis)
      else if (report.kind === "finished" || report.kind === "threw" || report.kind === "stuck") {
        ending ??= report
      } else reports.push(report)
    })
    worker.on("error", (error) => {
      ending ??= { kind: "threw", message: messageOf(error), stack: "" }
    })
    worker.on("exit", () => {
      clearTimeout(deadline)
      resolve({ reports, ending: ending ?? { kind: "stuck", reason: "its thread was ended" } })
    })
  })

/**
 * Runs a job in a thread of its own, with fresh globals and a fresh copy of the library. Only
 * another thread can stop a synchronous loop. One job runs per core, and the rest queue.
 */
export const execute = async (sandbox: string, job: Job, limitMillis: number): Promise<Run> => {
  if (free > 0) free--
  else await new Promise<void>((turn) => waiting.push(turn))
  try {
    return await inWorker(sandbox, job, limitMillis)
  } finally {
    const next = waiting.shift()
    if (next) next()
    else free++
  }
}
