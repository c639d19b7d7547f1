// Tangled from content/book/stream/crews.mdx (205e234c)
import type { Effect } from "../core/effect-type.ts"
import { type Cause, parallel } from "../fiber/cause.ts"
import type { Context } from "../fiber/context.ts"
import { type Exit, failCause, unit } from "../fiber/exit.ts"
import { FiberRuntime } from "../fiber/fiber.ts"
import { map, onExit, withFiber } from "../fiber/instruction.ts"
import type { Locals } from "../fiber/locals.ts"
import { running } from "../fiber/running.ts"
import { currentScope, type Scope } from "../fiber/scope.ts"
import { Region } from "./region.ts"
import { Signal } from "./signal.ts"
import { onFirstPull } from "./start.ts"
import type { Built, Pull } from "./stream.ts"

export class Crew {
  /** Closed once every fiber has stopped. */
  readonly region: Region = new Region()
  /** Notified whenever a fiber ends. Operators use it for their own news too. */
  readonly changed: Signal = new Signal()
  readonly context: Context<any>
  halted = false
  private readonly founder: FiberRuntime
  private readonly locals: Locals
  private readonly fibers = new Set<FiberRuntime>()
  private defects: Cause<never> | undefined = undefined

  /** The fibers get the services and locals that `founder` has now, and end with `owner`. */
  constructor(founder: FiberRuntime, owner: Region) {
    this.founder = founder
    this.context = founder.context
    this.locals = founder.locals
    const stopped = this.changed.until(() => {
      this.halt()
      return this.fibers.size > 0 ? undefined : this.defects ? failCause(this.defects) : unit
    })
    owner.add((exit) => onExit(stopped, () => this.region.close(exit)))
  }

  /** Queues `effect` in a new fiber. `onEnd` is called unless the crew has halted by then. */
  fork<A>(effect: Effect<A, any, any>, onEnd?: (exit: Exit<A, any>) => void): FiberRuntime<A> {
    const fiber = this.hire<A>()
    fiber.wake(effect)
    return this.watch(fiber, onEnd)
  }

  /** `fork`, but takes the fiber's first turn now. Many need no second, and so no bookkeeping. */
  start<A>(effect: Effect<A, any, any>, onEnd?: (exit: Exit<A, any>) => void): FiberRuntime<A> {
    if (this.halted) return this.fork(effect)
    const fiber = this.hire<A>()
    fiber.runNow(effect)
    if (running.fiber) running.fiber.fuel -= fiber.scheduler.fuel - fiber.fuel
    if (fiber.exit === undefined) return this.watch(fiber, onEnd)
    this.report(fiber.exit, onEnd)
    return fiber
  }

  /** Interrupts every fiber, and any that is added later, without waiting. */
  halt(): void {
    if (this.halted) return
    this.halted = true
    for (const fiber of this.fibers) this.dismiss(fiber)
    this.changed.notifyAll()
  }

  dismiss(fiber: FiberRuntime): void {
    fiber.unsafeInterruptAsFork(this.founder.id())
  }

  private hire<A>(): FiberRuntime<A> {
    return new FiberRuntime(this.context, this.locals, this.founder.scheduler, true)
  }

  private watch<A>(fiber: FiberRuntime<A>, onEnd?: (exit: Exit<A, any>) => void): FiberRuntime<A> {
    this.fibers.add(fiber)
    fiber.addObserver((exit) => {
      this.fibers.delete(fiber)
      this.report(exit, onEnd)
    })
    if (this.halted) this.dismiss(fiber)
    return fiber
  }

  private report<A>(exit: Exit<A, any>, onEnd?: (exit: Exit<A, any>) => void): void {
    if (!this.halted) onEnd?.(exit)
    else if (exit._tag === "Failure") {
      for (const reason of exit.cause.reasons) {
        if (reason._tag === "Die")
          this.defects = this.defects ? parallel(this.defects, reason) : reason
      }
    }
    this.changed.notifyAll()
  }
}

export const withCrew = <A>(start: (crew: Crew) => Pull<A>): Built<A> =>
  onFirstPull((region, fiber) => start(new Crew(fiber, region)))

export const withScopedCrew = <A>(start: (crew: Crew) => A): Effect<A, never, Scope> =>
  withFiber((fiber) => {
    const scope = currentScope(fiber)
    const region = new Region()
    const result = start(new Crew(fiber, region))
    return map(
      scope.add((exit) => region.close(exit)),
      () => result
    )
  })
