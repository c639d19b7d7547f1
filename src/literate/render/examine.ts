import ts from "typescript"
import { digest, writeAtomically } from "../cache.ts"
import { isFiberbook } from "../check/dependencies.ts"
import type { Session } from "../check/session.ts"
import { RELEASES } from "../check/target.ts"
import { analyse, type Analysis, type Hover } from "../check/twoslash.ts"
import { exampleCases, exampleUnit, sourceUnit, verifyPage } from "../check/verify.ts"
import { formatFault } from "../fault.ts"
import type { Block, Example, Page } from "../read/page.ts"
import { locate, sourcesOf } from "../tangle/sources.ts"
import { withContracts } from "./contracts.ts"
import { type Facts, hoverPath, type PageFacts, type Result } from "./facts.ts"
import type { HoverFile } from "./hover-file.ts"

const LONGEST_TYPE = 2000

const saveHovers = (hovers: ReadonlyArray<Hover>): string | undefined => {
  if (hovers.length === 0) return undefined
  const file: HoverFile = { texts: [], spans: [] }
  const known = new Map<string, number>()
  for (const { line, character, length, text, docs } of hovers) {
    const type = text.length > LONGEST_TYPE ? `${text.slice(0, LONGEST_TYPE)}…` : text
    const key = `${type}\0${docs}`
    if (!known.has(key)) known.set(key, file.texts.push(docs ? [type, docs] : [type]) - 1)
    file.spans.push([line, character, length, known.get(key)!])
  }
  const json = JSON.stringify(file)
  const name = digest(json).slice(0, 12)
  writeAtomically(hoverPath(name), json)
  return name
}

/** Hovers tell Node's `process` from a function that an example happens to call `process`. */
const NODE_GLOBAL = /^(var|namespace) (process|Buffer|global|gc|require)\b/m

const runsInBrowser = ({ code, extension }: Example, { hovers }: Analysis): boolean =>
  !extension.endsWith("x") &&
  !code.includes("import.meta") &&
  !hovers.some((hover) => NODE_GLOBAL.test(hover.text)) &&
  ts
    .preProcessFile(code)
    .importedFiles.every(({ fileName }) => isFiberbook(fileName) || fileName === "fast-check")

/** Each block's share of the analyses. A source file is analysed whole, and then divided. */
const analyseBlocks = (page: Page, { graph }: Session): Map<Block, Analysis> => {
  const examples = page.blocks.filter((block) => block.kind === "example")
  const sources = sourcesOf(page)
  const analyses = analyse(
    [...examples.map((example) => exampleUnit(page, example)), ...sources.map(sourceUnit)],
    { target: "fiberbook", graph, hovers: true }
  )
  const shares = new Map<Block, Analysis>(examples.map((example, i) => [example, analyses[i]]))
  sources.forEach((source, index) => {
    for (const block of source.blocks) shares.set(block, { errors: [], hovers: [] })
    for (const hover of analyses[examples.length + index].hovers) {
      const { block, line } = locate(source, hover.line)
      shares.get(block)!.hovers.push({ ...hover, line })
    }
  })
  return shares
}

/** Finds a page's hovers, and verifies it on Fiberbook and on the real releases. */
export const examine = async (page: Page, ours: Session, theirs: Session): Promise<PageFacts> => {
  const analyses = analyseBlocks(page, ours)
  const onOurs = await verifyPage(page, ours)
  const onTheirs = await verifyPage(page, theirs)
  const releases = new Map(exampleCases(page, theirs).map((each) => [each.example, each.library]))

  const resultsOf = (example: Example): Array<Result> => {
    const passed = onOurs.get(example)!.faults.length === 0
    const first: Result = { library: "Fiberbook", outcome: passed ? "passes" : "fails" }
    const release = releases.get(example)
    if (release === undefined || release === "fiberbook") return [first]
    // With `differs=`, a verdict without faults means that the example did fail there.
    const [expected, otherwise] =
      example.differs === undefined
        ? (["passes", "fails"] as const)
        : (["differs", "passes"] as const)
    const outcome = onTheirs.get(example)!.faults.length === 0 ? expected : otherwise
    return [first, { library: RELEASES[release], outcome }]
  }

  const factsOf = (block: Block): Facts => {
    const analysis = analyses.get(block)!
    return {
      hovers: saveHovers(withContracts(block.code, analysis.hovers)),
      errors: analysis.errors,
      results: block.kind === "example" ? resultsOf(block) : [],
      runsInBrowser: block.kind === "example" && runsInBrowser(block, analysis)
    }
  }
  const faults = [...onOurs.values(), ...onTheirs.values()].flatMap((verdict) => verdict.faults)
  return { blocks: page.blocks.map(factsOf), faults: [...new Set(faults.map(formatFault))] }
}
