// Tangled from content/book/v4/cause.mdx (b11cc05f)
import type * as Tree from "../../fiber/cause.ts"

/** Everything that went wrong in an effect whose expected errors are `E`. */
export type Cause<E> = Tree.Cause<E>

export declare namespace Cause {
  /** The expected errors of the cause `T`. */
  type Error<T> = Reason.Error<T>
}

/** One thing that went wrong. */
export type Reason<E> = Tree.Reason<E>

export declare namespace Reason {
  /** The expected error of the reason `T`. */
  type Error<T> = T extends Tree.Fail<infer E> ? E : never
}
