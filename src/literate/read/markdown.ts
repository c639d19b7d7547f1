import type { Nodes, Root } from "mdast"
import remarkDirective from "remark-directive"
import remarkFrontmatter from "remark-frontmatter"
import remarkGfm from "remark-gfm"
import remarkMdx from "remark-mdx"
import remarkParse from "remark-parse"
import { unified } from "unified"
import { visit } from "unist-util-visit"
import { FaultError, messageOf } from "../fault.ts"
import { findHidden } from "./hidden.ts"

/** A code fence in any language, as the parser sees it. */
export interface Fence {
  /** The lines of the opening and the closing ticks. */
  readonly line: number
  readonly endLine: number
  readonly closed: boolean
  readonly info: string
  readonly code: string
  readonly heading: string
}

const markdown = unified().use([remarkParse, remarkFrontmatter, remarkGfm, remarkDirective])
const mdx = markdown().use(remarkMdx)

export const parseMarkdown = (path: string, content: string): Root => {
  try {
    return (/\.mdx$/i.test(path) ? mdx : markdown).parse(content) as Root
  } catch (error) {
    const message = messageOf(error)
    const line = (error as { line?: number }).line ?? Number(/\((\d+):\d+/.exec(message)?.[1] ?? 1)
    throw new FaultError([{ path, line, message: `this is not valid MDX: ${message}` }])
  }
}

const textOf = (node: Nodes): string =>
  "value" in node ? node.value : "children" in node ? node.children.map(textOf).join("") : ""

/** Every fence of a page whose lines end in LF. Throws a `FaultError` if Markdown misses one. */
export const findFences = (path: string, content: string): Array<Fence> => {
  const root = parseMarkdown(path, content)
  const hidden = findHidden(root, content)
  if (hidden.length > 0) throw new FaultError(hidden.map((fault) => ({ path, ...fault })))
  const fences: Array<Fence> = []
  let heading = ""
  visit(root, (node) => {
    if (node.type === "heading") heading = textOf(node)
    if (node.type !== "code" || !node.position) return
    const { start, end } = node.position
    const written = content.slice(start.offset, end.offset).split("\n")
    const [, ticks, info] = /^ {0,3}(`{3,}|~{3,})\s*(.*)/.exec(written[0]) ?? []
    if (ticks === undefined) return
    const closer = new RegExp(`^[\\s>]*${ticks}+\\s*$`)
    const closed = written.length > 1 && closer.test(written.at(-1)!)
    if (closed && !node.lang) return
    fences.push({ line: start.line, endLine: end.line, closed, info, code: node.value, heading })
  })
  return fences
}
