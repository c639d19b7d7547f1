// Tangled from content/book/fiber/forking.mdx (c12869a1)
import type { Effect } from "../core/effect-type.ts"
import * as Cause from "./cause.ts"
import { type Exit, failCause, succeed, unit } from "./exit.ts"
import { adopt } from "./family.ts"
import type { Fiber, RuntimeFiber } from "./fiber-type.ts"
import { FiberRuntime } from "./fiber.ts"
import { flatMap, withFiber } from "./instruction.ts"
import { parked } from "./machine.ts"

/** A fiber that has no parent, and starts with the services and locals of `from`. */
export const spawn = <A, E>(from: FiberRuntime, interruptible: boolean): FiberRuntime<A, E> =>
  new FiberRuntime(from.context, from.locals, from.scheduler, interruptible)

/** Queues `effect` as a child of `parent`. */
export const forkChild = <A, E>(
  parent: FiberRuntime,
  effect: Effect<A, E, any>,
  interruptible: boolean
): FiberRuntime<A, E> => {
  const child = spawn<A, E>(parent, interruptible)
  adopt(parent, child)
  child.wake(effect)
  return child
}

const forkStep = (parent: FiberRuntime, effect: Effect<any, any, any>): Effect<FiberRuntime> =>
  succeed(forkChild(parent, effect, parent.interruptible))

/** Starts `self` in a new fiber, which is interrupted when the running fiber ends. */
export const fork = <A, E, R>(self: Effect<A, E, R>): Effect<RuntimeFiber<A, E>, never, R> =>
  withFiber(forkStep, self)

/** Waits for the fiber and ends as it did. If it succeeded, takes over its FiberRef changes. */
export const join = <A, E>(self: Fiber<A, E>): Effect<A, E> => self

/** Interrupts the fiber, waits until its finalizers have run, and gives its Exit. */
export const interruptFiber = <A, E>(self: Fiber<A, E>): Effect<Exit<A, E>> =>
  withFiber((fiber) => flatMap(self.interruptAsFork(fiber.id()), () => self.await))

/** Ends the running effect as interrupted by its own fiber. */
export const interrupt: Effect<never> = withFiber((fiber) => failCause(Cause.interrupt(fiber.id())))

const backOfTheQueue: Effect<void> = withFiber<void>((fiber) => {
  fiber.wake(unit)
  return parked as Effect<any, any, any> as Effect<void>
})

/** Lets every other ready fiber take a turn. The priority is accepted and has no effect. */
export const yieldNow = (_options?: { readonly priority?: number | undefined }): Effect<void> =>
  backOfTheQueue
