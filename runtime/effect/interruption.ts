// Tangled from content/book/effect/interruption.mdx (09e7fd26)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import type { HashSet } from "../data/hash/hash-set.ts"
import { interruptors } from "../fiber/cause-collections.ts"
import { succeed, unit } from "../fiber/exit.ts"
import type { FiberId } from "../fiber/fiber-id.ts"
import { spawn } from "../fiber/fork.ts"
import { onLeave } from "../fiber/frames.ts"
import { onExit, withFiber } from "../fiber/instruction.ts"

/** Gives the identity of the running fiber. */
export const fiberId: Effect<FiberId> = withFiber((fiber) => succeed(fiber.id()))

/** Runs `cleanup`, with the fibers that asked, if `self` is ended by an interruption. */
export const onInterrupt: {
  <X, R2>(
    cleanup: (interruptors: HashSet<FiberId>) => Effect<X, never, R2>
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, R2 | R>
  <A, E, R, X, R2>(
    self: Effect<A, E, R>,
    cleanup: (interruptors: HashSet<FiberId>) => Effect<X, never, R2>
  ): Effect<A, E, R | R2>
} = dual(2, (self: AnyEffect, cleanup: (interruptors: HashSet<FiberId>) => AnyEffect) =>
  onExit(self, (exit) =>
    exit._tag === "Failure" && exit.cause.reasons[0]?._tag === "Interrupt"
      ? cleanup(interruptors(exit.cause))
      : unit
  )
)

/** Runs `self` so that an interruption returns at once, while `self` stops in the background. */
export const disconnect = <A, E, R>(self: Effect<A, E, R>): Effect<A, E, R> =>
  withFiber((caller) => {
    const fiber = spawn<A, E>(caller, caller.interruptible)
    fiber.wake(self)
    onLeave(caller, () => fiber.exit ?? fiber.unsafeInterruptAsFork(caller.id()))
    return fiber
  })
