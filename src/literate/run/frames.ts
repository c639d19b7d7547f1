import { readFileSync } from "node:fs"
import { SourceMap } from "node:module"
import { dirname, resolve } from "node:path"
import { fileURLToPath } from "node:url"
import type { Place } from "../fault.ts"
import { toPagePlace } from "../tangle/sources.ts"
import type { Job } from "./protocol.ts"

export interface Frame extends Place {
  readonly name: string | undefined
  readonly inExample: boolean
}

const FRAME = /^\s+at (?:async )?(?:(.*?) \()?(.+?):(\d+):(\d+)\)?$/gm

const libraryMaps = new Map<string, SourceMap>()

const libraryMap = (library: string): SourceMap => {
  const map =
    libraryMaps.get(library) ?? new SourceMap(JSON.parse(readFileSync(`${library}.map`, "utf8")))
  libraryMaps.set(library, map)
  return map
}

/** The lines of the example that a stack passes through, innermost first, counted from 0. */
export const exampleLines = (stack: string, job: Job, map: SourceMap): Array<number> =>
  [...stack.matchAll(FRAME)].flatMap(([, , url, line, column]) => {
    const entry = url === job.url ? map.findEntry(Number(line) - 1, Number(column) - 1) : null
    return entry && "originalLine" in entry ? [Number(entry.originalLine)] : []
  })

/** A stack as lines of pages and snippets. Frames of Node and of the sandbox are left out. */
export const framesOf = (stack: string, job: Job, map: SourceMap, origin: Place): Array<Frame> =>
  [...stack.matchAll(FRAME)].flatMap(([frame, name, url, line, column]): Array<Frame> => {
    if (url === job.url) {
      const lines = exampleLines(frame, job, map)
      return lines.map((at) => ({ ...origin, line: origin.line + at, name, inExample: true }))
    }
    if (url === job.library) {
      const entry = libraryMap(url).findEntry(Number(line) - 1, Number(column) - 1)
      if (!("originalLine" in entry) || entry.originalSource.endsWith("<stdin>")) return []
      const path = resolve(dirname(url), entry.originalSource)
      return [{ ...toPagePlace({ path, line: entry.originalLine + 1 }), name, inExample: false }]
    }
    if (!url.startsWith("file:") || url.includes("/.cache/sandbox/")) return []
    return [{ path: fileURLToPath(url), line: Number(line), name, inExample: false }]
  })
