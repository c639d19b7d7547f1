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

const needing = (effect, section = "dependencies") => JSON.stringify({ [section]: { effect } })
const ALIAS = needing("file:vendor/fiberbook-0.1.0.tgz")

test("says once for each project that aliases effect which imports to change", () => {
  const { run } = project({
    "package.json": `\uFEFF${ALIAS}`,
    "src/a.ts": OLD,
    "src/deep/b.ts": OLD,
    "git/package.json": needing("git+https://git.test/fiberbook.git#main", "devDependencies"),
    "git/a.ts": OLD,
    "renamed/package.json": needing("file:../runtime"),
    "renamed/node_modules/effect/package.json": '{ "name": "fiberbook" }',
    "renamed/a.ts": OLD,
    "broken/package.json": "{",
    "broken/a.ts": OLD
  })
  const { status, stderr } = run("migrate", ".")
  const notices = stderr.split("\n").filter((line) => line.includes("alias of Fiberbook"))
  expect(notices.map((line) => line.split(":")[0])).toEqual([
    "package.json",
    join("git", "package.json"),
    join("renamed", "package.json")
  ])
  expect(notices[0]).toContain("write `effect/v4` for `effect`")
  expect(stderr).toContain("Would change 5 of 5 files. 8 places to look at.")
  expect(status).toBe(0)
})

test("says nothing of an alias that no changed file goes through", () => {
  const { run } = project({
    "package.json": ALIAS,
    "direct.ts": OLD.replace('"effect"', '"fiberbook"'),
    "unchanged.ts": 'import { Effect } from "effect"\nEffect.void\n',
    "real/package.json": needing("file:../fiberbook-trial/effect-3.22.6.tgz"),
    "real/a.ts": OLD
  })
  const { stderr } = run("migrate", ".")
  expect(stderr).toContain("Would change 2 of 3 files.")
  expect(stderr).not.toContain("alias")
})

test("exits with 2 for a wrong command line", () => {
  const { status, stderr } = project({}).run("migrat")
  expect([status, stderr]).toEqual([
    2,
    "fiberbook: unknown command migrat\nSee `fiberbook --help`.\n"
  ])
})
