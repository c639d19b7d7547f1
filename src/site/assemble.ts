import { readFileSync } from "node:fs"
import { digestFiles, slot } from "../literate/cache.ts"
import { FaultError } from "../literate/fault.ts"
import type { Page } from "../literate/read/page.ts"
import { hoverPath } from "../literate/render/facts.ts"
import { twinOf } from "../literate/render/places.ts"
import { plainMarkdown } from "../literate/render/twin.ts"
import type { Name } from "../client/names.ts"
import { playgroundAssets } from "../playground/bundle.ts"
import { under } from "./base.ts"
import type { Book } from "./book.ts"
import { type Entry, moduleRoute, publicModules } from "./catalog.ts"
import { documented } from "./generated/api.ts"
import { markdownOf } from "./generated/document.ts"
import { generatedPages } from "./generated/pages.ts"
import { saveBody, saveCatalog } from "./store.ts"
import { outline, pagesOf } from "./navigation.ts"

/** The files that Astro does not make, by their path from the site's root. */
export type Assets = Map<string, () => string | Uint8Array | Promise<string | Uint8Array>>

/** Lists every page for Astro and for the sidebar. */
export const catalogue = (written: ReadonlyArray<Entry>): Array<Entry> => {
  const entries = [...generatedPages(written).map(({ entry }) => entry), ...written]
  const clashes = [...Map.groupBy(entries, ({ route }) => route).values()].flatMap(
    ([, ...rest]) => rest
  )
  if (clashes.length > 0) {
    throw new FaultError(
      clashes.map(({ path = "", route }) => ({
        path,
        line: 1,
        message: `another page is already at ${route}`
      }))
    )
  }
  saveCatalog(entries)
  return entries
}

const llmsText = (catalog: ReadonlyArray<Entry>, base: string): string => {
  const item = ({ title, route, description }: Entry) =>
    `- [${title}](${encodeURI(under(base, twinOf(route)))})${description && `: ${description}`}`
  return [
    "# Fiberbook",
    `> ${catalog.find(({ route }) => route === "/")?.description}`,
    "Each link is a page in plain Markdown. Every example is a complete program that is " +
      "type-checked and run; `// =>` and `// Output:` comments are its real results.",
    ...outline(catalog).map((s) => `## ${s.label}\n\n${pagesOf(s).map(item).join("\n")}`)
  ].join("\n\n")
}

const namesOf = (book: Book): Array<Name> =>
  publicModules().flatMap((module): Array<Name> => {
    const route = moduleRoute(module)
    const summary = (contract: string) => contract.split(/(?<=\.)\s/)[0].replace(/\s+/g, " ")
    return [
      [route, module.name, "", `The ${module.entry}/${module.name} module.`, 0],
      ...documented(book, module).map(({ name, contract, uses }): Name => [
        route,
        module.name,
        name,
        summary(contract),
        uses.length
      ])
    ]
  })

const twinVersion = digestFiles("src/literate/render/{twin,text}.ts")

const pageTwin = (page: Page, base: string): string => {
  const inputs = [twinVersion, base, page.text.content, ...page.blocks.map(({ code }) => code)]
  const cached = slot<string>("twins", inputs)
  return cached.read() ?? cached.write(plainMarkdown(page, base))
}

/** Renders the generated pages for Astro to lay out, and gives the site's other files. */
export const assemble = async (book: Book, base: string): Promise<Assets> => {
  const written = [...book.chapters.values()].map(({ entry }) => entry)
  const catalog = catalogue(written)
  const assets: Assets = new Map(playgroundAssets())
  const addTwin = ({ route, title, description }: Entry, body: () => string) =>
    assets.set(
      twinOf(route),
      () => `${[`# ${title}`, description, body()].filter(Boolean).join("\n\n")}\n`
    )

  for (const { entry, render } of generatedPages(written)) {
    const body = await render(book)
    saveBody(entry.route, body)
    const markdown = markdownOf(body)
    // Fences are matched first, so that a link inside an example is left as it is.
    const link = /^(```+)[^]*?^\1$|\]\(\//gm
    addTwin(entry, () => markdown.replace(link, (text, fence) => (fence ? text : `](${base}`)))
  }
  for (const { page, entry, facts } of book.chapters.values()) {
    addTwin(entry, () => pageTwin(page, base))
    for (const { hovers } of facts?.blocks ?? []) {
      if (hovers) assets.set(`/hovers/${hovers}.json`, () => readFileSync(hoverPath(hovers)))
    }
  }
  assets.set("/llms.txt", () => `${llmsText(catalog, base)}\n`)
  assets.set("/names.json", () => JSON.stringify(namesOf(book)))
  return assets
}
