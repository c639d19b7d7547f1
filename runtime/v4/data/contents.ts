// Tangled from content/book/v4/equality.mdx (e84c744d)
import * as Equal from "../../core/equal.ts"
import * as Hash from "../../core/hash.ts"
import { InspectableBase } from "../../core/inspect.ts"
import { isEffect } from "../../core/yieldable.ts"
import { DataError } from "../../data/data/error.ts"
import { Structural, tuple } from "../../data/data/struct.ts"
import { isRedacted, value as reveal } from "../../data/redacted.ts"
import { isCause } from "../../fiber/cause.ts"

/** What an object holds. `names` labels the parts of a record. */
export interface Contents {
  readonly kind: string
  readonly parts: ArrayLike<unknown>
  readonly names?: ReadonlyArray<PropertyKey>
  readonly unordered?: boolean
}

/** The objects that have opted out. */
export const comparedByReference: WeakSet<object> = new WeakSet()

const STRUCTURAL: ReadonlyArray<unknown> = [Structural.prototype, DataError.prototype, tuple()].map(
  (each) => each[Equal.symbol]
)

/** The contents of `self`, or nothing if it is compared by reference or by a method of its own. */
export const contentsOf = (self: object): Contents | undefined => {
  if (comparedByReference.has(self)) return undefined
  if (Equal.symbol in self && !STRUCTURAL.includes(self[Equal.symbol])) {
    return self instanceof InspectableBase ? openContainer(self) : undefined
  }
  if (Array.isArray(self)) return { kind: "Array", parts: self }
  const prototype = Object.getPrototypeOf(self)
  if (prototype === Object.prototype) return record(self, Reflect.ownKeys(self))
  if (self instanceof Map) return { kind: "Map", parts: [...self], unordered: true }
  if (self instanceof Set) return { kind: "Set", parts: [...self], unordered: true }
  if (self instanceof Date) return { kind: "Date", parts: [+self] }
  if (self instanceof RegExp || self instanceof URL) return { kind: "Text", parts: [String(self)] }
  if (self instanceof ArrayBuffer) return { kind: "Buffer", parts: new Uint8Array(self) }
  if (self instanceof DataView) {
    return { kind: "View", parts: new Uint8Array(self.buffer, self.byteOffset, self.byteLength) }
  }
  if (ArrayBuffer.isView(self)) return { kind: "Numbers", parts: self as Uint8Array }
  return isOpaque(self) ? undefined : record(self, namesOf(self))
}

const record = (self: object, names: ReadonlyArray<PropertyKey>): Contents => ({
  kind: "Record",
  names,
  parts: names.map((name) => Reflect.get(self, name))
})

const isOpaque = (self: object): boolean =>
  (isEffect(self) && !(self instanceof Error)) ||
  [Promise, WeakMap, WeakSet, WeakRef].some((type) => self instanceof type)

const namesOf = (self: object): Array<PropertyKey> => {
  const names = new Set<PropertyKey>()
  for (
    let level = self;
    level && level !== Object.prototype;
    level = Object.getPrototypeOf(level)
  ) {
    for (const name of Reflect.ownKeys(level)) names.add(name)
  }
  if (!Object.hasOwn(self, "constructor")) names.delete("constructor")
  if (self instanceof Error) names.delete("stack")
  names.delete(Equal.symbol)
  names.delete(Hash.symbol)
  return [...names]
}

// Containers are known by their shape, so that comparing values bundles no collection.
const openContainer = (self: any): Contents | undefined => {
  if (isRedacted(self)) return openSecret(self)
  if (isCause(self)) return { kind: "Cause", parts: self.reasons.map((reason) => ({ ...reason })) }
  // An Option, Either, Result or Exit.
  if (isEffect(self)) return { kind: "Outcome", parts: [Reflect.get(self, "_tag"), { ...self }] }
  if (!(Symbol.iterator in self)) return undefined
  const kind: string = self.toJSON()._id
  return { kind, parts: [...self], unordered: kind.startsWith("Hash") }
}

const openSecret = (self: Parameters<typeof reveal>[0]): Contents | undefined => {
  try {
    return { kind: "Redacted", parts: [reveal(self)] }
  } catch {
    return undefined // It has been wiped.
  }
}
