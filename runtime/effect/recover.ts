// Tangled from content/book/effect/expected-errors.mdx (18c53890)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { type Cause, reasonsOf, sequential } from "../fiber/cause.ts"
import { type Exit, failCause, unit } from "../fiber/exit.ts"
import { handle, type Handler } from "../fiber/handle.ts"
import { catchAllCause } from "../fiber/instruction.ts"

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

/** Ends with the defects of `exit`, or succeeds if it has none. */
export const defectsOf = (exit: Exit<unknown, unknown>): Effect<void> => {
  const defects: Array<Cause<never>> =
    exit._tag === "Failure" ? exit.cause.reasons.filter((reason) => reason._tag === "Die") : []
  return defects.length > 0 ? failCause(defects.reduce(sequential)) : unit
}
