// Tangled from content/book/effect/layers/managed-runtime.mdx (daf31d49)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { identity } from "../../core/function.ts"
import { Yieldable } from "../../core/yieldable.ts"
import { die, type Exit, succeed, unit } from "../../fiber/exit.ts"
import type { RuntimeFiber } from "../../fiber/fiber-type.ts"
import { type FiberRuntime, stopAll } from "../../fiber/fiber.ts"
import { setMask } from "../../fiber/frames.ts"
import { flatMap, withFiber } from "../../fiber/instruction.ts"
import { forkLocals } from "../../fiber/locals.ts"
import {
  bare,
  rootFiber,
  runForkIn,
  type RunForkOptions,
  runPromise,
  runPromiseExit,
  runSync,
  runSyncExit
} from "../../fiber/run.ts"
import { type RunCallbackOptions, type Runtime, Snapshot } from "../../fiber/runtime.ts"
import { Lifetime } from "../../fiber/scope.ts"
import { buildIn, type Layer, type Memo, type MemoMap } from "./memo.ts"
import * as Run from "../../fiber/runtime.ts"

interface Abortable {
  readonly signal?: AbortSignal | undefined
}

/** Runs effects that need `R`, from a layer that is built once and may fail with `ER`. */
export interface ManagedRuntime<in R, out ER> extends Effect<Runtime<R>, ER> {
  readonly memoMap: MemoMap
  readonly runtimeEffect: Effect<Runtime<R>, ER>
  readonly runtime: () => Promise<Runtime<R>>
  readonly runFork: <A, E>(
    effect: Effect<A, E, R>,
    options?: RunForkOptions
  ) => RuntimeFiber<A, E | ER>
  readonly runSyncExit: <A, E>(effect: Effect<A, E, R>) => Exit<A, ER | E>
  readonly runSync: <A, E>(effect: Effect<A, E, R>) => A
  readonly runCallback: <A, E>(
    effect: Effect<A, E, R>,
    options?: RunCallbackOptions<A, E | ER>
  ) => Run.Cancel<A, E | ER>
  readonly runPromise: <A, E>(effect: Effect<A, E, R>, options?: Abortable) => Promise<A>
  readonly runPromiseExit: <A, E>(
    effect: Effect<A, E, R>,
    options?: Abortable
  ) => Promise<Exit<A, ER | E>>
  /** Releases the layer. Later runs end in a defect. */
  readonly dispose: () => Promise<void>
  readonly disposeEffect: Effect<void>
}

export declare namespace ManagedRuntime {
  /** The services that the runtime `T` has. */
  type Context<T extends ManagedRuntime<never, any>> = [T] extends [
    ManagedRuntime<infer R, infer _E>
  ]
    ? R
    : never
  /** What building the runtime `T` may fail with. */
  type Error<T extends ManagedRuntime<never, any>> = [T] extends [ManagedRuntime<infer _R, infer E>]
    ? E
    : never
}

class Managed extends Yieldable<Runtime<any>, any> {
  private readonly construction: Effect<Runtime<any>, any, any>
  private readonly scope = new Lifetime()
  private builder: FiberRuntime<Runtime<any>> | undefined = undefined
  private disposed = false

  constructor(layer: Layer.Any, memo: Memo) {
    super()
    this.construction = flatMap(buildIn(layer, memo, this.scope), (services) =>
      withFiber((fiber) => succeed(new Snapshot(services, fiber.locals)))
    )
  }

  $effect(caller: FiberRuntime): Effect<Runtime<any>, any> {
    if (this.disposed) return die("ManagedRuntime disposed")
    if (this.builder === undefined) {
      this.builder = rootFiber(bare, caller.scheduler)
      this.builder.runNow(this.construction)
    }
    return this.builder.exit ?? flatMap(this.builder.await, identity)
  }

  release(caller: FiberRuntime): Effect<void> {
    this.disposed = true
    setMask(caller, false)
    const stop = withFiber(() => stopAll(caller, this.builder ? [this.builder] : []))
    return flatMap(stop, () => this.scope.close(unit))
  }
}

/** Whether `value` is a ManagedRuntime. */
export const isManagedRuntime = (value: unknown): value is ManagedRuntime<unknown, unknown> =>
  value instanceof Managed

/** A runtime that builds `layer` when it is first used. */
export const make = <R, E>(
  layer: Layer<R, E, never>,
  memoMap: MemoMap | undefined = new Map() as never
): ManagedRuntime<R, E> => {
  const managed = new Managed(layer, memoMap as unknown as Memo)
  const inside = (effect: AnyEffect): Effect<any, any> =>
    flatMap(managed, ({ context, locals }) =>
      withFiber((fiber) => {
        fiber.context = context
        fiber.locals = forkLocals(locals)
        return effect as Effect<any, any>
      })
    )
  const disposeEffect = withFiber((fiber) => managed.release(fiber))
  const methods: Omit<ManagedRuntime<R, E>, keyof Effect<unknown>> = {
    memoMap,
    runtimeEffect: managed,
    runtime: () => runPromise(managed),
    runFork: (effect, options) => runForkIn(bare, inside(effect), options),
    runSyncExit: (effect) => runSyncExit(inside(effect)),
    runSync: (effect) => runSync(inside(effect)),
    runCallback: (effect, options) => Run.runCallbackBare(inside(effect), options),
    runPromise: (effect, options) => runPromise(inside(effect), options),
    runPromiseExit: (effect, options) => runPromiseExit(inside(effect), options),
    dispose: () => runPromise(disposeEffect),
    disposeEffect
  }
  return Object.assign(managed, methods)
}
