import { digestFiles, type Slot, slot } from "../cache.ts"
import type { Graph } from "../check/dependencies.ts"
import type { TypeError } from "../check/twoslash.ts"
import { exampleUnit, sourceUnit } from "../check/verify.ts"
import { inProject } from "../project.ts"
import type { Page } from "../read/page.ts"
import { sourcesOf } from "../tangle/sources.ts"

/** What came of checking and running an example on one library. */
export interface Result {
  /** `Fiberbook`, or a release such as `effect 3.22.6`. */
  readonly library: string
  readonly outcome: "passes" | "differs" | "fails"
}

/** What the site shows about a block that its text does not say. */
export interface Facts {
  readonly hovers: string | undefined
  readonly errors: ReadonlyArray<TypeError>
  readonly results: ReadonlyArray<Result>
  readonly runsInBrowser: boolean
}

export interface PageFacts {
  /** In the order of the page's blocks. */
  readonly blocks: ReadonlyArray<Facts>
  readonly faults: ReadonlyArray<string>
}

/** Hover files are named by their content, so pages that show the same example share one. */
export const hoverPath = (name: string): string => inProject(".cache", "hovers", `${name}.json`)

const version = digestFiles("src/literate/render/{examine,contracts}.ts")

/** Prose is left out of the key, so rewording a page examines nothing again. */
export const factsSlot = (page: Page, graph: Graph): Slot<PageFacts> => {
  const examples = page.blocks.filter((block) => block.kind === "example")
  const units = [...examples.map((e) => exampleUnit(page, e)), ...sourcesOf(page).map(sourceUnit)]
  return slot("facts", [
    version,
    page.path,
    ...page.blocks.flatMap((block) => [block.fence.info, block.code]),
    ...units.map((unit) => graph(unit.path, unit.code).hash)
  ])
}
