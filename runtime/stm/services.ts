// Tangled from content/book/stm/services.mdx (f5a81321)
import type { Effect } from "../core/effect-type.ts"
import { dual, identity } from "../core/function.ts"
import * as Cause from "../fiber/cause.ts"
import { merge } from "../fiber/context-operations.ts"
import { type Context, withService } from "../fiber/context.ts"
import { failCause } from "../fiber/exit.ts"
import { catchAllCause, flatMap, map, matchCauseEffect } from "../fiber/instruction.ts"
import { uninterruptibleMask } from "../fiber/mask.ts"
import type { Tag } from "../fiber/tag.ts"
import { either } from "./errors.ts"
import { access, chain, commit, step, suspend, withJournal } from "./primitives.ts"
import { type AnySTM, PROVIDE, type STM } from "./step.ts"

type Services = Context<any>

/** Gives what `f` makes from the services. */
export const contextWith: <R0, R>(f: (environment: Context<R0>) => R) => STM<R, never, R0> = (f) =>
  access((journal) => f(journal.context))

/** Runs the transaction that `f` makes from the services. */
export const contextWithSTM: <R0, A, E, R>(
  f: (environment: Context<R0>) => STM<A, E, R>
) => STM<A, E, R0 | R> = (f) => withJournal((journal) => f(journal.context))

/** Gives the services. */
export const context: <R>() => STM<Context<R>, never, R> = () => contextWith(identity<Services>)

/** Runs `self` with the services that `f` makes from the current ones. */
export const mapInputContext: {
  <R0, R>(f: (context: Context<R0>) => Context<R>): <A, E>(self: STM<A, E, R>) => STM<A, E, R0>
  <A, E, R0, R>(self: STM<A, E, R>, f: (context: Context<R0>) => Context<R>): STM<A, E, R0>
} = dual(2, (self: AnySTM, f: (context: Services) => Services) => step(PROVIDE, self, f))

/** Runs `self` with exactly these services. */
export const provideContext: {
  <R>(env: Context<R>): <A, E>(self: STM<A, E, R>) => STM<A, E>
  <A, E, R>(self: STM<A, E, R>, env: Context<R>): STM<A, E>
} = dual(2, (self: AnySTM, services: Services) => mapInputContext(self, () => services))

/** Runs `self` with these services added to the current ones. */
export const provideSomeContext: {
  <R>(context: Context<R>): <R1, E, A>(self: STM<A, E, R1>) => STM<A, E, Exclude<R1, R>>
  <R, R1, E, A>(self: STM<A, E, R1>, context: Context<R>): STM<A, E, Exclude<R1, R>>
} = dual(2, (self: AnySTM, services: Services) =>
  mapInputContext(self, (outer: Services) => merge(outer, services))
)

/** Gives `self` the implementation of one service. */
export const provideService: {
  <I, S>(
    tag: Tag<I, S>,
    resource: NoInfer<S>
  ): <A, E, R>(self: STM<A, E, R>) => STM<A, E, Exclude<R, I>>
  <A, E, R, I, S>(
    self: STM<A, E, R>,
    tag: Tag<I, S>,
    resource: NoInfer<S>
  ): STM<A, E, Exclude<R, I>>
} = dual(3, (self: AnySTM, tag: Tag<unknown, unknown>, service: unknown) =>
  mapInputContext(self, (outer: Services) => withService(outer, tag.key, service))
)

/** Gives `self` a service that another transaction makes. */
export const provideServiceSTM: {
  <I, S, E1, R1>(
    tag: Tag<I, S>,
    stm: STM<NoInfer<S>, E1, R1>
  ): <A, E, R>(self: STM<A, E, R>) => STM<A, E1 | E, R1 | Exclude<R, I>>
  <A, E, R, I, S, E1, R1>(
    self: STM<A, E, R>,
    tag: Tag<I, S>,
    stm: STM<NoInfer<S>, E1, R1>
  ): STM<A, E1 | E, R1 | Exclude<R, I>>
} = dual(3, (self: AnySTM, tag: Tag<unknown, unknown>, make: AnySTM) =>
  chain(make, (service) => provideService(self, tag, service))
)

/** Commits `self` even if it fails, and then ends as it did. */
export const commitEither: <A, E, R>(self: STM<A, E, R>) => Effect<A, E, R> = (self) =>
  flatMap(commit(either(self)), identity)

type Use = (resource: unknown) => AnySTM

/** Commits `acquire`, then `use`, and then `release` however `use` ended. */
export const acquireUseRelease: {
  <A, A2, E2, R2, A3, E3, R3>(
    use: (resource: A) => STM<A2, E2, R2>,
    release: (resource: A) => STM<A3, E3, R3>
  ): <E, R>(acquire: STM<A, E, R>) => Effect<A2, E2 | E3 | E, R2 | R3 | R>
  <A, E, R, A2, E2, R2, A3, E3, R3>(
    acquire: STM<A, E, R>,
    use: (resource: A) => STM<A2, E2, R2>,
    release: (resource: A) => STM<A3, E3, R3>
  ): Effect<A2, E | E2 | E3, R | R2 | R3>
} = dual(3, (acquire: AnySTM, use: Use, release: Use) =>
  uninterruptibleMask((restore) =>
    flatMap(restore(commit(acquire)), (resource) => {
      const cleanUp = suspend(() => release(resource))
      return matchCauseEffect(restore(suspend(() => use(resource))), {
        onSuccess: (value) => map(cleanUp, () => value),
        onFailure: (cause) =>
          flatMap(
            catchAllCause(cleanUp, (second) => failCause(Cause.parallel(cause, second))),
            () => failCause(cause)
          )
      })
    })
  )
)
