// Tangled from content/book/schema/template-literals.mdx (8a8ea0be)
import type { Annotations } from "./annotations.ts"
import type { AST } from "./ast.ts"
import { anyText, choice, mark, numeral, run, type State, text } from "./automaton.ts"
import type { Union } from "./composites.ts"
import { unsupported } from "./describe.ts"
import { Literal, type NumberKeyword, type StringKeyword } from "./leaves.ts"
import { Node, Part } from "./node.ts"

type SpanType = StringKeyword | NumberKeyword | Literal | TemplateLiteral | Union<SpanType>

const fitsSpan = (ast: AST): ast is SpanType =>
  ast._tag === "Union"
    ? ast.types.every(fitsSpan)
    : ["StringKeyword", "NumberKeyword", "Literal", "TemplateLiteral"].includes(ast._tag)

const describeSpan = (type: SpanType): string => {
  if (type._tag === "Union") return type.types.map(describeSpan).join(" | ")
  if (type._tag === "Literal") return JSON.stringify(String(type.literal))
  if (type._tag === "TemplateLiteral") return String(type)
  return type._tag === "StringKeyword" ? "string" : "number"
}

/** A variable part of a template, and the fixed text after it. */
export class TemplateLiteralSpan extends Part {
  declare readonly type: SpanType
  declare readonly literal: string

  constructor(type: AST, literal: string) {
    super()
    if (!fitsSpan(type)) throw unsupported(type, "template literal span")
    this.type = type
    this.literal = literal
  }

  toString(): string {
    const { type, literal } = this
    return (type._tag === "Literal" ? String(type.literal) : `\${${describeSpan(type)}}`) + literal
  }
}

/** Accepts the strings that start with `head` and go on as the `spans` say. */
export class TemplateLiteral extends Node<"TemplateLiteral"> {
  declare readonly head: string
  declare readonly spans: readonly [TemplateLiteralSpan, ...Array<TemplateLiteralSpan>]

  constructor(head: string, spans: TemplateLiteral["spans"], annotations?: Annotations) {
    super("TemplateLiteral", annotations)
    this.head = head
    this.spans = spans
  }

  /** Makes a test for this template that takes linear time. */
  matcher(): (input: unknown) => boolean {
    const start = statesOf(this, choice())
    return (input) => typeof input === "string" && run(start, input) !== undefined
  }
}

const partsOf = ({ head, spans }: TemplateLiteral): Array<SpanType> => [
  new Literal(head),
  ...spans.flatMap((span) => [span.type, new Literal(span.literal)])
]

const statesOf = (type: SpanType, next: State): State => {
  switch (type._tag) {
    case "StringKeyword":
      return anyText(next)
    case "NumberKeyword":
      return numeral(next)
    case "Literal":
      return text(String(type.literal), next)
    case "Union":
      return choice(...type.types.map((member) => statesOf(member, next)))
    case "TemplateLiteral":
      return partsOf(type).reduceRight((rest, part) => statesOf(part, rest), next)
  }
}

/** Makes a function that cuts a string which matches `parts` into one piece for each. */
export const splitter = (parts: ReadonlyArray<AST>): ((input: string) => Array<string>) => {
  const start = parts.reduceRight((rest, part) => statesOf(part as SpanType, mark(rest)), choice())
  return (input) => run(start, input)!.map((end, i, ends) => input.slice(ends[i - 1] ?? 0, end))
}

export const escapeRegExp = (literal: string): string =>
  literal.replace(/[/\\^$*+?.()|[\]{}]/g, "\\$&")

const patternOf = (type: SpanType): string => {
  switch (type._tag) {
    case "StringKeyword":
      return "[\\s\\S]*?"
    case "NumberKeyword":
      return "[+-]?\\d*\\.?\\d+(?:[Ee][+-]?\\d+)?"
    case "Literal":
      return escapeRegExp(String(type.literal))
    case "Union":
      return type.types.map(patternOf).join("|")
    case "TemplateLiteral":
      return partsOf(type)
        .map((part) => (part._tag === "Union" ? `(${patternOf(part)})` : patternOf(part)))
        .join("")
  }
}

/** A regular expression for the same strings. It may be slow on long input that does not match. */
export const getTemplateLiteralRegExp = (ast: TemplateLiteral): RegExp =>
  new RegExp(`^${patternOf(ast)}$`)
