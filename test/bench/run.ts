// npm run bench -- [--save] [--runs N] [--only SUBJECT,…] [PART OF A NAME…]
import { globSync } from "node:fs"
import { basename, join } from "node:path"
import { pathToFileURL } from "node:url"
import { parseArgs } from "node:util"
import { race } from "./race.ts"
import { type Result, saveReport, speedUp } from "./report.ts"
import { geometricMean, median, type Workload } from "./workload.ts"

const { values, positionals } = parseArgs({
  options: {
    only: { type: "string" },
    runs: { type: "string", default: "3" },
    save: { type: "boolean" }
  },
  allowPositionals: true
})
if (values.save && (values.only || positionals.length > 0)) {
  throw new Error("--save rewrites the benchmarks page, so it needs the whole run")
}
const runs = Number(values.runs)
if (!Number.isInteger(runs) || runs < 1) throw new Error(`--runs is ${values.runs}, not 1 or more`)
const matches = (name: string, parts: Array<string> = []) =>
  parts.length === 0 || parts.some((part) => name.includes(part))

const results: Array<Result> = []
for (const path of globSync(join(import.meta.dirname, "workloads/*.ts")).sort()) {
  const file = pathToFileURL(path).href
  const group = basename(path, ".ts")
  const workloads: Record<string, Workload> = (await import(file)).default
  for (const [name, workload] of Object.entries(workloads)) {
    if (!matches(`${group}: ${name}`, positionals)) continue
    console.log(`${group}: ${name}`)
    const unit = workload.unit ?? (workload.memory ? "MB" : "ms")
    const subjects = Object.keys(workload.subjects).filter(
      (subject) => subject === "fiberbook" || matches(subject, values.only?.split(","))
    )
    const isSpeed = !workload.unit && !workload.memory
    const isTimed = unit === "ms"
    const races: Array<Array<number>> = []
    while (races.length < (workload.exact ? 1 : runs)) {
      races.push(await race(file, name, subjects, isTimed))
    }
    const average = isTimed ? geometricMean : median
    const figures: Record<string, number> = {}
    for (const [i, subject] of subjects.entries()) {
      const figure = (figures[subject] = average(races.map((each) => each[i])))
      const ratio = (figure / figures.fiberbook).toFixed(2)
      console.log(
        `  ${subject.padEnd(24)}${figure.toFixed(2).padStart(10)} ${unit}  ${ratio}× ours`
      )
    }
    results.push({ group, name, unit, isSpeed, figures })
  }
}
console.log(`geometric mean of effect 4.2.1's time over ours: ${speedUp(results).toFixed(2)}`)
if (values.save) saveReport(results)
