import { expect, test } from "vitest"
import { readClaims } from "../../src/literate/check/claims.ts"
import { linesOf, printedLines } from "../../src/literate/check/compare.ts"
import { createGraph } from "../../src/literate/check/dependencies.ts"
import { formatPlace } from "../../src/literate/fault.ts"
import { factsSlot } from "../../src/literate/render/facts.ts"
import { decodeProgram, encodeProgram } from "../../src/playground/share.ts"
import { readBook } from "../../src/site/catalog.ts"
import { copied, outcome, press, useSite } from "./browser.ts"

const SAMPLE = 40

const open = useSite()

const playground = async (code) => {
  const page = await open(`/playground/#${await encodeProgram(code)}`)
  const figure = page.locator("#playground .listing")
  await figure.getByText("came from a link").waitFor()
  return figure
}

const run = async (code) => {
  const figure = await playground(code)
  await press(figure, "Run")
  return outcome(figure)
}

test("the home page's program prints what the page says it prints", async () => {
  const figure = (await open("/")).locator(".example")
  const stated = [...(await copied(figure)).matchAll(/\/\/ Output: (.*)/g)].map((m) => m[1])
  await press(figure, "Run")
  expect(stated).not.toEqual([])
  expect(await outcome(figure)).toEqual({ status: "Finished.", lines: stated })
})

test("examples from all over the book run here as they do when verified", async () => {
  const graph = createGraph()
  const runnable = readBook().flatMap((page) => {
    const facts = factsSlot(page, graph).read()
    return page.blocks.filter((_, index) => facts?.blocks[index].runsInBrowser)
  })
  expect(runnable).not.toEqual([])
  const stride = Math.ceil(runnable.length / SAMPLE)
  const figure = await playground("")
  for (const example of runnable.filter((_, index) => index % stride === 0)) {
    await figure
      .page()
      .goto(`${figure.page().url().split("#")[0]}#${await encodeProgram(example.code)}`)
    await figure.getByText("came from a link").waitFor()
    await press(figure, "Run")
    const { status } = await outcome(figure)
    const printed = await figure.locator(".log .print").allTextContents()
    const stated = readClaims(example).outputs.flatMap(({ text }) => linesOf(text))
    const place = formatPlace(example.origin)
    expect.soft(status, place).toMatch(example.throws === undefined ? /^Finished/ : /^Failed/)
    expect.soft(printedLines(printed.map((text) => `${text}\n`).join("")), place).toEqual(stated)
  }
}, 600_000)

test("a run shows values as Node does, and skips waiting", async () => {
  const code = `import { Option } from "fiberbook"
    const start = Date.now()
    await new Promise((wake) => setTimeout(wake, 3_600_000))
    Date.now() - start // =>
    console.log(Option.some([1n]), new Map([["a", 1]]))`
  expect(await run(code)).toEqual({
    status: "Finished, skipping 3,600 s of waiting.",
    lines: [
      "Date.now() - start => 3600000",
      "{ _id: 'Option', _tag: 'Some', value: [ 1n ] } Map(1) { 'a' => 1 }"
    ]
  })
})

test("a run can keep real time instead", async () => {
  const figure = await playground(`setTimeout(() => console.log("late"), 3_600_000)
    setTimeout(() => console.log("soon"), 20)`)
  await figure.getByLabel("Skip waits").uncheck()
  await press(figure, "Run")
  await figure.locator(".log").getByText("soon").waitFor()
  await press(figure, "Stop")
  expect(await outcome(figure)).toEqual({ status: "Stopped.", lines: ["soon"] })
})

