// Tangled from content/book/fiber/running.mdx (a1aefa02)
import type { Effect } from "../core/effect-type.ts"
import { type Context, emptyContext } from "./context.ts"
import { die, type Exit } from "./exit.ts"
import { CauseError } from "./fiber-failure.ts"
import { none } from "./fiber-id.ts"
import type { RuntimeFiber } from "./fiber-type.ts"
import { FiberRuntime } from "./fiber.ts"
import { type Locals, noLocals } from "./locals.ts"
import { defaultScheduler, FairScheduler, flush, type Scheduler } from "./scheduler.ts"
import type { Lifetime, Scope } from "./scope.ts"

/** What a root fiber starts with. */
export interface Environment<R> {
  readonly context: Context<R>
  readonly locals: Locals
}

export const bare: Environment<never> = { context: emptyContext, locals: noLocals }

export const rootFiber = <A, E>(
  { context, locals }: Environment<never>,
  scheduler: Scheduler = defaultScheduler
): FiberRuntime<A, E> => new FiberRuntime(context, locals, scheduler, true)

/** How to start a fiber that has no parent. */
export interface RunForkOptions {
  readonly scheduler?: Scheduler | undefined
  /** Whether the fiber takes its first turn before the call returns, as it does by default. */
  readonly immediate?: boolean | undefined
  /** A scope whose closing interrupts the fiber. */
  readonly scope?: Scope | undefined
}

export const runForkIn = <A, E, R>(
  environment: Environment<R>,
  effect: Effect<A, E, R>,
  options?: RunForkOptions
): FiberRuntime<A, E> => {
  const fiber = rootFiber<A, E>(environment, options?.scheduler)
  const scope = options?.scope as Lifetime | undefined
  const queued = options?.immediate === false || scope?.exit !== undefined
  if (queued) fiber.wake(effect)
  scope?.own(fiber)
  if (!queued) fiber.runNow(effect)
  return fiber
}

export const runSyncExitIn = <A, E, R>(
  environment: Environment<R>,
  effect: Effect<A, E, R>
): Exit<A, E> => {
  const scheduler = new FairScheduler()
  const fiber = rootFiber<A, E>(environment, scheduler)
  flush(scheduler, () => fiber.runNow(effect))
  if (fiber.exit !== undefined) return fiber.exit
  const name = "AsyncFiberException"
  const message = `Fiber #${fiber.id().id} cannot be resolved synchronously. This is caused by using runSync on an effect that performs async work`
  return die(Object.assign(new Error(message), { fiber, _tag: name, name }))
}

/** The defect of a `runSync` whose effect had to wait. The fiber is still running. */
export interface AsyncFiberException<out A, out E = never> {
  readonly _tag: "AsyncFiberException"
  readonly fiber: RuntimeFiber<A, E>
}

export const runPromiseExitIn = <A, E, R>(
  environment: Environment<R>,
  effect: Effect<A, E, R>,
  signal: AbortSignal | undefined
): Promise<Exit<A, E>> =>
  new Promise((resolve) => {
    const fiber = rootFiber<A, E>(environment)
    fiber.runNow(effect)
    const abort = (): void => fiber.unsafeInterruptAsFork(none)
    if (signal?.aborted) abort()
    else signal?.addEventListener("abort", abort)
    fiber.addObserver((exit) => {
      signal?.removeEventListener("abort", abort)
      resolve(exit)
    })
  })

export const valueOrThrow = <A, E>(exit: Exit<A, E>): A => {
  if (exit._tag === "Success") return exit.value
  throw new CauseError(exit.cause)
}

/** Starts `effect` in a fiber that has no parent, and returns the fiber. */
export const runFork = <A, E>(effect: Effect<A, E>, options?: RunForkOptions): RuntimeFiber<A, E> =>
  runForkIn(bare, effect, options)

/** Runs `effect` and returns its Exit. One that has to wait for the host ends in a defect. */
export const runSyncExit = <A, E>(effect: Effect<A, E>): Exit<A, E> => runSyncExitIn(bare, effect)

/** Runs `effect` and returns its value. Throws a `FiberFailure` if it fails or has to wait. */
export const runSync = <A, E>(effect: Effect<A, E>): A => valueOrThrow(runSyncExit(effect))

/** Runs `effect` and resolves with its Exit. Aborting `signal` interrupts it. */
export const runPromiseExit = <A, E>(
  effect: Effect<A, E>,
  options?: { readonly signal?: AbortSignal | undefined }
): Promise<Exit<A, E>> => runPromiseExitIn(bare, effect, options?.signal)

/** Runs `effect` and resolves with its value, or rejects with a `FiberFailure`. */
export const runPromise = <A, E>(
  effect: Effect<A, E>,
  options?: { readonly signal?: AbortSignal | undefined }
): Promise<A> => runPromiseExit(effect, options).then(valueOrThrow)
