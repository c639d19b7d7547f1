// Tangled from content/book/effect/chaining.mdx (dbe4851b)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { dual, identity } from "../core/function.ts"
import { isEffect } from "../core/yieldable.ts"
import { parallel, sequential } from "../fiber/cause.ts"
import { failCause, succeed } from "../fiber/exit.ts"
import { flatMap, map } from "../fiber/instruction.ts"
import { type EachOptions, runWith } from "./concurrency.ts"
import { exit } from "./outcomes.ts"

interface ZipOptions extends Omit<EachOptions, "concurrency"> {
  readonly concurrent?: boolean | undefined
}

const hasBoth = (args: IArguments): boolean => isEffect(args[1])

const both = (
  self: AnyEffect,
  that: AnyEffect,
  f: (a: any, b: any) => unknown,
  options?: ZipOptions
): AnyEffect =>
  options?.concurrent
    ? map(runWith([self, that], identity, { ...options, concurrency: 2 }, true), ([a, b]) =>
        f(a, b)
      )
    : flatMap(self, (a) => map(that, (b) => f(a, b)))

/** Runs both, and gives what `f` makes of their values. */
export const zipWith: {
  <A2, E2, R2, A, B>(
    that: Effect<A2, E2, R2>,
    f: (a: A, b: A2) => B,
    options?: ZipOptions
  ): <E, R>(self: Effect<A, E, R>) => Effect<B, E2 | E, R2 | R>
  <A, E, R, A2, E2, R2, B>(
    self: Effect<A, E, R>,
    that: Effect<A2, E2, R2>,
    f: (a: A, b: A2) => B,
    options?: ZipOptions
  ): Effect<B, E2 | E, R2 | R>
} = dual(hasBoth, both)

/** Runs both, and gives both values. */
export const zip: {
  <A2, E2, R2>(
    that: Effect<A2, E2, R2>,
    options?: ZipOptions
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<[A, A2], E2 | E, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Effect<A, E, R>,
    that: Effect<A2, E2, R2>,
    options?: ZipOptions
  ): Effect<[A, A2], E | E2, R | R2>
} = dual(hasBoth, (self: AnyEffect, that: AnyEffect, options?: ZipOptions) =>
  both(self, that, (a, b) => [a, b], options)
)

/** Runs both, and gives the value of `self`. */
export const zipLeft: {
  <A2, E2, R2>(
    that: Effect<A2, E2, R2>,
    options?: ZipOptions
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E2 | E, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Effect<A, E, R>,
    that: Effect<A2, E2, R2>,
    options?: ZipOptions
  ): Effect<A, E | E2, R | R2>
} = dual(hasBoth, (self: AnyEffect, that: AnyEffect, options?: ZipOptions) =>
  both(self, that, identity, options)
)

/** Runs both, and gives the value of `that`. */
export const zipRight: {
  <A2, E2, R2>(
    that: Effect<A2, E2, R2>,
    options?: ZipOptions
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<A2, E2 | E, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Effect<A, E, R>,
    that: Effect<A2, E2, R2>,
    options?: ZipOptions
  ): Effect<A2, E2 | E, R2 | R>
} = dual(hasBoth, (self: AnyEffect, that: AnyEffect, options?: ZipOptions) =>
  options?.concurrent ? both(self, that, (_, b) => b, options) : flatMap(self, () => that)
)

/** Runs both even if one fails, and gives both values or both causes. */
export const validate: {
  <B, E1, R1>(
    that: Effect<B, E1, R1>,
    options?: ZipOptions
  ): <A, E, R>(self: Effect<A, E, R>) => Effect<[A, B], E1 | E, R1 | R>
  <A, E, R, B, E1, R1>(
    self: Effect<A, E, R>,
    that: Effect<B, E1, R1>,
    options?: ZipOptions
  ): Effect<[A, B], E | E1, R | R1>
} = dual(hasBoth, (self: AnyEffect, that: AnyEffect, options?: ZipOptions) =>
  flatMap(zip(exit(self), exit(that), options), ([a, b]): AnyEffect => {
    if (a._tag === "Success") return b._tag === "Success" ? succeed([a.value, b.value]) : b
    if (b._tag === "Success") return a
    return failCause((options?.concurrent ? parallel : sequential)(a.cause, b.cause))
  })
)
