import { expect, test } from "vitest"
import { createSession } from "../src/literate/check/session.ts"
import { verifyPage } from "../src/literate/check/verify.ts"
import { inProject, projectRoot } from "../src/literate/project.ts"
import { readPage } from "../src/literate/read/page.ts"
import { planTangle } from "../src/literate/tangle/tangle.ts"
import { describeBook } from "./book-cases.ts"

test("runtime/ is exactly what `npm run tangle` writes", () => {
  const { writes, removals } = planTangle(projectRoot)
  expect({ stale: [...writes.keys()], orphans: removals }).toEqual({ stale: [], orphans: [] })
})

describeBook("fiberbook")

test("the README's example holds", async () => {
  const verdicts = await verifyPage(readPage(inProject("README.md")), createSession())
  expect([...verdicts.values()].map(({ faults }) => faults)).toEqual([[]])
})
