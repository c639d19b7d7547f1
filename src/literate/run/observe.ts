import { SourceMap } from "node:module"
import { pathToFileURL } from "node:url"
import { type Fault, formatPlace, type Place } from "../fault.ts"
import { execute } from "./execute.ts"
import { exampleLines, framesOf } from "./frames.ts"
import type { Job, Report } from "./protocol.ts"

export interface Program extends Omit<Job, "url"> {
  readonly origin: Place
  readonly map: string
}

/** What a program did, in terms of its page. */
export interface Observation {
  /** Each piece of output, with the last line, counted from 0, known to have been reached. */
  readonly prints: ReadonlyArray<{ readonly text: string; readonly line: number }>
  readonly values: ReadonlyArray<Extract<Report, { kind: "value" }>>
  readonly thrown: (Fault & { readonly trace: string }) | undefined
  readonly stuck: Fault | undefined
}

let runs = 0

export const observe = async (
  sandbox: string,
  { origin, map: mapText, ...program }: Program,
  limitMillis: number
): Promise<Observation> => {
  const job = { ...program, url: `${pathToFileURL(origin.path).href}?run=${runs++}` }
  const { reports, ending } = await execute(sandbox, job, limitMillis)
  const map = new SourceMap(JSON.parse(mapText))

  let reached = 0
  const prints = reports.flatMap((report) => {
    if (report.kind === "statement") reached = report.line
    if (report.kind !== "print") return []
    return [{ text: report.text, line: Math.max(reached, ...exampleLines(report.stack, job, map)) }]
  })
  const last = { path: origin.path, line: origin.line + reached }
  const frames = ending.kind === "threw" ? framesOf(ending.stack, job, map, origin) : []
  const { path, line } = frames.find((frame) => frame.inExample) ?? last
  const trace = frames
    .map((at) => `\n  at ${at.name ? `${at.name} (${formatPlace(at)})` : formatPlace(at)}`)
    .join("")

  return {
    prints,
    values: reports.filter((report) => report.kind === "value"),
    thrown: ending.kind === "threw" ? { path, line, message: ending.message, trace } : undefined,
    stuck: ending.kind === "stuck" ? { ...last, message: ending.reason } : undefined
  }
}
