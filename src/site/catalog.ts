import { globSync } from "node:fs"
import { basename, dirname } from "node:path"
import { parse } from "yaml"
import { FaultError, messageOf } from "../literate/fault.ts"
import { inProject, projectRoot, relativePosix } from "../literate/project.ts"
import { findPages, type Page, readPages } from "../literate/read/page.ts"
import { withLf } from "../literate/read/text.ts"
import { contentRoot, routeOf } from "../literate/render/places.ts"

/** What navigation needs to know of a page. */
export interface Entry {
  readonly route: string
  readonly title: string
  readonly description: string
  /** The name in the sidebar, when it is not the title. */
  readonly label?: string | undefined
  readonly order?: number | undefined
  readonly hidden?: boolean | undefined
  /** The file in `content/`. A generated page has none. */
  readonly path?: string
}

/** A public module, such as `Schema` of `fiberbook/v4`. */
export interface Module {
  readonly entry: string
  readonly name: string
}

export const readBook = (): Array<Page> => {
  const { pages, faults } = readPages(findPages(contentRoot))
  if (faults.length > 0) throw new FaultError(faults)
  return pages
}

export const entryOf = ({ path, text }: Page): Entry => {
  try {
    const matter = /^---\n([^]*?)\n---/.exec(withLf(text.content))?.[1] ?? ""
    const { title, description = "", sidebar = {} } = parse(matter) ?? {}
    if (typeof title !== "string") throw new Error("it needs a title")
    const { label, order, hidden } = sidebar
    return { route: routeOf(path), title, description, label, order, hidden, path }
  } catch (error) {
    throw new FaultError([{ path, line: 1, message: `bad front matter: ${messageOf(error)}` }])
  }
}

/** The module that a file at the top of an entry point is. */
export const moduleAt = (path: string): Module => ({
  entry: relativePosix(projectRoot, dirname(path)).replace("runtime", "fiberbook"),
  name: basename(path, ".ts")
})

export const publicModules = (): Array<Module> =>
  globSync(inProject("runtime/{,v4/,extras/}*.ts"))
    .sort()
    .map(moduleAt)
    .filter(({ name }) => /^[A-Z]/.test(name))

export const moduleRoute = ({ entry, name }: Module): string =>
  `${entry.replace("fiberbook", "/api")}/${name.toLowerCase()}/`
