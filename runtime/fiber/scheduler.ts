// Tangled from content/book/fiber/scheduler.mdx (fffde6f1)
import type { Machine } from "./machine.ts"
import { running } from "./running.ts"

export interface Scheduler {
  /** The steps that a fiber may take in one turn. At least 1. */
  readonly fuel: number
  /** Promises to call the fiber's `$run` once, later. */
  schedule(fiber: { $run(): void }): void
  /** Whether a fiber that the host has woken may take its turn at once. */
  admit(): boolean
}

const FUEL = 2048
const CREDIT = 64 * FUEL
/** What a turn costs beyond its steps, so that many short turns fill the tab too. */
const TURN = 32

export const nextMacrotask = (callback: () => void): void => {
  const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => unknown }
  if (setImmediate) return void setImmediate(callback)
  const { port1, port2 } = new MessageChannel()
  // Setting `onmessage` also starts the port.
  port1.onmessage = () => {
    port1.close()
    callback()
  }
  port2.postMessage(undefined)
}

export class FairScheduler implements Scheduler {
  readonly fuel: number = FUEL
  first: Machine | undefined
  private last: Machine | undefined
  tab = 0
  /** A drain is under way or has been asked for. */
  busy = false

  schedule(fiber: Machine): void {
    if (this.last === undefined) this.first = fiber
    else this.last.nextInLine = fiber
    this.last = fiber
    if (this.busy) return
    this.busy = true
    void Promise.resolve().then(this.drain)
  }

  admit(): boolean {
    return !this.busy && running.fiber === undefined && (this.tab += TURN) < CREDIT
  }

  runFirst(fiber: Machine): void {
    this.first = fiber.nextInLine
    if (this.first === undefined) this.last = undefined
    fiber.nextInLine = undefined
    fiber.$run()
    this.tab += TURN + FUEL - fiber.fuel
  }

  private readonly drain = (): void => {
    while (this.first !== undefined) {
      if (this.tab >= CREDIT) {
        return nextMacrotask(() => {
          this.tab = 0
          this.drain()
        })
      }
      this.runFirst(this.first)
    }
    this.busy = false
  }
}

export const defaultScheduler: Scheduler = new FairScheduler()

/** Calls `start`, then runs everything that becomes ready, without returning to the host. */
export const flush = (scheduler: FairScheduler, start: () => void): void => {
  scheduler.busy = true
  start()
  while (scheduler.first !== undefined) scheduler.runFirst(scheduler.first)
  scheduler.tab = 0
  scheduler.busy = false
}
