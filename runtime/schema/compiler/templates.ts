// Tangled from content/book/schema/compiler-templates.mdx (49297a97)
import type { AST, ParseOptions } from "../ast/ast.ts"
import type { PropertySignature, TupleType, TypeLiteral, Union } from "../ast/composites.ts"
import { indexUnion } from "../interpreter/discriminants.ts"
import { interpret, type ParserOf } from "../interpreter/node.ts"
import { Report } from "../interpreter/report.ts"
import { Missing } from "../issue.ts"
import { Halt, type Mode, type Outcome, reject } from "../outcome.ts"
import { condition } from "./conditions.ts"
import type { Constant } from "./generate.ts"

/** About how many nodes one function holds. */
export const BUDGET = 150

export interface Writer {
  readonly constant: Constant
  readonly mode: Mode
  /** A parser for the node that does not lead back into the function being written. */
  readonly parserOf: ParserOf
  /** An expression that makes a plain object, to which `count` properties will be added. */
  blank(count: number): string
  /** Statements that parse `v` as `ast`. */
  node(ast: AST, fail: string): string
  /** Statements that parse `v` by calling the expression `parser`. */
  call(parser: string, fail: string): string
  /** The statements that `write` returns, followed by `onHalt` only if they run their `fail`. */
  attempt(write: (fail: string) => string, onHalt: string): string
}

/** Writes the statements for one kind of node, or declines. */
export type Template<Node> = (ast: Node, fail: string, writer: Writer) => string | undefined

const reportOf = (ast: AST, { constant }: Writer): string =>
  `(report??=new ${constant(Report)}(${constant(ast)},input,output,options))`

const container = (
  ast: AST,
  fail: string,
  writer: Writer,
  declines: string,
  body: string
): string =>
  `if(${declines}){${writer.call(writer.constant(writer.parserOf(ast)), fail)}}` +
  `else{const input=v;let report;${body}if(report){v=report.finish();${fail}}v=output}`

// The shape is known once `input` has been read. Until then, `in` goes first to learn it.
const isOwn = (key: string, wasRead: boolean): string =>
  `(${wasRead ? "" : `${key} in input&&`}Object.getPrototypeOf(input)===Object.prototype&&` +
  `!(${key} in Object.prototype)?${key} in input:Object.hasOwn(input,${key}))`

const fieldHalted = (report: Report, field: PropertySignature, halt: Halt): Halt | undefined => {
  const { name } = field
  const instead = Object.hasOwn(report.input as object, name) ? undefined : new Missing(field)
  return report.halted(name, halt, name, instead)
}

export const structText: Template<TypeLiteral> = (ast, fail, writer) => {
  const { constant } = writer
  const fields = ast.propertySignatures
  const isSpecial =
    ast.indexSignatures.length > 0 || fields.some(({ name }) => name in Object.prototype)
  if (isSpecial || fields.length === 0 || fields.length > BUDGET) return undefined
  const steps = fields.map((field, i) => {
    const key = constant(field.name)
    const absent = (halt: string): string =>
      field.isOptional
        ? ""
        : `if(exact&&!${isOwn(key, i > 0)}){v=${constant(reject(new Missing(field)))};${halt}}`
    const step = writer.attempt(
      (halt) => `${absent(halt)}v=input[${key}];${writer.node(field.type, halt)}output[${key}]=v;`,
      `if(v=${constant(fieldHalted)}(${reportOf(ast, writer)},${constant(field)},v))${fail}`
    )
    return field.isOptional ? `if${isOwn(key, i > 0)}${step}` : step
  })
  const blank = writer.blank(fields.length)
  const declines = `isUnusual||typeof v!=="object"||v===null||Array.isArray(v)`
  return container(ast, fail, writer, declines, `const output=${blank};${steps.join("")}`)
}

export const tupleText: Template<TupleType> = (ast, fail, writer) => {
  const { elements, rest } = ast
  const count = elements.length
  if (count > BUDGET || rest.length > 1 || elements.some((each) => each.isOptional))
    return undefined
  const step = (type: AST, index: number | string): string =>
    writer.attempt(
      (halt) => `v=input[${index}];${writer.node(type, halt)}output[size++]=v;`,
      `output.length=size;if(v=${reportOf(ast, writer)}.halted(${index},v,size))${fail};size=output.length`
    )
  const steps = [
    ...elements.map(({ type }, index) => step(type, index)),
    ...rest.map(({ type }) => `for(let i=${count};i<length;i++)${step(type, "i")}`)
  ]
  const declines = `!Array.isArray(v)||v.length${rest.length > 0 ? "<" : "!=="}${count}`
  const start = "const{length}=input,output=new Array(length);let size=0;"
  return container(ast, fail, writer, declines, start + steps.join(""))
}

type Resume = (input: unknown, options: ParseOptions, halt: Halt) => Outcome

const resuming = (ast: AST, { mode, parserOf }: Writer): Resume => {
  let known: Halt | undefined
  const parse = interpret(ast, mode, (member) => {
    const parseMember = parserOf(member)
    return (input, options) => {
      const halt = known
      known = undefined
      return halt ?? parseMember(input, options)
    }
  })
  return (input, options, halt) => {
    known = halt
    return parse(input, options)
  }
}

export const unionText: Template<Union> = (ast, fail, writer) => {
  const { constant, parserOf, call } = writer
  const { discriminants, untagged } = indexUnion(ast, writer.mode.encoding)
  if (discriminants.length !== 1 || !untagged.every((each) => condition(each, constant))) {
    return undefined
  }
  const [{ key: name, choices, literals, members }] = discriminants
  const key = constant(name)
  const sole = literals
    .map(({ literal }, i) => [literal, members[i]] as const)
    .filter(([literal]) => choices.get(String(literal))!.length === 1)
  const choose = (halt: string): string => {
    if (sole.length > 32) {
      const table = constant(new Map(sole.map(([tag, member]) => [tag, parserOf(member)])))
      return `const parse=${table}.get(tag);if(parse&&Object.hasOwn(input,${key})){${call("parse", halt)}}else `
    }
    const branches = sole.map(
      ([tag, member]) =>
        `if(tag===${constant(tag)}&&${isOwn(key, false)}){${writer.node(member, halt)}}else `
    )
    return branches.join("")
  }
  const otherwise = call(constant(parserOf(ast)), fail)
  const resume = `if((v=${constant(resuming(ast, writer))}(input,options,v))instanceof ${constant(Halt)})${fail}`
  const body = writer.attempt((halt) => choose(halt) + otherwise, resume)
  return `if(typeof v!=="object"||v===null){${otherwise}}else{const input=v,tag=v[${key}];${body}}`
}
