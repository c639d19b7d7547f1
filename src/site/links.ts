import { existsSync, globSync, readFileSync, statSync } from "node:fs"
import { join } from "node:path"
import { relativePosix } from "../literate/project.ts"

export interface BrokenLink {
  /** The route of the page that holds the link. */
  readonly route: string
  readonly href: string
  readonly reason: string
}

const ORIGIN = "https://site.invalid"

// A quoted value may hold `>`, and the text of a script is not markup.
const TAG = /<(script|style)\b([^>]*)>[^]*?<\/\1>|<[a-z][\w-]*\s((?:"[^"]*"|[^">])*)>/g
const ATTRIBUTE = /([\w:-]+)="([^"]*)"/g

const decodeEntities = (text: string): string =>
  text
    .replace(/&#(x?)(\w+);/g, (_, hex, digits) =>
      String.fromCodePoint(parseInt(digits, hex ? 16 : 10))
    )
    .replaceAll("&amp;", "&")

const scan = (html: string): { ids: Set<string>; links: Set<string> } => {
  const found = { ids: new Set<string>(), links: new Set<string>() }
  for (const [, , ofScript, ofOther] of html.matchAll(TAG)) {
    const attributes = ofScript ?? ofOther
    if (!/\b(id|href|src)=/.test(attributes)) continue
    for (const [, name, value] of attributes.matchAll(ATTRIBUTE)) {
      // A copy, since a slice would keep the whole page in memory.
      const copy = () => structuredClone(decodeEntities(value))
      if (name === "id") found.ids.add(copy())
      else if (name === "href" || name === "src") found.links.add(copy())
    }
  }
  return found
}

const decode = (text: string): string => {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** Follows every link of a built site to a file, and every anchor to an id. */
export const findBrokenLinks = (folder: string, base: string): Array<BrokenLink> => {
  const pages = new Map(
    globSync("**/*.html", { cwd: folder })
      .sort()
      .map((file) => join(folder, file))
      .map((path) => [path, scan(readFileSync(path, "utf8"))])
  )

  const problem = (href: string, route: string): string | undefined => {
    const url = URL.parse(href, ORIGIN + base + route.slice(1))
    if (!url) return "it is not a URL"
    if (url.origin !== ORIGIN) return undefined
    if (!url.pathname.startsWith(base)) return `it leaves ${base}`
    const path = join(folder, decode(url.pathname.slice(base.length)))
    const file = existsSync(path) && statSync(path).isDirectory() ? join(path, "index.html") : path
    if (!pages.has(file) && !existsSync(file)) return "there is no such page"
    if (file !== path && !url.pathname.endsWith("/")) return "a link to a page ends with a slash"
    const anchor = decode(url.hash.slice(1))
    // The playground's fragment is a program, not an anchor.
    if (anchor === "" || /^v\d+:/.test(anchor) || !pages.has(file)) return undefined
    return pages.get(file)!.ids.has(anchor) ? undefined : "that page has no such anchor"
  }

  return [...pages].flatMap(([path, { links }]) => {
    const route = `/${relativePosix(folder, path)}`.replace(/index\.html$/, "")
    return [...links].flatMap((href) => {
      const reason = problem(href, route)
      return reason ? [{ route, href, reason }] : []
    })
  })
}
