import { escapeMarkdown } from "../../literate/render/text.ts"
import type { Entry } from "../catalog.ts"
import { type Group, isGroup, type Item } from "../navigation.ts"
import { type Body, heading, link, prose, within } from "./document.ts"

const line = ({ title, route, description }: Entry): string =>
  `- ${link(title, route)}${description && ` ${escapeMarkdown(description)}`}`

const list = (items: ReadonlyArray<Item>): Array<string> =>
  items.flatMap((item) =>
    isGroup(item)
      ? [`- **${escapeMarkdown(item.label)}**`, ...list(item.items).map((each) => `  ${each}`)]
      : [line(item)]
  )

/** The table of contents of a section that has no index page of its own. */
export const contentsPage = (section: Group): Body => {
  const part = (items: ReadonlyArray<Item>) =>
    within("div", 'class="contents" data-pagefind-ignore', [prose(list(items).join("\n"))])
  const loose = section.items.filter((item) => !isGroup(item) && item.route !== section.route)
  const folders = section.items.filter(isGroup).flatMap((g) => [heading(2, g.label), part(g.items)])
  if (loose.length === 0) return folders
  return folders.length === 0 ? [part(loose)] : [...folders, heading(2, "Also"), part(loose)]
}
