// Tangled from content/book/v4/fibers.mdx (5d0793b8)
import type { Effect, SuccessOf } from "../../core/effect-type.ts"
import type { Context } from "../../fiber/context.ts"
import { type Exit, unit } from "../../fiber/exit.ts"
import * as FiberId from "../../fiber/fiber-id.ts"
import type { Fiber as AnyFiber, RuntimeFiber } from "../../fiber/fiber-type.ts"
import { FiberRuntime } from "../../fiber/fiber.ts"
import { interruptFiber } from "../../fiber/fork.ts"
import { flatMap, suspend } from "../../fiber/instruction.ts"
import { runEach } from "../../fiber/pool.ts"

/** A running effect. */
export interface Fiber<out A, out E = never> extends RuntimeFiber<A, E> {
  /** The services that the fiber has now. */
  readonly context: Context<never>
  /** Calls `observer` when the fiber ends, and returns a function that takes it off again. */
  addObserver(observer: (exit: Exit<A, E>) => void): () => void
  /** Asks the fiber to stop, without waiting for it. */
  interruptUnsafe(fiberId?: number | undefined): void
  /** The fiber's exit, if it has ended. */
  pollUnsafe(): Exit<A, E> | undefined
}

/** The kernel's id for one of Effect 4's fiber numbers. */
export const idOf = (fiberId: number | undefined): FiberId.FiberId =>
  fiberId === undefined ? FiberId.none : FiberId.make(fiberId, 0)

export class Handle<A = any, E = any> extends FiberRuntime<A, E> implements Fiber<A, E> {
  override addObserver(observer: (exit: Exit<A, E>) => void): () => void {
    super.addObserver(observer)
    return () => this.removeObserver(observer)
  }
  interruptUnsafe(fiberId?: number): void {
    this.unsafeInterruptAsFork(idOf(fiberId))
  }
  pollUnsafe(): Exit<A, E> | undefined {
    return this.exit
  }
}

/** Interrupts the fiber, and waits until it has stopped. */
export const interrupt = <A, E>(self: AnyFiber<A, E>): Effect<void> =>
  flatMap(interruptFiber(self), () => unit)

/** Waits for every fiber, and gives their exits in order. */
export const awaitAll = <F extends AnyFiber<any, any>>(
  fibers: Iterable<F>
): Effect<Array<Exit<SuccessOf<F>, Effect.Error<F>>>> =>
  suspend(() => runEach([...fibers], (fiber) => fiber.await, 1, true))

/** Waits for the fibers' values, in order, and fails as soon as one of them fails. */
export const joinAll = <F extends AnyFiber<any, any>>(
  fibers: Iterable<F>
): Effect<Array<SuccessOf<F>>, Effect.Error<F>> =>
  suspend(() => runEach([...fibers], (fiber) => fiber, Infinity, true))
