// Tangled from content/book/schema/untrusted-input.mdx (e57297ba)
import type { AST } from "./ast/ast.ts"
import { Forbidden } from "./issue.ts"

export class TooDeep extends Forbidden {
  declare readonly reason: "cycle" | "limit" | "stack"

  constructor(ast: AST, actual: unknown, reason: TooDeep["reason"], limit: number) {
    const bound = reason === "limit" ? `the limit is ${limit} levels` : "the call stack ran out"
    const text =
      reason === "cycle" ? "is cyclic: it contains itself" : `is nested too deeply: ${bound}`
    super(ast, actual, text)
    this.reason = reason
  }
}
