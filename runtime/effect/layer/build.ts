// Tangled from content/book/effect/layers/memo.mdx (c5d68ebc)
import type { Effect } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import type { Context } from "../../fiber/context.ts"
import { succeed } from "../../fiber/exit.ts"
import { flatMap, suspend, sync, withFiber } from "../../fiber/instruction.ts"
import { currentScope, lifetimeOf, Scope } from "../../fiber/scope.ts"
import { never } from "../../fiber/timer.ts"
import { scopedWith } from "../resources.ts"
import { buildIn, fromBuild, type Layer, type Memo, type MemoMap } from "./memo.ts"

/** Makes an empty memo map. */
export const makeMemoMap: Effect<MemoMap> = sync(() => new Map() as unknown as MemoMap)

/** Builds `self`, sharing layers through `memoMap`, and holds it until `scope` closes. */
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
} = dual(3, (self: Layer.Any, memoMap: MemoMap, scope: Scope) =>
  buildIn(self, memoMap as unknown as Memo, lifetimeOf(scope))
)

/** Builds `self`, and holds it until `scope` closes. */
export const buildWithScope: {
  (scope: Scope): <RIn, E, ROut>(self: Layer<ROut, E, RIn>) => Effect<Context<ROut>, E, RIn>
  <RIn, E, ROut>(self: Layer<ROut, E, RIn>, scope: Scope): Effect<Context<ROut>, E, RIn>
} = dual(2, (self: Layer.Any, scope: Scope) =>
  suspend(() => buildIn(self, new Map(), lifetimeOf(scope)))
)

/** Builds `self`, and holds it until the current scope closes. */
export const build = <RIn, E, ROut>(
  self: Layer<ROut, E, RIn>
): Effect<Context<ROut>, E, Scope | RIn> =>
  withFiber((fiber) => buildIn(self, new Map(), currentScope(fiber)))

/** Builds `self` and holds it until interrupted. Use it when the layer is the application. */
export const launch = <RIn, E, ROut>(self: Layer<ROut, E, RIn>): Effect<never, E, RIn> =>
  scopedWith((scope) => flatMap(buildWithScope(self, scope), () => never))

/** A layer that shares nothing with the rest of the build, itself and its parts included. */
export const fresh = <A, E, R>(self: Layer<A, E, R>): Layer<A, E, R> =>
  fromBuild((_, scope) => buildIn(self, new Map(), scope), false)

/** Gives a layer that builds `self` on first use, and keeps it until the current scope closes. */
export const memoize = <RIn, E, ROut>(
  self: Layer<ROut, E, RIn>
): Effect<Layer<ROut, E, RIn>, never, Scope> =>
  withFiber((fiber) => {
    const owner = currentScope(fiber)
    const memo: Memo = new Map()
    return succeed(fromBuild<ROut, E, RIn>(() => buildIn(self, memo, owner)))
  })
