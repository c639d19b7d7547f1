// Tangled from content/book/schema/transformations.mdx (c2b8ff66)
import { dual } from "../core/function.ts"
import type { Members } from "./ast/composites.ts"
import type { LiteralValue } from "./ast/leaves.ts"
import { composeTransformation } from "./ast/wrappers.ts"
import { isSchema } from "./basics.ts"
import { connect, convert } from "./connect.ts"
import { Literal } from "./literals.ts"
import type { Annotations, Schema } from "./schema-type.ts"
import type { transformOrFail } from "./transform-effect.ts"
import { Union } from "./union.ts"

/** A schema that decodes with `from`, converts, and decodes with `to`. */
export interface transform<From extends Schema.All, To extends Schema.All> extends transformOrFail<
  From,
  To
> {
  annotations(annotations: Annotations.Schema<Schema.Type<To>>): transform<From, To>
}

type Functions<From, To> =
  | {
      readonly decode: (
        value: Schema.Type<From>,
        original: Schema.Encoded<From>
      ) => Schema.Encoded<To>
      readonly encode: (value: Schema.Encoded<To>, original: Schema.Type<To>) => Schema.Type<From>
      readonly strict?: true
    }
  | {
      readonly decode: (value: Schema.Type<From>, original: Schema.Encoded<From>) => unknown
      readonly encode: (value: Schema.Encoded<To>, original: Schema.Type<To>) => unknown
      readonly strict: false
    }

/** Converts between two schemas with functions that cannot fail. `strict: false` lets them return any type. */
export const transform: {
  <To extends Schema.Any, From extends Schema.Any>(
    to: To,
    options: Functions<From, To>
  ): (from: From) => transform<From, To>
  <To extends Schema.Any, From extends Schema.Any>(
    from: From,
    to: To,
    options: Functions<From, To>
  ): transform<From, To>
} = dual(
  (args) => isSchema(args[1]),
  (from: Schema.Any, to: Schema.Any, functions: Functions<any, any>) =>
    convert(
      from,
      to,
      (value, _options, _ast, original) => functions.decode(value, original),
      (value, _options, _ast, original) => functions.encode(value, original)
    )
)

type Taking<S, I> = S & Schema<Schema.Type<S>, I, Schema.Context<S>>
type Giving<S, A> = S & Schema<A, Schema.Encoded<S>, Schema.Context<S>>

/** Decodes with `from` and then with `to`, checking the value in between. */
export const compose: {
  <To extends Schema.Any, From extends Schema.Any, C extends Schema.Type<From>>(
    to: Taking<To, C>
  ): (from: From) => transform<From, To>
  <To extends Schema.Any>(
    to: To
  ): <From extends Schema.Any, B extends Schema.Encoded<To>>(
    from: Giving<From, B>
  ) => transform<From, To>
  <To extends Schema.Any>(
    to: To,
    options?: { readonly strict: true }
  ): <From extends Schema.Any>(from: Giving<From, Schema.Encoded<To>>) => transform<From, To>
  <To extends Schema.Any>(
    to: To,
    options: { readonly strict: false }
  ): <From extends Schema.Any>(from: From) => transform<From, To>
  <From extends Schema.Any, To extends Schema.Any, C extends Schema.Type<From>>(
    from: From,
    to: Taking<To, C>
  ): transform<From, To>
  <From extends Schema.Any, B extends Schema.Encoded<To>, To extends Schema.Any>(
    from: Giving<From, B>,
    to: To
  ): transform<From, To>
  <From extends Schema.Any, To extends Schema.Any>(
    from: Giving<From, Schema.Encoded<To>>,
    to: To,
    options?: { readonly strict: true }
  ): transform<From, To>
  <From extends Schema.Any, To extends Schema.Any>(
    from: From,
    to: To,
    options: { readonly strict: false }
  ): transform<From, To>
} = dual(
  (args) => isSchema(args[1]),
  (from: Schema.Any, to: Schema.Any) => connect(from, to, composeTransformation)
)

/** A schema that decodes the literal `I` to the literal `A`. */
export interface transformLiteral<A extends LiteralValue, I extends LiteralValue> extends transform<
  Literal<[I]>,
  Literal<[A]>
> {
  annotations(annotations: Annotations.Schema<A>): transformLiteral<A, I>
}

/** Decodes one literal to another. */
export const transformLiteral = <I extends LiteralValue, A extends LiteralValue>(
  from: I,
  to: A
): transformLiteral<A, I> =>
  convert(
    Literal(from),
    Literal(to),
    () => to,
    () => from
  )

type Pair = readonly [from: LiteralValue, to: LiteralValue]

/** Decodes the first literal of each pair to the second. */
export function transformLiterals<const P extends Members<Pair>>(
  ...pairs: P
): Union<{ -readonly [K in keyof P]: transformLiteral<P[K][1], P[K][0]> }>
export function transformLiterals<I extends LiteralValue, A extends LiteralValue>(
  pair: [I, A]
): transformLiteral<A, I>
export function transformLiterals<const P extends ReadonlyArray<Pair>>(
  ...pairs: P
): Schema<P[number][1], P[number][0]>
export function transformLiterals(...pairs: ReadonlyArray<Pair>): unknown {
  return Union(...pairs.map(([from, to]) => transformLiteral(from, to)))
}
