// Tangled from content/book/schema/brands.mdx (8c7035e8)
import type { Brand } from "../data/brand.ts"
import { BrandAnnotationId } from "./ast/annotations.ts"
import { filter, maker } from "./filter.ts"
import { annotate, build } from "./make.ts"
import { schemaId } from "./rule.ts"
import type { AnnotableClass, Annotations, MakeOptions, Schema } from "./schema-type.ts"

/** A schema for the branded type `A`. */
export interface BrandSchema<A extends Brand<any>, I = A, R = never> extends AnnotableClass<
  BrandSchema<A, I, R>,
  A,
  I,
  R
> {
  /** Checks a plain value and brands it, or throws a `ParseError`. */
  make(value: Brand.Unbranded<A>, options?: MakeOptions): A
}

/** The schema `S`, with the brand `B` on its decoded type. */
export interface brand<S extends Schema.Any, B extends string | symbol> extends BrandSchema<
  Schema.Type<S> & Brand<B>,
  Schema.Encoded<S>,
  Schema.Context<S>
> {
  readonly from: S
  annotations(annotations: Annotations.Schema<Schema.Type<S> & Brand<B>>): brand<S, B>
}

/** Brands the decoded type. It accepts the same values as before. */
export const brand =
  <S extends Schema.Any, B extends string | symbol>(
    name: B,
    annotations?: Annotations.Schema<Schema.Type<S> & Brand<B>>
  ) =>
  (self: S): brand<S, B> => {
    const earlier = (self.ast.annotations[BrandAnnotationId] ?? []) as ReadonlyArray<
      string | symbol
    >
    const branded = annotate(self.ast, { [BrandAnnotationId]: [...earlier, name], ...annotations })
    return build(branded, (ast) => ({ from: self, make: maker(ast) }))
  }

/** Keeps the values that a Brand constructor accepts, and gives them its brand. */
export const fromBrand =
  <C extends Brand<string | symbol>, A extends Brand.Unbranded<C>>(
    constructor: Brand.Constructor<C>,
    annotations?: Annotations.Filter<C, A>
  ) =>
  <I, R>(self: Schema<A, I, R>): BrandSchema<A & C, I, R> => {
    const verdict = (value: any): true | string => {
      const result = constructor.either(value)
      return result._tag === "Right" || result.left.map((error) => error.message).join(", ")
    }
    const id = schemaId("Brand")
    return filter<any>(verdict, {
      schemaId: id,
      [id]: { constructor },
      ...(annotations as object)
    })(self) as never
  }
