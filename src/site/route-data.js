import { defineRouteMiddleware } from "@astrojs/starlight/route-data"
import { twinOf } from "../literate/render/places.ts"
import { under } from "./base.ts"
import { loadCatalog } from "./store.ts"
import { isGroup, labelOf, outline, pagesOf } from "./navigation.ts"

const base = import.meta.env.BASE_URL

/** Gives each page the sidebar of its own part of the site, with only its own folder open. */
export const onRequest = defineRouteMiddleware(({ url, locals }) => {
  const route = decodeURI(url.pathname).slice(under(base, "").length).replace(/\/?$/, "/")
  const catalog = loadCatalog()
  const sections = outline(catalog)
  const current = sections.find((section) => route.startsWith(section.route))
  const shown = sections.filter((section) => section.sidebar === (current?.sidebar ?? "manual"))

  const toLink = (entry, label = labelOf(entry)) => ({
    type: "link",
    label,
    href: under(base, entry.route),
    isCurrent: entry.route === route,
    attrs: {}
  })
  const toSidebar = (item) =>
    isGroup(item)
      ? {
          type: "group",
          label: item.label,
          collapsed: !shown.includes(item),
          entries: item.items.map(toSidebar)
        }
      : toLink(item)

  // Without a group of their own, the root's many modules would bury the other entry points.
  const arrange = ({ route, items }) => {
    if (route !== "/api/") return items
    const [overview, ...modules] = items.filter((item) => !isGroup(item))
    return [overview, { route, label: "fiberbook", items: modules }, ...items.filter(isGroup)]
  }

  const page = locals.starlightRoute
  page.sidebar = (shown.length === 1 ? arrange(shown[0]) : shown).map(toSidebar)

  const order = current ? shown.flatMap(pagesOf) : []
  const at = order.findIndex((entry) => entry.route === route)
  const neighbour = (entry) => (at >= 0 && entry ? toLink(entry, entry.title) : undefined)
  page.pagination = { prev: neighbour(order[at - 1]), next: neighbour(order[at + 1]) }

  locals.sections = [
    ...sections.map((section) => ({
      label: section.label,
      href: under(base, pagesOf(section)[0].route),
      isCurrent: section === current
    })),
    { label: "Playground", href: under(base, "/playground/"), isCurrent: route === "/playground/" }
  ]

  const trail = (group) => {
    const next = group.items.find((item) => isGroup(item) && route.startsWith(item.route))
    return [group.label, ...(next ? trail(next) : [])]
  }
  locals.trail = current ? trail(current) : []

  page.head.push({ tag: "meta", attrs: { name: "site-base", content: under(base, "/") } })
  if (catalog.some((entry) => entry.route === route)) {
    locals.twin = under(base, twinOf(route))
    const attrs = { rel: "alternate", type: "text/markdown", href: locals.twin }
    page.head.push({ tag: "link", attrs })
  }
})
