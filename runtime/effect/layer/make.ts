// Tangled from content/book/effect/layers/layers.mdx (5b5925f3)
import type { Effect } from "../../core/effect-type.ts"
import { dual, type LazyArg } from "../../core/function.ts"
import { type Context, emptyContext, withService } from "../../fiber/context.ts"
import { flatMap, map } from "../../fiber/instruction.ts"
import { extend, Scope } from "../../fiber/scope.ts"
import { isTag, type Key, Tag } from "../../fiber/tag.ts"
import { buildIn, fromBuild, type Layer } from "./memo.ts"
import * as Exit from "../../fiber/exit.ts"
import * as Kernel from "../../fiber/instruction.ts"

/** A layer that makes the services in `context`. */
export const succeedContext = <A>(context: Context<A>): Layer<A> =>
  fromBuild(() => Exit.succeed(context), false)

/** A layer that makes nothing. */
export const empty: Layer<never> = succeedContext(emptyContext)

/** A layer that makes the services that `effect` gives. */
export const effectContext = <A, E, R>(effect: Effect<Context<A>, E, R>): Layer<A, E, R> =>
  fromBuild(() => effect)

/** Like `effectContext`, with resources that last as long as the layer. */
export const scopedContext = <A, E, R>(
  effect: Effect<Context<A>, E, R>
): Layer<A, E, Exclude<R, Scope>> => fromBuild((_, scope) => extend(effect, scope))

/** A layer that runs `effect` and makes nothing. */
export const effectDiscard = <X, E, R>(effect: Effect<X, E, R>): Layer<never, E, R> =>
  effectContext(map(effect, () => emptyContext))

/** Like `effectDiscard`, with resources that last as long as the layer. */
export const scopedDiscard = <X, E, R>(
  effect: Effect<X, E, R>
): Layer<never, E, Exclude<R, Scope>> => scopedContext(map(effect, () => emptyContext))

/** A layer that fails with `error`. */
export const fail = <E>(error: E): Layer<unknown, E> => fromBuild(() => Exit.fail(error), false)

/** A layer that ends with a defect. */
export const die = (defect: unknown): Layer<unknown> => fromBuild(() => Exit.die(defect), false)

const forTag = (
  make: (only: (service: unknown) => Context<unknown>, source: any) => Layer.Any
): any =>
  dual(2, (a: unknown, b: unknown) => {
    const [tag, source] = isTag(a) ? [a, b] : [b as Key, a]
    return make((service) => withService(emptyContext, tag.key, service), source)
  })

/** A layer that makes the given service. */
export const succeed: {
  <I, S>(tag: Tag<I, S>): (service: NoInfer<S>) => Layer<I>
  <I, S>(tag: Tag<I, S>, service: NoInfer<S>): Layer<I>
} = forTag((only, service) => succeedContext(only(service)))

/** A layer that makes a service by calling `evaluate`. */
export const sync: {
  <I, S>(tag: Tag<I, S>): (evaluate: LazyArg<NoInfer<S>>) => Layer<I>
  <I, S>(tag: Tag<I, S>, evaluate: LazyArg<NoInfer<S>>): Layer<I>
} = forTag((only, evaluate) => effectContext(map(Kernel.sync(evaluate), only)))

/** A layer that makes a service by running `effect`. */
export const effect: {
  <I, S>(tag: Tag<I, S>): <E, R>(effect: Effect<NoInfer<S>, E, R>) => Layer<I, E, R>
  <I, S, E, R>(tag: Tag<I, S>, effect: Effect<NoInfer<S>, E, R>): Layer<I, E, R>
} = forTag((only, source) => effectContext(map(source, only)))

/** Like `effect`, with resources that last as long as the layer. */
export const scoped: {
  <I, S>(tag: Tag<I, S>): <E, R>(effect: Effect<NoInfer<S>, E, R>) => Layer<I, E, Exclude<R, Scope>>
  <I, S, E, R>(tag: Tag<I, S>, effect: Effect<NoInfer<S>, E, R>): Layer<I, E, Exclude<R, Scope>>
} = forTag((only, source) => scopedContext(map(source, only)))

/** The layer that `self` gives. */
export const unwrapEffect = <A, E1, R1, E, R>(
  self: Effect<Layer<A, E1, R1>, E, R>
): Layer<A, E | E1, R | R1> =>
  fromBuild((memo, scope) => flatMap(self, (layer) => buildIn(layer, memo, scope)))

/** Like `unwrapEffect`, with resources that last as long as the layer. */
export const unwrapScoped = <A, E1, R1, E, R>(
  self: Effect<Layer<A, E1, R1>, E, R>
): Layer<A, E | E1, R1 | Exclude<R, Scope>> =>
  fromBuild((memo, scope) => flatMap(extend(self, scope), (layer) => buildIn(layer, memo, scope)))

/** The layer that `evaluate` returns when it is built. */
export const suspend = <RIn, E, ROut>(
  evaluate: LazyArg<Layer<ROut, E, RIn>>
): Layer<ROut, E, RIn> => unwrapEffect(Kernel.sync(evaluate))
