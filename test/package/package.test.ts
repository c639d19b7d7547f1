import { spawnSync } from "node:child_process"
import {
  globSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync
} from "node:fs"
import { createServer } from "node:http"
import { tmpdir } from "node:os"
import { delimiter, join, resolve } from "node:path"
import { pathToFileURL } from "node:url"
import { buildSync, transformSync } from "esbuild"
import { chromium } from "playwright-core"
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest"

const EXPECTED = "reserved 2 and 0 in 300000 steps"
const PROGRAM = readFileSync("test/package/fixtures/program.ts", "utf8")
const scratch = mkdtempSync(join(tmpdir(), "fiberbook-package-"))
const tarball = join(scratch, "fiberbook.tgz")

// Without npm's own variables, which would point a nested npm back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local)/.test(name)
  )
)

const run = (cwd, command, ...args) => {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: "utf8" })
  expect(status, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0)
  return stdout.trim()
}

/** A project outside the checkout that depends on the package under the name `as`. */
const project = (name, as, source) => {
  const folder = join(scratch, name)
  const program = PROGRAM.replaceAll('"fiberbook', `"${as}`)
  mkdirSync(folder)
  writeFileSync(
    join(folder, "package.json"),
    JSON.stringify({ type: "module", dependencies: { [as]: source } })
  )
  writeFileSync(join(folder, "program.ts"), program)
  writeFileSync(join(folder, "program.js"), transformSync(program, { loader: "ts" }).code)
  run(folder, "npm", "install", "--prefer-offline", "--no-audit")
  return folder
}

const installNode20 = () => {
  const folder = join(scratch, "node20")
  mkdirSync(folder)
  const manifest = { dependencies: { node: "20" }, allowScripts: { node: true } }
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest))
  run(folder, "npm", "install", "--prefer-offline", "--no-audit")
  return join(folder, "node_modules/.bin/node")
}

let consumer
let node20
beforeAll(() => {
  const packed = run(".", "npm", "pack", "--silent", "--pack-destination", scratch)
    .split("\n")
    .at(-1)
  writeFileSync(tarball, readFileSync(join(scratch, packed)))
  consumer = project("tarball", "fiberbook", `file:${tarball}`)
  node20 = installNode20()
})
afterAll(() => rmSync(scratch, { recursive: true }))

test("publint and arethetypeswrong find nothing", () => {
  expect(run(".", "publint", "run", tarball, "--strict")).toContain("All good")
  const entries = [".", "Effect", "Schema", "v4", "v4/Schema", "extras"]
  run(".", "attw", tarball, "--profile", "esm-only", "--entrypoints", ...entries)
})

test("with its dependencies it takes under 15 MB", () => {
  const sizes = globSync(join(consumer, "node_modules/**")).map((path) => statSync(path).size)
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(15e6)
})

test("runs on Node 24", () => {
  expect(run(consumer, process.execPath, "program.js")).toBe(EXPECTED)
})

test("importing it does not open the standard output", () => {
  const program = `
    let reads = 0
    Object.defineProperty(process, "stdout", { get: () => void reads++ })
    await import("fiberbook")
    await import("fiberbook/v4")
    process.getBuiltinModule("fs").writeSync(1, String(reads))`
  expect(run(consumer, process.execPath, "--input-type=module", "--eval", program)).toBe("0")
})

test("runs on Node 20, where every module loads by itself", () => {
  expect(run(consumer, node20, "--version")).toMatch(/^v20\./)
  expect(run(consumer, node20, "program.js")).toBe(EXPECTED)
  for (const file of globSync("{,v4/,extras/}*.js", { cwd: "lib" })) {
    const specifier = `fiberbook/${file.replace(".js", "")}`
    run(consumer, node20, "--input-type=module", "--eval", `import ${JSON.stringify(specifier)}`)
  }
})

test("runs in Chromium", async () => {
  const [script] = buildSync({
    entryPoints: [join(consumer, "program.js")],
    bundle: true,
    format: "esm",
    write: false
  }).outputFiles
  const server = createServer((request, response) => {
    const isScript = request.url === "/program.js"
    response.setHeader("content-type", isScript ? "text/javascript" : "text/html")
    response.end(isScript ? script.text : '<script type="module" src="/program.js"></script>')
  })
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening))
  const [executablePath] = process.env.PATH.split(delimiter).flatMap((folder) =>
    globSync(join(folder, "chromium"))
  )
  const browser = await chromium.launch({ executablePath })
  onTestFinished(() => browser.close().then(() => void server.close()))
  const page = await browser.newPage()
  const printed = page.waitForEvent("console")
  await page.goto(`http://127.0.0.1:${server.address().port}/`)
  expect((await printed).text()).toBe(EXPECTED)
})

// With declarations on, the compiler must also be able to name every type that it infers.
test.each(["typescript5", "typescript", "typescript7"])(
  "its declarations check under %s",
  (compiler) => {
    writeFileSync(
      join(consumer, "entries.ts"),
      'export * as v4 from "fiberbook/v4"\nexport * as extras from "fiberbook/extras"'
    )
    const compilerOptions = {
      strict: true,
      skipLibCheck: false,
      declaration: true,
      outDir: compiler,
      module: "nodenext",
      target: "es2022",
      types: []
    }
    writeFileSync(
      join(consumer, "tsconfig.json"),
      JSON.stringify({ compilerOptions, include: ["*.ts"] })
    )
    expect(run(consumer, process.execPath, resolve("node_modules", compiler, "bin/tsc"))).toBe("")
  }
)

test("its command migrates a file, on Node 20 too", () => {
  const file = join(consumer, "old.mts")
  writeFileSync(file, 'import { Effect } from "effect"\nEffect.fork(Effect.void)\n')
  const main = join(consumer, "node_modules/.bin/fiberbook")
  expect(run(consumer, node20, main, "migrate", "old.mts")).toContain("+Effect.forkChild(")
  run(consumer, "npx", "fiberbook", "migrate", "--write", "old.mts")
  expect(readFileSync(file, "utf8")).toContain("Effect.forkChild(Effect.void)")
})

test("works aliased as effect", () => {
  expect(run(project("alias", "effect", `file:${tarball}`), process.execPath, "program.js")).toBe(
    EXPECTED
  )
})

test("builds itself when installed from a git URL", { timeout: 900_000 }, () => {
  const folder = project(
    "git",
    "fiberbook",
    `git+${pathToFileURL(".").href}#${run(".", "git", "rev-parse", "HEAD")}`
  )
  expect(run(folder, process.execPath, "program.js")).toBe(EXPECTED)
})
