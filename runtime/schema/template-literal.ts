// Tangled from content/book/schema/template-literals.mdx (f861dc9d)
import { AutoTitleAnnotationId } from "./ast/annotations.ts"
import type { AST } from "./ast/ast.ts"
import { Literal as LiteralNode, type LiteralValue } from "./ast/leaves.ts"
import { encodedAST } from "./ast/sides.ts"
import { splitter, TemplateLiteral as Node, TemplateLiteralSpan } from "./ast/template.ts"
import { isSchema } from "./basics.ts"
import { convert, directly } from "./connect.ts"
import { Transformation } from "./ast/wrappers.ts"
import { Literal } from "./literals.ts"
import { build, make } from "./make.ts"
import { NumberFromString } from "./numbers.ts"
import type { Schema, SchemaClass } from "./schema-type.ts"
import { compose } from "./transform.ts"
import { Tuple } from "./tuple.ts"
import { Union } from "./union.ts"

type Parts<S> = readonly [S | LiteralValue, ...Array<S | LiteralValue>]

type Span<S, Side> = (Side extends "Type" ? Schema.Type<S> : Schema.Encoded<S>) & LiteralValue

type Joined<P, Side> = P extends readonly [...infer Before, infer Last]
  ? `${Joined<Before, Side>}${Last extends LiteralValue ? Last : Span<Last, Side>}`
  : ""

const templateAST = (parts: ReadonlyArray<AST>): Node => {
  const spans: Array<[type: AST, literal: string]> = []
  let head = ""
  for (const part of parts) {
    if (part._tag !== "Literal") spans.push([part, ""])
    else if (spans.length === 0) head += String(part.literal)
    else spans[spans.length - 1][1] += String(part.literal)
  }
  const [first = new TemplateLiteralSpan(new LiteralNode(""), ""), ...rest] = spans.map(
    ([type, literal]) => new TemplateLiteralSpan(type, literal)
  )
  return new Node(head, [first, ...rest])
}

const schemaOf = (part: Schema.Any | LiteralValue): Schema.Any =>
  isSchema(part) ? part : Literal(part)

/** A schema for the strings of a template literal type. */
export interface TemplateLiteral<A> extends SchemaClass<A> {}

/** Accepts the strings made of these parts: literals, `String`, `Number`, templates, and unions of those. */
export const TemplateLiteral = <P extends Parts<Schema.AnyNoContext>>(
  ...parts: P
): TemplateLiteral<Joined<P, "Type">> => build(templateAST(parts.map((part) => schemaOf(part).ast)))

/** The schema that turns a piece of text into the kind of value that `encoded` expects. */
const fromText = (encoded: AST): Schema.Any | undefined => {
  if (encoded._tag === "NumberKeyword") return NumberFromString
  if (encoded._tag === "Literal" && typeof encoded.literal !== "string") {
    const { literal } = encoded
    return convert(
      Literal(String(literal)),
      Literal(literal),
      () => literal,
      () => String(literal)
    )
  }
  if (encoded._tag !== "Union") return undefined
  const members = encoded.types.map(fromText)
  return members.some(Boolean)
    ? Union(...members.map((member, i) => member ?? make(encoded.types[i])))
    : undefined
}

/** A schema that decodes a string to the values of its `params`. */
export interface TemplateLiteralParser<P extends Parts<Schema.Any>> extends Schema<
  { readonly [K in keyof P]: P[K] extends LiteralValue ? P[K] : Schema.Type<P[K]> },
  Joined<P, "Encoded">,
  Schema.Context<P[number]>
> {
  readonly params: P
}

/** Decodes a string of this shape to a tuple with one element for each part. */
export const TemplateLiteralParser = <P extends Parts<Schema.Any>>(
  ...params: P
): TemplateLiteralParser<P> => {
  const parts = params.map(schemaOf)
  const encoded = parts.map((part) => encodedAST(part.ast))
  const readers = encoded.map(fromText)
  const from = templateAST(encoded)
  const elements = Tuple(
    ...parts.map((part, i) => (readers[i] ? compose(readers[i], part, { strict: false }) : part))
  )
  const to = readers.some(Boolean)
    ? elements.annotations({ [AutoTitleAnnotationId]: String(Tuple(...parts)) })
    : elements
  const how = directly(splitter(encoded), (pieces) => pieces.join(""))
  return build(new Transformation(from, to.ast, how), () => ({ params }))
}
