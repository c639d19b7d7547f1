// Tangled from content/book/schema/structs.mdx (d4ab73ff)
import type { PropertySignature } from "./property-signature.ts"
import type { Schema } from "./schema-type.ts"

export type Field = Schema.All | PropertySignature.All
export type Fields = { readonly [key: PropertyKey]: Field }

type Shape<F, Optional> = {
  readonly [K in keyof F as F[K] extends Optional ? never : K]: Schema.Type<F[K]>
} & { readonly [K in keyof F as F[K] extends Optional ? K : never]?: Schema.Type<F[K]> }

export type TypeOf<F> = Shape<F, { readonly _TypeToken: "?:" }>
export type ConstructorOf<F> = Shape<
  F,
  { readonly _TypeToken: "?:" } | { readonly _HasDefault: true }
>

type EncodedKey<S, K> = S extends { readonly _Key: infer Key extends PropertyKey }
  ? [Key] extends [never]
    ? K
    : Key
  : K

type MayBeAbsent = { readonly _EncodedToken: "?:" }

export type EncodedOf<F> = {
  readonly [K in keyof F as F[K] extends MayBeAbsent ? never : EncodedKey<F[K], K>]: Schema.Encoded<
    F[K]
  >
} & {
  readonly [
    K in keyof F as F[K] extends MayBeAbsent ? EncodedKey<F[K], K> : never
  ]?: Schema.Encoded<F[K]>
}

/** The argument of a constructor, which may be left out if nothing in it is required. */
export type Props<C> = {} extends C ? void | { [K in keyof C]: C[K] } : { [K in keyof C]: C[K] }

type All<T> = T extends readonly [infer Head, ...infer Tail] ? Head & All<Tail> : {}

/** The types of the record parts of a struct. */
export declare namespace IndexSignature {
  /** Says that each key that matches `key` holds a `value`. */
  type Record = { readonly key: Schema.All; readonly value: Schema.All }
  /** Any number of index signatures. */
  type Records = ReadonlyArray<Record>
  /** At least one index signature. */
  type NonEmptyRecords = readonly [Record, ...Array<Record>]
  /** Their decoded type. */
  type Type<R extends Records> = All<{
    readonly [K in keyof R]: {
      readonly [P in Schema.Type<R[K]["key"]>]: Schema.Type<R[K]["value"]>
    }
  }>
  /** Their encoded type. */
  type Encoded<R extends Records> = All<{
    readonly [K in keyof R]: {
      readonly [P in Schema.Encoded<R[K]["key"]>]: Schema.Encoded<R[K]["value"]>
    }
  }>
  /** The services that they need. */
  type Context<R extends Records> = Schema.Context<R[number]["key" | "value"]>
}
