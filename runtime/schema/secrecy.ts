// Tangled from content/book/schema/redacted.mdx (d777b999)
import type { AST } from "./ast/ast.ts"
import { declaredOf } from "./ast/built-in.ts"
import type { Entry } from "./formatter.ts"
import { type ParseIssue, Unconvertible } from "./issue.ts"
import { usualMessage } from "./wording.ts"

const MAX_NODES = 20_000

const childrenOf = (ast: AST): ReadonlyArray<AST> => {
  switch (ast._tag) {
    case "TypeLiteral":
      return [...ast.propertySignatures, ...ast.indexSignatures].map((each) => each.type)
    case "TupleType":
      return [...ast.elements, ...ast.rest].map((each) => each.type)
    case "Union":
      return ast.types
    case "Declaration":
      return ast.typeParameters
    case "Refinement":
      return [ast.from]
    case "Transformation":
      return [ast.from, ast.to]
    default:
      return ast._tag === "Suspend" ? [ast.f()] : []
  }
}

const isSecret = (ast: AST): boolean => declaredOf(ast)?.kind === "Redacted"

const search = (root: AST): boolean => {
  const found = new Set([root])
  for (const ast of found) {
    if (isSecret(ast)) return true
    if (found.size < MAX_NODES) for (const child of childrenOf(ast)) found.add(child)
  }
  return false
}

const answers = new WeakMap<AST, boolean>()

const holdsSecret = (ast: AST): boolean => {
  if (!answers.has(ast)) answers.set(ast, search(ast))
  return answers.get(ast)!
}

type Relation = "inside" | "around" | undefined

const relations = new WeakMap<Entry, Relation>()

const nodeOf = (issue: ParseIssue): AST | undefined =>
  "ast" in issue && issue._tag !== "Missing" ? issue.ast : undefined

const isAround = (issue: ParseIssue): boolean => {
  const ast = nodeOf(issue)
  return ast !== undefined && holdsSecret(ast)
}

const isInside = (issue: ParseIssue, above: ParseIssue | undefined): boolean => {
  const ast = nodeOf(issue)
  if (ast !== undefined && isSecret(ast)) return true
  if (
    ast?._tag === "Transformation" &&
    !(issue._tag === "Transformation" && issue.kind === "Type")
  ) {
    if (holdsSecret(ast.to) && !holdsSecret(ast.from)) return true
  }
  if (issue._tag === "Pointer" && above?._tag === "Composite" && above.ast._tag === "TypeLiteral") {
    // An index signature reads the named fields too, and knows nothing of their secrets.
    const field = above.ast.propertySignatures.find(
      ({ name }) => String(name) === String(issue.path)
    )
    const isIndexed = above.ast.indexSignatures.length > 0 && !isAround(issue.issue)
    return isIndexed && field !== undefined && holdsSecret(field.type)
  }
  if (above?._tag !== "Composite" || above.ast._tag !== "Union" || !holdsSecret(above.ast))
    return false
  return [above.issues]
    .flat()
    .some((other) => other !== issue && other._tag !== "Type" && isAround(other))
}

const quotes = (text: string, root: unknown): boolean => {
  const values = new Set([root])
  for (const value of values) {
    if (typeof value === "object" && value !== null)
      Object.values(value).forEach((each) => values.add(each))
    else if (value !== "" && value !== undefined && value !== null) {
      const plain = String(value)
      if (text.includes(plain) || text.includes(JSON.stringify(plain).slice(1, -1))) return true
    }
  }
  return false
}

/** The message for an entry, given the text that its author or its conversion supplied. */
export const review = (entry: Entry, given: string | undefined): string | undefined => {
  const { issue, parent } = entry
  const inherited = parent && relations.get(parent)
  const relation: Relation =
    inherited === "inside" || isInside(issue, parent?.issue)
      ? "inside"
      : issue._tag !== "Pointer" && (inherited || isAround(issue))
        ? "around"
        : undefined
  relations.set(entry, relation)

  const { actual } = issue
  const mayContain = typeof actual === "string" || typeof actual === "object"
  const hides =
    actual !== null &&
    actual !== undefined &&
    (relation === "inside" || (relation === "around" && mayContain))
  if (!hides || given === undefined) return given ?? usualMessage(issue, hides)
  const isBuiltIn = issue instanceof Unconvertible && given === issue.message
  return isBuiltIn || (relation === "inside" && quotes(given, actual))
    ? usualMessage(issue, true)
    : given
}
