// Tangled from content/book/effect/resources.mdx (0ccab09c)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import { type Cause, interrupt } from "../fiber/cause.ts"
import { withService } from "../fiber/context.ts"
import { type Exit, failCause, succeed, unit } from "../fiber/exit.ts"
import type { RuntimeFiber } from "../fiber/fiber-type.ts"
import type { FiberRuntime } from "../fiber/fiber.ts"
import { spawn } from "../fiber/fork.ts"
import { onLeave, setMask } from "../fiber/frames.ts"
import * as Kernel from "../fiber/instruction.ts"
import { flatMap, map, suspend, withFiber } from "../fiber/instruction.ts"
import { joinLocals } from "../fiber/locals.ts"
import { uninterruptibleMask } from "../fiber/mask.ts"
import { currentScope, extend, Lifetime, lifetimeOf, Scope } from "../fiber/scope.ts"

type AnyExit = Exit<unknown, unknown>
type Release = (resource: unknown, exit: AnyExit) => AnyEffect

/** Once `self` has started, runs `cleanup` with its Exit however it ends. */
export const onExit: {
  <A, E, X, R2>(
    cleanup: (exit: Exit<A, E>) => Effect<X, never, R2>
  ): <R>(self: Effect<A, E, R>) => Effect<A, E, R2 | R>
  <A, E, R, X, R2>(
    self: Effect<A, E, R>,
    cleanup: (exit: Exit<A, E>) => Effect<X, never, R2>
  ): Effect<A, E, R | R2>
} = dual(2, Kernel.onExit)

/** Runs `cleanup` if `self` fails, dies or is interrupted. */
export const onError: {
  <E, X, R2>(
    cleanup: (cause: Cause<E>) => Effect<X, never, R2>
  ): <A, R>(self: Effect<A, E, R>) => Effect<A, E, R2 | R>
  <A, E, R, X, R2>(
    self: Effect<A, E, R>,
    cleanup: (cause: Cause<E>) => Effect<X, never, R2>
  ): Effect<A, E, R2 | R>
} = dual(2, (self: AnyEffect, cleanup: (cause: Cause<unknown>) => AnyEffect) =>
  Kernel.onExit(self, (exit) => (exit._tag === "Failure" ? cleanup(exit.cause) : unit))
)

/** Acquires a resource, uses it, and releases it. Only the use can be interrupted. */
export const acquireUseRelease: {
  <A2, E2, R2, A, X, R3>(
    use: (a: A) => Effect<A2, E2, R2>,
    release: (a: A, exit: Exit<A2, E2>) => Effect<X, never, R3>
  ): <E, R>(acquire: Effect<A, E, R>) => Effect<A2, E2 | E, R2 | R3 | R>
  <A, E, R, A2, E2, R2, X, R3>(
    acquire: Effect<A, E, R>,
    use: (a: A) => Effect<A2, E2, R2>,
    release: (a: A, exit: Exit<A2, E2>) => Effect<X, never, R3>
  ): Effect<A2, E | E2, R | R2 | R3>
} = dual(3, (acquire: AnyEffect, use: (a: unknown) => AnyEffect, release: Release) =>
  uninterruptibleMask((restore) =>
    flatMap(acquire, (a) =>
      Kernel.onExit(restore(suspend(() => use(a))), (exit) => release(a, exit))
    )
  )
)

const asItIsNow =
  ({ context, locals }: FiberRuntime, finalizer: (exit: AnyExit) => AnyEffect) =>
  (exit: AnyExit): AnyEffect =>
    withFiber((closer) => {
      const { context: ownContext, locals: ownLocals } = closer
      if (ownContext === context && ownLocals === locals) return finalizer(exit)
      closer.context = context
      closer.locals = locals
      onLeave(closer, () => {
        closer.context = ownContext
        closer.locals = joinLocals(ownLocals, locals, closer.locals)
      })
      return finalizer(exit)
    })

