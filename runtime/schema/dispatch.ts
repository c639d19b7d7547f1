// Tangled from content/book/schema/dispatch.mdx (81e78504)
import type { AST, ParseOptions } from "./ast/ast.ts"
import { type Tiered, tiered } from "./compiler/tiers.ts"
import { interpret } from "./interpreter/node.ts"
import type { Mode, Outcome, Parser } from "./outcome.ts"

/** The parser of `ast` in one mode. */
export const parserOf = (ast: AST, mode: Mode): Tiered => {
  let parser = mode.parsers.get(ast)
  if (parser === undefined) {
    const ofChild = (child: AST): Parser => parserOf(child, mode)
    parser = tiered(ast, mode, ofChild, interpret(ast, mode, ofChild))
    mode.parsers.set(ast, parser)
  }
  return parser
}

/** The options of a call that gives none. */
const noOptions: ParseOptions = {}

export type Runner = (input: unknown, overrides?: ParseOptions | number) => Outcome

/** Parses whole inputs with `ast`, under `options` and whatever each call overrides. */
export const runnerOf = (ast: AST, mode: Mode, options: ParseOptions = noOptions): Runner => {
  let parser: Tiered | undefined
  return (input, overrides) =>
    ((parser ??= parserOf(ast, mode)).compiled ?? parser)(
      input,
      typeof overrides === "object" ? { ...options, ...overrides } : options
    )
}
