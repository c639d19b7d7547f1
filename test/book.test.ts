import { expect, test } from "vitest"
import { projectRoot } from "../src/literate/project.ts"
import { planTangle } from "../src/literate/tangle/tangle.ts"
import { describeBook } from "./book-cases.ts"

test("runtime/ is exactly what `npm run tangle` writes", () => {
  const { writes, removals } = planTangle(projectRoot)
  expect({ stale: [...writes.keys()], orphans: removals }).toEqual({ stale: [], orphans: [] })
})

describeBook("fiberbook")
