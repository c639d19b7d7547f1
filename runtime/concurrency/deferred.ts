// Tangled from content/book/concurrency/deferred.mdx (79c5efb7)
import type { Effect } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import type { Invariant } from "../core/types.ts"
import { Yieldable } from "../core/yieldable.ts"
import { none, type Option, some } from "../data/option/option.ts"
import * as Cause from "../fiber/cause.ts"
import * as Exit from "../fiber/exit.ts"
import type { FiberId } from "../fiber/fiber-id.ts"
import type { FiberRuntime } from "../fiber/fiber.ts"
import { matchCauseEffect, sync, withFiber } from "../fiber/instruction.ts"
import { uninterruptibleMask } from "../fiber/mask.ts"
import { Line, type Waiter, waitIn, wakeAll } from "./line.ts"

/** A result that is set once. As an effect, it waits for that result. */
export interface Deferred<in out A, in out E = never> extends Effect<A, E> {
  readonly "~deferred": { readonly _A: Invariant<A>; readonly _E: Invariant<E> }
}

export class Slot<A, E = never> extends Yieldable<A, E> implements Deferred<A, E> {
  declare readonly "~deferred": Deferred<A, E>["~deferred"]
  result: Effect<A, E> | undefined = undefined
  private waiters: Line<Waiter> | undefined = undefined

  $effect(fiber: FiberRuntime): Effect<A, E> {
    return this.result ?? waitIn((this.waiters ??= new Line()), fiber, undefined)
  }

  /** Sets the result, unless there is one already. */
  fill(result: Effect<A, E>): boolean {
    if (this.result !== undefined) return false
    this.result = result
    if (this.waiters !== undefined) wakeAll(this.waiters, result)
    return true
  }

  toJSON(): unknown {
    return { _id: "Deferred", done: this.result !== undefined }
  }
}

const slot = <A, E>(self: Deferred<A, E>): Slot<A, E> => self as Slot<A, E>

/** Makes an empty Deferred outside any effect. The id is accepted and has no effect. */
export const unsafeMake = <A, E = never>(_fiberId: FiberId): Deferred<A, E> => new Slot()

/** Makes an empty Deferred. */
export const make = <A, E = never>(): Effect<Deferred<A, E>> => sync(() => new Slot())

const awaitStep = (fiber: FiberRuntime, self: Slot<any, any>): Effect<any, any> =>
  self.$effect(fiber)

/** Waits until the Deferred is complete, and ends as it says. */
export const wait = <A, E>(self: Deferred<A, E>): Effect<A, E> => withFiber(awaitStep, slot(self))

/** Whether the Deferred is complete. */
export const isDone = <A, E>(self: Deferred<A, E>): Effect<boolean> =>
  sync(() => slot(self).result !== undefined)

/** The result, if there is one yet. */
export const poll = <A, E>(self: Deferred<A, E>): Effect<Option<Effect<A, E>>> =>
  sync(() => {
    const { result } = slot(self)
    return result === undefined ? none() : some(result)
  })

/** `completeWith`, for use outside an effect. */
export const unsafeDone = <A, E>(self: Deferred<A, E>, effect: Effect<A, E>): void =>
  void slot(self).fill(effect)

const fill = <A, E>(self: Deferred<A, E>, effect: Effect<A, E>): Effect<boolean> =>
  sync(() => slot(self).fill(effect))

/** Completes the Deferred with an effect that each waiter runs. False if it was complete. */
export const completeWith: {
  <A, E>(effect: Effect<A, E>): (self: Deferred<A, E>) => Effect<boolean>
  <A, E>(self: Deferred<A, E>, effect: Effect<A, E>): Effect<boolean>
} = dual(2, fill)

/** Runs `effect` and completes the Deferred with the outcome. False if it was complete. */
export const complete: typeof completeWith = dual(
  2,
  <A, E>(self: Slot<A, E>, effect: Effect<A, E>) =>
    // Masked, so that waiters hear of an interruption too.
    uninterruptibleMask((restore) =>
      matchCauseEffect(restore(effect), {
        onFailure: (cause) => fill(self, Exit.failCause(cause)),
        onSuccess: (value) => fill(self, Exit.succeed(value))
      })
    )
)

/** Completes the Deferred with `exit`. False if it was complete. */
export const done: {
  <A, E>(exit: Exit.Exit<A, E>): (self: Deferred<A, E>) => Effect<boolean>
  <A, E>(self: Deferred<A, E>, exit: Exit.Exit<A, E>): Effect<boolean>
} = completeWith

/** Completes the Deferred with a value. False if it was complete. */
export const succeed: {
  <A>(value: A): <E>(self: Deferred<A, E>) => Effect<boolean>
  <A, E>(self: Deferred<A, E>, value: A): Effect<boolean>
} = dual(2, <A>(self: Deferred<A>, value: A) => fill(self, Exit.succeed(value)))

/** Completes the Deferred with an expected error. False if it was complete. */
export const fail: {
  <E>(error: E): <A>(self: Deferred<A, E>) => Effect<boolean>
  <A, E>(self: Deferred<A, E>, error: E): Effect<boolean>
} = dual(2, <E>(self: Deferred<never, E>, error: E) => fill(self, Exit.fail(error)))

/** Completes the Deferred with a cause. False if it was complete. */
export const failCause: {
  <E>(cause: Cause.Cause<E>): <A>(self: Deferred<A, E>) => Effect<boolean>
  <A, E>(self: Deferred<A, E>, cause: Cause.Cause<E>): Effect<boolean>
} = dual(2, <E>(self: Deferred<never, E>, cause: Cause.Cause<E>) =>
  fill(self, Exit.failCause(cause))
)

/** Completes the Deferred with a defect. False if it was complete. */
export const die: {
  (defect: unknown): <A, E>(self: Deferred<A, E>) => Effect<boolean>
  <A, E>(self: Deferred<A, E>, defect: unknown): Effect<boolean>
} = dual(2, (self: Deferred<never>, defect: unknown) => fill(self, Exit.die(defect)))

/** Ends every waiter as interrupted by the running fiber. False if it was complete. */
export const interrupt = <A, E>(self: Deferred<A, E>): Effect<boolean> =>
  withFiber((fiber) => fill(self, Exit.failCause(Cause.interrupt(fiber.id()))))
