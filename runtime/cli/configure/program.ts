// Tangled from content/book/cli/configure/program.mdx (49077313)
import { Disk } from "./disk.ts"
import * as Effect from "./effect.ts"
import { loadLock, loadManifest, loadSettings, LOCK } from "./load.ts"
import type { Manifest } from "./manifest.ts"
import { changeOf, planFile, planManifest, type Rules, type Step } from "./plan.ts"
import { refuseAny } from "./problems.ts"
import { CONFIG } from "./settings.ts"
import { survey } from "./survey.ts"
import { type Files, toJson } from "./tools.ts"
import { packSelf } from "./vendor.ts"

const refuseUnknown = (unmanaged: Set<string>, files: Files, manifests: Array<Manifest>) => {
  const known = new Set(Object.keys(files))
  for (const { path, owned, initial } of manifests) {
    known.add(path)
    for (const field of Object.keys({ ...owned, ...initial })) known.add(`${path}#${field}`)
  }
  return refuseAny(
    [...unmanaged]
      .filter((key) => !known.has(key))
      .map((key) => `${CONFIG}: unmanaged: ${JSON.stringify(key)} is not a generated file or field`)
  )
}

export const makePlan = (folderName: string, force: boolean) =>
  Effect.gen(function* () {
    const disk = yield* Disk
    const { settings, change } = yield* loadSettings(folderName)
    const lock = yield* loadLock
    const unmanaged = new Set(settings.unmanaged)
    const rules: Rules = {
      lock: new Map(Object.entries(lock.value?.written ?? {})),
      unmanaged,
      force
    }
    const { files, starters, manifests, tarball } = yield* survey(settings, rules)
    yield* refuseUnknown(unmanaged, files, manifests)

    const steps: Array<Step> = [{ change }]
    for (const [path, content] of Object.entries(starters)) {
      if (!(yield* disk.read(path))) steps.push({ change: changeOf(path, content) })
    }
    for (const manifest of manifests) {
      steps.push(planManifest(manifest, (yield* loadManifest(manifest.path)).text, rules))
    }
    for (const [path, content] of Object.entries(files)) {
      steps.push(planFile(path, content, yield* disk.read(path), rules))
    }
    const records = steps.flatMap((step) => step.records ?? [])
    const written = Object.fromEntries(records.sort(([a], [b]) => (a < b ? -1 : 1)))
    steps.push({ change: changeOf(LOCK, `${toJson({ formatVersion: 1, written })}\n`, lock.text) })

    const changes = steps.flatMap((step) => step.change ?? [])
    return { changes, tarball, refusals: steps.flatMap((step) => step.refusals ?? []) }
  })

type Plan = Effect.Effect.Success<ReturnType<typeof makePlan>>

const labelOf = ({ path, isNew, fields }: Plan["changes"][number]): string =>
  fields && !isNew ? `${path} (${fields.join(", ")})` : path

export const check = ({ changes, tarball, refusals }: Plan) =>
  refuseAny([
    ...refusals,
    ...(tarball ? [`${tarball}: is missing`] : []),
    ...changes.map((each) => `${labelOf(each)}: is ${each.isNew ? "missing" : "out of date"}`)
  ])

export const apply = ({ changes, tarball, refusals }: Plan, report: (line: string) => void) =>
  Effect.gen(function* () {
    const disk = yield* Disk
    const problems = [...refusals]
    for (const { path } of changes) {
      yield* Effect.catchAll(disk.probe(path), ({ lines }) =>
        Effect.sync(() => problems.push(...lines))
      )
    }
    yield* refuseAny(problems.length > 0 ? [...problems, "Nothing was written."] : [])
    const all = [...changes]
    // After a new config, without which a second run would find a folder that is not empty.
    const at = changes[0]?.path === CONFIG ? 1 : 0
    if (tarball) all.splice(at, 0, { path: tarball, isNew: true, data: yield* packSelf })
    for (const change of all) {
      yield* disk.write(change.path, change.data)
      report(`${change.isNew ? "created" : "updated"} ${labelOf(change)}`)
    }
  })
