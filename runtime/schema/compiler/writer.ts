// Tangled from content/book/schema/compiler-templates.mdx (f5b09626)
import { ParseOptionsAnnotationId } from "../ast/annotations.ts"
import type { AST } from "../ast/ast.ts"
import { interpret, type ParserOf } from "../interpreter/node.ts"
import { Halt, type Mode } from "../outcome.ts"
import { condition, recovers } from "./conditions.ts"
import type { Constant } from "./generate.ts"
import {
  BUDGET,
  structText,
  type Template,
  tupleText,
  unionText,
  type Writer
} from "./templates.ts"

const TEMPLATES: Partial<Record<AST["_tag"], Template<any>>> = {
  TypeLiteral: structText,
  TupleType: tupleText,
  Union: unionText
}

export const templateOf = (ast: AST): Template<AST> | undefined =>
  ast.annotations[ParseOptionsAnnotationId] || recovers(ast) ? undefined : TEMPLATES[ast._tag]

const READ_OPTIONS =
  `const{exact,onExcessProperty:excess}=options,` +
  `isUnusual=excess==="error"||excess==="preserve"||options.propertyOrder==="original";`

/**
 * Replaces each `#n` with a new object for `sizes[n]` properties. In V8, `{}` has room for four,
 * and becomes a hash table if it gains many. A constructor reserves a slot for each assignment to
 * `this`, even one that never runs. But only a few calls are inlined, so where there are many
 * objects, the small ones do without.
 */
const withBlanks = (text: string, sizes: ReadonlyArray<number>): string => {
  let constructors = ""
  const filled = text.replace(/#(\d+)/g, (_, n) => {
    if (sizes.length > 8 && sizes[n] <= 10) return "{}"
    constructors += `function P${n}(){if(0){${"this._=0;".repeat(sizes[n])}}}P${n}.prototype=Object.prototype;`
    return `new P${n}`
  })
  return constructors + filled
}

/** Statements that return the parser for `root`, unless its template declines. */
export const functionText = (
  root: AST,
  mode: Mode,
  parserOf: ParserOf,
  constant: Constant
): string | undefined => {
  let nodes = 0
  let names = 0
  const sizes: Array<number> = []
  const settle = (outcome: string, fail: string): string =>
    `if((v=${outcome})instanceof ${constant(Halt)})${fail};`
  const call: Writer["call"] = (parser, fail) => settle(`${parser}(v,options)`, fail)
  const writer: Writer = {
    constant,
    mode,
    parserOf,
    call,
    local: () => `f${names++}`,
    blank: (count) => `#${sizes.push(count) - 1}`,
    container(ast, fail, locals, known, write) {
      const n = names++
      const resume = settle(
        `${constant(interpret(ast, mode, parserOf))}(input,options,${known})`,
        fail
      )
      return `done${n}:{const input=v;let ${locals};stop${n}:{${write(`break stop${n}`)}break done${n}}${resume}}`
    },
    node(ast, fail) {
      const inline = nodes++ < BUDGET && templateOf(ast)?.(ast, fail, writer)
      return (
        inline ||
        `if(!(${condition(ast, constant) ?? false}))${call(constant(parserOf(ast)), fail)}`
      )
    }
  }
  const body = templateOf(root)!(root, "return v", writer)
  return body && withBlanks(`return(v,options)=>{${READ_OPTIONS}${body}return v}`, sizes)
}
