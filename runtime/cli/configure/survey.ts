// Tangled from content/book/cli/configure/program.mdx (b907374d)
import { posix } from "node:path"
import { Disk } from "./disk.ts"
import * as Effect from "./effect.ts"
import { loadManifest } from "./load.ts"
import { type Manifest, memberManifest, rootManifest, type Source } from "./manifest.ts"
import { commandsOf, indexOf } from "./modules.ts"
import type { Rules } from "./plan.ts"
import { refuse } from "./problems.ts"
import type { Settings } from "./settings.ts"
import { FIRST_MODULE, GITIGNORE, starterFiles } from "./starter.ts"
import { type Files, membersOf, toolFiles } from "./tools.ts"
import { tarballName } from "./vendor.ts"

const findSource = (settings: Settings) =>
  Effect.gen(function* () {
    const { value } = yield* loadManifest("package.json")
    const section =
      (["dependencies", "devDependencies"] as const).find((name) => value?.[name]?.fiberbook) ??
      (settings.packages ? "devDependencies" : "dependencies")
    const known = settings.fiberbook ?? value?.[section]?.fiberbook
    const tarball = `vendor/${tarballName()}`
    const source: Source = { field: `${section}/fiberbook`, specifier: known ?? `file:${tarball}` }
    if (source.specifier !== `file:${tarball}`) return { source, tarball: undefined }
    const isThere = (yield* (yield* Disk).list("vendor")).includes(tarballName())
    return { source, tarball: isThere ? undefined : tarball }
  })

/** Everything that the project should hold. */
export const survey = (settings: Settings, { lock, unmanaged }: Rules) =>
  Effect.gen(function* () {
    const disk = yield* Disk
    const { source, tarball } = yield* findSource(settings)
    const files = toolFiles(settings)
    const starters: Files = lock.size === 0 ? { ".gitignore": GITIGNORE } : {}
    const manifests: Array<Manifest> = []
    if (settings.packages) manifests.push(rootManifest(settings, source, undefined))

    for (const member of membersOf(settings)) {
      const folder = posix.join(member.folder, settings.source)
      const modules = yield* disk.walk(folder)
      const bin = commandsOf(modules)
      const manifest = settings.packages
        ? memberManifest(member, source, bin)
        : rootManifest(settings, source, bin)
      manifests.push(manifest)
      if (modules.length === 0 && !lock.has(`${manifest.path}#name`)) {
        Object.assign(starters, starterFiles(member, settings))
        modules.push(FIRST_MODULE)
      }
      const index = `${folder}/index.ts`
      if (modules.length === 0 && !lock.has(index)) {
        return yield* refuse(`${folder}: has no files; move the modules there, or correct "source"`)
      }
      files[index] = unmanaged.has(index) ? "" : yield* indexOf(folder, modules)
    }
    return { files, starters, manifests, tarball }
  })
