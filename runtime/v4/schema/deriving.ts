// Tangled from content/book/v4/schema/structs.mdx (f9739a60)
import { change, type Tree } from "./tree.ts"
import type { Constraint, Top } from "./types.ts"

/** How a schema is derived from another. */
export interface DeriveOptions {
  /** Keeps the checks on the whole value, which were written for the old shape. */
  readonly unsafePreserveChecks?: boolean | undefined
}

/** `base` under the same checks as `ast`. */
export const underChecksOf = (ast: Tree, base: Tree): Tree =>
  ast._tag === "Refinement"
    ? change(ast, { from: underChecksOf(ast.from, base), slot: base.slot })
    : base

export const keepingChecks = (
  old: Constraint,
  derived: Top,
  options: DeriveOptions | undefined
): unknown =>
  options?.unsafePreserveChecks ? derived.rebuild(underChecksOf(old.ast, derived.ast)) : derived
