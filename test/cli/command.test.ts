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

test("moves to effect/v4 in a project that aliases effect, and says so once", () => {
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
  const { status, stdout, stderr } = run("migrate", ".")
  const notices = stderr.split("\n").filter((line) => line.includes("alias of Fiberbook"))
  expect(notices.map((line) => line.split(":")[0])).toEqual([
    "package.json",
    join("git", "package.json"),
    join("renamed", "package.json")
  ])
  expect(stdout.match(/^\+import .* "effect\/v4"/gm)).toHaveLength(5)
  expect(stderr).toContain("Would change 5 of 5 files. 5 places to look at.")
  expect(status).toBe(0)
})

test("says nothing of an alias that no changed file goes through", () => {
  const { run } = project({
    "package.json": ALIAS,
    "direct.ts": OLD.replace('"effect"', '"fiberbook"'),
    "unchanged.ts": 'import { Stream } from "effect"\nStream.catchAll\n',
    "real/package.json": needing("file:../fiberbook-trial/effect-3.22.6.tgz"),
    "real/a.ts": OLD
  })
  const { stderr } = run("migrate", ".")
  expect(stderr).toContain("Would change 2 of 3 files.")
  expect(stderr).not.toContain("alias")
})

test("passes over build output alone, and names what it cannot reach", () => {
  const { run } = project({
    "package.json": "{}",
    "coverage/a.js": OLD,
    "src/coverage/policy.ts": OLD,
    "src/a.d.css.ts": "export const a: 1",
    "src/App.vue": `<script>\n${OLD}</script>`,
    "src/Plain.vue": "<template />",
    "src/sjis.ts": Buffer.from(`${OLD}"\x95\\"`, "latin1")
  })
  const { stdout, stderr } = run("migrate", ".", "src/*.ts")
  expect(stdout.match(/^\+\+\+ .*/gm)).toEqual(["+++ b/src/coverage/policy.ts"])
  expect(stderr).toContain("App.vue: a script inside a component cannot be rewritten")
  expect(stderr).toMatch(/sjis.ts:4: cannot parse: .*constant; the file is in a code page/)
  expect(stderr).toContain("src/*.ts: patterns are not expanded")
  expect(stderr).toContain("3 paths left untouched")
})

test("does not take a folder with no code for a finished one", () => {
  expect(project({ "a.md": "" }).run("migrate", ".")).toMatchObject({
    status: 1,
    stderr: "fiberbook migrate: found no TypeScript or JavaScript file in .\n"
  })
})

test("exits with 2 for a wrong command line", () => {
  const { status, stderr } = project({}).run("migrat")
  expect([status, stderr]).toEqual([
    2,
    "fiberbook: unknown command migrat\nSee `fiberbook --help`.\n"
  ])
})
