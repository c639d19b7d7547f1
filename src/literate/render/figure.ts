import { displayPath } from "../project.ts"
import { parseFenceInfo } from "../read/fence.ts"
import type { Block, Example, Page, SourceBlock } from "../read/page.ts"
import { sourcesOf } from "../tangle/sources.ts"
import type { Facts, Result } from "./facts.ts"
import { cutFolds, importFolds } from "./folds.ts"
import { highlight, type Listing, markLines } from "./highlight.ts"
import { escapeHtml, renderInline } from "./text.ts"

export interface Placement {
  readonly id?: string | undefined
  readonly isMarked?: (line: number) => boolean
  /** HTML that replaces the usual caption. */
  readonly caption?: string
}

/** Code counts for little in search, so that a page about a word beats a page that uses it. */
const figure = (attributes: string, caption: string | undefined, body: string): string =>
  `<figure ${attributes} data-pagefind-weight="0.2">` +
  (caption ? `<figcaption data-pagefind-ignore>${caption}</figcaption>` : "") +
  `${body}</figure>`

const metaOf = (info: string): string => info.replace(/^\S*\s*/, "")

/** Markers such as `{2-3}` pass through. Our own attributes do not: their text is not a marker. */
const markersOf = (info: string): string =>
  metaOf(info).replace(
    /\b(file|include|throws|differs)\s*=\s*("[^"]*"|'[^']*'|[“‘][^”’]*[”’]|\S*)/gi,
    ""
  )

export const listingOf = (block: Block, facts: Facts | undefined): Listing => ({
  code: block.code,
  language: block.extension,
  meta: markersOf(block.fence.info),
  folds: block.kind === "source" ? importFolds(block.code) : cutFolds(block.code),
  errors: facts?.errors ?? [],
  hovers: facts?.hovers
})

const WORDS = { passes: "Verified on", differs: "Differs from", fails: "Fails on" }

const marks = (results: ReadonlyArray<Result>): string =>
  [...Map.groupBy(results, (result) => result.outcome)]
    .map(([outcome, group]) => {
      const text = `${WORDS[outcome]} ${group.map((result) => result.library).join(" and ")}`
      return outcome === "differs"
        ? `<a class="differs" href="/about/differences/">${text}</a>`
        : `<span class="${outcome}">${text}</span>`
    })
    .join("")

const titleOf = (info: string): string | undefined => {
  const { title } = parseFenceInfo(info).attributes
  return title && escapeHtml(title)
}

/** An example with its marks. Without facts, it has not been examined and claims nothing. */
export const exampleFigure = async (
  example: Example,
  facts: Facts | undefined,
  { id, isMarked, caption }: Placement = {}
): Promise<string> => {
  const listing = await highlight(listingOf(example, facts))
  const file = example.included ? escapeHtml(displayPath(example.origin.path)) : undefined
  const note = (label: string, text: string | undefined) =>
    text === undefined ? "" : `<p class="note"><b>${label}</b> ${renderInline(text)}</p>`
  return figure(
    `class="listing example not-content"${id ? ` id="${id}"` : ""}` +
      (facts?.runsInBrowser ? " data-runs" : ""),
    caption ?? titleOf(example.fence.info) ?? file,
    (isMarked ? markLines(listing, isMarked) : listing) +
      note("Throws", example.throws) +
      note("Deliberate difference", example.differs) +
      `<div class="bar" data-pagefind-ignore>${facts ? marks(facts.results) : "<span>Not verified yet</span>"}</div>`
  )
}

/** A source block, under a caption that says where in `runtime/` it lands. */
export const sourceFigure = async (
  page: Page,
  block: SourceBlock,
  facts: Facts | undefined,
  id: string
): Promise<string> => {
  const { blocks, file } = sourcesOf(page).find((source) => source.blocks.includes(block))!
  const length = ({ code }: SourceBlock) => code.split("\n").length
  // The file's first line is its header, and a blank line follows each block.
  const first = blocks.slice(0, blocks.indexOf(block)).reduce((sum, b) => sum + length(b) + 1, 2)
  const last = first + length(block) - 1
  const lines = first === last ? `line ${first}` : `lines ${first}–${last}`
  return figure(
    `class="listing source not-content" id="${id}"`,
    `<a href="#${id}">${escapeHtml(file)}</a> <span>${lines}</span>`,
    await highlight(listingOf(block, facts))
  )
}

/** Code that the book does not check: a shell command, JSON, a diff or a signature. */
export const plainFigure = async (code: string, info: string): Promise<string> =>
  figure(
    'class="listing plain not-content"',
    titleOf(info),
    await highlight({ code, language: /^\S+/.exec(info)?.[0] ?? "text", meta: metaOf(info) })
  )
