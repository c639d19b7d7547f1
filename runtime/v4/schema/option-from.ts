// Tangled from content/book/v4/schema/option-from.mdx (e6b6d9df)
import { none, type Option as Maybe, some } from "../../data/option/option.ts"
import { Option } from "./containers.ts"
import { decodeTo } from "./decode-to.ts"
import { getter } from "./getter.ts"
import { optional, optionalKey } from "./modifiers.ts"
import { toType } from "./sides.ts"
import type { Constraint } from "./types.ts"
import { NullishOr, NullOr } from "./union.ts"

const optionFrom = (
  from: Constraint,
  value: Constraint,
  empties: ReadonlyArray<unknown>,
  written: Maybe<unknown>,
  mayBeAbsent: boolean
): any => {
  const read = (given: unknown): unknown => (empties.includes(given) ? none() : some(given))
  const getters = mayBeAbsent
    ? {
        decode: getter("TransformOptional", (given) =>
          some(given._tag === "Some" ? read(given.value) : given)
        ),
        encode: getter("TransformOptional", (held) =>
          held._tag === "None" ? held : held.value._tag === "Some" ? held.value : written
        )
      }
    : {
        decode: getter("Transform", read),
        encode: getter("Transform", (held) => (held._tag === "Some" ? held : written).value)
      }
  return decodeTo<Constraint, Constraint>(Option(toType(value)), getters)(from)
}

/** A schema that reads an Option from `S` or `null`. */
export interface OptionFromNullOr<S extends Constraint> extends decodeTo<
  Option<toType<S>>,
  NullOr<S>
> {}
/** `null` is `None`. */
export const OptionFromNullOr = <S extends Constraint>(schema: S): OptionFromNullOr<S> =>
  optionFrom(NullOr(schema), schema, [null], some(null), false)

/** A schema that reads an Option from `S`, `null` or `undefined`. */
export interface OptionFromNullishOr<S extends Constraint> extends decodeTo<
  Option<toType<S>>,
  NullishOr<S>
> {}
/** `null` and `undefined` are `None`, which is written as `undefined` unless the options say otherwise. */
export const OptionFromNullishOr = <S extends Constraint>(
  schema: S,
  options?: { readonly onNoneEncoding: null | undefined }
): OptionFromNullishOr<S> =>
  optionFrom(NullishOr(schema), schema, [null, undefined], some(options?.onNoneEncoding), false)

/** A schema that reads an Option from a key that may be absent. */
export interface OptionFromOptionalKey<S extends Constraint> extends decodeTo<
  Option<toType<S>>,
  optionalKey<S>
> {}
/** An absent key is `None`. */
export const OptionFromOptionalKey = <S extends Constraint>(schema: S): OptionFromOptionalKey<S> =>
  optionFrom(optionalKey(schema), schema, [], none(), true)

/** A schema that reads an Option from a key that may be absent or `undefined`. */
export interface OptionFromOptional<S extends Constraint> extends decodeTo<
  Option<toType<S>>,
  optional<S>
> {}
/** An absent key and `undefined` are `None`, which is written by leaving the key out. */
export const OptionFromOptional = <S extends Constraint>(schema: S): OptionFromOptional<S> =>
  optionFrom(optional(schema), schema, [undefined], none(), true)

/** A schema that reads an Option from a key that may be absent, `null` or `undefined`. */
export interface OptionFromOptionalNullOr<S extends Constraint> extends decodeTo<
  Option<toType<S>>,
  optional<NullOr<S>>
> {}
/** An absent key, `null` and `undefined` are `None`, which is left out unless the options say otherwise. */
export const OptionFromOptionalNullOr = <S extends Constraint>(
  schema: S,
  { onNoneEncoding }: { readonly onNoneEncoding: "omit" | null | undefined } = {
    onNoneEncoding: "omit"
  }
): OptionFromOptionalNullOr<S> =>
  optionFrom(
    optional(NullOr(schema)),
    schema,
    [null, undefined],
    onNoneEncoding === "omit" ? none() : some(onNoneEncoding),
    true
  )
