// Tangled from content/book/schema/compiler.mdx (73a80eff)
import type { AST } from "../ast/ast.ts"
import type { ParserOf } from "../interpreter/node.ts"
import type { Mode, Parser } from "../outcome.ts"
import { generate } from "./generate.ts"
import { compiler } from "./settings.ts"
import { functionText, templateOf } from "./writer.ts"

export interface Tiered extends Parser {
  /** The parser to use for good: a generated one, or the interpreter's if there can be none. */
  compiled?: Parser
}

/** A parser that behaves as `interpreted`, and is compiled when it has been called enough. */
export const tiered = (ast: AST, mode: Mode, parserOf: ParserOf, interpreted: Parser): Tiered => {
  if (!templateOf(ast)) return interpreted
  let calls = 0
  const self: Tiered = (input, options) => {
    if (!self.compiled && calls++ >= compiler.after && compiler.enabled && !compiler.refused) {
      self.compiled =
        generate((constant) => functionText(ast, mode, parserOf, constant)) ?? interpreted
    }
    return (self.compiled ?? interpreted)(input, options)
  }
  return self
}
