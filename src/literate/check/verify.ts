import { type Fault, FaultError } from "../fault.ts"
import { inProject } from "../project.ts"
import type { Block, Example, Page } from "../read/page.ts"
import { pathFault, readTangled, type Source, sourcesOf } from "../tangle/sources.ts"
import { checkExample, type ExampleCase, type Verdict } from "./example-case.ts"
import type { Session } from "./session.ts"
import { checkSource } from "./source-case.ts"
import { releaseFor, RELEASES } from "./target.ts"
import { analyse, scratchPath, type Unit } from "./twoslash.ts"

export const caseName = ({ fence }: Block): string =>
  `${fence.heading || "(opening)"}, line ${fence.line}`

export const exampleUnit = (page: Page, example: Example): Unit => ({
  path: example.included
    ? example.origin.path
    : scratchPath(page.blocks.indexOf(example), example.extension),
  code: example.code
})

export const sourceUnit = (source: Source): Unit => ({
  path: inProject(source.file),
  code: source.body
})

/** The page's examples that the session's target can run. */
export const exampleCases = (page: Page, { graph, target }: Session): Array<ExampleCase> => {
  const examples = page.blocks
    .filter((block) => block.kind === "example")
    .map((example) => ({
      example,
      dependencies: graph(exampleUnit(page, example).path, example.code)
    }))
  return examples.flatMap(({ example, dependencies }) => {
    const library = target === "fiberbook" ? target : releaseFor(dependencies.uses)
    const isPart = examples.some((other) => other.dependencies.files.has(example.origin.path))
    return library ? [{ page, example, library, dependencies, isPart }] : []
  })
}

/**
 * Fills the cache of analyses for several pages in one pass. Most of the cost of a pass is a new
 * checker learning the library, which neighbouring pages can share.
 */
export const analyseAhead = (
  pages: ReadonlyArray<Page>,
  session: Session,
  hovers = false
): void => {
  const { target, graph } = session
  const examples = pages
    .flatMap((page) => exampleCases(page, session))
    .map(({ page, example }, index) =>
      example.included
        ? exampleUnit(page, example)
        : { path: scratchPath(index, example.extension), code: example.code }
    )
  const sources = target === "fiberbook" ? pages.flatMap(sourcesOf) : []
  // A source block that is not the one on disk must not be what other pages are checked against.
  const inStep = sources.filter(({ file, body }) => readTangled(inProject(file))?.body === body)
  const units = new Map([...examples, ...inStep.map(sourceUnit)].map((unit) => [unit.path, unit]))
  analyse([...units.values()], { target, graph, hovers })
}

/** How many pages are worth analysing together when no hovers are needed. */
export const PAGES_AHEAD = 24

/** On a real release, an example marked `differs` must fail, or the mark has gone stale. */
const allowingDifference = ({ page, example, library }: ExampleCase, verdict: Verdict): Verdict => {
  if (library === "fiberbook") return verdict
  const release = RELEASES[library]
  if (example.differs === undefined) {
    return { faults: verdict.faults.map((f) => ({ ...f, message: `on ${release}: ${f.message}` })) }
  }
  const message = `this is marked differs=, but it passes on ${release}`
  const stale: Fault = { path: page.path, line: example.fence.line, message }
  return { faults: verdict.faults.length === 0 ? [stale] : [] }
}

/** Checks and runs a page. A block that the session's target cannot run gets no verdict. */
export const verifyPage = async (page: Page, session: Session): Promise<Map<Block, Verdict>> => {
  const verdicts = new Map<Block, Verdict>()
  const cases = exampleCases(page, session)
  const sources = (session.target === "fiberbook" ? sourcesOf(page) : []).filter((source) => {
    const fault = pathFault(source)
    if (fault) for (const block of source.blocks) verdicts.set(block, { faults: [fault] })
    return !fault
  })
  const analyses = analyse(
    [...cases.map(({ example }) => exampleUnit(page, example)), ...sources.map(sourceUnit)],
    { target: session.target, graph: session.graph, hovers: false }
  )

  try {
    await Promise.all([
      ...cases.map(async (each, index) => {
        const verdict = await checkExample(each, analyses[index], session)
        verdicts.set(each.example, allowingDifference(each, verdict))
      }),
      ...sources.map(async (source, index) => {
        const checked = await checkSource(source, analyses[cases.length + index], session)
        for (const [block, faults] of checked) verdicts.set(block, { faults })
      })
    ])
  } catch (error) {
    // The runtime itself does not build, so nothing that needs it could run.
    if (!(error instanceof FaultError)) throw error
    for (const block of page.blocks) if (!verdicts.has(block)) verdicts.set(block, error)
  }
  return verdicts
}
