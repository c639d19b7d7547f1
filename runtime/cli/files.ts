// Tangled from content/book/cli/index.mdx (3bfd1100)
import * as fs from "node:fs"
import { decodeText, encodeText, type Text } from "./text.ts"

export const readText = (path: string): Text => decodeText(fs.readFileSync(path))

/** Creates or replaces a file, keeping its permissions. On failure the file is as it was. */
export const writeText = (path: string, text: Text): void => {
  const existing = fs.statSync(path, { throwIfNoEntry: false })
  const target = existing ? fs.realpathSync(path) : path
  if (existing) fs.accessSync(target, fs.constants.W_OK)
  const draft = `${target}.${process.pid}.tmp`
  try {
    fs.writeFileSync(draft, encodeText(text), { mode: existing?.mode })
    if (existing) fs.chmodSync(draft, existing.mode)
    fs.renameSync(draft, target)
  } finally {
    fs.rmSync(draft, { force: true })
  }
}
