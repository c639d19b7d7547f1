// Tangled from content/book/stream/running.mdx (639371b9)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { constVoid, dual } from "../core/function.ts"
import { isNone, none, type Option, some } from "../data/option/option.ts"
import { scoped } from "../effect/resources.ts"
import * as Exit from "../fiber/exit.ts"
import type { FiberRuntime } from "../fiber/fiber.ts"
import * as Kernel from "../fiber/instruction.ts"
import { type Locals, readLocal } from "../fiber/locals.ts"
import { Scope } from "../fiber/scope.ts"
import { append, asChunk, type Chunk, toChunk } from "./chunks.ts"
import { eachBatch, eachValue, foldBatches } from "./consume.ts"
import { withScopedCrew } from "./crew.ts"
import { Feeder } from "./feeder.ts"
import { withRegion } from "./region.ts"
import { stepwise } from "./stage.ts"
import { type AnyStream, done, open, type Pull, type Stream } from "./stream.ts"

/** Runs the stream for its effects alone. */
export const runDrain = <A, E, R>(self: Stream<A, E, R>): Effect<void, E, R> =>
  foldBatches(self, constVoid, constVoid)

/** Runs the stream and gives all its values. */
export const runCollect = <A, E, R>(self: Stream<A, E, R>): Effect<Chunk<A>, E, R> =>
  Kernel.map(
    foldBatches(self, (): Array<A> => [], append),
    asChunk
  )

/** Runs the stream and gives the number of its values. */
export const runCount = <A, E, R>(self: Stream<A, E, R>): Effect<number, E, R> =>
  foldBatches(
    self,
    () => 0,
    (count, batch) => count + batch.length
  )

/** Runs the stream and adds up its values. */
export const runSum = <E, R>(self: Stream<number, E, R>): Effect<number, E, R> =>
  runFold(self, 0, (sum, value) => sum + value)

/** Runs the stream and joins its strings. */
export const mkString = <E, R>(self: Stream<string, E, R>): Effect<string, E, R> =>
  runFold(self, "", (text, piece) => text + piece)

/** Runs the stream as far as its first value. */
export const runHead = <A, E, R>(self: Stream<A, E, R>): Effect<Option<A>, E, R> =>
  foldBatches(self, none<A>, (_, batch) => some(batch[0]), isNone)

/** Runs the stream and gives its last value. */
export const runLast = <A, E, R>(self: Stream<A, E, R>): Effect<Option<A>, E, R> =>
  foldBatches(self, none<A>, (_, batch) => some(batch[batch.length - 1]))

/** Runs the stream and combines its values from the left, starting with `s`. */
export const runFold: {
  <S, A>(s: S, f: (s: S, a: A) => S): <E, R>(self: Stream<A, E, R>) => Effect<S, E, R>
  <A, E, R, S>(self: Stream<A, E, R>, s: S, f: (s: S, a: A) => S): Effect<S, E, R>
} = dual(3, <S, A>(self: AnyStream<A>, s: S, f: (s: S, a: A) => S) =>
  foldBatches(
    self,
    () => s,
    (state, batch) => {
      for (let i = 0; i < batch.length; i++) state = f(state, batch[i])
      return state
    }
  )
)

/** `runFold` that stops at the first state for which `cont` is false, and gives that state. */
export const runFoldWhile: {
  <S, A>(
    s: S,
    cont: (s: S) => boolean,
    f: (s: S, a: A) => S
  ): <E, R>(self: Stream<A, E, R>) => Effect<S, E, R>
  <A, E, R, S>(
    self: Stream<A, E, R>,
    s: S,
    cont: (s: S) => boolean,
    f: (s: S, a: A) => S
  ): Effect<S, E, R>
} = dual(4, <S, A>(self: AnyStream<A>, s: S, cont: (s: S) => boolean, f: (s: S, a: A) => S) =>
  Kernel.map(
    foldBatches(
      self,
      () => ({ state: s, more: cont(s) }),
      ({ state, more }, batch) => {
        for (let i = 0; more && i < batch.length; i++) more = cont((state = f(state, batch[i])))
        return { state, more }
      },
      ({ more }) => more
    ),
    ({ state }) => state
  )
)

