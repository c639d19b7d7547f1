// Tangled from content/book/cli/migrate/index.mdx (5403e24b)
import { createRequire } from "node:module"
import { dirname, join, resolve } from "node:path"
import { readText } from "../files.ts"

const SECTIONS = ["dependencies", "devDependencies", "optionalDependencies"]

/** A specifier that ends in Fiberbook's name, or in that and a version, a branch or an extension. */
const FIBERBOOK = /[:/\\]fiberbook(\.git)?([@#].*|-\d[^/\\]*\.tgz|[/\\])?$/i

const manifestAt = (locate: () => string): Record<string, any> | undefined => {
  try {
    return JSON.parse(readText(locate()).content)
  } catch {
    return undefined
  }
}

/** The `package.json` that makes `effect` an alias of Fiberbook for this file, if one does. */
export const findAlias = (file: string): string | undefined => {
  const folder = dirname(resolve(file))
  const path = join(folder, "package.json")
  const manifest = manifestAt(() => path)
  const specifier = SECTIONS.map((name) => manifest?.[name]?.effect).find(Boolean)
  if (!specifier) return dirname(folder) === folder ? undefined : findAlias(folder)
  const installed = manifestAt(() => createRequire(path).resolve("effect/package.json"))
  return FIBERBOOK.test(specifier) || installed?.name === "fiberbook" ? path : undefined
}

export const ALIAS_ADVICE: string =
  "`effect` is an alias of Fiberbook, so the changed files import `effect/v4`. " +
  "What that lacks, such as `Stream`, keeps its old import and its old names."
