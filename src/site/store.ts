import { readFileSync } from "node:fs"
import { writeAtomically } from "../literate/cache.ts"
import { inProject } from "../literate/project.ts"
import type { Entry } from "./catalog.ts"
import type { Body, Heading } from "./generated/document.ts"

/** Astro's pages are bundled apart from the build script, so the two meet in files. */
const catalogPath = inProject(".cache", "site", "catalog.json")

export const saveCatalog = (entries: ReadonlyArray<Entry>): void =>
  writeAtomically(catalogPath, JSON.stringify(entries))

export const loadCatalog = (): Array<Entry> => JSON.parse(readFileSync(catalogPath, "utf8"))

const pathOf = (route: string): string => inProject(".cache", "site", `.${route}page.json`)

export const saveBody = (route: string, body: Body): void => {
  const html = body.map((part) => part.html).join("\n")
  const headings = body.flatMap((part) => part.heading ?? [])
  writeAtomically(pathOf(route), JSON.stringify({ html, headings }))
}

export const loadBody = (route: string): { html: string; headings: Array<Heading> } =>
  JSON.parse(readFileSync(pathOf(route), "utf8"))
