// Tangled from content/book/schema/errors.mdx (0fb6033c)
import type { AST } from "./ast/ast.ts"
import type { Type as Position } from "./ast/composites.ts"
import type * as Wrapper from "./ast/wrappers.ts"

/** Why a value was rejected. */
export type ParseIssue =
  | Type
  | Missing
  | Unexpected
  | Forbidden
  | Pointer
  | Refinement
  | Transformation
  | Composite

/** One `A`, or a list of at least one. */
export type SingleOrNonEmpty<A> = A | readonly [A, ...Array<A>]

/** A key, or the keys that lead to a nested value. */
export type Path = SingleOrNonEmpty<PropertyKey>

interface Worded {
  /** Replaces the usual text. */
  readonly message?: string | undefined
}

export interface Type extends Worded {}

/** `actual` is not what `ast` accepts. */
export class Type {
  readonly _tag = "Type"
  declare readonly ast: AST
  declare readonly actual: unknown

  constructor(ast: AST, actual: unknown, message?: string) {
    this.ast = ast
    this.actual = actual
    if (message !== undefined) (this as { message?: string }).message = message
  }
}

/** A required key or element is absent. */
export class Missing {
  readonly _tag = "Missing"
  readonly actual = undefined
  declare readonly ast: Position
  declare readonly message?: string | undefined

  constructor(ast: Position, message?: string) {
    this.ast = ast
    this.message = message
  }
}

export interface Unexpected extends Worded {}

/** A key or an element is present that the schema has no place for. */
export class Unexpected {
  readonly _tag = "Unexpected"
  declare readonly actual: unknown

  constructor(actual: unknown, message?: string) {
    this.actual = actual
    if (message !== undefined) (this as { message?: string }).message = message
  }
}

/** Parsing could not be carried out, whether or not the value is valid. */
export class Forbidden {
  readonly _tag = "Forbidden"
  declare readonly ast: AST
  declare readonly actual: unknown
  declare readonly message?: string | undefined

  constructor(ast: AST, actual: unknown, message?: string) {
    this.ast = ast
    this.actual = actual
    this.message = message
  }
}

/** `issue` concerns the value at `path` inside `actual`. */
export class Pointer {
  readonly _tag = "Pointer"
  declare readonly path: Path
  declare readonly actual: unknown
  declare readonly issue: ParseIssue

  constructor(path: Path, actual: unknown, issue: ParseIssue) {
    this.path = path
    this.actual = actual
    this.issue = issue
  }
}

/** The issues of a container or a union. `output` holds the parts that did parse. */
export class Composite {
  readonly _tag = "Composite"
  declare readonly ast: AST
  declare readonly actual: unknown
  declare readonly issues: SingleOrNonEmpty<ParseIssue>
  declare readonly output?: unknown

  constructor(ast: AST, actual: unknown, issues: SingleOrNonEmpty<ParseIssue>, output?: unknown) {
    this.ast = ast
    this.actual = actual
    this.issues = issues
    this.output = output
  }
}

/** Whether the issue groups others. */
export const isComposite = (issue: ParseIssue): issue is Composite => issue._tag === "Composite"

class Staged<Tag, Node, Kind> {
  declare readonly _tag: Tag
  declare readonly ast: Node
  declare readonly actual: unknown
  declare readonly kind: Kind
  declare readonly issue: ParseIssue

  constructor(ast: Node & { readonly _tag: Tag }, actual: unknown, kind: Kind, issue: ParseIssue) {
    this._tag = ast._tag
    this.ast = ast
    this.actual = actual
    this.kind = kind
    this.issue = issue
  }
}

/** A filter failed (`"Predicate"`), or the schema under it did (`"From"`). */
export class Refinement extends Staged<"Refinement", Wrapper.Refinement, "From" | "Predicate"> {}

/** A conversion failed (`"Transformation"`), or its `"Encoded"` or `"Type"` side did. */
export class Transformation extends Staged<
  "Transformation",
  Wrapper.Transformation,
  "Encoded" | "Transformation" | "Type"
> {}

/** An unexpected key, with the keys that would have been accepted. */
export class Excess extends Unexpected {
  declare readonly expected: ReadonlyArray<AST>

  constructor(actual: unknown, expected: ReadonlyArray<AST>) {
    super(actual)
    this.expected = expected
  }

  get message(): string {
    return `is unexpected, expected: ${this.expected.join(" | ") || "never"}`
  }
}

/** A value that a built-in conversion could not handle. */
export class Unconvertible extends Type {
  declare readonly explain: (actual: any) => string

  constructor(ast: AST, actual: unknown, explain: (actual: any) => string) {
    super(ast, actual)
    this.explain = explain
  }

  get message(): string {
    return this.explain(this.actual)
  }
}
