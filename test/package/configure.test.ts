import { spawnSync } from "node:child_process"
import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { delimiter, join } from "node:path"
import { afterAll, beforeAll, expect, test } from "vitest"

const scratch = fs.mkdtempSync(join(tmpdir(), "fiberbook-configure-"))
afterAll(() => fs.rmSync(scratch, { recursive: true }))

// Without npm's own variables, which would point a nested npm back at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|VITEST)/.test(name)
  )
)
env.NO_COLOR = "1"

const run = (cwd, command, ...args) => {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, env, encoding: "utf8" })
  expect(status, `${command} ${args.join(" ")}\n${stdout}${stderr}`).toBe(0)
  return stdout.trim()
}
const install = (folder) => run(folder, "npm", "install", "--prefer-offline", "--no-audit")

const folderWith = (name, files = {}) => {
  const folder = join(scratch, name)
  fs.mkdirSync(folder)
  for (const [path, value] of Object.entries(files)) {
    fs.writeFileSync(join(folder, path), JSON.stringify(value))
  }
  return folder
}

let fiberbook
beforeAll(() => {
  const packed = run(".", "npm", "pack", "--silent", "--pack-destination", scratch).split("\n")
  const dependencies = { fiberbook: `file:../${packed.at(-1)}`, node: "20" }
  const tools = folderWith("tools", {
    "package.json": { dependencies, allowScripts: { node: true } }
  })
  install(tools)
  fiberbook = join(tools, "node_modules/.bin/fiberbook")

  // From here on: Node 20, and none of this checkout's tools.
  const outside = env.PATH.split(delimiter).filter((folder) => !folder.includes("node_modules"))
  env.PATH = [join(tools, "node_modules/node/bin"), ...outside].join(delimiter)
  expect(run(scratch, "node", "--version")).toMatch(/^v20\./)
})

const evaluate = (folder, code) => run(folder, "node", "--input-type=module", "--eval", code)

test(
  "a project started in an empty folder works, wherever it is moved",
  { timeout: 600_000 },
  () => {
    const started = folderWith("shop")
    expect(run(started, fiberbook, "configure")).toMatch(/created vendor\/fiberbook-.*\.tgz/)
    const shop = join(folderWith("else where"), "shop")
    fs.renameSync(started, shop)

    install(shop)
    run(shop, "npm", "run", "build")
    expect(run(shop, "npm", "run", "check")).toContain("2 passed")
    run(shop, "npm", "run", "docs")
    expect(fs.existsSync(join(shop, "docs/api/modules/Orders.html"))).toBe(true)

    const program = `import { Effect } from "fiberbook"; import { Orders } from "shop"
    console.log(Effect.runSync(Orders.total({ price: 3, quantity: 4 })))`
    expect(evaluate(shop, program)).toBe("12")
    const { $schema } = JSON.parse(fs.readFileSync(join(shop, "project.config.json"), "utf8"))
    expect(fs.readFileSync(join(shop, $schema))).toEqual(
      fs.readFileSync("project.config.schema.json")
    )
  }
)

test("a workspace builds in order, on one copy of Fiberbook", { timeout: 600_000 }, () => {
  const packages = [
    { folder: "packages/api", name: "@shop/api", dependencies: { "@shop/core": "*" } },
    { folder: "packages/core", name: "@shop/core" }
  ]
  const config = { formatVersion: 1, name: "shop", packages }
  const root = folderWith("workspace", { "project.config.json": config })
  run(root, fiberbook, "configure")
  fs.writeFileSync(
    join(root, "packages/api/src/Checkout.ts"),
    'import { total } from "@shop/core/Orders";\n\nexport const one = total({ price: 7, quantity: 1 });\n'
  )

  install(root)
  expect(run(root, "npm", "run", "configure")).toContain("updated packages/api/src/index.ts")
  expect(run(root, "npm", "run", "check")).toContain("4 passed")
  expect(run(root, "npm", "test", "--workspace", "@shop/core")).toContain("2 passed")
  run(root, "npm", "run", "build")
  run(root, "npm", "run", "docs")

  const program = `import { Effect } from "fiberbook"; import { Checkout } from "@shop/api"
    console.log(Effect.runSync(Checkout.one))`
  expect(evaluate(root, program)).toBe("7")
  expect(fs.globSync("packages/*/node_modules/fiberbook", { cwd: root })).toEqual([])
})
