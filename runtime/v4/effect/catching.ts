// Tangled from content/book/v4/errors.mdx (19d19cef)
import type { AnyEffect, ContextOf, Effect, ErrorOf, SuccessOf } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import type { Predicate, Refinement } from "../../data/predicate.ts"
import type { catchAll as catchAny } from "../../effect/catching.ts"
import type { NoInfer } from "../../effect/inference.ts"
import { Failed, Succeeded } from "../../fiber/exit.ts"
import { handle, type Handler } from "../../fiber/handle.ts"
import { catchAll as recover } from "../../fiber/instruction.ts"
import type { Result } from "../data/result.ts"
import {
  type Absent,
  caseFor,
  catchChosen,
  hasTag,
  type Returned,
  startsWithEffect,
  type TagOf,
  type TagsOf,
  type Unless,
  type With,
  type Without
} from "./select.ts"

type Else<In, A, E, R> = ((error: In) => Effect<A, E, R>) | undefined

/** Recovers from errors with the given tag or tags, and from the others with `orElse`. */
export const catchTag: {
  <const K extends TagsOf<E>, E, A1, E1, R1, A2 = Absent, E2 = never, R2 = never>(
    tags: K,
    f: (error: With<NoInfer<E>, K>) => Effect<A1, E1, R1>,
    orElse?: Else<Without<NoInfer<E>, K>, A2, E2, R2>
  ): <A, R>(
    self: Effect<A, E, R>
  ) => Effect<A | A1 | Exclude<A2, Absent>, E1 | E2 | Unless<A2, Without<E, K>>, R | R1 | R2>
  <A, E, R, const K extends TagsOf<E>, R1, E1, A1, A2 = Absent, E2 = never, R2 = never>(
    self: Effect<A, E, R>,
    tags: K,
    f: (error: With<E, K>) => Effect<A1, E1, R1>,
    orElse?: Else<Without<E, K>, A2, E2, R2>
  ): Effect<A | A1 | Exclude<A2, Absent>, E1 | E2 | Unless<A2, Without<E, K>>, R | R1 | R2>
} = dual(startsWithEffect, (self: AnyEffect, tags: string, f: Handler, orElse?: Handler) =>
  catchChosen(self, (error) => (hasTag(error, tags) ? f : orElse)?.(error))
)

type CasesFor<E, Cases> = {
  [K in TagOf<E>]+?: (error: Extract<E, { _tag: K }>) => AnyEffect
} & (unknown extends E ? {} : { [K in Exclude<keyof Cases, TagOf<E>>]: never })

/** Recovers with the handler named after the error's tag, or else with `orElse`. */
export const catchTags: {
  <E, Cases extends CasesFor<E, Cases>, A2 = Absent, E2 = never, R2 = never>(
    cases: Cases,
    orElse?: Else<Without<NoInfer<E>, keyof Cases>, A2, E2, R2>
  ): <A, R>(
    self: Effect<A, E, R>
  ) => Effect<
    A | Exclude<A2, Absent> | SuccessOf<Returned<Cases>>,
    E2 | Unless<A2, Without<E, keyof Cases>> | ErrorOf<Returned<Cases>>,
    R | R2 | ContextOf<Returned<Cases>>
  >
  <R, E, A, Cases extends CasesFor<E, Cases>, A2 = Absent, E2 = never, R2 = never>(
    self: Effect<A, E, R>,
    cases: Cases,
    orElse?: Else<Without<E, keyof Cases>, A2, E2, R2>
  ): Effect<
    A | Exclude<A2, Absent> | SuccessOf<Returned<Cases>>,
    E2 | Unless<A2, Without<E, keyof Cases>> | ErrorOf<Returned<Cases>>,
    R | R2 | ContextOf<Returned<Cases>>
  >
} = dual(startsWithEffect, (self: AnyEffect, cases: Record<string, Handler>, orElse?: Handler) =>
  catchChosen(self, (error) => (caseFor(cases, error) || orElse)?.(error))
)

