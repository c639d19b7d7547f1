// Tangled from content/book/fiber/fibers.mdx (fec7013d)
import type { Effect } from "../core/effect-type.ts"
import type { Option } from "../data/option/option.ts"
import type { Context } from "./context.ts"
import type { Exit } from "./exit.ts"
import type * as FiberId from "./fiber-id.ts"
import type { Local } from "./locals.ts"

/** A handle on work that has started. As an effect, it joins that work. */
export interface Fiber<out A, out E = never> extends Effect<A, E> {
  id(): FiberId.FiberId
  /** Waits for the fiber to end, and gives its Exit. */
  readonly await: Effect<Exit<A, E>>
  /** The fiber's children that are still running. */
  readonly children: Effect<Array<RuntimeFiber<any, any>>>
  /** Copies the fiber's changes to FiberRefs into the running fiber. */
  readonly inheritAll: Effect<void>
  /** The fiber's Exit, if it has ended. */
  readonly poll: Effect<Option<Exit<A, E>>>
  /** Asks the fiber to stop, without waiting for it. */
  interruptAsFork(fiberId: FiberId.FiberId): Effect<void>
}

/** A fiber that the runtime runs, as opposed to one combined from others. */
export interface RuntimeFiber<out A, out E = never> extends Fiber<A, E> {
  id(): FiberId.Runtime
  readonly currentContext: Context<never>
  getFiberRef<X>(fiberRef: Local<X>): X
  /** Calls `observer` with the Exit when the fiber ends, or at once if it has. */
  addObserver(observer: (exit: Exit<A, E>) => void): void
  removeObserver(observer: (exit: Exit<A, E>) => void): void
  unsafePoll(): Exit<A, E> | null
  unsafeInterruptAsFork(fiberId: FiberId.FiberId): void
}

export declare namespace Fiber {
  /** A fiber that the runtime runs. */
  type Runtime<A, E = never> = RuntimeFiber<A, E>
}
