// Tangled from content/book/schema/compiler-templates.mdx (dbd0e2b6)
import type { AST } from "../ast/ast.ts"
import type { TupleType, TypeLiteral, Union } from "../ast/composites.ts"
import { indexUnion } from "../interpreter/discriminants.ts"
import type { ParserOf } from "../interpreter/node.ts"
import { UNKNOWN } from "../interpreter/struct.ts"
import type { Mode } from "../outcome.ts"
import { condition } from "./conditions.ts"
import type { Constant } from "./generate.ts"

/** About how many nodes one function holds. */
export const BUDGET = 150

export interface Writer {
  readonly constant: Constant
  readonly mode: Mode
  readonly parserOf: ParserOf
  /** A name for a variable, which nothing else in the function has. */
  local(): string
  /** An expression that makes a plain object, to which `count` properties will be added. */
  blank(count: number): string
  /** Statements that parse `v` as `ast`. */
  node(ast: AST, fail: string): string
  /** Statements that parse `v` by calling the expression `parser`. */
  call(parser: string, fail: string): string
  /**
   * The statements that `write` returns, with `v` as `input` and with `locals` declared. If they
   * run `stop`, the interpreter takes over, and is given the expression `known`.
   */
  container(
    ast: AST,
    fail: string,
    locals: string,
    known: string,
    write: (stop: string) => string
  ): string
}

/** Writes the statements for one kind of node, or declines. */
export type Template<Node> = (ast: Node, fail: string, writer: Writer) => string | undefined

const isOwn = (key: string): string =>
  `(Object.getPrototypeOf(input)===Object.prototype&&!(${key} in Object.prototype)` +
  `?${key} in input:Object.hasOwn(input,${key}))`

export const structText: Template<TypeLiteral> = (ast, fail, writer) => {
  const { constant } = writer
  const fields = ast.propertySignatures
  const isSpecial =
    ast.indexSignatures.length > 0 || fields.some(({ name }) => name in Object.prototype)
  if (isSpecial || fields.length === 0 || fields.length > BUDGET) return undefined
  const unknown = constant(UNKNOWN)
  const locals = fields.map(writer.local)
  const declared = locals.map((local) => `${local}=${unknown}`).join()
  return writer.container(ast, fail, declared, `[${locals}]`, (stop) => {
    let reads =
      `if(isUnusual||v===null||v===void 0||` +
      `v[${constant("constructor")}]!==Object&&(typeof v!=="object"||Array.isArray(v)))${stop};`
    let writes = `v=${writer.blank(fields.length)};`
    fields.forEach(({ name, type, isOptional }, i) => {
      const key = constant(name)
      const keep = `${locals[i]}=v;`
      reads += isOptional ? `if${isOwn(key)}` : `if(exact&&!${isOwn(key)})${stop};`
      reads += `{v=input[${key}];${writer.node(type, `{${keep}${stop}}`)}${keep}}`
      writes += `${isOptional ? `if(${locals[i]}!==${unknown})` : ""}v[${key}]=${locals[i]};`
    })
    return reads + writes
  })
}

export const tupleText: Template<TupleType> = (ast, fail, writer) => {
  const { elements, rest } = ast
  const count = elements.length
  if (count > BUDGET || rest.length > 1 || elements.some((each) => each.isOptional))
    return undefined
  const output = writer.local()
  const i = writer.local()
  const short = [1, 2, 3, 4].map((n) => `length===${n}?new Array(${n}):`).join("")
  return writer.container(ast, fail, output, output, (stop) => {
    const step = (type: AST, index: number | string): string => {
      const keep = `${output}[${index}]=v;`
      return `{v=input[${index}];${writer.node(type, `{${output}.length=${index};${keep}${stop}}`)}${keep}}`
    }
    return [
      `if(!Array.isArray(v))${stop};const{length}=input;`,
      `if(length${rest.length > 0 ? "<" : "!=="}${count})${stop};${output}=${short}new Array(length);`,
      ...elements.map(({ type }, index) => step(type, index)),
      ...rest.map(({ type }) => `for(let ${i}=${count};${i}<length;${i}++)${step(type, i)}`),
      `v=${output};`
    ].join("")
  })
}

export const unionText: Template<Union> = (ast, fail, writer) => {
  const { constant } = writer
  const { discriminants, untagged } = indexUnion(ast, writer.mode.encoding)
  if (discriminants.length !== 1 || !untagged.every((each) => condition(each, constant))) {
    return undefined
  }
  const [{ key: name, choices, literals, members }] = discriminants
  const key = constant(name)
  const sole = literals
    .map(({ literal }, i) => [literal, members[i]] as const)
    .filter(([literal]) => choices.get(String(literal))!.length === 1)
  const known = writer.local()
  const choose = (halted: string): string => {
    if (sole.length > 32) {
      const table = constant(new Map(sole.map(([tag, member]) => [tag, writer.parserOf(member)])))
      return `const parse=${table}.get(tag);if(parse&&Object.hasOwn(input,${key})){${writer.call("parse", halted)}}else `
    }
    // `in` goes first, to learn the shape that the test of ownership needs.
    const branches = sole.map(
      ([tag, member]) =>
        `if(tag===${constant(tag)}&&${key} in input&&${isOwn(key)}){${writer.node(member, halted)}}else `
    )
    return branches.join("")
  }
  return writer.container(
    ast,
    fail,
    known,
    known,
    (stop) =>
      `if(typeof v!=="object"||v===null)${stop};const tag=v[${key}];` +
      `${choose(`{${known}=[v];${stop}}`)}${stop};`
  )
}
