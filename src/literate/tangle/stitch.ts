import { writeFileSync } from "node:fs"
import { join } from "node:path"
import { type Fault, FaultError } from "../fault.ts"
import type { Block, Page } from "../read/page.ts"
import { rewritePage } from "../read/rewrite.ts"
import { redistribute } from "./redistribute.ts"
import { joinBlocks, readTangled, stampOf, wasEdited, withHeader } from "./sources.ts"
import { bothChanged, readSources } from "./tangle.ts"

/** Carries edits made in `runtime/` into the pages: all of them, or on any fault none. */
export const stitch = (root: string): Array<Page> => {
  const faults: Array<Fault> = []
  const edits = new Map<Block, string>()
  const pages = new Set<Page>()
  const restamped = new Map<string, string>()

  for (const source of readSources(root)) {
    const path = join(root, source.file)
    const tangled = readTangled(path)
    if (!tangled || !wasEdited(tangled) || tangled.body === source.body) continue
    if (!tangled.header) {
      const message = "the first line, which names the page, is gone; put it back and stitch again"
      faults.push({ path, line: 1, message })
      continue
    }
    if (tangled.header.stamp !== stampOf(source.body)) {
      faults.push(bothChanged(source))
      continue
    }
    const codes = redistribute(
      source.blocks.map((block) => block.code),
      tangled.body
    )
    source.blocks.forEach((block, index) => {
      edits.set(block, codes[index])
      if (codes[index] !== "") return
      const message = `the edit to ${source.file} leaves this block empty; remove it in the page`
      faults.push({ path: source.page.path, line: block.fence.line, message })
    })
    pages.add(source.page)
    restamped.set(path, withHeader(root, source.page, joinBlocks(codes)))
  }

  if (faults.length > 0) throw new FaultError(faults)
  for (const page of pages) writeFileSync(page.path, rewritePage(page, edits))
  for (const [path, text] of restamped) writeFileSync(path, text)
  return [...pages]
}
