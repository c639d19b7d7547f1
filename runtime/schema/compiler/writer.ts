// Tangled from content/book/schema/compiler-templates.mdx (a7321aa6)
import { ParseOptionsAnnotationId } from "../ast/annotations.ts"
import type { AST } from "../ast/ast.ts"
import type { ParserOf } from "../interpreter/node.ts"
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

/** Statements that return the parser for `root`, unless its template declines. */
export const functionText = (
  root: AST,
  mode: Mode,
  parserOf: ParserOf,
  constant: Constant
): string | undefined => {
  let nodes = 0
  let labels = 0
  let constructors = ""
  const call: Writer["call"] = (parser, fail) =>
    `if((v=${parser}(v,options))instanceof ${constant(Halt)})${fail};`
  const writer: Writer = {
    constant,
    mode,
    parserOf,
    call,
    roomFor(count) {
      // V8 makes a hash table of a `{}` that gains many computed keys. A constructor reserves a
      // slot for each assignment to `this` in its text, even one that never runs.
      const name = `Plain${labels++}`
      constructors += `function ${name}(){if(0){${"this._=0;".repeat(count)}}}${name}.prototype=Object.prototype;`
      return name
    },
    attempt(write, onHalt) {
      const label = labels++
      return `done${label}:{halt${label}:{${write(`break halt${label}`)}break done${label}}${onHalt}}`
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
  return body && `${constructors}return(v,options)=>{${READ_OPTIONS}${body}return v}`
}
