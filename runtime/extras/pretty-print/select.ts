// Tangled from content/book/extras/pretty-print/options.mdx (c33aa2fe)
import * as Order from "../../data/order.ts"

/** A property, as filters and orders see it. */
export interface Property {
  readonly key: string | symbol
  /** Read on first use. If the getter throws, this is an object that prints as what it threw. */
  readonly value: unknown
  readonly enumerable: boolean
  /** 0 for the object's own property, 1 for its prototype's, and so on. */
  readonly prototypeDepth: number
}

/** Says whether to show a property. */
export type PropertyFilter = (property: Property) => boolean

/** Keeps enumerable properties. An error's `cause` and `errors` count as enumerable. */
export const enumerable: PropertyFilter = (property) => property.enumerable

/** Keeps properties whose key is a string, and not a symbol. */
export const stringKeys: PropertyFilter = ({ key }) => typeof key === "string"

/** Keeps properties whose value is not a function. */
export const noFunctions: PropertyFilter = ({ value }) => typeof value !== "function"

const rank = ({ key }: Property): number => {
  if (typeof key === "symbol") return Infinity
  return key.charCodeAt(0) <= 57 && /^\d{1,15}$/.test(key) ? Number(key) : Number.MAX_VALUE
}

/** Whole-number keys in numeric order, then other strings by code unit, then symbols. */
export const byKey: Order.Order<Property> = (self, that) =>
  Order.number(rank(self), rank(that)) || Order.string(String(self.key), String(that.key))

/** Own properties first, then each prototype's. */
export const byPrototypeDepth: Order.Order<Property> = (self, that) =>
  Order.number(self.prototypeDepth, that.prototypeDepth)

/** Leaves properties in the object's own order. */
export const asDeclared: Order.Order<Property> = () => 0

/** Gives the text for a value, or `undefined` to leave it to the next by-passer or the printer. */
export type ByPasser = (value: unknown) => string | undefined

/** Prints an object by its `toString`, if it has one other than Object's or an array's. */
export const ownToString: ByPasser = (value) => {
  if (typeof value !== "object" || value === null) return undefined
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return undefined
  const { toString } = value
  const isOwn = typeof toString === "function" && toString !== Object.prototype.toString
  return isOwn ? String(toString.call(value)) : undefined
}
