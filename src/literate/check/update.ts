import { writeFileSync } from "node:fs"
import type { Block, Page } from "../read/page.ts"
import { rewritePage, rewriteSnippet } from "../read/rewrite.ts"
import { readText, requireAccess } from "../read/text.ts"
import type { Observation } from "../run/observe.ts"
import type { Claim, Claims } from "./claims.ts"
import { linesOf, printedLines, rawLines, samePrint } from "./compare.ts"
import { holds, hoverFor } from "./judge.ts"
import type { Analysis } from "./twoslash.ts"

interface Edit {
  readonly start: number
  readonly end: number
  readonly text: string
}

const oneLine = (text: string): string => text.replace(/\s*\n\s*/g, " ")

/** Printed text stays text: lines that would close a block comment get line comments. */
const outputComment = (lines: ReadonlyArray<string>, indent: string): string => {
  const asLines = lines.length === 1 || lines.some((line) => line.includes("*/"))
  const written = asLines
    ? lines.map((line) => `// Output: ${line}`)
    : ["/* Output:", ...lines, "*/"]
  return written.map((line, index) => (index === 0 ? line : indent + line).trimEnd()).join("\n")
}

const outputEdits = (code: string, claims: Claims, seen: Observation): Array<Edit> => {
  const { outputs } = claims
  const printed = printedLines(seen.prints.map((print) => print.text).join(""))
  if (outputs.flatMap((claim) => linesOf(claim.text)).join("\n") === printed.join("\n")) return []

  // Each piece goes to the first comment below the line that printed it, keeping their order.
  const shares = [...outputs.map(() => ""), ""]
  let at = 0
  for (const { text, line } of seen.prints) {
    const lineIsOpen = /[^\n]$/.test(shares[at])
    if (!lineIsOpen) while (at < outputs.length && outputs[at].line < line) at++
    shares[at] += text
  }
  const edits = outputs.map(({ start, end }, index): Edit => {
    const lead = code.slice(code.lastIndexOf("\n", start) + 1, start)
    const lines = rawLines(shares[index])
    if (lines.length > 0) return { start, end, text: outputComment(lines, /^\s*/.exec(lead)![0]) }
    return { start: code.slice(0, start).trimEnd().length, end, text: "" }
  })
  const rest = rawLines(shares.at(-1)!)
  const text = rest.length > 0 ? `\n${outputComment(rest, "")}` : ""
  return [...edits, { start: code.length, end: code.length, text }]
}

/** The example's code with its output, value and type comments made true. */
export const updatedCode = (claims: Claims, analysis: Analysis, seen: Observation): string => {
  const code = claims.file.text
  const replace = ({ start, end }: Claim, text: string): Array<Edit> => [{ start, end, text }]
  const edits = [
    ...outputEdits(code, claims, seen),
    ...claims.values.flatMap((claim, index) => {
      const value = seen.values.find((value) => value.claim === index)
      if (!value || holds(claim.text, value)) return []
      return replace(claim, `// => ${oneLine(value.actual)}`)
    }),
    ...claims.types.flatMap((claim) => {
      const actual = hoverFor(claim, analysis)?.text
      if (actual === undefined || samePrint(claim.text, actual)) return []
      const marker = code.slice(claim.start, code.indexOf("^?", claim.start))
      return replace(claim, `${marker}^? ${oneLine(actual)}`)
    })
  ]
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), code)
}

/** Saves new code for examples, in the page or in the files that it includes: in all, or in none. */
export const saveExamples = (page: Page, edits: ReadonlyMap<Block, string>): void => {
  const inline = new Map<Block, string>()
  const files = new Map<string, Buffer>()
  for (const [block, code] of edits) {
    const { path } = block.origin
    if (path === page.path) inline.set(block, code)
    else files.set(path, rewriteSnippet(readText(path), code))
  }
  if (inline.size > 0) files.set(page.path, rewritePage(page, inline))
  for (const path of files.keys()) requireAccess(path, "written")
  for (const [path, bytes] of files) writeFileSync(path, bytes)
}
