// Tangled from content/book/effect/sequencing.mdx (fbd6e25d)
import type { Channels } from "../core/effect-type.ts"

/** `A`, in a position from which it is not to be inferred. */
export type NoInfer<A> = [A][A extends unknown ? 0 : never]

/** The values of a union of effects. */
export type SuccessOf<T> = T extends { readonly "~effect": Channels<infer A, any, any> } ? A : never
