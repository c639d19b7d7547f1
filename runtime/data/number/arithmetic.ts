// Tangled from content/book/data/number.mdx (da5b131e)
import { dual } from "../../core/function.ts"
import { none, type Option, some } from "../option/option.ts"
import type { Binary } from "../order.ts"

type Operator = Binary<number, number, number>

/** `self + that`. */
export const sum: Operator = dual(2, (self: number, that: number) => self + that)

/** `self - that`. */
export const subtract: Operator = dual(2, (self: number, that: number) => self - that)

/** `self * that`. */
export const multiply: Operator = dual(2, (self: number, that: number) => self * that)

/** `self / that`, which is infinite or `NaN` if `that` is zero. */
export const unsafeDivide: Operator = dual(2, (self: number, that: number) => self / that)

/** `self / that`, or `None` if `that` is zero. */
export const divide: Binary<number, number, Option<number>> = dual(
  2,
  (self: number, that: number) => (that === 0 ? none() : some(self / that))
)

/** `-n`. */
export const negate = (n: number): number => -n

/** `n + 1`. */
export const increment = (n: number): number => n + 1

/** `n - 1`. */
export const decrement = (n: number): number => n - 1

/** The total, which is 0 for no numbers. */
export const sumAll = (collection: Iterable<number>): number => {
  let total = 0
  for (const n of collection) total += n
  return total
}

/** The product, which is 1 for no numbers. It is 0 as soon as a factor is. */
export const multiplyAll = (collection: Iterable<number>): number => {
  let product = 1
  for (const n of collection) {
    if (n === 0) return 0
    product *= n
  }
  return product
}

/** The least power of two that is at least `n`, and at least 2. */
export const nextPow2 = (n: number): number => {
  let power = 2
  while (power < n) power *= 2
  return Number.isNaN(n) ? n : power
}
