// Tangled from content/book/cli/configure/generating.mdx (5a1ec588)
import { posix } from "node:path"
import type { Member, Package, Settings } from "./settings.ts"
import { from } from "./tools.ts"

/** Values by name: `"type"`, or `"scripts/test"` for an entry of a section. */
type Fields = Record<string, unknown>

export interface Manifest {
  readonly path: string
  /** A field whose value is `undefined` is not wanted. */
  readonly owned: Fields
  /** Written only when absent. */
  readonly initial: Fields
}

const section = (name: string, entries: Readonly<Record<string, string>> = {}): Fields =>
  Object.fromEntries(Object.entries(entries).map(([key, value]) => [`${name}/${key}`, value]))

const statedBy = (each: Package, scripts: Record<string, string>): Fields => ({
  name: each.name,
  description: each.description,
  license: each.license,
  private: each.private,
  type: "module",
  ...section("scripts", { ...scripts, ...each.scripts }),
  ...section("dependencies", each.dependencies),
  ...section("devDependencies", each.devDependencies)
})

const publishedBy = (bin: unknown): Fields => ({
  exports: {
    ".": "./dist/index.js",
    "./*": "./dist/*.js",
    "./bin/*": null,
    "./internal/*": null,
    "./package.json": "./package.json"
  },
  files: ["dist", "!dist/.tsbuildinfo"],
  bin
})

const TOOLS = {
  "@types/node": "^20.19.0",
  oxfmt: "^0.83.0",
  oxlint: "^1.98.0",
  typedoc: "^0.28.20",
  typescript: "~6.0.3",
  vitest: "^4.1.12"
}

const SCRIPTS = {
  build: "tsc --build tsconfig.build.json",
  typecheck: "tsc",
  test: "vitest run",
  lint: "oxlint && oxfmt --check",
  format: "oxfmt",
  docs: "typedoc",
  configure: "fiberbook configure",
  check: "fiberbook configure --check && npm run typecheck && npm run lint && npm test"
}

const FIRST = { version: "0.0.0", engines: { node: ">=20" } }

/** Where the root gets Fiberbook, and the field that says so. */
export interface Source {
  readonly field: string
  readonly specifier: string
}

export const rootManifest = (settings: Settings, source: Source, bin: unknown): Manifest => ({
  path: "package.json",
  owned: {
    ...statedBy(settings, SCRIPTS),
    ...(settings.packages
      ? { private: true, workspaces: settings.packages.map(({ folder }) => folder) }
      : publishedBy(bin)),
    [source.field]: settings.fiberbook
  },
  initial: { ...FIRST, [source.field]: source.specifier, ...section("devDependencies", TOOLS) }
})

const seenFrom = (folder: string, specifier: string): string => {
  const path = specifier.replace(/^file:/, "").replaceAll("\\", "/")
  const isPath = specifier.startsWith("file:") || /^\.|\.(tgz|tar|tar\.gz)$/.test(path)
  const isRelative = isPath && !/^([/~]|[\w+]+:)/.test(path)
  return isRelative ? `file:${posix.join(from(folder, ""), path)}` : specifier
}

export const memberManifest = (member: Member, source: Source, bin: unknown): Manifest => ({
  path: `${member.folder}/package.json`,
  owned: {
    ...statedBy(member, {
      build: SCRIPTS.build,
      test: `vitest run --root ${from(member.folder, "")} ${member.folder}/`
    }),
    ...publishedBy(bin),
    "dependencies/fiberbook": seenFrom(member.folder, source.specifier)
  },
  initial: FIRST
})