/** Recovers from errors that pass the test, and from the others with `orElse`. */
export const catchIf: {
  <E, EB extends E, A1, E1, R1, A2 = Absent, E2 = never, R2 = never>(
    test: Refinement<NoInfer<E>, EB>,
    f: (error: EB) => Effect<A1, E1, R1>,
    orElse?: Else<Exclude<NoInfer<E>, EB>, A2, E2, R2>
  ): <A, R>(
    self: Effect<A, E, R>
  ) => Effect<A | A1 | Exclude<A2, Absent>, E1 | E2 | Unless<A2, Exclude<E, EB>>, R | R1 | R2>
  <E, A1, E1, R1, A2 = Absent, E2 = never, R2 = never>(
    test: Predicate<NoInfer<E>>,
    f: (error: NoInfer<E>) => Effect<A1, E1, R1>,
    orElse?: Else<NoInfer<E>, A2, E2, R2>
  ): <A, R>(
    self: Effect<A, E, R>
  ) => Effect<A | A1 | Exclude<A2, Absent>, E1 | E2 | Unless<A2, E>, R | R1 | R2>
  <A, E, R, EB extends E, A1, E1, R1, A2 = Absent, E2 = never, R2 = never>(
    self: Effect<A, E, R>,
    test: Refinement<NoInfer<E>, EB>,
    f: (error: EB) => Effect<A1, E1, R1>,
    orElse?: Else<Exclude<E, EB>, A2, E2, R2>
  ): Effect<A | A1 | Exclude<A2, Absent>, E1 | E2 | Unless<A2, Exclude<E, EB>>, R | R1 | R2>
  <A, E, R, A1, E1, R1, A2 = Absent, E2 = never, R2 = never>(
    self: Effect<A, E, R>,
    test: Predicate<E>,
    f: (error: E) => Effect<A1, E1, R1>,
    orElse?: Else<E, A2, E2, R2>
  ): Effect<A | A1 | Exclude<A2, Absent>, E1 | E2 | Unless<A2, E>, R | R1 | R2>
} = dual(
  startsWithEffect,
  (self: AnyEffect, test: Predicate<unknown>, f: Handler, orElse?: Handler) =>
    catchChosen(self, (error) => (test(error) ? f : orElse)?.(error))
)

/** Recovers from what `filter` makes of the error if that is a success, and otherwise with `orElse`. */
export const catchFilter: {
  <E, EB, A1, E1, R1, X, A2 = Absent, E2 = never, R2 = never>(
    filter: (error: NoInfer<E>) => Result<EB, X>,
    f: (error: EB) => Effect<A1, E1, R1>,
    orElse?: Else<X, A2, E2, R2>
  ): <A, R>(
    self: Effect<A, E, R>
  ) => Effect<A | A1 | Exclude<A2, Absent>, E1 | E2 | Unless<A2, X>, R | R1 | R2>
  <A, E, R, EB, A1, E1, R1, X, A2 = Absent, E2 = never, R2 = never>(
    self: Effect<A, E, R>,
    filter: (error: NoInfer<E>) => Result<EB, X>,
    f: (error: EB) => Effect<A1, E1, R1>,
    orElse?: Else<X, A2, E2, R2>
  ): Effect<A | A1 | Exclude<A2, Absent>, E1 | E2 | Unless<A2, X>, R | R1 | R2>
} = dual(
  startsWithEffect,
  (
    self: AnyEffect,
    filter: (error: unknown) => Result<unknown, unknown>,
    f: Handler,
    orElse?: Handler
  ) =>
    catchChosen(self, (error) => {
      const verdict = filter(error)
      return verdict._tag === "Success" ? f(verdict.success) : orElse?.(verdict.failure)
    })
)

/** Like `catch`, but if the effect has already finished, the handler is called now. */
export const catchEager: typeof catchAny = dual(2, (self: AnyEffect, f: Handler) => {
  if (self instanceof Failed) return handle(self.cause, f)
  return self instanceof Succeeded ? self : recover(self, f)
})

/**
 * Recovers from any expected error.
 *
 * @deprecated Use `Effect.catch`.
 */
export const catchAll: typeof catchAny = dual(2, recover)
