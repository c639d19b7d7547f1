import { existsSync, globSync, lstatSync, readdirSync, rmdirSync, rmSync } from "node:fs"
import { dirname, join, posix } from "node:path"
import { writeAtomically } from "../cache.ts"
import { type Fault, FaultError, formatPlace } from "../fault.ts"
import { relativePosix } from "../project.ts"
import { findPages, readPages } from "../read/page.ts"
import { readText, withLf } from "../read/text.ts"
import {
  fencePlace,
  pathFault,
  readTangled,
  type Source,
  sourcesOf,
  stampOf,
  wasEdited,
  withHeader
} from "./sources.ts"

export interface Plan {
  /** New contents, by path from the root. */
  readonly writes: ReadonlyMap<string, string>
  readonly removals: ReadonlyArray<string>
}

const ancestry = (file: string): Array<string> =>
  file === "." ? [] : [file, ...ancestry(posix.dirname(file))]

/** Why `file` cannot be written: a link may lead out of `runtime/`, and a file is no folder. */
const obstacle = (root: string, file: string): string | undefined => {
  for (const step of ancestry(file).reverse()) {
    const stats = lstatSync(join(root, step), { throwIfNoEntry: false })
    if (stats?.isSymbolicLink()) return `${step} is a symbolic link, which may lead out of runtime/`
    if (stats && stats.isDirectory() === (step === file)) return `${step} is in the way of ${file}`
  }
  return undefined
}

/** Every file that the book describes. Throws unless each has a safe path and one page. */
export const readSources = (root: string): Array<Source> => {
  const { pages, faults } = readPages(findPages(join(root, "content")))
  // Names that differ only in case are one file on macOS and Windows.
  const owners = new Map<string, Source>()
  for (const source of pages.flatMap(sourcesOf)) {
    const owner = owners.get(source.file.toLowerCase())
    const badPath = pathFault(source)
    const message = owner
      ? `${source.file} already belongs to ${formatPlace(fencePlace(owner))}; a file has one page`
      : (badPath?.message ?? obstacle(root, source.file))
    if (message) faults.push({ ...fencePlace(source), message })
    else owners.set(source.file.toLowerCase(), source)
  }
  if (faults.length > 0) throw new FaultError(faults)
  return [...owners.values()]
}

export const bothChanged = (source: Source): Fault => ({
  ...fencePlace(source),
  message:
    `both this page and ${source.file} changed since the last tangle; ` +
    "copy the edits you want into the page, delete the file, and run `npm run tangle`"
})

const NOT_OURS = "tangle did not write this file; move its code into a page, then delete it"

/** What tangling would do. Throws if any of it would lose an edit. */
export const planTangle = (root: string): Plan => {
  const sources = readSources(root)
  const faults: Array<Fault> = []
  const writes = new Map<string, string>()
  for (const source of sources) {
    const path = join(root, source.file)
    const tangled = readTangled(path)
    const text = withHeader(root, source.page, source.body)
    if (!tangled || tangled.body === source.body || !wasEdited(tangled)) {
      if (!tangled || withLf(readText(path).content) !== text) writes.set(source.file, text)
    } else if (!tangled.header) {
      faults.push({ path, line: 1, message: NOT_OURS })
    } else if (tangled.header.stamp !== stampOf(source.body)) {
      faults.push(bothChanged(source))
    } else {
      const message = "edited by hand; `npm run stitch` keeps the edit, deleting the file drops it"
      faults.push({ path, line: 1, message })
    }
  }

  const claimed = new Set(sources.map((source) => source.file))
  const removals = globSync("runtime/**/*.ts", { cwd: root })
    .map((file) => relativePosix(root, join(root, file)))
    .filter((file) => !claimed.has(file))
    .sort()
  for (const file of removals) {
    const path = join(root, file)
    const tangled = readTangled(path)!
    if (!wasEdited(tangled)) continue
    const orphaned =
      "edited by hand, and no page claims it; move the edit to a page, then delete it"
    faults.push({ path, line: 1, message: tangled.header ? orphaned : NOT_OURS })
  }
  if (faults.length > 0) throw new FaultError(faults)
  return { writes, removals }
}

const removeEmptyFolders = (folder: string, stop: string): void => {
  if (folder === stop || !existsSync(folder) || readdirSync(folder).length > 0) return
  rmdirSync(folder)
  removeEmptyFolders(dirname(folder), stop)
}

/** Brings `runtime/` in step with the pages: all of it, or on any fault none of it. */
export const tangle = (root: string): Plan => {
  const plan = planTangle(root)
  for (const file of plan.removals) {
    rmSync(join(root, file))
    removeEmptyFolders(dirname(join(root, file)), join(root, "runtime"))
  }
  for (const [file, text] of plan.writes) writeAtomically(join(root, file), text)
  return plan
}
