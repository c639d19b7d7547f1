// Tangled from content/book/v4/cause.mdx (b309ad15)
import { none, type Option, some } from "../../data/option/option.ts"
import {
  type Cause,
  type Die,
  type Fail,
  type Interrupt,
  type Reason,
  reasonsOf
} from "../../fiber/cause.ts"
import type { Exit } from "../../fiber/exit.ts"
import { fail, type Result, succeed } from "../data/result.ts"

/** Whether the reason is an expected error. */
export const isFailReason = <E>(self: Reason<E>): self is Fail<E> => self._tag === "Fail"

/** Whether the reason is a defect. */
export const isDieReason = <E>(self: Reason<E>): self is Die => self._tag === "Die"

/** Whether the reason is an interruption. */
export const isInterruptReason = <E>(self: Reason<E>): self is Interrupt =>
  self._tag === "Interrupt"

/** Whether the cause holds an interruption and nothing else. */
export const hasInterruptsOnly = <E>({ reasons }: Cause<E>): boolean =>
  reasons.length > 0 && reasons.every(isInterruptReason)

/** The first expected error, or else the cause, which then holds none. */
export const findError = <E>(self: Cause<E>): Result<E, Cause<never>> => {
  const reason = reasonsOf(self).find(isFailReason)
  return reason ? succeed(reason.error) : fail(self as Cause<never>)
}

/** The first defect, or else the cause. */
export const findDefect = <E>(self: Cause<E>): Result<unknown, Cause<E>> => {
  const reason = reasonsOf(self).find(isDieReason)
  return reason ? succeed(reason.defect) : fail(self)
}

/** The numbers of the fibers that asked for the interruption. */
export const interruptors = <E>(self: Cause<E>): ReadonlySet<number> =>
  new Set(
    self.reasons.flatMap((each) =>
      each._tag === "Interrupt" && each.fiberId._tag === "Runtime" ? each.fiberId.id : []
    )
  )

/** The one thing to throw for a cause: its first error, or else its first defect. */
export const squash = <E>(self: Cause<E>): unknown => {
  const reasons = reasonsOf(self)
  const reason = reasons.find(isFailReason) ?? reasons.find(isDieReason)
  if (reason) return reason._tag === "Fail" ? reason.error : reason.defect
  return new Error(reasons.length > 0 ? "All fibers interrupted without error" : "Empty cause")
}

/** The exit's first expected error, if it has one. */
export const errorOfExit = <A, E>(self: Exit<A, E>): Option<E> => {
  const reason = self._tag === "Failure" && reasonsOf(self.cause).find(isFailReason)
  return reason ? some(reason.error) : none()
}
