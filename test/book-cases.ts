import { beforeAll, describe, test } from "vitest"
import type { Verdict } from "../src/literate/check/example-case.ts"
import { createSession } from "../src/literate/check/session.ts"
import type { Target } from "../src/literate/check/target.ts"
import {
  analyseAhead,
  caseName,
  exampleCases,
  PAGES_AHEAD,
  verifyPage
} from "../src/literate/check/verify.ts"
import { type Fault, formatFault } from "../src/literate/fault.ts"
import { displayPath, inProject } from "../src/literate/project.ts"
import { type Block, findPages, readPages } from "../src/literate/read/page.ts"

/** Fails with a stack that points into the page, so that editors and reporters link there. */
export const expectNoFaults = (faults: ReadonlyArray<Fault>): void => {
  if (faults.length === 0) return
  const error = new Error(faults.map(formatFault).join("\n"))
  error.stack = `${error}\n${faults.map(({ path, line }) => `    at ${path}:${line}:1`).join("\n")}`
  throw error
}

/** Declares one vitest case for each block of the book that `target` can run. */
export const describeBook = (target: Target): void => {
  const session = createSession({ target })
  const { pages, faults } = readPages(findPages(inProject("content")))
  const analysed = new Set<number>()
  test("every page can be read", () => expectNoFaults(faults))

  for (const [index, page] of pages.entries()) {
    const blocks =
      target === "fiberbook" ? page.blocks : exampleCases(page, session).map((each) => each.example)
    if (blocks.length === 0) continue
    describe(displayPath(page.path), () => {
      let verdicts: Map<Block, Verdict>
      beforeAll(async () => {
        const first = index - (index % PAGES_AHEAD)
        if (!analysed.has(first)) analyseAhead(pages.slice(first, first + PAGES_AHEAD), session)
        analysed.add(first)
        verdicts = await verifyPage(page, session)
      })
      for (const block of blocks) {
        test(caseName(block), () => expectNoFaults(verdicts.get(block)!.faults))
      }
    })
  }
}
