// Tangled from content/book/effect/layers/wiring.mdx (12322312)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import { isEffect } from "../../core/yieldable.ts"
import type { Option } from "../../data/option/option.ts"
import { getOption } from "../../fiber/context-operations.ts"
import { type Context, isContext, withService } from "../../fiber/context.ts"
import { succeed } from "../../fiber/exit.ts"
import { onLeave } from "../../fiber/frames.ts"
import { flatMap, withFiber } from "../../fiber/instruction.ts"
import { joinLocals, noLocals } from "../../fiber/locals.ts"
import { updateContext } from "../../fiber/provide.ts"
import { type Runtime, Snapshot } from "../../fiber/runtime.ts"
import { lifetimeOf } from "../../fiber/scope.ts"
import { type Key, Tag } from "../../fiber/tag.ts"
import { scopedWith } from "../resources.ts"
import type { ManagedRuntime } from "./managed-runtime.ts"
import { buildIn, type Layer, revertLocals } from "./memo.ts"
import { type Layers, sideBySide, withServices } from "./wire.ts"

const provideAny = (self: AnyEffect, source: unknown): AnyEffect => {
  if (isContext(source)) return withServices(self, source)
  if (isEffect(source)) return flatMap(source, (runtime) => provideAny(self, runtime))
  if (source instanceof Snapshot) {
    return withFiber((fiber) => {
      const outer = fiber.locals
      const inner = (fiber.locals = joinLocals(outer, noLocals, source.locals))
      onLeave(fiber, () => revertLocals(fiber, outer, inner))
      return withServices(self, source.context)
    })
  }
  const layer = Array.isArray(source) ? sideBySide(source) : (source as Layer.Any)
  return scopedWith((scope) =>
    flatMap(buildIn(layer, new Map(), lifetimeOf(scope)), (services) =>
      withServices(self, services)
    )
  )
}

/** Gives services to `self`. Layers are built before it starts and released when it ends. */
export const provide: {
  <const All extends Layers>(
    layers: All
  ): <A, E, R>(
    self: Effect<A, E, R>
  ) => Effect<
    A,
    E | Layer.Error<All[number]>,
    Layer.Context<All[number]> | Exclude<R, Layer.Success<All[number]>>
  >
  <ROut, E2, RIn>(
    layer: Layer<ROut, E2, RIn>
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E | E2, RIn | Exclude<R, ROut>>
  <R2>(
    services: Context<R2> | Runtime<R2>
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, Exclude<R, R2>>
  <E2, R2>(
    runtime: ManagedRuntime<R2, E2>
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E | E2, Exclude<R, R2>>
  <A, E, R, const All extends Layers>(
    self: Effect<A, E, R>,
    layers: All
  ): Effect<
    A,
    E | Layer.Error<All[number]>,
    Layer.Context<All[number]> | Exclude<R, Layer.Success<All[number]>>
  >
  <A, E, R, ROut, E2, RIn>(
    self: Effect<A, E, R>,
    layer: Layer<ROut, E2, RIn>
  ): Effect<A, E | E2, RIn | Exclude<R, ROut>>
  <A, E, R, R2>(
    self: Effect<A, E, R>,
    services: Context<R2> | Runtime<R2>
  ): Effect<A, E, Exclude<R, R2>>
  <A, E, E2, R, R2>(
    self: Effect<A, E, R>,
    runtime: ManagedRuntime<R2, E2>
  ): Effect<A, E | E2, Exclude<R, R2>>
} = dual(2, provideAny)

/** Gives `self` the service that `effect` makes, each time it runs. */
export const provideServiceEffect: {
  <I, S, E1, R1>(
    tag: Tag<I, S>,
    effect: Effect<NoInfer<S>, E1, R1>
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E | E1, R1 | Exclude<R, I>>
  <A, E, R, I, S, E1, R1>(
    self: Effect<A, E, R>,
    tag: Tag<I, S>,
    effect: Effect<NoInfer<S>, E1, R1>
  ): Effect<A, E | E1, R1 | Exclude<R, I>>
} = dual(3, (self: AnyEffect, tag: Key, effect: AnyEffect) =>
  flatMap(effect, (service) => updateContext(self, (outer) => withService(outer, tag.key, service)))
)

/** Gives the service if it has been provided, without requiring it. */
export const serviceOption = <I, S>(tag: Tag<I, S>): Effect<Option<S>> =>
  withFiber((fiber) => succeed(getOption(fiber.context, tag)))
