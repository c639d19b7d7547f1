import type { Block, Page } from "./page.ts"
import { encodeText } from "./text.ts"

const ENDS_OF_LINES = /(?<=\n|\r(?!\n))/

/** The page's bytes with new code in some fences. Everything outside them stays as it is. */
export const rewritePage = (page: Page, edits: ReadonlyMap<Block, string>): Buffer => {
  const lines = page.text.content.split(ENDS_OF_LINES)
  for (const block of page.blocks.toReversed()) {
    const code = edits.get(block)
    if (code === undefined || code === block.code) continue
    const { line, endLine } = block.fence
    const [, lead, ticks] = /^(.*?)(`{3,}|~{3,})/.exec(lines[line - 1])!
    const eol = /\r?\n?$/.exec(lines[line - 1])![0]
    // A quote's `>` repeats on every line, while a list's bullet turns into indentation.
    const margin = lead.replace(/[^>\s]/g, " ")
    const body = (code === "" ? [] : code.split("\n")).map(
      (text) => (text === "" ? margin.trimEnd() : margin + text) + eol
    )
    let wider = ticks
    while (new RegExp(`^\\s*${wider}`, "m").test(code)) wider += ticks[0]
    lines.splice(
      line - 1,
      endLine - line + 1,
      lines[line - 1].replace(ticks, wider),
      ...body,
      lines[endLine - 1].replace(ticks, wider)
    )
  }
  return encodeText({ ...page.text, content: lines.join("") })
}
