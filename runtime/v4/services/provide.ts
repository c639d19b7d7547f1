// Tangled from content/book/v4/layers.mdx (8aa362f0)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import type { Layer } from "../../effect/layer/memo.ts"
import { type Layers, sideBySide, withServices } from "../../effect/layer/wire.ts"
import { scopedWith } from "../../effect/resources.ts"
import { provideService as provideOne } from "../../effect/sequencing.ts"
import { type Context, isContext } from "../../fiber/context.ts"
import { flatMap } from "../../fiber/instruction.ts"
import { lifetimeOf } from "../../fiber/scope.ts"
import { startsWithEffect } from "../effect/select.ts"
import { buildNested } from "./memo.ts"
import type { Key } from "./service.ts"

interface Options {
  readonly local?: boolean | undefined
}

/** Meets an effect's needs from a layer, several layers or a context. Layers are released after it. */
export const provide: {
  <const All extends Layers>(
    layers: All,
    options?: Options
  ): <A, E, R>(
    self: Effect<A, E, R>
  ) => Effect<
    A,
    E | Layer.Error<All[number]>,
    Layer.Context<All[number]> | Exclude<R, Layer.Success<All[number]>>
  >
  <ROut, E2, RIn>(
    layer: Layer<ROut, E2, RIn>,
    options?: Options
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E | E2, RIn | Exclude<R, ROut>>
  <R2>(context: Context<R2>): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, Exclude<R, R2>>
  <A, E, R, const All extends Layers>(
    self: Effect<A, E, R>,
    layers: All,
    options?: Options
  ): Effect<
    A,
    E | Layer.Error<All[number]>,
    Layer.Context<All[number]> | Exclude<R, Layer.Success<All[number]>>
  >
  <A, E, R, ROut, E2, RIn>(
    self: Effect<A, E, R>,
    layer: Layer<ROut, E2, RIn>,
    options?: Options
  ): Effect<A, E | E2, RIn | Exclude<R, ROut>>
  <A, E, R, R2>(self: Effect<A, E, R>, context: Context<R2>): Effect<A, E, Exclude<R, R2>>
} = dual(startsWithEffect, (self: AnyEffect, source: unknown, options?: Options) => {
  if (isContext(source)) return withServices(self, source)
  const layer = Array.isArray(source) ? sideBySide(source) : (source as Layer.Any)
  return scopedWith((scope) =>
    flatMap(buildNested(layer, lifetimeOf(scope), options?.local), (services) =>
      withServices(self, services)
    )
  )
})

/** Meets one of an effect's needs. Given only the key, it waits for the service. */
export const provideService: {
  <I, S>(
    key: Key<I, S>
  ): {
    (service: S): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, Exclude<R, I>>
    <A, E, R>(self: Effect<A, E, R>, service: S): Effect<A, E, Exclude<R, I>>
  }
  <I, S>(
    key: Key<I, S>,
    service: NoInfer<S>
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, Exclude<R, I>>
  <A, E, R, I, S>(
    self: Effect<A, E, R>,
    key: Key<I, S>,
    service: NoInfer<S>
  ): Effect<A, E, Exclude<R, I>>
} = function (a: any, b?: any, c?: unknown): any {
  if (arguments.length > 1) return arguments.length > 2 ? provideOne(a, b, c) : provideOne(a, b)
  return dual(2, (self: AnyEffect, service: unknown) => provideOne(self, a, service))
}
