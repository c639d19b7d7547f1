// Tangled from content/book/v4/schema/errors.mdx (3357f99b)
import type { AST } from "../../schema/ast/ast.ts"
import type { Annotations } from "./annotation-types.ts"
import type { Filter as Check } from "./filter.ts"
import type { ParseOptions } from "./tree.ts"

/** An issue with no other inside it. */
export type Leaf = InvalidType | InvalidValue | MissingKey | UnexpectedKey | Forbidden | OneOf

/** Why a value was rejected. */
export type Issue = Leaf | Filter | Encoding | Pointer | Composite | AnyOf

class Node<Tag> {
  declare readonly _tag: Tag
  /** The rejected value, if `reportInput` was set. */
  declare readonly input?: unknown

  constructor(tag: Tag, input?: unknown, options?: ParseOptions) {
    this._tag = tag
    if (options?.reportInput) this.input = input
  }
}

class About<Tag> extends Node<Tag> {
  declare readonly ast: AST

  constructor(tag: Tag, ast: AST, input?: unknown, options?: ParseOptions) {
    super(tag, input, options)
    this.ast = ast
  }
}

/** Whether `value` is an issue. */
export const isIssue = (value: unknown): value is Issue => value instanceof Node

/** Whether the issue holds the rejected value. */
export const hasInput = (issue: Issue): issue is Issue & { readonly input: unknown } =>
  "input" in issue

/** The value is not of the type that `ast` accepts. */
export class InvalidType extends About<"InvalidType"> {
  constructor(ast: AST, input?: unknown, options?: ParseOptions) {
    super("InvalidType", ast, input, options)
  }
}

/** The value has the right type, and is refused all the same. */
export class InvalidValue extends Node<"InvalidValue"> {
  declare readonly annotations: Annotations.Issue | undefined

  constructor(
    annotations?: Annotations.Issue | undefined,
    input?: unknown,
    options?: ParseOptions
  ) {
    super("InvalidValue", input, options)
    this.annotations = annotations
  }
}

/** A required key or element is absent. */
export class MissingKey extends Node<"MissingKey"> {
  declare readonly annotations: Annotations.Key<unknown> | undefined

  constructor(annotations: Annotations.Key<unknown> | undefined) {
    super("MissingKey")
    this.annotations = annotations
  }
}

/** The struct or tuple `ast` has no place for a key. */
export class UnexpectedKey extends About<"UnexpectedKey"> {
  constructor(ast: AST, input?: unknown, options?: ParseOptions) {
    super("UnexpectedKey", ast, input, options)
  }
}

/** The operation is not allowed, whether or not the value is valid. */
export class Forbidden extends Node<"Forbidden"> {
  declare readonly annotations: Annotations.Issue | undefined

  constructor(annotations: Annotations.Issue | undefined, input?: unknown, options?: ParseOptions) {
    super("Forbidden", input, options)
    this.annotations = annotations
  }
}

/** Several members of an exclusive union accept the value. */
export class OneOf extends About<"OneOf"> {
  declare readonly successes: ReadonlyArray<AST>

  constructor(ast: AST, successes: ReadonlyArray<AST>, input?: unknown, options?: ParseOptions) {
    super("OneOf", ast, input, options)
    this.successes = successes
  }
}

/** A check failed with `issue`. */
export class Filter extends Node<"Filter"> {
  declare readonly filter: Check<any>
  declare readonly issue: Issue

  constructor(filter: Check<any>, issue: Issue, input?: unknown, options?: ParseOptions) {
    super("Filter", input, options)
    this.filter = filter
    this.issue = issue
  }
}

/** A conversion failed with `issue`, or the side that it starts from did. */
export class Encoding extends About<"Encoding"> {
  declare readonly issue: Issue

  constructor(ast: AST, issue: Issue, input?: unknown, options?: ParseOptions) {
    super("Encoding", ast, input, options)
    this.issue = issue
  }
}

/** `issue` concerns the value at `path`. */
export class Pointer extends Node<"Pointer"> {
  declare readonly path: ReadonlyArray<PropertyKey>
  declare readonly issue: Issue

  constructor(path: ReadonlyArray<PropertyKey>, issue: Issue) {
    super("Pointer")
    this.path = path
    this.issue = issue
  }
}

/** The issues of a container's parts, or of a schema's checks. */
export class Composite extends About<"Composite"> {
  declare readonly issues: readonly [Issue, ...Array<Issue>]

  constructor(
    ast: AST,
    issues: readonly [Issue, ...Array<Issue>],
    input?: unknown,
    options?: ParseOptions
  ) {
    super("Composite", ast, input, options)
    this.issues = issues
  }
}

/** No member of a union accepts the value. `issues` are of those members that came close. */
export class AnyOf extends About<"AnyOf"> {
  declare readonly issues: ReadonlyArray<Issue>

  constructor(ast: AST, issues: ReadonlyArray<Issue>, input?: unknown, options?: ParseOptions) {
    super("AnyOf", ast, input, options)
    this.issues = issues
  }
}
