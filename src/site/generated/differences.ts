import { escapeMarkdown } from "../../literate/render/text.ts"
import { linkTo } from "../../literate/render/places.ts"
import type { Book } from "../book.ts"
import { outline, pagesOf } from "../navigation.ts"
import { type Body, heading, link, type Part, prose } from "./document.ts"

/** Every example that is marked `differs=`, by chapter. */
export const differencesPage = (book: Book): Body => {
  const sections = outline([...book.chapters.values()].map(({ entry }) => entry))
  const groups = sections.flatMap((section) =>
    section.route === "/book/" ? section.items : section
  )
  const listed = new Set(groups.flatMap(pagesOf).map(({ path }) => path))
  const rest = [...book.chapters.values()].filter(({ page }) => !listed.has(page.path))

  const itemsOf = (path: string): Array<string> => {
    const { page, entry, facts } = book.chapters.get(path)!
    return page.blocks.flatMap((block, index) => {
      if (block.kind !== "example" || block.differs === undefined) return []
      const result = facts?.blocks[index].results.find(({ outcome }) => outcome === "differs")
      const example = link(entry.title, linkTo(page, block))
      const release = result ? `, against ${result.library}` : ""
      return [`- ${escapeMarkdown(block.differs)} *(${example}${release})*`]
    })
  }

  let count = 0
  const parts = [
    ...groups,
    { route: "/", label: "Elsewhere", items: rest.map((c) => c.entry) }
  ].flatMap((group): Array<Part> => {
    const items = pagesOf(group).flatMap(({ path }) => itemsOf(path!))
    count += items.length
    const title = "items" in group ? group.label : group.title
    return items.length > 0 ? [heading(2, title), prose(items.join("\n"))] : []
  })
  return [
    prose(
      `Fiberbook sets out to run the same programs as Effect, with the same results. These are the ` +
        `${count} places where it chooses not to. Each links to an example that must pass on ` +
        `Fiberbook and must fail on the real package, so an entry cannot outlive its difference. ` +
        `[API coverage](/about/coverage/) lists what is simply absent.`
    ),
    ...parts
  ]
}
