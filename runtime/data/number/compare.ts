// Tangled from content/book/data/number.mdx (0224b890)
import { dual } from "../../core/function.ts"
import * as equivalence from "../equivalence.ts"
import * as order from "../order.ts"

type Relation = order.Binary<number, number, boolean>
type Bounds = { minimum: number; maximum: number }

/** Orders numbers from low to high, with `NaN` first. */
export const Order: order.Order<number> = order.number

/** Compares numbers with `===`. */
export const Equivalence: equivalence.Equivalence<number> = equivalence.number

/** `self < that`. */
export const lessThan: Relation = dual(2, (self: number, that: number) => self < that)

/** `self <= that`. */
export const lessThanOrEqualTo: Relation = dual(2, (self: number, that: number) => self <= that)

/** `self > that`. */
export const greaterThan: Relation = dual(2, (self: number, that: number) => self > that)

/** `self >= that`. */
export const greaterThanOrEqualTo: Relation = dual(2, (self: number, that: number) => self >= that)

/** Whether the number is within the bounds, which are included. */
export const between: order.Binary<number, Bounds, boolean> = dual(
  2,
  (self: number, bounds: Bounds) => self >= bounds.minimum && self <= bounds.maximum
)

/** The nearest number within the bounds. `NaN` becomes the minimum. */
export const clamp: order.Binary<number, Bounds, number> = order.clamp(Order)

/** The lesser number. `NaN` is less than any other. */
export const min: order.Binary<number, number, number> = order.min(Order)

/** The greater number. `NaN` is less than any other. */
export const max: order.Binary<number, number, number> = order.max(Order)

/** -1 for a negative number, 1 for a positive one, and otherwise 0. */
export const sign = (n: number): -1 | 0 | 1 => (n > 0 ? 1 : n < 0 ? -1 : 0)
