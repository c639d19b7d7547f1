// Tangled from content/book/fiber/scope.mdx (20ec1db2)
/** One at a time. */
export interface Sequential {
  readonly _tag: "Sequential"
}

/** All at once. */
export interface Parallel {
  readonly _tag: "Parallel"
}

/** A limited number at once. */
export interface ParallelN {
  readonly _tag: "ParallelN"
  readonly parallelism: number
}

/** How many of a scope's finalizers may run together. */
export type ExecutionStrategy = Sequential | Parallel | ParallelN

/** One at a time. */
export const sequential: ExecutionStrategy = { _tag: "Sequential" }

/** All at once. */
export const parallel: ExecutionStrategy = { _tag: "Parallel" }

/** At most `parallelism` at once. */
export const parallelN = (parallelism: number): ExecutionStrategy => ({
  _tag: "ParallelN",
  parallelism
})
