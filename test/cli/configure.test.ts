import * as fs from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import Ajv from "ajv"
import { JSONSchema } from "fiberbook"
import { parse } from "jsonc-parser"
import { format } from "oxfmt"
import { afterAll, describe, expect, test, vi } from "vitest"
import { run } from "../../runtime/cli/configure/command.ts"
import { Settings } from "../../runtime/cli/configure/settings.ts"

const CONFIG = "project.config.json"
const BASE = { formatVersion: 1, name: "shop", fiberbook: "file:../fiberbook.tgz" }
const scratch = fs.mkdtempSync(join(tmpdir(), "fiberbook-configure-"))
afterAll(() => fs.rmSync(scratch, { recursive: true }))

const project = (files = {}, name = "shop") => {
  const root = join(fs.mkdtempSync(join(scratch, "case-")), name)
  const read = (path) => fs.readFileSync(join(root, path), "utf8")
  const write = (path, data) => {
    fs.mkdirSync(dirname(join(root, path)), { recursive: true })
    const isRaw = typeof data === "string" || Buffer.isBuffer(data)
    fs.writeFileSync(join(root, path), isRaw ? data : JSON.stringify(data, null, 2))
  }
  const all = () =>
    Object.fromEntries(
      fs
        .readdirSync(root, { recursive: true })
        .filter((path) => fs.statSync(join(root, path)).isFile())
        .map((path) => [path.replaceAll("\\", "/"), read(path)])
    )
  const configure = async (...args) => {
    const lines = []
    const spies = ["log", "error"].map((method) =>
      vi.spyOn(console, method).mockImplementation((line) => lines.push(line))
    )
    try {
      return { code: await run([root, ...args]), output: lines.join("\n") }
    } finally {
      for (const spy of spies) spy.mockRestore()
    }
  }
  /** The output of a run that must fail and leave every file as it was. */
  const refusal = async (...args) => {
    const before = all()
    const { code, output } = await configure(...args)
    expect({ code, files: all() }).toEqual({ code: 1, files: before })
    return output
  }
  for (const [path, data] of Object.entries(files)) write(path, data)
  return { root, read, write, all, configure, refusal, json: (path) => parse(read(path)) }
}

const configured = async (settings = {}, files = {}) => {
  const made = project({ [CONFIG]: { ...BASE, ...settings }, ...files })
  expect(await made.configure()).toMatchObject({ code: 0 })
  expect(await made.configure("--check")).toEqual({ code: 0, output: "Everything is up to date." })
  return made
}

