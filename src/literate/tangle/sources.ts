import { existsSync } from "node:fs"
import { join, posix } from "node:path"
import { digest } from "../cache.ts"
import type { Fault, Place } from "../fault.ts"
import { projectRoot, relativePosix } from "../project.ts"
import { type Page, readPage, type SourceBlock } from "../read/page.ts"
import { readText, withLf } from "../read/text.ts"

/** A file of `runtime/` as its page describes it. */
export interface Source {
  readonly file: string
  readonly page: Page
  readonly blocks: ReadonlyArray<SourceBlock>
  /** The blocks with a blank line between them: the file without its header. */
  readonly body: string
}

/** A file of `runtime/` as it is on disk. */
export interface Tangled {
  readonly body: string
  /** Absent when the file has no header, and so was not written by tangle. */
  readonly header: { readonly page: string; readonly stamp: string } | undefined
}

const HEADER = /^\/\/ Tangled from (.+) \(([0-9a-f]{8})\)\n/

export const joinBlocks = (codes: ReadonlyArray<string>): string => `${codes.join("\n\n")}\n`

/**
 * The header records the body that page and file last agreed on. Whichever side no longer
 * matches it is the side that changed, with no state beside the file to lose in a clone or merge.
 */
export const stampOf = (body: string): string => digest(body).slice(0, 8)

export const withHeader = (root: string, page: Page, body: string): string =>
  `// Tangled from ${relativePosix(root, page.path).normalize()} (${stampOf(body)})\n${body}`

export const readTangled = (path: string): Tangled | undefined => {
  if (!existsSync(path)) return undefined
  const text = withLf(readText(path).content)
  const match = HEADER.exec(text)
  return {
    body: text.slice(match?.[0].length),
    header: match ? { page: match[1], stamp: match[2] } : undefined
  }
}

export const wasEdited = (tangled: Tangled): boolean =>
  tangled.header?.stamp !== stampOf(tangled.body)

export const fencePlace = (source: Source): Place => ({
  path: source.page.path,
  line: source.blocks[0].fence.line
})

export const sourcesOf = (page: Page): Array<Source> => {
  const blocks = page.blocks.filter((block) => block.kind === "source")
  return [...Map.groupBy(blocks, (block) => posix.normalize(block.file))].map(([file, blocks]) => ({
    file,
    page,
    blocks,
    body: joinBlocks(blocks.map((block) => block.code))
  }))
}

export const pathFault = (source: Source): Fault | undefined => {
  if (/^runtime\/[^\\:]+\.ts$/.test(source.file) && !source.file.includes(".ts/")) return undefined
  const message = `file="${source.blocks[0].file}" must name a .ts file inside runtime/`
  return { ...fencePlace(source), message }
}

/** The block that holds a line of the body, counted from 0, and that line's index in the block. */
export const locate = (source: Source, bodyLine: number): { block: SourceBlock; line: number } => {
  let line = Math.max(bodyLine, 0)
  for (const block of source.blocks) {
    const length = block.code.split("\n").length + 1
    if (line < length) return { block, line }
    line -= length
  }
  const block = source.blocks.at(-1)!
  return { block, line: block.code.split("\n").length - 1 }
}

export const placeOf = (source: Source, bodyLine: number): Place => {
  const { block, line } = locate(source, bodyLine)
  return { path: block.origin.path, line: block.origin.line + line }
}

/** The page line that a line of `runtime/` came from. Any other place is returned as it is. */
export const toPagePlace = (place: Place): Place => {
  const file = relativePosix(projectRoot, place.path)
  const header = file.startsWith("runtime/") ? readTangled(place.path)?.header : undefined
  if (!header || !existsSync(join(projectRoot, header.page))) return place
  const source = sourcesOf(readPage(join(projectRoot, header.page))).find((s) => s.file === file)
  return source ? placeOf(source, place.line - 2) : place
}
