// Tangled from content/book/effect/layers/wiring.mdx (441993f4)
import type { AnyEffect } from "../../core/effect-type.ts"
import { dual, identity } from "../../core/function.ts"
import { type Context, fromMap } from "../../fiber/context.ts"
import { parallel, sequential } from "../../fiber/execution-strategy.ts"
import { flatMap, map } from "../../fiber/instruction.ts"
import { runEach } from "../../fiber/pool.ts"
import { updateContext } from "../../fiber/provide.ts"
import { buildIn, fromBuild, type Layer } from "./memo.ts"
import { merge as mergeContexts } from "../../fiber/context-operations.ts"

export type Layers = readonly [Layer.Any, ...Array<Layer.Any>]

export const sideBySide = (layers: ReadonlyArray<Layer.Any>): Layer<any, any, any> =>
  fromBuild((memo, scope) => {
    const group = scope.fork(parallel)
    const builds = layers.map((layer) => buildIn(layer, memo, group.fork(sequential)))
    return map(runEach(builds, identity, Infinity, true), (contexts) =>
      fromMap(new Map(contexts.flatMap((context) => [...context.unsafeMap])))
    )
  })

/** Builds all the layers concurrently. Where two make the same service, the later wins. */
export const mergeAll = <All extends Layers>(
  ...layers: All
): Layer<Layer.Success<All[number]>, Layer.Error<All[number]>, Layer.Context<All[number]>> =>
  sideBySide(layers)

/** Builds both layers concurrently. Where both make the same service, `that` wins. */
export const merge: {
  <RIn2, E2, ROut2>(
    that: Layer<ROut2, E2, RIn2>
  ): <RIn, E1, ROut>(self: Layer<ROut, E1, RIn>) => Layer<ROut | ROut2, E1 | E2, RIn | RIn2>
  <RIn, E1, ROut, RIn2, E2, ROut2>(
    self: Layer<ROut, E1, RIn>,
    that: Layer<ROut2, E2, RIn2>
  ): Layer<ROut | ROut2, E1 | E2, RIn | RIn2>
} = dual(2, (self: Layer.Any, that: Layer.Any) => sideBySide([self, that]))

export const withServices = (self: AnyEffect, services: Context<never>): AnyEffect =>
  updateContext(self, (outer) => mergeContexts(outer, services))

const feed = (self: Layer.Any, that: Layer.Any | Layers, keep: boolean): Layer.Any =>
  fromBuild((memo, scope) =>
    flatMap(
      buildIn(Array.isArray(that) ? sideBySide(that) : (that as Layer.Any), memo, scope),
      (given) => {
        const made = withServices(buildIn(self, memo, scope), given)
        return keep ? map(made, (context) => mergeContexts(given, context)) : made
      }
    )
  )

/** Builds `that`, and gives its services to `self` alone. */
export const provide: {
  <RIn, E, ROut>(
    that: Layer<ROut, E, RIn>
  ): <RIn2, E2, ROut2>(
    self: Layer<ROut2, E2, RIn2>
  ) => Layer<ROut2, E | E2, RIn | Exclude<RIn2, ROut>>
  <const All extends Layers>(
    that: All
  ): <A, E, R>(
    self: Layer<A, E, R>
  ) => Layer<
    A,
    E | Layer.Error<All[number]>,
    Layer.Context<All[number]> | Exclude<R, Layer.Success<All[number]>>
  >
  <RIn2, E2, ROut2, RIn, E, ROut>(
    self: Layer<ROut2, E2, RIn2>,
    that: Layer<ROut, E, RIn>
  ): Layer<ROut2, E | E2, RIn | Exclude<RIn2, ROut>>
  <A, E, R, const All extends Layers>(
    self: Layer<A, E, R>,
    that: All
  ): Layer<
    A,
    E | Layer.Error<All[number]>,
    Layer.Context<All[number]> | Exclude<R, Layer.Success<All[number]>>
  >
} = dual(2, (self: Layer.Any, that: Layer.Any | Layers) => feed(self, that, false))

/** Builds `that`, gives its services to `self`, and makes the services of both. */
export const provideMerge: {
  <RIn, E, ROut>(
    that: Layer<ROut, E, RIn>
  ): <RIn2, E2, ROut2>(
    self: Layer<ROut2, E2, RIn2>
  ) => Layer<ROut | ROut2, E | E2, RIn | Exclude<RIn2, ROut>>
  <RIn2, E2, ROut2, RIn, E, ROut>(
    self: Layer<ROut2, E2, RIn2>,
    that: Layer<ROut, E, RIn>
  ): Layer<ROut | ROut2, E | E2, RIn | Exclude<RIn2, ROut>>
} = dual(2, (self: Layer.Any, that: Layer.Any) => feed(self, that, true))
