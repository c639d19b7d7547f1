// Tangled from content/book/concurrency/fiber-handle.mdx (33097805)
import type { Effect } from "../core/effect-type.ts"
import type { NoSuchElementException } from "../core/errors.ts"
import { dual } from "../core/function.ts"
import { isEffect } from "../core/yieldable.ts"
import { none, type Option, some } from "../data/option/option.ts"
import { squash } from "../fiber/cause-queries.ts"
import { succeed, unit } from "../fiber/exit.ts"
import * as FiberId from "../fiber/fiber-id.ts"
import type { RuntimeFiber } from "../fiber/fiber-type.ts"
import { interrupt, spawn } from "../fiber/fork.ts"
import { flatMap, map, suspend, withFiber } from "../fiber/instruction.ts"
import { rootFiber, type RunForkOptions } from "../fiber/run.ts"
import { currentScope, type Scope } from "../fiber/scope.ts"
import { type FiberHandle, Holder, type HoldOptions } from "./holder.ts"
import { waitIn } from "./line.ts"

const holder = <A, E>(self: FiberHandle<A, E>): Holder<A, E> => self as Holder<A, E>

/** Whether `value` is a FiberHandle. */
export const isFiberHandle = (value: unknown): value is FiberHandle => value instanceof Holder

const startsWithHandle = (args: IArguments): boolean => isFiberHandle(args[0])

/** Makes an empty handle, whose fiber is interrupted when the scope closes. */
export const make = <A = unknown, E = unknown>(): Effect<FiberHandle<A, E>, never, Scope> =>
  withFiber((fiber) => {
    const handle = new Holder<A, E>()
    return map(
      currentScope(fiber).add(() => handle.close),
      () => handle
    )
  })

type UnsafeSetOptions = HoldOptions & { readonly interruptAs?: FiberId.FiberId | undefined }

/** `set`, for use outside an effect. */
export const unsafeSet: {
  <A, E, XE extends E, XA extends A>(
    fiber: RuntimeFiber<XA, XE>,
    options?: UnsafeSetOptions
  ): (self: FiberHandle<A, E>) => void
  <A, E, XE extends E, XA extends A>(
    self: FiberHandle<A, E>,
    fiber: RuntimeFiber<XA, XE>,
    options?: UnsafeSetOptions
  ): void
} = dual(
  startsWithHandle,
  <A, E>(self: Holder<A, E>, fiber: RuntimeFiber<A, E>, options?: UnsafeSetOptions) =>
    self.hold(fiber, options?.interruptAs ?? FiberId.none, options)
)

/** Puts `fiber` in the handle and interrupts the one before. If it is refused, it is interrupted. */
export const set: {
  <A, E, XE extends E, XA extends A>(
    fiber: RuntimeFiber<XA, XE>,
    options?: HoldOptions
  ): (self: FiberHandle<A, E>) => Effect<void>
  <A, E, XE extends E, XA extends A>(
    self: FiberHandle<A, E>,
    fiber: RuntimeFiber<XA, XE>,
    options?: HoldOptions
  ): Effect<void>
} = dual(
  startsWithHandle,
  <A, E>(self: Holder<A, E>, fiber: RuntimeFiber<A, E>, options?: HoldOptions) =>
    withFiber((caller) => succeed(self.hold(fiber, caller.id(), options)))
)

/** Starts the effect in the handle, and gives its fiber. A closed handle interrupts the caller. */
export const run: {
  <A, E>(
    self: FiberHandle<A, E>,
    options?: HoldOptions
  ): <R, XE extends E, XA extends A>(
    effect: Effect<XA, XE, R>
  ) => Effect<RuntimeFiber<XA, XE>, never, R>
  <A, E, R, XE extends E, XA extends A>(
    self: FiberHandle<A, E>,
    effect: Effect<XA, XE, R>,
    options?: HoldOptions
  ): Effect<RuntimeFiber<XA, XE>, never, R>
} = (self: FiberHandle, effect?: unknown, options?: HoldOptions): any =>
  isEffect(effect)
    ? withFiber((caller) =>
        holder(self).isOpen
          ? succeed(holder(self).start(spawn(caller, true), effect, caller.id(), options))
          : interrupt
      )
    : (work: Effect<unknown>) => run(self, work, effect as HoldOptions)

/** The fiber in the handle, if there is one, outside any effect. */
export const unsafeGet = <A, E>(self: FiberHandle<A, E>): Option<RuntimeFiber<A, E>> => {
  const { current, isOpen } = holder(self)
  return isOpen && current ? some(current) : none()
}

/** The fiber in the handle. Fails if there is none. */
export const get = <A, E>(
  self: FiberHandle<A, E>
): Effect<RuntimeFiber<A, E>, NoSuchElementException> => suspend(() => unsafeGet(self))

/** Interrupts the fiber in the handle, and waits for it to end. */
export const clear = <A, E>(self: FiberHandle<A, E>): Effect<void> =>
  withFiber((caller) => holder(self).clear(caller))

/** Waits until a fiber of the handle fails, and fails likewise, or until the scope closes. */
export const join = <A, E>(self: FiberHandle<A, E>): Effect<void, E> =>
  self.deferred as Effect<void, E>

/** Waits until the handle holds no fiber. */
export const awaitEmpty = <A, E>(self: FiberHandle<A, E>): Effect<void, E> =>
  withFiber((caller) => {
    const { current, awaitingEmpty } = holder(self)
    return current === undefined ? unit : waitIn(awaitingEmpty, caller, undefined)
  })

type Run<A, E, R> = <XE extends E, XA extends A>(
  effect: Effect<XA, XE, R>,
  options?: RunForkOptions & HoldOptions
) => RuntimeFiber<XA, XE>

type RunPromise<A, E, R> = <XE extends E, XA extends A>(
  effect: Effect<XA, XE, R>,
  options?: RunForkOptions & HoldOptions
) => Promise<XA>

/** Gives a plain function that starts effects in the handle, with the services `R`. */
export const runtime =
  <A, E>(self: FiberHandle<A, E>) =>
  <R = never>(): Effect<Run<A, E, R>, never, R> =>
    withFiber(({ context, locals }) =>
      succeed<Run<A, E, R>>((effect, options) =>
        holder(self).start(
          rootFiber({ context, locals }, options?.scheduler),
          effect,
          FiberId.none,
          options
        )
      )
    )

/** Like `runtime`, but the function returns a promise, which rejects with the squashed cause. */
export const runtimePromise =
  <A, E>(self: FiberHandle<A, E>) =>
  <R = never>(): Effect<RunPromise<A, E, R>, never, R> =>
    map(
      runtime(self)<R>(),
      (start): RunPromise<A, E, R> =>
        (effect, options) =>
          new Promise((resolve, reject) =>
            start(effect, options).addObserver((exit) =>
              exit._tag === "Success" ? resolve(exit.value) : reject(squash(exit.cause))
            )
          )
    )

/** Makes a handle, and gives its `runtime` function. */
export const makeRuntime = <R, E = unknown, A = unknown>(): Effect<
  Run<A, E, R>,
  never,
  Scope | R
> => flatMap(make<A, E>(), (handle) => runtime(handle)<R>())

/** Makes a handle, and gives its `runtimePromise` function. */
export const makeRuntimePromise = <R = never, A = unknown, E = unknown>(): Effect<
  RunPromise<A, E, R>,
  never,
  Scope | R
> => flatMap(make<A, E>(), (handle) => runtimePromise(handle)<R>())
