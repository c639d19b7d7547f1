// Tangled from content/book/schema/extending.mdx (fa997352)
import { dual } from "../core/function.ts"
import { none, some } from "../data/option/option.ts"
import { PropertySignature, TypeLiteral } from "./ast/composites.ts"
import { intersect } from "./ast/intersect.ts"
import { exactly, type LiteralValue } from "./ast/leaves.ts"
import { typeAST } from "./ast/sides.ts"
import {
  PropertySignatureTransformation,
  Transformation,
  TypeLiteralTransformation
} from "./ast/wrappers.ts"
import { isSchema } from "./basics.ts"
import { build, toASTAnnotations } from "./make.ts"
import type { AnnotableClass, Annotations, Schema, SchemaClass } from "./schema-type.ts"

/** A schema for the values that are both a `Self` and a `That`. */
export interface extend<Self extends Schema.Any, That extends Schema.Any> extends AnnotableClass<
  extend<Self, That>,
  Schema.Type<Self> & Schema.Type<That>,
  Schema.Encoded<Self> & Schema.Encoded<That>,
  Schema.Context<Self> | Schema.Context<That>
> {}

/** The intersection of two schemas. Throws if it cannot be expressed as one. */
export const extend: {
  <That extends Schema.Any>(that: That): <Self extends Schema.Any>(self: Self) => extend<Self, That>
  <Self extends Schema.Any, That extends Schema.Any>(self: Self, that: That): extend<Self, That>
} = dual(2, (self: Schema.Any, that: Schema.Any) => build(intersect(self.ast, that.ast)))

type With<A, K extends PropertyKey, V> = A & { readonly [_ in K]: V }

/** Adds a constant field to the decoded side only. */
export const attachPropertySignature: {
  <K extends PropertyKey, V extends LiteralValue | symbol, A>(
    key: K,
    value: V,
    annotations?: Annotations.Schema<With<A, K, V>>
  ): <I, R>(schema: Schema<A, I, R>) => SchemaClass<A & { readonly [_ in K]: V }, I, R>
  <A, I, R, K extends PropertyKey, V extends LiteralValue | symbol>(
    schema: Schema<A, I, R>,
    key: K,
    value: V,
    annotations?: Annotations.Schema<With<A, K, V>>
  ): SchemaClass<A & { readonly [_ in K]: V }, I, R>
} = dual(
  (args) => isSchema(args[0]),
  (
    { ast }: Schema.Any,
    key: PropertyKey,
    value: LiteralValue | symbol,
    given?: Annotations.Schema<any>
  ) => {
    const tag = new TypeLiteral([new PropertySignature(key, exactly(value), false, true)], [])
    const change = new PropertySignatureTransformation(key, key, () => some(value), none)
    const how = new TypeLiteralTransformation([change])
    return build(
      new Transformation(ast, intersect(typeAST(ast), tag), how, toASTAnnotations(given))
    )
  }
)
