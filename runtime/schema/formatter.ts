// Tangled from content/book/schema/formatters.mdx (bc86c70c)
import type { Effect } from "../core/effect-type.ts"
import { generate } from "../fiber/instruction.ts"
import type { ParseIssue } from "./issue.ts"
import { valueNow } from "./run-now.ts"
import { show } from "./show.ts"
import { givenMessage, givenTitle, usualMessage, type Wording } from "./wording.ts"

/** An issue in its place. One that has a `message` is not opened. */
export interface Entry {
  readonly issue: ParseIssue
  readonly parent: Entry | undefined
  readonly isLast: boolean
  message?: string | undefined
  /** What precedes the lines below this entry in a drawing. */
  indent?: string
}

/** Decides what a message may reveal. The first schema for a secret installs it. */
export const censor: { review?: (entry: Entry, given: string | undefined) => string | undefined } =
  {}

const MAX_REPEATS = 1000

function* entriesOf(root: ParseIssue): Wording<Array<Entry>> {
  const entries: Array<Entry> = []
  const pending: Array<Entry> = [{ issue: root, parent: undefined, isLast: true }]
  const opened = new Set<ParseIssue>()
  let repeats = 0
  for (let entry; (entry = pending.pop());) {
    const { issue } = entry
    const given = yield* givenMessage(issue)
    entries.push(entry)
    entry.message = censor.review
      ? censor.review(entry, given)
      : (given ?? usualMessage(issue, false))
    if (opened.has(issue) && ++repeats > MAX_REPEATS) entry.message ??= "fails as shown above"
    if (entry.message !== undefined) continue
    opened.add(issue)
    const inner = ["issues" in issue ? issue.issues : "issue" in issue ? issue.issue : []].flat()
    for (let i = inner.length; i-- > 0;) {
      pending.push({ issue: inner[i], parent: entry, isLast: i === inner.length - 1 })
    }
  }
  return entries
}

const STAGES = {
  From: "From side refinement failure",
  Predicate: "Predicate refinement failure",
  Encoded: "Encoded side transformation failure",
  Transformation: "Transformation process failure",
  Type: "Type side transformation failure"
}

/** The lines for one entry, each nested under the one before. */
const linesOf = ({ issue, message }: Entry): Array<string> => {
  if (message !== undefined && issue._tag !== "Forbidden") return [message]
  if ("path" in issue)
    return [
      [issue.path]
        .flat()
        .map((key) => `[${show(key)}]`)
        .join("")
    ]
  const branch = issue as Extract<ParseIssue, { ast: unknown }>
  const title = givenTitle(branch) ?? String(branch.ast)
  return "kind" in issue ? [title, STAGES[issue.kind]] : message ? [title, message] : [title]
}

export function* drawTree(issue: ParseIssue): Wording<string> {
  let text = ""
  for (const entry of yield* entriesOf(issue)) {
    const { parent, isLast } = entry
    const [first, second] = linesOf(entry)
    text += parent ? `\n${parent.indent}${isLast ? "└" : "├"}─ ${first}` : first
    entry.indent = parent ? parent.indent + (isLast ? "   " : "│  ") : ""
    if (second === undefined) continue
    text += `\n${entry.indent}└─ ${second}`
    entry.indent += "   "
  }
  return text
}

/** One thing that is wrong, and where. */
export interface ArrayFormatterIssue {
  readonly _tag: ParseIssue["_tag"]
  readonly path: ReadonlyArray<PropertyKey>
  readonly message: string
}

const pathOf = (entry: Entry): Array<PropertyKey> => {
  const steps = []
  for (let at = entry.parent; at; at = at.parent) if ("path" in at.issue) steps.push(at.issue.path)
  return steps.reverse().flat()
}

function* listLeaves(root: ParseIssue): Wording<Array<ArrayFormatterIssue>> {
  return (yield* entriesOf(root)).flatMap((entry) => {
    const { issue, message } = entry
    if (message === undefined) return []
    const above = entry.parent?.issue
    const isReported =
      issue._tag === "Type" &&
      above !== undefined &&
      "kind" in above &&
      (above.kind === "Predicate" || above.kind === "Transformation")
    return { _tag: (isReported ? above : issue)._tag, path: pathOf(entry), message }
  })
}

/** Finishes a wording here and now. */
export const wordNow = <A>(wording: Wording<A>): A => {
  let step = wording.next()
  while (!step.done) step = wording.next(valueNow(step.value))
  return step.value
}

/** Turns issues into an `A`. The `Sync` forms throw if a message is an Effect that has to wait. */
export interface ParseResultFormatter<A> {
  readonly formatIssue: (issue: ParseIssue) => Effect<A>
  readonly formatIssueSync: (issue: ParseIssue) => A
  readonly formatError: (error: { readonly issue: ParseIssue }) => Effect<A>
  readonly formatErrorSync: (error: { readonly issue: ParseIssue }) => A
}

const formatter = <A>(word: (issue: ParseIssue) => Wording<A>): ParseResultFormatter<A> => ({
  formatIssue: (issue) => generate(word, issue),
  formatIssueSync: (issue) => wordNow(word(issue)),
  formatError: (error) => generate(word, error.issue),
  formatErrorSync: (error) => wordNow(word(error.issue))
})

/** Draws an issue as an indented tree. It is what a `ParseError` gives as its message. */
export const TreeFormatter: ParseResultFormatter<string> = formatter(drawTree)

/** Lists the leaves of an issue, each with its path. */
export const ArrayFormatter: ParseResultFormatter<Array<ArrayFormatterIssue>> =
  formatter(listLeaves)
