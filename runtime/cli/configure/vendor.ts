// Tangled from content/book/cli/configure/disk.mdx (cc1884f6)
import { execSync } from "node:child_process"
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { fileURLToPath } from "node:url"
import { attempt } from "./disk.ts"
import * as Effect from "./effect.ts"

// This file's depth differs between the source and the built package.
const homeOf = (path: string): string =>
  fs.existsSync(join(path, "package.json")) || dirname(path) === path ? path : homeOf(dirname(path))

const ownPackage = () => {
  const home = homeOf(fileURLToPath(import.meta.url))
  return { home, manifest: JSON.parse(fs.readFileSync(join(home, "package.json"), "utf8")) }
}

export const tarballName = (): string => `fiberbook-${ownPackage().manifest.version}.tgz`

const packIn = (scratch: string): Buffer => {
  const { home, manifest } = ownPackage()
  for (const name of [...manifest.files, "LICENSE"]) {
    fs.cpSync(join(home, name), join(scratch, name), { recursive: true })
  }
  const published = { ...manifest, scripts: undefined, devDependencies: undefined }
  fs.writeFileSync(join(scratch, "package.json"), JSON.stringify(published, null, 2))
  execSync("npm pack --pack-destination .", { cwd: scratch, stdio: "pipe" })
  return fs.readFileSync(join(scratch, tarballName()))
}

const FAILED = 'state "fiberbook" in the config, since this copy of it could not be packed'

/** The bytes of a tarball of the Fiberbook that is running. */
export const packSelf = Effect.acquireUseRelease(
  attempt(FAILED, () => fs.mkdtempSync(join(tmpdir(), "fiberbook-"))),
  (scratch) => attempt(FAILED, () => packIn(scratch)),
  (scratch) => Effect.sync(() => fs.rmSync(scratch, { recursive: true, force: true }))
)
