// Tangled from content/book/data/struct.mdx (99a3700a)
import { dual } from "../core/function.ts"
import type { Simplify } from "../core/types.ts"
import * as Equivalence from "./equivalence.ts"
import * as Order from "./order.ts"
import { isObject } from "./predicate.ts"
import { setOwn } from "./record/own.ts"

type Fields = Record<PropertyKey, unknown>
type Having<K extends PropertyKey> = { [P in K]?: any }

/** An object with an index signature may lack any key, so what is picked from it is optional. */
type Picked<S, K extends keyof S> = {} extends S ? { [P in K]?: S[P] } : Simplify<Pick<S, K>>

const startsWithObject = (args: IArguments): boolean => isObject(args[0])

/** An object with only the given fields. Those that are missing stay missing. */
export const pick: {
  <Keys extends Array<PropertyKey>>(
    ...keys: Keys
  ): <S extends Having<Keys[number]>>(s: S) => Picked<S, Keys[number]>
  <S extends object, Keys extends Array<keyof S>>(s: S, ...keys: Keys): Picked<S, Keys[number]>
} = dual(startsWithObject, (self: Fields, ...keys: Array<PropertyKey>) => {
  const result = {}
  for (const key of keys) {
    if (key === "__proto__" ? Object.hasOwn(self, key) : key in self) setOwn(result, key, self[key])
  }
  return result
})

/** A copy without the given fields. */
export const omit: {
  <Keys extends Array<PropertyKey>>(
    ...keys: Keys
  ): <S extends Having<Keys[number]>>(s: S) => Simplify<Omit<S, Keys[number]>>
  <S extends object, Keys extends Array<keyof S>>(
    s: S,
    ...keys: Keys
  ): Simplify<Omit<S, Keys[number]>>
} = dual(startsWithObject, (self: Fields, ...keys: Array<PropertyKey>) => {
  const result = { ...self }
  for (const key of keys) delete result[key]
  return result
})

/** A function that reads the field `key`. */
export const get =
  <K extends PropertyKey>(key: K) =>
  <S extends Having<K>>(s: S): {} extends S ? S[K] | undefined : S[K] =>
    s[key]

type Changes<O, T> = {
  [K in keyof T]: T[K] extends (a: O[K & keyof O]) => any ? T[K] : (a: O[K & keyof O]) => unknown
}

type Evolved<O, T> = {
  [K in keyof O]: K extends keyof T ? (T[K] extends (...a: any) => infer B ? B : O[K]) : O[K]
} & unknown

/** A copy in which each string field that has a function is replaced by that function's result. */
export const evolve: {
  <O, T>(changes: Changes<O, T>): (self: O) => Evolved<O, T>
  <O, T>(self: O, changes: Changes<O, T>): Evolved<O, T>
} = dual(2, (self: Fields, changes: Record<string, (a: unknown) => unknown>) => {
  const result = { ...self }
  for (const key of Object.keys(changes)) {
    if (Object.hasOwn(self, key)) setOwn(result, key, changes[key]!(self[key]))
  }
  return result
})

/** The string keys, typed as the object's own. An object may hold more than its type lists. */
export const keys = <T extends {}>(self: T): Array<keyof T & string> =>
  Object.keys(self) as Array<keyof T & string>

/** The string keys and their values, as pairs. */
export const entries = <const R>(self: R): Array<[keyof R & string, R[keyof R & string]]> =>
  Object.entries(self as object) as never

/** Compares objects on the listed fields, and ignores any others. */
export const getEquivalence: typeof Equivalence.struct = Equivalence.struct

/** Compares objects field by field, in the order that the fields are listed. */
export const getOrder: typeof Order.struct = Order.struct
