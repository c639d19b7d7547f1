// Tangled from content/book/effect/layers/recovering.mdx (b229f972)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { dual, type LazyArg } from "../../core/function.ts"
import type * as Cause from "../../fiber/cause.ts"
import type { Context } from "../../fiber/context.ts"
import { die, fail, failCause } from "../../fiber/exit.ts"
import { fresh } from "./build.ts"
import { buildIn, type Building, fromBuild, type Layer } from "./memo.ts"
import * as Kernel from "../../fiber/instruction.ts"
import type { Schedule } from "../schedule/machine.ts"
import { retry as retryEffect } from "../schedule/retry.ts"
import { tapError as tapEffectError } from "../tapping.ts"

const around = (
  self: Layer.Any,
  change: (building: Building, next: (layer: Layer.Any) => Building) => AnyEffect
): Layer<any, any, any> =>
  fromBuild((memo, scope) => {
    const next = (layer: Layer.Any): Building => buildIn(layer, memo, scope)
    return change(next(self), next)
  })

/** Builds `self`, and then the layer that `f` makes from its services. */
export const flatMap: {
  <A, A2, E2, R2>(
    f: (context: Context<A>) => Layer<A2, E2, R2>
  ): <E, R>(self: Layer<A, E, R>) => Layer<A2, E | E2, R | R2>
  <E, R, A, A2, E2, R2>(
    self: Layer<A, E, R>,
    f: (context: Context<A>) => Layer<A2, E2, R2>
  ): Layer<A2, E | E2, R | R2>
} = dual(2, (self: Layer.Any, f: (context: unknown) => Layer.Any) =>
  around(self, (building, next) => Kernel.flatMap(building, (context) => next(f(context))))
)

/** Changes the services that `self` makes. */
export const map: {
  <A, B>(f: (context: Context<A>) => Context<B>): <E, R>(self: Layer<A, E, R>) => Layer<B, E, R>
  <E, R, A, B>(self: Layer<A, E, R>, f: (context: Context<A>) => Context<B>): Layer<B, E, R>
} = dual(2, (self: Layer.Any, f: (context: unknown) => unknown) =>
  around(self, (building) => Kernel.map(building, f))
)

/** Builds the layer that `onError` makes if `self` fails with an expected error. */
export const catchAll: {
  <E, RIn2, E2, ROut2>(
    onError: (error: E) => Layer<ROut2, E2, RIn2>
  ): <RIn, ROut>(self: Layer<ROut, E, RIn>) => Layer<ROut & ROut2, E2, RIn | RIn2>
  <RIn, ROut, E, RIn2, E2, ROut2>(
    self: Layer<ROut, E, RIn>,
    onError: (error: E) => Layer<ROut2, E2, RIn2>
  ): Layer<ROut & ROut2, E2, RIn | RIn2>
} = dual(2, (self: Layer.Any, onError: (error: unknown) => Layer.Any) =>
  around(self, (building, next) => Kernel.catchAll(building, (error) => next(onError(error))))
)

/** Builds the layer that `onError` makes if `self` fails in any way. */
export const catchAllCause: {
  <E, RIn2, E2, ROut2>(
    onError: (cause: Cause.Cause<E>) => Layer<ROut2, E2, RIn2>
  ): <RIn, ROut>(self: Layer<ROut, E, RIn>) => Layer<ROut & ROut2, E2, RIn | RIn2>
  <RIn, ROut, E, RIn2, E2, ROut2>(
    self: Layer<ROut, E, RIn>,
    onError: (cause: Cause.Cause<E>) => Layer<ROut2, E2, RIn2>
  ): Layer<ROut & ROut2, E2, RIn | RIn2>
} = dual(2, (self: Layer.Any, onError: (cause: unknown) => Layer.Any) =>
  around(self, (building, next) => Kernel.catchAllCause(building, (cause) => next(onError(cause))))
)

/** Builds `that` if `self` fails with an expected error. */
export const orElse: {
  <A2, E2, R2>(
    that: LazyArg<Layer<A2, E2, R2>>
  ): <A, E, R>(self: Layer<A, E, R>) => Layer<A & A2, E | E2, R | R2>
  <A, E, R, A2, E2, R2>(
    self: Layer<A, E, R>,
    that: LazyArg<Layer<A2, E2, R2>>
  ): Layer<A & A2, E | E2, R | R2>
} = dual(2, (self: Layer<never>, that: LazyArg<Layer<never>>) => catchAll(self, () => that()))

