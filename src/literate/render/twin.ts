import type { Nodes } from "mdast"
import { displayPath } from "../project.ts"
import { parseMarkdown } from "../read/markdown.ts"
import type { Page } from "../read/page.ts"
import { withLf } from "../read/text.ts"
import { fenced } from "./text.ts"

type Edit = readonly [start: number, end: number, text: string]

const attributeOf = (node: Nodes, name: string): string | undefined => {
  const attributes = node.type === "mdxJsxFlowElement" ? node.attributes : []
  const found = attributes.find((each) => "name" in each && each.name === name)
  return typeof found?.value === "string" ? found.value : undefined
}

/**
 * A page as plain Markdown: its own text, with included files filled in, links under `base`, and
 * components reduced to what they contain.
 */
export const plainMarkdown = (page: Page, base: string): string => {
  const content = withLf(page.text.content)
  const edits: Array<Edit> = []
  const rebase = (url: string) => url.replace(/^\/(?!\/)/, () => base)

  const visit = (node: Nodes): void => {
    const start = node.position!.start.offset!
    const end = node.position!.end.offset!
    const children = "children" in node ? node.children : []
    const isJsx = node.type === "mdxJsxFlowElement" || node.type === "mdxJsxTextElement"
    if (/^(yaml|mdxjsEsm|mdxFlowExpression)$/.test(node.type)) {
      edits.push([start, end, ""])
    } else if (isJsx && (children.length === 0 || node.name === "svg")) {
      const [title, href] = [attributeOf(node, "title"), attributeOf(node, "href")]
      const label = title ?? attributeOf(node, "aria-label") ?? ""
      edits.push([start, end, href ? `[${label}](${rebase(href)})` : label])
      return
    } else if (isJsx) {
      const label = attributeOf(node, "label") ?? attributeOf(node, "title")
      const indent = " ".repeat(children[0].position!.start.column - 1)
      edits.push([
        start,
        children[0].position!.start.offset!,
        label ? `**${label}**\n\n${indent}` : ""
      ])
      edits.push([children.at(-1)!.position!.end.offset!, end, ""])
    } else if (node.type === "link" || node.type === "definition") {
      const at = content.lastIndexOf(node.url, end - node.url.length)
      if (at > start && node.url.startsWith("/"))
        edits.push([at, at + node.url.length, rebase(node.url)])
    } else if (node.type === "code") {
      const block = page.blocks.find(({ fence }) => fence.line === node.position!.start.line)
      if (block?.kind === "example" && block.included) {
        const margin = content.slice(content.lastIndexOf("\n", start) + 1, start)
        const fence = fenced(
          block.code,
          `${block.extension} title="${displayPath(block.origin.path)}"`
        )
        edits.push([start, end, fence.replaceAll("\n", `\n${margin.replace(/[^>]/g, " ")}`)])
      }
    }
    children.forEach(visit)
  }
  visit(parseMarkdown(page.path, content))

  return edits
    .sort((a, b) => b[0] - a[0])
    .reduce((text, [start, end, put]) => text.slice(0, start) + put + text.slice(end), content)
    .trim()
}
