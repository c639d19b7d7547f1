// Tangled from content/book/cli/migrate/index.mdx (a07f1672)
import { readdirSync, realpathSync, statSync } from "node:fs"
import { join } from "node:path"
import { Failure } from "../command.ts"

const SOURCE = /\.([cm]?[jt]s|[jt]sx)$/i
const SKIPPED = /^(\.|(node_modules|dist|coverage)$)/

/** Each source file at or under `paths`, once. What cannot be read goes to `onError`. */
export const findSources = (
  paths: ReadonlyArray<string>,
  onError: (path: string, error: unknown) => void
): Array<string> => {
  const found = new Map<string, string>()
  const visit = (path: string): void => {
    try {
      if (!statSync(path).isDirectory()) {
        if (!SOURCE.test(path)) throw new Failure("this is not a TypeScript or JavaScript file")
        return void found.set(realpathSync(path), path)
      }
      const entries = readdirSync(path, { withFileTypes: true })
      for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
        const isWanted = entry.isDirectory()
          ? !SKIPPED.test(entry.name)
          : entry.isFile() && SOURCE.test(entry.name)
        if (isWanted) visit(join(path, entry.name))
      }
    } catch (error) {
      onError(path, error)
    }
  }
  paths.forEach(visit)
  return [...found.values()]
}
