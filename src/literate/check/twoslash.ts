import { existsSync, readFileSync } from "node:fs"
import { slot } from "../cache.ts"
import { inProject, relativePosix } from "../project.ts"
import { type Checker, createChecker, DRIVE } from "./checker.ts"
import type { Graph } from "./dependencies.ts"
import type { Target } from "./target.ts"

/** One module to check: an example, or all the blocks of a source file. */
export interface Unit {
  readonly path: string
  readonly code: string
}

/** A stretch of one line. Both numbers count from 0. */
export interface Span {
  readonly line: number
  readonly character: number
  readonly length: number
}

export interface TypeError extends Span {
  readonly code: number
  readonly text: string
}

export interface Hover extends Span {
  readonly text: string
  readonly docs: string | undefined
}

export interface Analysis {
  readonly errors: Array<TypeError>
  /** Unless hovers were asked for, only those at the unit's `^?` markers are sure to be here. */
  readonly hovers: Array<Hover>
}

export interface AnalysisOptions {
  readonly target: Target
  readonly graph: Graph
  readonly hovers: boolean
}

const checkers = new Map<string, Checker>()

/** Blanks the comments that twoslash would obey: they would apply to a whole batch. */
const withoutNotations = (code: string): string =>
  code.replace(/^([^\S\n]*\/\/\s*)(@(?!ts-)|\^|---cut)/gm, (_, lead: string, mark: string) =>
    lead.concat(" ".repeat(mark.length))
  )

/** Where the `^?` markers point, as offsets. */
const queriedOffsets = (code: string): Array<number> =>
  [...code.matchAll(/^([^\S\n]*\/\/\s*)\^\?/gm)].map(
    (marker) => code.lastIndexOf("\n", marker.index - 2) + 1 + marker[1].length
  )

const analyseTogether = (units: ReadonlyArray<Unit>, options: AnalysisOptions): Array<Analysis> => {
  const kind = `${options.target} ${options.hovers}`
  const checker = checkers.get(kind) ?? createChecker(options.target, options.hovers)
  checkers.set(kind, checker)

  let batch = ""
  const queried: Array<number> = []
  const placed = units.map((unit) => {
    const name = relativePosix(`${DRIVE}/`, unit.path)
    const marker = `// @filename: ${name}\n`
    const content = `${marker}${withoutNotations(unit.code)}\n`
    const start = batch.length + marker.length
    const firstLine = batch.split("\n").length
    checker.write(`${DRIVE}/${name}`, content)
    queried.push(...queriedOffsets(unit.code).map((offset) => start + offset))
    batch += content
    return { name, start, end: batch.length, firstLine }
  })

  const result = checker.twoslash(batch, "ts", {
    shouldGetHoverInfo: (word, start) =>
      options.hovers || queried.some((offset) => offset >= start && offset < start + word.length)
  })
  // Later batches must see the disk again, not this batch's version of a file.
  units.forEach((unit, index) => {
    const onDisk = existsSync(unit.path) ? readFileSync(unit.path, "utf8") : ""
    checker.write(`${DRIVE}/${placed[index].name}`, onDisk || "export {}")
  })

  return placed.map(({ start, end, firstLine }) => {
    const inside = (node: { start: number }) => node.start >= start && node.start <= end
    const span = ({ line, character, length }: Span) => ({
      line: line - firstLine,
      character,
      length
    })
    return {
      errors: result.errors
        .filter(inside)
        .map((error) => ({ ...span(error), code: Number(error.code), text: error.text })),
      hovers: result.hovers
        .filter(inside)
        .map((hover) => ({ ...span(hover), text: hover.text, docs: hover.docs }))
    }
  })
}

/** A path for the page's nth inline example, from which the project's packages resolve. */
export const scratchPath = (index: number, extension: string): string =>
  inProject(".cache", "examples", `example-${index}.${extension}`)

/** Type-checks units with twoslash, reusing results whose code and dependencies are unchanged. */
export const analyse = (units: ReadonlyArray<Unit>, options: AnalysisOptions): Array<Analysis> => {
  const entries = units.map((unit) => {
    const dependencies = options.graph(unit.path, unit.code).hash
    const inputs = [options.target, unit.path.split(".").at(-1)!, dependencies]
    const withHovers = slot<Analysis>("types", [...inputs, "hovers"])
    const cached = options.hovers ? withHovers : slot<Analysis>("types", inputs)
    // An analysis with hovers also answers a request without them.
    return { unit, cached, analysis: cached.read() ?? withHovers.read() }
  })
  // An ambient declaration would change the types that its neighbours see.
  const batches = Map.groupBy(
    entries.filter((entry) => entry.analysis === undefined),
    (entry) => (/\bdeclare\s+(global|module)\b|<reference\b/.test(entry.unit.code) ? entry : "rest")
  )
  for (const batch of batches.values()) {
    const results = analyseTogether(
      batch.map((entry) => entry.unit),
      options
    )
    batch.forEach((entry, index) => (entry.analysis = entry.cached.write(results[index])))
  }
  return entries.map((entry) => entry.analysis!)
}
