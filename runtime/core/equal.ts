// Tangled from content/book/core/equality.mdx (3a443f05)
import * as Hash from "./hash.ts"

/** The key of the method that compares a value with another. */
export const symbol: unique symbol = Symbol.for("effect/Equal")

/** A value that decides what it is equal to. Equal values must have equal hashes. */
export interface Equal extends Hash.Hash {
  [symbol](that: Equal): boolean
}

/** Whether `value` decides what it is equal to. */
export const isEqual = (value: unknown): value is Equal =>
  (typeof value === "object" || typeof value === "function") && value !== null && symbol in value

/** `equals` in the one form that the library's own loops need. */
export const areEqual = (self: unknown, that: unknown): boolean => {
  if (self === that) return true
  if (typeof self !== "object" && typeof self !== "function") return false
  if (isEqual(self) && isEqual(that)) {
    return Hash.hash(self) === Hash.hash(that) && self[symbol](that)
  }
  if (self instanceof Date) return that instanceof Date && Object.is(+self, +that)
  return self instanceof URL && that instanceof URL && self.href === that.href
}

/** Compares by content where both values are `Equal`, Dates or URLs, and otherwise by `===`. */
export function equals<B>(that: B): <A>(self: A) => boolean
export function equals<A, B>(self: A, that: B): boolean
export function equals(a: unknown, b?: unknown): boolean | ((self: unknown) => boolean) {
  return arguments.length > 1 ? areEqual(a, b) : (self) => areEqual(self, a)
}

/** `equals` as an `Equivalence` for one type. */
export const equivalence = <A>(): ((self: A, that: A) => boolean) => areEqual
