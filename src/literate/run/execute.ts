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

/** Threads that wait for another job. They do not keep the process alive. */
const idle: Array<Worker> = []

const startWorker = (sandbox: string): Worker =>
  new Worker(sandbox, {
    execArgv: ["--no-warnings"],
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES }
  })

const inWorker = (worker: Worker, job: Job, limitMillis: number): Promise<Run> =>
  new Promise((resolve) => {
    const reports: Array<Report> = []
    let ending: Ending | undefined
    let deadline: NodeJS.Timeout | undefined
    const giveUp = (): void => {
      ending ??= { kind: "stuck", reason: `it was still running after ${limitMillis / 1000} s` }
      void worker.terminate()
    }
    const onMessage = (report: Report): void => {
      if (report.kind === "started") deadline = setTimeout(giveUp, limitMillis)
      else if (report.kind === "finished" || report.kind === "threw" || report.kind === "stuck") {
        ending ??= report
      } else if (report.kind !== "ready") reports.push(report)
      else if (ending?.kind === "finished") {
        finish()
        worker.unref()
        idle.push(worker)
      }
    }
    const onError = (error: unknown): void => {
      ending ??= { kind: "threw", message: messageOf(error), stack: "" }
    }
    const finish = (): void => {
      clearTimeout(deadline)
      worker.off("message", onMessage).off("error", onError).off("exit", finish)
      resolve({ reports, ending: ending ?? { kind: "stuck", reason: "its thread was ended" } })
    }
    worker.on("message", onMessage).on("error", onError).on("exit", finish)
    worker.ref()
    worker.postMessage(job)
  })

/**
 * Runs a job in another thread, with untouched globals and a fresh copy of the library. Only
 * another thread can stop a synchronous loop. One job runs per core, and the rest queue.
 */
export const execute = async (sandbox: string, job: Job, limitMillis: number): Promise<Run> => {
  if (free > 0) free--
  else await new Promise<void>((turn) => waiting.push(turn))
  try {
    return await inWorker(idle.pop() ?? startWorker(sandbox), job, limitMillis)
  } finally {
    const next = waiting.shift()
    if (next) next()
    else free++
  }
}
