// Tangled from content/book/fiber/building-contexts.mdx (88c2a813)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import { type Context, withService } from "../fiber/context.ts"
import { succeed } from "../fiber/exit.ts"
import { withFiber } from "../fiber/instruction.ts"
import { updateContext } from "../fiber/provide.ts"
import { type Key, lookUp, type Tag } from "../fiber/tag.ts"

/** Gives what `f` makes of the current services. */
export const contextWith = <R, A>(f: (context: Context<R>) => A): Effect<A, never, R> =>
  withFiber((fiber) => succeed(f(fiber.context)))

/** Gives the current services, of which it requires `R`. */
export const context = <R>(): Effect<Context<R>, never, R> => contextWith((all: Context<R>) => all)

/** Runs `self` with exactly the services that `f` makes from the current ones. */
export const mapInputContext: {
  <R2, R>(
    f: (context: Context<R2>) => Context<R>
  ): <A, E>(self: Effect<A, E, R>) => Effect<A, E, R2>
  <A, E, R, R2>(self: Effect<A, E, R>, f: (context: Context<R2>) => Context<R>): Effect<A, E, R2>
} = dual(2, updateContext)

/** Runs `self` with one service changed by `f`. */
export const updateService: {
  <I, S>(
    tag: Tag<I, S>,
    f: (service: NoInfer<S>) => NoInfer<S>
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, R | I>
  <A, E, R, I, S>(
    self: Effect<A, E, R>,
    tag: Tag<I, S>,
    f: (service: NoInfer<S>) => NoInfer<S>
  ): Effect<A, E, R | I>
} = dual(3, (self: AnyEffect, tag: Key, f: (service: unknown) => unknown) =>
  updateContext(self, (all) => withService(all, tag.key, f(lookUp(all, tag))))
)
