// Tangled from content/book/fiber/instructions.mdx (6431ad15)
import type { AnyEffect } from "../core/effect-type.ts"
import { failsToDies } from "./cause-fold.ts"
import { type Cause, firstFail } from "./cause.ts"
import { failCause } from "./exit.ts"

export type Handler<E = any> = (error: E) => AnyEffect

/** Hands the cause's first error to `handler`, unless it has none or has a defect. */
export const handle = <E>(cause: Cause<E>, handler: Handler<E>): AnyEffect => {
  const reason = firstFail(cause)
  if (reason) return handler(reason.error)
  return failCause(cause.reasons.some(({ _tag }) => _tag === "Fail") ? failsToDies(cause) : cause)
}
