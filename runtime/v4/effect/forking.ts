// Tangled from content/book/v4/fibers.mdx (6403aaab)
import { startEagerly } from "../../concurrency/start.ts"
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import { forever as foreverYielding } from "../../effect/looping.ts"
import { succeed, unit } from "../../fiber/exit.ts"
import { adopt } from "../../fiber/family.ts"
import type { FiberRuntime } from "../../fiber/fiber.ts"
import { yieldNow as giveWay } from "../../fiber/fork.ts"
import { flatMap, onExit, withFiber } from "../../fiber/instruction.ts"
import { currentScope, type Lifetime, lifetimeOf, type Scope } from "../../fiber/scope.ts"
import { interruptors, isInterruptReason } from "./cause-queries.ts"
import { type Fiber, Handle } from "./fiber.ts"
import { startsWithEffect } from "./select.ts"
import { withOptions } from "./with-options.ts"

interface ForkOptions {
  readonly startImmediately?: boolean | undefined
  readonly uninterruptible?: boolean | "inherit" | undefined
}

type Fork<Needs> = <Arg extends AnyEffect | ForkOptions | undefined = ForkOptions>(
  effectOrOptions?: Arg,
  options?: ForkOptions
) => [Arg] extends [Effect<infer A, infer E, infer R>]
  ? Effect<Fiber<A, E>, never, R | Needs>
  : <A, E, R>(self: Effect<A, E, R>) => Effect<Fiber<A, E>, never, R | Needs>

const start = (
  parent: FiberRuntime,
  self: AnyEffect,
  options: ForkOptions | undefined,
  owner?: Lifetime | "parent"
): AnyEffect => {
  const asked = options?.uninterruptible
  const isLate = typeof owner === "object" && owner.exit !== undefined
  const interruptible = isLate || (asked === "inherit" ? parent.interruptible : !asked)
  const fiber = new Handle(parent.context, parent.locals, parent.scheduler, interruptible)
  const isEager = options?.startImmediately && !isLate
  if (!isEager) fiber.wake(self)
  if (owner === "parent") adopt(parent, fiber)
  else owner?.own(fiber)
  if (isEager) startEagerly(fiber, self)
  return succeed(fiber)
}

/** Starts a fiber that is interrupted when its parent ends. */
export const forkChild: Fork<never> = withOptions<ForkOptions>((self, options) =>
  withFiber((parent) => start(parent, self, options, "parent"))
)

/** Starts a fiber that outlives its parent. */
export const forkDetach: Fork<never> = withOptions<ForkOptions>((self, options) =>
  withFiber((parent) => start(parent, self, options))
)

/** Starts a fiber that is interrupted when the current scope closes. */
export const forkScoped: Fork<Scope> = withOptions<ForkOptions>((self, options) =>
  withFiber((parent) => start(parent, self, options, currentScope(parent)))
)

/** Starts a fiber that is interrupted when `scope` closes. */
export const forkIn: {
  (
    scope: Scope,
    options?: ForkOptions
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<Fiber<A, E>, never, R>
  <A, E, R>(
    self: Effect<A, E, R>,
    scope: Scope,
    options?: ForkOptions
  ): Effect<Fiber<A, E>, never, R>
} = dual(startsWithEffect, (self: AnyEffect, scope: Scope, options?: ForkOptions) =>
  withFiber((parent) => start(parent, self, options, lifetimeOf(scope)))
)

/** Lets the other fibers that are ready run first. */
export const yieldNow: Effect<void> = giveWay()

interface ForeverOptions {
  readonly disableYield?: boolean | undefined
}

/** Repeats the effect until it fails, giving way after each round unless told not to. */
export const forever: <Arg extends AnyEffect | ForeverOptions | undefined = ForeverOptions>(
  effectOrOptions?: Arg,
  options?: ForeverOptions
) => [Arg] extends [Effect<infer _A, infer E, infer R>]
  ? Effect<never, E, R>
  : <A, E, R>(self: Effect<A, E, R>) => Effect<never, E, R> = withOptions<ForeverOptions>(
  (self, options) => {
    if (!options?.disableYield) return foreverYielding(self)
    const round: AnyEffect = flatMap(self, () => round)
    return round
  }
)

type Cleanup<E, R> = (interruptors: ReadonlySet<number>) => Effect<void, E, R>

/** Runs `cleanup` if the effect is interrupted, with the numbers of the fibers that asked. */
export const onInterrupt: {
  <E2, R2>(cleanup: Cleanup<E2, R2>): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E | E2, R | R2>
  <A, E, R, E2, R2>(self: Effect<A, E, R>, cleanup: Cleanup<E2, R2>): Effect<A, E | E2, R | R2>
} = dual(2, (self: AnyEffect, cleanup: Cleanup<unknown, unknown>) =>
  onExit(self, (exit) =>
    exit._tag === "Failure" && exit.cause.reasons.some(isInterruptReason)
      ? cleanup(interruptors(exit.cause))
      : unit
  )
)
