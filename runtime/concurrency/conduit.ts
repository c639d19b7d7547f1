// Tangled from content/book/concurrency/queue-machinery.mdx (4209c0fe)
import type { Effect } from "../core/effect-type.ts"
import { PipeableBase } from "../core/pipe.ts"
import { none, type Option, some } from "../data/option/option.ts"
import * as Cause from "../fiber/cause.ts"
import { type Exit, failCause, succeed, unit } from "../fiber/exit.ts"
import { interrupt } from "../fiber/fork.ts"
import { suspend, sync, withFiber } from "../fiber/instruction.ts"
import { Slot } from "./deferred.ts"
import type { BaseQueue } from "./queue-type.ts"

export abstract class Conduit extends PipeableBase implements BaseQueue {
  protected readonly limit: number
  private readonly closed = new Slot<void>()

  constructor(limit: number) {
    super()
    this.limit = limit
  }

  protected abstract count(): number

  /** Drops what is held, and wakes every waiter with `interruption`. */
  protected abstract discard(interruption: Exit<never>): void

  close(interruption: Exit<never>): void {
    if (this.closed.fill(unit)) this.discard(interruption)
  }

  protected whileActive<A>(read: () => A): Effect<A> {
    return suspend(() => (this.isActive() ? succeed(read()) : interrupt))
  }

  capacity(): number {
    return this.limit
  }

  isActive(): boolean {
    return this.closed.result === undefined
  }

  unsafeSize(): Option<number> {
    return this.isActive() ? some(this.count()) : none()
  }

  get size(): Effect<number> {
    return this.whileActive(() => this.count())
  }

  get isFull(): Effect<boolean> {
    return this.whileActive(() => this.count() >= this.limit)
  }

  get isEmpty(): Effect<boolean> {
    return this.whileActive(() => this.count() <= 0)
  }

  get shutdown(): Effect<void> {
    return withFiber((fiber) => succeed(this.close(failCause(Cause.interrupt(fiber.id())))))
  }

  get isShutdown(): Effect<boolean> {
    return sync(() => !this.isActive())
  }

  get awaitShutdown(): Effect<void> {
    return this.closed
  }
}
