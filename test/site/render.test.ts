import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { pathToFileURL } from "node:url"
import { markdownToHtml } from "satteri"
import { expect, onTestFinished, test, vi } from "vitest"
import { createSession } from "../../src/literate/check/session.ts"
import { readPage } from "../../src/literate/read/page.ts"
import { examine } from "../../src/literate/render/examine.ts"
import { hoverPath } from "../../src/literate/render/facts.ts"
import { renderFences } from "../../src/literate/render/fences.ts"
import { anchorsOf } from "../../src/literate/render/places.ts"
import { plainMarkdown } from "../../src/literate/render/twin.ts"
import { rebaseLinks } from "../../src/site/base.ts"
import { findBrokenLinks } from "../../src/site/links.ts"

const scratch = (files) => {
  const root = mkdtempSync(join(tmpdir(), "site-"))
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), text)
  }
  return root
}

const fence = (code, info = "ts") => `~~~${info}\n${code}\n~~~\n\n`
const pageOf = (text, files = {}, name = "page.md") =>
  readPage(join(scratch({ ...files, [name]: text }), name))

const render = async (page, facts) => {
  const options = { fileURL: pathToFileURL(page.path), mdastPlugins: [renderFences(() => facts)] }
  return (await markdownToHtml(page.text.content, options)).html
}

const textOf = (html) => html.replace(/<[^>]+>/g, "")

test("marks come from real results, and Run is offered only where it can work", async () => {
  const some = `import { Option } from "fiberbook"\nOption.isSome(Option.some(1))`
  const page = pageOf(
    fence(`${some} // => true`) +
      fence(`${some} // => false`) +
      fence(`${some} // => true`, 'ts differs="It does not."') +
      fence(`typeof process.pid // => "number"`) +
      fence(`const process = (n: number) => n\nprocess(1) // => 1`) +
      fence(`import { sep } from "node:path"\nsep.length // => 1`)
  )
  const facts = await examine(page, createSession(), createSession({ target: "effect" }))
  const bars = (await render(page, facts)).match(/<div class="bar".*?<\/div>/g).map(textOf)
  expect(bars.slice(0, 4)).toEqual([
    "Verified on Fiberbook and effect 3.22.6",
    "Fails on Fiberbook and effect 3.22.6",
    "Verified on Fiberbook and effect 3.22.6",
    "Verified on Fiberbook"
  ])
  expect(facts.blocks.map((each) => each.runsInBrowser)).toEqual([
    true,
    true,
    true,
    false,
    true,
    false
  ])
  expect(await render(page, undefined)).not.toContain("Verified on")
})

test("a hover on a call of a function with two forms has its contract", async () => {
  const code = `import { Option } from "fiberbook"
Option.getOrElse(Option.some(1), () => 0) // => 1
Option.getOrElse.name.length >= 0 // => true`
  const facts = await examine(
    pageOf(fence(code)),
    createSession(),
    createSession({ target: "effect" })
  )
  const { texts, spans } = JSON.parse(readFileSync(hoverPath(facts.blocks[0].hovers), "utf8"))
  const docsAt = (line) => texts[spans.find((span) => span[0] === line && span[1] === 7)[3]][1]
  expect(docsAt(2)).toMatch(/\w/)
  expect(docsAt(1)).toBe(docsAt(2))
})

test("setup is folded away, but kept", async () => {
  const html = await render(pageOf(fence("\nconst price = 4\n// ---cut---\nprice // => 4")))
  const [folded, shown] = html.split("</details>").map(textOf)
  expect(folded).toContain("Setup, 1 line")
  expect(folded).toContain("const price = 4")
  expect(shown).toContain("price // => 4")
  expect(html.match(/class="ec-line/g)).toHaveLength(4)
})

test("colours do not depend on how busy the machine is", async () => {
  let now = Date.now()
  const clock = vi.spyOn(Date, "now").mockImplementation(() => (now += 1000))
  onTestFinished(() => clock.mockRestore())
  expect(await render(pageOf(fence("`${1}`\nrefund(2)")))).toContain(
    '<span class="f">refund</span>'
  )
})

test("an included file is shown on the page and in its twin", async () => {
  const page = pageOf('```ts include="./main.ts"\n```\n', { "main.ts": "1 + 1 // => 2\n" })
  expect(textOf(await render(page))).toContain("main.ts1 + 1 // => 2")
  expect(plainMarkdown(page, "/")).toMatch(/^```ts title=".*main.ts"\n1 \+ 1 \/\/ => 2\n```$/)
})

test("code and attributes stay text", async () => {
  const html = await render(pageOf(fence(`"<img src=x>"`, 'ts title="<i>" differs="<u> is `<s>`"')))
  expect(html).not.toMatch(/<(img|i|u|s)\b/)
  expect(html).toContain("<code>&#60;s&#62;</code>")
})

test("a source block keeps its anchor when another is put before it", () => {
  const source = (code) => fence(code, 'ts file="runtime/data/cart.ts"')
  const last = (text) => [...anchorsOf(pageOf(text)).values()].at(-1)
  const total = source("/** The sum. */\nexport const total = 1")
  expect(last(total)).toBe("data-cart-ts-total")
  expect(last(source("const tax = 2") + total)).toBe("data-cart-ts-total")
})

test("a twin drops components, and keeps what they hold", () => {
  const text = `---\ntitle: T\n---\nimport { Tab } from "x"\n\n<Tab label="npm">\n\n[a](/a/) \`[b](/b/)\`\n\n</Tab>\n`
  expect(plainMarkdown(pageOf(text, {}, "page.mdx"), "/docs/")).toBe(
    "**npm**\n\n[a](/docs/a/) `[b](/b/)`"
  )
})

test("links move under the base, but not those to other hosts or in code", () => {
  const rest = '<a href="//host/">&lt;a href="/x/"><img src="/docs/_astro/a.png">'
  expect(rebaseLinks(`<a class="a" href="/api/">${rest}`, "/docs/")).toBe(
    `<a class="a" href="/docs/api/">${rest}`
  )
})

test("a missing page, file or anchor is a broken link", () => {
  const good = ["/docs/a/", "/docs/a/#%24is", "a/#here", "#top", "https://example.com/gone"]
  const bad = ["/docs/b/", "/docs/a/#gone", "/docs/a", "/a/", "#here", "logo.png"]
  const root = scratch({
    "index.html": `<h1 id="top">${[...good, ...bad].map((href) => `<a title=">" href="${href}">`).join("")}`,
    "a/index.html": '<p id="here"><p id="$is"><code>&lt;p id="gone"></code>'
  })
  expect(findBrokenLinks(root, "/docs/").map(({ href }) => href)).toEqual(bad)
})
