import { existsSync, readFileSync } from "node:fs"
import { createRequire, registerHooks } from "node:module"
import { Script } from "node:vm"
import type { Job } from "./protocol.ts"

/** A library bundle: each module by its specifier, evaluated when first asked for. */
type Library = Record<string, (() => Record<string, unknown>) | undefined>

const SCHEME = "library:"

const scripts = new Map<string, Script>()

/** A fresh copy of the library, which shares only its compiled code with earlier ones. */
const openLibrary = (path: string): Library => {
  if (!scripts.has(path)) {
    const cachedData = existsSync(`${path}.v8`) ? readFileSync(`${path}.v8`) : undefined
    scripts.set(path, new Script(readFileSync(path, "utf8"), { filename: path, cachedData }))
  }
  return scripts.get(path)!.runInThisContext()(createRequire(path))
}

/** An entry point evaluates only the modules that are imported from it by name. */
const exportsOf = (library: Library, job: Job, specifier: string): Record<string, unknown> => {
  const whole = library[specifier]!
  const uses = job.uses.filter((use) => use.specifier === specifier)
  if (uses.length === 0 || uses.some((use) => use.names === undefined)) return whole()
  const entries = uses
    .flatMap((use) => use.names!)
    .map((name) => [name, (library[`${specifier}/${name}`] ?? (() => whole()[name]))()] as const)
  return Object.fromEntries(entries.filter(([name, value]) => value ?? name in whole()))
}

/** Makes a job's module importable. The result tells whether it has imported anything else. */
export type Linker = (job: Job) => () => boolean

/** In the latest job's module and what it imports, `"fiberbook"` stands for that job's library. */
export const createLinker = (packagesFrom: string): Linker => {
  let job: Job
  let library: Library
  let importedOthers: boolean
  const linked = new Map<string, Record<string, unknown>>()
  Object.defineProperty(globalThis, Symbol.for(SCHEME), { value: linked })

  registerHooks({
    resolve(specifier, context, next) {
      if (specifier === job.url) return { url: specifier, shortCircuit: true }
      if (Object.hasOwn(library, specifier)) {
        return { url: SCHEME + specifier + new URL(job.url).search, shortCircuit: true }
      }
      importedOthers = true
      const isPackage = context.parentURL === job.url && !specifier.startsWith(".")
      return next(specifier, isPackage ? { ...context, parentURL: packagesFrom } : context)
    },
    load(url, context, next) {
      if (url === job.url) return { format: "module", source: job.code, shortCircuit: true }
      if (!url.startsWith(SCHEME)) return next(url, context)
      const exports = exportsOf(library, job, new URL(url).pathname)
      linked.set(url, exports)
      const source = [
        `const all = globalThis[Symbol.for("${SCHEME}")].get(${JSON.stringify(url)})`,
        ...Object.keys(exports)
          .map((name) => JSON.stringify(name))
          .map((name, i) => `const _${i} = all[${name}]; export { _${i} as ${name} }`)
      ].join("\n")
      return { format: "module", source, shortCircuit: true }
    }
  })

  return (next) => {
    job = next
    library = openLibrary(job.library)
    importedOthers = false
    return () => importedOthers
  }
}
