// Tangled from content/book/schema/interpreter.mdx (a522eb45)
import type { Effect } from "../../core/effect-type.ts"
import { DecodingFallbackAnnotationId, ParseOptionsAnnotationId } from "../ast/annotations.ts"
import type { AST, ParseOptions } from "../ast/ast.ts"
import { type ParseIssue, Type } from "../issue.ts"
import { Halt, type Mode, type Parser, reject, settle, whenKnown } from "../outcome.ts"
import { suspendParser } from "./recursion.ts"
import { refinementParser } from "./refinement.ts"
import { structParser } from "./struct.ts"
import { transformationParser } from "./transformation.ts"
import { tupleParser } from "./tuple.ts"
import { unionParser } from "./union.ts"

export type ParserOf = (ast: AST) => Parser

export const guardParser =
  (ast: AST, accepts: (input: unknown) => boolean): Parser =>
  (input) =>
    accepts(input) ? input : reject(new Type(ast, input))

const bareParser = (ast: AST, mode: Mode, parserOf: ParserOf): Parser => {
  const refuse = (input: unknown): Halt => reject(new Type(ast, input))
  switch (ast._tag) {
    case "StringKeyword":
      return (input) => (typeof input === "string" ? input : refuse(input))
    case "NumberKeyword":
      return (input) => (typeof input === "number" ? input : refuse(input))
    case "BooleanKeyword":
      return (input) => (typeof input === "boolean" ? input : refuse(input))
    case "BigIntKeyword":
      return (input) => (typeof input === "bigint" ? input : refuse(input))
    case "SymbolKeyword":
      return (input) => (typeof input === "symbol" ? input : refuse(input))
    case "UndefinedKeyword":
      return (input) => (input === undefined ? input : refuse(input))
    case "ObjectKeyword":
      return (input) => (Object(input) === input ? input : refuse(input))
    case "Literal":
      return (input) => (input === ast.literal ? input : refuse(input))
    case "UniqueSymbol":
      return (input) => (input === ast.symbol ? input : refuse(input))
    case "Enums":
      return guardParser(ast, (input) => ast.enums.some((member) => member[1] === input))
    case "TemplateLiteral":
      return guardParser(ast, ast.matcher())
    case "NeverKeyword":
      return refuse
    case "TupleType":
      return tupleParser(ast, parserOf)
    case "TypeLiteral":
      return structParser(ast, parserOf)
    case "Union":
      return unionParser(ast, mode.encoding, parserOf)
    case "Suspend":
      return suspendParser(ast, parserOf)
    case "Refinement":
      return refinementParser(ast, mode, parserOf)
    case "Transformation":
      return transformationParser(ast, mode, parserOf)
    case "Declaration": {
      if (ast.direct) return ast.direct(ast, parserOf, mode.encoding)
      const parse = (mode.encoding ? ast.encodeUnknown : ast.decodeUnknown)(...ast.typeParameters)
      return (input, options) => settle(mode, parse(input, options, ast), ast, input)
    }
    default:
      return (input) => input
  }
}

const withOptions = (parse: Parser, own: ParseOptions): Parser => {
  const keys = Object.keys(own) as Array<keyof ParseOptions>
  // Options keep their identity where they can: remembered outcomes are matched by it.
  return (input, options) =>
    parse(input, keys.every((key) => own[key] === options[key]) ? options : { ...options, ...own })
}

type Fallback = (issue: ParseIssue) => Effect<unknown, ParseIssue>

/** Makes a node's parser from the parsers of other nodes. */
export type Steer = (self: AST, mode: Mode, parserOf: ParserOf) => Parser

/** The parser that defines what `ast` means. */
export const interpret = (ast: AST, mode: Mode, parserOf: ParserOf): Parser => {
  const own = ast.annotations[ParseOptionsAnnotationId] as ParseOptions | undefined
  const fallback = ast.annotations[DecodingFallbackAnnotationId] as Fallback | undefined
  const bare = ((ast as { steer?: Steer }).steer ?? bareParser)(ast, mode, parserOf)
  const parse = own ? withOptions(bare, own) : bare
  if (!fallback || mode.encoding) return parse
  return (input, options) =>
    whenKnown(parse(input, options), (outcome) =>
      outcome instanceof Halt ? settle(mode, fallback(outcome.issue!), ast, input) : outcome
    )
}
