// Tangled from content/book/stream/crews.mdx (a8fadbf8)
import { Line, type Waiter, waitIn } from "../concurrency/line.ts"
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import type { FiberRuntime } from "../fiber/fiber.ts"
import { withFiber } from "../fiber/instruction.ts"

export class Signal {
  private readonly line = new Line<Waiter<AnyEffect>>()

  /** Return this from `withFiber` to wait for a notice, and then go on with `next`. */
  wait<A>(fiber: FiberRuntime, next: Effect<A, any, any>): Effect<A> {
    return waitIn(this.line, fiber, next)
  }

  /** Calls `check` now and after each notice, until it returns an effect to go on with. */
  until<A>(check: () => Effect<A, any, any> | undefined): Effect<A, any, any> {
    const loop: Effect<A, any, any> = withFiber((fiber) => check() ?? this.wait(fiber, loop))
    return loop
  }

  /** Wakes the fiber that has waited longest, and says whether there was one. */
  notify(): boolean {
    const { first } = this.line
    first?.wake(first.wish)
    return first !== undefined
  }

  notifyAll(): void {
    while (this.notify());
  }
}
