import { mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { expect, test } from "vitest"
import { inProject } from "../../src/literate/project.ts"
import { findPages } from "../../src/literate/read/page.ts"

// An `ansi` fence shows the `screen` that the example just above it exports.
// `vitest --update` rewrites the fences from the run.
const SHOWN = /```ts\n((?:(?!```)[^])*)```\n\n```ansi\n[^]*?```/g

const pages = findPages(inProject("content/book/extras"))
  .map((path) => ({ path, text: readFileSync(path, "utf8") }))
  .filter(({ text }) => text.includes("```ansi"))

test("the coloured output on a page is what its examples give", async () => {
  const folder = inProject(".cache/screens")
  mkdirSync(folder, { recursive: true })
  let count = 0
  for (const { path, text } of pages) {
    const matches = [...text.matchAll(SHOWN)]
    expect(matches.length).toBe(text.split("```ansi").length - 1)
    let fresh = text
    for (const [whole, code] of matches) {
      const file = `${folder}/${count++}.ts`
      writeFileSync(file, code)
      const { screen } = await import(file)
      expect(screen).toContain("\u001b[")
      fresh = fresh.replace(whole, () => `\`\`\`ts\n${code}\`\`\`\n\n\`\`\`ansi\n${screen}\n\`\`\``)
    }
    await expect(fresh).toMatchFileSnapshot(path)
  }
  expect(count).toBeGreaterThan(0)
})
