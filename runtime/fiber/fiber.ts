// Tangled from content/book/fiber/fibers.mdx (7d2c93d2)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { none, type Option, some } from "../data/option/option.ts"
import type { Context } from "./context.ts"
import { type Exit, fail, succeed, unit } from "./exit.ts"
import { detach, inherit, liveChildren } from "./family.ts"
import * as FiberId from "./fiber-id.ts"
import type { RuntimeFiber } from "./fiber-type.ts"
import { flatMap, sync, withFiber } from "./instruction.ts"
import { forkLocals, type Local, type Locals, readLocal, writeLocal } from "./locals.ts"
import { Interpreter } from "./run-loop.ts"
import type { Scheduler } from "./scheduler.ts"

type Observer = (exit: Exit<any, any>) => void

let fibersMade = 0

export class FiberRuntime<A = any, E = any>
  extends Interpreter<A, E>
  implements RuntimeFiber<A, E>
{
  declare context: Context<any>
  declare locals: Locals
  declare exit: Exit<A, E> | undefined
  /** The locals that this fiber was given, to tell what it has changed. */
  declare readonly baseLocals: Locals
  declare private identity: FiberId.Runtime | number
  declare private observers: Observer | Set<Observer> | undefined
  declare parent: FiberRuntime | undefined
  declare youngestChild: FiberRuntime | undefined
  declare older: FiberRuntime | undefined
  declare younger: FiberRuntime | undefined

  /** The new fiber does nothing until it is given an effect by `wake` or `runNow`. */
  constructor(
    context: Context<never>,
    locals: Locals,
    scheduler: Scheduler,
    interruptible: boolean
  ) {
    super(scheduler, interruptible)
    this.context = context as Context<any>
    this.locals = forkLocals(locals)
    this.exit = undefined
    this.baseLocals = locals
    this.identity = fibersMade++
    this.observers = undefined
    this.parent = this.youngestChild = this.older = this.younger = undefined
  }

  protected beforeEnd(exit: Exit<A, E>): AnyEffect | undefined {
    if (this.youngestChild === undefined) return undefined
    this.interruptible = false
    return flatMap(stopAll(this, liveChildren(this)), () => exit)
  }

  protected complete(exit: Exit<A, E>): void {
    this.exit = exit
    detach(this)
    const { observers } = this
    this.observers = undefined
    if (typeof observers === "function") notify(observers, exit)
    // Newest first, as in Effect.
    else if (observers) for (const observer of [...observers].reverse()) notify(observer, exit)
  }

  addObserver(observer: (exit: Exit<A, E>) => void): void {
    const { observers, exit } = this
    if (exit !== undefined) observer(exit)
    else if (observers === undefined) this.observers = observer
    else if (typeof observers === "function") this.observers = new Set([observers, observer])
    else observers.add(observer)
  }

  removeObserver(observer: (exit: Exit<A, E>) => void): void {
    if (this.observers === observer) this.observers = undefined
    else if (typeof this.observers === "object") this.observers.delete(observer)
  }

  /** Joins this fiber. */
  $effect(joiner: FiberRuntime): Effect<A, E> {
    return waitFor(joiner, this, joined)
  }

  getFiberRef<X>(local: Local<X>): X {
    return readLocal(this.locals, local)
  }

  setFiberRef<X>(local: Local<X>, value: X): void {
    this.locals = writeLocal(this.locals, local, value)
  }

  id(): FiberId.Runtime {
    if (typeof this.identity === "number") this.identity = FiberId.make(this.identity, Date.now())
    return this.identity
  }

  unsafePoll(): Exit<A, E> | null {
    return this.exit ?? null
  }

  get currentContext(): Context<never> {
    return this.context
  }

  get await(): Effect<Exit<A, E>> {
    return withFiber((waiter) => waitFor(waiter, this, succeed))
  }

  get children(): Effect<Array<RuntimeFiber<any, any>>> {
    return sync(() => liveChildren(this))
  }

  get inheritAll(): Effect<void> {
    return withFiber((heir) => succeed(inherit(heir, this)))
  }

  get poll(): Effect<Option<Exit<A, E>>> {
    return sync(() => (this.exit ? some(this.exit) : none()))
  }

  interruptAsFork(by: FiberId.FiberId): Effect<void> {
    return sync(() => this.unsafeInterruptAsFork(by))
  }

  succeed<B>(value: B): Effect<B> {
    return succeed(value)
  }

  fail<E2>(error: E2): Effect<never, E2> {
    return fail(error)
  }

  toJSON(): unknown {
    return { _id: "Fiber", id: this.id().id }
  }
}

const notify = (observer: Observer, exit: Exit<unknown, unknown>): void => {
  try {
    observer(exit)
  } catch (error) {
    void Promise.reject(error)
  }
}

const waitFor = <A, E, B, E2>(
  waiter: FiberRuntime,
  fiber: FiberRuntime<A, E>,
  then: (exit: Exit<A, E>, fiber: FiberRuntime<A, E>) => Effect<B, E2>
): Effect<B, E2> => {
  if (fiber.exit !== undefined) return then(fiber.exit, fiber)
  const observer = (exit: Exit<A, E>): void => waiter.wake(then(exit, fiber))
  fiber.addObserver(observer)
  return waiter.park(() => fiber.removeObserver(observer))
}

const joined = <A, E>(exit: Exit<A, E>, fiber: FiberRuntime<A, E>): Effect<A, E> =>
  fiber.locals === fiber.baseLocals || exit._tag === "Failure"
    ? exit
    : flatMap(fiber.inheritAll, () => exit)

/** Return this from `withFiber` to interrupt `fibers` and wait until all have ended. */
export const stopAll = (
  waiter: FiberRuntime,
  fibers: Iterable<RuntimeFiber<unknown, unknown>>
): Effect<void> => {
  const live = [...new Set(fibers)].filter((fiber) => !fiber.unsafePoll())
  let left = live.length
  if (left === 0) return unit
  const observer = (): void => {
    if (--left === 0) waiter.wake(unit)
  }
  for (const fiber of live) {
    fiber.addObserver(observer)
    fiber.unsafeInterruptAsFork(waiter.id())
  }
  return waiter.park(() => live.forEach((fiber) => fiber.removeObserver(observer)))
}
