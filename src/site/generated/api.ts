import type { Example, SourceBlock } from "../../literate/read/page.ts"
import { plainFigure } from "../../literate/render/figure.ts"
import { escapeMarkdown, fenced } from "../../literate/render/text.ts"
import { linkTo } from "../../literate/render/places.ts"
import type { Book, Chapter } from "../book.ts"
import { type Module, moduleRoute } from "../catalog.ts"
import { outline, pagesOf } from "../navigation.ts"
import type { Member } from "../reference/typedoc.ts"
import type { BlockAt, Usage } from "../reference/usage.ts"
import { type Body, heading, link, type Part, prose, slugOf, within } from "./document.ts"
import { type MigrationLink, migrationLinks } from "./migration-links.ts"
import { quote } from "./quote.ts"

/** An export that the book defines, with all that its entry shows. */
export type Documented = Member & Usage & { readonly definition: BlockAt }

const fullName = ({ entry, module, name }: Member | Usage): string => `${entry}/${module}.${name}`

const inModule =
  ({ entry, name }: Module) =>
  (each: Member | Usage): boolean =>
    each.entry === entry && each.module === name

export const documented = (book: Book, module: Module): Array<Documented> => {
  const members = new Map(book.reference.filter(inModule(module)).map((each) => [each.name, each]))
  return book.usage.filter(inModule(module)).flatMap((usage) => {
    const { definition } = usage
    if (!definition) return []
    const member = members.get(usage.name)
    if (!member) throw new Error(`typedoc left out ${fullName(usage)}`)
    return [{ ...usage, ...member, definition }]
  })
}

/** The shortest example, with a preference for a plain success from the defining chapter. */
const bestUse = (book: Book, { uses, definition }: Documented) => {
  const candidates = uses.map(([path, index]) => {
    const chapter = book.chapters.get(path)!
    const example = chapter.page.blocks[index] as Example
    const isOdd = example.included || (example.differs ?? example.throws) !== undefined
    const cost =
      example.code.split("\n").length + (path === definition[0] ? 0 : 20) + (isOdd ? 40 : 0)
    return { chapter, example, cost }
  })
  return candidates.sort((a, b) => a.cost - b.cost).at(0)
}

const signaturePart = async (code: string): Promise<Part> => ({
  html: `<div class="signature" data-pagefind-ignore>${await plainFigure(code, "ts")}</div>`,
  markdown: fenced(code, "ts")
})

const entryPart = async (
  book: Book,
  member: Documented,
  migration: ReadonlyArray<MigrationLink>
): Promise<Part> => {
  const { page } = book.chapters.get(member.definition[0])!
  const block = page.blocks[member.definition[1]] as SourceBlock
  const links = [
    `Defined in ${link(block.file, linkTo(page, block))}`,
    ...migration.map(({ text, href }) => link(text, href))
  ]
  const use = bestUse(book, member)
  const lines = use?.example.code.split("\n") ?? []
  const mention = new RegExp(`\\b${member.module}\\.${RegExp.escape(member.name)}(?![\\w$])`)
  return within("section", 'class="entry"', [
    heading(3, member.name, member.name),
    prose(member.contract),
    await signaturePart(member.signature),
    within("div", 'class="links" data-pagefind-ignore', [prose(links.join(" · "))]),
    ...(use
      ? [await quote(use.chapter, use.example, { isMarked: (n) => mention.test(lines[n]) })]
      : [])
  ])
}

const indexPart = (members: ReadonlyArray<Documented>): Part => {
  const names = members.map(({ name }) => name).sort((a, b) => a.localeCompare(b, "en"))
  const list = prose(names.map((name) => `- ${link(name, `#${name}`)}`).join("\n"))
  // A long index would push the first entry off the screen.
  const open = names.length <= 60 ? " open" : ""
  const summary = `<summary>${names.length} ${names.length === 1 ? "export" : "exports"}, A to Z</summary>`
  return {
    html: `<details class="names"${open} data-pagefind-ignore>${summary}${list.html}</details>`,
    markdown: ""
  }
}

/** A module's page. Exports stand in the order in which the book explains them. */
export const modulePage = async (book: Book, module: Module): Promise<Body> => {
  const members = documented(book, module)
  const foreign = book.usage.filter(inModule(module)).length - members.length
  const body = [await signaturePart(`import { ${module.name} } from "${module.entry}"`)]
  if (foreign > 0) {
    body.push(prose(`This module passes on ${foreign} names from a package, which documents them.`))
  }
  if (members.length > 0) body.push(indexPart(members))

  const reading = outline([...book.chapters.values()].map(({ entry }) => entry)).flatMap(pagesOf)
  const place = ({ page }: Chapter) => reading.findIndex(({ path }) => path === page.path)
  const byChapter = Map.groupBy(members, ({ definition }) => book.chapters.get(definition[0])!)
  const migration = migrationLinks()
  for (const [chapter, group] of [...byChapter].sort(([a], [b]) => place(a) - place(b))) {
    const { title, description, route } = chapter.entry
    body.push(
      heading(2, title, slugOf(route)),
      within("div", "data-pagefind-ignore", [
        prose(`${escapeMarkdown(description)} ${link("Read the chapter", route)}.`.trim())
      ])
    )
    group.sort((a, b) => a.definition[1] - b.definition[1] || a.line - b.line)
    for (const member of group) {
      body.push(await entryPart(book, member, migration.get(fullName(member)) ?? []))
    }
  }
  return body
}

const ENTRY_POINTS: Record<string, string> = {
  fiberbook: "The Effect 3 API.",
  "fiberbook/v4": "The Effect 4 API, over the same values.",
  "fiberbook/extras": "Companion modules."
}

export const apiIndexPage = (book: Book, modules: ReadonlyArray<Module>): Body => [
  prose(
    "Each module can be imported from its entry point, or from a path of its own such as " +
      "`fiberbook/Option`. Every entry links to the block of the book that defines it. " +
      "[API coverage](/about/coverage/) lists what Effect has and Fiberbook does not."
  ),
  ...[...Map.groupBy(modules, ({ entry }) => entry)]
    .sort(([a], [b]) => Object.keys(ENTRY_POINTS).indexOf(a) - Object.keys(ENTRY_POINTS).indexOf(b))
    .flatMap(([entry, group]) => {
      const item = (module: Module) =>
        `- ${link(module.name, moduleRoute(module))} ${book.usage.filter(inModule(module)).length}`
      return [
        heading(2, entry),
        prose(`${ENTRY_POINTS[entry]} Each number counts a module's exports.`),
        within("div", 'class="names" data-pagefind-ignore', [prose(group.map(item).join("\n"))])
      ]
    })
]
