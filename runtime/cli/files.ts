// Tangled from content/book/cli/index.mdx (f65e8c9e)
import * as fs from "node:fs"
import { decodeText, encodeText, type Text } from "./text.ts"

export const readText = (path: string): Text => decodeText(fs.readFileSync(path))

const keepOwner = (path: string, { uid, gid }: fs.Stats): void => {
  try {
    fs.chownSync(path, uid, gid)
  } catch {
    // Some file systems have no owners to set.
  }
}

/** Creates or replaces a file, keeping its permissions and owner. On failure the file is as it was. */
export const writeText = (path: string, text: Text): void => {
  const existing = fs.statSync(path, { throwIfNoEntry: false })
  const target = existing ? fs.realpathSync(path) : path
  if (existing) fs.accessSync(target, fs.constants.W_OK)
  const draft = `${target}.${process.pid}.tmp`
  try {
    fs.writeFileSync(draft, encodeText(text), { mode: existing?.mode })
    // Root, as in a container, would otherwise take the file from its owner.
    if (existing && process.getuid?.() === 0) keepOwner(draft, existing)
    if (existing) fs.chmodSync(draft, existing.mode)
    fs.renameSync(draft, target)
  } finally {
    fs.rmSync(draft, { force: true })
  }
}
