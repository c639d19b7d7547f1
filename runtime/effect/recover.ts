// Tangled from content/book/effect/expected-errors.mdx (f9ed16b3)
import type { AnyEffect } from "../core/effect-type.ts"
import { failsToDies } from "../fiber/cause-fold.ts"
import { type Cause, firstFail, reasonsOf } from "../fiber/cause.ts"
import { failCause } from "../fiber/exit.ts"
import { catchAllCause } from "../fiber/instruction.ts"

export type Handler<E = any> = (error: E) => AnyEffect

/** Hands the cause's first error to `handler`, unless it has none or has a defect. */
export const handle = <E>(cause: Cause<E>, handler: Handler<E>): AnyEffect => {
  const reason = firstFail(cause)
  if (reason) return handler(reason.error)
  return failCause(
    reasonsOf(cause).some((each) => each._tag === "Fail") ? failsToDies(cause) : cause
  )
}

/** Runs the effect that `f` makes from the first error, and keeps the cause if it makes none. */
export const onFirstError = (
  self: AnyEffect,
  f: (error: any, cause: Cause<any>) => AnyEffect | undefined
): AnyEffect =>
  catchAllCause(self, (cause) => {
    const reason =
      cause._tag === "Fail" ? cause : reasonsOf(cause).find((each) => each._tag === "Fail")
    return (reason && f(reason.error, cause)) ?? failCause(cause)
  })

/** Recovers with the handler that `choose` picks for the error, if it picks one. */
export const recoverSome = (
  self: AnyEffect,
  choose: (error: any) => Handler | false | undefined
): AnyEffect =>
  onFirstError(self, (error, cause) => {
    const handler = choose(error)
    return handler ? handle(cause, handler) : undefined
  })
