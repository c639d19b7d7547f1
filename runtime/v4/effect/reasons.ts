// Tangled from content/book/v4/reasons.mdx (1eaf751e)
import type { AnyEffect, ContextOf, Effect, ErrorOf, SuccessOf } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import type { NoInfer } from "../../effect/inference.ts"
import { fail } from "../../fiber/exit.ts"
import {
  type Absent,
  caseFor,
  catchChosen,
  hasTag,
  type Returned,
  startsWithEffect,
  type TagOf,
  type Unless,
  type With,
  type Without
} from "./select.ts"

type ReasonOf<E> = E extends { readonly reason: infer R } ? R : never
type Reasons<E, K> = ReasonOf<With<E, K>>
type OnReason<E, K, Reason, Out> = (
  reason: Reason,
  error: With<E, K> & { readonly reason: Reason }
) => Out
type Handler = (reason: any, error: any) => AnyEffect

const byReason = (
  self: AnyEffect,
  tag: string,
  cases: Record<string, Handler>,
  orElse?: Handler
): AnyEffect =>
  catchChosen(self, (error) => {
    if (!hasTag(error, tag) || error.reason === undefined) return undefined
    const { reason } = error
    return (caseFor(cases, reason) || orElse)?.(reason, error)
  })

/** Recovers from one reason of one error, and from that error's other reasons with `orElse`. */
export const catchReason: {
  <
    K extends TagOf<E>,
    E,
    RK extends TagOf<Reasons<NoInfer<E>, K>>,
    A1,
    E1,
    R1,
    A2 = Absent,
    E2 = never,
    R2 = never
  >(
    errorTag: K,
    reasonTag: RK,
    f: OnReason<NoInfer<E>, K, With<Reasons<NoInfer<E>, K>, RK>, Effect<A1, E1, R1>>,
    orElse?: OnReason<NoInfer<E>, K, Without<Reasons<NoInfer<E>, K>, RK>, Effect<A2, E2, R2>>
  ): <A, R>(
    self: Effect<A, E, R>
  ) => Effect<
    A | A1 | Exclude<A2, Absent>,
    Without<E, K> | E1 | E2 | Unless<A2, With<E, K>>,
    R | R1 | R2
  >
  <
    A,
    E,
    R,
    K extends TagOf<E>,
    RK extends TagOf<Reasons<E, K>>,
    A1,
    E1,
    R1,
    A2 = Absent,
    E2 = never,
    R2 = never
  >(
    self: Effect<A, E, R>,
    errorTag: K,
    reasonTag: RK,
    f: OnReason<E, K, With<Reasons<E, K>, RK>, Effect<A1, E1, R1>>,
    orElse?: OnReason<E, K, Without<Reasons<E, K>, RK>, Effect<A2, E2, R2>>
  ): Effect<
    A | A1 | Exclude<A2, Absent>,
    Without<E, K> | E1 | E2 | Unless<A2, With<E, K>>,
    R | R1 | R2
  >
} = dual(
  startsWithEffect,
  (self: AnyEffect, tag: string, reasonTag: string, f: Handler, orElse?: Handler) =>
    byReason(self, tag, { [reasonTag]: f }, orElse)
)

type CasesFor<E, K> = {
  [RK in TagOf<Reasons<E, K>>]+?: OnReason<E, K, With<Reasons<E, K>, RK>, AnyEffect>
}
type Covered<Cases> = {
  [RK in keyof Cases]-?: undefined extends Cases[RK] ? never : RK
}[keyof Cases]
type Left<E, K, Cases> = Without<Reasons<E, K>, Covered<Cases>>
type Remaining<E, K, Cases, A2> =
  | Without<E, K>
  | ErrorOf<Returned<Cases>>
  | ([Left<E, K, Cases>] extends [never] ? never : Unless<A2, With<E, K>>)

/** Recovers with the handler named after the reason's tag, or else with `orElse`. */
export const catchReasons: {
  <
    K extends TagOf<E>,
    E,
    Cases extends CasesFor<NoInfer<E>, K>,
    A2 = Absent,
    E2 = never,
    R2 = never
  >(
    errorTag: K,
    cases: Cases,
    orElse?: OnReason<NoInfer<E>, K, Left<NoInfer<E>, K, Cases>, Effect<A2, E2, R2>>
  ): <A, R>(
    self: Effect<A, E, R>
  ) => Effect<
    A | Exclude<A2, Absent> | SuccessOf<Returned<Cases>>,
    E2 | Remaining<E, K, Cases, A2>,
    R | R2 | ContextOf<Returned<Cases>>
  >
  <A, E, R, K extends TagOf<E>, Cases extends CasesFor<E, K>, A2 = Absent, E2 = never, R2 = never>(
    self: Effect<A, E, R>,
    errorTag: K,
    cases: Cases,
    orElse?: OnReason<E, K, Left<E, K, Cases>, Effect<A2, E2, R2>>
  ): Effect<
    A | Exclude<A2, Absent> | SuccessOf<Returned<Cases>>,
    E2 | Remaining<E, K, Cases, A2>,
    R | R2 | ContextOf<Returned<Cases>>
  >
} = dual(startsWithEffect, byReason)

/** The tags of the errors in `E` that have a reason. */
export type TagsWithReason<E> = TagOf<Extract<E, { readonly reason: unknown }>>

/** Replaces the error that has the given tag with its reason. */
export const unwrapReason: {
  <K extends TagsWithReason<E>, E>(
    errorTag: K
  ): <A, R>(self: Effect<A, E, R>) => Effect<A, Without<E, K> | Reasons<E, K>, R>
  <A, E, R, K extends TagsWithReason<E>>(
    self: Effect<A, E, R>,
    errorTag: K
  ): Effect<A, Without<E, K> | Reasons<E, K>, R>
} = dual(2, (self: AnyEffect, tag: string) => byReason(self, tag, {}, fail))
