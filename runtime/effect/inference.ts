// Tangled from content/book/effect/sequencing.mdx (11416164)
/** `A`, in a position from which it is not to be inferred. */
export type NoInfer<A> = [A][A extends unknown ? 0 : never]
