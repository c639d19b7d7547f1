// Tangled from content/book/fiber/run-loop.mdx (26365b00)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { Yieldable } from "../core/yieldable.ts"
import * as Cause from "./cause.ts"
import { die, type Exit, failCause } from "./exit.ts"
import type { FiberId } from "./fiber-id.ts"
import { Instruction, ON_EXIT, ON_LEAVE, PARK, RESTORE_MASK } from "./instruction.ts"
import { running } from "./running.ts"
import type { Scheduler } from "./scheduler.ts"

const RUNNING = 0
const QUEUED = 1
const PARKED = 2
const DONE = 3

/** Undoes a wait. It must not throw. An effect that it returns is run as a finalizer. */
export type Cancel = () => AnyEffect | void

/** Returned to the run loop to say that the fiber has nothing to do for now. */
export const parked: Instruction = new Instruction(PARK, undefined, undefined)

const restoreInterruptible = new Instruction(RESTORE_MASK, true, undefined)
const restoreUninterruptible = new Instruction(RESTORE_MASK, false, undefined)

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
  declare private state: number
  declare private cancel: Cancel | undefined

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

  /** Like `wake`, for callbacks from the host: skips the queue when the scheduler is idle. */
  wakeFromHost(effect: AnyEffect): void {
    if (this.state === PARKED && this.scheduler.admit()) this.runNow(effect)
    else this.wake(effect)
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
    else this.wake(this.abandon())
  }

  mustStop(): boolean {
    return this.interruptible && this.interruption !== undefined
  }

  /** Gives up the current wait, and returns the failure to go on with. */
  abandon(): AnyEffect {
    const cancel = this.cancel
    this.next = this.cancel = undefined
    const cleanup = cancel?.()
    if (cleanup) this.stack.push(new Instruction(ON_EXIT, undefined, () => cleanup))
    return failCause(this.interruption!)
  }

  /** Return this from `withFiber` to run `effect` with interruption allowed or held off. */
  masked<B, E2, R>(interruptible: boolean, effect: Effect<B, E2, R>): Effect<B, E2, R> {
    this.setMask(interruptible)
    return this.mustStop() ? failCause(this.interruption!) : effect
  }

  /** Changes the mask until the effect that runs next has ended. */
  setMask(interruptible: boolean): void {
    if (this.interruptible === interruptible) return
    this.interruptible = interruptible
    const { stack } = this
    // A region that undoes the one around it cancels out, so looping through both takes no stack.
    const undone = interruptible ? restoreInterruptible : restoreUninterruptible
    if (stack.length > 0 && stack[stack.length - 1] === undone) stack.pop()
    else stack.push(interruptible ? restoreUninterruptible : restoreInterruptible)
  }

  /** Calls `undo` when the effect that runs next has ended, however it ends. It must not throw. */
  onLeave(undo: () => void): void {
    this.stack.push(new Instruction(ON_LEAVE, undo, undefined))
  }
}
