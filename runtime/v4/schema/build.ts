// Tangled from content/book/v4/schema/annotations.mdx (44f9b44b)
import type { Effect } from "../../core/effect-type.ts"
import { identity } from "../../core/function.ts"
import { pipeArguments } from "../../core/pipe.ts"
import { left, right } from "../../data/either/either.ts"
import { none, some } from "../../data/option/option.ts"
import { suspend } from "../../fiber/instruction.ts"
import { toASTAnnotations } from "../../schema/make.ts"
import { type Check, checked, refinement } from "./filter.ts"
import type { Issue } from "./issue.ts"
import { decoding, parseNow } from "./modes.ts"
import {
  atEnd,
  change,
  endOf,
  mapTree,
  type Notes,
  type ParseOptions,
  rewrite,
  type Tree
} from "./tree.ts"
import type { MakeOptions } from "./types.ts"

export const TypeId = "~effect/Schema/Schema"

export const noted = (ast: Tree, notes: Notes | undefined): Tree => {
  if (!notes) return ast
  const shared = Object.entries(notes).filter(([name]) =>
    /^(title|description|identifier|examples|default)$/.test(name)
  )
  const annotations = { ...ast.annotations, ...toASTAnnotations(Object.fromEntries(shared)) }
  if (ast._tag !== "Refinement" || !ast.check)
    return change(ast, { annotations, notes: { ...ast.notes, ...notes } })
  return change(refinement(ast.from, ast.check.annotate(notes)), { annotations, slot: ast.slot })
}

const withDefault = rewrite(
  (ast) => endOf(ast, "to").slot?.fallback?.(makingTree(ast)) ?? makingTree(ast)
)

export const makingTree: (ast: Tree) => Tree = rewrite((ast) => {
  if (ast._tag === "Transformation") return makingTree(ast.to)
  const hasKeys = ast._tag === "TypeLiteral" || ast._tag === "TupleType"
  return ast.forMaking?.(ast) ?? mapTree(ast, hasKeys ? withDefault : makingTree)
})

export const waiting: {
  make?: (ast: Tree, input: unknown, options?: ParseOptions) => Effect<unknown, Issue>
} = {}

export const refuse = (issue: () => Issue): never => {
  throw new Error("Schema validation failed", { cause: issue() })
}

const optionsOf = (options: MakeOptions | undefined): ParseOptions | undefined =>
  options?.disableChecks ? { ...options.parseOptions, disableChecks: true } : options?.parseOptions

type Make = (input: unknown, options?: MakeOptions) => any

export const maker = (
  ast: Tree,
  onValue: (value: any) => unknown = identity,
  onIssue: (issue: () => Issue) => unknown = refuse
): Make => {
  let parse: ((input: unknown, options?: ParseOptions) => unknown) | undefined
  return (input, options) =>
    (parse ??= parseNow(makingTree(ast), decoding, undefined, onValue, onIssue))(
      input,
      optionsOf(options)
    )
}

interface Self {
  readonly ast: Tree
  readonly "~members"?: object
  readonly make: Make
  rebuild(ast: Tree): unknown
}

/** Gives `Parent` the static members that every schema has. */
export const schemaClass = (Parent: any): any =>
  class extends Parent {
    static readonly [TypeId] = TypeId

    static pipe(): unknown {
      return pipeArguments(this, arguments)
    }
    static rebuild(this: Self, ast: Tree): unknown {
      return build(ast, this["~members"])
    }
    static annotate(this: Self, notes: Notes): unknown {
      return this.rebuild(atEnd(this.ast, "to", (end) => noted(end, notes)))
    }
    static annotateKey(this: Self, notes: Notes): unknown {
      const annotate = (end: Tree): Tree =>
        change(end, { slot: { ...end.slot, notes: { ...end.slot?.notes, ...notes } } })
      return this.rebuild(atEnd(this.ast, "to", annotate))
    }
    static check(this: Self, ...checks: Array<Check<unknown>>): unknown {
      return this.rebuild(atEnd(this.ast, "to", (end) => checked(end, checks)))
    }
    static makeUnsafe(this: Self, input: unknown, options?: MakeOptions): unknown {
      return this.make(input, options)
    }
    static makeOption(this: Self, input: unknown, options?: MakeOptions): unknown {
      return maker(this.ast, some, none)(input, options)
    }
    static makeEffect(this: Self, input: unknown, options?: MakeOptions): unknown {
      return (
        waiting.make?.(makingTree(this.ast), input, optionsOf(options)) ??
        suspend(() => maker(this.ast, right, (issue) => left(issue()))(input, options))
      )
    }
  }

const Base = schemaClass(Object)

/** The schema for `ast`, with `members` that every copy of it keeps. The caller states its type. */
export const build = (ast: Tree, members?: object): any =>
  Object.assign(class extends Base {}, members, { ast, make: maker(ast), "~members": members })
