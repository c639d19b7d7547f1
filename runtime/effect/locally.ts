// Tangled from content/book/fiber/fiber-ref.mdx (7ff570fc)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import { succeed } from "../fiber/exit.ts"
import { setMask } from "../fiber/frames.ts"
import { withFiber } from "../fiber/instruction.ts"
import type { Local } from "../fiber/locals.ts"
import { updateLocal } from "../fiber/provide.ts"
import { currentScope, type Scope } from "../fiber/scope.ts"

/** Runs `use` with the FiberRef's value changed by `f`. */
export const locallyWith: {
  <A>(self: Local<A>, f: (a: A) => A): <B, E, R>(use: Effect<B, E, R>) => Effect<B, E, R>
  <B, E, R, A>(use: Effect<B, E, R>, self: Local<A>, f: (a: A) => A): Effect<B, E, R>
} = dual(3, updateLocal)

/** Runs `use` with the FiberRef set to `value`. */
export const locally: {
  <A>(self: Local<A>, value: NoInfer<A>): <B, E, R>(use: Effect<B, E, R>) => Effect<B, E, R>
  <B, E, R, A>(use: Effect<B, E, R>, self: Local<A>, value: NoInfer<A>): Effect<B, E, R>
} = dual(3, <A>(use: AnyEffect, self: Local<A>, value: A) => updateLocal(use, self, () => value))

/** Changes the FiberRef's value by `f` until the scope closes. */
export const locallyScopedWith: {
  <A>(f: (a: A) => A): (self: Local<A>) => Effect<void, never, Scope>
  <A>(self: Local<A>, f: (a: A) => A): Effect<void, never, Scope>
} = dual(2, <A>(self: Local<A>, f: (a: A) => A) =>
  withFiber((fiber) => {
    const scope = currentScope(fiber)
    const outer = fiber.getFiberRef(self)
    fiber.setFiberRef(self, f(outer))
    setMask(fiber, false)
    return scope.add(() => withFiber((closer) => succeed(closer.setFiberRef(self, outer))))
  })
)

/** Sets the FiberRef to `value` until the scope closes. */
export const locallyScoped: {
  <A>(value: A): (self: Local<A>) => Effect<void, never, Scope>
  <A>(self: Local<A>, value: NoInfer<A>): Effect<void, never, Scope>
} = dual(2, <A>(self: Local<A>, value: A) => locallyScopedWith(self, () => value))
