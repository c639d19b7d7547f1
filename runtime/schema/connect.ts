// Tangled from content/book/schema/transformations.mdx (4c3027fd)
import type { AST } from "./ast/ast.ts"
import {
  type Conversion,
  type Sparing,
  FinalTransformation,
  Transformation,
  type TransformationKind
} from "./ast/wrappers.ts"
import { Unconvertible } from "./issue.ts"
import { build } from "./make.ts"
import { type Halt, type Outcome, reject, toEither } from "./outcome.ts"
import type { Schema, SchemaClass } from "./schema-type.ts"

export const connect = (from: Schema.All, to: Schema.All, how: TransformationKind): any =>
  build(new Transformation(from.ast, to.ast, how), () => ({ from, to }))

export const directly = (
  decode: Conversion<Outcome>,
  encode: Conversion<Outcome>,
  trusted = false,
  sparing?: Sparing
): FinalTransformation =>
  new FinalTransformation(
    (...args) => toEither(decode(...args)),
    (...args) => toEither(encode(...args)),
    { direct: { decode, encode }, trusted, sparing }
  )

export const convert = (
  from: Schema.All,
  to: Schema.All,
  decode: Conversion<Outcome>,
  encode: Conversion<Outcome>
): any => connect(from, to, directly(decode, encode))

/** A conversion whose `pack` only moves checked values into a container that `to` accepts. */
export const repack = (
  from: Schema.All,
  to: Schema.All,
  pack: (value: any) => unknown,
  unpack: (value: any) => unknown
): any =>
  connect(
    from,
    to,
    directly(
      (value) => pack(value),
      (value) => unpack(value),
      true
    )
  )

/** A conversion that fails with the message of whatever `f` throws, after an optional `preface`. */
export const catching =
  (f: (value: any) => unknown, preface?: (value: any) => string): Conversion<Outcome> =>
  (value, _, ast) => {
    try {
      return f(value)
    } catch (error) {
      return cannot(
        ast,
        value,
        () => (preface?.(value) ?? "") + ((error as Error)?.message ?? error)
      )
    }
  }

/** The near side of a built-in conversion, which says in its description what it is for. */
export const described = <A>(schema: Schema<A>, description: string): SchemaClass<A> =>
  schema.annotations({ description }) as SchemaClass<A>

/** The outcome of a conversion that failed. `explain` is called if the message is read. */
export const cannot = <A>(ast: AST, actual: A, explain: (actual: A) => string): Halt =>
  reject(new Unconvertible(ast, actual, explain))
