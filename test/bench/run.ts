// npm run bench -- [--only SUBJECT,…] [PART OF A NAME…]
import { execFileSync } from "node:child_process"
import { globSync } from "node:fs"
import { basename, join } from "node:path"
import { pathToFileURL } from "node:url"
import { parseArgs } from "node:util"
import type { Workload } from "./workload.ts"

const { values, positionals } = parseArgs({
  options: { only: { type: "string" } },
  allowPositionals: true
})
const matches = (name: string, parts: Array<string> = []) =>
  parts.length === 0 || parts.some((part) => name.includes(part))

const measure = (...args: Array<string>): number =>
  Number(
    execFileSync(process.execPath, [
      "--expose-gc",
      join(import.meta.dirname, "measure.ts"),
      ...args
    ])
  )

for (const path of globSync(join(import.meta.dirname, "workloads/*.ts")).sort()) {
  const file = pathToFileURL(path).href
  const workloads: Record<string, Workload> = (await import(file)).default
  for (const [name, { subjects, memory }] of Object.entries(workloads)) {
    const title = `${basename(path, ".ts")}: ${name}`
    if (!matches(title, positionals)) continue
    console.log(title)
    let ours = NaN
    for (const subject of Object.keys(subjects)) {
      if (subject !== "fiberbook" && !matches(subject, values.only?.split(","))) continue
      const figure = measure(file, name, subject)
      if (subject === "fiberbook") ours = figure
      const amount = `${figure.toFixed(2).padStart(10)} ${memory ? "MB" : "ms"}`
      console.log(`  ${subject.padEnd(24)}${amount}  ${(figure / ours).toFixed(2)}× ours`)
    }
  }
}
