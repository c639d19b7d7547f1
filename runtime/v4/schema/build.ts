// Tangled from content/book/v4/schema/annotations.mdx (92c94236)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { identity } from "../../core/function.ts"
import { pipeArguments } from "../../core/pipe.ts"
import { type Driver, Yieldable } from "../../core/yieldable.ts"
import { type Check, checked } from "./filter.ts"
import type { Issue } from "./issue.ts"
import { type Adapter, decoding, optional, parseNow } from "./modes.ts"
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
  const annotations = { ...ast.annotations }
  for (const name of ["Title", "Description", "Identifier", "Examples", "Default"]) {
    const key = name.toLowerCase()
    if (key in notes) annotations[Symbol.for(`effect/annotation/${name}`)] = notes[key]
  }
  if (ast._tag !== "Refinement" || !ast.check)
    return change(ast, { annotations, notes: { ...ast.notes, ...notes } })
  return change(ast.check.annotate(notes).onto(ast.from), { annotations, slot: ast.slot })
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

export const refusing = (who: string): Adapter<any> => ({
  onValue: identity,
  onIssue: (issue) => {
    throw new Error("Schema validation failed", { cause: issue() })
  },
  limit: `${who} adapter can only throw schema issues`
})

const optionsOf = (options: MakeOptions | undefined): ParseOptions | undefined =>
  options?.disableChecks ? { ...options.parseOptions, disableChecks: true } : options?.parseOptions

type Make = (input: unknown, options?: MakeOptions) => any

export const maker = (ast: Tree, adapter = refusing("Constructor")): Make => {
  let parse: ((input: unknown, options?: ParseOptions) => unknown) | undefined
  return (input, options) =>
    (parse ??= parseNow(makingTree(ast), decoding, undefined, adapter))(input, optionsOf(options))
}

/** An effect that makes a value when it is run, and needs none of the kernel's instructions. */
class Making extends Yieldable<unknown, Issue> {
  declare readonly make: (adapter: Adapter<AnyEffect>) => Effect<unknown, Issue>

  constructor(make: Making["make"]) {
    super()
    this.make = make
  }

  $effect(driver: Driver): Effect<unknown, Issue> {
    return this.make({
      onValue: (value) => driver.succeed(value),
      onIssue: (issue) => driver.fail(issue())
    })
  }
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
    // Getters, so that these can be passed as callbacks, as `make` can.
    static get makeUnsafe(): Make {
      return this.make
    }
    static get makeOption(): Make {
      return maker(this.ast, optional)
    }
    static get makeEffect(): Make {
      return (input, options) =>
        waiting.make?.(makingTree(this.ast), input, optionsOf(options)) ??
        new Making((adapter) => maker(this.ast, adapter)(input, options))
    }
  }

// A schema is a class, which would otherwise print as its source.
const Base = Object.assign(schemaClass(Object), { toString: Object.prototype.toString })

/** The schema for `ast`, with `members` that every copy of it keeps. The caller states its type. */
export const build = (ast: Tree, members?: object): any =>
  Object.assign(class extends Base {}, members, { ast, make: maker(ast), "~members": members })
