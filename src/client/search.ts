import { element, fetchFromSite, lazily, siteUrl, withCode } from "./dom.ts"
import { findNames, type Name } from "./names.ts"

interface Passage {
  readonly url: string
  readonly title: string
  /** Escaped text with `mark` elements. */
  readonly excerpt: string
  readonly locations: ReadonlyArray<number>
}

interface Pagefind {
  search(query: string): Promise<{
    results: Array<{ data(): Promise<{ meta: { title: string }; sub_results: Array<Passage> }> }>
  }>
}

const MOST_NAMES = 5
const MOST_PAGES = 10

const names = lazily(async (): Promise<Array<Name>> => (await fetchFromSite("/names.json")).json())
const pagefind = lazily(
  (): Promise<Pagefind> => import(/* @vite-ignore */ siteUrl("/pagefind/pagefind.js"))
)

const result = (href: string, title: Node | string, place: string, text: Array<Node | string>) =>
  element(
    "li",
    {},
    element(
      "a",
      { href },
      element("strong", {}, title),
      element("small", {}, place),
      element("span", {}, ...text)
    )
  )

const nameResult = ([route, module, name, summary]: Name): HTMLElement =>
  result(
    siteUrl(name ? `${route}#${name}` : route),
    element("code", {}, name ? `${module}.${name}` : module),
    route.replace("/api", "fiberbook").replace(/\/[^/]+\/$/, ""),
    withCode(summary)
  )

const marked = (excerpt: string): Array<Node | string> =>
  [...new DOMParser().parseFromString(excerpt, "text/html").body.childNodes].map((node) =>
    node.nodeName === "MARK" ? element("mark", {}, node.textContent!) : node.textContent!
  )

const pageResults = async (query: string): Promise<Array<HTMLElement>> => {
  const { results } = await (await pagefind()).search(query)
  const pages = await Promise.all(results.slice(0, MOST_PAGES).map((each) => each.data()))
  return pages.map(({ meta, sub_results: passages }) => {
    const best = passages.reduce((a, b) => (b.locations.length > a.locations.length ? b : a))
    const { url, title, excerpt } = meta.title.toLowerCase().includes(query.toLowerCase())
      ? passages[0]
      : best
    const section = url.slice(siteUrl("/").length).split(/[/#]/)[0]
    const heading = title === meta.title ? title : `${meta.title} › ${title}`
    return result(url.replace(/#_top$/, ""), heading, section, marked(excerpt))
  })
}

/** Makes the search dialog work: exports by name first, then pages by their text. */
export const connect = (dialog: HTMLDialogElement): void => {
  const input = dialog.querySelector("input")!
  const list = dialog.querySelector("ul")!
  const status = dialog.querySelector('[role="status"]')!
  let latest = 0

  const search = async (): Promise<void> => {
    const turn = ++latest
    const query = input.value.trim()
    const found: Array<HTMLElement> = []
    let trouble = ""
    const sources = [
      async () =>
        findNames(await names(), query)
          .slice(0, MOST_NAMES)
          .map(nameResult),
      () => pageResults(query)
    ]
    list.ariaBusy = "true"
    for (const [index, source] of sources.entries()) {
      const more = query === "" ? [] : await source().catch(() => undefined)
      if (turn !== latest) return
      if (!more) trouble = " Part of the index could not be loaded."
      const hrefOf = (item: HTMLElement) => item.querySelector("a")!.href
      const fresh = (more ?? []).filter((item) => !found.some((f) => hrefOf(f) === hrefOf(item)))
      found.push(...fresh)
      if (index === 0) list.replaceChildren(...fresh)
      else list.append(...fresh)
    }
    list.ariaBusy = "false"
    const count = `${found.length || "No"} ${found.length === 1 ? "result" : "results"}.`
    status.textContent = query === "" ? "" : count + trouble
  }

  input.addEventListener("input", search)
  dialog.addEventListener("keydown", (event) => {
    const stops = [input, ...list.querySelectorAll("a")]
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key]
    if (event.key === "Enter" && event.target === input) stops[1]?.click()
    if (!step) return
    event.preventDefault()
    stops[stops.indexOf(event.target as HTMLInputElement) + step]?.focus()
  })
  // A result on the same page only moves the anchor.
  list.addEventListener("click", () => dialog.close())
  void search()
}
