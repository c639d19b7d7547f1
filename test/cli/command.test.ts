import { spawnSync } from "node:child_process"
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join, resolve } from "node:path"
import { expect, onTestFinished, test } from "vitest"
import { decodeText, encodeText } from "../../runtime/cli/text.ts"

const project = (files) => {
  const cwd = fs.mkdtempSync(join(tmpdir(), "migrate-"))
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }))
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(cwd, name)), { recursive: true })
    fs.writeFileSync(join(cwd, name), content)
  }
  const main = resolve("runtime/cli/main.ts")
  return {
    read: (name) => fs.readFileSync(join(cwd, name)),
    run: (...args) => spawnSync(process.execPath, [main, ...args], { cwd, encoding: "utf8" })
  }
}

const OLD = 'import { Effect } from "effect"\r\nEffect.fork // café\r\nEffect.once\r\n'
const NEW = OLD.replace("fork", "forkChild")

const ENCODINGS = {
  "utf8.ts": (text) => Buffer.from(text),
  "bom.ts": (text) => Buffer.from(`\uFEFF${text}`),
  "le.ts": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "be.ts": (text) => Buffer.from(text, "utf16le").swap16(),
  "legacy.ts": (text) => Buffer.from(text, "latin1")
}

test.each(Object.entries(ENCODINGS))("reads and saves %s", (_, encode) => {
  const text = decodeText(encode(OLD))
  expect(text.content).toBe(OLD)
  expect(encodeText({ ...text, content: NEW })).toEqual(encode(NEW))
})

test("previews a diff and a report, and writes nothing", () => {
  const { run, read } = project({ "src/a.ts": OLD })
  const { status, stdout, stderr } = run("migrate", "src", "--site", "https://docs.test/")
  expect(stdout).toContain("--- a/src/a.ts\n+++ b/src/a.ts\n")
  expect(stdout).toContain("-Effect.fork // café\r\n+Effect.forkChild // café\r\n")
  expect(stderr).toContain(
    "a.ts:3: Effect.once: Use `Effect.cached`. https://docs.test/migrate/#Effect.once"
  )
  expect([status, String(read("src/a.ts"))]).toEqual([0, OLD])
})

test("writes each file in its own encoding, and names those it cannot do", () => {
  const encoded = Object.entries(ENCODINGS).map(([name, encode]) => [name, encode(OLD)])
  const untouched = { "broken.ts": `${OLD}const = 1`, "node_modules/a.ts": OLD }
  const { run, read } = project({ ...Object.fromEntries(encoded), ...untouched })
  const { status, stderr } = run("migrate", "--write", ".", "absent")
  expect(stderr).toContain("broken.ts:4: cannot parse: Unexpected token")
  expect(stderr).toContain("absent: no such file or folder")
  expect(status).toBe(1)
  for (const [name, encode] of Object.entries(ENCODINGS)) expect(read(name)).toEqual(encode(NEW))
  for (const [name, text] of Object.entries(untouched)) expect(String(read(name))).toBe(text)
})

test("exits with 2 for a wrong command line", () => {
  const { status, stderr } = project({}).run("migrat")
  expect([status, stderr]).toEqual([
    2,
    "fiberbook: unknown command migrat\nSee `fiberbook --help`.\n"
  ])
})
