// Tangled from content/book/v4/resources.mdx (b4b2d9e4)
import type { Effect } from "../../core/effect-type.ts"
import * as Resources from "../../effect/resources.ts"
import type { Exit } from "../../fiber/exit.ts"
import { uninterruptibleMask } from "../../fiber/mask.ts"
import type { Scope } from "../../fiber/scope.ts"

/** Runs `cleanup` with the effect's exit, however it ends. A failure of `cleanup` is added. */
export const onExit = Resources.onExit as {
  <A, E, E2 = never, R2 = never>(
    cleanup: (exit: Exit<A, E>) => Effect<void, E2, R2>
  ): <R>(self: Effect<A, E, R>) => Effect<A, E | E2, R | R2>
  <A, E, R, E2 = never, R2 = never>(
    self: Effect<A, E, R>,
    cleanup: (exit: Exit<A, E>) => Effect<void, E2, R2>
  ): Effect<A, E | E2, R | R2>
}

/** Acquires a resource, uses it, and releases it however the use ends. */
export const acquireUseRelease = Resources.acquireUseRelease as unknown as <
  Resource,
  E,
  R,
  A,
  E2,
  R2,
  E3,
  R3
>(
  acquire: Effect<Resource, E, R>,
  use: (resource: Resource) => Effect<A, E2, R2>,
  release: (resource: Resource, exit: Exit<A, E2>) => Effect<void, E3, R3>
) => Effect<A, E | E2 | E3, R | R2 | R3>

/** Acquires a resource that is released when the current scope closes. */
export const acquireRelease = <A, E, R, R2>(
  acquire: Effect<A, E, R>,
  release: (resource: A, exit: Exit<unknown, unknown>) => Effect<unknown, never, R2>,
  options?: { readonly interruptible?: boolean }
): Effect<A, E, R | R2 | Scope> =>
  options?.interruptible
    ? uninterruptibleMask((restore) => Resources.acquireRelease(restore(acquire), release))
    : Resources.acquireRelease(acquire, release)
