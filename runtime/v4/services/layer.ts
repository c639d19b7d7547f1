// Tangled from content/book/v4/layers.mdx (26027843)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import type { NoInfer } from "../../effect/inference.ts"
import * as Chain from "../../effect/layer/chain.ts"
import { buildIn, fromBuild, type Layer, type Memo, type MemoMap } from "../../effect/layer/memo.ts"
import * as Wire from "../../effect/layer/wire.ts"
import { scopedWith } from "../../effect/resources.ts"
import type { Context } from "../../fiber/context.ts"
import { flatMap, withFiber } from "../../fiber/instruction.ts"
import { currentScope, extend, lifetimeOf, type Scope } from "../../fiber/scope.ts"
import { never } from "../../fiber/timer.ts"
import { buildNested, buildWith } from "./memo.ts"

/** A layer of any type. */
export type Any = Layer.Any
/** The services that a layer type provides. */
export type Success<T extends Any> = Layer.Success<T>
/** The error type of a layer type. */
export type Error<T extends Any> = Layer.Error<T>
/** The services that a layer type needs. */
export type Services<T extends Any> = Layer.Context<T>

/** Builds the layer in the current scope, using again what enclosing builds have made. */
export const build = <RIn, E, ROut>(
  self: Layer<ROut, E, RIn>
): Effect<Context<ROut>, E, RIn | Scope> =>
  withFiber((fiber) => buildNested(self, currentScope(fiber)))

/** Builds the layer in `scope`, using again what `memoMap` holds. */
export const buildWithMemoMap: {
  (
    memoMap: MemoMap,
    scope: Scope
  ): <RIn, E, ROut>(self: Layer<ROut, E, RIn>) => Effect<Context<ROut>, E, RIn>
  <RIn, E, ROut>(
    self: Layer<ROut, E, RIn>,
    memoMap: MemoMap,
    scope: Scope
  ): Effect<Context<ROut>, E, RIn>
} = dual(3, (self: Any, memo: Memo, scope: Scope) => buildWith(self, memo, lifetimeOf(scope)))

/** Builds the layer, and keeps it until the fiber is interrupted. */
export const launch = <RIn, E, ROut>(self: Layer<ROut, E, RIn>): Effect<never, E, RIn> =>
  scopedWith((scope) => flatMap(buildNested(self, lifetimeOf(scope)), () => never))

/** The services of all the layers, built side by side. */
export const merge: {
  <RIn, E, ROut>(
    that: Layer<ROut, E, RIn>
  ): <RIn2, E2, ROut2>(self: Layer<ROut2, E2, RIn2>) => Layer<ROut | ROut2, E | E2, RIn | RIn2>
  <const All extends Wire.Layers>(
    that: All
  ): <A, E, R>(
    self: Layer<A, E, R>
  ) => Layer<A | Success<All[number]>, E | Error<All[number]>, R | Services<All[number]>>
  <RIn2, E2, ROut2, RIn, E, ROut>(
    self: Layer<ROut2, E2, RIn2>,
    that: Layer<ROut, E, RIn>
  ): Layer<ROut | ROut2, E | E2, RIn | RIn2>
  <A, E, R, const All extends Wire.Layers>(
    self: Layer<A, E, R>,
    that: All
  ): Layer<A | Success<All[number]>, E | Error<All[number]>, R | Services<All[number]>>
} = dual(2, (self: Any, that: Any | Wire.Layers) => Wire.sideBySide([self, that].flat()))

/** Meets the layer's needs from `that`, and provides the services of both. */
export const provideMerge = Wire.provideMerge as typeof Wire.provideMerge & {
  <const All extends Wire.Layers>(
    that: All
  ): <A, E, R>(
    self: Layer<A, E, R>
  ) => Layer<
    A | Success<All[number]>,
    E | Error<All[number]>,
    Services<All[number]> | Exclude<R, Success<All[number]>>
  >
  <A, E, R, const All extends Wire.Layers>(
    self: Layer<A, E, R>,
    that: All
  ): Layer<
    A | Success<All[number]>,
    E | Error<All[number]>,
    Services<All[number]> | Exclude<R, Success<All[number]>>
  >
}

type Tap = (self: any, f: (seen: any) => AnyEffect) => Any

const inLayerScope = (tap: Tap): any =>
  dual(2, (self: Any, f: (seen: unknown) => AnyEffect) =>
    fromBuild((memo, scope) =>
      buildIn(
        tap(self, (seen) => extend(f(seen), scope)),
        memo,
        scope
      )
    )
  )

/** Runs an effect with the layer's services, once they are built. */
export const tap: {
  <ROut, XR extends ROut, RIn2, E2, X>(
    f: (context: Context<XR>) => Effect<X, E2, RIn2>
  ): <RIn, E>(self: Layer<ROut, E, RIn>) => Layer<ROut, E | E2, RIn | Exclude<RIn2, Scope>>
  <RIn, E, ROut, XR extends ROut, RIn2, E2, X>(
    self: Layer<ROut, E, RIn>,
    f: (context: Context<XR>) => Effect<X, E2, RIn2>
  ): Layer<ROut, E | E2, RIn | Exclude<RIn2, Scope>>
} = inLayerScope(Chain.tap)

/** Runs an effect with the error if the layer fails to build, and then fails as before. */
export const tapError: {
  <E, RIn2, E2, X>(
    f: (error: NoInfer<E>) => Effect<X, E2, RIn2>
  ): <RIn, ROut>(self: Layer<ROut, E, RIn>) => Layer<ROut, E | E2, RIn | Exclude<RIn2, Scope>>
  <RIn, E, ROut, RIn2, E2, X>(
    self: Layer<ROut, E, RIn>,
    f: (error: NoInfer<E>) => Effect<X, E2, RIn2>
  ): Layer<ROut, E | E2, RIn | Exclude<RIn2, Scope>>
} = inLayerScope(Chain.tapError)
