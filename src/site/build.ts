import { mkdirSync, writeFileSync } from "node:fs"
import { dirname, join, sep } from "node:path"
import { build } from "astro"
import { digestFiles } from "../literate/cache.ts"
import { formatFault } from "../literate/fault.ts"
import { displayPath, projectRoot } from "../literate/project.ts"
import { lineAt } from "../literate/read/text.ts"
import { tangle } from "../literate/tangle/tangle.ts"
import { assemble } from "./assemble.ts"
import { type Book, openBook } from "./book.ts"
import { type BrokenLink, findBrokenLinks } from "./links.ts"
import { readStamp, writeStamp } from "./stamp.ts"

export interface BuildOptions {
  readonly outDir: string
  /** With a slash at each end. */
  readonly base: string
  /** The pages or folders to examine. Without any, all are examined. */
  readonly only: ReadonlyArray<string>
  readonly allowBrokenLinks: boolean
}

const INPUTS = [
  "{content,snippets,runtime,src}/**/*.*",
  "{astro.config.mjs,typedoc.json,package-lock.json}"
]

/** Names the line of the page that holds the link, where there is one. */
const describe = (book: Book, base: string, { route, href, reason }: BrokenLink): string => {
  const written = href.startsWith(base) ? href.slice(base.length - 1) : href
  const message = `broken link to ${written}: ${reason}`
  const page = [...book.chapters.values()].find(({ entry }) => entry.route === route)?.page
  if (!page) return `${route}: ${message}`
  const { content } = page.text
  const offset = content.search(new RegExp(`${RegExp.escape(written)}(?![\\w/#-])`))
  return formatFault({ path: page.path, line: lineAt(content, Math.max(offset, 0)) + 1, message })
}

/** Builds the site, unless `outDir` already holds it. The result says whether it is sound. */
export const buildSite = async (options: BuildOptions): Promise<boolean> => {
  const { outDir, base, only } = options
  tangle(projectRoot)
  const inputs = digestFiles(...INPUTS)
  const stamp = readStamp(outDir)
  if (stamp?.inputs === inputs && stamp.base === base) {
    console.log(`${displayPath(outDir)} is up to date`)
    return true
  }

  const book = await openBook(
    ({ path }) =>
      only.length === 0 || only.some((each) => path === each || path.startsWith(each + sep))
  )
  console.log("Rendering the generated pages")
  const assets = await assemble(book, base)
  await build({ base, outDir })
  for (const [route, read] of assets) {
    const path = join(outDir, route)
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, await read())
  }

  const faults = [...book.chapters.values()].flatMap(({ facts }) => facts?.faults ?? [])
  for (const fault of faults) console.error(fault)
  if (faults.length > 0) console.error("The site marks the examples above as failing.")
  const broken = findBrokenLinks(outDir, base)
  for (const link of broken) console.error(describe(book, base, link))
  console.log(`${displayPath(outDir)}: ${broken.length} broken links`)

  const isFinal = only.length === 0 && broken.length === 0 && faults.length === 0
  writeStamp(outDir, { base, inputs: isFinal ? inputs : undefined })
  return broken.length === 0 || options.allowBrokenLinks
}
