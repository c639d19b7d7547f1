// Tangled from content/book/v4/cache-workings.mdx (52be75b1)
import { type Input, toMillis } from "../data/duration-input.ts"

/** The lifetime to give the store for a time to live. */
export const lifetimeOf = (timeToLive: Input): number => toMillis(timeToLive) - 0.001
