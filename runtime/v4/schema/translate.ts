// Tangled from content/book/v4/schema/wording.mdx (9570f313)
import { DescriptionAnnotationId } from "../../schema/ast/annotations.ts"
import { type ParseIssue, type Refinement, Type } from "../../schema/issue.ts"
import { formatIssue } from "./formatter.ts"
import * as Issue from "./issue.ts"
import { endOf, type ParseOptions, type Tree } from "./tree.ts"

export class Carried extends Type {
  declare readonly carried: Issue.Issue

  constructor(ast: Tree, actual: unknown, carried: Issue.Issue) {
    super(ast, actual)
    this.carried = carried
  }

  get message(): string {
    return formatIssue(this.carried)
  }
}

export const listOf = <A>(items: A | ReadonlyArray<A>): [A, ...Array<A>] =>
  (Array.isArray(items) ? items : [items]) as [A]

const ofChecks = (outermost: Refinement, options: ParseOptions, encoding: boolean): Issue.Issue => {
  const later: Array<Refinement["ast"] & Tree> = []
  let failed: ParseIssue = outermost
  for (; failed._tag === "Refinement" && failed.kind === "From"; failed = failed.issue)
    later.unshift(failed.ast)
  if (failed._tag !== "Refinement") {
    const issue = translate(failed, options, encoding)
    const isOwn = issue._tag === "InvalidType" && issue.ast === later[0].from
    return isOwn ? new Issue.InvalidType(outermost.ast, failed.actual, options) : issue
  }
  // An Effect 3 filter that gives no message is worded from its description.
  const isBare =
    failed.issue._tag === "Type" &&
    !(failed.issue instanceof Carried) &&
    failed.issue.message === undefined
  const expected = isBare
    ? String(failed.ast.annotations[DescriptionAnnotationId] ?? failed.ast)
    : ""
  const issues = listOf(
    isBare
      ? new Issue.InvalidValue({ expected }, failed.issue.actual, options)
      : translate(failed.issue, options, encoding)
  )
  let goesOn = options.errors === "all" && (failed.ast as Tree).check?.aborted === false
  for (const ast of later) {
    const found = goesOn && ast.check && ast.filter(failed.issue.actual, options, ast)
    if (!found || found._tag === "None") continue
    issues.push(translate(found.value, options, encoding))
    goesOn = !ast.check!.aborted
  }
  return new Issue.Composite(outermost.ast, issues, outermost.actual, options)
}

// The members of a recursive union share the issues of what they have in common.
const explained = new WeakMap<ParseIssue, Issue.Issue>()

/** `holder` is the container that `issue` was found in. */
export const translate = (
  issue: ParseIssue,
  options: ParseOptions,
  encoding: boolean,
  holder?: Tree
): Issue.Issue => {
  if (issue instanceof Carried) return issue.carried
  const { actual } = issue
  const inner = (each: ParseIssue, within?: Tree): Issue.Issue =>
    translate(each, options, encoding, within)
  const explain = (issue as { ast?: Tree }).ast?.explain
  if (explain)
    return (
      explained.get(issue) ?? explained.set(issue, explain(issue, options, encoding)).get(issue)!
    )
  switch (issue._tag) {
    case "Type":
      return issue.message === undefined
        ? new Issue.InvalidType(issue.ast, actual, options)
        : new Issue.InvalidValue({ message: issue.message }, actual, options)
    case "Missing":
      return new Issue.MissingKey(endOf(issue.ast.type, encoding ? "from" : "to").slot?.notes)
    case "Unexpected":
      return new Issue.UnexpectedKey(holder!, actual, options)
    case "Forbidden":
      return new Issue.Forbidden({ message: issue.message }, actual, options)
    case "Pointer":
      return new Issue.Pointer(listOf(issue.path), inner(issue.issue, holder))
    case "Refinement":
      return ofChecks(issue, options, encoding)
    case "Transformation":
      return issue.kind === (encoding ? "Encoded" : "Type")
        ? inner(issue.issue)
        : new Issue.Encoding(issue.ast, inner(issue.issue), actual, options)
    case "Composite": {
      const issues = listOf(issue.issues).map((each) => inner(each, issue.ast)) as [Issue.Issue]
      if (issue.ast._tag === "Declaration" && issues.length === 1) return issues[0]
      return new (issue.ast._tag === "Union" ? Issue.AnyOf : Issue.Composite)(
        issue.ast,
        issues,
        actual,
        options
      )
    }
  }
}
