import { existsSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"

/** What a built site was built from. */
export interface Stamp {
  readonly base: string
  /** Absent after a partial or faulty build, which is never up to date. */
  readonly inputs: string | undefined
}

const pathIn = (folder: string): string => join(folder, "build.json")

export const readStamp = (folder: string): Stamp | undefined =>
  existsSync(pathIn(folder)) ? JSON.parse(readFileSync(pathIn(folder), "utf8")) : undefined

export const writeStamp = (folder: string, stamp: Stamp): void =>
  writeFileSync(pathIn(folder), JSON.stringify(stamp))
