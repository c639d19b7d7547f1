// Tangled from content/book/cli/configure/generating.mdx (23573680)
import { type Either, left, right } from "../../data/either/either.ts"
import { Problems } from "./problems.ts"
import { HEADER } from "./tools.ts"

const isModule = (path: string): boolean =>
  /\.(m?[jt]s|[jt]sx)$/.test(path) && !/(^|\/)\.|\.(d|tests?|spec)\.\w+$/.test(path)

const builtPath = (path: string): string => path.replace(/\.(m?)[jt]sx?$/, ".$1js")

const namespaceOf = (path: string): string =>
  path
    .replace(/(\/index)?\.\w+$/, "")
    .split(/\P{ID_Continue}|_/u)
    .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
    .join("")
    .replace(/^(?!\p{ID_Start})/u, "_")

/** The text of `index.ts`, given the files in the source folder. */
export const indexOf = (folder: string, files: Array<string>): Either<string, Problems> => {
  const exported = new Map<string, string>()
  const lines: Array<string> = []
  for (const path of files.filter(isModule)) {
    if (/^index\.\w+$|^bin\/|(^|\/)internal\//.test(path)) continue
    const name = namespaceOf(path)
    const rival = exported.get(name)
    if (rival) lines.push(`${folder}/${path}: ${rival} is also exported as ${name}; rename one`)
    // Node reads an import's path as a URL.
    if (/[#?%\\]/.test(path)) lines.push(`${folder}/${path}: a module's name cannot hold # ? % \\`)
    exported.set(name, path)
  }
  if (lines.length > 0) return left(new Problems({ lines }))
  const statements = [...exported].map(
    ([name, path]) => `export * as ${name} from ${JSON.stringify(`./${builtPath(path)}`)};\n`
  )
  return right(HEADER + (statements.join("") || "export {};\n"))
}

/** The `bin` field, if there are commands. */
export const commandsOf = (files: Array<string>): Record<string, string> | undefined => {
  const commands = files.filter((path) => isModule(path) && /^bin\/[^/]+$/.test(path))
  const entries = commands.map((path) => [path.slice(4, path.lastIndexOf(".")), path])
  if (entries.length === 0) return undefined
  return Object.fromEntries(entries.map(([name, path]) => [name, `dist/${builtPath(path)}`]))
}
