// Tangled from content/book/stream/errors.mdx (235765c0)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { RuntimeException } from "../core/errors.ts"
import { dual, type LazyArg } from "../core/function.ts"
import { type Either, left, right } from "../data/either/either.ts"
import type { Option } from "../data/option/option.ts"
import { mapError as mapEffectError } from "../effect/fallbacks.ts"
import { tapError as tapEffectError } from "../effect/tapping.ts"
import type { Cause } from "../fiber/cause.ts"
import * as Exit from "../fiber/exit.ts"
import { handle, type Handler } from "../fiber/handle.ts"
import { onExit } from "../fiber/instruction.ts"
import { recover } from "./sequencer.ts"
import { type AnyStream, type Built, fromPull, type Stream, Values } from "./stream.ts"
import { map } from "./transform.ts"

/** A stream that ends with `cause`. */
export const failCause = <E>(cause: Cause<E>): Stream<never, E> =>
  fromPull<never>(() => Exit.failCause(cause))

/** A stream that fails with an expected error. */
export const fail = <E>(error: E): Stream<never, E> => fromPull<never>(() => Exit.fail(error))

/** A stream that ends with a defect. */
export const die = (defect: unknown): Stream<never> => fromPull<never>(() => Exit.die(defect))

/** A stream whose defect is a `RuntimeException` with this message. */
export const dieMessage = (message: string): Stream<never> => die(new RuntimeException(message))

/** Goes on with another stream after an error or a defect. */
export const catchAllCause: {
  <E, A2, E2, R2>(
    f: (cause: Cause<E>) => Stream<A2, E2, R2>
  ): <A, R>(self: Stream<A, E, R>) => Stream<A2 | A, E2, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Stream<A, E, R>,
    f: (cause: Cause<E>) => Stream<A2, E2, R2>
  ): Stream<A | A2, E2, R | R2>
} = dual(2, recover)

const contents = <A>(option: Option<A>): A | undefined =>
  option._tag === "Some" ? option.value : undefined

/** `catchAllCause` for the causes to which `f` answers with `Some`. */
export const catchSomeCause: {
  <E, A2, E2, R2>(
    f: (cause: Cause<E>) => Option<Stream<A2, E2, R2>>
  ): <A, R>(self: Stream<A, E, R>) => Stream<A2 | A, E | E2, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Stream<A, E, R>,
    f: (cause: Cause<E>) => Option<Stream<A2, E2, R2>>
  ): Stream<A | A2, E | E2, R | R2>
} = dual(2, (self: AnyStream, f: (cause: Cause<unknown>) => Option<AnyStream>) =>
  recover(self, (cause) => contents(f(cause)) ?? Exit.failCause(cause))
)

type Fallback = (error: any) => AnyStream

const onFail = (self: AnyStream, fallback: Fallback): Built =>
  recover(self, (cause) => handle(cause, fallback as Handler))

/** `onFail` with the fallback that `choose` picks for the error, if it picks one. */
const onChosen = (self: AnyStream, choose: (error: any) => Fallback | false | undefined): Built =>
  recover(self, (cause) => {
    const failure = cause.reasons.find((reason) => reason._tag === "Fail")
    const fallback = failure && choose(failure.error)
    return fallback ? handle(cause, fallback as Handler) : Exit.failCause(cause)
  })

/** Goes on with another stream after an expected error. */
export const catchAll: {
  <E, A2, E2, R2>(
    f: (error: E) => Stream<A2, E2, R2>
  ): <A, R>(self: Stream<A, E, R>) => Stream<A2 | A, E2, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Stream<A, E, R>,
    f: (error: E) => Stream<A2, E2, R2>
  ): Stream<A | A2, E2, R | R2>
} = dual(2, onFail)

/** `catchAll` for the errors to which `f` answers with `Some`. */
export const catchSome: {
  <E, A2, E2, R2>(
    f: (error: E) => Option<Stream<A2, E2, R2>>
  ): <A, R>(self: Stream<A, E, R>) => Stream<A2 | A, E | E2, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Stream<A, E, R>,
    f: (error: E) => Option<Stream<A2, E2, R2>>
  ): Stream<A | A2, E | E2, R | R2>
} = dual(2, (self: AnyStream, f: (error: unknown) => Option<AnyStream>) =>
  onChosen(self, (error) => {
    const chosen = contents(f(error))
    return chosen && (() => chosen)
  })
)

/** `catchAll` for the errors whose `_tag` is `k`. */
export const catchTag: {
  <K extends E["_tag"] & string, E extends { _tag: string }, A1, E1, R1>(
    k: K,
    f: (e: Extract<E, { _tag: K }>) => Stream<A1, E1, R1>
  ): <A, R>(self: Stream<A, E, R>) => Stream<A1 | A, E1 | Exclude<E, { _tag: K }>, R1 | R>
  <A, E extends { _tag: string }, R, K extends E["_tag"] & string, A1, E1, R1>(
    self: Stream<A, E, R>,
    k: K,
    f: (e: Extract<E, { _tag: K }>) => Stream<A1, E1, R1>
  ): Stream<A | A1, E1 | Exclude<E, { _tag: K }>, R | R1>
} = dual(3, (self: AnyStream, tag: string, f: Fallback) =>
  onChosen(self, (error) => error?._tag === tag && f)
)

type Handlers<E extends { _tag: string }> = {
  [K in E["_tag"]]+?: (error: Extract<E, { _tag: K }>) => AnyStream
}

type Fallbacks<Cases> = {
  [K in keyof Cases]: Cases[K] extends (error: any) => infer S ? Extract<S, AnyStream> : never
}[keyof Cases]

