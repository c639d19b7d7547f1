// Tangled from content/book/schema/formatters.mdx (96fdf71f)
import type { Effect } from "../core/effect-type.ts"
import { isEffect } from "../core/yieldable.ts"
import * as Key from "./ast/annotations.ts"
import type { AST } from "./ast/ast.ts"
import type { ParseIssue } from "./issue.ts"
import { show } from "./show.ts"

/** A computation that may need messages to be run for it. */
export type Wording<A> = Generator<Effect<string>, A, string>

function* resolve(text: string | Effect<string>): Wording<string> {
  return isEffect(text) ? yield text as Effect<string> : text
}

function* annotatedMessage(issue: ParseIssue): Wording<string | undefined> {
  if (!("ast" in issue)) return undefined
  const annotation = issue.ast.annotations[Key.MessageAnnotationId]
  const answer = (annotation as Key.MessageAnnotation | undefined)?.(issue)
  if (answer === undefined) return undefined
  const { message, override } =
    typeof answer === "string" || isEffect(answer)
      ? { message: answer as string | Effect<string>, override: false }
      : answer
  if (!override && issue._tag === "Composite") return undefined
  const blamesInner =
    "kind" in issue && issue.kind !== "Predicate" && issue.kind !== "Transformation"
  return yield* !override && blamesInner ? annotatedMessage(issue.issue) : resolve(message)
}

type Title = (issue: ParseIssue) => string | undefined

export const givenTitle = (issue: Extract<ParseIssue, { ast: unknown }>): string | undefined =>
  (issue.ast.annotations[Key.ParseIssueTitleAnnotationId] as Title | undefined)?.(issue)

/** The text that the schema's author, or whoever made the issue, gave for it. */
export function* givenMessage(issue: ParseIssue): Wording<string | undefined> {
  switch (issue._tag) {
    case "Missing": {
      const annotation = issue.ast.annotations[Key.MissingMessageAnnotationId]
      return annotation
        ? yield* resolve((annotation as Key.MissingMessageAnnotation)())
        : issue.message
    }
    case "Unexpected":
    case "Forbidden":
      return issue.message
    case "Type":
      return (yield* annotatedMessage(issue)) ?? givenTitle(issue) ?? issue.message
    default:
      return yield* annotatedMessage(issue)
  }
}

const expectation = (ast: AST): unknown =>
  (ast._tag === "Refinement" &&
    (ast.annotations[Key.DescriptionAnnotationId] ??
      ast.annotations[Key.TitleAnnotationId] ??
      ast.annotations[Key.AutoTitleAnnotationId])) ||
  ast

/** The usual text for a leaf. A branch has none. */
export const usualMessage = (issue: ParseIssue, isSecret: boolean): string | undefined =>
  issue._tag === "Type"
    ? `Expected ${expectation(issue.ast)}, actual ${isSecret ? "<redacted>" : show(issue.actual)}`
    : "issue" in issue || "issues" in issue
      ? undefined
      : `is ${issue._tag.toLowerCase()}`
