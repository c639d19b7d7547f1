import type { ExpressiveCodeBlock, ExpressiveCodePlugin } from "expressive-code"
import { addClassName, type Element, type ElementContent, h, select } from "expressive-code/hast"
import type { TypeError } from "../check/twoslash.ts"
import { type Fold, isCutMarker } from "./folds.ts"
import { tokenClass } from "./theme.ts"

/** What the book knows about a block beyond its text. */
export interface Notes {
  readonly folds?: ReadonlyArray<Fold>
  readonly errors?: ReadonlyArray<TypeError>
  /** The name of the file that holds the block's hovers. The markup carries nothing else of them. */
  readonly hovers?: string | undefined
}

export const notesOf: WeakMap<ExpressiveCodeBlock, Notes> = new WeakMap()

const CLAIM = /^\s*(\/\/\s*(=>|Output:|\^\?)|\/\*\s*Output:)/

/** The lines after the first of each block comment that states output. */
const outputLines = (code: string): Set<number> => {
  const lines = new Set<number>()
  for (const match of code.matchAll(/\/\*\s*(?:Output:|=>)[^]*?\*\//g)) {
    const first = code.slice(0, match.index).split("\n").length - 1
    match[0].split("\n").forEach((_, offset) => lines.add(first + offset))
  }
  return lines
}

const textOf = (node: ElementContent): string =>
  node.type === "element" ? node.children.map(textOf).join("") : "value" in node ? node.value : ""

/** Trades inline styles for classes, and drops every wrapper that says nothing. */
const compact = (node: ElementContent, isOutput: boolean): Array<ElementContent> => {
  if (node.type !== "element") return [node]
  const children = node.children.flatMap((child) => compact(child, isOutput))
  if (node.tagName !== "span" && node.tagName !== "div") return [{ ...node, children }]
  const text = textOf(node)
  const kind = text.trim() === "" ? "" : tokenClass(String(node.properties.style ?? ""))
  if (kind === "") return children
  const isResult = kind === "c" && (isOutput || CLAIM.test(text))
  return [h("span", { class: isResult ? "r" : kind }, children)]
}

const fold = (rows: Array<Array<Element>>, { start, end, label }: Fold): void => {
  const inside = rows.slice(start, end).flat()
  const count = inside.filter(
    (row) => !row.properties.hidden && /[^\s\u200b]/.test(textOf(row))
  ).length
  const summary = h("summary", { dataPagefindIgnore: true }, [
    `${label}, ${count} ${count === 1 ? "line" : "lines"}`
  ])
  rows.fill([], start, end)[start] = [h("details", [summary, ...inside])]
}

/** Every line stays in the markup, folded or not, so a copy is the whole program. */
export const literatePlugin = (): ExpressiveCodePlugin => ({
  name: "literate",
  hooks: {
    postprocessRenderedBlock: ({ codeBlock, renderData }) => {
      const { folds = [], errors = [], hovers } = notesOf.get(codeBlock) ?? {}
      const output = outputLines(codeBlock.code)
      const lines = select("code", renderData.blockAst)!.children as Array<Element>
      const rows = lines.map((line, index) => {
        line.children = line.children.flatMap((child) => compact(child, output.has(index)))
        delete line.properties.style
        if (folds.length > 0 && isCutMarker(textOf(line))) line.properties.hidden = true
        const here = errors.filter((error) => error.line === index)
        if (here.length > 0) addClassName(line, "wrong")
        return [line, ...here.map(({ text }) => h("div.error", { dataPagefindIgnore: true }, text))]
      })
      for (const each of folds) fold(rows, each)
      // The tab stop lets a keyboard scroll the block and step through its hovers.
      renderData.blockAst = h("pre", { tabIndex: 0, dataHovers: hovers }, h("code", rows.flat()))
    }
  }
})
