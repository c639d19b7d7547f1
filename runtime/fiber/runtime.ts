// Tangled from content/book/fiber/runtime.mdx (7e8ce5f5)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import type { Pipeable } from "../core/pipe-types.ts"
import { PipeableBase } from "../core/pipe.ts"
import type { Cause } from "./cause.ts"
import { type Context, emptyContext, withService } from "./context.ts"
import { type Exit, succeed } from "./exit.ts"
import { CauseError, type FiberFailure } from "./fiber-failure.ts"
import { type FiberId, none } from "./fiber-id.ts"
import type { RuntimeFiber } from "./fiber-type.ts"
import { withFiber } from "./instruction.ts"
import { type Locals, noLocals } from "./locals.ts"
import {
  bare,
  type Environment,
  runForkIn,
  type RunForkOptions,
  runPromiseExitIn,
  runSyncExitIn,
  valueOrThrow
} from "./run.ts"
import type { Tag } from "./tag.ts"

/** The services `R` and the FiberRef values that new fibers start with. */
export interface Runtime<in R> extends Environment<R>, Pipeable {}

export declare namespace Runtime {
  /** The services that the runtime `T` has. */
  type Context<T extends Runtime<never>> = [T] extends [Runtime<infer R>] ? R : never
}

export class Snapshot<R> extends PipeableBase implements Runtime<R> {
  readonly context: Context<R>
  readonly locals: Locals

  constructor(context: Context<R>, locals: Locals) {
    super()
    this.context = context
    this.locals = locals
  }
}

/** The runtime with no services, which `Effect.runPromise` and its relatives use. */
export const defaultRuntime: Runtime<never> = new Snapshot(emptyContext, noLocals)

/** Gives a runtime with the running fiber's services and FiberRef values. */
export const runtime = <R = never>(): Effect<Runtime<R>, never, R> =>
  withFiber((fiber) => succeed(new Snapshot<R>(fiber.context, fiber.locals)))

/** `self` with one more service. */
export const provideService: {
  <I, S>(tag: Tag<I, S>, service: S): <R>(self: Runtime<R>) => Runtime<I | R>
  <R, I, S>(self: Runtime<R>, tag: Tag<I, S>, service: S): Runtime<R | I>
} = dual(
  3,
  <I, S>(self: Runtime<never>, tag: Tag<I, S>, service: S) =>
    new Snapshot(withService(self.context, tag.key, service), self.locals)
)

/** Whether `value` is what `runSync` throws and `runPromise` rejects with. */
export const isFiberFailure = (value: unknown): value is FiberFailure => value instanceof CauseError

/** The error that `runSync` would throw for `cause`. */
export const makeFiberFailure = <E>(cause: Cause<E>): FiberFailure => new CauseError(cause)

interface Abortable {
  readonly signal?: AbortSignal | undefined
}

const runner =
  (run: (runtime: Runtime<any>, effect: AnyEffect, options?: any) => unknown): any =>
  (runtime: Runtime<any>, ...rest: [] | [AnyEffect, unknown?]) =>
    rest.length === 0 ? run.bind(undefined, runtime) : run(runtime, rest[0], rest[1])

/** Starts the effect in a fiber that has no parent, and returns the fiber. */
export const runFork: {
  <R>(
    runtime: Runtime<R>
  ): <A, E>(effect: Effect<A, E, R>, options?: RunForkOptions) => RuntimeFiber<A, E>
  <R, A, E>(
    runtime: Runtime<R>,
    effect: Effect<A, E, R>,
    options?: RunForkOptions
  ): RuntimeFiber<A, E>
} = runner(runForkIn)

/** Runs the effect and returns its Exit. One that has to wait for the host ends in a defect. */
export const runSyncExit: {
  <A, E, R>(runtime: Runtime<R>, effect: Effect<A, E, R>): Exit<A, E>
  <R>(runtime: Runtime<R>): <A, E>(effect: Effect<A, E, R>) => Exit<A, E>
} = runner(runSyncExitIn)

/** Runs the effect and returns its value. Throws a `FiberFailure` if it fails or has to wait. */
export const runSync: {
  <A, E, R>(runtime: Runtime<R>, effect: Effect<A, E, R>): A
  <R>(runtime: Runtime<R>): <A, E>(effect: Effect<A, E, R>) => A
} = runner((runtime, effect) => valueOrThrow(runSyncExitIn(runtime, effect)))

/** Runs the effect and resolves with its Exit. Aborting `signal` interrupts it. */
export const runPromiseExit: {
  <R>(
    runtime: Runtime<R>
  ): <A, E>(effect: Effect<A, E, R>, options?: Abortable) => Promise<Exit<A, E>>
  <R, A, E>(runtime: Runtime<R>, effect: Effect<A, E, R>, options?: Abortable): Promise<Exit<A, E>>
} = runner((runtime, effect, options) => runPromiseExitIn(runtime, effect, options?.signal))

/** Runs the effect and resolves with its value, or rejects with a `FiberFailure`. */
export const runPromise: {
  <R>(runtime: Runtime<R>): <A, E>(effect: Effect<A, E, R>, options?: Abortable) => Promise<A>
  <R, A, E>(runtime: Runtime<R>, effect: Effect<A, E, R>, options?: Abortable): Promise<A>
} = runner((runtime, effect, options) =>
  runPromiseExit(runtime, effect, options).then(valueOrThrow)
)

/** How to start a fiber, and whom to tell when it ends. */
export interface RunCallbackOptions<in A, in E = never> extends RunForkOptions {
  readonly onExit?: ((exit: Exit<A, E>) => void) | undefined
}

/** Interrupts the work that `runCallback` started. */
export interface Cancel<out A, out E = never> {
  (fiberId?: FiberId, options?: RunCallbackOptions<A, E>): void
}

const runCallbackIn = <A, E, R>(
  environment: Environment<R>,
  effect: Effect<A, E, R>,
  options?: RunCallbackOptions<A, E>
): Cancel<A, E> => {
  const fiber = runForkIn(environment, effect, options)
  if (options?.onExit) fiber.addObserver(options.onExit)
  return (fiberId = none, cancelOptions) => {
    if (cancelOptions?.onExit) fiber.addObserver(cancelOptions.onExit)
    fiber.unsafeInterruptAsFork(fiberId)
  }
}

/** Starts the effect, calls `onExit` when it ends, and returns a function that interrupts it. */
export const runCallback: {
  <R>(
    runtime: Runtime<R>
  ): <A, E>(effect: Effect<A, E, R>, options?: RunCallbackOptions<A, E>) => Cancel<A, E>
  <R, A, E>(
    runtime: Runtime<R>,
    effect: Effect<A, E, R>,
    options?: RunCallbackOptions<A, E>
  ): Cancel<A, E>
} = runner(runCallbackIn)

/** Starts `effect`, calls `onExit` when it ends, and returns a function that interrupts it. */
export const runCallbackBare = <A, E>(
  effect: Effect<A, E>,
  options?: RunCallbackOptions<A, E>
): Cancel<A, E> => runCallbackIn(bare, effect, options)
