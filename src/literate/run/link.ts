import { existsSync, readFileSync } from "node:fs"
import { createRequire, registerHooks } from "node:module"
import { Script } from "node:vm"
import type { Job } from "./protocol.ts"

/** A library bundle: each module by its specifier, evaluated when first asked for. */
type Library = Record<string, (() => Record<string, unknown>) | undefined>

const SCHEME = "library:"

const openLibrary = (path: string): Library => {
  const cachedData = existsSync(`${path}.v8`) ? readFileSync(`${path}.v8`) : undefined
  const script = new Script(readFileSync(path, "utf8"), { filename: path, cachedData })
  return script.runInThisContext()(createRequire(path))
}

/** Makes the job's module importable, with `"fiberbook"` standing for its library. */
export const link = (job: Job, packagesFrom: string): void => {
  const library = openLibrary(job.library)
  const linked: Record<string, Record<string, unknown>> = {}
  Object.defineProperty(globalThis, Symbol.for(SCHEME), { value: linked })

  /** An entry point evaluates only the modules that are imported from it by name. */
  const exportsOf = (specifier: string): Record<string, unknown> => {
    const whole = library[specifier]!
    const uses = job.uses.filter((use) => use.specifier === specifier)
    if (uses.length === 0 || uses.some((use) => use.names === undefined)) return whole()
    const entries = uses
      .flatMap((use) => use.names!)
      .map((name) => [name, (library[`${specifier}/${name}`] ?? (() => whole()[name]))()] as const)
    return Object.fromEntries(entries.filter(([name, value]) => value ?? name in whole()))
  }

  registerHooks({
    resolve(specifier, context, next) {
      if (specifier === job.url) return { url: specifier, shortCircuit: true }
      if (Object.hasOwn(library, specifier)) return { url: SCHEME + specifier, shortCircuit: true }
      const isPackage = context.parentURL === job.url && !specifier.startsWith(".")
      return next(specifier, isPackage ? { ...context, parentURL: packagesFrom } : context)
    },
    load(url, context, next) {
      if (url === job.url) return { format: "module", source: job.code, shortCircuit: true }
      if (!url.startsWith(SCHEME)) return next(url, context)
      const specifier = url.slice(SCHEME.length)
      const names = Object.keys((linked[specifier] = exportsOf(specifier)))
      const source = [
        `const all = globalThis[Symbol.for("${SCHEME}")][${JSON.stringify(specifier)}]`,
        ...names
          .map((name) => JSON.stringify(name))
          .map((name, i) => `const _${i} = all[${name}]; export { _${i} as ${name} }`)
      ].join("\n")
      return { format: "module", source, shortCircuit: true }
    }
  })
}
