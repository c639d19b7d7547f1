// Tangled from content/book/schema/option-either.mdx (02d40a17)
import { identity } from "../core/function.ts"
import { isOption, none, type Option as Value, some } from "../data/option/option.ts"
import { repack } from "./connect.ts"
import type { AnnotableDeclare } from "./declare.ts"
import { Literal } from "./literals.ts"
import { builtIn, container } from "./native.ts"
import type { Schema, SchemaClass } from "./schema-type.ts"
import { typeSchema } from "./sides.ts"
import { Struct } from "./struct.ts"
import type { transform } from "./transform.ts"
import { NullishOr, NullOr, UndefinedOr, Union } from "./union.ts"

/** A schema for an Option on both sides. */
export interface OptionFromSelf<S extends Schema.Any> extends AnnotableDeclare<
  OptionFromSelf<S>,
  Value<Schema.Type<S>>,
  Value<Schema.Encoded<S>>,
  [S]
> {}

/** Accepts an Option, and decodes the value in it. */
export const OptionFromSelf = <S extends Schema.Any>(value: S): OptionFromSelf<S> =>
  container(
    [value],
    [
      { accepts: (input) => isOption(input) && input._tag === "None" },
      { accepts: isOption, shape: identity, open: (input) => input.value, close: some }
    ],
    { ...builtIn("Option"), description: `Option<${value}>` }
  )

type Decoded<S> = OptionFromSelf<SchemaClass<Schema.Type<S>>>

/** The tagged form of an Option. */
export type OptionEncoded<I> =
  | { readonly _tag: "None" }
  | { readonly _tag: "Some"; readonly value: I }

/** A schema for an Option in its tagged form. */
export interface Option<S extends Schema.Any> extends transform<
  Union<[Struct<{ _tag: Literal<["None"]> }>, Struct<{ _tag: Literal<["Some"]>; value: S }>]>,
  Decoded<S>
> {}

/** Decodes `{ _tag: "None" }` and `{ _tag: "Some", value }` to an Option. */
export const Option = <S extends Schema.Any>(value: S): Option<S> =>
  repack(
    Union(
      Struct({ _tag: Literal("None") }).annotations({ description: "NoneEncoded" }),
      Struct({ _tag: Literal("Some"), value }).annotations({ description: `SomeEncoded<${value}>` })
    ).annotations({ description: `OptionEncoded<${value}>` }),
    OptionFromSelf(typeSchema(value)),
    (input) => (input._tag === "Some" ? some(input.value) : none()),
    (held) => (held._tag === "Some" ? { _tag: "Some", value: held.value } : { _tag: "None" })
  )

const fromAbsent = (from: Schema.All, value: Schema.Any, absent: ReadonlyArray<unknown>): any =>
  repack(
    from,
    OptionFromSelf(typeSchema(value)),
    (input) => (absent.includes(input) ? none() : some(input)),
    (held) => (held._tag === "Some" ? held.value : absent[0])
  )

/** A schema for an Option that is encoded as a value or `null`. */
export interface OptionFromNullOr<S extends Schema.Any> extends transform<NullOr<S>, Decoded<S>> {}

/** Decodes `null` to `None`, and any other value to `Some`. */
export const OptionFromNullOr = <S extends Schema.Any>(value: S): OptionFromNullOr<S> =>
  fromAbsent(NullOr(value), value, [null])

/** A schema for an Option that is encoded as a value or `undefined`. */
export interface OptionFromUndefinedOr<S extends Schema.Any> extends transform<
  UndefinedOr<S>,
  Decoded<S>
> {}

/** Decodes `undefined` to `None`, and any other value to `Some`. */
export const OptionFromUndefinedOr = <S extends Schema.Any>(value: S): OptionFromUndefinedOr<S> =>
  fromAbsent(UndefinedOr(value), value, [undefined])

/** A schema for an Option that is encoded as a value, `null` or `undefined`. */
export interface OptionFromNullishOr<S extends Schema.Any> extends transform<
  NullishOr<S>,
  Decoded<S>
> {}

/** Decodes `null` and `undefined` to `None`, which is encoded as `onNoneEncoding`. */
export const OptionFromNullishOr = <S extends Schema.Any>(
  value: S,
  onNoneEncoding: null | undefined
): OptionFromNullishOr<S> => fromAbsent(NullishOr(value), value, [onNoneEncoding, null, undefined])
