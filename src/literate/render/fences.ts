import { fileURLToPath } from "node:url"
import type { MdastPluginDefinition } from "satteri"
import { parseFenceInfo } from "../read/fence.ts"
import { type Page, readPage } from "../read/page.ts"
import type { PageFacts } from "./facts.ts"
import { exampleFigure, plainFigure, sourceFigure } from "./figure.ts"
import { anchorsOf } from "./places.ts"

interface Document {
  readonly fileURL: URL | undefined
  readonly sourceFormat: string
}

/** The Markdown plugin that turns each fence of a page into a finished figure. */
export const renderFences =
  (factsOf: (page: Page) => PageFacts | undefined) =>
  ({ fileURL, sourceFormat }: Document): MdastPluginDefinition | undefined => {
    if (fileURL?.protocol !== "file:") return undefined
    const page = readPage(fileURLToPath(fileURL))
    const facts = factsOf(page)
    const anchors = anchorsOf(page)
    let next = 0

    const render = (code: string, info: string): Promise<string> => {
      if (parseFenceInfo(info).extension === undefined) return plainFigure(code, info)
      const index = next++
      const block = page.blocks[index]
      const squeeze = (text: string | undefined) => text?.replace(/\s+/g, "")
      if (squeeze(block?.fence.code) !== squeeze(code)) {
        throw new Error(`${page.path}: the site found a fence that the checker did not:\n${code}`)
      }
      const id = anchors.get(block)!
      return block.kind === "source"
        ? sourceFigure(page, block, facts?.blocks[index], id)
        : exampleFigure(block, facts?.blocks[index], { id })
    }

    return {
      name: "literate-fences",
      async code(node) {
        const value = await render(node.value, `${node.lang ?? ""} ${node.meta ?? ""}`.trim())
        if (sourceFormat !== "mdx") return { type: "html", value }
        const attributes = [{ type: "mdxJsxAttribute" as const, name: "set:html", value }]
        return { type: "mdxJsxFlowElement", name: "Fragment", attributes, children: [] }
      }
    }
  }
