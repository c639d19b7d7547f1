// Tangled from content/book/schema/dispatch.mdx (efe9f52c)
import type { AST, ParseOptions } from "./ast/ast.ts"
import { interpret } from "./interpreter/node.ts"
import type { Mode, Outcome, Parser } from "./outcome.ts"

/** The parser of `ast` in one mode. */
export const parserOf = (ast: AST, mode: Mode): Parser => {
  let parser = mode.parsers.get(ast)
  if (parser === undefined) {
    parser = interpret(ast, mode, (child) => parserOf(child, mode))
    mode.parsers.set(ast, parser)
  }
  return parser
}

/** The options of a call that gives none. */
export const noOptions: ParseOptions = {}

export type Runner = (input: unknown, overrides?: ParseOptions | number) => Outcome

/** Parses whole inputs with `ast`, under `options` and whatever each call overrides. */
export const runnerOf = (ast: AST, mode: Mode, options: ParseOptions = noOptions): Runner => {
  let parser: Parser | undefined
  return (input, overrides) =>
    (parser ??= parserOf(ast, mode))(
      input,
      typeof overrides === "object" ? { ...options, ...overrides } : options
    )
}
