// Tangled from content/book/v4/schema/structs.mdx (1397104a)
import { type Assign, type Lambda, renameKeys, type Simplify } from "../data/struct.ts"
import { build } from "./build.ts"
import type { decodeTo } from "./decode-to.ts"
import { type DeriveOptions, keepingChecks } from "./deriving.ts"
import { structTree } from "./keys.ts"
import { pure } from "./link.ts"
import { toEncoded } from "./sides.ts"
import type { Constraint, Container, MayBeAbsent, View } from "./types.ts"

type KeysWhere<F, Mark> = { [K in keyof F]: F[K] extends Mark ? K : never }[keyof F]

type Writable<V extends View> = V extends "Type"
  ? { readonly "~type.mutability": "mutable" }
  : V extends "Encoded"
    ? { readonly "~encoded.mutability": "mutable" }
    : never

type Shape<
  F extends Struct.Fields,
  V extends View,
  O = KeysWhere<F, MayBeAbsent<V>>,
  M = KeysWhere<F, Writable<V>>
> = [O | M] extends [never]
  ? Simplify<{ readonly [K in keyof F]: F[K][V] }>
  : Simplify<
      { readonly [K in keyof F as Exclude<K, O | M>]: F[K][V] } & {
        readonly [K in keyof F as Exclude<Extract<K, O>, M>]?: F[K][V]
      } & { -readonly [K in keyof F as Exclude<Extract<K, M>, O>]: F[K][V] } & {
        -readonly [K in keyof F as Extract<Extract<K, M>, O>]?: F[K][V]
      }
    >

export declare namespace Struct {
  /** A schema for each key. */
  type Fields = { readonly [key: PropertyKey]: Constraint }
  /** Their decoded type. */
  type Type<F extends Fields> = Shape<F, "Type">
  /** Their encoded type. */
  type Encoded<F extends Fields> = Shape<F, "Encoded">
  /** What `make` takes. */
  type MakeIn<F extends Fields> = Shape<F, "~type.make">
  /** The services that decoding needs. */
  type DecodingServices<F extends Fields> = F[keyof F]["DecodingServices"]
  /** The services that encoding needs. */
  type EncodingServices<F extends Fields> = F[keyof F]["EncodingServices"]
}

/** A schema for objects with the fields `F`. */
export interface Struct<F extends Struct.Fields> extends Container<Struct<F>, F[keyof F]> {
  readonly Type: Struct.Type<F>
  readonly Encoded: Struct.Encoded<F>
  readonly "~type.make": Struct.MakeIn<F>
  readonly fields: F
  /** The struct of the fields that `f` returns. */
  mapFields<To extends Struct.Fields>(
    f: (fields: F) => To,
    options?: DeriveOptions
  ): Struct<Simplify<Readonly<To>>>
}

/** Accepts objects with these fields, and drops their other keys. */
export const Struct = <const F extends Struct.Fields>(fields: F): Struct<F> =>
  build(structTree(fields), {
    fields,
    mapFields(this: Constraint, f: (fields: F) => Struct.Fields, options?: DeriveOptions): unknown {
      return keepingChecks(this, Struct(f(fields)), options)
    }
  })

interface FieldsAssign<New extends Struct.Fields> extends Lambda {
  <F extends Struct.Fields>(struct: Struct<F>): Struct<Simplify<Assign<F, New>>>
  readonly "~lambda.out": this["~lambda.in"] extends {
    readonly fields: infer F extends Struct.Fields
  }
    ? Struct<Simplify<Assign<F, New>>>
    : never
}

/** Adds fields to a struct, replacing any of the same name. */
export const fieldsAssign = <const New extends Struct.Fields>(fields: New): FieldsAssign<New> =>
  ((struct: Struct<{}>): unknown => Struct({ ...struct.fields, ...fields })) as FieldsAssign<New>

type WithFields = Constraint & { readonly fields: Struct.Fields }

/** `S`, encoded with the key names in `M`. */
export interface encodeKeys<S extends WithFields, M> extends decodeTo<
  S,
  Struct<{
    [K in keyof S["fields"] as K extends keyof M ? M[K] & PropertyKey : K]: toEncoded<
      S["fields"][K]
    >
  }>
> {}

/** Gives some keys other names on the encoded side. Throws if two would share a name. */
export const encodeKeys =
  <S extends WithFields, const M extends { readonly [K in keyof S["fields"]]?: PropertyKey }>(
    mapping: M
  ) =>
  (to: S): encodeKeys<S, M> => {
    const names: Record<PropertyKey, PropertyKey | undefined> = mapping
    const pairs = Reflect.ownKeys(to.fields).map(
      (key) => [(Object.hasOwn(names, key) ? names[key] : key) ?? key, key] as const
    )
    const back = Object.fromEntries(pairs)
    const clash = pairs.find(([name, key]) => back[name as string] !== key)
    if (clash) throw new Error(`Duplicate encoded keys: ${String(clash[0])}`)
    const from = Struct(
      Object.fromEntries(pairs.map(([name, key]) => [name, toEncoded(to.fields[key])]))
    )
    return build(
      pure(
        from.ast,
        to.ast,
        (value) => renameKeys(value, back),
        (value) => renameKeys(value, names)
      ),
      { from, to }
    )
  }
