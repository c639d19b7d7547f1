// Tangled from content/book/effect/sequencing.mdx (e1532b50)
import type { AnyEffect, ContextOf, Effect, ErrorOf } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import type { Pipe } from "../core/pipe-types.ts"
import { pipe } from "../core/pipe.ts"
import type { Cause } from "../fiber/cause.ts"
import { withService } from "../fiber/context.ts"
import * as Exit from "../fiber/exit.ts"
import * as Kernel from "../fiber/instruction.ts"
import { updateContext } from "../fiber/provide.ts"
import type { Tag } from "../fiber/tag.ts"

/** An effect that gives `value`. */
export const succeed: <A>(value: A) => Effect<A> = Exit.succeed

/** An effect that fails with an expected error. */
export const fail: <E>(error: E) => Effect<never, E> = Exit.fail

/** An effect that ends with `cause`. */
export const failCause: <E>(cause: Cause<E>) => Effect<never, E> = Exit.failCause

/** An effect that ends with a defect. */
export const die: (defect: unknown) => Effect<never> = Exit.die

/** An effect that succeeds with nothing to give. */
const unit: Effect<void> = Exit.unit
export { unit as void }

/** The argument of a generator given to `gen`. It pipes its arguments. */
export interface Adapter extends Pipe {}

/** Runs a generator, in which `yield*` runs an effect and gives its value. */
export const gen: {
  <Yielded extends AnyEffect, A>(
    body: (adapter: Pipe) => Generator<Yielded, A, never>
  ): Effect<A, ErrorOf<Yielded>, ContextOf<Yielded>>
  <Self, Yielded extends AnyEffect, A>(
    self: Self,
    body: (this: Self, adapter: Pipe) => Generator<Yielded, A, never>
  ): Effect<A, ErrorOf<Yielded>, ContextOf<Yielded>>
} = (first: any, body?: (adapter: Pipe) => Generator<AnyEffect, unknown, never>): AnyEffect =>
  Kernel.generate(body === undefined ? first : body.bind(first), pipe)

/** Changes the value of `self`. */
export const map: {
  <A, B>(f: (a: A) => B): <E, R>(self: Effect<A, E, R>) => Effect<B, E, R>
  <A, E, R, B>(self: Effect<A, E, R>, f: (a: A) => B): Effect<B, E, R>
} = dual(2, Kernel.map)

/** Runs `self`, and then the effect that `f` makes from its value. */
export const flatMap: {
  <A, B, E1, R1>(
    f: (a: A) => Effect<B, E1, R1>
  ): <E, R>(self: Effect<A, E, R>) => Effect<B, E1 | E, R1 | R>
  <A, E, R, B, E1, R1>(
    self: Effect<A, E, R>,
    f: (a: A) => Effect<B, E1, R1>
  ): Effect<B, E | E1, R | R1>
} = dual(2, Kernel.flatMap)

/** Once `self` has started, runs `finalizer` however it ends. */
export const ensuring: {
  <X, R1>(finalizer: Effect<X, never, R1>): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, R1 | R>
  <A, E, R, X, R1>(self: Effect<A, E, R>, finalizer: Effect<X, never, R1>): Effect<A, E, R1 | R>
} = dual(2, (self: AnyEffect, finalizer: AnyEffect) => Kernel.onExit(self, () => finalizer))

/** Gives `self` the implementation of one service. */
export const provideService: {
  <I, S>(
    tag: Tag<I, S>,
    service: NoInfer<S>
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, Exclude<R, I>>
  <A, E, R, I, S>(
    self: Effect<A, E, R>,
    tag: Tag<I, S>,
    service: NoInfer<S>
  ): Effect<A, E, Exclude<R, I>>
} = dual(3, (self: AnyEffect, tag: Tag<unknown, unknown>, service: unknown) =>
  updateContext(self, (context) => withService(context, tag.key, service))
)
