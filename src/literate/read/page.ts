import { existsSync, readdirSync, realpathSync, statSync } from "node:fs"
import { dirname, extname, join, resolve } from "node:path"
import { slot } from "../cache.ts"
import { type Fault, FaultError, type Place } from "../fault.ts"
import { inProject } from "../project.ts"
import { type Extension, parseFenceInfo } from "./fence.ts"
import { type Fence, findFences } from "./markdown.ts"
import { readText, type Text, withLf } from "./text.ts"

interface BlockBase {
  readonly fence: Fence
  readonly extension: Extension
  /** With LF line ends and no final one. */
  readonly code: string
  /** Where the first line of `code` is written: in the page, or in the file that it includes. */
  readonly origin: Place
}

export interface SourceBlock extends BlockBase {
  readonly kind: "source"
  readonly file: string
}

export interface Example extends BlockBase {
  readonly kind: "example"
  readonly included: boolean
  readonly throws: string | undefined
  readonly differs: string | undefined
}

export type Block = SourceBlock | Example

export interface Page {
  readonly path: string
  readonly text: Text
  readonly blocks: ReadonlyArray<Block>
}

const ATTRIBUTES = ["file", "include", "throws", "differs"]

/** `./x.ts` starts at the page's folder, and any other path at the project's. */
const includedPath = (page: string, written: string): string =>
  written.startsWith(".") ? resolve(dirname(page), written) : inProject(written)

/** The block that a fence holds, nothing if it holds no code of ours, or what is wrong with it. */
const toBlock = (path: string, fence: Fence): Block | string | undefined => {
  const { extension, attributes } = parseFenceInfo(fence.info)
  const { file, include, throws, differs } = attributes
  if (!fence.closed) return "this fence is never closed"
  if (extension === undefined) {
    const meantForUs = file?.startsWith("runtime/") || include !== undefined
    return meantForUs ? "only a TypeScript or JavaScript fence takes file= or include=" : undefined
  }
  const empty = ATTRIBUTES.find((name) => attributes[name]?.trim() === "")
  if (empty) return `${empty}= needs a value`

  const inline = { fence, extension, code: fence.code, origin: { path, line: fence.line + 1 } }
  if (file !== undefined) {
    if ((include ?? throws ?? differs) !== undefined) {
      return "a source block takes no include=, throws= or differs="
    }
    return extension === "ts" ? { ...inline, kind: "source", file } : "a source block is a ts fence"
  }
  const example: Example = { ...inline, kind: "example", included: false, throws, differs }
  if (include === undefined) return example

  const snippet = includedPath(path, include)
  if (fence.code.trim() !== "") return "a fence with include= stays empty; the file is its code"
  if (!statSync(snippet, { throwIfNoEntry: false })?.isFile()) return `there is no file ${include}`
  const code = withLf(readText(snippet).content).replace(/\n$/, "")
  return { ...example, included: true, code, origin: { path: snippet, line: 1 } }
}

/** The one reader of pages. Throws a `FaultError` that lists everything malformed in the page. */
export const readPage = (path: string): Page => {
  const text = readText(path)
  const content = withLf(text.content)
  const parsed = slot<Array<Fence>>("fences", [extname(path), content])
  const blocks: Array<Block> = []
  const faults: Array<Fault> = []
  for (const fence of parsed.read() ?? parsed.write(findFences(path, content))) {
    const block = toBlock(path, fence)
    if (typeof block === "string") faults.push({ path, line: fence.line, message: block })
    else if (block) blocks.push(block)
  }
  if (faults.length > 0) throw new FaultError(faults)
  return { path, text, blocks }
}

/** The pages at or under `root`, in an order that is the same on every machine. */
export const findPages = (root: string): Array<string> => {
  // A link may lead back to a folder above it.
  const entered = new Set<string>()
  const search = (path: string): Array<string> => {
    if (!existsSync(path)) return []
    if (!statSync(path).isDirectory()) return /\.(mdx?|markdown)$/i.test(path) ? [path] : []
    const folder = realpathSync(path)
    if (entered.has(folder)) return []
    entered.add(folder)
    return readdirSync(path)
      .filter((name) => !name.startsWith(".") && name !== "node_modules")
      .sort()
      .flatMap((name) => search(join(path, name)))
  }
  return search(root)
}

/** Reads every page it can, and gives the faults of the rest. */
export const readPages = (
  paths: ReadonlyArray<string>
): { pages: Array<Page>; faults: Array<Fault> } => {
  const pages: Array<Page> = []
  const faults: Array<Fault> = []
  for (const path of paths) {
    try {
      pages.push(readPage(path))
    } catch (error) {
      if (!(error instanceof FaultError)) throw error
      faults.push(...error.faults)
    }
  }
  return { pages, faults }
}
