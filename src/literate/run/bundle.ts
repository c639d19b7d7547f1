import { existsSync, globSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs"
import { createRequire } from "node:module"
import { dirname, join } from "node:path"
import { Script } from "node:vm"
import { build, type BuildFailure, type BuildOptions } from "esbuild"
import { cachePath, writeAtomically } from "../cache.ts"
import type { Release } from "../check/target.ts"
import { FaultError } from "../fault.ts"
import { inProject, projectRoot, relativePosix } from "../project.ts"
import { toPagePlace } from "../tangle/sources.ts"

const HOUR = 3_600_000

/** V8 caches only the functions that it has compiled, so `warm` names modules to evaluate first. */
const codeCache = (code: string, path: string, warm: ReadonlyArray<string>): Buffer => {
  const script = new Script(code)
  for (const specifier of warm) script.runInThisContext()(createRequire(path))[specifier]()
  return script.createCachedData()
}

const bundle = async (
  outfile: string,
  options: BuildOptions,
  warm: ReadonlyArray<string> = []
): Promise<string> => {
  if (existsSync(outfile)) return outfile
  const { outputFiles } = await build({
    absWorkingDir: projectRoot,
    outfile,
    bundle: true,
    platform: "node",
    mainFields: ["module", "main"],
    sourcemap: "external",
    sourcesContent: false,
    logLevel: "silent",
    ...options,
    write: false
  }).catch((failure: BuildFailure) => {
    throw new FaultError(
      failure.errors.map(({ location, text }) => ({
        ...toPagePlace({ path: inProject(location?.file ?? "."), line: location?.line ?? 1 }),
        message: text
      }))
    )
  })
  const [map, code] = outputFiles
  writeAtomically(map.path, map.contents)
  if (options.format === "cjs") {
    writeAtomically(`${outfile}.v8`, codeCache(code.text, outfile, warm))
  }
  writeAtomically(outfile, code.contents)
  return outfile
}

/** A worker starts several times faster from one JavaScript file than from TypeScript modules. */
export const bundleSandbox = (): Promise<string> =>
  bundle(cachePath("sandbox", [], "mjs"), {
    entryPoints: ["src/literate/run/sandbox.ts"],
    format: "esm"
  })

/**
 * One script that gives each module on demand, so an example evaluates only what it imports.
 * Every example still reads the whole script, so it is kept short.
 */
const bundleModules = (
  outfile: string,
  modules: Array<[string, string]>,
  packages: "bundle" | "external",
  warm?: ReadonlyArray<string>
): Promise<string> => {
  const entries = modules.map(
    ([specifier, path]) => `${JSON.stringify(specifier)}: () => require(${JSON.stringify(path)})`
  )
  return bundle(
    outfile,
    {
      stdin: { contents: `module.exports = {${entries.join(",\n")}}`, resolveDir: projectRoot },
      format: "cjs",
      packages,
      keepNames: true,
      minifyWhitespace: true,
      banner: { js: '((require) => { "use strict"; const module = {};' },
      footer: { js: "return module.exports })" }
    },
    warm
  )
}

const bundleRuntime = (): Promise<string> => {
  const paths = globSync(inProject("runtime/**/*.ts")).sort()
  const contents = paths.flatMap((path) => [path, readFileSync(path, "utf8")])
  const outfile = cachePath("runtime", contents, "js")
  const folder = dirname(outfile)
  // Every edit of the runtime leaves a bundle of some megabytes behind.
  for (const name of existsSync(folder) && !existsSync(outfile) ? readdirSync(folder) : []) {
    const modified = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0
    if (Date.now() - modified > HOUR) rmSync(join(folder, name), { force: true })
  }
  return bundleModules(
    outfile,
    paths.map((path) => [specifierOf(relativePosix(projectRoot, path)), path]),
    "external"
  )
}

const bundleRelease = (release: Release): Promise<string> => {
  const [entry, types] =
    release === "effect4" ? ["fiberbook/v4", "dist"] : ["fiberbook", "dist/dts"]
  const names = readdirSync(inProject("node_modules", release, types)).flatMap(
    (name) => /^([A-Z]\w*)\.d\.ts$/.exec(name)?.[1] ?? []
  )
  const outfile = cachePath("releases", [release], "js")
  // Through `import`, so that esbuild takes the package's ES modules and not its CommonJS copy.
  const resolve = (specifier: string) => new URL(import.meta.resolve(specifier)).pathname
  return bundleModules(
    outfile,
    [
      [entry, resolve(release)],
      ...names.map((name): [string, string] => [`${entry}/${name}`, resolve(`${release}/${name}`)])
    ],
    "bundle",
    [`${entry}/Effect`]
  )
}

/** What a file of `runtime/` is called in its bundle. */
export const specifierOf = (file: string): string =>
  file.replace(/^runtime/, "fiberbook").replace(/(\/index)?\.ts$/, "")

export const bundleLibrary = (library: Release | "fiberbook"): Promise<string> =>
  library === "fiberbook" ? bundleRuntime() : bundleRelease(library)
