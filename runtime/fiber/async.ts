// Tangled from content/book/fiber/host.mdx (88e3dc9c)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { isEffect } from "../core/yieldable.ts"
import { die, succeed, unit } from "./exit.ts"
import type { FiberId } from "./fiber-id.ts"
import type { FiberRuntime } from "./fiber.ts"
import { suspend, sync, withFiber } from "./instruction.ts"
import { wakeFromHost } from "./machine.ts"

/**
 * Waits until `register` calls `resume`; later calls are ignored. If the fiber is interrupted
 * first, the signal is aborted and the effect that `register` returned is run.
 */
export const async = <A, E = never, R = never>(
  register: (
    resume: (effect: Effect<A, E, R>) => void,
    signal: AbortSignal
  ) => void | Effect<void, never, R>,
  _blockingOn?: FiberId
): Effect<A, E, R> =>
  withFiber((fiber) => {
    const controller = register.length > 1 ? new AbortController() : undefined
    let early: Effect<A, E, R> | undefined
    let waiting = false
    let settled = false
    const cleanup = register((effect) => {
      if (settled) return
      settled = true
      if (waiting) fiber.wake(effect)
      else early = effect
    }, controller?.signal as AbortSignal)
    if (settled) return early!
    waiting = true
    return fiber.park(() => {
      settled = true
      return suspend(() => {
        controller?.abort()
        return isEffect(cleanup) ? cleanup : unit
      })
    })
  })

/** Return this from `withFiber` to wait for the promise that `start` gives. */
export const awaitPromise = <A, E>(
  fiber: FiberRuntime,
  start: (signal: AbortSignal) => PromiseLike<A>,
  onRejected: (reason: unknown) => Effect<never, E>
): Effect<A, E> => {
  const controller = start.length > 0 ? new AbortController() : undefined
  let cancelled = false
  try {
    Promise.resolve(start(controller?.signal as AbortSignal)).then(
      (value) => cancelled || wakeFromHost(fiber, succeed(value)),
      (reason) =>
        cancelled ||
        wakeFromHost(
          fiber,
          suspend(() => onRejected(reason))
        )
    )
  } catch (thrown) {
    return onRejected(thrown)
  }
  return fiber.park(() => {
    cancelled = true
    return controller && sync(() => controller.abort())
  })
}

const promiseStep = (fiber: FiberRuntime, start: () => PromiseLike<unknown>): AnyEffect =>
  awaitPromise(fiber, start, die)

/** Waits for a promise that is not expected to reject; if it does, that is a defect. */
export const promise = <A>(evaluate: (signal: AbortSignal) => PromiseLike<A>): Effect<A> =>
  withFiber(promiseStep, evaluate as () => PromiseLike<A>) as Effect<A>
