// Tangled from content/book/v4/schema/primitives.mdx (7b6371dd)
import { unrefined } from "../../schema/ast/composites.ts"
import { numberKeyword, stringKeyword } from "../../schema/ast/leaves.ts"
import type { Transformation } from "../../schema/ast/wrappers.ts"
import { Type } from "../../schema/issue.ts"
import { make } from "../../schema/make.ts"
import { Halt, reject, whenKnown } from "../../schema/outcome.ts"
import { NumberFromString } from "../../schema/numbers.ts"
import { TemplateLiteralParser as cutting } from "../../schema/template-literal.ts"
import { build } from "./build.ts"
import { InvalidValue } from "./issue.ts"
import { pure } from "./link.ts"
import { Carried } from "./translate.ts"
import { change, encodedTree, mapTree, type ParseOptions, steered, type Tree } from "./tree.ts"
import type { Constraint, Leaf } from "./types.ts"

export declare namespace TemplateLiteral {
  /** Fixed text. */
  type LiteralPart = string | number | bigint
  /** Fixed text, or a schema for some. */
  type Part = LiteralPart | (Constraint & { readonly Encoded: LiteralPart })
  /** The parts of a template. */
  type Parts = ReadonlyArray<Part>
  /** The strings that the parts spell. */
  type Encoded<P> = P extends readonly [...infer Before, infer Last]
    ? `${Encoded<Before>}${(Last extends Constraint ? Last["Encoded"] : Last) & LiteralPart}`
    : ""
}

/** A bigint is cut out as a number is, and then read from its digits. */
const readable = (part: Tree): Tree => {
  if (unrefined(encodedTree(part))._tag !== "BigIntKeyword") return part
  const numeral = (cutting(make(numberKeyword)).ast as Transformation).from
  return pure(numeral, part, (text) => (/^-?\d+$/.test(text) ? BigInt(text) : text), String)
}

const parserTree = (parts: TemplateLiteral.Parts, side: (ast: Tree) => Tree): Transformation => {
  const pieces = parts.map((part) =>
    typeof part === "function" ? make(readable(side((part as Constraint).ast))) : part
  )
  return cutting(...(pieces as [string])).ast as Transformation
}

const templateTree = (parts: TemplateLiteral.Parts): Tree => {
  const pieces = parserTree(parts, encodedTree)
  return steered(pieces.from, (self, mode, parserOf) => {
    const cut = mode.decoderOf?.(pieces) ?? parserOf(pieces)
    const mismatch = (input: string, options: ParseOptions): Halt =>
      reject(
        new Carried(
          self,
          input,
          new InvalidValue({ expected: "a string matching template literal parts" }, input, options)
        )
      )
    return (input, options) =>
      typeof input === "string"
        ? whenKnown(cut(input, options), (outcome) =>
            outcome instanceof Halt ? mismatch(input, options as ParseOptions) : input
          )
        : reject(new Type(self, input))
  })
}

/** A schema for the strings that `P` spell. */
export interface TemplateLiteral<P extends TemplateLiteral.Parts> extends Leaf<
  TemplateLiteral<P>,
  TemplateLiteral.Encoded<P>
> {
  readonly parts: P
}

/** Accepts the strings made of these parts: fixed text, and schemas encoded as strings or numbers. */
export const TemplateLiteral = <const P extends TemplateLiteral.Parts>(
  parts: P
): TemplateLiteral<P> => build(templateTree(parts), { parts })

const signedNumber = pure(
  stringKeyword,
  numberKeyword,
  (text) => (text === "NaN" || (text.trim() && !Number.isNaN(Number(text))) ? Number(text) : text),
  (number) => (Object.is(number, -0) ? "-0" : String(number))
)

const signed = (reader: Tree): Tree => {
  if (reader._tag === "Union") return mapTree(reader, signed)
  return reader === NumberFromString.ast ? signedNumber : reader
}

const signedPiece = (piece: Tree): Tree =>
  piece._tag === "Transformation" ? change(piece, { from: signed(piece.from) }) : piece

type Pieces<P> = { readonly [K in keyof P]: P[K] extends Constraint ? P[K]["Type"] : P[K] }

/** A schema that decodes a string to the values of its parts. */
export interface TemplateLiteralParser<P extends TemplateLiteral.Parts> extends Leaf<
  TemplateLiteralParser<P>,
  Pieces<P>,
  TemplateLiteral.Encoded<P>,
  Extract<P[number], Constraint>
> {
  readonly parts: P
}

/** Decodes a string of this shape to a tuple with one element for each part. */
export const TemplateLiteralParser = <const P extends TemplateLiteral.Parts>(
  parts: P
): TemplateLiteralParser<P> => {
  const parser = parserTree(parts, (ast) => ast)
  const to = mapTree(parser.to, signedPiece)
  return build(change(parser, { from: templateTree(parts), to }), { parts })
}

export declare namespace TemplateLiteralParser {
  /** The values of the parts. */
  type Type<P> = Pieces<P>
}
