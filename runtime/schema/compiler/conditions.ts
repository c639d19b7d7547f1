// Tangled from content/book/schema/compiler-templates.mdx (e0fe6d14)
import { DecodingFallbackAnnotationId } from "../ast/annotations.ts"
import type { AST } from "../ast/ast.ts"
import { constraintOf } from "../ast/built-in.ts"
import type { Refinement } from "../ast/wrappers.ts"
import type { Constant } from "./generate.ts"

/** Whether the node may turn a rejection into a value. */
export const recovers = (ast: AST): boolean => DecodingFallbackAnnotationId in ast.annotations

const filterCondition = (ast: Refinement, constant: Constant): string | undefined => {
  const rule = constraintOf(ast)
  if (rule?.kind === "int") return "(v===(v|0)||Number.isSafeInteger(v))"
  if (rule?.kind === "length" && rule.min === 1 && !("max" in rule)) return 'v!==""'
  if (rule?.kind === "length" || (rule?.kind === "range" && rule.of === "number")) {
    const measure = rule.kind === "length" ? "v.length" : "v"
    const orEqual = rule.kind === "range" && rule.exclusive ? "" : "="
    const bound = (side: "min" | "max", sign: string): string =>
      side in rule ? measure + sign + orEqual + constant(rule[side]) : "true"
    return `${bound("min", ">")}&&${bound("max", "<")}`
  }
  return rule && `${constant(ast.filter)}(v,options,${constant(ast)})._tag==="None"`
}

/** An expression that is true if `ast` accepts `v`, a primitive, and false if it rejects it. */
export const condition = (ast: AST, constant: Constant): string | undefined => {
  // A steered node has a rule of its own, which its shape does not show.
  if (recovers(ast) || (ast as { steer?: unknown }).steer) return undefined
  if (ast._tag === "Literal")
    return ast.literal === null ? "v===null" : `v===${constant(ast.literal)}`
  if (ast._tag === "Refinement") {
    const from = condition(ast.from, constant)
    const own = from && filterCondition(ast, constant)
    return own && `${from}&&${own}`
  }
  if (ast._tag === "Union") {
    // The interpreter's set beats a long chain of comparisons.
    if (ast.types.length > 16) return undefined
    const members = ast.types.map((member) => condition(member, constant))
    return members.every(Boolean) ? `(${members.join("||")})` : undefined
  }
  const type = /^(String|Number|Boolean|BigInt|Symbol|Undefined)Keyword$/.exec(ast._tag)?.[1]
  return type && `typeof v==="${type.toLowerCase()}"`
}