/** Turns the layer's expected errors into defects. */
export const orDie = <A, E, R>(self: Layer<A, E, R>): Layer<A, never, R> =>
  around(self, (building) => Kernel.catchAll(building, die)) as Layer<A, never, R>

/** Changes the layer's expected error. */
export const mapError: {
  <E, E2>(f: (error: E) => E2): <A, R>(self: Layer<A, E, R>) => Layer<A, E2, R>
  <A, R, E, E2>(self: Layer<A, E, R>, f: (error: E) => E2): Layer<A, E2, R>
} = dual(2, (self: Layer.Any, f: (error: unknown) => unknown) =>
  around(self, (building) => Kernel.catchAll(building, (error) => fail(f(error))))
)

/** Builds `self` again after each expected error, sharing nothing, while the schedule allows. */
export const retry: {
  <X, E, RIn2>(
    schedule: Schedule<X, NoInfer<E>, RIn2>
  ): <ROut, RIn>(self: Layer<ROut, E, RIn>) => Layer<ROut, E, RIn | RIn2>
  <ROut, RIn, X, E, RIn2>(
    self: Layer<ROut, E, RIn>,
    schedule: Schedule<X, NoInfer<E>, RIn2>
  ): Layer<ROut, E, RIn | RIn2>
} = dual(2, (self: Layer<never>, schedule: Schedule<unknown>) =>
  around(fresh(self), (building) => retryEffect(building, schedule))
)

/** Runs an effect on the services once they are built. */
export const tap: {
  <ROut, XR extends ROut, RIn2, E2, X>(
    f: (context: Context<XR>) => Effect<X, E2, RIn2>
  ): <RIn, E>(self: Layer<ROut, E, RIn>) => Layer<ROut, E | E2, RIn | RIn2>
  <RIn, E, ROut, XR extends ROut, RIn2, E2, X>(
    self: Layer<ROut, E, RIn>,
    f: (context: Context<XR>) => Effect<X, E2, RIn2>
  ): Layer<ROut, E | E2, RIn | RIn2>
} = dual(2, (self: Layer.Any, f: (context: unknown) => AnyEffect) =>
  around(self, (building) =>
    Kernel.flatMap(building, (context) => Kernel.map(f(context), () => context))
  )
)

/** Runs an effect on the cause if the build fails in any way. */
export const tapErrorCause: {
  <E, XE extends E, RIn2, E2, X>(
    f: (cause: Cause.Cause<XE>) => Effect<X, E2, RIn2>
  ): <RIn, ROut>(self: Layer<ROut, E, RIn>) => Layer<ROut, E | E2, RIn | RIn2>
  <RIn, ROut, E, XE extends E, RIn2, E2, X>(
    self: Layer<ROut, E, RIn>,
    f: (cause: Cause.Cause<XE>) => Effect<X, E2, RIn2>
  ): Layer<ROut, E | E2, RIn | RIn2>
} = dual(2, (self: Layer.Any, f: (cause: unknown) => AnyEffect) =>
  around(self, (building) =>
    Kernel.catchAllCause(building, (cause) => Kernel.flatMap(f(cause), () => failCause(cause)))
  )
)

/** Runs an effect on the error if the build fails with an expected one. */
export const tapError: {
  <E, XE extends E, RIn2, E2, X>(
    f: (error: XE) => Effect<X, E2, RIn2>
  ): <RIn, ROut>(self: Layer<ROut, E, RIn>) => Layer<ROut, E | E2, RIn | RIn2>
  <RIn, ROut, E, XE extends E, RIn2, E2, X>(
    self: Layer<ROut, E, RIn>,
    f: (error: XE) => Effect<X, E2, RIn2>
  ): Layer<ROut, E | E2, RIn | RIn2>
} = dual(2, (self: Layer.Any, f: (error: unknown) => AnyEffect) =>
  around(self, (building) => tapEffectError(building, f))
)
