// Tangled from content/book/cli/configure/program.mdx (36c12957)
import type { Text } from "../text.ts"
import { Disk } from "./disk.ts"
import * as Effect from "./effect.ts"
import { decodeJson } from "./json.ts"
import { changeOf } from "./plan.ts"
import { refuse } from "./problems.ts"
import * as Schema from "./schema.ts"
import { CONFIG, FormatVersion, Name, Options, Settings, Strings } from "./settings.ts"
import { firstConfig } from "./starter.ts"

export const LOCK = "project.config.lock"

const Versioned = Schema.Struct({ formatVersion: FormatVersion }, Options)
const Lock = Schema.Struct({ formatVersion: FormatVersion, written: Strings })
const Section = Schema.optionalWith(Strings, { exact: true })
const PackageJson = Schema.Struct(
  { scripts: Section, dependencies: Section, devDependencies: Section },
  Options
)

const load = <A, I>(path: string, schema: Schema.Schema<A, I>) =>
  Effect.gen(function* () {
    const text = yield* (yield* Disk).read(path)
    return { text, value: text && (yield* decodeJson(path, text, schema)) }
  })

export const loadLock = load(LOCK, Lock)
export const loadManifest = (path: string) => load(path, PackageJson)

const CLUTTER = /^(\.|readme|licen[cs]e|node_modules$|package(-lock)?\.json$)|\.tgz$/i

const nameFor = (folder: string, present: unknown): string => {
  const slug = folder
    .toLowerCase()
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .match(/[a-z0-9]+/g)
  return [present, slug?.join("-")].find(Schema.is(Name)) ?? "project"
}

/** The settings, with the change that creates them if the folder is empty. */
export const loadSettings = (folderName: string) =>
  Effect.gen(function* () {
    const { text } = yield* load(CONFIG, Versioned)
    if (text) return { settings: yield* decodeJson(CONFIG, text, Settings), change: undefined }

    const name = nameFor(folderName, (yield* loadManifest("package.json")).value?.name)
    const other = (yield* (yield* Disk).list(".")).find((entry) => !CLUTTER.test(entry))
    if (other !== undefined) {
      return yield* refuse(
        `${CONFIG}: not found, and this folder is not empty (it holds ${other}); ` +
          `to configure it, create the file with { "formatVersion": 1, "name": "${name}" }`
      )
    }
    const change = changeOf(CONFIG, firstConfig(name))!
    return { settings: yield* decodeJson(CONFIG, change.data as Text, Settings), change }
  })
