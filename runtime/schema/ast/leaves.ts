// Tangled from content/book/schema/tree-nodes.mdx (f23f9a50)
import { type Annotations, DescriptionAnnotationId, TitleAnnotationId } from "./annotations.ts"
import { Node } from "./node.ts"

/** The type `undefined`. */
export interface UndefinedKeyword extends Node<"UndefinedKeyword"> {}
/** The type `void`, which accepts anything. */
export interface VoidKeyword extends Node<"VoidKeyword"> {}
/** The type `never`. */
export interface NeverKeyword extends Node<"NeverKeyword"> {}
/** The type `unknown`. */
export interface UnknownKeyword extends Node<"UnknownKeyword"> {}
/** The type `any`. */
export interface AnyKeyword extends Node<"AnyKeyword"> {}
/** The type `string`. */
export interface StringKeyword extends Node<"StringKeyword"> {}
/** The type `number`. */
export interface NumberKeyword extends Node<"NumberKeyword"> {}
/** The type `boolean`. */
export interface BooleanKeyword extends Node<"BooleanKeyword"> {}
/** The type `bigint`. */
export interface BigIntKeyword extends Node<"BigIntKeyword"> {}
/** The type `symbol`. */
export interface SymbolKeyword extends Node<"SymbolKeyword"> {}
/** The type `object`, which includes arrays and functions. */
export interface ObjectKeyword extends Node<"ObjectKeyword"> {}

const keyword = <Tag extends string>(tag: Tag, description?: string): Node<Tag> =>
  new Node(tag, {
    [TitleAnnotationId]: tag.replace("Keyword", "").toLowerCase(),
    ...(description && { [DescriptionAnnotationId]: description })
  })

/** The node for `undefined`. */
export const undefinedKeyword: UndefinedKeyword = keyword("UndefinedKeyword")
/** The node for `void`. */
export const voidKeyword: VoidKeyword = keyword("VoidKeyword")
/** The node for `never`. */
export const neverKeyword: NeverKeyword = keyword("NeverKeyword")
/** The node for `unknown`. */
export const unknownKeyword: UnknownKeyword = keyword("UnknownKeyword")
/** The node for `any`. */
export const anyKeyword: AnyKeyword = keyword("AnyKeyword")
/** The node for `string`. */
export const stringKeyword: StringKeyword = keyword("StringKeyword", "a string")
/** The node for `number`. */
export const numberKeyword: NumberKeyword = keyword("NumberKeyword", "a number")
/** The node for `boolean`. */
export const booleanKeyword: BooleanKeyword = keyword("BooleanKeyword", "a boolean")
/** The node for `bigint`. */
export const bigIntKeyword: BigIntKeyword = keyword("BigIntKeyword", "a bigint")
/** The node for `symbol`. */
export const symbolKeyword: SymbolKeyword = keyword("SymbolKeyword", "a symbol")
/** The node for `object`. */
export const objectKeyword: ObjectKeyword = keyword(
  "ObjectKeyword",
  "an object in the TypeScript meaning, i.e. the `object` type"
)

/** A value that has a literal type. */
export type LiteralValue = string | number | boolean | null | bigint

/** Accepts one primitive value. */
export class Literal extends Node<"Literal"> {
  declare readonly literal: LiteralValue

  constructor(literal: LiteralValue, annotations?: Annotations) {
    super("Literal", annotations)
    this.literal = literal
  }
}

/** Accepts one symbol. */
export class UniqueSymbol extends Node<"UniqueSymbol"> {
  declare readonly symbol: symbol

  constructor(symbol: symbol, annotations?: Annotations) {
    super("UniqueSymbol", annotations)
    this.symbol = symbol
  }
}

/** Accepts the values of an enum, which it lists as pairs of name and value. */
export class Enums extends Node<"Enums"> {
  declare readonly enums: ReadonlyArray<readonly [string, string | number]>

  constructor(enums: Enums["enums"], annotations?: Annotations) {
    super("Enums", annotations)
    this.enums = enums
  }
}

/** The node that accepts exactly `value`, which may be a key. */
export const exactly = (value: LiteralValue | symbol): Literal | UniqueSymbol =>
  typeof value === "symbol" ? new UniqueSymbol(value) : new Literal(value)
