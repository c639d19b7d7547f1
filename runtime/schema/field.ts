// Tangled from content/book/schema/property-signatures.mdx (4415c28d)
import { PipeableBase } from "../core/pipe.ts"
import type { Option } from "../data/option/option.ts"
import type { Annotations } from "./ast/annotations.ts"
import type { AST } from "./ast/ast.ts"
import { toASTAnnotations } from "./make.ts"
import type { Schema } from "./schema-type.ts"
import { show } from "./show.ts"

export interface FieldSide {
  readonly type: AST
  readonly isOptional: boolean
  readonly isReadonly: boolean
  readonly annotations: Annotations
  /** On the encoded side, its key if that is not the field's. */
  readonly fromKey?: PropertyKey | undefined
  /** On the decoded side, what `make` uses if the field is `undefined`. */
  readonly defaultValue?: (() => unknown) | undefined
}

export interface Declared extends FieldSide {
  readonly _tag: "PropertySignatureDeclaration"
}

export interface Converted {
  readonly _tag: "PropertySignatureTransformation"
  readonly from: FieldSide
  readonly to: FieldSide
  readonly decode: (field: Option<any>) => Option<any>
  readonly encode: (field: Option<any>) => Option<any>
  /** Decoding a value other than `null` or `undefined` gives a value of `to`. */
  readonly trusted: boolean
}

export type FieldAST = Declared | Converted

export const side = (type: AST, isOptional: boolean): FieldSide => ({
  type,
  isOptional,
  isReadonly: true,
  annotations: {}
})

/** `ast` with changes to its decoded side. */
export const changeInside = (
  ast: FieldAST,
  change: (side: FieldSide) => Partial<FieldSide>
): FieldAST =>
  "to" in ast ? { ...ast, to: { ...ast.to, ...change(ast.to) } } : { ...ast, ...change(ast) }

export class Field extends PipeableBase {
  declare readonly ast: FieldAST
  declare readonly from: Schema.All | undefined

  constructor(ast: FieldAST, from?: Schema.All) {
    super()
    this.ast = ast
    this.from = from
  }

  annotations(given: Annotations): Field {
    const merge = (inside: FieldSide): Partial<FieldSide> => ({
      annotations: { ...inside.annotations, ...toASTAnnotations(given) }
    })
    return new Field(changeInside(this.ast, merge), this.from)
  }

  toString(): string {
    const { from, to } = "to" in this.ast ? this.ast : { from: this.ast, to: this.ast }
    const print = (each: FieldSide): string => `${each.isOptional ? '"?:"' : '":"'}, ${each.type}`
    const key = from.fromKey === undefined ? "never" : show(from.fromKey)
    return `PropertySignature<${print(to)}, ${key}, ${print(from)}>`
  }
}

export const declaredField = (type: AST, isOptional: boolean, from: Schema.All): any =>
  new Field({ _tag: "PropertySignatureDeclaration", ...side(type, isOptional) }, from)

export const convertedField = (parts: Omit<Converted, "_tag">, from?: Schema.All): any =>
  new Field({ ...parts, _tag: "PropertySignatureTransformation" }, from)
