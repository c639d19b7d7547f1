// Tangled from content/book/fiber/protected-regions.mdx (45c14440)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { failCause } from "./exit.ts"
import type { FiberRuntime } from "./fiber.ts"
import { setMask } from "./frames.ts"
import { withFiber } from "./instruction.ts"
import { mustStop } from "./machine.ts"

export type Restore = <A, E, R>(effect: Effect<A, E, R>) => Effect<A, E, R>

const masked = (fiber: FiberRuntime, interruptible: boolean, self: AnyEffect): AnyEffect => {
  setMask(fiber, interruptible)
  return mustStop(fiber) ? failCause(fiber.interruption!) : self
}

const allow = (fiber: FiberRuntime, self: AnyEffect): AnyEffect => masked(fiber, true, self)
const holdOff = (fiber: FiberRuntime, self: AnyEffect): AnyEffect => masked(fiber, false, self)

/** Lets `self` be interrupted, even inside a protected region. */
export const interruptible = <A, E, R>(self: Effect<A, E, R>): Effect<A, E, R> =>
  withFiber(allow, self)

/** Holds off interruption until `self` has ended. */
export const uninterruptible = <A, E, R>(self: Effect<A, E, R>): Effect<A, E, R> =>
  withFiber(holdOff, self)

/** Holds off interruption, except in parts passed to `restore`, which are as they were outside. */
export const uninterruptibleMask = <A, E, R>(
  use: (restore: Restore) => Effect<A, E, R>
): Effect<A, E, R> =>
  withFiber((fiber) => {
    const restore = fiber.interruptible ? interruptible : uninterruptible
    setMask(fiber, false)
    return use(restore)
  })
