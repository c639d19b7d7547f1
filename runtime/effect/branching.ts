// Tangled from content/book/effect/conditions.mdx (220810c9)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { dual, type LazyArg } from "../core/function.ts"
import { isEffect } from "../core/yieldable.ts"
import { type Option, some } from "../data/option/option.ts"
import { succeed } from "../fiber/exit.ts"
import { flatMap, map, sync } from "../fiber/instruction.ts"
import { succeedNone } from "./creating.ts"

interface Branches<T, F> {
  readonly onTrue: LazyArg<T>
  readonly onFalse: LazyArg<F>
}

/** Runs one of two effects, by a boolean or by an effect that gives one. */
const branch: {
  <A1, E1, R1, A2, E2, R2>(
    options: Branches<Effect<A1, E1, R1>, Effect<A2, E2, R2>>
  ): <E = never, R = never>(
    self: boolean | Effect<boolean, E, R>
  ) => Effect<A1 | A2, E1 | E2 | E, R1 | R2 | R>
  <A1, E1, R1, A2, E2, R2, E = never, R = never>(
    self: boolean | Effect<boolean, E, R>,
    options: Branches<Effect<A1, E1, R1>, Effect<A2, E2, R2>>
  ): Effect<A1 | A2, E1 | E2 | E, R1 | R2 | R>
} = dual(2, (self: boolean | AnyEffect, branches: Branches<AnyEffect, AnyEffect>) =>
  flatMap(isEffect(self) ? self : succeed(self), (yes) =>
    yes ? branches.onTrue() : branches.onFalse()
  )
)
export { branch as if }

/** Runs `self` if `condition` gives true. */
export const whenEffect: {
  <E, R>(
    condition: Effect<boolean, E, R>
  ): <A, E2, R2>(effect: Effect<A, E2, R2>) => Effect<Option<A>, E | E2, R | R2>
  <A, E2, R2, E, R>(
    self: Effect<A, E2, R2>,
    condition: Effect<boolean, E, R>
  ): Effect<Option<A>, E2 | E, R2 | R>
} = dual(2, (self: AnyEffect, condition: AnyEffect) =>
  flatMap(condition, (yes): AnyEffect => (yes ? map(self, some) : succeedNone))
)

/** Runs `self` if `condition` gives false. */
export const unlessEffect: {
  <E2, R2>(
    condition: Effect<boolean, E2, R2>
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<Option<A>, E2 | E, R2 | R>
  <A, E, R, E2, R2>(
    self: Effect<A, E, R>,
    condition: Effect<boolean, E2, R2>
  ): Effect<Option<A>, E | E2, R | R2>
} = dual(2, (self: AnyEffect, condition: AnyEffect) =>
  whenEffect(
    self,
    map(condition, (yes) => !yes)
  )
)

/** Runs `self` if `condition` returns true. */
export const when: {
  (condition: LazyArg<boolean>): <A, E, R>(self: Effect<A, E, R>) => Effect<Option<A>, E, R>
  <A, E, R>(self: Effect<A, E, R>, condition: LazyArg<boolean>): Effect<Option<A>, E, R>
} = dual(2, (self: AnyEffect, condition: LazyArg<boolean>) => whenEffect(self, sync(condition)))

/** Runs `self` if `condition` returns false. */
export const unless: {
  (condition: LazyArg<boolean>): <A, E, R>(self: Effect<A, E, R>) => Effect<Option<A>, E, R>
  <A, E, R>(self: Effect<A, E, R>, condition: LazyArg<boolean>): Effect<Option<A>, E, R>
} = dual(2, (self: AnyEffect, condition: LazyArg<boolean>) => unlessEffect(self, sync(condition)))
