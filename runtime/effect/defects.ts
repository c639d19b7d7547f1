// Tangled from content/book/effect/unexpected-errors.mdx (aad8f9e3)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { dual, identity } from "../core/function.ts"
import { type Option, some } from "../data/option/option.ts"
import { failsToDies, flatMap as flatMapCause } from "../fiber/cause-fold.ts"
import { dieOption } from "../fiber/cause-queries.ts"
import { type Cause, reasonsOf } from "../fiber/cause.ts"
import { die, fail, failCause } from "../fiber/exit.ts"
import { handle, type Handler } from "../fiber/handle.ts"
import * as Kernel from "../fiber/instruction.ts"
import type { NoInfer } from "./inference.ts"

/** Recovers from anything that went wrong. */
export const catchAllCause: {
  <E, A2, E2, R2>(
    f: (cause: Cause<E>) => Effect<A2, E2, R2>
  ): <A, R>(self: Effect<A, E, R>) => Effect<A2 | A, E2, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Effect<A, E, R>,
    f: (cause: Cause<E>) => Effect<A2, E2, R2>
  ): Effect<A | A2, E2, R | R2>
} = dual(2, Kernel.catchAllCause)

/** Recovers from the causes for which `f` gives an effect. */
export const catchSomeCause: {
  <E, A2, E2, R2>(
    f: (cause: Cause<NoInfer<E>>) => Option<Effect<A2, E2, R2>>
  ): <A, R>(self: Effect<A, E, R>) => Effect<A2 | A, E | E2, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Effect<A, E, R>,
    f: (cause: Cause<NoInfer<E>>) => Option<Effect<A2, E2, R2>>
  ): Effect<A2 | A, E | E2, R2 | R>
} = dual(2, (self: AnyEffect, f: (cause: Cause<unknown>) => Option<AnyEffect>) =>
  Kernel.catchAllCause(self, (cause) => {
    const chosen = f(cause)
    return chosen._tag === "Some" ? chosen.value : failCause(cause)
  })
)

/** Recovers from the first defect, if `pf` gives an effect for it. */
export const catchSomeDefect: {
  <A2, E2, R2>(
    pf: (defect: unknown) => Option<Effect<A2, E2, R2>>
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<A2 | A, E2 | E, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Effect<A, E, R>,
    pf: (defect: unknown) => Option<Effect<A2, E2, R2>>
  ): Effect<A | A2, E | E2, R | R2>
} = dual(2, (self: AnyEffect, pf: (defect: unknown) => Option<AnyEffect>) =>
  catchSomeCause(self, (cause) => {
    const defect = dieOption(cause)
    return defect._tag === "Some" ? pf(defect.value) : (defect as Option<never>)
  })
)

/** Recovers from any cause that holds a defect. */
export const catchAllDefect: {
  <A2, E2, R2>(
    f: (defect: unknown) => Effect<A2, E2, R2>
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<A2 | A, E2 | E, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Effect<A, E, R>,
    f: (defect: unknown) => Effect<A2, E2, R2>
  ): Effect<A | A2, E | E2, R | R2>
} = dual(2, (self: AnyEffect, f: Handler) => catchSomeDefect(self, (defect) => some(f(defect))))

/** Changes the cause. */
export const mapErrorCause: {
  <E, E2>(f: (cause: Cause<E>) => Cause<E2>): <A, R>(self: Effect<A, E, R>) => Effect<A, E2, R>
  <A, E, R, E2>(self: Effect<A, E, R>, f: (cause: Cause<E>) => Cause<E2>): Effect<A, E2, R>
} = dual(2, (self: AnyEffect, f: (cause: Cause<unknown>) => Cause<unknown>) =>
  Kernel.catchAllCause(self, (cause) => failCause(f(cause)))
)

/** Turns an expected error into a defect. */
export const orDie = <A, E, R>(self: Effect<A, E, R>): Effect<A, never, R> =>
  Kernel.catchAllCause(self, (cause) =>
    cause._tag === "Fail" ? failCause(failsToDies(cause)) : handle(cause, die)
  ) as Effect<A, never, R>

/** Turns an expected error into the defect that `f` makes from it. */
export const orDieWith: {
  <E>(f: (error: E) => unknown): <A, R>(self: Effect<A, E, R>) => Effect<A, never, R>
  <A, E, R>(self: Effect<A, E, R>, f: (error: E) => unknown): Effect<A, never, R>
} = dual(2, (self: AnyEffect, f: (error: unknown) => unknown) =>
  Kernel.catchAll(self, (error) => die(f(error)))
)

/** Makes the whole cause the expected error. */
export const sandbox = <A, E, R>(self: Effect<A, E, R>): Effect<A, Cause<E>, R> =>
  Kernel.catchAllCause(self, fail)

/** Turns an expected error that is a cause back into the cause. */
export const unsandbox = <A, E, R>(self: Effect<A, Cause<E>, R>): Effect<A, E, R> =>
  mapErrorCause(self, (cause) => flatMapCause(cause, identity))

/** Fails with every expected error of the cause, in an array. */
export const parallelErrors = <A, E, R>(self: Effect<A, E, R>): Effect<A, Array<E>, R> =>
  Kernel.catchAllCause(self, (cause) => {
    const errors = reasonsOf(cause).flatMap((reason) =>
      reason._tag === "Fail" ? [reason.error] : []
    )
    return errors.length > 0 ? fail(errors) : failCause(cause as Cause<never>)
  })
