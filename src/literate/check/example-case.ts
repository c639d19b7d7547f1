import type { TransformFailure } from "esbuild"
import type { Fault } from "../fault.ts"
import type { Example, Page } from "../read/page.ts"
import { instrument } from "../run/instrument.ts"
import { readClaims } from "./claims.ts"
import type { Dependencies } from "./dependencies.ts"
import { judgeRun, judgeTypes, statesNothing } from "./judge.ts"
import type { Session } from "./session.ts"
import type { Release } from "./target.ts"
import type { Analysis } from "./twoslash.ts"
import { updatedCode } from "./update.ts"

export interface ExampleCase {
  readonly page: Page
  readonly example: Example
  readonly library: Release | "fiberbook"
  readonly dependencies: Dependencies
  /** Another snippet of the page imports this one, and states what the two do together. */
  readonly isPart: boolean
}

export interface Verdict {
  readonly faults: ReadonlyArray<Fault>
  /** The code with its comments made true, when the example ran to its end. */
  readonly updated?: string
}

const isSyntaxError = (error: unknown): error is TransformFailure =>
  error instanceof Error && error.message.startsWith("Transform failed")

export const checkExample = async (
  { page, example, library, dependencies, isPart }: ExampleCase,
  analysis: Analysis,
  session: Session
): Promise<Verdict> => {
  const { origin } = example
  const claims = readClaims(example)
  const faults = judgeTypes(example, claims, analysis)
  try {
    const seen = await session.run({
      library,
      dependencies,
      compile: () => ({ ...instrument(claims, example.extension), origin }),
      passes: (seen) => judgeRun(example, claims, seen).length === 0
    })
    faults.push(...judgeRun(example, claims, seen))
    if (faults.length === 0 && !isPart && statesNothing(example, claims)) {
      const message = "this example states no output, value, type or error, so it proves nothing"
      faults.push({ path: page.path, line: example.fence.line, message })
    }
    const ranToEnd = !seen.stuck && (!seen.thrown || example.throws !== undefined)
    return ranToEnd ? { faults, updated: updatedCode(claims, analysis, seen) } : { faults }
  } catch (error) {
    if (!isSyntaxError(error)) throw error
    const [{ location, text }] = error.errors
    const line = origin.line + (location?.line ?? 1) - 1
    return { faults: faults.length > 0 ? faults : [{ ...origin, line, message: text }] }
  }
}
