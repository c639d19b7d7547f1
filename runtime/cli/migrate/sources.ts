// Tangled from content/book/cli/migrate/index.mdx (3253f537)
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs"
import { join } from "node:path"
import { Failure } from "../command.ts"

const SOURCE = /\.([cm]?[jt]s|[jt]sx)$/i

/** Files that hold scripts among markup. They are found so that they can be reported. */
export const COMPONENT: RegExp = /\.(vue|svelte|astro)$/i

const isSource = (path: string): boolean => SOURCE.test(path) || COMPONENT.test(path)

const isSkipped = (folder: string, name: string): boolean =>
  /^(\.|node_modules$)/.test(name) ||
  (/^(dist|coverage)$/.test(name) && existsSync(join(folder, "package.json")))

/** Each source file at or under `paths`, once. What cannot be read goes to `onError`. */
export const findSources = (
  paths: ReadonlyArray<string>,
  onError: (path: string, error: unknown) => void
): Array<string> => {
  const found = new Map<string, string>()
  const visit = (path: string): void => {
    try {
      if (path.includes("*") && !existsSync(path)) {
        throw new Failure("patterns are not expanded; name the folder, which is searched in full")
      }
      if (!statSync(path).isDirectory()) {
        if (!isSource(path)) throw new Failure("this is not a TypeScript or JavaScript file")
        return void found.set(realpathSync(path), path)
      }
      const entries = readdirSync(path, { withFileTypes: true })
      for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
        const isWanted = entry.isDirectory()
          ? !isSkipped(path, entry.name)
          : entry.isFile() && isSource(entry.name)
        if (isWanted) visit(join(path, entry.name))
      }
    } catch (error) {
      onError(path, error)
    }
  }
  paths.forEach(visit)
  return [...found.values()]
}
