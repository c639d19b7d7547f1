// Tangled from content/book/concurrency/fiber-handle-machinery.mdx (27489c80)
import type { Effect } from "../core/effect-type.ts"
import { type Inspectable, InspectableBase } from "../core/inspect.ts"
import type { Pipeable } from "../core/pipe-types.ts"
import type { Covariant } from "../core/types.ts"
import { isInterruptedOnly } from "../fiber/cause-queries.ts"
import { type Exit, unit } from "../fiber/exit.ts"
import { type FiberId, none } from "../fiber/fiber-id.ts"
import type { RuntimeFiber } from "../fiber/fiber-type.ts"
import { type FiberRuntime, stopAll } from "../fiber/fiber.ts"
import { interrupt } from "../fiber/fork.ts"
import { map, withFiber } from "../fiber/instruction.ts"
import { mustStop } from "../fiber/machine.ts"
import type { RunForkOptions } from "../fiber/run.ts"
import { lifetimeOf } from "../fiber/scope.ts"
import { type Deferred, Slot } from "./deferred.ts"
import { Line, type Waiter, wakeAll } from "./line.ts"
import { startEagerly } from "./start.ts"

/** Holds at most one fiber, for as long as a scope is open. */
export interface FiberHandle<out A = unknown, out E = unknown> extends Pipeable, Inspectable {
  readonly "~fiberHandle": Covariant<[A, E]>
  /** Completed by the first failure, or when the scope closes. */
  readonly deferred: Deferred<void, unknown>
}

export interface HoldOptions {
  readonly onlyIfMissing?: boolean | undefined
  readonly propagateInterruption?: boolean | undefined
}

export class Holder<A, E> extends InspectableBase implements FiberHandle<A, E> {
  declare readonly "~fiberHandle": Covariant<[A, E]>
  readonly deferred: Slot<void, unknown> = new Slot()
  readonly awaitingEmpty: Line<Waiter> = new Line()
  current: RuntimeFiber<A, E> | undefined = undefined
  isOpen = true
  private readonly retired = new Set<RuntimeFiber<A, E>>()

  private refuses(options: HoldOptions | undefined): boolean {
    return !this.isOpen || (options?.onlyIfMissing === true && this.current !== undefined)
  }

  hold(fiber: RuntimeFiber<A, E>, by: FiberId, options: HoldOptions | undefined): void {
    const previous = this.current
    if (fiber === previous) return
    if (this.refuses(options)) return fiber.unsafeInterruptAsFork(by)
    if (previous !== undefined) this.retired.add(previous)
    this.current = fiber
    previous?.unsafeInterruptAsFork(by)
    fiber.addObserver((exit) => this.ended(fiber, exit, options?.propagateInterruption === true))
  }

  /** Runs `effect` in `fiber`, which is new, unless the handle refuses it. */
  start(
    fiber: FiberRuntime,
    effect: Effect<A, E, any>,
    by: FiberId,
    options?: HoldOptions & RunForkOptions
  ): FiberRuntime {
    const scope = options?.scope && lifetimeOf(options.scope)
    if (this.refuses(options) || scope?.exit) {
      fiber.runNow(interrupt)
      return fiber
    }
    this.hold(fiber, by, options)
    scope?.own(fiber)
    if (options?.immediate === false) fiber.wake(effect)
    else startEagerly(fiber, effect)
    return fiber
  }

  private ended(fiber: RuntimeFiber<A, E>, exit: Exit<A, E>, propagate: boolean): void {
    const expected = this.retired.delete(fiber) || !propagate
    if (this.current === fiber) {
      this.current = undefined
      wakeAll(this.awaitingEmpty, unit)
    }
    if (exit._tag === "Failure" && !(expected && isInterruptedOnly(exit.cause))) {
      this.deferred.fill(exit as Exit<never, E>)
    }
  }

  /** Return this from `withFiber`. A fiber that clears its own handle does not wait for itself. */
  clear(caller: FiberRuntime): Effect<void> {
    const { current } = this
    if (current === undefined) return unit
    this.retired.add(current)
    if (current !== caller) return stopAll(caller, [current])
    caller.unsafeInterruptAsFork(none)
    return mustStop(caller) ? interrupt : unit
  }

  get close(): Effect<void> {
    const stop = withFiber((closer) => {
      this.isOpen = false
      if (this.current !== undefined) this.retired.add(this.current)
      return stopAll(
        closer,
        [...this.retired].filter((fiber) => fiber !== closer)
      )
    })
    return map(stop, () => void this.deferred.fill(unit))
  }

  toJSON(): unknown {
    return { _id: "FiberHandle", state: { _tag: this.isOpen ? "Open" : "Closed" } }
  }
}
