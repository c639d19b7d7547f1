// Tangled from content/book/cli/configure/disk.mdx (60db06d0)
import * as fs from "node:fs"
import { dirname, join, sep } from "node:path"
import { Tag } from "../../fiber/tag.ts"
import { codeOf, reasonOf } from "../command.ts"
import { readText, writeText } from "../files.ts"
import type { Text } from "../text.ts"
import * as Effect from "./effect.ts"
import { Problems } from "./problems.ts"

export class Disk extends Tag("fiberbook/configure/Disk")<
  Disk,
  {
    /** Gives `undefined` if there is no such file. */
    readonly read: (path: string) => Effect.Effect<Text | undefined, Problems>
    /** The names in a folder. One that does not exist has none. */
    readonly list: (folder: string) => Effect.Effect<Array<string>, Problems>
    /** The files at any depth of a folder, sorted, and relative to it. */
    readonly walk: (folder: string) => Effect.Effect<Array<string>, Problems>
    /** Fails if permissions would stop a write. */
    readonly probe: (path: string) => Effect.Effect<void, Problems>
    readonly write: (path: string, data: Text | Buffer) => Effect.Effect<void, Problems>
  }
>() {}

export const attempt = <A>(subject: string, act: () => A): Effect.Effect<A, Problems> =>
  Effect.try({
    try: act,
    catch: (error) => new Problems({ lines: [`${subject}: ${reasonOf(error)}`] })
  })

export const diskAt = (root: string): typeof Disk.Service => {
  const look = <A>(path: string, absent: A, act: (full: string) => A) =>
    attempt(path === "." ? root : path, () => {
      try {
        return act(join(root, path))
      } catch (error) {
        if (codeOf(error) === "ENOENT") return absent
        throw error
      }
    })
  return {
    read: (path) => look<Text | undefined>(path, undefined, readText),
    list: (folder) => look(folder, [], (full) => fs.readdirSync(full)),
    walk: (folder) =>
      look(folder, [], (full) =>
        fs
          .readdirSync(full, { recursive: true, encoding: "utf8" })
          .filter((path) => fs.statSync(join(full, path), { throwIfNoEntry: false })?.isFile())
          .map((path) => path.replaceAll(sep, "/"))
          .sort()
      ),
    probe: (path) =>
      attempt(path, () => {
        const full = join(root, path)
        if (fs.existsSync(full)) fs.accessSync(full, fs.constants.W_OK)
        let folder = dirname(full)
        while (!fs.existsSync(folder)) folder = dirname(folder)
        fs.accessSync(folder, fs.constants.W_OK)
      }),
    write: (path, data) =>
      attempt(path, () => {
        const full = join(root, path)
        fs.mkdirSync(dirname(full), { recursive: true })
        if (Buffer.isBuffer(data)) fs.writeFileSync(full, data, { flag: "wx" })
        else writeText(full, data)
      })
  }
}
