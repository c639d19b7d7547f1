// Tangled from content/book/schema/declarations.mdx (76aff5b2)
import type { Effect } from "../core/effect-type.ts"
import type { Annotations as Attached } from "./ast/annotations.ts"
import type { AST, ParseOptions } from "./ast/ast.ts"
import { BuiltInAnnotationId } from "./ast/built-in.ts"
import { Declaration } from "./ast/wrappers.ts"
import type { ParseIssue } from "./issue.ts"
import { build, make, toASTAnnotations } from "./make.ts"
import { guarded } from "./native.ts"
import type { AnnotableClass, Annotations, Schema } from "./schema-type.ts"
import { withRuntime } from "./with-runtime.ts"

/** A schema with a hand-written parser, built on the schemas `P`. */
export interface declare<
  A,
  I = A,
  P extends ReadonlyArray<Schema.All> = readonly [],
  R = Schema.Context<P[number]>
> extends AnnotableClass<declare<A, I, P, R>, A, I, R> {
  readonly typeParameters: Readonly<P>
}

/** A declaration that is still a `Self` after it is annotated. */
export interface AnnotableDeclare<
  Self extends declare<A, I, P, R>,
  A,
  I = A,
  P extends ReadonlyArray<Schema.All> = readonly [],
  R = Schema.Context<P[number]>
> extends declare<A, I, P, R> {
  annotations(annotations: Annotations.Schema<A>): Self
}

type ParserFor<Out, P extends ReadonlyArray<Schema.All>> = (
  ...typeParameters: { readonly [K in keyof P]: Schema<Schema.Type<P[K]>, Schema.Encoded<P[K]>> }
) => (input: unknown, options: ParseOptions, ast: Declaration) => Effect<Out, ParseIssue>

/** A schema from a type guard, or from type parameters and a parser for each direction. */
export const declare: {
  <A>(is: (input: unknown) => input is A, annotations?: Annotations.Schema<A>): declare<A>
  <A, I, const P extends ReadonlyArray<Schema.All>>(
    typeParameters: P,
    options: { readonly decode: ParserFor<A, P>; readonly encode: ParserFor<I, P> },
    annotations?: Annotations.Schema<A, { readonly [K in keyof P]: Schema.Type<P[K]> }>
  ): declare<A, I, P>
} = withRuntime((first: any, second?: any, third?: Attached) => {
  if (!Array.isArray(first)) return guarded(first, second)
  const ast = new Declaration(
    first.map((each) => each.ast),
    (...nodes: ReadonlyArray<AST>) => second.decode(...nodes.map(make)),
    (...nodes: ReadonlyArray<AST>) => second.encode(...nodes.map(make)),
    toASTAnnotations(third)
  )
  return build(ast, () => ({ typeParameters: first }))
})

/** A schema for the instances of a class. */
export interface instanceOf<A> extends AnnotableDeclare<instanceOf<A>, A> {}

/** Accepts the instances of a class, as they are. */
export const instanceOf = <C extends abstract new (...args: any) => any>(
  constructor: C,
  annotations?: Annotations.Schema<InstanceType<C>>
): instanceOf<InstanceType<C>> => {
  const schemaId = Symbol.for("effect/SchemaId/InstanceOf")
  return guarded((input) => input instanceof constructor, {
    title: constructor.name,
    description: `an instance of ${constructor.name}`,
    schemaId,
    [schemaId]: { constructor },
    [BuiltInAnnotationId]: { kind: "instanceOf", of: constructor },
    ...annotations
  })
}
