import { spawnSync } from "node:child_process"
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import axe from "axe-core"
import { describe, expect, onTestFinished, test } from "vitest"
import { isCutMarker } from "../../src/literate/render/folds.ts"
import { linkTo } from "../../src/literate/render/places.ts"
import { readBook } from "../../src/site/catalog.ts"
import { base, copied, PHONE, useSite } from "./browser.ts"

const open = useSite()

const blocks = readBook().flatMap((page) => page.blocks.map((block) => ({ page, block })))

const openBlock = async ({ page, block }, options) => {
  const link = linkTo(page, block)
  return (await open(link, options)).locator(`[id="${link.split("#")[1]}"]`)
}

describe("copying", () => {
  test("gives a program that passes unchanged, even after its hovers have loaded", async () => {
    const figure = (await open("/")).locator(".example")
    await figure.locator("pre").hover()
    await figure.locator("pre[data-ready]").waitFor()
    const scratch = mkdtempSync(join(tmpdir(), "copied-"))
    onTestFinished(() => rmSync(scratch, { recursive: true }))
    writeFileSync(join(scratch, "copied.md"), `\`\`\`ts\n${await copied(figure)}\`\`\`\n`)
    const { stdout } = spawnSync(process.execPath, ["src/literate/cli.ts", "verify", scratch])
    expect(String(stdout)).toBe("pages: 1, blocks: 1, faults: 0\n")
  })

  const kinds = {
    "folded imports": ({ kind, code }) => kind === "source" && /^(import .*\n){2}\n/.test(code),
    "an expected type error": ({ kind, code }) => kind === "example" && code.includes("@errors"),
    "hidden setup": ({ kind, code }) => kind === "example" && code.includes("---cut---"),
    "an included file": ({ included }) => included
  }
  for (const [name, matches] of Object.entries(kinds)) {
    const found = blocks.find(({ block }) => matches(block))
    test.runIf(found)(`gives exactly the code of a block with ${name}`, async () => {
      const lines = found.block.code.split("\n").filter((line) => !isCutMarker(line))
      expect(await copied(await openBlock(found))).toBe(`${lines.join("\n")}\n`)
    })
  }
})

describe("a hover", () => {
  const expectOnScreen = async (page) => {
    const { x, y, width, height } = await page.getByRole("tooltip").boundingBox()
    expect(Math.min(x, y)).toBeGreaterThanOrEqual(0)
    expect(x + width).toBeLessThanOrEqual(page.viewportSize().width)
    expect(y + height).toBeLessThanOrEqual(page.viewportSize().height)
  }

  test("loads when the mouse arrives, and Escape closes it", async () => {
    const page = await open("/")
    expect(page.requests.filter((route) => route.startsWith("/hovers/"))).toEqual([])
    expect(await page.content()).not.toContain("Promise&lt;")
    await page.locator("pre .f", { hasText: "runPromise" }).hover()
    expect(await page.locator("#hover:visible").textContent()).toContain("Promise<string>")
    await expectOnScreen(page)
    await page.keyboard.press("Escape")
    expect(await page.getByRole("tooltip").isVisible()).toBe(false)
  })

  test("opens at the first touch, and stays on a phone's screen", async () => {
    const page = await open("/", PHONE)
    for (const name of ["runPromise", "ensuring", "gen"]) {
      await page.locator("pre .f", { hasText: name }).tap()
      await page.locator("#hover:visible", { hasText: name }).waitFor()
      await expectOnScreen(page)
      await page.locator("h1").tap()
      expect(await page.getByRole("tooltip").isVisible()).toBe(false)
    }
  })

  test("can be reached by keyboard", async () => {
    const page = await open("/")
    await page.locator("pre").focus()
    await page.keyboard.press("Enter")
    await page.locator("#hover:visible", { hasText: "Effect" }).waitFor()
    await page.keyboard.press("ArrowDown")
    await page.keyboard.press("ArrowRight")
    expect(await page.getByRole("tooltip").textContent()).toBe("(parameter) cents: number")
  })

  test("in a file's later block describes the name under it", async () => {
    const page = await open("/api/effect/")
    await page.locator(".entry:has(#runPromise) .links a").first().click()
    await page
      .locator(".source:target pre .f", { hasText: /^\s*runPromise\s*$/ })
      .first()
      .hover()
    expect(await page.locator("#hover:visible").textContent()).toMatch(/^const runPromise: /)
  })
})

