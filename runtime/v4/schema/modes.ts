// Tangled from content/book/v4/schema/index.mdx (6bdb3e73)
import { runnerOf } from "../../schema/dispatch.ts"
import { Halt, type Mode, type Outcome } from "../../schema/outcome.ts"
import { reversed } from "../../schema/parse-now.ts"
import { performNow } from "../../schema/run-now.ts"
import type { Issue } from "./issue.ts"
import { translate } from "./translate.ts"
import type { ParseOptions, Tree } from "./tree.ts"

export const decoding: Mode = {
  encoding: false,
  waits: false,
  parsers: new WeakMap(),
  perform: (effect, ast, input) => {
    const outcome = performNow(effect, ast, input)
    const issue = outcome instanceof Halt ? outcome.issue : undefined
    if (issue?._tag === "Forbidden" && issue.ast === ast) throw new Error(issue.message)
    return outcome
  }
}

export const encoding: Mode = reversed(decoding)

/** A decoder or an encoder. Options given here override those it was made with. */
export type Parse<In, Out> = (input: In, options?: ParseOptions) => Out

/** Parses at once. `onIssue` gets a function that makes the issue, so not asking costs nothing. */
export const parseNow = <Out>(
  ast: Tree,
  mode: Mode,
  options: ParseOptions | undefined,
  onValue: (value: any) => Out,
  onIssue: (issue: () => Issue) => Out
): Parse<unknown, Out> => {
  const run = runnerOf(ast, mode, options)
  const failed = (halt: Halt, overrides: ParseOptions | undefined): Out =>
    onIssue(() => translate(halt.issue!, { ...options, ...overrides }, mode.encoding))
  return (input, overrides) => {
    let outcome: Outcome
    try {
      outcome = run(input, overrides)
    } catch (cause) {
      throw new Error("Sync adapter can only throw schema errors", { cause })
    }
    return outcome instanceof Halt ? failed(outcome, overrides) : onValue(outcome)
  }
}
