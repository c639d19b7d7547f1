// Tangled from content/book/fiber/reading-causes.mdx (b269d1f4)
import { type Either, left, right } from "../data/either/either.ts"
import { none, type Option, some } from "../data/option/option.ts"
import {
  type Cause,
  type Die,
  type Empty,
  type Fail,
  type Interrupt,
  type Parallel,
  reasonsOf,
  type Sequential
} from "./cause.ts"
import { InterruptedException } from "./exceptions.ts"
import { type FiberId, threadName } from "./fiber-id.ts"

/** Whether the top node is `Empty`. */
export const isEmptyType = <E>(self: Cause<E>): self is Empty => self._tag === "Empty"

/** Whether the top node is an expected error. */
export const isFailType = <E>(self: Cause<E>): self is Fail<E> => self._tag === "Fail"

/** Whether the top node is a defect. */
export const isDieType = <E>(self: Cause<E>): self is Die => self._tag === "Die"

/** Whether the top node is an interruption. */
export const isInterruptType = <E>(self: Cause<E>): self is Interrupt => self._tag === "Interrupt"

/** Whether the top node joins two causes in sequence. */
export const isSequentialType = <E>(self: Cause<E>): self is Sequential<E> =>
  self._tag === "Sequential"

/** Whether the top node joins two causes side by side. */
export const isParallelType = <E>(self: Cause<E>): self is Parallel<E> => self._tag === "Parallel"

/** Whether the cause holds nothing at all. */
export const isEmpty = <E>(self: Cause<E>): boolean => self.reasons.length === 0

/** Whether the cause holds an expected error. */
export const isFailure = <E>(self: Cause<E>): boolean => self.reasons.some(isFailType)

/** Whether the cause holds a defect. */
export const isDie = <E>(self: Cause<E>): boolean => self.reasons.some(isDieType)

/** Whether the cause holds an interruption. */
export const isInterrupted = <E>(self: Cause<E>): boolean => self.reasons.some(isInterruptType)

/** Whether the cause holds neither an expected error nor a defect. */
export const isInterruptedOnly = <E>(self: Cause<E>): boolean => self.reasons.every(isInterruptType)

/** The first expected error. */
export const failureOption = <E>(self: Cause<E>): Option<E> => {
  const reason = reasonsOf(self).find((each) => each._tag === "Fail")
  return reason ? some(reason.error) : none()
}

/** The first defect. */
export const dieOption = <E>(self: Cause<E>): Option<unknown> => {
  const reason = reasonsOf(self).find((each) => each._tag === "Die")
  return reason ? some(reason.defect) : none()
}

/** The fiber behind the first interruption. */
export const interruptOption = <E>(self: Cause<E>): Option<FiberId> => {
  const reason = reasonsOf(self).find((each) => each._tag === "Interrupt")
  return reason ? some(reason.fiberId) : none()
}

/** The first expected error on the left, or else the whole cause on the right. */
export const failureOrCause = <E>(self: Cause<E>): Either<Cause<never>, E> => {
  const reason = reasonsOf(self).find((each) => each._tag === "Fail")
  return reason ? left(reason.error) : right(self as Cause<never>)
}

/** One value to throw: the first error, else the first defect, else an `InterruptedException`. */
export const squash = <E>(self: Cause<E>): unknown => {
  const reasons = reasonsOf(self)
  const reason =
    reasons.find((each) => each._tag === "Fail") ?? reasons.find((each) => each._tag === "Die")
  if (reason) return reason._tag === "Fail" ? reason.error : reason.defect
  const names = reasons
    .filter((each) => each._tag === "Interrupt")
    .map(({ fiberId }) => threadName(fiberId))
  return new InterruptedException(`Interrupted by fibers: ${[...new Set(names)].join(", ")}`)
}
