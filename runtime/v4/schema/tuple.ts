// Tangled from content/book/v4/schema/arrays.mdx (3ffc6fb3)
import { OptionalType, TupleType, Type, unrefined } from "../../schema/ast/composites.ts"
import type { Lambda, Mutable, Simplify } from "../data/struct.ts"
import { refreshTuple } from "./absent.ts"
import { build } from "./build.ts"
import { type DeriveOptions, keepingChecks, underChecksOf } from "./deriving.ts"
import { listed, treeOf } from "./keys.ts"
import { isOptionalAt, type Tree } from "./tree.ts"
import type { Around, Constraint, Container, MayBeAbsent, View } from "./types.ts"

/** A schema for arrays of `S`. */
export interface $Array<S extends Constraint> extends Container<$Array<S>, S> {
  readonly Type: ReadonlyArray<S["Type"]>
  readonly Encoded: ReadonlyArray<S["Encoded"]>
  readonly "~type.make": ReadonlyArray<S["~type.make"]>
  readonly value: S
}

interface ArrayOf extends Lambda {
  <S extends Constraint>(self: S): $Array<S>
  readonly "~lambda.out": this["~lambda.in"] extends Constraint ? $Array<this["~lambda.in"]> : never
}

const arrayTree = (leading: Array<OptionalType>, value: Tree): Tree => {
  const ast = new TupleType(leading, [new Type(value)], true)
  return value.care?.(ast) ?? ast
}

/** Accepts arrays whose elements `value` accepts. */
const Array$ = ((value: Constraint) => build(arrayTree([], value.ast), { value })) as ArrayOf
export { Array$ as Array }

/** A schema for arrays of at least one `S`. */
export interface NonEmptyArray<S extends Constraint> extends Container<NonEmptyArray<S>, S> {
  readonly Type: readonly [S["Type"], ...Array<S["Type"]>]
  readonly Encoded: readonly [S["Encoded"], ...Array<S["Encoded"]>]
  readonly "~type.make": readonly [S["~type.make"], ...Array<S["~type.make"]>]
  readonly value: S
}

/** Accepts arrays of at least one element. */
export const NonEmptyArray = <S extends Constraint>(value: S): NonEmptyArray<S> =>
  build(arrayTree([new OptionalType(value.ast, false)], value.ast), { value })

/** `S`, without `readonly` on its array type. */
export interface mutable<S extends Constraint> extends Around<S, mutable<S>> {
  readonly Type: Mutable<S["Type"]>
  readonly Encoded: Mutable<S["Encoded"]>
  readonly "~type.make": S["~type.make"]
}

/** Drops `readonly` from the type of an array or a tuple. */
export const mutable = <S extends Constraint & { readonly Type: ReadonlyArray<unknown> }>(
  schema: S
): mutable<S> => build(schema.ast, { schema })

type Row<
  E,
  V extends View,
  Done extends ReadonlyArray<unknown> = readonly []
> = E extends readonly [infer Head extends Constraint, ...infer Tail]
  ? Row<
      Tail,
      V,
      Head extends MayBeAbsent<V> ? readonly [...Done, Head[V]?] : readonly [...Done, Head[V]]
    >
  : Done

/** A schema for tuples with the elements `E`. */
export interface Tuple<E extends ReadonlyArray<Constraint>> extends Container<Tuple<E>, E[number]> {
  readonly Type: Row<E, "Type">
  readonly Encoded: Row<E, "Encoded">
  readonly "~type.make": Row<E, "~type.make">
  readonly elements: E
  /** The tuple of the elements that `f` returns. */
  mapElements<To extends ReadonlyArray<Constraint>>(
    f: (elements: E) => To,
    options?: DeriveOptions
  ): Tuple<Simplify<Readonly<To>>>
}

export declare namespace Tuple {
  /** A schema for each element. */
  type Elements = ReadonlyArray<Constraint>
  /** The decoded type. */
  type Type<E extends Elements> = Row<E, "Type">
  /** The encoded type. */
  type Encoded<E extends Elements> = Row<E, "Encoded">
  /** What `make` takes. */
  type MakeIn<E extends Elements> = Row<E, "~type.make">
  /** The services that decoding needs. */
  type DecodingServices<E extends Elements> = E[number]["DecodingServices"]
  /** The services that encoding needs. */
  type EncodingServices<E extends Elements> = E[number]["EncodingServices"]
}

/** Accepts arrays with exactly these elements. */
export const Tuple = <const E extends ReadonlyArray<Constraint>>(elements: E): Tuple<E> => {
  const positions = listed("Tuple", elements).map(
    (element, i) => new OptionalType(treeOf(element, i), false)
  )
  const optional = positions.map(({ type }) => isOptionalAt(type, "from"))
  if (optional.some((isOptional, i) => !isOptional && optional[i - 1]))
    throw new Error("A required element cannot follow an optional element. ts(1257)")
  return build(refreshTuple(new TupleType(positions, [], true)), {
    elements,
    mapElements(
      this: Constraint,
      f: (elements: E) => ReadonlyArray<Constraint>,
      options?: DeriveOptions
    ): unknown {
      return keepingChecks(this, Tuple(f(elements)), options)
    }
  })
}

type Rest = readonly [Constraint, ...Array<Constraint>]

type Extended<S extends Constraint, R extends Rest, V extends View> = R extends readonly [
  infer Head extends Constraint,
  ...infer Tail
]
  ? readonly [...Extract<S[V], ReadonlyArray<unknown>>, ...Array<Head[V]>, ...Row<Tail, V>]
  : never

/** A schema for the tuple `S`, followed by any number of `R`'s first and then its others. */
export interface TupleWithRest<S extends Constraint, R extends Rest> extends Container<
  TupleWithRest<S, R>,
  S | R[number]
> {
  readonly Type: Extended<S, R, "Type">
  readonly Encoded: Extended<S, R, "Encoded">
  readonly "~type.make": Extended<S, R, "~type.make">
  readonly schema: S
  readonly rest: R
}

/** Lets a tuple go on with any number of `rest[0]`, and end with the others in `rest`. */
export const TupleWithRest = <
  S extends Constraint & { readonly elements: ReadonlyArray<Constraint> },
  const R extends Rest
>(
  schema: S,
  rest: R
): TupleWithRest<S, R> => {
  const { elements } = unrefined(schema.ast) as TupleType
  const types = rest.map((each) => new Type(each.ast))
  if (types.slice(1).some(({ type }) => isOptionalAt(type, "from")))
    throw new Error("An optional element cannot follow a rest element. ts(1266)")
  const whole = refreshTuple(new TupleType(elements, types, true))
  return build(underChecksOf(schema.ast, whole), { schema, rest })
}
