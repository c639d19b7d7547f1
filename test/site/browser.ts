import { existsSync } from "node:fs"
import { delimiter, join } from "node:path"
import { chromium } from "playwright-core"
import { afterAll, afterEach, beforeAll, expect } from "vitest"
import { inProject } from "../../src/literate/project.ts"
import { serve } from "../../src/site/serve.ts"
import { readStamp } from "../../src/site/stamp.ts"

/** `npm run test:site` builds the site here, under a sub-path, so every test covers that too. */
export const folder = inProject(".cache", "dist")

export const base = readStamp(folder)?.base
if (!base) throw new Error("there is no site to test; run `npm run test:site`")

export const PHONE = { viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true }

export const launch = () => {
  const folders = process.env.PATH.split(delimiter)
  const executablePath =
    process.env.CHROMIUM ??
    ["chromium", "chromium-browser", "google-chrome"]
      .flatMap((name) => folders.map((each) => join(each, name)))
      .find(existsSync)
  if (!executablePath) throw new Error("put chromium on PATH, or its path in CHROMIUM")
  const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking"]
  return chromium.launch({ executablePath, args })
}

/**
 * Serves the site for one test file, and gives a function that opens a route in a fresh browser
 * profile. A script error, or a request that fails or leaves the site, fails the test.
 */
export const useSite = () => {
  let browser, site
  let troubles = []
  beforeAll(async () => {
    site = await serve(folder, base, { host: "127.0.0.1", port: 0 })
    browser = await launch()
  })
  afterEach(async () => {
    const seen = troubles
    for (const context of browser.contexts()) await context.close()
    troubles = []
    expect(seen).toEqual([])
  })
  afterAll(async () => {
    await browser?.close()
    site?.server.close()
  })

  return async (route, options = {}) => {
    const permissions = ["clipboard-read", "clipboard-write"]
    const page = await (await browser.newContext({ permissions, ...options })).newPage()
    const requests = []
    page.on("pageerror", (error) => troubles.push(error.message))
    page.on("request", (request) => {
      const url = request.url()
      if (url.startsWith(site.url)) requests.push(url.slice(site.url.length - 1))
      else if (!/^(blob|data):/.test(url)) troubles.push(`requested ${url}`)
    })
    page.on("response", (each) => each.status() >= 400 && troubles.push(`missing ${each.url()}`))
    await page.goto(site.url + route.slice(1))
    return Object.assign(page, { requests })
  }
}

export const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click()

/** Waits for a run to end, and gives its last status and its lines. */
export const outcome = async (figure) => {
  const status = figure.locator(".output [role=status]", { hasText: /^(Finished|Failed|Stopped)/ })
  return {
    status: await status.textContent({ timeout: 60_000 }),
    lines: await figure.locator(".log > div").allTextContents()
  }
}

export const copied = async (figure, name = "Copy") => {
  await press(figure, name)
  await figure.getByRole("button", { name: "Copied" }).waitFor()
  return figure.page().evaluate(() => navigator.clipboard.readText())
}
