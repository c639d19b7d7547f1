// Tangled from content/book/stream/resources.mdx (89e84bd9)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { dual, identity } from "../core/function.ts"
import { build } from "../effect/layer/build.ts"
import type { Layer } from "../effect/layer/memo.ts"
import { type Context, fromMap } from "../fiber/context.ts"
import { type Exit, unit } from "../fiber/exit.ts"
import { map } from "../fiber/instruction.ts"
import { uninterruptible } from "../fiber/mask.ts"
import { updateContext } from "../fiber/provide.ts"
import { extend, Lifetime, type Scope } from "../fiber/scope.ts"
import type { Tag } from "../fiber/tag.ts"
import type { Finalizer } from "./region.ts"
import { bind } from "./sequencer.ts"
import { onFirstPull, withServicesOf } from "./start.ts"
import { type AnyStream, fromPull, open, type Stream } from "./stream.ts"

const holding: typeof onFirstPull = (start) => Object.assign(onFirstPull(start), { givesOne: true })

/** A stream of one resource, released when the stream ends. Neither step can be interrupted. */
export const acquireRelease = <A, E, R, R2, X>(
  acquire: Effect<A, E, R>,
  release: (resource: A, exit: Exit<unknown, unknown>) => Effect<X, never, R2>
): Stream<A, E, R | R2> =>
  holding<A>((region, fiber) => {
    const hold = (resource: A): A => {
      region.add(withServicesOf(fiber, (exit) => release(resource, exit)))
      return resource
    }
    return open(uninterruptible(map(acquire, hold)), region)
  })

/** A stream of one `undefined`, which runs `finalizer` when it ends. */
export const finalizer = <R, X>(finalizer: Effect<X, never, R>): Stream<void, never, R> =>
  acquireRelease(unit, () => finalizer)

/** A stream of the effect's one result. The effect's scope closes when the stream ends. */
export const scoped = <A, E, R>(effect: Effect<A, E, R>): Stream<A, E, Exclude<R, Scope>> =>
  holding<A>((region) => {
    const scope = new Lifetime()
    region.add((exit) => scope.close(exit))
    return open(extend(effect, scope), region)
  })

/** The stream that `effect` gives. The effect's scope closes when that stream ends. */
export const unwrapScoped = <A, E2, R2, E, R>(
  effect: Effect<Stream<A, E2, R2>, E, R>
): Stream<A, E | E2, R2 | Exclude<R, Scope>> => bind(scoped(effect), identity)

/** Once the stream has started, runs a finalizer after its own, with the Exit of the run. */
export const ensuringWith: {
  <E, R2>(
    finalizer: (exit: Exit<unknown, E>) => Effect<unknown, never, R2>
  ): <A, R>(self: Stream<A, E, R>) => Stream<A, E, R2 | R>
  <A, E, R, R2>(
    self: Stream<A, E, R>,
    finalizer: (exit: Exit<unknown, E>) => Effect<unknown, never, R2>
  ): Stream<A, E, R | R2>
} = dual(2, (self: AnyStream, finalizer: Finalizer) =>
  onFirstPull((region, fiber) => {
    region.add(withServicesOf(fiber, finalizer))
    return open(self, region)
  })
)

/** Once the stream has started, runs `finalizer` after its own, however it ends. */
export const ensuring: {
  <X, R2>(finalizer: Effect<X, never, R2>): <A, E, R>(self: Stream<A, E, R>) => Stream<A, E, R2 | R>
  <A, E, R, X, R2>(self: Stream<A, E, R>, finalizer: Effect<X, never, R2>): Stream<A, E, R | R2>
} = dual(2, (self: AnyStream, finalizer: AnyEffect) =>
  ensuringWith(self, () => finalizer as Effect<void>)
)

/** Gives the stream the services in `context`, besides those that it is run with. */
export const provideSomeContext: {
  <R2>(context: Context<R2>): <A, E, R>(self: Stream<A, E, R>) => Stream<A, E, Exclude<R, R2>>
  <A, E, R, R2>(self: Stream<A, E, R>, context: Context<R2>): Stream<A, E, Exclude<R, R2>>
} = dual(2, (self: AnyStream, added: Context<never>) =>
  fromPull((region) => {
    let outer: Context<never> | undefined
    let merged: Context<never>
    return updateContext(open(self, region), (context) => {
      if (context !== outer) merged = fromMap(new Map([...context.unsafeMap, ...added.unsafeMap]))
      outer = context
      return merged
    })
  })
)

/** Gives the stream the implementation of one service. */
export const provideService: {
  <I, S>(
    tag: Tag<I, S>,
    resource: NoInfer<S>
  ): <A, E, R>(self: Stream<A, E, R>) => Stream<A, E, Exclude<R, I>>
  <A, E, R, I, S>(
    self: Stream<A, E, R>,
    tag: Tag<I, S>,
    resource: NoInfer<S>
  ): Stream<A, E, Exclude<R, I>>
} = dual(3, <I, S>(self: AnyStream, tag: Tag<I, S>, service: S) =>
  provideSomeContext(self, tag.context(service))
)

/** Builds `layer` for each run, and gives the stream its services. */
export const provideSomeLayer: {
  <RIn, E2, ROut>(
    layer: Layer<ROut, E2, RIn>
  ): <A, E, R>(self: Stream<A, E, R>) => Stream<A, E2 | E, RIn | Exclude<R, ROut>>
  <A, E, R, RIn, E2, ROut>(
    self: Stream<A, E, R>,
    layer: Layer<ROut, E2, RIn>
  ): Stream<A, E | E2, RIn | Exclude<R, ROut>>
} = dual(2, (self: AnyStream, layer: Layer<never, unknown, unknown>) =>
  bind(scoped(build(layer)), (context) => provideSomeContext(self, context))
)

/** `provideSomeLayer` for a layer that has every service the stream needs. */
export const provideLayer: {
  <RIn, E2, ROut>(
    layer: Layer<ROut, E2, RIn>
  ): <A, E>(self: Stream<A, E, ROut>) => Stream<A, E2 | E, RIn>
  <A, E, RIn, E2, ROut>(
    self: Stream<A, E, ROut>,
    layer: Layer<ROut, E2, RIn>
  ): Stream<A, E | E2, RIn>
} = provideSomeLayer
