// Tangled from content/book/data/positions.mdx (593fbbd9)
/** `index` rounded down, or -1 if that is not a position among `length` elements. */
export const toIndex = (index: number, length: number): number =>
  index >= 0 && index < length ? Math.floor(index) + 0 : -1 // Adding 0 turns -0 into 0.

/** `count` as a whole number from 0 to `limit`. `NaN` is 0. */
export const toCount = (count: number, limit: number): number =>
  count >= 1 ? (count < limit ? Math.floor(count) : limit) : 0
