import { expect, test } from "vitest"
import { findExports } from "../src/literate/api/exports.ts"
import { inProject } from "../src/literate/project.ts"
import { findPages, readPages } from "../src/literate/read/page.ts"

const { pages } = readPages(findPages(inProject("content")))
const ours = findExports(pages).filter((each) => !each.definition.path.includes("node_modules"))

for (const [module, exports] of Map.groupBy(ours, (each) => `${each.entry}/${each.module}`)) {
  test(`${module} gives every export a contract, and every value an example`, () => {
    const names = (isLacking) =>
      exports
        .filter(isLacking)
        .map((each) => each.name)
        .join(" ")
    expect({
      withoutContract: names((each) => each.contract === ""),
      withFence: names((each) => each.contract.includes("```")),
      withoutExample: names((each) => each.isValue && each.uses.length === 0)
    }).toEqual({ withoutContract: "", withFence: "", withoutExample: "" })
  })
}
