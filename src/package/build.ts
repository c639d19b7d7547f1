// Builds the npm package from runtime/ into lib/.
import { execFileSync } from "node:child_process"
import { globSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { basename, dirname, join, resolve } from "node:path"
import { transformSync } from "esbuild"
import { build } from "rolldown"
import { createGraph, importsOf } from "../literate/check/dependencies.ts"
import { inProject, relativePosix } from "../literate/project.ts"
import { markPure } from "./purity.ts"

const out = inProject("lib")
const runtime = inProject("runtime")
const nameOf = (path: string): string => relativePosix(runtime, path).replace(/\.ts$/, "")
const read = (path: string): string => readFileSync(path, "utf8")

/** Every file of the runtime without its types, by path. */
const javascript = new Map(
  globSync(join(runtime, "**/*.ts")).map((path) => [
    path,
    transformSync(read(path), { loader: "ts", target: "es2022" }).code
  ])
)

const entryPoints = globSync(join(runtime, "{,v4/,extras/}index.ts"))
const modules = globSync(join(runtime, "{,v4/,extras/}*.ts"))
  .filter((path) => /^[A-Z]/.test(basename(path)))
  .concat(globSync(join(runtime, "cli/main.ts")))
  .sort()

const graph = createGraph()
const importsPackage = (path: string): boolean =>
  importsOf(javascript.get(path)!).some(({ specifier }) => /^[\w@][\w@/:.-]*$/.test(specifier))
const usingPackages = new Set([...javascript.keys()].filter(importsPackage))

/**
 * Node spends longer finding a small file than running it, so each layer becomes one file. What
 * needs another package is kept apart, so that importing Schema does not load fast-check.
 */
const chunkOf = (id: string): string | null => {
  const path = resolve(id)
  const [layer, ...rest] = nameOf(path).split("/")
  if (layer === ".." || rest.length === 0 || modules.includes(path)) return null
  // Each command is loaded on demand, with its own packages.
  if (layer === "cli") return rest.length > 1 ? `cli-${rest[0]}` : layer
  const reached = [path, ...graph(path, javascript.get(path)!).files]
  return reached.some((file) => usingPackages.has(file)) ? `${layer}-with-packages` : layer
}

rmSync(out, { recursive: true, force: true })
await build({
  input: Object.fromEntries(modules.map((path) => [nameOf(path), path])),
  external: /^[\w@][^:]|^node:/,
  checks: { bundlerTimings: false },
  preserveEntrySignatures: "allow-extension",
  plugins: [
    {
      name: "mark-pure",
      transform: {
        filter: { id: /\.ts$/ },
        handler: (_, id) => ({ code: markPure(javascript.get(resolve(id))!), moduleType: "js" })
      }
    }
  ],
  output: {
    dir: out,
    chunkFileNames: "internal/[name].js",
    // A tangled file opens with its header, so it cannot hold its own shebang.
    postBanner: ({ fileName }) => (fileName === "cli/main.js" ? "#!/usr/bin/env node" : ""),
    minifyInternalExports: false,
    codeSplitting: {
      includeDependenciesRecursively: false,
      groups: [{ name: chunkOf, debugName: "layers" }]
    }
  }
})

// Bundling would turn `export * as` into objects, which other bundlers cannot see through.
for (const path of entryPoints) {
  const target = join(out, `${nameOf(path)}.js`)
  mkdirSync(dirname(target), { recursive: true })
  writeFileSync(
    target,
    read(path)
      .replace(/^\/\/.*\n/, "")
      .replaceAll('.ts"', '.js"')
  )
}

execFileSync(
  process.execPath,
  [inProject("node_modules/typescript7/bin/tsc"), "--project", "src/package/tsconfig.json"],
  { stdio: "inherit" }
)
