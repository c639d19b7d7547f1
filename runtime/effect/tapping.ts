// Tangled from content/book/effect/unexpected-errors.mdx (0422f507)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import type { Tags } from "../core/types.ts"
import type { Cause } from "../fiber/cause.ts"
import { defectsIn } from "../fiber/cause-fold.ts"
import { failCause, unit } from "../fiber/exit.ts"
import type { Handler } from "../fiber/handle.ts"
import { catchAllCause, flatMap, map } from "../fiber/instruction.ts"
import { onFirstError } from "./recover.ts"
import type { NoInfer } from "./inference.ts"

/** Runs `f` on the cause, whatever went wrong. */
export const tapErrorCause: {
  <E, X, E2, R2>(
    f: (cause: Cause<NoInfer<E>>) => Effect<X, E2, R2>
  ): <A, R>(self: Effect<A, E, R>) => Effect<A, E | E2, R2 | R>
  <A, E, R, X, E2, R2>(
    self: Effect<A, E, R>,
    f: (cause: Cause<E>) => Effect<X, E2, R2>
  ): Effect<A, E | E2, R | R2>
} = dual(2, (self: AnyEffect, f: Handler) =>
  catchAllCause(self, (cause) => flatMap(f(cause), () => failCause(cause)))
)

/** Runs `f` on the cause's defects, if it has any, joined as they were in the cause. */
export const tapDefect: {
  <X, E2, R2>(
    f: (cause: Cause<never>) => Effect<X, E2, R2>
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E2 | E, R2 | R>
  <A, E, R, X, E2, R2>(
    self: Effect<A, E, R>,
    f: (cause: Cause<never>) => Effect<X, E2, R2>
  ): Effect<A, E | E2, R | R2>
} = dual(2, (self: AnyEffect, f: Handler) =>
  tapErrorCause(self, (cause) => {
    const defects = defectsIn(cause)
    return defects._tag === "Empty" ? unit : f(defects)
  })
)

/** Runs `f` on the expected error. */
export const tapError: {
  <E, X, E2, R2>(
    f: (e: NoInfer<E>) => Effect<X, E2, R2>
  ): <A, R>(self: Effect<A, E, R>) => Effect<A, E | E2, R2 | R>
  <A, E, R, X, E2, R2>(
    self: Effect<A, E, R>,
    f: (e: E) => Effect<X, E2, R2>
  ): Effect<A, E | E2, R | R2>
} = dual(2, (self: AnyEffect, f: Handler) =>
  onFirstError(self, (error, cause) => flatMap(f(error), () => failCause(cause)))
)

/** Runs `f` on the expected error if it has the `_tag` `k`. */
export const tapErrorTag: {
  <K extends Tags<E>, E, A1, E1, R1>(
    k: K,
    f: (e: NoInfer<Extract<E, { _tag: K }>>) => Effect<A1, E1, R1>
  ): <A, R>(self: Effect<A, E, R>) => Effect<A, E | E1, R1 | R>
  <A, E, R, K extends Tags<E>, A1, E1, R1>(
    self: Effect<A, E, R>,
    k: K,
    f: (e: Extract<E, { _tag: K }>) => Effect<A1, E1, R1>
  ): Effect<A, E | E1, R | R1>
} = dual(3, (self: AnyEffect, tag: string, f: Handler) =>
  tapError(self, (error) => (error?._tag === tag ? f(error) : unit))
)

/** Runs one function on the value, or the other on the expected error. */
export const tapBoth: {
  <E, X, E2, R2, A, X1, E3, R3>(options: {
    readonly onFailure: (e: NoInfer<E>) => Effect<X, E2, R2>
    readonly onSuccess: (a: NoInfer<A>) => Effect<X1, E3, R3>
  }): <R>(self: Effect<A, E, R>) => Effect<A, E | E2 | E3, R2 | R3 | R>
  <A, E, R, X, E2, R2, X1, E3, R3>(
    self: Effect<A, E, R>,
    options: {
      readonly onFailure: (e: E) => Effect<X, E2, R2>
      readonly onSuccess: (a: A) => Effect<X1, E3, R3>
    }
  ): Effect<A, E | E2 | E3, R | R2 | R3>
} = dual(2, (self: AnyEffect, taps: { onFailure: Handler; onSuccess: Handler }) =>
  flatMap(tapError(self, taps.onFailure), (a) => map(taps.onSuccess(a), () => a))
)
