// Tangled from content/book/concurrency/cached.mdx (136154f0)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { defectsOf } from "../effect/recover.ts"
import { isInterruptedOnly } from "../fiber/cause-queries.ts"
import type { Context } from "../fiber/context.ts"
import { die, type Exit } from "../fiber/exit.ts"
import { adoptChildren, inherit } from "../fiber/family.ts"
import type { FiberRuntime } from "../fiber/fiber.ts"
import { spawn } from "../fiber/fork.ts"
import { onLeave } from "../fiber/frames.ts"
import { flatMap, withFiber } from "../fiber/instruction.ts"
import { Line, Waiter, wakeAll } from "./line.ts"
import { startEagerly } from "./start.ts"

/** Told of a flight's end. `worker` is the fiber that ran it. A throw is the callers' defect. */
export type Landing<A, E> = (exit: Exit<A, E> | undefined, worker: FiberRuntime) => void

export class Flight<A, E> {
  private readonly worker: FiberRuntime<A, E>
  private readonly callers = new Line<Waiter>()
  /** Until it stops waiting. */
  private starter: FiberRuntime | undefined
  private land: Landing<A, E> | undefined
  private outcome: Exit<A, E> | undefined = undefined

  constructor(starter: FiberRuntime, services: Context<never> | undefined, land: Landing<A, E>) {
    this.worker = spawn(starter, true)
    if (services !== undefined) this.worker.context = services as Context<any>
    this.starter = starter
    this.land = land
  }

  /** Return this from the starter's `withFiber`, once others can find the flight. */
  launch<X>(work: (argument: X) => Effect<A, E, any>, argument: X): Effect<A, E> {
    const { worker, starter } = this
    worker.addObserver((exit) => this.end(exit))
    const run = (): AnyEffect => {
      onLeave(worker, () => this.bequeath())
      return work(argument)
    }
    startEagerly(worker, withFiber(run))
    return this.outcome ?? this.join(starter!)
  }

  /** Return this from `withFiber` to wait for a flight that has not landed. */
  join(fiber: FiberRuntime): Effect<A, E> {
    const caller = this.callers.push(new Waiter(fiber, undefined))
    return fiber.park(() => {
      if (fiber === this.starter) this.starter = undefined
      const wasLast = caller.leave() && this.callers.size === 0 && this.starter === undefined
      return wasLast ? this.abandon(fiber) : undefined
    })
  }

  private bequeath(): void {
    const { worker, starter } = this
    if (starter === undefined) return
    inherit(starter, worker)
    adoptChildren(starter, worker)
  }

  private end(exit: Exit<A, E>): void {
    const worthless = exit._tag === "Failure" && isInterruptedOnly(exit.cause)
    try {
      this.land?.(worthless ? undefined : exit, this.worker)
    } catch (defect) {
      exit = die(defect)
    }
    wakeAll(this.callers, (this.outcome = exit))
  }

  /** Stops the work. The effect waits for it, and passes on any defect of its finalizers. */
  private abandon(last: FiberRuntime): Effect<void> {
    const { worker, land } = this
    this.land = undefined
    land!(undefined, worker)
    worker.unsafeInterruptAsFork(last.id())
    return flatMap(worker.await, defectsOf)
  }
}