/** `catchTag` for several tags, with a handler under each. */
export const catchTags: {
  <E extends { _tag: string }, Cases extends Handlers<E>>(
    cases: Cases
  ): <A, R>(
    self: Stream<A, E, R>
  ) => Stream<
    A | Stream.Success<Fallbacks<Cases>>,
    Exclude<E, { _tag: keyof Cases }> | Stream.Error<Fallbacks<Cases>>,
    R | Stream.Context<Fallbacks<Cases>>
  >
  <A, E extends { _tag: string }, R, Cases extends Handlers<E>>(
    self: Stream<A, E, R>,
    cases: Cases
  ): Stream<
    A | Stream.Success<Fallbacks<Cases>>,
    Exclude<E, { _tag: keyof Cases }> | Stream.Error<Fallbacks<Cases>>,
    R | Stream.Context<Fallbacks<Cases>>
  >
} = dual(2, (self: AnyStream, cases: Record<string, Fallback | undefined>) =>
  onChosen(
    self,
    (error) => error?._tag !== undefined && Object.hasOwn(cases, error._tag) && cases[error._tag]
  )
)

/** Goes on with `that` after an expected error. */
export const orElse: {
  <A2, E2, R2>(
    that: LazyArg<Stream<A2, E2, R2>>
  ): <A, E, R>(self: Stream<A, E, R>) => Stream<A2 | A, E2, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Stream<A, E, R>,
    that: LazyArg<Stream<A2, E2, R2>>
  ): Stream<A | A2, E2, R | R2>
} = dual(2, (self: AnyStream, that: LazyArg<AnyStream>) => onFail(self, () => that()))

/** Gives one last value after an expected error. */
export const orElseSucceed: {
  <A2>(value: LazyArg<A2>): <A, E, R>(self: Stream<A, E, R>) => Stream<A2 | A, never, R>
  <A, E, R, A2>(self: Stream<A, E, R>, value: LazyArg<A2>): Stream<A | A2, never, R>
} = dual(2, (self: AnyStream, value: LazyArg<unknown>) => onFail(self, () => new Values([value()])))

/** `orElse` that marks the values of `self` as `Left` and those of `that` as `Right`. */
export const orElseEither: {
  <A2, E2, R2>(
    that: LazyArg<Stream<A2, E2, R2>>
  ): <A, E, R>(self: Stream<A, E, R>) => Stream<Either<A2, A>, E2, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Stream<A, E, R>,
    that: LazyArg<Stream<A2, E2, R2>>
  ): Stream<Either<A2, A>, E2, R | R2>
} = dual(2, (self: AnyStream, that: LazyArg<AnyStream>) =>
  onFail(map(self, left), () => map(that(), right))
)

/** Gives each value as a `Right`, and an expected error as a last `Left`. */
export const either = <A, E, R>(self: Stream<A, E, R>): Stream<Either<A, E>, never, R> =>
  onFail(map(self, right), (error) => new Values([left(error)]))

/** Changes the expected error. */
export const mapError: {
  <E, E2>(f: (error: E) => E2): <A, R>(self: Stream<A, E, R>) => Stream<A, E2, R>
  <A, E, R, E2>(self: Stream<A, E, R>, f: (error: E) => E2): Stream<A, E2, R>
} = dual(2, (self: AnyStream, f: (error: unknown) => unknown) =>
  recover(self, (cause) => mapEffectError(Exit.failCause(cause), f))
)

/** Turns an expected error into a defect. */
export const orDie = <A, E, R>(self: Stream<A, E, R>): Stream<A, never, R> => onFail(self, Exit.die)

/** Keeps the errors to which `f` answers with `Some`, and turns the others into defects. */
export const refineOrDie: {
  <E, E2>(f: (error: E) => Option<E2>): <A, R>(self: Stream<A, E, R>) => Stream<A, E2, R>
  <A, E, R, E2>(self: Stream<A, E, R>, f: (error: E) => Option<E2>): Stream<A, E2, R>
} = dual(2, (self: AnyStream, f: (error: unknown) => Option<unknown>) =>
  onFail(self, (error) => {
    const refined = f(error)
    return refined._tag === "Some" ? Exit.fail(refined.value) : Exit.die(error)
  })
)

/** Runs an effect for an expected error, and then fails with that error. */
export const tapError: {
  <E, X, E2, R2>(
    f: (error: NoInfer<E>) => Effect<X, E2, R2>
  ): <A, R>(self: Stream<A, E, R>) => Stream<A, E | E2, R2 | R>
  <A, E, R, X, E2, R2>(
    self: Stream<A, E, R>,
    f: (error: E) => Effect<X, E2, R2>
  ): Stream<A, E | E2, R | R2>
} = dual(2, (self: AnyStream, f: (error: unknown) => AnyEffect) =>
  recover(self, (cause) => tapEffectError(Exit.failCause(cause), f))
)

/** Runs `cleanup` if the stream itself fails or dies, and then ends in the same way. */
export const onError: {
  <E, X, R2>(
    cleanup: (cause: Cause<E>) => Effect<X, never, R2>
  ): <A, R>(self: Stream<A, E, R>) => Stream<A, E, R2 | R>
  <A, E, R, X, R2>(
    self: Stream<A, E, R>,
    cleanup: (cause: Cause<E>) => Effect<X, never, R2>
  ): Stream<A, E, R | R2>
} = dual(2, (self: AnyStream, cleanup: (cause: Cause<unknown>) => AnyEffect) =>
  recover(self, (cause) => onExit(Exit.failCause(cause), () => cleanup(cause)))
)
