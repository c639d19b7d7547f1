// Tangled from content/book/effect/expected-errors.mdx (899fd640)
import type { AnyEffect, ContextOf, Effect, ErrorOf, SuccessOf } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import type { Tags } from "../core/types.ts"
import { isEffect } from "../core/yieldable.ts"
import type { NonEmptyReadonlyArray } from "../data/array/non-empty.ts"
import type { Option } from "../data/option/option.ts"
import type { Predicate, Refinement } from "../data/predicate.ts"
import { recoverSome } from "./recover.ts"
import type { Handler } from "../fiber/handle.ts"
import * as Kernel from "../fiber/instruction.ts"
import type { NoInfer } from "./inference.ts"

/** Recovers from every expected error. Defects and interruptions pass through. */
export const catchAll: {
  <E, A2, E2, R2>(
    f: (e: E) => Effect<A2, E2, R2>
  ): <A, R>(self: Effect<A, E, R>) => Effect<A2 | A, E2, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Effect<A, E, R>,
    f: (e: E) => Effect<A2, E2, R2>
  ): Effect<A2 | A, E2, R2 | R>
} = dual(2, Kernel.catchAll)

/** Recovers from the errors that have one of the given `_tag`s. */
export const catchTag: {
  <E, const K extends NonEmptyReadonlyArray<Tags<E>>, A1, E1, R1>(
    ...args: [...tags: K, f: (e: Extract<NoInfer<E>, { _tag: K[number] }>) => Effect<A1, E1, R1>]
  ): <A, R>(self: Effect<A, E, R>) => Effect<A | A1, Exclude<E, { _tag: K[number] }> | E1, R | R1>
  <A, E, R, const K extends NonEmptyReadonlyArray<Tags<E>>, A1, E1, R1>(
    self: Effect<A, E, R>,
    ...args: [...tags: K, f: (e: Extract<NoInfer<E>, { _tag: K[number] }>) => Effect<A1, E1, R1>]
  ): Effect<A | A1, Exclude<E, { _tag: K[number] }> | E1, R | R1>
} = dual(
  (args) => isEffect(args[0]),
  (self: AnyEffect, ...tags: Array<unknown>) => {
    const handler = tags.pop() as Handler
    return recoverSome(self, (error) => tags.includes(error?._tag) && handler)
  }
)

type TagOf<E> = Extract<E, { _tag: string }>["_tag"]

type CasesFor<E, Cases> = {
  [K in TagOf<E>]+?: (error: Extract<E, { _tag: K }>) => AnyEffect
} & (unknown extends E ? {} : { [K in Exclude<keyof Cases, TagOf<E>>]: never })

type Results<Cases> = {
  [K in keyof Cases]: Cases[K] extends (...args: Array<any>) => infer X ? X : never
}[keyof Cases]

/** Recovers from tagged errors, with one handler for each tag. */
export const catchTags: {
  <E, Cases extends CasesFor<E, Cases>>(
    cases: Cases
  ): <A, R>(
    self: Effect<A, E, R>
  ) => Effect<
    A | SuccessOf<Results<Cases>>,
    Exclude<E, { _tag: keyof Cases }> | ErrorOf<Results<Cases>>,
    R | ContextOf<Results<Cases>>
  >
  <R, E, A, Cases extends CasesFor<E, Cases>>(
    self: Effect<A, E, R>,
    cases: Cases
  ): Effect<
    A | SuccessOf<Results<Cases>>,
    Exclude<E, { _tag: keyof Cases }> | ErrorOf<Results<Cases>>,
    R | ContextOf<Results<Cases>>
  >
} = dual(2, (self: AnyEffect, cases: Record<string, Handler>) =>
  recoverSome(
    self,
    (error) => error?._tag !== undefined && Object.hasOwn(cases, error._tag) && cases[error._tag]
  )
)

/** Recovers from the errors that pass the test. A type guard also takes them out of the type. */
export const catchIf: {
  <E, EB extends E, A2, E2, R2>(
    refinement: Refinement<NoInfer<E>, EB>,
    f: (e: EB) => Effect<A2, E2, R2>
  ): <A, R>(self: Effect<A, E, R>) => Effect<A2 | A, E2 | Exclude<E, EB>, R2 | R>
  <E, A2, E2, R2>(
    predicate: Predicate<NoInfer<E>>,
    f: (e: NoInfer<E>) => Effect<A2, E2, R2>
  ): <A, R>(self: Effect<A, E, R>) => Effect<A2 | A, E | E2, R2 | R>
  <A, E, R, EB extends E, A2, E2, R2>(
    self: Effect<A, E, R>,
    refinement: Refinement<E, EB>,
    f: (e: EB) => Effect<A2, E2, R2>
  ): Effect<A | A2, E2 | Exclude<E, EB>, R | R2>
  <A, E, R, A2, E2, R2>(
    self: Effect<A, E, R>,
    predicate: Predicate<E>,
    f: (e: E) => Effect<A2, E2, R2>
  ): Effect<A | A2, E | E2, R | R2>
} = dual(3, (self: AnyEffect, test: Predicate<unknown>, f: Handler) =>
  recoverSome(self, (error) => test(error) && f)
)

/** Recovers from the errors for which `pf` gives an effect. */
export const catchSome: {
  <E, A2, E2, R2>(
    pf: (e: NoInfer<E>) => Option<Effect<A2, E2, R2>>
  ): <A, R>(self: Effect<A, E, R>) => Effect<A2 | A, E | E2, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Effect<A, E, R>,
    pf: (e: NoInfer<E>) => Option<Effect<A2, E2, R2>>
  ): Effect<A | A2, E | E2, R | R2>
} = dual(2, (self: AnyEffect, pf: (error: unknown) => Option<AnyEffect>) =>
  recoverSome(self, (error) => {
    const chosen = pf(error)
    return chosen._tag === "Some" && (() => chosen.value)
  })
)
