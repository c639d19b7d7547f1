// Tangled from content/book/v4/effect.mdx (07273cb9)
import type { Effect } from "../../core/effect-type.ts"
import { emptyContext } from "../../fiber/context.ts"
import { die, type Exit } from "../../fiber/exit.ts"
import { noLocals } from "../../fiber/locals.ts"
import { defaultScheduler, FairScheduler, flush } from "../../fiber/scheduler.ts"
import { squash } from "./cause-queries.ts"
import { AsyncFiberError } from "./errors.ts"
import { type Fiber, Handle } from "./fiber.ts"

/** How to start a program. */
export interface RunOptions {
  /** Interrupts the program when it aborts. */
  readonly signal?: AbortSignal | undefined
  readonly uninterruptible?: boolean | undefined
  /** Receives the program's fiber, if the program did not finish at once. */
  readonly onFiberStart?: ((fiber: Fiber<unknown, unknown>) => void) | undefined
}

/** Starts the effect now, and returns its fiber. */
export const runFork = <A, E>(effect: Effect<A, E>, options: RunOptions = {}): Fiber<A, E> => {
  const { signal } = options
  const fiber = new Handle<A, E>(emptyContext, noLocals, defaultScheduler, !options.uninterruptible)
  const abort = (): void => fiber.interruptUnsafe()
  fiber.runNow(effect)
  if (fiber.exit) return fiber
  if (signal?.aborted) abort()
  else if (signal) {
    signal.addEventListener("abort", abort)
    fiber.addObserver(() => signal.removeEventListener("abort", abort))
  }
  options.onFiberStart?.(fiber)
  return fiber
}

const valueOf = <A, E>(exit: Exit<A, E>): A => {
  if (exit._tag === "Success") return exit.value
  throw squash(exit.cause)
}

/** Runs the effect to its `Exit`. The promise never rejects. */
export const runPromiseExit = <A, E>(
  effect: Effect<A, E>,
  options?: RunOptions
): Promise<Exit<A, E>> => new Promise((resolve) => runFork(effect, options).addObserver(resolve))

/** Runs the effect to its value, or rejects with its first error or defect, unwrapped. */
export const runPromise = <A, E>(effect: Effect<A, E>, options?: RunOptions): Promise<A> =>
  runPromiseExit(effect, options).then(valueOf)

/** Runs the effect to its `Exit` without waiting. One that has to wait dies with an `AsyncFiberError`. */
export const runSyncExit = <A, E>(effect: Effect<A, E>): Exit<A, E> => {
  const scheduler = new FairScheduler()
  const fiber = new Handle<A, E>(emptyContext, noLocals, scheduler, true)
  flush(scheduler, () => fiber.runNow(effect))
  return fiber.exit ?? die(new AsyncFiberError(fiber))
}

/** Runs the effect to its value without waiting, or throws its first error or defect, unwrapped. */
export const runSync = <A, E>(effect: Effect<A, E>): A => valueOf(runSyncExit(effect))
