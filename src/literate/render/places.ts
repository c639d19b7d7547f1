import { inProject, relativePosix } from "../project.ts"
import type { Block, Page } from "../read/page.ts"

export const contentRoot: string = inProject("content")

/** Where a page is on the site, such as `/book/core/pipe/`. */
export const routeOf = (path: string): string =>
  `/${relativePosix(contentRoot, path).normalize()}`
    .replace(/(\/index)?\.\w+$/, "/")
    .toLowerCase()
    .replaceAll(" ", "-")

/** Where a page's plain Markdown is, such as `/book/core/pipe.md`. */
export const twinOf = (route: string): string =>
  route === "/" ? "/index.md" : `${route.slice(0, -1)}.md`

const DECLARATION =
  /^(?:(?:export|declare|abstract|async) )*(?:const|let|class|function\*?|interface|type|namespace) ([\w$]+)/m

/**
 * The id of each block. A source block is named by its file and its first declaration, so a link
 * to it survives edits to the prose and to the other blocks.
 */
export const anchorsOf = (page: Page): Map<Block, string> => {
  const taken = new Set<string>()
  let examples = 0
  const nameOf = (block: Block): string => {
    if (block.kind === "example") return `example-${++examples}`
    const file = block.file.replace(/^runtime\//, "").replace(/\W+/g, "-")
    const declared = DECLARATION.exec(block.code)?.[1]
    return declared ? `${file}-${declared}` : file
  }
  return new Map(
    page.blocks.map((block) => {
      const name = nameOf(block)
      let anchor = name
      for (let copy = 2; taken.has(anchor); copy++) anchor = `${name}-${copy}`
      taken.add(anchor)
      return [block, anchor]
    })
  )
}

export const linkTo = (page: Page, block: Block): string =>
  `${routeOf(page.path)}#${anchorsOf(page).get(block)}`
