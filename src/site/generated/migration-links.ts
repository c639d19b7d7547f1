import { linkOf } from "../../../runtime/cli/migrate/table/change.ts"
import { CHANGES } from "../../../runtime/cli/migrate/table/index.ts"
import { pathsIn } from "../../../runtime/cli/migrate/template.ts"

export interface MigrationLink {
  readonly text: string
  /** From the site's root, such as `/migrate/effects/#catchall-is-catch`. */
  readonly href: string
}

/** Beyond this many, a name is a building block of replacements and not one itself. */
const MOST_LINKS = 3

/**
 * Links from API entries into the migration guide. A key is an export's full name, such as
 * `fiberbook/Effect.catchAll` or `fiberbook/v4/Effect.catch`.
 */
export const migrationLinks = (): ReadonlyMap<string, ReadonlyArray<MigrationLink>> => {
  const links = new Map<string, Array<MigrationLink>>()
  const add = (key: string, link: MigrationLink): void => {
    const known = links.get(key) ?? []
    if (known.length < MOST_LINKS && !known.some(({ href }) => href === link.href)) {
      links.set(key, [...known, link])
    }
  }
  for (const change of CHANGES) {
    const { names, entry, since, forms, now } = change
    for (const name of since ? [] : names) {
      const text = entry ? `In Effect 4: ${entry.title}` : "Changed in Effect 4"
      add(`fiberbook/${name}`, { text, href: linkOf(change, name) })
    }
    const renamed = Object.values(forms).filter((form) => form && /^[\w.]+$/.test(form))
    const text = `From ${since ?? "Effect 3"}: ${entry?.title ?? names[0]}`
    for (const name of pathsIn([now, ...renamed].join(" "))) {
      add(`${since ? "fiberbook" : "fiberbook/v4"}/${name}`, { text, href: linkOf(change) })
    }
  }
  return links
}
