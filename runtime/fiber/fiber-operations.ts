// Tangled from content/book/fiber/combining-fibers.mdx (b536a751)
import type { Effect } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import type { Option } from "../data/option/option.ts"
import type { Exit } from "./exit.ts"
import type { FiberId } from "./fiber-id.ts"
import type { Fiber, RuntimeFiber } from "./fiber-type.ts"
import { FiberRuntime } from "./fiber.ts"
import { flatMap, withFiber } from "./instruction.ts"
import { uninterruptible } from "./mask.ts"
import { runEach } from "./pool.ts"

/** Whether the runtime runs this fiber, as opposed to its being combined from others. */
export const isRuntimeFiber = <A, E>(self: Fiber<A, E>): self is RuntimeFiber<A, E> =>
  self instanceof FiberRuntime

/** Waits for the fiber to end, and gives its Exit. */
const awaitFiber = <A, E>(self: Fiber<A, E>): Effect<Exit<A, E>> => self.await
export { awaitFiber as await }

/** Gives the fiber's Exit if it has ended, without waiting. */
export const poll = <A, E>(self: Fiber<A, E>): Effect<Option<Exit<A, E>>> => self.poll

/** Asks the fiber to stop, and does not wait for it. */
export const interruptFork = <A, E>(self: Fiber<A, E>): Effect<void> =>
  withFiber((caller) => self.interruptAsFork(caller.id()))

/** Interrupts the fiber in the name of `fiberId`, and gives its Exit once it has ended. */
export const interruptAs: {
  (fiberId: FiberId): <A, E>(self: Fiber<A, E>) => Effect<Exit<A, E>>
  <A, E>(self: Fiber<A, E>, fiberId: FiberId): Effect<Exit<A, E>>
} = dual(2, <A, E>(self: Fiber<A, E>, by: FiberId) =>
  flatMap(self.interruptAsFork(by), () => self.await)
)

type ExitOf<F> = F extends Fiber<infer A, infer E> ? Exit<A, E> : never

/** Waits for all the fibers to end, and gives their Exits in order. */
export const awaitAll = <const T extends Iterable<Fiber<any, any>>>(
  fibers: T
): Effect<
  [T] extends [ReadonlyArray<unknown>]
    ? { -readonly [K in keyof T]: ExitOf<T[K]> }
    : Array<T extends Iterable<infer F> ? ExitOf<F> : never>
> => runEach([...fibers], awaitFiber, 1, true) as Effect<any>

/** Interrupts all the fibers, and then waits until all have ended. */
export const interruptAll = (fibers: Iterable<Fiber<any, any>>): Effect<void> =>
  withFiber((caller) => {
    const all = [...fibers]
    const told = runEach(all, (fiber) => fiber.interruptAsFork(caller.id()), 1, false)
    return flatMap(uninterruptible(told), () => runEach(all, awaitFiber, 1, false) as Effect<any>)
  })
