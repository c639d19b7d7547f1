import { globSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { gzipSync } from "node:zlib"
import { expect, test } from "vitest"
import { routeOf, twinOf } from "../../src/literate/render/places.ts"
import { readBook } from "../../src/site/catalog.ts"
import { base, folder } from "./browser.ts"

const read = (route) => readFileSync(join(folder, route), "utf8")
const kilobytes = (route) => gzipSync(read(route)).length / 1000
const pages = globSync("**/index.html", { cwd: folder })
const book = readBook()

const overBudget = (files, size, budget) => {
  expect(files).not.toEqual([])
  return files.map((file) => [file, size(file)]).filter(([, measured]) => measured >= budget)
}

test("an API page is under 200 kB of gzipped HTML, and any other under 60 kB", () => {
  const { api, rest } = Object.groupBy(pages, (file) => (file.startsWith("api") ? "api" : "rest"))
  expect(overBudget(api, kilobytes, 200)).toEqual([])
  expect(overBudget(rest, kilobytes, 60)).toEqual([])
})

test("a page loads under 30 kB of gzipped script before any interaction", () => {
  const scriptSize = (file) => {
    const sources = read(file).matchAll(/<script[^>]* src="([^"]+)"/g)
    const scripts = new Set(sources.map(([, url]) => url.slice(base.length)))
    for (const script of scripts) {
      for (const [, path] of read(script).matchAll(/(?:from|import)\s*["'`](\.[^"'`]+)/g)) {
        scripts.add(join(dirname(script), path))
      }
    }
    expect(scripts.size).toBeGreaterThan(0)
    return [...scripts].reduce((sum, script) => sum + kilobytes(script), 0)
  }
  expect(overBudget(pages, scriptSize, 30)).toEqual([])
})

test("every example is marked as verified on Fiberbook, and none as failing", () => {
  for (const { path, blocks } of book) {
    const html = read(`${routeOf(path)}index.html`)
    const examples = blocks.filter((block) => block.kind === "example")
    expect(html.split('<span class="passes">Verified on Fiberbook').length - 1, path).toBe(
      examples.length
    )
    expect(html.includes('<span class="fails">'), path).toBe(false)
  }
})

test("each page has a Markdown twin with all of its code, and llms.txt lists it", () => {
  const listed = read("llms.txt")
  const unindented = (text) => text.replace(/^[\s>]+/gm, "")
  for (const { path, blocks } of book) {
    const route = twinOf(routeOf(path))
    const twin = unindented(read(route))
    expect(twin).toMatch(/^# \S/)
    for (const { code } of blocks) expect(twin.includes(unindented(code)), path).toBe(true)
    if (route !== "/index.md") expect(listed).toContain(`(${base}${route.slice(1)})`)
  }
  expect(read("index.md")).toContain(`[Look up](${base}api/)`)
  expect(read("api/option.md")).toContain(`](${base}book/data/`)
})

test("the differences page lists every example that is marked as differing", () => {
  const marked = book.flatMap(({ blocks }) => blocks).filter((block) => block.differs !== undefined)
  expect(read("about/differences.md").match(/^- /gm)).toHaveLength(marked.length)
})

test("the coverage page counts what is present and names what is absent", () => {
  const page = read("about/coverage.md")
  const [, present, total, absent] = /^\| \[Effect\].* \| (\d+) of (\d+) \| (.*) \|$/m.exec(page)
  expect(absent.split(", ")).toHaveLength(total - present)
  expect(absent).not.toContain("`gen`")
  expect(page).toMatch(/\bChannel \(\d+\)/)
})
