// Tangled from content/book/fiber/machine.mdx (54bc2898)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { Yieldable } from "../core/yieldable.ts"
import * as Cause from "./cause.ts"
import { die, type Exit, failCause } from "./exit.ts"
import type { FiberId } from "./fiber-id.ts"
import { Instruction, ON_EXIT, PARK } from "./instruction.ts"
import { running } from "./running.ts"
import type { Scheduler } from "./scheduler.ts"

export const RUNNING = 0
export const QUEUED = 1
export const PARKED = 2
export const DONE = 3

/** Undoes a wait. It must not throw. An effect that it returns is run as a finalizer. */
export type Cancel = () => AnyEffect | void

/** Returned to the run loop to say that the fiber has nothing to do for now. */
export const parked: Instruction = new Instruction(PARK)

export abstract class Machine<A = any, E = any> extends Yieldable<A, E> {
  /** What to do with the current effect's outcome, innermost last. */
  declare readonly stack: Array<Instruction>
  declare readonly scheduler: Scheduler
  /** The steps left before the loop must look up from its work. */
  declare fuel: number
  declare interruptible: boolean
  /** Set by the first request to stop, and never cleared. */
  declare interruption: Cause.Cause<never> | undefined
  /** The scheduler's link to the fiber behind this one. */
  declare nextInLine: Machine | undefined
  /** What to go on with. Held from when the fiber is woken until it takes its turn. */
  declare next: AnyEffect | undefined
  declare state: number
  declare cancel: Cancel | undefined

  constructor(scheduler: Scheduler, interruptible: boolean) {
    super()
    this.stack = []
    this.scheduler = scheduler
    this.fuel = 0
    this.interruptible = interruptible
    this.interruption = undefined
    this.nextInLine = undefined
    this.state = PARKED
    this.next = undefined
    this.cancel = undefined
  }

  /** Runs `effect` until the fiber parks, or until it ends with the Exit that is returned. */
  protected abstract $loop(effect: AnyEffect): Exit<A, E> | undefined

  /** Called once, after the last step. */
  protected abstract complete(exit: Exit<A, E>): void

  /** Return this from `withFiber` to wait. Once `cancel` has run, the fiber must not be woken. */
  park<B, E2 = never>(cancel: Cancel): Effect<B, E2> {
    this.cancel = cancel
    return parked as AnyEffect as Effect<B, E2>
  }

  /** Queues the fiber to go on with `effect`. */
  wake(effect: AnyEffect): void {
    this.next = effect
    if (this.state !== PARKED) return
    this.state = QUEUED
    this.scheduler.schedule(this)
  }

  /** Runs a new or parked fiber on the caller's stack, until it waits or ends. */
  runNow(effect: AnyEffect): void {
    this.next = effect
    this.$run()
  }

  /** Takes one turn. Whatever a step throws comes back into the loop as a defect. */
  $run(): void {
    const outer = running.fiber
    running.fiber = this
    this.state = RUNNING
    this.fuel = this.scheduler.fuel
    let effect = this.next!
    let exit: Exit<A, E> | undefined
    this.next = this.cancel = undefined
    for (;;) {
      try {
        exit = this.$loop(effect)
        break
      } catch (defect) {
        effect = die(defect)
      }
    }
    running.fiber = outer
    if (exit !== undefined) {
      this.state = DONE
      this.complete(exit)
    } else if (this.next === undefined) {
      this.state = PARKED
    } else {
      this.state = QUEUED
      this.scheduler.schedule(this)
    }
  }

  /** Asks the fiber to stop, and returns without waiting for it. */
  unsafeInterruptAsFork(by: FiberId): void {
    if (this.state === DONE || this.interruption !== undefined) return
    this.interruption = Cause.interrupt(by)
    if (!this.interruptible) return
    // An empty tank makes the loop look up, so it needs no check of its own for interruption.
    if (this.state === RUNNING) this.fuel = 0
    else this.wake(abandon(this))
  }
}

/** Like `wake`, for callbacks from the host: skips the queue when the scheduler is idle. */
export const wakeFromHost = (fiber: Machine, effect: AnyEffect): void => {
  if (fiber.state === PARKED && fiber.scheduler.admit()) fiber.runNow(effect)
  else fiber.wake(effect)
}

export const mustStop = (fiber: Machine): boolean =>
  fiber.interruptible && fiber.interruption !== undefined

/** Gives up the current wait, and returns the failure to go on with. */
export const abandon = (fiber: Machine): AnyEffect => {
  const { cancel } = fiber
  fiber.next = fiber.cancel = undefined
  const cleanup = cancel?.()
  if (cleanup) fiber.stack.push(new Instruction(ON_EXIT, undefined, () => cleanup))
  return failCause(fiber.interruption!)
}
