// Tangled from content/book/v4/schema/checks.mdx (92c8d71e)
import { PipeableBase } from "../../core/pipe.ts"
import { none, some } from "../../data/option/option.ts"
import { DescriptionAnnotationId } from "../../schema/ast/annotations.ts"
import type { AST } from "../../schema/ast/ast.ts"
import { BuiltInAnnotationId, type Constraint } from "../../schema/ast/built-in.ts"
import { amend } from "../../schema/ast/node.ts"
import { Refinement } from "../../schema/ast/wrappers.ts"
import type { Annotations } from "./annotation-types.ts"
import * as Issue from "./issue.ts"
import { Carried } from "./translate.ts"
import { change, type ParseOptions, type Tree } from "./tree.ts"

/** A rule for values of `T`, or several. */
export type Check<T> = Filter<T> | FilterGroup<T>

class Annotated extends PipeableBase {
  declare readonly annotations: Annotations.Filter | undefined
  /** The annotations of the group that this ends, which never word a failure. */
  declare readonly group?: Annotations.Filter

  /** A copy with more annotations. */
  annotate(annotations: Annotations.Filter): this {
    const { message: _, expected: __, toJsonSchema: ___, ...notes } = annotations
    const changes = this.group
      ? { annotations: { ...this.annotations, ...notes }, group: { ...this.group, ...annotations } }
      : { annotations: { ...this.annotations, ...annotations } }
    return amend(this, changes as Partial<this>)
  }

  /** This check and then `other`. */
  and<T>(this: Check<T>, other: Check<T>, annotations?: Annotations.Filter): FilterGroup<T> {
    return new FilterGroup([this, other], annotations)
  }
}

/** One rule for values of `T`. */
export class Filter<in T> extends Annotated {
  readonly _tag = "Filter"
  declare readonly run: (input: T, ast: AST, options: ParseOptions) => Issue.Issue | undefined
  /** Whether a failure keeps later checks from running. */
  declare readonly aborted: boolean
  declare readonly constraint: Constraint | undefined

  constructor(
    run: Filter<T>["run"],
    annotations?: Annotations.Filter,
    aborted = false,
    constraint?: Constraint
  ) {
    super()
    Object.assign(this, { run, annotations, aborted, constraint })
  }

  /** A copy whose failure keeps later checks from running. */
  abort(): Filter<T> {
    return amend<Filter<T>>(this, { aborted: true })
  }

  /** The tree `from`, with this check on it. */
  onto(from: Tree): Tree {
    return refinement(from, this)
  }
}

/** Several rules for values of `T`, in order. */
export class FilterGroup<in T> extends Annotated {
  readonly _tag = "FilterGroup"
  declare readonly checks: readonly [Check<T>, ...Array<Check<T>>]

  constructor(checks: FilterGroup<T>["checks"], annotations?: Annotations.Filter) {
    super()
    Object.assign(this, { checks, annotations })
  }

  /** The tree `from`, with this check on it. */
  onto(from: Tree): Tree {
    return checked(from, membersOf(this))
  }
}

const refinement = (from: Tree, check: Filter<any>): Tree => {
  const filter: Refinement["filter"] = (value, given, self) => {
    const options = given as ParseOptions
    const issue = options.disableChecks ? undefined : check.run(value, self, options)
    return issue
      ? some(new Carried(self, value, new Issue.Filter(check, issue, value, options)))
      : none()
  }
  const annotations = {
    [BuiltInAnnotationId]: check.constraint,
    [DescriptionAnnotationId]: check.annotations?.expected
  }
  return change(new Refinement(from, filter, annotations), { check, slot: from.slot })
}

const membersOf = ({
  checks,
  annotations = {},
  group = annotations
}: FilterGroup<any>): Array<Check<any>> => [
  ...checks.slice(0, -1),
  amend(amend(checks.at(-1)!, { group }).annotate(annotations), { group })
]

export const checked = (ast: Tree, checks: ReadonlyArray<Check<any>>): Tree =>
  checks.reduce((from, check) => check.onto(from), ast)

/** One reason to refuse a value. */
export type FilterIssue =
  | string
  | Issue.Issue
  | { readonly path: ReadonlyArray<PropertyKey>; readonly issue: string | Issue.Issue }

/** What a filter answers. `true`, `undefined` and an empty list accept. */
export type FilterOutput = undefined | boolean | FilterIssue | ReadonlyArray<FilterIssue>

export const issueOf = (
  answer: FilterOutput,
  input: unknown,
  ast: AST,
  options: ParseOptions
): Issue.Issue | undefined => {
  if (answer === true || answer === undefined) return undefined
  if (answer === false) return new Issue.InvalidValue(undefined, input, options)
  if (typeof answer === "string") return new Issue.InvalidValue({ message: answer }, input, options)
  if (Issue.isIssue(answer)) return answer
  if ("path" in answer)
    return new Issue.Pointer(answer.path, issueOf(answer.issue, input, ast, options)!)
  const [first, ...rest] = answer.map((each) => issueOf(each, input, ast, options)!)
  return rest.length > 0 ? new Issue.Composite(ast, [first, ...rest], input, options) : first
}
