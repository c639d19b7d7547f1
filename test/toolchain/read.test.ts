import { symlinkSync } from "node:fs"
import { describe, expect, test } from "vitest"
import { findPages, readPage } from "../../src/literate/read/page.ts"
import { rewritePage, rewriteSnippet } from "../../src/literate/read/rewrite.ts"
import { fence, SAVED_AS, scratch } from "./scratch.ts"

const blocksOf = (content, name = "page.mdx") =>
  readPage(scratch({ [name]: content }).path(name)).blocks

describe.each(["page.md", "page.mdx"])("in %s", (name) => {
  test.each([
    ["ts", "```ts\ncode\n```", 2],
    ["typescript", "```typescript\ncode\n```", 2],
    ["upper case", "```TS\ncode\n```", 2],
    ["js", "```js\ncode\n```", 2],
    ["a space before the language", "``` JavaScript\ncode\n```", 2],
    ["line marks with no space", "```ts{1}\ncode\n```", 2],
    ["a word that asks to skip it", "```ts ignore no-run\ncode\n```", 2],
    ["Pandoc's braces", "```{ #id .numberLines .ts }\ncode\n```", 2],
    ["MyST's directive", "```{code-block} typescript\ncode\n```", 2],
    ["a class name", "```language-js\ncode\n```", 2],
    ["an indented opening", "  ```ts\n  code\n  ```", 2],
    ["a tab in a list", "1. step\n\n\t```ts\n\tcode\n\t```", 4],
    ["tildes", "~~~ts\ncode\n~~~", 2],
    ["four backticks", "````ts\ncode\n````", 2],
    ["a list", "1. step\n\n   ```ts\n   code\n   ```", 4],
    ["a bullet's own line", "- ```ts\n  code\n  ```", 2],
    ["a quote", "> ```ts\n> code\n> ```", 2],
    ["an aside", ":::note\n```ts\ncode\n```\n:::", 3],
    ["front matter above", "---\ntitle: A\n---\n```ts\ncode\n```", 5]
  ])("finds a fence with %s", (_, content, line) => {
    const found = blocksOf(content, name).map((block) => [block.code, block.origin.line])
    expect(found).toEqual([["code", line]])
  })

  test("passes over other languages, and fences quoted inside them", () => {
    const content = "```json\n{}\n```\n\n````md\n```ts\nquoted\n```\n````\n\n```tsv\na\n```"
    expect(blocksOf(content, name)).toEqual([])
  })
})

test("finds an indented fence inside tabs", () => {
  const content =
    '<Tabs>\n  <TabItem label="A">\n    ```ts\n    a\n      b\n    ```\n  </TabItem>\n</Tabs>'
  expect(blocksOf(content)).toMatchObject([{ code: "a\n  b", origin: { line: 4 } }])
})

test.each(Object.entries(SAVED_AS))("reads a page saved with %s", (_, save) => {
  const content = `# Café\n\n${fence('ts throws="crème"', "const é = '☕'", "é")}`
  expect(blocksOf(save(content), "été 日本.md")).toMatchObject([
    { code: "const é = '☕'\né", throws: "crème", origin: { line: 4 }, fence: { heading: "Café" } }
  ])
})

test("an included file is the block's code and its origin", () => {
  const folder = scratch({ "page.md": fence('ts include="./a.ts"'), "a.ts": "one\r\ntwo\r\n" })
  expect(readPage(folder.path("page.md")).blocks).toMatchObject([
    { code: "one\ntwo", origin: { path: folder.path("a.ts"), line: 1 } }
  ])
})

test.each([
  ["text\n\n```ts\ncode", ":3: this fence is never closed"],
  ["text\n\n<Tabs>\n\nmore", ":3: this is not valid MDX"],
  [Buffer.from("one\ncaf\xe9\n", "latin1"), ":2: this is not valid UTF-8"],
  [fence('ts throws=""', "code"), ":1: throws= needs a value"],
  [fence('tss file="runtime/a.ts"', "code"), ":1: only a TypeScript or JavaScript fence"],
  [fence('ts file="runtime/a.ts" throws="x"', "code"), ":1: a source block takes no"],
  [fence('ts include="./gone.ts"'), ":1: there is no file ./gone.ts"]
])("names the line and the cause of a malformed page (%#)", (content, message) => {
  expect(() => blocksOf(content)).toThrow(`page.mdx${message}`)
})

const TS = fence("ts", "code")

test.each([
  ["page.md", `text\n\n${TS.replace(/^(?=.)/gm, "    ")}`, ":3: this fence is indented so far"],
  ["page.md", `text\n\n${TS.replace(/^(?=.)/gm, "\t")}`, ":3: this fence is indented so far"],
  ["page.md", `!!! note\n${TS.replace(/^(?=.)/gm, "    ")}`, ":2: this fence is indented so far"],
  [
    "page.md",
    `<details>\n${TS}</details>`,
    ":2: this fence is part of the HTML that starts on line 1"
  ],
  ["page.md", `<!--\n${TS}-->`, ":2: this fence is in the comment"],
  ["page.mdx", `{/*\n${TS}*/}`, ":2: this fence is in the comment"],
  ["page.md", `---\ntitle: A\n...\n${TS}---`, ":4: this fence is in the front matter"],
  ["page.md", `\u00A0${TS}`, ":1: this fence follows a no-break"],
  ["page.md", `${TS.trimEnd()}\u00A0\n`, ":3: a no-break space after these ticks"],
  ["page.mdx", `\`\`\`sh\nls\n${TS}`, ":3: the fence on line 1 is still open"],
  ["page.md", "```\nls\n~~~ts\ncode\n~~~", ":1: this fence is never closed"]
])("refuses a fence that Markdown would pass over (%#)", (name, content, message) => {
  expect(() => blocksOf(content, name)).toThrow(name + message)
})

test("a quoted title holds no attributes", () => {
  expect(blocksOf(fence('ts "a throws=b"', "code"))).toMatchObject([{ throws: undefined }])
})

test("new code leaves the margins and line ends of the lines that stay", () => {
  const saved = (word) => `> \`\`\`ts\n>a\r\n> \n> ${word}\r\n>c\n> \`\`\``
  const page = readPage(scratch({ "a.md": saved("old") }).path("a.md"))
  const edits = new Map([[page.blocks[0], "a\n\nnew\nc"]])
  expect(String(rewritePage(page, edits))).toBe(saved("new"))
  const snippet = { content: "a\r\nb\nold", encoding: "utf-8", bom: false }
  expect(String(rewriteSnippet(snippet, "a\nb\nnew\nmore"))).toBe("a\r\nb\nnew\r\nmore")
})

test("lists a page once when a link leads back to its folder", () => {
  const folder = scratch({ "docs/a.md": "" })
  symlinkSync(folder.root, folder.path("docs/up"), "junction")
  expect(findPages(folder.root)).toEqual([folder.path("docs/a.md")])
})

test("lists pages in a fixed order, and leaves out packages and hidden folders", () => {
  const names = ["b.MD", "a/z.mdx", "c.txt", "node_modules/x.md", ".git/x.md"]
  const folder = scratch(Object.fromEntries(names.map((name) => [name, ""])))
  expect(findPages(folder.root)).toEqual([folder.path("a/z.mdx"), folder.path("b.MD")])
})
