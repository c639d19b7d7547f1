import { createHash, randomUUID } from "node:crypto"
import { existsSync, globSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs"
import { dirname } from "node:path"
import { inProject, projectRoot } from "./project.ts"

export const digest = (...parts: ReadonlyArray<string>): string =>
  createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 32)

let toolchain: string | undefined

/** Changes with the checker or any dependency, so no result outlives the tools that made it. */
const toolchainDigest = (): string =>
  (toolchain ??= digest(
    process.version,
    ...[...globSync(inProject("src/literate/{*,read/*,check/*,run/*}.ts")).sort()]
      .concat(inProject("package-lock.json"))
      .map((path) => readFileSync(path, "utf8"))
  ))

/** Where the result of `kind` for these inputs lives, whether or not it exists yet. */
export const cachePath = (kind: string, inputs: ReadonlyArray<string>, extension: string): string =>
  inProject(".cache", kind, `${digest(toolchainDigest(), ...inputs)}.${extension}`)

/** Writes through a rename, so that a parallel reader never sees half a file. */
export const writeAtomically = (path: string, content: string | Uint8Array): void => {
  mkdirSync(dirname(path), { recursive: true })
  const draft = `${path}.${randomUUID()}.tmp`
  writeFileSync(draft, content)
  renameSync(draft, path)
}

export interface Slot<A> {
  read(): A | undefined
  write(value: A): A
}

/** One cached JSON value. `inputs` must hold everything that the value depends on. */
export const slot = <A>(kind: string, inputs: ReadonlyArray<string>): Slot<A> => {
  const path = cachePath(kind, inputs, "json")
  return {
    read: () => (existsSync(path) ? (JSON.parse(readFileSync(path, "utf8")) as A) : undefined),
    write: (value) => {
      writeAtomically(path, JSON.stringify(value))
      return value
    }
  }
}

/** Changes with the name or the content of any file that the patterns match. */
export const digestFiles = (...patterns: Array<string>): string =>
  digest(
    ...globSync(patterns, { cwd: projectRoot })
      .sort()
      .flatMap((file) => [file, readFileSync(inProject(file), "latin1")])
  )
