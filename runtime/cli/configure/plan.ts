// Tangled from content/book/cli/configure/planning.mdx (65bb61f8)
import * as Jsonc from "jsonc-parser"
import { createHash } from "node:crypto"
import { lineEndOf, type Text } from "../text.ts"
import type { Manifest } from "./manifest.ts"
import { CONFIG } from "./settings.ts"

export interface Change {
  readonly path: string
  readonly isNew: boolean
  /** The fields that change, for a manifest. */
  readonly fields?: ReadonlyArray<string>
  readonly data: Text | Buffer
}

/** What one file needs. */
export interface Step {
  readonly change?: Change | undefined
  readonly refusals?: ReadonlyArray<string>
  /** Entries for the next lock. */
  readonly records?: ReadonlyArray<readonly [key: string, digest: string]>
}

export interface Rules {
  readonly lock: ReadonlyMap<string, string>
  readonly unmanaged: ReadonlySet<string>
  readonly force: boolean
}

const digest = (text: string): string =>
  createHash("sha256").update(text).digest("hex").slice(0, 16)

const judge = (present: string | undefined, wanted: string | undefined, recorded?: string) => {
  if (present === wanted) return "same"
  if (present === undefined || digest(present) === recorded) return "ours"
  return recorded === undefined ? "foreign" : "edited"
}

const withLf = (content: string): string => content.replace(/\r\n?/g, "\n")

/** The change that gives a file this content, unless it has it. */
export const changeOf = (path: string, content: string, old?: Text): Change | undefined => {
  if (old && withLf(old.content) === content) return undefined
  const data: Text = {
    content: content.replaceAll("\n", lineEndOf(old?.content ?? "")),
    encoding: "utf8",
    bom: old?.encoding === "utf8" && old.bom
  }
  return { path, isNew: !old, data }
}

const KEEP = `list it under "unmanaged" in ${CONFIG}`

export const planFile = (
  path: string,
  content: string,
  old: Text | undefined,
  rules: Rules
): Step => {
  if (rules.unmanaged.has(path)) return {}
  const verdict = judge(old && withLf(old.content), content, rules.lock.get(path))
  const records = [[path, digest(content)] as const]
  if (verdict === "foreign") {
    return {
      records,
      refusals: [`${path}: was not written by this command; move it away, or ${KEEP}`]
    }
  }
  if (verdict === "edited" && !rules.force) {
    return {
      records,
      refusals: [`${path}: was edited by hand; overwrite it with --force, or ${KEEP}`]
    }
  }
  return { records, change: changeOf(path, content, old) }
}

const pathOf = (field: string): Array<string> => field.split(/\/(.*)/s, 2)

const valueAt = (content: string, field: string): string | undefined => {
  const node = Jsonc.findNodeAtLocation(Jsonc.parseTree(content)!, pathOf(field))
  return node && JSON.stringify(Jsonc.getNodeValue(node))
}

const withValue = (content: string, field: string, value: unknown): string => {
  const indent = /^[ \t]+(?=")/m.exec(content)?.[0] ?? "  "
  const formattingOptions = { insertSpaces: indent[0] === " ", tabSize: indent.length, eol: "\n" }
  return Jsonc.applyEdits(
    content,
    Jsonc.modify(content, pathOf(field), value, { formattingOptions })
  )
}

export const planManifest = (manifest: Manifest, old: Text | undefined, rules: Rules): Step => {
  const { path, owned, initial } = manifest
  if (rules.unmanaged.has(path)) return {}
  const remembered = [...rules.lock.keys()].flatMap((key) =>
    key.startsWith(`${path}#`) ? [key.slice(path.length + 1)] : []
  )
  let content = withLf(old?.content ?? "{}\n")
  const fields: Array<string> = []
  const refusals: Array<string> = []
  const records: Array<[string, string]> = []
  for (const field of new Set([
    "name",
    "version",
    ...Object.keys({ ...owned, ...initial }),
    ...remembered
  ])) {
    const key = `${path}#${field}`
    if (rules.unmanaged.has(key)) continue
    const present = valueAt(content, field)
    const wanted: string | undefined = JSON.stringify(owned[field])
    const verdict = judge(present, wanted, rules.lock.get(key))
    let write = verdict === "ours"
    if (wanted !== undefined) {
      records.push([key, digest(wanted)])
      write ||= verdict !== "same" && rules.force
      if (!write && verdict !== "same") {
        refusals.push(
          `${key}: is ${present}, and the config gives ${wanted}; overwrite it with --force, or ${KEEP}`
        )
      }
    } else if (Object.hasOwn(initial, field)) write = present === undefined
    if (!write) continue
    content = withValue(content, field, owned[field] ?? initial[field])
    fields.push(field)
  }
  const change = fields.length > 0 ? changeOf(path, content, old) : undefined
  return { refusals, records, change: change && { ...change, fields } }
}
