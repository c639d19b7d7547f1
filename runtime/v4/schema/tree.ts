// Tangled from content/book/v4/schema/tree.mdx (93084188)
import { ParseOptionsAnnotationId, StableFilterAnnotationId } from "../../schema/ast/annotations.ts"
import type { AST } from "../../schema/ast/ast.ts"
import { amend } from "../../schema/ast/node.ts"
import type { Steer } from "../../schema/interpreter/node.ts"
import type { ParseIssue } from "../../schema/issue.ts"
import type { Filter } from "./filter.ts"
import type { Getters } from "./getter.ts"
import type { Issue } from "./issue.ts"

/** How to parse. */
export interface ParseOptions {
  /** Whether to stop at the first issue, which is the default, or to collect them all. */
  readonly errors?: "first" | "all" | undefined
  /** What to do with a key that a struct does not name. The default drops it. */
  readonly onExcessProperty?: "ignore" | "error" | undefined
  /** Skips every check. Types are still tested. */
  readonly disableChecks?: boolean | undefined
  /** How many of a container's parts may wait at once. The default is one. */
  readonly concurrency?: number | "unbounded" | undefined
  /** Keeps rejected values in the issues, and so in their messages. */
  readonly reportInput?: boolean | undefined
}

export type Notes = { readonly [name: string]: any }

/** What a node asks of the struct or tuple that holds it. */
export interface Slot {
  readonly optional?: boolean
  readonly notes?: Notes
  /** Wraps the node so that it supplies its constructor default. */
  readonly fallback?: (ast: Tree) => Tree
}

export interface Extras {
  readonly notes?: Notes | undefined
  readonly slot?: Slot | undefined
  /** On a refinement, the check that it runs. */
  readonly check?: Filter<any>
  /** On a transformation, its two getters. Such a node is called a link. */
  readonly getters?: Getters
  /** On a link, whether it is parsing a key, which may be absent. */
  readonly keyed?: boolean
  readonly steer?: Steer | undefined
  /** Prepares a container that holds this node for the absence of its key. */
  readonly care?: (container: any) => Tree
  /** On a record's link, the schema that converts its keys. */
  readonly rekeys?: Tree
  /** Brings the node up to date after its children have changed. */
  readonly refresh?: (self: any) => Tree
  /** The node that `make` uses in place of this one. */
  readonly forMaking?: (self: Tree) => Tree
  /** On a union, whether only one member may accept a value. */
  readonly exclusive?: boolean
  /** On a union, turns the shared parser's issue into Effect 4's. */
  readonly explain?: (issue: ParseIssue, options: ParseOptions, encoding: boolean) => Issue
}

export type Tree = AST & Extras

export const change = <T extends Tree>(
  ast: T,
  changes: Extras & Record<string, unknown>
): T & Extras => amend(ast, changes as Partial<T>)

export const steered = <T extends Tree>(ast: T, steer: Steer): T =>
  change(ast, { steer, annotations: { [ParseOptionsAnnotationId]: {}, ...ast.annotations } })

export const unsteered = <T extends Tree>(ast: T): T => {
  const { [ParseOptionsAnnotationId]: _, ...annotations } = ast.annotations
  return change(ast, { steer: undefined, annotations })
}

type Link = Extract<AST, { _tag: "Transformation" }> & Extras & { readonly getters: Getters }

export const isLink = (ast: Tree): ast is Link => ast.getters !== undefined

export type End = "from" | "to"

export const endOf = (ast: Tree, end: End): Tree => (isLink(ast) ? endOf(ast[end], end) : ast)

export const atEnd = (ast: Tree, end: End, f: (ast: Tree) => Tree): Tree =>
  isLink(ast) ? change(ast, { [end]: atEnd(ast[end], end, f) }) : f(ast)

export const isOptionalAt = (ast: Tree, end: End): boolean =>
  endOf(ast, end).slot?.optional === true

/** Adds to the slot of the node, and of every node that can come to stand in its place. */
export const withSlot = (ast: Tree, slot: Slot | undefined): Tree => {
  if (!slot) return ast
  const own = { slot: { ...ast.slot, ...slot } }
  if (ast._tag === "Refinement") return change(ast, { ...own, from: withSlot(ast.from, slot) })
  if (ast._tag !== "Transformation") return change(ast, own)
  return change(ast, { ...own, from: withSlot(ast.from, slot), to: withSlot(ast.to, slot) })
}

export const mapTree = (ast: Tree, f: (child: Tree) => Tree): Tree => {
  if (ast._tag === "Suspend") return change(ast, { f: () => f(ast.f()) })
  if (ast._tag === "Refinement")
    return f(ast.from) === ast.from ? ast : change(ast, { from: f(ast.from) })
  const changes: Record<string, unknown> = {}
  for (const key of [
    "typeParameters",
    "types",
    "elements",
    "rest",
    "propertySignatures",
    "indexSignatures"
  ]) {
    const parts: Array<any> | undefined = (ast as any)[key]
    const mapped = parts?.map((part) => {
      const child = f(part.type ?? part)
      return !part.type ? child : child === part.type ? part : amend(part, { type: child })
    })
    if (mapped?.some((part, i) => part !== parts![i])) changes[key] = mapped
  }
  if (Object.keys(changes).length === 0) return ast
  const changed = change(ast, changes)
  return ast.refresh?.(changed) ?? changed
}

export const rewrite = (f: (ast: Tree) => Tree): ((ast: Tree) => Tree) => {
  const results = new WeakMap<Tree, Tree>()
  return (ast) => results.get(ast) ?? results.set(ast, f(ast)).get(ast)!
}

export const typeTree: (ast: Tree) => Tree = rewrite((ast) =>
  ast._tag === "Transformation" ? typeTree(ast.to) : mapTree(ast, typeTree)
)

/** A check survives if it saw encoded values all along, or looks only at a container's size. */
export const encodedTree: (ast: Tree) => Tree = rewrite((ast) => {
  if (ast._tag === "Transformation") return encodedTree(ast.from)
  if (ast._tag !== "Refinement") return mapTree(ast, encodedTree)
  const from = encodedTree(ast.from)
  const counts =
    ast.annotations[StableFilterAnnotationId] ?? ast.check?.annotations?.["~structural"]
  return from === ast.from || (counts && from._tag === ast.from._tag)
    ? mapTree(ast, encodedTree)
    : from
})
