import { readFileSync, statSync } from "node:fs"
import { dirname, join, resolve } from "node:path"
import { digest } from "../cache.ts"
import { projectRoot, relativePosix } from "../project.ts"

// This also matches inside comments and strings, which can only add dependencies.
const IMPORT =
  /(?:\bimport\s+(?:type\s+)?\{([^}]*)\}\s*from|\bfrom|\bimport\s*\(?)\s*["']([^"'\n]+)["']/g

export interface Import {
  readonly specifier: string
  /** Absent when any name may be used, as with `import *`. */
  readonly names: ReadonlyArray<string> | undefined
}

export const importsOf = (code: string): Array<Import> =>
  [...code.matchAll(IMPORT)].map(([, list, specifier]) => ({
    specifier,
    names: list
      ?.replace(/\/\/.*|\/\*[^]*?\*\//g, "")
      .split(",")
      .flatMap((entry) => /^\s*(?:type\s+)?([\w$]+)/.exec(entry)?.[1] ?? [])
  }))

export const isFiberbook = (specifier: string): boolean => /^fiberbook(\/|$)/.test(specifier)

const isFile = (path: string): boolean =>
  statSync(path, { throwIfNoEntry: false })?.isFile() === true

/** The files behind an import. `{ Chunk } from "fiberbook"` depends on Chunk, not on the rest. */
const filesOf = (root: string, importer: string, { specifier, names }: Import): Array<string> => {
  if (specifier.startsWith(".")) return [resolve(dirname(importer), specifier)]
  if (!isFiberbook(specifier)) return []
  const base = join(root, "runtime", specifier.slice("fiberbook".length))
  const index = join(base, "index.ts")
  if (!isFile(index)) return [`${base}.ts`]
  const moduleOf = (name: string) => (/^[A-Z]/.test(name) ? join(base, `${name}.ts`) : index)
  return names?.map(moduleOf).map((path) => (isFile(path) ? path : index)) ?? [index]
}

interface Module {
  readonly hash: string
  readonly imports: ReadonlyArray<Import>
  readonly files: ReadonlyArray<string>
}

export interface Dependencies {
  /** Changes when the code or any file it reaches does. */
  readonly hash: string
  readonly files: ReadonlySet<string>
  /** What the code, and the snippets it reaches, import from Fiberbook. */
  readonly uses: ReadonlyArray<Import>
}

/** Finds what code depends on. It reads each file once, so it lasts while files stand still. */
export type Graph = (path: string, code: string) => Dependencies

export const createGraph = (root: string = projectRoot): Graph => {
  const describe = (path: string, code: string): Module => {
    const imports = importsOf(code)
    return { hash: digest(code), imports, files: imports.flatMap((i) => filesOf(root, path, i)) }
  }
  const known = new Map<string, Module>()
  const load = (path: string): Module => {
    const module = known.get(path) ?? describe(path, isFile(path) ? readFileSync(path, "utf8") : "")
    known.set(path, module)
    return module
  }
  const indexes = ["", "v4", "extras"].map((entry) => join(root, "runtime", entry, "index.ts"))

  return (path, code) => {
    const first = describe(path, code)
    const files = new Set(first.files)
    for (const file of files) for (const next of load(file).files) files.add(next)
    const snippets = [...files].filter((file) => !relativePosix(root, file).startsWith("runtime/"))
    return {
      hash: digest(first.hash, ...[...files, ...indexes].map((file) => load(file).hash)),
      files,
      uses: [first, ...snippets.map(load)]
        .flatMap((module) => module.imports)
        .filter((entry) => isFiberbook(entry.specifier))
    }
  }
}