describe("search", () => {
  const search = async (query) => {
    const page = await open("/book/core/pipe/")
    await page.keyboard.press("/")
    await page.getByRole("textbox", { name: "Search" }).fill(query)
    await page.locator("#search [role=status]:not(:empty)").waitFor()
    const links = await page.locator("#search li a").evaluateAll((all) => all.map((a) => a.href))
    return { page, routes: links.map((href) => href.slice(href.indexOf(base) + base.length - 1)) }
  }

  test.each([
    ["catchTag", "/api/effect/#catchTag"],
    ["Chunk.append", "/api/chunk/#append"],
    ["optionalWith", "/api/schema/#optionalWith"],
    ["option issome", "/api/option/#isSome"],
    ["run loop", "/book/fiber/run-loop/"]
  ])("for %s has %s in its first three results", async (query, route) => {
    expect((await search(query)).routes.slice(0, 3)).toContain(route)
  })

  test("opens its first result on Enter", async () => {
    const { page } = await search("Option.some")
    await page.keyboard.press("Enter")
    expect(await page.locator("h3:target").textContent()).toBe("some")
  })
})

test("an API entry has a contract, a signature and a verified example", async () => {
  const entry = (await open("/api/option/")).locator(".entry:has(#isSome)")
  expect(await entry.locator("> p").textContent()).toMatch(/\w+ \w+.*\.$/)
  expect(await entry.locator(".signature").textContent()).toContain("self is Some<A>")
  expect(await entry.locator(".mark").first().textContent()).toContain("Option.isSome")
  expect(await entry.locator(".passes").textContent()).toBe(
    "Verified on Fiberbook and effect 3.22.6"
  )
})

test("without JavaScript, a page reads, unfolds and leads to the next", async () => {
  const page = await open("/book/fiber/run-loop/", { ...PHONE, javaScriptEnabled: false })
  const fold = page.locator(".source details").first()
  expect(await fold.locator(".ec-line").first().isVisible()).toBe(false)
  await fold.locator("summary").click()
  expect(await fold.locator(".ec-line").first().innerText()).toMatch(/^import /)
  expect(await page.locator("main button").count()).toBe(0)
  await page.getByRole("button", { name: "Menu" }).click()
  await page.locator(".sidebar").getByRole("link", { name: "API", exact: true }).click()
  expect(await page.locator("h1").textContent()).toBe("API reference")
})

describe.each([
  ["a light desktop", { colorScheme: "light" }],
  ["a dark phone", { colorScheme: "dark", ...PHONE }]
])("on %s", (_, options) => {
  const seriousFindings = async (page) => {
    await page.evaluate(axe.source)
    const { violations } = await page.evaluate(() =>
      globalThis.axe.run({ resultTypes: ["violations"] })
    )
    return violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)
  }

  test.each([
    "/",
    "/book/",
    "/book/core/pipe/",
    "/api/",
    "/api/equal/",
    "/about/differences/",
    "/about/coverage/"
  ])("%s fits the screen, and axe finds nothing serious", async (route) => {
    const page = await open(route, options)
    const width = await page.evaluate(() => document.documentElement.scrollWidth)
    expect(width).toBeLessThanOrEqual(page.viewportSize().width)
    expect(await seriousFindings(page)).toEqual([])
  })

  test("axe finds nothing serious in the playground or in search", async () => {
    const page = await open("/playground/", options)
    await page.getByRole("textbox", { name: "Program" }).press("ControlOrMeta+Enter")
    await page.getByText("Finished.").waitFor()
    expect(await seriousFindings(page)).toEqual([])
    await page.getByRole("button", { name: "Search" }).click()
    await page.keyboard.type("fiber")
    await page.locator("#search [role=status]:not(:empty)").waitFor()
    expect(await seriousFindings(page)).toEqual([])
  })
})
