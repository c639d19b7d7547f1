// Tangled from content/book/effect/conditions.mdx (ed43fd3a)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { NoSuchElementException, RuntimeException } from "../core/errors.ts"
import { dual } from "../core/function.ts"
import type { Equals } from "../core/types.ts"
import { isEffect } from "../core/yieldable.ts"
import type { Predicate, Refinement } from "../data/predicate.ts"
import { die, fail, succeed } from "../fiber/exit.ts"
import { flatMap } from "../fiber/instruction.ts"
import type { NoInfer } from "./inference.ts"

type Rejected<A, B> = Equals<A, B> extends true ? A : Exclude<A, B>
type Test = Predicate<unknown>

/** Gives the value if it passes the test, and otherwise goes on with `orElse`. */
export const filterOrElse: {
  <A, C, E2, R2, B extends A>(
    refinement: Refinement<NoInfer<A>, B>,
    orElse: (a: NoInfer<Rejected<A, B>>) => Effect<C, E2, R2>
  ): <E, R>(self: Effect<A, E, R>) => Effect<B | C, E2 | E, R2 | R>
  <A, C, E2, R2>(
    predicate: Predicate<NoInfer<A>>,
    orElse: (a: NoInfer<A>) => Effect<C, E2, R2>
  ): <E, R>(self: Effect<A, E, R>) => Effect<A | C, E2 | E, R2 | R>
  <A, E, R, C, E2, R2, B extends A>(
    self: Effect<A, E, R>,
    refinement: Refinement<A, B>,
    orElse: (a: Rejected<A, B>) => Effect<C, E2, R2>
  ): Effect<B | C, E | E2, R | R2>
  <A, E, R, C, E2, R2>(
    self: Effect<A, E, R>,
    predicate: Predicate<A>,
    orElse: (a: A) => Effect<C, E2, R2>
  ): Effect<A | C, E | E2, R | R2>
} = dual(3, (self: AnyEffect, test: Test, orElse: (a: unknown) => AnyEffect) =>
  flatMap(self, (a) => (test(a) ? succeed(a) : orElse(a)))
)

/** Fails unless the value passes the test. The default error is a `NoSuchElementException`. */
export const filterOrFail: {
  <A, E2, B extends A>(
    refinement: Refinement<NoInfer<A>, B>,
    orFailWith: (a: NoInfer<Rejected<A, B>>) => E2
  ): <E, R>(self: Effect<A, E, R>) => Effect<NoInfer<B>, E2 | E, R>
  <A, E2>(
    predicate: Predicate<NoInfer<A>>,
    orFailWith: (a: NoInfer<A>) => E2
  ): <E, R>(self: Effect<A, E, R>) => Effect<A, E2 | E, R>
  <A, E, R, E2, B extends A>(
    self: Effect<A, E, R>,
    refinement: Refinement<A, B>,
    orFailWith: (a: Rejected<A, B>) => E2
  ): Effect<NoInfer<B>, E2 | E, R>
  <A, E, R, E2>(
    self: Effect<A, E, R>,
    predicate: Predicate<A>,
    orFailWith: (a: A) => E2
  ): Effect<A, E2 | E, R>
  <A, B extends A>(
    refinement: Refinement<NoInfer<A>, B>
  ): <E, R>(self: Effect<A, E, R>) => Effect<NoInfer<B>, NoSuchElementException | E, R>
  <A>(
    predicate: Predicate<NoInfer<A>>
  ): <E, R>(self: Effect<A, E, R>) => Effect<A, NoSuchElementException | E, R>
  <A, E, R, B extends A>(
    self: Effect<A, E, R>,
    refinement: Refinement<A, B>
  ): Effect<NoInfer<B>, E | NoSuchElementException, R>
  <A, E, R>(
    self: Effect<A, E, R>,
    predicate: Predicate<A>
  ): Effect<A, E | NoSuchElementException, R>
} = dual(
  (args) => isEffect(args[0]),
  (self: AnyEffect, test: Test, orFailWith?: (a: unknown) => unknown) =>
    filterOrElse(self, test, (a) => fail(orFailWith ? orFailWith(a) : new NoSuchElementException()))
)

/** Ends with the defect from `orDieWith` unless the value passes the test. */
export const filterOrDie: {
  <A, B extends A>(
    refinement: Refinement<NoInfer<A>, B>,
    orDieWith: (a: Rejected<A, B>) => unknown
  ): <E, R>(self: Effect<A, E, R>) => Effect<B, E, R>
  <A>(
    predicate: Predicate<NoInfer<A>>,
    orDieWith: (a: NoInfer<A>) => unknown
  ): <E, R>(self: Effect<A, E, R>) => Effect<A, E, R>
  <A, E, R, B extends A>(
    self: Effect<A, E, R>,
    refinement: Refinement<A, B>,
    orDieWith: (a: Rejected<A, B>) => unknown
  ): Effect<B, E, R>
  <A, E, R>(
    self: Effect<A, E, R>,
    predicate: Predicate<A>,
    orDieWith: (a: A) => unknown
  ): Effect<A, E, R>
} = dual(3, (self: AnyEffect, test: Test, orDieWith: (a: unknown) => unknown) =>
  filterOrElse(self, test, (a) => die(orDieWith(a)))
)

/** Ends with a `RuntimeException` as its defect unless the value passes the test. */
export const filterOrDieMessage: {
  <A, B extends A>(
    refinement: Refinement<NoInfer<A>, B>,
    message: string
  ): <E, R>(self: Effect<A, E, R>) => Effect<B, E, R>
  <A>(
    predicate: Predicate<NoInfer<A>>,
    message: string
  ): <E, R>(self: Effect<A, E, R>) => Effect<A, E, R>
  <A, E, R, B extends A>(
    self: Effect<A, E, R>,
    refinement: Refinement<A, B>,
    message: string
  ): Effect<B, E, R>
  <A, E, R>(self: Effect<A, E, R>, predicate: Predicate<A>, message: string): Effect<A, E, R>
} = dual(3, (self: AnyEffect, test: Test, message: string) =>
  filterOrDie(self, test, () => new RuntimeException(message))
)

/** Gives a plain value if it passes the test, and otherwise fails. */
export const liftPredicate: {
  <T extends A, E, B extends T = T, A = T>(
    predicate: Refinement<T, B> | Predicate<T>,
    orFailWith: (a: Equals<T, B> extends true ? A : Exclude<A, B>) => E
  ): (a: A) => Effect<Equals<T, B> extends true ? A : B, E>
  <A, E, B extends A = A>(
    self: A,
    predicate: Refinement<A, B> | Predicate<A>,
    orFailWith: (a: Rejected<A, B>) => E
  ): Effect<B, E>
} = dual(3, (a: unknown, test: Test, orFailWith: (a: unknown) => unknown) =>
  filterOrFail(succeed(a), test, orFailWith)
)
