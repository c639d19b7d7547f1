// Tangled from content/book/data/redacted.mdx (acd460be)
import * as Equal from "../core/equal.ts"
import * as Hash from "../core/hash.ts"
import { InspectableBase } from "../core/inspect.ts"
import type { Pipeable } from "../core/pipe-types.ts"
import type { Covariant } from "../core/types.ts"
import type { Equivalence } from "./equivalence.ts"

/** A value that prints as `<redacted>`. */
export interface Redacted<out A = string> extends Equal.Equal, Pipeable {
  readonly "~redacted": Covariant<A>
}

export declare namespace Redacted {
  /** The type of the secret in `T`. */
  type Value<T extends Redacted<any>> = [T] extends [Redacted<infer A>] ? A : never
}

const secrets = new WeakMap<object, unknown>()

class Secret<A> extends InspectableBase implements Redacted<A> {
  declare readonly "~redacted": Covariant<A>;

  [Equal.symbol](that: unknown): boolean {
    if (!isRedacted(that) || !secrets.has(this) || !secrets.has(that)) return false
    return Equal.areEqual(secrets.get(this), secrets.get(that))
  }

  // Cached, so that a wiped secret can still be removed from a hash collection.
  [Hash.symbol](): number {
    return Hash.cached(this, Hash.mix(Hash.string("Redacted"), Hash.hash(secrets.get(this))))
  }

  override toString(): string {
    return "<redacted>"
  }

  toJSON(): string {
    return "<redacted>"
  }
}

/** Whether `value` is a Redacted. */
export const isRedacted = (value: unknown): value is Redacted<unknown> => value instanceof Secret

/** Hides `value`. */
export const make = <A>(value: A): Redacted<A> => {
  const self = new Secret<A>()
  secrets.set(self, value)
  return self
}

/** The secret. Throws if it has been wiped. */
export const value = <A>(self: Redacted<A>): A => {
  if (!secrets.has(self)) throw new Error("Unable to get redacted value")
  return secrets.get(self) as A
}

/** Forgets the secret, and says whether it was still there. */
export const unsafeWipe = <A>(self: Redacted<A>): boolean => secrets.delete(self)

/** Compares two Redacted values by their secrets. */
export const getEquivalence =
  <A>(isEquivalent: Equivalence<A>): Equivalence<Redacted<A>> =>
  (self, that) =>
    isEquivalent(value(self), value(that))
