// Tangled from content/book/schema/parsing-conversions.mdx (4cb1c4d3)
import { StableFilterAnnotationId } from "../ast/annotations.ts"
import type { ParseOptions } from "../ast/ast.ts"
import { unrefined } from "../ast/composites.ts"
import { typeAST } from "../ast/sides.ts"
import type { Refinement as Node } from "../ast/wrappers.ts"
import { Composite, Refinement } from "../issue.ts"
import {
  Halt,
  isPending,
  type Mode,
  type Outcome,
  type Parser,
  reject,
  whenKnown
} from "../outcome.ts"
import type { ParserOf } from "./node.ts"

export const refinementParser = (ast: Node, mode: Mode, parserOf: ParserOf): Parser => {
  if (mode.decoderOf) {
    const validate = mode.decoderOf(typeAST(ast))
    if (typeAST(ast) === ast) return validate
    const encode = parserOf(unrefined(ast))
    return (input, options) =>
      whenKnown(validate(input, options), (valid) =>
        valid instanceof Halt ? valid : encode(valid, options)
      )
  }
  const from = parserOf(ast.from)
  const isStable = ast.annotations[StableFilterAnnotationId] === true

  const check = (value: unknown, input: unknown, options: ParseOptions): Refinement | undefined => {
    const found = ast.filter(value, options, ast)
    return found._tag === "Some" ? new Refinement(ast, input, "Predicate", found.value) : undefined
  }

  const proceed = (outcome: Outcome, input: unknown, options: ParseOptions): Outcome => {
    if (!(outcome instanceof Halt)) {
      const issue = check(outcome, input, options)
      return issue ? reject(issue) : outcome
    }
    const inner = new Refinement(ast, input, "From", outcome.issue!)
    const isMeasurable = isStable && outcome.issue!._tag === "Composite" && Array.isArray(input)
    const own = isMeasurable && options.errors === "all" && check(input, input, options)
    return reject(own ? new Composite(ast, input, [inner, own]) : inner)
  }

  return (input, options) => {
    const outcome = from(input, options)
    return isPending(outcome)
      ? outcome.andThen((known) => proceed(known, input, options))
      : proceed(outcome, input, options)
  }
}