/** Runs `finalizer` when the current scope closes. */
export const addFinalizer = <X, R>(
  finalizer: (exit: Exit<unknown, unknown>) => Effect<X, never, R>
): Effect<void, never, Scope | R> =>
  withFiber((fiber) => {
    setMask(fiber, false)
    return currentScope(fiber).add(asItIsNow(fiber, finalizer))
  })

/** Acquires a resource, safe from interruption, and releases it when the current scope closes. */
export const acquireRelease: {
  <A, X, R2>(
    release: (a: A, exit: Exit<unknown, unknown>) => Effect<X, never, R2>
  ): <E, R>(acquire: Effect<A, E, R>) => Effect<A, E, Scope | R2 | R>
  <A, E, R, X, R2>(
    acquire: Effect<A, E, R>,
    release: (a: A, exit: Exit<unknown, unknown>) => Effect<X, never, R2>
  ): Effect<A, E, Scope | R | R2>
} = dual(2, (acquire: AnyEffect, release: Release) =>
  withFiber((fiber) => {
    const scope = currentScope(fiber)
    setMask(fiber, false)
    return flatMap(acquire, (a) =>
      map(scope.add(asItIsNow(fiber, (exit) => release(a, exit))), () => a)
    )
  })
)

/** Gives the current scope. */
export const scope: Effect<Scope, never, Scope> = Scope

/** Runs `f` with a new scope, which closes when it ends. The current scope stays as it is. */
export const scopedWith = <A, E, R>(f: (scope: Scope) => Effect<A, E, R>): Effect<A, E, R> =>
  suspend(() => {
    const scope = new Lifetime()
    return Kernel.onExit(
      suspend(() => f(scope)),
      (exit) => scope.close(exit)
    )
  })

/** Runs `effect` in a new scope, and releases its resources when it ends. */
export const scoped = <A, E, R>(effect: Effect<A, E, R>): Effect<A, E, Exclude<R, Scope>> =>
  withFiber(enterScope, effect)

const enterScope = (fiber: FiberRuntime, effect: AnyEffect): AnyEffect => {
  const scope = new Lifetime()
  const outer = fiber.context
  fiber.context = withService(outer, Scope.key, scope)
  onLeave(fiber, () => (fiber.context = outer))
  return Kernel.onExit(effect, (exit) => scope.close(exit))
}

/** Gives an effect that releases the resources of `self` at once, along with its value. */
export const withEarlyRelease = <A, E, R>(
  self: Effect<A, E, R>
): Effect<[finalizer: Effect<void>, result: A], E, R | Scope> =>
  withFiber((fiber) => {
    const child = currentScope(fiber).fork()
    const release = withFiber((closer) => child.close(failCause(interrupt(closer.id()))))
    return map(extend(self, child), (value): [Effect<void>, A] => [release, value])
  })

const forkOwned = (parent: FiberRuntime, self: AnyEffect, owner?: Scope): Effect<FiberRuntime> => {
  const fiber = spawn(parent, parent.interruptible || (owner as Lifetime)?.exit !== undefined)
  fiber.wake(self)
  if (owner) lifetimeOf(owner).own(fiber)
  return succeed(fiber)
}

/** Starts `self` in a fiber that has no owner, and runs until it ends or is interrupted. */
export const forkDaemon = <A, E, R>(self: Effect<A, E, R>): Effect<RuntimeFiber<A, E>, never, R> =>
  withFiber(forkOwned, self)

/** Starts `self` in a fiber that is interrupted when `scope` closes. */
export const forkIn: {
  (scope: Scope): <A, E, R>(self: Effect<A, E, R>) => Effect<RuntimeFiber<A, E>, never, R>
  <A, E, R>(self: Effect<A, E, R>, scope: Scope): Effect<RuntimeFiber<A, E>, never, R>
} = dual(2, (self: AnyEffect, scope: Scope) =>
  withFiber((parent) => forkOwned(parent, self, scope))
)

/** Starts `self` in a fiber that is interrupted when the current scope closes. */
export const forkScoped = <A, E, R>(
  self: Effect<A, E, R>
): Effect<RuntimeFiber<A, E>, never, Scope | R> =>
  withFiber((parent) => forkOwned(parent, self, currentScope(parent)))
