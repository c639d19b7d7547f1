import { existsSync, globSync, readFileSync } from "node:fs"
import { basename } from "node:path"
import { build, type BuildOptions } from "esbuild"
import ts from "typescript"
import { cachePath, digestFiles, writeAtomically } from "../literate/cache.ts"
import { PATHS } from "../literate/check/target.ts"
import { inProject, projectRoot } from "../literate/project.ts"
import { specifierOf } from "../literate/run/bundle.ts"
import type { Project } from "./protocol.ts"

const RUNTIME = "runtime/**/*.ts"

const entryFiles = (): Array<string> =>
  globSync("runtime/{,v4/,extras/}*.ts", { cwd: projectRoot })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => /^([A-Z]|index\.ts)/.test(basename(file)))
    .sort()

const bundle = async (options: BuildOptions): Promise<string> => {
  const common = { absWorkingDir: projectRoot, bundle: true, minify: true, target: "es2022" }
  return (await build({ ...common, ...options, write: false })).outputFiles[0].text
}

/** The library and the code that runs a program on it. Names are kept, since values print them. */
const runner = (): Promise<string> => {
  const modules = [
    ...entryFiles().map((f) => [specifierOf(f), `./${f}`]),
    ["fast-check", "fast-check"]
  ]
  const table = modules.map(
    ([name, path]) => `${JSON.stringify(name)}: () => require(${JSON.stringify(path)})`
  )
  const contents = `import { serve } from "./src/playground/runner.ts"\nserve({${table.join(",")}})`
  return bundle({
    stdin: { contents, resolveDir: projectRoot },
    keepNames: true,
    banner: { js: '"use strict";' }
  })
}

/** The reader of claims shares a file with code that reads from disk, which a browser never calls. */
const compiler = (): Promise<string> =>
  bundle({
    entryPoints: ["src/playground/compiler.ts"],
    plugins: [
      {
        name: "without-node",
        setup(plugin) {
          plugin.onResolve({ filter: /^node:|\/fault\.ts$/ }, ({ path }) => ({
            path,
            namespace: "empty"
          }))
          plugin.onLoad({ filter: /./, namespace: "empty" }, () => ({
            contents: "module.exports = {}"
          }))
        }
      }
    ]
  })

/** Everything that the entry points reach, by the same paths as in the checkout. */
const project = (): string => {
  const options = {
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
    types: []
  }
  const rooted = (path: string) =>
    path
      .replace(/^.*\/node_modules\//, "/node_modules/")
      .replace(ts.sys.resolvePath(projectRoot).replaceAll("\\", "/"), "")
  const typesOf = (name: string) =>
    ts.resolveModuleName(name, inProject("runtime/index.ts"), options, ts.sys).resolvedModule!
      .resolvedFileName
  const packages = Object.keys(
    JSON.parse(readFileSync(inProject("package.json"), "utf8")).dependencies
  )
  const roots = [...entryFiles().map((file) => inProject(file)), ...packages.map(typesOf)]
  const files = ts.createProgram(roots, options).getSourceFiles()
  return JSON.stringify({
    paths: {
      ...PATHS.fiberbook,
      ...Object.fromEntries(packages.map((name) => [name, [rooted(typesOf(name))]]))
    },
    files: Object.fromEntries(files.map(({ fileName, text }) => [rooted(fileName), text]))
  } satisfies Project)
}

const cached = (name: string, inputs: Array<string>, make: () => string | Promise<string>) => {
  const read = async (): Promise<Uint8Array> => {
    const path = cachePath(
      "playground",
      [name, digestFiles("src/playground/*.ts", ...inputs)],
      "txt"
    )
    if (!existsSync(path)) writeAtomically(path, await make())
    return readFileSync(path)
  }
  return [`/playground/${name}`, read] as const
}

/** The playground's three large files. A reader fetches them on the first Run or Edit. */
export const playgroundAssets = () => [
  cached("runner.js", [RUNTIME], runner),
  cached("compiler.js", [], compiler),
  cached("project.json", [RUNTIME], project)
]
