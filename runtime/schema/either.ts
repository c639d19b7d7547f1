// Tangled from content/book/schema/option-either.mdx (484bd58d)
import * as Data from "../data/either/either.ts"
import type { TypeOf } from "./collection.ts"
import { repack } from "./connect.ts"
import type { AnnotableDeclare } from "./declare.ts"
import { Literal } from "./literals.ts"
import { builtIn, container } from "./native.ts"
import type { Schema } from "./schema-type.ts"
import { typeSchema } from "./sides.ts"
import { Struct } from "./struct.ts"
import type { transform } from "./transform.ts"
import { Union } from "./union.ts"

interface Sides<R, L> {
  readonly left: L
  readonly right: R
}

/** A schema for an Either on both sides. */
export interface EitherFromSelf<
  R extends Schema.All,
  L extends Schema.All
> extends AnnotableDeclare<
  EitherFromSelf<R, L>,
  Data.Either<Schema.Type<R>, Schema.Type<L>>,
  Data.Either<Schema.Encoded<R>, Schema.Encoded<L>>,
  [R, L]
> {}

/** Accepts an Either, and decodes whichever value it holds. */
export const EitherFromSelf = <R extends Schema.All, L extends Schema.All>({
  left,
  right
}: Sides<R, L>): EitherFromSelf<R, L> =>
  container(
    [right, left],
    [
      {
        accepts: (input) => Data.isEither(input) && input._tag === "Right",
        shape: (right) => right,
        open: (input) => input.right,
        close: Data.right
      },
      {
        accepts: Data.isEither,
        shape: (_, left) => left,
        open: (input) => input.left,
        close: Data.left
      }
    ],
    { ...builtIn("Either"), description: `Either<${right}, ${left}>` }
  )

/** The tagged form of an Either. */
export type EitherEncoded<R, L> = RightEncoded<R> | LeftEncoded<L>

/** The encoded form of a `Right`. */
export type RightEncoded<R> = { readonly _tag: "Right"; readonly right: R }

/** The encoded form of a `Left`. */
export type LeftEncoded<L> = { readonly _tag: "Left"; readonly left: L }

type Right<S extends Schema.All> = Struct<{ _tag: Literal<["Right"]>; right: S }>
type Left<S extends Schema.All> = Struct<{ _tag: Literal<["Left"]>; left: S }>

const taggedRight = (right: Schema.Any): Schema.Any =>
  Struct({ _tag: Literal("Right"), right }).annotations({ description: `RightEncoded<${right}>` })

const taggedLeft = (left: Schema.Any): Schema.Any =>
  Struct({ _tag: Literal("Left"), left }).annotations({ description: `LeftEncoded<${left}>` })

const fromTagged = (tagged: Schema.All, { left, right }: Sides<any, any>): any =>
  repack(
    tagged,
    EitherFromSelf({ left: typeSchema(left), right: typeSchema(right) }),
    (input) => (input._tag === "Right" ? Data.right(input.right) : Data.left(input.left)),
    (held) =>
      held._tag === "Right"
        ? { _tag: "Right", right: held.right }
        : { _tag: "Left", left: held.left }
  )

/** A schema for an Either in its tagged form. */
export interface Either<R extends Schema.All, L extends Schema.All> extends transform<
  Union<[Right<R>, Left<L>]>,
  EitherFromSelf<TypeOf<R>, TypeOf<L>>
> {}

/** Decodes `{ _tag: "Right", right }` and `{ _tag: "Left", left }` to an Either. */
export const Either = <R extends Schema.All, L extends Schema.All>(
  sides: Sides<R, L>
): Either<R, L> => {
  const { left, right }: Sides<any, any> = sides
  const description = `EitherEncoded<${left}, ${right}>`
  return fromTagged(Union(taggedRight(right), taggedLeft(left)).annotations({ description }), sides)
}

/** A schema for an Either that is encoded as one of its two values, with no tag. */
export interface EitherFromUnion<R extends Schema.All, L extends Schema.All> extends transform<
  Union<[transform<R, Right<TypeOf<R>>>, transform<L, Left<TypeOf<L>>>]>,
  EitherFromSelf<TypeOf<R>, TypeOf<L>>
> {}

/** Decodes to a `Right` if `right` accepts the input, and otherwise to a `Left`. */
export const EitherFromUnion = <R extends Schema.All, L extends Schema.All>(
  sides: Sides<R, L>
): EitherFromUnion<R, L> => {
  const { left, right }: Sides<any, any> = sides
  const tagged = Union(
    repack(
      right,
      taggedRight(typeSchema(right)),
      (right) => ({ _tag: "Right", right }),
      (held) => held.right
    ),
    repack(
      left,
      taggedLeft(typeSchema(left)),
      (left) => ({ _tag: "Left", left }),
      (held) => held.left
    )
  )
  return fromTagged(tagged, sides)
}
