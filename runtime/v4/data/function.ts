// Tangled from content/book/v4/index.mdx (c9169972)
/** A function from the arguments `A` to a `B`. */
export type FunctionN<A extends ReadonlyArray<unknown>, B> = (...args: A) => B
