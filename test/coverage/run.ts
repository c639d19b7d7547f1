// npm run coverage: the share of runtime/'s lines that the examples, and then the tests, execute.
import { spawnSync } from "node:child_process"
import { globSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join, resolve } from "node:path"
import { pathToFileURL } from "node:url"
import { eachMapping, TraceMap } from "@jridgewell/trace-mapping"
import { displayPath, inProject } from "../../src/literate/project.ts"
import { bundleLibrary } from "../../src/literate/run/bundle.ts"

const FLOORS = { examples: 85, "examples and tests": 95 }
const RECORDS = inProject(".cache/coverage")

/** Runs some of the tests, and returns for each script which of its characters V8 saw execute. */
const record = (scripts: Map<string, string>, ...filter: Array<string>) => {
  rmSync(RECORDS, { recursive: true, force: true })
  const { status } = spawnSync(
    process.execPath,
    ["node_modules/vitest/vitest.mjs", "run", "--project", "main", "--reporter", "dot", ...filter],
    { stdio: "inherit", env: { ...process.env, NODE_V8_COVERAGE: RECORDS } }
  )
  if (status !== 0) process.exitCode = 1

  const executed = new Map([...scripts].map(([url, text]) => [url, new Uint8Array(text.length)]))
  for (const name of readdirSync(RECORDS)) {
    for (const { url, functions } of JSON.parse(readFileSync(join(RECORDS, name), "utf8")).result) {
      const ever = executed.get(url)
      if (!ever) continue
      // Ranges come outermost first, so an inner one overrides what holds it.
      const here = new Uint8Array(ever.length)
      for (const { startOffset, endOffset, count } of functions.flatMap(({ ranges }) => ranges)) {
        here.fill(Math.sign(count), startOffset, endOffset)
      }
      for (let i = 0; i < here.length; i++) ever[i] |= here[i]
    }
  }
  rmSync(RECORDS, { recursive: true })
  return executed
}

const lineStarts = (text: string) => [0, ...[...text.matchAll(/\n/g)].map(({ index }) => index + 1)]

// Examples run a bundle, and tests run the files. A line counts if it compiles to some code that
// is not an import or a bracket, and it is executed when its first token is.
const bundle = await bundleLibrary("fiberbook")
const bundleUrl = pathToFileURL(bundle).href
const scripts = new Map([[bundleUrl, readFileSync(bundle, "utf8")]])
const starts = new Map([[bundleUrl, lineStarts(scripts.get(bundleUrl))]])
const lines = new Map()
eachMapping(new TraceMap(readFileSync(`${bundle}.map`, "utf8")), (mapping) => {
  const path = resolve(dirname(bundle), mapping.source ?? "")
  if (!displayPath(path).startsWith("runtime/")) return
  const url = pathToFileURL(path).href
  if (!scripts.has(url)) {
    scripts.set(url, readFileSync(path, "utf8"))
    starts.set(url, lineStarts(scripts.get(url)))
  }
  const [start, end] = starts.get(url).slice(mapping.originalLine - 1, mapping.originalLine + 1)
  const text = scripts.get(url).slice(start, end)
  if (!/\w/.test(text) || /^import |from "[^"]+"\s*$|^\s*(\/\/|\/?\*)/.test(text)) return
  const name = `${displayPath(path)}:${mapping.originalLine}`
  const inFile = start + mapping.originalColumn
  if (lines.get(name)?.inFile < inFile) return
  const inBundle = starts.get(bundleUrl)[mapping.generatedLine - 1] + mapping.generatedColumn
  lines.set(name, { name, text: text.trim(), url, inFile, inBundle })
})

const byExamples = record(scripts, "test/book.test.ts").get(bundleUrl)
const byTests = record(scripts, ...globSync("test/*/*.test.ts", { exclude: ["test/toolchain/**"] }))
const missedByExamples = [...lines.values()].filter((line) => !byExamples[line.inBundle])
const missedByAll = missedByExamples.filter((line) => !byTests.get(line.url)[line.inFile])

mkdirSync("coverage", { recursive: true })
Object.entries(FLOORS).forEach(([name, floor], index) => {
  const missed = [missedByExamples, missedByAll][index]
  const list = `coverage/missed-by-${name.replaceAll(" ", "-")}.txt`
  const percent = 100 * (1 - missed.length / lines.size)
  writeFileSync(list, missed.map((line) => `${line.name}: ${line.text}\n`).join(""))
  console.log(
    `${name}: ${percent.toFixed(1)}% of ${lines.size} lines, floor ${floor}%; see ${list}`
  )
  if (percent < floor) process.exitCode = 1
})
