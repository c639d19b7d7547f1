import { existsSync, readFileSync, renameSync, rmSync, symlinkSync } from "node:fs"
import { describe, expect, test } from "vitest"
import { redistribute } from "../../src/literate/tangle/redistribute.ts"
import { stitch } from "../../src/literate/tangle/stitch.ts"
import { planTangle, tangle } from "../../src/literate/tangle/tangle.ts"
import { fence, SAVED_AS, scratch } from "./scratch.ts"

const FILE = "runtime/shop/price.ts"
const source = (...lines) => fence(`ts file="${FILE}"`, ...lines)
const PAGE = `Prose  \n\n${source("export const net = 100")}\n*More*\n\n${source("export const tax = 25")}`
const OTHER = { "content/other.md": fence('ts file="runtime/other.ts"', "export {}") }

const tangled = (page = PAGE) => {
  const book = scratch({ "content/price.mdx": page })
  tangle(book.root)
  return book
}

const expectRefusal = (book, command, message) => {
  const before = book.snapshot()
  expect(() => command(book.root)).toThrow(message)
  expect(book.snapshot()).toEqual(before)
}

describe("tangle", () => {
  test("joins blocks in page order under one header line, and then has nothing to do", () => {
    const book = tangled()
    expect(book.read(FILE)).toMatch(
      /^\/\/ Tangled from content\/price.mdx \(\w{8}\)\nexport const net = 100\n\nexport const tax = 25\n$/
    )
    expect(planTangle(book.root)).toEqual({ writes: new Map(), removals: [] })
  })

  test.each(Object.entries(SAVED_AS))(
    "writes the same file from a page saved with %s",
    (_, save) => {
      expect(tangled(save(PAGE)).read(FILE)).toBe(tangled().read(FILE))
    }
  )

  test("follows an edited or moved page", () => {
    const book = tangled()
    book.edit("content/price.mdx", "25", "12")
    renameSync(book.path("content/price.mdx"), book.path("content/cost.mdx"))
    tangle(book.root)
    expect(book.read(FILE)).toMatch(/content\/cost.mdx[^]*tax = 12/)
  })

  test("removes orphans, and the folders they leave empty", () => {
    const book = tangled()
    rmSync(book.path("content/price.mdx"))
    expect(tangle(book.root).removals).toEqual([FILE])
    expect(existsSync(book.path("runtime/shop"))).toBe(false)
  })

  test.each([
    "src/a.ts",
    "runtime/../a.ts",
    "/runtime/a.ts",
    "runtime\\..\\a.ts",
    "runtime/a.json"
  ])("refuses the path %s", (path) => {
    const book = scratch({ ...OTHER, "content/a.md": fence(`ts file="${path}"`, "1") })
    expectRefusal(book, tangle, /a\.md:1: file=.* must name a \.ts file inside runtime\//)
  })

  test("refuses to write through a link", () => {
    const book = scratch({ "content/a.md": PAGE, "runtime/.keep": "", "outside/.keep": "" })
    symlinkSync(book.path("outside"), book.path("runtime/shop"))
    expectRefusal(book, tangle, "runtime/shop is a symbolic link")
  })

  test("refuses a path that is both a file and a folder", () => {
    const page = fence('ts file="runtime/a.ts"', "1") + fence('ts file="runtime/a.ts/b.ts"', "2")
    expectRefusal(scratch({ "content/a.md": page }), tangle, "must name a .ts file")
  })

  test.each([FILE, "runtime/shop/Price.ts", "runtime/./shop/price.ts"])(
    "refuses a second page that claims %s",
    (path) => {
      const book = scratch({
        "content/a.md": PAGE,
        "content/b.md": fence(`ts file="${path}"`, "1")
      })
      expectRefusal(book, tangle, /b\.md:1: .* already belongs to .*a\.md:3/)
    }
  )

  test("refuses to overwrite or remove a hand edit", () => {
    const book = tangled()
    book.edit(FILE, "100", "200")
    book.write("content/other.md", OTHER["content/other.md"])
    expectRefusal(book, tangle, "edited by hand; `npm run stitch`")
    rmSync(book.path("content/price.mdx"))
    expectRefusal(book, tangle, "edited by hand, and no page claims it")
  })

  test("refuses to remove a file that it did not write", () => {
    expectRefusal(scratch({ ...OTHER, "runtime/mine.ts": "1" }), tangle, "did not write this file")
  })
})

describe("stitch", () => {
  test.each(Object.entries(SAVED_AS))(
    "changes only the edited code of a page saved with %s",
    (_, save) => {
      const book = tangled(save(PAGE))
      book.edit(FILE, "tax = 25", "tax =\n  12")
      stitch(book.root)
      const expected = save(PAGE.replace("tax = 25", "tax =\n  12"))
      expect(readFileSync(book.path("content/price.mdx"))).toEqual(expected)
      expect(planTangle(book.root).writes.size).toBe(0)
    }
  )

  test("keeps a fence inside its list and quote", () => {
    const page = (...lines) => `- > \`\`\`ts file="${FILE}"\n${lines.join("\n")}\n  > \`\`\`\n`
    const book = tangled(page("  > let a"))
    book.edit(FILE, "let a", "let a\n\nlet b")
    stitch(book.root)
    expect(book.read("content/price.mdx")).toBe(page("  > let a", "  >", "  > let b"))
  })

  test("widens a fence that the new code would close", () => {
    const book = tangled()
    book.edit(FILE, "25", "25\n/*\n```\n*/")
    const edited = book.read(FILE).replace(/.*/, "")
    stitch(book.root)
    rmSync(book.path(FILE))
    tangle(book.root)
    expect(book.read(FILE).replace(/.*/, "")).toBe(edited)
  })

  test("leaves an edit of the page alone", () => {
    const book = tangled()
    book.edit("content/price.mdx", "100", "300")
    expect(stitch(book.root)).toEqual([])
    expect(book.read("content/price.mdx")).toContain("300")
  })

  test("refuses, as tangle does, when both sides changed", () => {
    const book = tangled()
    book.edit("content/price.mdx", "100", "300")
    book.edit(FILE, "25", "12")
    for (const command of [stitch, tangle]) expectRefusal(book, command, "both this page and")
  })

  test("refuses to leave prose above an empty block", () => {
    const book = tangled()
    book.edit(FILE, "\nexport const tax = 25\n", "")
    expectRefusal(book, stitch, "price.mdx:9: the edit to runtime/shop/price.ts leaves this block")
  })

  test.each([
    [
      "reformatting",
      ["const a = {x:1}", "const b = [2]"],
      ["const a = {\n  x: 1\n};", "const b = [\n  2\n];"]
    ],
    [
      "a new declaration",
      ["let one = 1", "let two = 2"],
      ["let one = 1\n\nclass Extra {}", "let two = 2"]
    ],
    ["a new import", ["let one = 1", "let two = 2"], ['import "x"\n\nlet one = 1', "let two = 2"]],
    [
      "a new comment",
      ["let one = 1", "let two = 2"],
      ["let one = 1 // a", "/** B. */\nlet two = 2"]
    ],
    ["a rename on each side", ["let one = 1", "let two = 2"], ["let uno = 1", "let dos = 2"]],
    [
      "a new declaration that resembles the next block",
      ["export const one = () => 1", "export const two = () => 2", "export const three = () => 3"],
      [
        "export const one = () => 1",
        "export const two = () => 2\n\nexport const more = () => 9",
        "export const three = () => 3"
      ]
    ]
  ])("finds the right blocks after %s", (_, before, after) => {
    expect(redistribute(before, `${after.join("\n\n")}\n`)).toEqual(after)
  })
})