describe("the JSON Schema", () => {
  const schema = JSONSchema.make(Settings)
  const validate = new Ajv({ strictTuples: false }).compile(schema)

  test("is current", async () => {
    const path = "../../project.config.schema.json"
    const { code } = await format(path, JSON.stringify(schema, null, 2), { printWidth: 100 })
    await expect(code).toMatchFileSnapshot(path)
  })

  test("explains every key", () => {
    const unexplained = Object.entries(schema.properties).filter(([, each]) => !each.description)
    expect(unexplained).toEqual([])
  })

  test("and the command both accept the manual's configs", async () => {
    const page = fs.readFileSync("content/book/cli/configure/index.mdx", "utf8")
    const configs = [...page.matchAll(/title="project.config.json"\n([^`]+)```/g)]
    expect(configs.length).toBeGreaterThan(3)
    for (const [, text] of configs) {
      expect(validate(parse(text)), text).toBe(true)
      const made = project({ [CONFIG]: text, "package.json": { dependencies: { fiberbook: "1" } } })
      expect(await made.configure()).toMatchObject({ code: 0 })
    }
  })

  test.each([{ sorce: "lib" }, { source: "../x" }, { name: "Shop" }, { formatVersion: 2 }])(
    "rejects %j",
    (wrong) => expect(validate({ ...BASE, ...wrong })).toBe(false)
  )
})

describe("starting", () => {
  test("names the project after its folder, and keeps an installed Fiberbook", async () => {
    const manifest = { dependencies: { fiberbook: "file:../fiberbook.tgz" } }
    const made = project({ "package.json": manifest, "README.md": "" }, "Café Shop")
    await expect(made.configure("--check")).rejects.toThrow(`${CONFIG} to check against`)
    expect((await made.configure()).output).toContain("Next, run npm install")
    expect(made.json("package.json")).toMatchObject({ ...manifest, name: "cafe-shop" })
    expect(made.read("test/Orders.test.ts")).toContain('import { Orders } from "cafe-shop"')
    expect(await made.configure()).toEqual({ code: 0, output: "Everything is up to date." })
  })

  test("leaves a folder with other things in it", async () => {
    expect(await project({ "notes.txt": "" }).refusal()).toContain("not empty (it holds notes.txt)")
  })

  test("does not bring back starter files", async () => {
    const made = await configured()
    for (const path of ["src/Orders.ts", ".gitignore"]) fs.rmSync(join(made.root, path))
    expect((await made.configure()).output).toBe(
      "updated src/index.ts\nupdated project.config.lock"
    )
    expect(made.read("src/index.ts")).toContain("export {};")
  })
})

describe("reading the config", () => {
  const text = JSON.stringify({ ...BASE, description: "Café // 店" }, null, 2)
  const utf16 = (content) => Buffer.from(content, "utf16le")
  const resultOf = async (data) => {
    const made = project({ [CONFIG]: data })
    expect(await made.configure()).toMatchObject({ code: 0 })
    return { ...made.all(), [CONFIG]: "" }
  }

  test.each([
    ["a byte-order mark", `\uFEFF${text}`],
    ["UTF-16", utf16(`\uFEFF${text}`)],
    ["big-endian UTF-16", utf16(`\uFEFF${text}`).swap16()],
    ["UTF-16 with no mark", utf16(text)],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["comments", `// one\n${text.replace("\n}", ", /* two */ }")}`]
  ])("with %s gives the same project", async (_, data) => {
    const files = await resultOf(data)
    expect(files).toEqual(await resultOf(text))
    expect(JSON.parse(files["package.json"]).description).toBe("Café // 店")
  })

  test("in a code page is read only where that is safe", async () => {
    const latin1 = (content) => ({ [CONFIG]: Buffer.from(content, "latin1") })
    expect((await project(latin1(`// café\n${JSON.stringify(BASE)}`)).configure()).code).toBe(0)
    expect(await project(latin1(text.replace("店", ""))).refusal()).toBe(
      `${CONFIG}:5:18: this text is in an unknown code page; save the file as UTF-8`
    )
  })

  const member = (name, more = {}) => ({ folder: name, name, ...more })
  test.each([
    ["", "1:1: value expected at the end"],
    ["[]", "1:1: expected an object"],
    ['{\r\n"a": 1\r\n"b": 2}', '3:1: comma expected at "\\"b\\""'],
    ['{"name": "a",\n"name": "b"}', '2:1: the key "name" is repeated'],
    ['{"name": "a"}', "1:1: formatVersion: is missing"],
    ["[".repeat(100_000), "nested too deeply"],
    [{ formatVersion: 2, later: 1 }, "2:20: formatVersion: format 2 needs a newer Fiberbook"],
    [{ scripts: { start: 1 } }, "6:14: scripts.start: Expected string, actual 1"],
    [{ sorce: "lib" }, "5:12: sorce: is unexpected"],
    [{ name: "My Shop" }, "3:11: name: Expected a lower-case package name"],
    [{ source: "../src" }, "source: Expected a folder"],
    [{ source: "src." }, "source: Expected a folder"],
    [{ scripts: "x" }, 'scripts: Expected an object, actual "x"'],
    [{ lint: 1 }, "lint: Expected an object, actual 1"],
    [{ private: "yes" }, 'private: Expected boolean, actual "yes"'],
    [{ unmanaged: "x" }, 'unmanaged: Expected a list, actual "x"'],
    [{ packages: ["core"] }, 'packages[0]: Expected an object, actual "core"'],
    [{ fiberbook: "" }, "fiberbook: Expected a path, URL or version"],
    [Buffer.from('{"a": "\x95\\"}', "latin1"), "1:7: this text is in an unknown code page"],
    [{ source: "dist" }, "source: Expected a folder"],
    [{ packages: [member("a", { folder: "a b" })] }, "7:17: packages[0].folder: Expected a folder"],
    [{ packages: [member("shop")] }, "8:15: packages[0].name: another package is named shop"],
    [{ packages: [member("a"), member("b", { folder: "A/b" })] }, "overlaps the package in a"],
    [
      { packages: ["ab", "ba"].map(([a, b]) => member(a, { dependencies: { [b]: "*" } })) },
      "packages[1]: b is in a cycle"
    ],
    [{ dependencies: { fiberbook: "1" } }, "dependencies.fiberbook: belongs in the top-level key"],
    [{ unmanaged: ["tsconfg.json"] }, '"tsconfg.json" is not a generated file or field']
  ])("names the place and cause of mistake %#", async (wrong, message) => {
    const data = wrong.length === undefined ? { ...BASE, ...wrong } : wrong
    expect(await project({ [CONFIG]: data }).refusal()).toContain(message)
  })

  test("reports every mistake at once", async () => {
    const output = await project({ [CONFIG]: { ...BASE, private: "yes", license: 1 } }).refusal()
    expect(output.split("\n")).toHaveLength(2)
  })
})

describe("ownership", () => {
  test("other fields of package.json keep their text", async () => {
    const theirs =
      '{\r\n\t"version": "2.0.0",\r\n\t"size": 1.50,\r\n\t"scripts": {\r\n\t\t"go": "x"'
    const made = await configured({}, { "package.json": `${theirs}\r\n\t}\r\n}\r\n` })
    expect(made.read("package.json").startsWith(`${theirs},\r\n\t\t"build"`)).toBe(true)
    expect(made.read("package.json")).not.toMatch(/[^\r]\n/)
  })

  test("a tool's version is the user's until the config states it", async () => {
    const made = await configured({}, { "package.json": { devDependencies: { vitest: "5" } } })
    expect(made.json("package.json").devDependencies.vitest).toBe("5")
    made.write(CONFIG, { ...BASE, devDependencies: { vitest: "3" } })
    expect(await made.refusal()).toContain('#devDependencies/vitest: is "5", and the config gives')
    await made.configure("--force")
    expect(made.json("package.json").devDependencies.vitest).toBe("3")
  })

  test("an entry leaves with the config, unless it was changed", async () => {
    const made = await configured({ dependencies: { "@a/b": "1", c: "1" } })
    made.write("package.json", made.read("package.json").replace('"c": "1"', '"c": "2"'))
    made.write(CONFIG, BASE)
    expect(await made.refusal("--check")).toContain("package.json (dependencies/@a/b): is out of")
    await made.configure("--force")
    expect(made.json("package.json").dependencies).toEqual({ c: "2", fiberbook: BASE.fiberbook })
  })

  test("a foreign file stops everything, even with --force", async () => {
    const made = project({ [CONFIG]: BASE, "tsconfig.json": "{}" })
    expect(await made.refusal("--force")).toContain(
      "tsconfig.json: was not written by this command"
    )
    made.write(CONFIG, { ...BASE, unmanaged: ["tsconfig.json", "package.json#scripts/test"] })
    expect((await made.configure()).code).toBe(0)
    expect(made.read("tsconfig.json")).toBe("{}")
    expect(made.json("package.json").scripts).not.toHaveProperty("test")
  })

  test("an edited file needs --force", async () => {
    const made = await configured()
    const before = made.all()
    made.write("typedoc.json", `${before["typedoc.json"]}// mine\n`)
    expect(await made.refusal("--check")).toContain("typedoc.json: was edited by hand")
    expect(await made.refusal()).toContain("Nothing was written.")
    await made.configure("--force")
    expect(made.all()).toEqual(before)
  })

  test("a checkout with CRLF is no drift, and stays CRLF", async () => {
    const made = await configured()
    for (const [path, text] of Object.entries(made.all())) {
      made.write(path, text.replaceAll("\n", "\r\n"))
    }
    expect((await made.configure("--check")).code).toBe(0)
    made.write("src/Users.ts", "")
    await made.configure()
    expect(made.read("src/index.ts")).toContain('"./Users.js";\r\n')
  })

  test("a lost lock is rebuilt", async () => {
    const made = await configured()
    const before = made.all()
    fs.rmSync(join(made.root, "project.config.lock"))
    expect((await made.configure()).output).toBe("created project.config.lock")
    expect(made.all()).toEqual(before)
  })

  test.each([
    [{ "package.json": '{"scripts": []}' }, "package.json:1:13: scripts: Expected"],
    [{ "project.config.lock": "<<<<<<<" }, "project.config.lock:1:1: invalid symbol"],
    [{ "tsconfig.json/x": "" }, "tsconfig.json: this is a folder"]
  ])("names what it cannot read in %j", async (files, message) => {
    expect(await project({ [CONFIG]: BASE, ...files }).refusal()).toContain(message)
  })
})

describe("generating", () => {
  const sources = (...paths) => Object.fromEntries(paths.map((path) => [`src/${path}`, ""]))

  test("the index has the public modules, and bin the commands", async () => {
    const hidden = ["internal/a.ts", "b/internal/c.ts", "a.test.ts", "index.tests.ts", "env.d.ts"]
    const shown = ["order-lines.js", "billing/index.ts", "billing/tax.ts", "2fa.mts", "café.ts"]
    const made = await configured({}, sources(...hidden, ...shown, "bin/serve.ts", "notes.md"))
    expect(made.read("src/index.ts").split("\n").slice(1, -1)).toEqual([
      'export * as _2fa from "./2fa.mjs";',
      'export * as Billing from "./billing/index.js";',
      'export * as BillingTax from "./billing/tax.js";',
      'export * as Café from "./café.js";',
      'export * as OrderLines from "./order-lines.js";'
    ])
    expect(made.json("package.json").bin).toEqual({ serve: "dist/bin/serve.js" })
  })

  test("the source can move, but not to an empty folder", async () => {
    const made = await configured()
    made.write(CONFIG, { ...BASE, source: "lib" })
    expect(await made.refusal()).toContain("lib: has no files")
    fs.renameSync(join(made.root, "src"), join(made.root, "lib"))
    expect((await made.configure()).code).toBe(0)
    expect(made.json("tsconfig.json").include).toEqual(["lib", "test"])
  })

  test("two modules cannot share a name", async () => {
    expect(await project({ [CONFIG]: BASE, ...sources("a-b.ts", "a/b.ts") }).refusal()).toBe(
      "src/a/b.ts: a-b.ts is also exported as AB; rename one"
    )
  })

  test("options reach their tools as data", async () => {
    const name = '"`${process.exit()}\n*/ $&'
    const made = await configured({
      compilerOptions: { target: "esnext" },
      lint: { rules: { eqeqeq: "error" } },
      format: { semi: false, ignorePatterns: ["old"] },
      vitest: { name },
      scripts: { [name]: name, ["__proto__"]: "x" }
    })
    expect(made.json("tsconfig.base.json").compilerOptions.target).toBe("esnext")
    expect(made.json(".oxlintrc.json").rules).toMatchObject({ eqeqeq: "error" })
    expect(made.json(".oxfmtrc.json").ignorePatterns).toEqual(
      expect.arrayContaining(["/src/index.ts", "old"])
    )
    expect(made.read("vitest.config.ts")).toContain(`"name": ${JSON.stringify(name)}`)
    expect(made.json("package.json").scripts[name]).toBe(name)
    expect(made.read("package.json")).toContain('"__proto__": "x"')
  })

  test.each([
    ["file:vendor/f.tgz", "file:../../vendor/f.tgz"],
    ["..\\f.tgz", "file:../../../f.tgz"],
    ["file:/opt/f.tgz", "file:/opt/f.tgz"],
    ["https://example.com/f.tgz", "https://example.com/f.tgz"],
    ["^0.1.0", "^0.1.0"]
  ])("a workspace's members share %s", async (fiberbook, seen) => {
    const packages = [
      { folder: "apps/api", name: "api", dependencies: { core: "*" } },
      { folder: "core", name: "core" }
    ]
    const made = await configured({ fiberbook, packages })
    expect(made.json("package.json")).toMatchObject({
      private: true,
      workspaces: ["apps/api", "core"],
      devDependencies: { fiberbook }
    })
    expect(made.json("apps/api/package.json").dependencies).toEqual({ core: "*", fiberbook: seen })
    expect(made.json("apps/api/tsconfig.build.json").references).toEqual([
      { path: "../../core/tsconfig.build.json" }
    ])
  })
})

test("a folder that cannot be the one meant is refused", async () => {
  const { root } = await configured()
  expect(() => run([join(root, CONFIG)])).toThrow("is a file; name the folder")
  expect(() => run([join(root, "packages/new")])).toThrow(/but there is .*project.config.json/)
  expect(() => run([`${root}-typo`, "--check"])).toThrow("to check against")
})

// Nothing is read-only for root.
test.skipIf(process.getuid?.() === 0)(
  "a read-only file stops the run before any write",
  async () => {
    const made = await configured()
    made.write(CONFIG, { ...BASE, description: "Orders", typedoc: { name: "Shop" } })
    fs.chmodSync(join(made.root, "typedoc.json"), 0o444)
    expect(await made.refusal()).toBe("typedoc.json: permission denied\nNothing was written.")
  }
)

test("a wrong command line is a usage error", () => {
  expect(() => run(["a", "b"])).toThrow("at most one folder")
  expect(() => run(["--check", "--force"])).toThrow("either --check or --force")
})