/** Runs the stream, and the effect that `f` makes for each value, one after another. */
export const runForEach: {
  <A, X, E2, R2>(
    f: (a: A) => Effect<X, E2, R2>
  ): <E, R>(self: Stream<A, E, R>) => Effect<void, E2 | E, R2 | R>
  <A, E, R, X, E2, R2>(
    self: Stream<A, E, R>,
    f: (a: A) => Effect<X, E2, R2>
  ): Effect<void, E | E2, R | R2>
} = dual(2, <A>(self: AnyStream<A>, f: (a: A) => AnyEffect) =>
  withRegion((region) => eachValue(open(self, region), f))
)

/** `runForEach` with one effect for each batch. */
export const runForEachChunk: {
  <A, X, E2, R2>(
    f: (a: Chunk<A>) => Effect<X, E2, R2>
  ): <E, R>(self: Stream<A, E, R>) => Effect<void, E2 | E, R2 | R>
  <A, E, R, X, E2, R2>(
    self: Stream<A, E, R>,
    f: (a: Chunk<A>) => Effect<X, E2, R2>
  ): Effect<void, E | E2, R | R2>
} = dual(2, <A>(self: AnyStream<A>, f: (a: Chunk<A>) => AnyEffect) =>
  withRegion((region) => eachBatch(open(self, region), (batch) => f(toChunk(batch))))
)

/** `runForEach` that stops once an effect gives `false`. */
export const runForEachWhile: {
  <A, E2, R2>(
    f: (a: A) => Effect<boolean, E2, R2>
  ): <E, R>(self: Stream<A, E, R>) => Effect<void, E2 | E, R2 | R>
  <A, E, R, E2, R2>(
    self: Stream<A, E, R>,
    f: (a: A) => Effect<boolean, E2, R2>
  ): Effect<void, E | E2, R | R2>
} = dual(2, <A>(self: AnyStream<A>, f: (a: A) => Effect<boolean, any, any>) =>
  runDrain(stepwise(self, (skip) => (a) => Kernel.flatMap(f(a), (more) => (more ? skip : done))))
)

/** `runFold` with an effect for each step. It uses the caller's scope, or else one of its own. */
export const runFoldEffect: {
  <S, A, E2, R2>(
    s: S,
    f: (s: S, a: A) => Effect<S, E2, R2>
  ): <E, R>(self: Stream<A, E, R>) => Effect<S, E2 | E, Exclude<R | R2, Scope>>
  <A, E, R, S, E2, R2>(
    self: Stream<A, E, R>,
    s: S,
    f: (s: S, a: A) => Effect<S, E2, R2>
  ): Effect<S, E | E2, Exclude<R | R2, Scope>>
} = dual(3, <S, A>(self: AnyStream<A>, s: S, f: (s: S, a: A) => Effect<S, any, any>) =>
  Kernel.withFiber((fiber) => {
    let state = s
    const visit = (a: A) => Kernel.map(f(state, a), (next) => (state = next))
    const fold = Kernel.map(runForEach(self, visit), () => state)
    return fiber.context.unsafeMap.has(Scope.key) ? fold : scoped(fold)
  })
)

type Asker = Pick<FiberRuntime, "context" | "locals">

const onBehalfOf = <A>(asker: () => Asker, source: Pull<A>): Pull<A> => {
  let last: Locals | undefined
  return Kernel.withFiber((fiber) => {
    const { context, locals } = asker()
    last ??= fiber.locals
    if (locals !== last) {
      for (const local of new Set([...last.keys(), ...locals.keys()])) {
        const value = readLocal(locals, local)
        if (value !== readLocal(last, local)) fiber.setFiberRef(local, value)
      }
    }
    last = locals
    fiber.context = context
    return source
  })
}

/**
 * Opens the stream in the current scope, and gives an effect that fetches its next batch.
 * That effect fails with `None` once the stream has ended, and with `Some` of its error.
 */
export const toPull = <A, E, R>(
  self: Stream<A, E, R>
): Effect<Effect<Chunk<A>, Option<E>, R>, never, Scope | R> =>
  withScopedCrew((crew) => {
    let asker: Asker
    const source = onBehalfOf(() => asker, open(self, crew.region))
    const feeder = new Feeder(crew, source)
    const ask = Kernel.withFiber(({ context, locals }) => {
      asker = { context, locals }
      return feeder.pull
    })
    const next = Kernel.catchAll(ask, (error) => Exit.fail(some(error)))
    return Kernel.flatMap(next, (batch): Exit.Exit<Chunk<A>, Option<E>> =>
      batch ? Exit.succeed(toChunk(batch)) : Exit.fail(none())
    )
  })
