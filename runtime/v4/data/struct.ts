// Tangled from content/book/v4/struct.mdx (9157fcc5)
import { dual } from "../../core/function.ts"

type Fields = Record<PropertyKey, unknown>
type KeyList = ReadonlyArray<PropertyKey>

/** The same fields as `T`, shown as one object type. */
export type Simplify<T> = { [K in keyof T]: T[K] } & {}

/** `T` with no field read-only. */
export type Mutable<T> = { -readonly [K in keyof T]: T[K] } & {}

/** The fields of `T` and `U`, with `U` winning where both have one. */
export type Assign<T, U> = Simplify<
  keyof T & keyof U extends never ? T & U : Omit<T, keyof T & keyof U> & U
>

const entriesOf = (self: Fields): Array<[PropertyKey, unknown]> =>
  Reflect.ownKeys({ ...self }).map((key) => [key, self[key]])

// A numeric key is a string at run time.
const isListed = (keys: KeyList, key: PropertyKey): boolean =>
  keys.some((each) => (typeof each === "number" ? String(each) : each) === key)

/** A copy with only the listed fields. */
export const pick: {
  <S extends object, const Keys extends ReadonlyArray<keyof S>>(
    keys: Keys
  ): (self: S) => Simplify<Pick<S, Keys[number]>>
  <S extends object, const Keys extends ReadonlyArray<keyof S>>(
    self: S,
    keys: Keys
  ): Simplify<Pick<S, Keys[number]>>
} = dual(2, (self: Fields, keys: KeyList) =>
  Object.fromEntries(entriesOf(self).filter(([key]) => isListed(keys, key)))
)

/** A copy without the listed fields. */
export const omit: {
  <S extends object, const Keys extends ReadonlyArray<keyof S>>(
    keys: Keys
  ): (self: S) => Simplify<Omit<S, Keys[number]>>
  <S extends object, const Keys extends ReadonlyArray<keyof S>>(
    self: S,
    keys: Keys
  ): Simplify<Omit<S, Keys[number]>>
} = dual(2, (self: Fields, keys: KeyList) =>
  Object.fromEntries(entriesOf(self).filter(([key]) => !isListed(keys, key)))
)

/** A copy with the fields of `that` added, replacing any of the same name. */
export const assign: {
  <O extends object>(that: O): <S extends object>(self: S) => Assign<S, O>
  <O extends object, S extends object>(self: S, that: O): Assign<S, O>
} = dual(2, (self: Fields, that: Fields) => ({ ...self, ...that }))

/** Reads one field. */
export const get: {
  <S extends object, const K extends keyof S>(key: K): (self: S) => S[K]
  <S extends object, const K extends keyof S>(self: S, key: K): S[K]
} = dual(2, (self: Fields, key: PropertyKey) => self[key])

type Names<S> = { readonly [K in keyof S]?: PropertyKey }
type Renamed<S, M> = {
  [K in keyof S as K extends keyof M ? (M[K] extends PropertyKey ? M[K] : K) : K]: S[K]
} & {}

/** A copy in which the fields that `names` mentions have their new names. */
export const renameKeys: {
  <S extends object, const M extends Names<S>>(names: M): (self: S) => Renamed<S, M>
  <S extends object, const M extends Names<S>>(self: S, names: M): Renamed<S, M>
} = dual(2, (self: Fields, names: Fields) =>
  Object.fromEntries(
    entriesOf(self).map(([key, value]) => [
      Object.hasOwn(names, key) ? (names[key] ?? key) : key,
      value
    ])
  )
)

/** A function whose effect on types is written out, so that it can be applied field by field. */
export interface Lambda {
  readonly "~lambda.in": unknown
  readonly "~lambda.out": unknown
}

/** The type that the lambda `L` makes of `V`. */
export type Apply<L extends Lambda, V> = (L & { readonly "~lambda.in": V })["~lambda.out"]

/** Gives a plain function the type of the lambda `L`. */
export const lambda = <L extends (a: any) => any>(f: (a: Parameters<L>[0]) => ReturnType<L>): L =>
  f as L

type Convert = (value: unknown) => unknown
type Mapped<S, L extends Lambda, Chosen> = {
  [K in keyof S]: K extends Chosen ? Apply<L, S[K]> : S[K]
} & {}

const mapWhere = (self: Fields, f: Convert, chosen: (key: PropertyKey) => boolean): Fields =>
  Object.fromEntries(entriesOf(self).map(([key, value]) => [key, chosen(key) ? f(value) : value]))

/** Converts every field. */
export const map: {
  <L extends Lambda>(lambda: L): <S extends object>(self: S) => { [K in keyof S]: Apply<L, S[K]> }
  <S extends object, L extends Lambda>(self: S, lambda: L): { [K in keyof S]: Apply<L, S[K]> }
} = dual(2, (self: Fields, f: Convert) => mapWhere(self, f, () => true))

/** Converts the listed fields, and keeps the others. */
export const mapPick: {
  <S extends object, const Keys extends ReadonlyArray<keyof S>, L extends Lambda>(
    keys: Keys,
    lambda: L
  ): (self: S) => Mapped<S, L, Keys[number]>
  <S extends object, const Keys extends ReadonlyArray<keyof S>, L extends Lambda>(
    self: S,
    keys: Keys,
    lambda: L
  ): Mapped<S, L, Keys[number]>
} = dual(3, (self: Fields, keys: KeyList, f: Convert) =>
  mapWhere(self, f, (key) => isListed(keys, key))
)

/** Keeps the listed fields, and converts the others. */
export const mapOmit: {
  <S extends object, const Keys extends ReadonlyArray<keyof S>, L extends Lambda>(
    keys: Keys,
    lambda: L
  ): (self: S) => Mapped<S, L, Exclude<keyof S, Keys[number]>>
  <S extends object, const Keys extends ReadonlyArray<keyof S>, L extends Lambda>(
    self: S,
    keys: Keys,
    lambda: L
  ): Mapped<S, L, Exclude<keyof S, Keys[number]>>
} = dual(3, (self: Fields, keys: KeyList, f: Convert) =>
  mapWhere(self, f, (key) => !isListed(keys, key))
)
