// Tangled from content/book/effect/time/clock.mdx (b8e61b16)
import type { Effect } from "../core/effect-type.ts"
import { type DurationInput, toMillis } from "../data/duration/input.ts"
import type { FiberRuntime } from "../fiber/fiber.ts"
import { withFiber } from "../fiber/instruction.ts"
import type { Local } from "../fiber/locals.ts"
import { sleepMillis } from "../fiber/timer.ts"
import type { Clock } from "./time/clock-service.ts"

/** A clock that stands in for the host's, and how to sleep on it. */
export interface Replacement {
  readonly clock: Clock
  readonly sleep: (duration: DurationInput) => Effect<void>
}

export const replacedClock: Local<Replacement | undefined> = { initial: undefined }

let origin: bigint | undefined

/** Nanoseconds since 1970. Unlike `Date.now`, it never goes back. */
export const hostNanos = (): bigint => {
  const elapsed = BigInt(Math.round(performance.now() * 1e6))
  return (origin ??= BigInt(Date.now()) * 1_000_000n - elapsed) + elapsed
}

/** The time on the fiber's clock. */
export const nowMillis = (fiber: FiberRuntime): number =>
  fiber.getFiberRef(replacedClock)?.clock.unsafeCurrentTimeMillis() ?? Date.now()

export const nowNanos = (fiber: FiberRuntime): bigint =>
  fiber.getFiberRef(replacedClock)?.clock.unsafeCurrentTimeNanos() ?? hostNanos()

const sleepStep = (fiber: FiberRuntime, duration: DurationInput): Effect<void> =>
  fiber.getFiberRef(replacedClock)?.sleep(duration) ?? sleepMillis(toMillis(duration))

/** Waits for `duration` on the fiber's clock, without blocking other fibers. */
export const sleep = (duration: DurationInput): Effect<void> => withFiber(sleepStep, duration)
