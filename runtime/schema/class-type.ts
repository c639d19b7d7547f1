// Tangled from content/book/schema/class-tree.mdx (42fbd5f8)
import type { Effect } from "../core/effect-type.ts"
import type { ParseOptions } from "./ast/ast.ts"
import type { Transformation } from "./ast/wrappers.ts"
import type { ParseIssue } from "./issue.ts"
import type { Annotations, MakeOptions, Schema, SchemaClass, Simplify } from "./schema-type.ts"
import type { Props } from "./struct-types.ts"
import type { Struct } from "./struct.ts"

export type Given<Self, Usage extends string, Result> = [Self] extends [never]
  ? `Missing \`Self\` generic - use \`class Self extends ${Usage}<Self>()(...)\``
  : Result

/** A struct, or filters on one. */
export type HasFields<F extends Struct.Fields> =
  | Struct<F>
  | { readonly from: HasFields<F>; readonly filter: Function }

/** Annotations for the class, or for its type side, its conversion and its encoded side. */
export type ClassAnnotations<Self, F extends Struct.Fields> =
  | Annotations.Schema<Self>
  | readonly [
      Annotations.Schema<Self> | undefined,
      (Annotations.Schema<Self> | undefined)?,
      Annotations.Schema<Simplify<Struct.Type<F>>>?
    ]

type Step<In, Out, R> = (
  input: Simplify<In>,
  options: ParseOptions,
  ast: Transformation
) => Effect<Out, ParseIssue, R>

/** A class with the fields `F`, encoded as `I` and constructed from `C`. */
export interface ClassOf<Self, F extends Struct.Fields, I, R, C, Inherited, Proto> extends Schema<
  Self,
  Simplify<I>,
  R
> {
  /** Fills in constructor defaults and checks the result, or throws a `ParseError`. */
  new (props: Props<C>, options?: MakeOptions): Struct.Type<F> & Inherited & Proto
  readonly ast: Transformation
  readonly fields: { readonly [K in keyof F]: F[K] }
  readonly identifier: string
  /** The same as `new`. */
  make<T extends new (...args: Array<any>) => any>(
    this: T,
    ...args: ConstructorParameters<T>
  ): InstanceType<T>
  annotations(annotations: Annotations.Schema<Self>): SchemaClass<Self, Simplify<I>, R>

  /** The base for a subclass with more fields. */
  extend<Sub = never>(
    identifier: string
  ): <N extends Struct.Fields>(
    fields: N | HasFields<N>,
    annotations?: ClassAnnotations<Sub, F & N>
  ) => Given<
    Sub,
    "Base.extend",
    ClassOf<
      Sub,
      F & N,
      I & Struct.Encoded<N>,
      R | Struct.Context<N>,
      C & Struct.Constructor<N>,
      Self,
      Proto
    >
  >

  /** The base for a subclass whose new fields come from the decoded ones. */
  transformOrFail<Sub = never>(
    identifier: string
  ): <N extends Struct.Fields, R2, R3>(
    fields: N,
    options: {
      readonly decode: Step<Struct.Type<F>, Simplify<Struct.Type<F & N>>, R2>
      readonly encode: Step<Struct.Type<F & N>, Struct.Type<F>, R3>
    },
    annotations?: ClassAnnotations<Sub, F & N>
  ) => Given<
    Sub,
    "Base.transformOrFail",
    ClassOf<Sub, F & N, I, R | Struct.Context<N> | R2 | R3, C & Struct.Constructor<N>, Self, Proto>
  >

  /** The base for a subclass whose new fields come from the encoded ones. */
  transformOrFailFrom<Sub = never>(
    identifier: string
  ): <N extends Struct.Fields, R2, R3>(
    fields: N,
    options: {
      readonly decode: Step<I, Simplify<I & Struct.Encoded<N>>, R2>
      readonly encode: Step<I & Struct.Encoded<N>, I, R3>
    },
    annotations?: ClassAnnotations<Sub, F & N>
  ) => Given<
    Sub,
    "Base.transformOrFailFrom",
    ClassOf<Sub, F & N, I, R | Struct.Context<N> | R2 | R3, C & Struct.Constructor<N>, Self, Proto>
  >
}
