// Tangled from content/book/v4/schema/wording.mdx (557b3552)
import type { StandardSchemaV1 } from "@standard-schema/spec"
import { unrefined } from "../../schema/ast/composites.ts"
import { show } from "../../schema/show.ts"
import { expected } from "./expected.ts"
import type { AnyOf, Filter, Issue, Leaf } from "./issue.ts"
import type { Tree } from "./tree.ts"

/** Turns an issue into a `Format`. */
export interface Formatter<out Format> {
  (issue: Issue): Format
}

/** Words a leaf. */
export type LeafHook = (issue: Leaf) => string

/** Words a failed check, or leaves that to the issue inside it. */
export type CheckHook = (issue: Filter) => string | undefined

const expecting = (what: string, issue: Issue): string =>
  `Expected ${what}${"input" in issue ? `, got ${show(issue.input)}` : ""}`

const mismatch = (issue: (Leaf | AnyOf) & { readonly ast: Tree }): string =>
  (unrefined(issue.ast) as Tree).notes?.message ?? expecting(expected(issue.ast), issue)

/** The usual words for a leaf. A `message` annotation replaces them. */
export const defaultLeafHook: LeafHook = (issue) => {
  const input = "input" in issue && show(issue.input)
  switch (issue._tag) {
    case "InvalidType":
      return mismatch(issue)
    case "InvalidValue": {
      const { message, expected } = issue.annotations ?? {}
      return (
        message ??
        (input && expected === undefined
          ? `Invalid data ${input}`
          : expecting(expected ?? "a valid value", issue))
      )
    }
    case "MissingKey":
      return issue.annotations?.messageMissingKey ?? "Missing key"
    case "UnexpectedKey":
      return (
        (issue.ast as Tree | undefined)?.notes?.messageUnexpectedKey ??
        (input ? `Unexpected key with value ${input}` : "Expected no excess property")
      )
    case "Forbidden":
      return issue.annotations?.message ?? "Forbidden operation"
    case "OneOf":
      return (
        (issue.ast as Tree).notes?.message ??
        `Expected exactly one member to match${input ? ` the input ${input}` : ""}`
      )
  }
}

/** The check's `message` annotation, if it has one. */
export const defaultCheckHook: CheckHook = (issue) => issue.filter.annotations?.message

interface Hooks {
  readonly leafHook?: LeafHook | undefined
  readonly checkHook?: CheckHook | undefined
}

const leavesOf = (
  root: Issue,
  { leafHook = defaultLeafHook, checkHook = defaultCheckHook }: Hooks = {}
) => {
  const leaves: Array<{ path: ReadonlyArray<PropertyKey>; message: string }> = []
  const unions = new Set<Issue>()
  let repeats = 0
  // `said` is a check's own message, which replaces that of every leaf under it.
  const visit = (issue: Issue, path: ReadonlyArray<PropertyKey>, said?: string): unknown => {
    if (unions.has(issue) && ++repeats > 1000) return undefined
    if (issue._tag === "AnyOf") unions.add(issue)
    if (issue._tag === "Pointer") return visit(issue.issue, [...path, ...issue.path], said)
    if (issue._tag === "Encoding") return visit(issue.issue, path, said)
    if (issue._tag === "AnyOf" && issue.issues.length === 0)
      return leaves.push({ path, message: said ?? mismatch(issue) })
    if ("issues" in issue) return issue.issues.forEach((each) => visit(each, path, said))
    if (issue._tag !== "Filter") return leaves.push({ path, message: said ?? leafHook(issue) })
    const inner = issue.issue
    const isBare =
      inner._tag === "InvalidValue" &&
      (inner.annotations?.message ?? inner.annotations?.expected) === undefined
    const message =
      said ??
      checkHook(issue) ??
      (isBare ? expecting(issue.filter.annotations?.expected ?? "<filter>", issue) : undefined)
    return visit(inner, path, message)
  }
  visit(root, [])
  return leaves
}

export const formatIssue = (issue: Issue): string =>
  leavesOf(issue)
    .map(({ path, message }) =>
      path.length > 0 ? `${message}\n  at ${path.map((key) => `[${show(key)}]`).join("")}` : message
    )
    .join("\n")

/** Formats an issue as a `SchemaError` does: each message, and under it the path. */
export const makeFormatterDefault = (): Formatter<string> => formatIssue

/** Formats an issue as a list of paths and messages. */
export const makeFormatterStandardSchemaV1 =
  (hooks?: Hooks): Formatter<StandardSchemaV1.FailureResult> =>
  (issue) => ({
    issues: leavesOf(issue, hooks)
  })
