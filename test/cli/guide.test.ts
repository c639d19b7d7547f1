import { stripTypeScriptTypes } from "node:module"
import { format } from "node:util"
import * as effect4 from "effect4"
import * as v4 from "fiberbook/v4"
import { describe, expect, test } from "vitest"
import { rewrite } from "../../runtime/cli/migrate/rewrite.ts"
import { LEFT, linkOf } from "../../runtime/cli/migrate/table/change.ts"
import { CHANGES } from "../../runtime/cli/migrate/table/index.ts"
import { rank } from "../../src/client/lookup-rank.ts"
import { findPages, readPage } from "../../src/literate/read/page.ts"
import { migrationLinks } from "../../src/site/generated/migration-links.ts"
import { isAutomatic } from "../../src/site/migration.ts"
import { evaluate } from "./evaluate.ts"

const pageOf = ({ entry }) => readPage(`content/migrate/${entry.page}.mdx`)
const examplesOf = (change) =>
  pageOf(change).blocks.filter(({ fence }) => fence.heading === change.entry.title)

const entries = CHANGES.filter(({ entry }) => entry)

test("each entry of the table has its heading and examples, and each heading its entry", () => {
  for (const change of [...entries, ...Object.values(LEFT)]) {
    expect(pageOf(change).text.content).toContain(`\n## ${change.entry.title}\n`)
  }
  expect(entries.filter((change) => examplesOf(change).length < 2)).toEqual([])
  const shown = findPages("content/migrate").flatMap((path) =>
    [...readPage(path).text.content.matchAll(/^## (.*)\n\n<Rules of="\1"/gm)].map(
      ([, title]) => title
    )
  )
  expect(shown.sort()).toEqual(entries.map(({ entry }) => entry.title).sort())
})

describe.each(entries.filter(isAutomatic))(
  "the codemod, given the before of $entry.title",
  (change) => {
    const [before, after] = examplesOf(change).map(({ code }) => code)

    test("gives a program with the same output on effect 4", async () => {
      const { code, findings } = rewrite("a.ts", before.replace('"fiberbook"', '"effect"'), v4)
      const printed = []
      const console = { log: (...values) => printed.push(format(...values)) }
      await evaluate(effect4, `return (async () => {${stripTypeScriptTypes(code)}\n})()`, console)
      expect(printed).toEqual([...before.matchAll(/\/\/ Output: (.*)/g)].map(([, line]) => line))
      expect(printed).not.toEqual([])
      expect(findings).toEqual([])
    })

    test("gives its after on Fiberbook", () => {
      const unformatted = (code) => code.replace(/\s/g, "")
      expect(unformatted(rewrite("a.ts", before, v4).code)).toBe(unformatted(after))
    })
  }
)

test("API entries link to their changes from both sides", () => {
  const hrefs = (name) =>
    migrationLinks()
      .get(name)
      .map(({ href }) => href)
  expect(hrefs("fiberbook/Effect.catchAll")).toEqual(["/migrate/effects/#catchall-is-catch"])
  expect(hrefs("fiberbook/v4/Effect.catch")).toContain("/migrate/effects/#catchall-is-catch")
  expect(hrefs("fiberbook/Chunk.unsafeGet")).toEqual(["/migrate/#Chunk.unsafeGet"])
})

describe("the lookup", () => {
  const rows = CHANGES.map((change) => ({
    change,
    names: change.names,
    errors: [...(change.errors ?? []), ...(change.packages ?? [])],
    text: change.now
  }))

  test.each([
    ["catchAll", "effects/#catchall-is-catch"],
    [" schema.date\n", "silent/#schemadate-no-longer-reads-strings"],
    ["S.struct", "older-schema/#lower-case-constructors"],
    ["STM.commit", "#STM"],
    ["TypeError: Chunk.unsafeHead is not a function", "#Chunk.unsafeHead"],
    [
      `a.ts(3,8): error TS2339: Property 'catchAll' does not exist on type 'typeof import("C:/my app/effect/dist/Layer")'.`,
      "#Layer.catchAll"
    ],
    [
      `Property 'filter' does not exist on type 'typeof import("/a/v4/Schema", { with: { "resolution-mode": "import" } })'. Did you mean 'File'?`,
      "schema-transformations/#your-own-filters"
    ],
    [`Module '"effect"' has no exported member 'Either'.`, "#Either"],
    [
      `'"/a/dts/Schema"' has no exported member named '$Array'. Did you mean 'Array'?`,
      "older-schema/#interfaces-and-hashes"
    ],
    [
      "Cannot find module '@effect/cache/Cache' or its corresponding type declarations.",
      "older-packages/#a-cache-takes-options-and-has-methods"
    ],
    ["Property ‘annotations’ does not exist on type ‘String’.", "schema/#sides-and-annotations"],
    [
      "error TS2554: Expected 1 arguments, but got 2.\n\n3 Schema.Literal('a', 'b')",
      "schema/#literals-take-an-array"
    ]
  ])("finds %s", (query, link) => {
    const [{ row, name }] = rank(query, rows)
    expect(linkOf(row.change, name)).toBe(`/migrate/${link}`)
  })
})
