// Tangled from content/book/schema/parsing-containers.mdx (10852ec9)
import { setOwn } from "../../data/record/own.ts"
import type { AST, ParseOptions } from "../ast/ast.ts"
import { Composite, type ParseIssue, Pointer } from "../issue.ts"
import { Halt, type Outcome, type Pending, reject } from "../outcome.ts"

export class Report {
  declare readonly ast: AST
  declare readonly input: unknown
  declare readonly output: any
  declare readonly options: ParseOptions
  declare readonly collects: boolean
  declare readonly issues: Array<ParseIssue | undefined>
  declare steps: Array<Pending> | undefined

  constructor(ast: AST, input: unknown, output: unknown, options: ParseOptions) {
    this.ast = ast
    this.input = input
    this.output = output
    this.options = options
    this.collects = options.errors === "all"
    this.issues = []
    this.steps = undefined
  }

  /** Records an issue at `key`. Returns the container's rejection if parsing should stop. */
  add(key: PropertyKey, issue: ParseIssue, place: number = this.issues.length): Halt | undefined {
    const pointer = new Pointer(key, this.input, issue)
    if (!this.collects) return this.refuse(pointer)
    this.issues[place] = pointer
    return undefined
  }

  /**
   * Records the halt of the child at `key`, whose value belongs at `slot` of the output, if
   * anywhere. `instead` replaces the child's own issue.
   */
  halted(key: PropertyKey, halt: Halt, slot?: PropertyKey, instead?: ParseIssue): Halt | undefined {
    if (halt.issue) return this.add(key, instead ?? halt.issue)
    const place = this.issues.push(undefined) - 1
    if (slot !== undefined) setOwn(this.output, slot, halt)
    const step = (halt as Pending).andThen((outcome) => {
      if (outcome instanceof Halt) return this.add(key, instead ?? outcome.issue!, place)
      return slot === undefined ? undefined : setOwn(this.output, slot, outcome)
    })
    ;(this.steps ??= []).push(step)
    return undefined
  }

  /** The container's outcome, once every child has been seen. */
  finish(): Outcome {
    const conclude = (stop?: Outcome): Outcome => {
      if (stop instanceof Halt) return stop
      const issues = this.issues.filter((issue) => issue !== undefined) as [ParseIssue]
      return issues.length ? this.refuse(issues) : this.output
    }
    return this.steps
      ? this.steps[0].gather(this.steps, this.ast, this.options).andThen(conclude)
      : conclude()
  }

  refuse(issues: Composite["issues"]): Halt {
    const parsed = this.steps?.[0].known(this.output) ?? this.output
    return reject(new Composite(this.ast, this.input, issues, parsed))
  }
}
