import { diffArrays } from "diff"
import type { Block, Page } from "./page.ts"
import { encodeText, type Text, withLf } from "./text.ts"

const ENDS_OF_LINES = /(?<=\n|\r(?!\n))/

const linesIn = (code: string): Array<string> => (code === "" ? [] : code.split("\n"))

const endOf = (line: string): string => /\r?\n?$/.exec(line)![0]

/**
 * The lines to save for `code`, where `saved` are those that `old` was read from. A line that
 * stays keeps its own margin and line end, and one that is replaced hands its line end on.
 */
const relined = (
  saved: ReadonlyArray<string>,
  old: string,
  code: string,
  margin: string,
  eol: string
): Array<string> => {
  let at = 0
  let replaced: ReadonlyArray<string> = []
  return diffArrays(linesIn(old), linesIn(code)).flatMap(({ added, removed, value }) => {
    if (added) {
      return value.map(
        (text, index) =>
          (text === "" ? margin.trimEnd() : margin + text) + endOf(replaced[index] ?? eol)
      )
    }
    const lines = saved.slice(at, (at += value.length))
    replaced = removed ? lines : []
    return removed ? [] : lines
  })
}

/** The bytes of an included file with new code, and with a final line end only if it had one. */
export const rewriteSnippet = (text: Text, code: string): Buffer => {
  const eol = /\r\n?|\n/.exec(text.content)?.[0] ?? "\n"
  const isOpen = endOf(text.content) === ""
  const saved = (isOpen ? text.content + eol : text.content).split(ENDS_OF_LINES)
  const content = relined(saved, withLf(text.content).replace(/\n$/, ""), code, "", eol).join("")
  return encodeText({ ...text, content: isOpen ? content.replace(/\r?\n?$/, "") : content })
}

/** The page's bytes with new code in some fences. Everything outside them stays as it is. */
export const rewritePage = (page: Page, edits: ReadonlyMap<Block, string>): Buffer => {
  const lines = page.text.content.split(ENDS_OF_LINES)
  for (const block of page.blocks.toReversed()) {
    const code = edits.get(block)
    if (code === undefined || code === block.code) continue
    const { line, endLine } = block.fence
    const [, lead, ticks] = /^(.*?)(`{3,}|~{3,})/.exec(lines[line - 1])!
    // A quote's `>` repeats on every line, while a list's bullet turns into indentation.
    const margin = lead.replace(/[^>\s]/g, " ")
    const saved = lines.slice(line, endLine - 1)
    const body = relined(saved, block.code, code, margin, endOf(lines[line - 1]))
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
