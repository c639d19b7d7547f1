// Tangled from content/book/effect/observability/logging.mdx (0c10ff0e)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import { isEffect } from "../../core/yieldable.ts"

export interface Annotate {
  (key: string, value: unknown): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, R>
  (values: Record<string, unknown>): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, R>
  <A, E, R>(self: Effect<A, E, R>, key: string, value: unknown): Effect<A, E, R>
  <A, E, R>(self: Effect<A, E, R>, values: Record<string, unknown>): Effect<A, E, R>
}

export const recordOf = (
  first: string | Record<string, unknown>,
  value: unknown
): Record<string, unknown> => (typeof first === "string" ? { [first]: value } : first)

export const annotator = (
  apply: (self: AnyEffect, values: Record<string, unknown>) => AnyEffect
): Annotate =>
  dual(
    (args) => isEffect(args[0]),
    (self: AnyEffect, first: string | Record<string, unknown>, value?: unknown) =>
      apply(self, recordOf(first, value))
  )