test("an endless loop can be stopped, and its thread ends", async () => {
  const figure = await playground(`console.log("looping"); while (true) {}`)
  for (let round = 0; round < 2; round++) {
    await press(figure, "Run")
    // Until the button changes, the log still holds the round before.
    await figure.getByRole("button", { name: "Stop", exact: true }).waitFor()
    await figure.locator(".log").getByText("looping").waitFor()
    await press(figure, "Stop")
    expect(await outcome(figure)).toEqual({ status: "Stopped.", lines: ["looping"] })
  }
  const sandboxed = () =>
    figure
      .page()
      .workers()
      .filter((each) => each.url().startsWith("blob:"))
  await expect.poll(sandboxed, { timeout: 20_000 }).toEqual([])
  await expect.poll(() => figure.page().locator("iframe").count()).toBe(0)
})

test("output is capped, and stays text", async () => {
  const { status, lines } = await run(`for (;;) console.log("<b>bold</b>")`)
  expect(status).toMatch(/^Stopped: output is limited/)
  expect(lines).toEqual(Array(1000).fill("<b>bold</b>"))
  expect((await run(`console.log("x".repeat(1e7))`)).lines[0]).toHaveLength(100_000)
})

test.each([
  ["const = 1", /^Line 1: /],
  [`throw new RangeError("no stock")`, /^RangeError: no stock$/],
  [`Promise.reject(new Error("later"))`, /^Error: later$/],
  [`setTimeout(() => { throw new Error("in a timer") }, 5)`, /^Error: in a timer$/],
  [`import { readFile } from "node:fs"; readFile`, /only Fiberbook's modules, not "node:fs"/]
])("a failure names its cause: %s", async (code, message) => {
  expect(await run(code)).toEqual({ status: "Failed.", lines: [expect.stringMatching(message)] })
})

test("a program has no origin, no page, and cannot fetch even from the site", async () => {
  const page = await open("/playground/")
  const own = new URL("../llms.txt", page.url()).href
  const code = `console.log(origin, typeof document)
    console.log(await fetch("${own}", { mode: "no-cors" }).then(() => "fetched", () => "refused"))`
  await page.goto(`${page.url()}#${await encodeProgram(code)}`)
  const figure = page.locator("#playground .listing")
  await figure.getByText("came from a link").waitFor()
  await press(figure, "Run")
  expect((await outcome(figure)).lines).toEqual(["null undefined", "refused"])
})

test("the editor has type errors, hovers and completion", async () => {
  const figure = (await open("/")).locator(".example")
  const { keyboard } = figure.page()
  await press(figure, "Edit")
  await figure.getByRole("textbox").click()
  await keyboard.press("ControlOrMeta+a")
  await keyboard.insertText(
    `import { Option } from "fiberbook"\nconst total: string = Option.some(1)\n`
  )
  await figure.locator(".cm-lintRange-error", { hasText: "total" }).hover({ timeout: 60_000 })
  await figure.getByText("'Option<number>' is not assignable to type 'string'").waitFor()
  await figure.locator(".cm-line .f", { hasText: "some" }).hover()
  await figure.locator(".hover-card", { hasText: "<number>(value: number)" }).waitFor()
  await keyboard.type("Option.isNo")
  expect(await figure.getByRole("option").first().textContent()).toBe("isNone")
  expect(await figure.locator(".passes").isVisible()).toBe(false)
})

test("a shared link holds the code, and does not run it", async () => {
  const code = `console.log("héllo 🍵")`
  const figure = await playground(code)
  expect(await copied(figure)).toBe(code)
  expect(figure.page().requests).not.toContain("/playground/runner.js")
  await figure.getByRole("button", { name: "Copy", exact: true }).waitFor()
  expect(await decodeProgram(new URL(await copied(figure, "Share")).hash)).toBe(code)
})

test("a link that cannot be read says why", async () => {
  expect(await decodeProgram("#v1:S87PK87PSdXLyU_XMNQEAA")).toBe("console.log(1)")
  await expect(decodeProgram("#v1:S87PK87P")).rejects.toThrow("damaged")
  const page = await open("/playground/#v9:abc")
  await page.getByText("This link is in format v9").waitFor()
  expect(await page.getByRole("textbox").textContent()).toContain("Effect.gen")
})
