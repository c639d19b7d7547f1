// Tangled from content/book/schema/tree-functions.mdx (2fb726fd)
import type { Effect } from "../../core/effect-type.ts"
import type { Option } from "../../data/option/option.ts"
import type { ParseIssue } from "../issue.ts"
import type { Mode, Outcome, Parser } from "../outcome.ts"
import type { Annotations } from "./annotations.ts"
import type { AST, ParseOptions } from "./ast.ts"
import { Node } from "./node.ts"

type DeclaredParser = (
  ...typeParameters: ReadonlyArray<AST>
) => (input: unknown, options: ParseOptions, self: Declaration) => Effect<any, ParseIssue, any>

/** Makes a declaration's parser from a way to get the parser of any other node. */
export type DirectParser = (
  self: Declaration,
  parserOf: (ast: AST) => Parser,
  encoding: boolean
) => Parser

/** A type that the tree cannot spell out, with its own parser for each direction. */
export class Declaration extends Node<"Declaration"> {
  declare readonly typeParameters: ReadonlyArray<AST>
  declare readonly decodeUnknown: DeclaredParser
  declare readonly encodeUnknown: DeclaredParser
  declare readonly direct: DirectParser | undefined

  constructor(
    typeParameters: ReadonlyArray<AST>,
    decodeUnknown: DeclaredParser,
    encodeUnknown: DeclaredParser,
    annotations?: Annotations,
    direct?: DirectParser
  ) {
    super("Declaration", annotations)
    this.typeParameters = typeParameters
    this.decodeUnknown = decodeUnknown
    this.encodeUnknown = encodeUnknown
    this.direct = direct
  }
}

/** Stands for the node that `f` returns. `f` is called once, when the node is first needed. */
export class Suspend extends Node<"Suspend"> {
  declare readonly f: () => AST

  constructor(f: () => AST, annotations?: Annotations) {
    super("Suspend", annotations)
    let target: AST | undefined
    this.f = () => (target ??= f())
  }
}

/** Accepts the values of `from` for which `filter` finds no issue. */
export class Refinement<From extends AST = AST> extends Node<"Refinement"> {
  declare readonly from: From
  declare readonly filter: (
    input: any,
    options: ParseOptions,
    self: Refinement
  ) => Option<ParseIssue>

  constructor(from: From, filter: Refinement["filter"], annotations?: Annotations) {
    super("Refinement", annotations)
    this.from = from
    this.filter = filter
  }
}

/** Decodes with `from`, converts, and decodes the result with `to`. Encoding goes the other way. */
export class Transformation extends Node<"Transformation"> {
  declare readonly from: AST
  declare readonly to: AST
  declare readonly transformation: TransformationKind

  constructor(from: AST, to: AST, transformation: TransformationKind, annotations?: Annotations) {
    super("Transformation", annotations)
    this.from = from
    this.to = to
    this.transformation = transformation
  }
}

/** The ways in which a `Transformation` can convert. */
export type TransformationKind =
  | FinalTransformation
  | ComposeTransformation
  | TypeLiteralTransformation

/** One direction of a conversion. `original` is the input before the near side parsed it. */
export type Conversion<Result> = (
  value: any,
  options: ParseOptions,
  self: Transformation,
  original: any
) => Result

/**
 * Decodes without repeating the near side's checks. `finish` converts, which must not fail, and
 * checks what is still in doubt. `near` may stand in for the near side, to tell `finish` more.
 */
export type Sparing = (
  self: Transformation,
  mode: Mode,
  parserOf: (ast: AST) => Parser
) => { readonly near?: Parser; readonly finish: Parser }

export interface Shortcuts {
  /** The same two functions, answering with an outcome. */
  readonly direct?: { readonly decode: Conversion<Outcome>; readonly encode: Conversion<Outcome> }
  /** Whatever `decode` returns is known to be a value of the far side. */
  readonly trusted?: boolean
  readonly sparing?: Sparing | undefined
}

/** Converts with a pair of functions. */
export class FinalTransformation {
  readonly _tag = "FinalTransformation"
  readonly decode: Conversion<Effect<any, ParseIssue, any>>
  readonly encode: Conversion<Effect<any, ParseIssue, any>>
  readonly direct: Shortcuts["direct"]
  readonly trusted: boolean
  declare readonly sparing: Shortcuts["sparing"]

  constructor(
    decode: FinalTransformation["decode"],
    encode: FinalTransformation["encode"],
    shortcuts?: Shortcuts
  ) {
    this.decode = decode
    this.encode = encode
    this.direct = shortcuts?.direct
    this.trusted = shortcuts?.trusted ?? false
    this.sparing = shortcuts?.sparing
  }
}

/** Hands the value from one side to the other unchanged. */
export interface ComposeTransformation {
  readonly _tag: "ComposeTransformation"
}

/** The conversion that changes nothing. */
export const composeTransformation: ComposeTransformation = { _tag: "ComposeTransformation" }

/** Converts one field, and may rename it. `None` stands for an absent key. */
export class PropertySignatureTransformation {
  declare readonly from: PropertyKey
  declare readonly to: PropertyKey
  declare readonly decode: (o: Option<any>) => Option<any>
  declare readonly encode: (o: Option<any>) => Option<any>
  /** Decoding a value other than `null` or `undefined` gives a value of the far side. */
  declare readonly trusted: boolean

  constructor(
    from: PropertyKey,
    to: PropertyKey,
    decode: (o: Option<any>) => Option<any>,
    encode: (o: Option<any>) => Option<any>,
    trusted = false
  ) {
    this.from = from
    this.to = to
    this.decode = decode
    this.encode = encode
    this.trusted = trusted
  }
}

/** Converts some fields of a struct, and carries the others over. */
export class TypeLiteralTransformation {
  readonly _tag = "TypeLiteralTransformation"
  declare readonly propertySignatureTransformations: ReadonlyArray<PropertySignatureTransformation>

  constructor(transformations: ReadonlyArray<PropertySignatureTransformation>) {
    this.propertySignatureTransformations = transformations
  }
}
