import type { Example } from "../../literate/read/page.ts"
import { exampleFigure, type Placement } from "../../literate/render/figure.ts"
import { escapeHtml, fenced } from "../../literate/render/text.ts"
import { linkTo } from "../../literate/render/places.ts"
import type { Chapter } from "../book.ts"
import type { Part } from "./document.ts"

/** An example from a chapter, shown on another page. Search finds it only in its chapter. */
export const quote = async (
  { page, entry, facts }: Chapter,
  example: Example,
  placement: Placement = {}
): Promise<Part> => {
  const caption = `Example from <a href="${linkTo(page, example)}">${escapeHtml(entry.title)}</a>`
  const known = facts?.blocks[page.blocks.indexOf(example)]
  const figure = await exampleFigure(example, known, { caption, ...placement })
  return {
    html: `<div data-pagefind-ignore>${figure}</div>`,
    markdown: fenced(example.code, example.extension)
  }
}
