import { ExpressiveCode, ExpressiveCodeBlock, ExpressiveCodeTheme } from "expressive-code"
import { select, toHtml } from "expressive-code/hast"
import { digestFiles, slot } from "../cache.ts"
import { literatePlugin, type Notes, notesOf } from "./plugin.ts"
import { tokenTheme } from "./theme.ts"

export interface Listing extends Notes {
  readonly code: string
  readonly language: string
  /** The text after a fence's language, for Expressive Code's markers such as `{2-3}`. */
  readonly meta?: string
}

const version = digestFiles("src/literate/render/{highlight,plugin,theme}.ts")

const engine = new ExpressiveCode({
  themes: [new ExpressiveCodeTheme(tokenTheme)],
  minSyntaxHighlightingColorContrast: 0,
  frames: false,
  // Shiki gives up on a line that takes long. On a busy machine that would cache wrong colours.
  shiki: { transformers: [{ preprocess: (_, options) => void (options.tokenizeTimeLimit = 0) }] },
  plugins: [literatePlugin()]
})

/** The listing as one `pre` element. */
export const highlight = async (listing: Listing): Promise<string> => {
  const cached = slot<string>("listings", [version, JSON.stringify(listing)])
  const known = cached.read()
  if (known !== undefined) return known
  const { code, language, meta = "" } = listing
  // Expressive Code drops leading blank lines, which would move every line that a note names.
  const block = new ExpressiveCodeBlock({
    code: code.replace(/^(?=\s*\n)/, "\u200b"),
    language,
    meta
  })
  notesOf.set(block, listing)
  const { renderedGroupAst } = await engine.render(block)
  return cached.write(toHtml(select("pre", renderedGroupAst)!).replace(/\u200b(?=\s*<)/, "\n"))
}

/** Draws attention to some lines of a highlighted listing. */
export const markLines = (html: string, isMarked: (line: number) => boolean): string => {
  let line = 0
  return html.replace(/<div class="ec-line/g, (tag) => (isMarked(line++) ? `${tag} mark` : tag))
}
