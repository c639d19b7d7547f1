import axe from "axe-core"
import { expect, test } from "vitest"
import { base, PHONE, useSite } from "./browser.ts"

const open = useSite()

const ask = async (query) => {
  const page = await open("/migrate/")
  await page.getByLabel("An old name").fill(query)
  return page
}

test("an old name leads to its entry", async () => {
  const page = await ask("Schema.Date")
  await page.keyboard.press("Enter")
  await page.waitForURL(`**${base}migrate/silent/#schemadate-no-longer-reads-strings`)
  expect(await page.locator(":target").textContent()).toBe("Schema.Date no longer reads strings")
})

test("a pasted compiler error leads to its row, and the address keeps the search", async () => {
  const page = await ask(
    `a.ts:3:8 - error TS2339: Property 'catchAll' does not exist on type 'typeof import("/a/Layer")'.\n`
  )
  await page.reload()
  await page.getByLabel("An old name").press("Enter")
  expect(await page.locator("#lookup li:has(:target)").textContent()).toContain(
    "Write Layer.catch."
  )
})

test("what is typed stays text, and no match says so", async () => {
  const page = await ask("<img src=x onerror=oops()>")
  expect(await page.locator("#lookup [role=status]").textContent()).toContain("Nothing matches")
  expect(await page.locator("#lookup li, #lookup img").count()).toBe(0)
})

test.each([true, false])(
  "a row's link shows it on a phone, with JavaScript %s",
  async (javaScriptEnabled) => {
    const page = await open("/migrate/#Queue.unsafeOffer", { ...PHONE, javaScriptEnabled })
    const row = page.locator('#lookup li:has([id="Queue.unsafeOffer"])')
    expect(await row.textContent()).toContain("Queue.offerUnsafe")
    const { x, y, width } = await row.boundingBox()
    expect([y >= 0 && y < 667, x + width <= 375]).toEqual([true, true])
    expect(await page.locator("#lookup form").isVisible()).toBe(javaScriptEnabled)
  }
)

test("an API entry links to its change", async () => {
  const page = await open("/api/effect/")
  await page.getByRole("link", { name: "In Effect 4: catchAll is catch" }).first().click()
  await page.waitForURL("**/migrate/effects/#catchall-is-catch")
})

test("the results pass an accessibility check", async () => {
  const page = await ask("catch")
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate("axe.run('#lookup')")
  expect(violations.map(({ id }) => id)).toEqual([])
})
