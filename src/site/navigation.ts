import type { Entry } from "./catalog.ts"

export interface Group {
  readonly route: string
  readonly label: string
  readonly items: ReadonlyArray<Item>
}

export type Item = Entry | Group

export const isGroup = (item: Item): item is Group => "items" in item

/** The folders of `content/`, in reading order. Those that share a `sidebar` are listed together. */
export const SECTIONS = [
  { route: "/start/", label: "Start", sidebar: "manual" },
  { route: "/guides/", label: "Guides", sidebar: "manual" },
  { route: "/book/", label: "Book", sidebar: "book" },
  { route: "/migrate/", label: "Migrate", sidebar: "manual" },
  { route: "/api/", label: "API", sidebar: "api" },
  { route: "/about/", label: "About", sidebar: "manual" }
] as const

/** Folders with a fixed name and place. The book climbs the runtime's layers from the bottom. */
const FOLDERS = new Map([
  ["/book/core/", "Core"],
  ["/book/data/", "Data"],
  ["/book/fiber/", "The kernel"],
  ["/book/effect/", "Effects"],
  ["/book/effect/time/", "Time"],
  ["/book/effect/layers/", "Layers"],
  ["/book/effect/config/", "Configuration"],
  ["/book/effect/observability/", "Observability"],
  ["/book/concurrency/", "Concurrency"],
  ["/book/stm/", "Transactions"],
  ["/book/stream/", "Streams"],
  ["/book/schema/", "Schema"],
  ["/book/v4/", "The Effect 4 API"],
  ["/book/extras/", "Extras"],
  ["/book/cli/", "The command line"],
  ["/api/v4/", "fiberbook/v4"],
  ["/api/extras/", "fiberbook/extras"]
])

export const labelOf = (item: Item): string =>
  isGroup(item) ? item.label : (item.label ?? item.title)

export const pagesOf = (item: Item): Array<Entry> =>
  isGroup(item) ? item.items.flatMap(pagesOf) : [item]

/** A folder is named by its index page, or else after the module of the same name. */
const folderLabel = (route: string, catalog: ReadonlyArray<Entry>): string => {
  const name = route.split("/").at(-2)!
  const namesake =
    catalog.find((entry) => entry.route === route) ??
    catalog.find((entry) => entry.route === `/api/${name.replaceAll("-", "")}/`)
  const spelled = name[0].toUpperCase() + name.slice(1).replaceAll("-", " ")
  return FOLDERS.get(route) ?? namesake?.title ?? spelled
}

const itemsOf = (route: string, catalog: ReadonlyArray<Entry>): Array<Item> => {
  const inside = catalog.filter((entry) => entry.route.startsWith(route) && !entry.hidden)
  const steps = Map.groupBy(inside, (entry) => entry.route.slice(route.length).split("/")[0])
  const items = [...steps].map(([step, entries]): Item => {
    const folder = `${route}${step}/`
    if (step === "") return { ...entries[0], label: entries[0].label ?? "Overview" }
    if (entries.length === 1 && entries[0].route === folder) return entries[0]
    return { route: folder, label: folderLabel(folder, catalog), items: itemsOf(folder, catalog) }
  })
  const rank = (item: Item): number => {
    if (item.route === route) return -Infinity
    const fixed = [...FOLDERS.keys()].indexOf(item.route)
    if (fixed >= 0) return (route === "/book/" ? 0 : 2000) + fixed
    return isGroup(item) ? 1001 : (item.order ?? 1000)
  }
  return items.sort((a, b) => rank(a) - rank(b) || labelOf(a).localeCompare(labelOf(b), "en"))
}

/** The sections that have pages, each as a tree. */
export const outline = (catalog: ReadonlyArray<Entry>): Array<Group & { sidebar: string }> =>
  SECTIONS.map((section) => ({ ...section, items: itemsOf(section.route, catalog) })).filter(
    (section) => section.items.length > 0
  )
