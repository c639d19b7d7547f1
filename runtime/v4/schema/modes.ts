// Tangled from content/book/v4/schema/index.mdx (314191c7)
import { none, type Option, some } from "../../data/option/option.ts"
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

/** How the outcome of a parse is handed to its caller. */
export interface Adapter<Out> {
  readonly onValue: (value: any) => Out
  /** Gets a function that makes the issue, so not asking costs nothing. */
  readonly onIssue: (issue: () => Issue) => Out
  /** The message of the error that wraps a defect. Without one, the defect is thrown as it is. */
  readonly limit?: string
}

export const optional: Adapter<Option<unknown>> = {
  onValue: some,
  onIssue: none,
  limit: "Option adapter can only return none for schema issues"
}

export const parseNow = <Out>(
  ast: Tree,
  mode: Mode,
  options: ParseOptions | undefined,
  { onValue, onIssue, limit }: Adapter<Out>
): Parse<unknown, Out> => {
  const run = runnerOf(ast, mode, options)
  const failed = (halt: Halt, overrides: ParseOptions | undefined): Out =>
    onIssue(() => translate(halt.issue!, { ...options, ...overrides }, mode.encoding))
  return (input, overrides) => {
    let outcome: Outcome
    try {
      outcome = run(input, overrides)
    } catch (cause) {
      throw limit ? new Error(limit, { cause }) : cause
    }
    return outcome instanceof Halt ? failed(outcome, overrides) : onValue(outcome)
  }
}
