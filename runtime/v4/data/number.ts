// Tangled from content/book/v4/values.mdx (d0a5e5b5)
import { dual } from "../../core/function.ts"
import type { Equivalence as Relation } from "../../data/equivalence.ts"
import { Order } from "../../data/number/compare.ts"

interface Comparison {
  (that: number): (self: number) => boolean
  (self: number, that: number): boolean
}

/** Whether two numbers are equal. `NaN` equals itself. */
export const Equivalence: Relation<number> = (self, that) => Order(self, that) === 0
/** Whether `self` is above `that`. */
export const isGreaterThan: Comparison = dual(2, (a: number, b: number) => Order(a, b) > 0)
/** Whether `self` is below `that`. */
export const isLessThan: Comparison = dual(2, (a: number, b: number) => Order(a, b) < 0)
