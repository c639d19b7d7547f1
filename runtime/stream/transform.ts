// Tangled from content/book/stream/transforming.mdx (ba0ab7e0)
import { twice } from "../concurrency/ref.ts"
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import * as Kernel from "../fiber/instruction.ts"
import { chain } from "./sequencer.ts"
import { stage, stepwise } from "./stage.ts"
import { type AnyStream, type Stream, Values } from "./stream.ts"

/** Changes each value. */
export const map: {
  <A, B>(f: (a: A) => B): <E, R>(self: Stream<A, E, R>) => Stream<B, E, R>
  <A, E, R, B>(self: Stream<A, E, R>, f: (a: A) => B): Stream<B, E, R>
} = dual(2, <A, B>(self: AnyStream<A>, f: (a: A) => B) =>
  stage<A, B>(self, () => ({
    step(batch, out) {
      let i = 0
      out.length = batch.length
      try {
        for (; i < batch.length; i++) out[i] = f(batch[i])
      } finally {
        if (i < out.length) out.length = i
      }
    }
  }))
)

/** Replaces each value by `value`. */
export const as: {
  <B>(value: B): <A, E, R>(self: Stream<A, E, R>) => Stream<B, E, R>
  <A, E, R, B>(self: Stream<A, E, R>, value: B): Stream<B, E, R>
} = dual(2, (self: AnyStream, value: unknown) => map(self, () => value))

/** Replaces each value by any number of values. */
export const mapConcat: {
  <A, A2>(f: (a: A) => Iterable<A2>): <E, R>(self: Stream<A, E, R>) => Stream<A2, E, R>
  <A, E, R, A2>(self: Stream<A, E, R>, f: (a: A) => Iterable<A2>): Stream<A2, E, R>
} = dual(2, <A, B>(self: AnyStream<A>, f: (a: A) => Iterable<B>) =>
  stage<A, B>(self, () => ({
    step(batch, out) {
      for (const value of batch) for (const part of f(value)) out.push(part)
    }
  }))
)

/** Runs an effect for each value, and then passes the value on. */
export const tap: {
  <A, X, E2, R2>(
    f: (a: NoInfer<A>) => Effect<X, E2, R2>
  ): <E, R>(self: Stream<A, E, R>) => Stream<A, E2 | E, R2 | R>
  <A, E, R, X, E2, R2>(
    self: Stream<A, E, R>,
    f: (a: NoInfer<A>) => Effect<X, E2, R2>
  ): Stream<A, E | E2, R | R2>
} = dual(2, <A>(self: AnyStream<A>, f: (a: A) => AnyEffect) =>
  stepwise<A, A>(self, () => (value) => Kernel.map(f(value), () => [value]))
)

/** Changes each value with the help of a state. `f` returns the next state and the new value. */
export const mapAccum: {
  <S, A, A2>(
    s: S,
    f: (s: S, a: A) => readonly [S, A2]
  ): <E, R>(self: Stream<A, E, R>) => Stream<A2, E, R>
  <A, E, R, S, A2>(
    self: Stream<A, E, R>,
    s: S,
    f: (s: S, a: A) => readonly [S, A2]
  ): Stream<A2, E, R>
} = dual(3, <S, A, B>(self: AnyStream<A>, s: S, f: (s: S, a: A) => readonly [S, B]) =>
  stage<A, B>(self, () => {
    let state = s
    return {
      step(batch, out) {
        for (const value of batch) {
          const result = f(state, value)
          state = result[0]
          out.push(result[1])
        }
      }
    }
  })
)

/** `mapAccum` with an effect for each value. */
export const mapAccumEffect: {
  <S, A, A2, E2, R2>(
    s: S,
    f: (s: S, a: A) => Effect<readonly [S, A2], E2, R2>
  ): <E, R>(self: Stream<A, E, R>) => Stream<A2, E2 | E, R2 | R>
  <A, E, R, S, A2, E2, R2>(
    self: Stream<A, E, R>,
    s: S,
    f: (s: S, a: A) => Effect<readonly [S, A2], E2, R2>
  ): Stream<A2, E | E2, R | R2>
} = dual(3, <S, A, B>(self: AnyStream<A>, s: S, f: (s: S, a: A) => Effect<readonly [S, B]>) =>
  stepwise<A, B>(self, () => {
    let state = s
    return (value) => Kernel.map(f(state, value), ([next, output]) => ((state = next), [output]))
  })
)

/** Gives `s`, and then the result of combining each value with the result before. */
export const scan: {
  <S, A>(s: S, f: (s: S, a: A) => S): <E, R>(self: Stream<A, E, R>) => Stream<S, E, R>
  <A, E, R, S>(self: Stream<A, E, R>, s: S, f: (s: S, a: A) => S): Stream<S, E, R>
} = dual(3, <S, A>(self: AnyStream<A>, s: S, f: (s: S, a: A) => S) =>
  chain(
    new Values([s]),
    mapAccum(self, s, (state, value) => twice(f(state, value)))
  )
)

/** `scan` with an effect for each value. */
export const scanEffect: {
  <S, A, E2, R2>(
    s: S,
    f: (s: S, a: A) => Effect<S, E2, R2>
  ): <E, R>(self: Stream<A, E, R>) => Stream<S, E2 | E, R2 | R>
  <A, E, R, S, E2, R2>(
    self: Stream<A, E, R>,
    s: S,
    f: (s: S, a: A) => Effect<S, E2, R2>
  ): Stream<S, E | E2, R | R2>
} = dual(3, <S, A>(self: AnyStream<A>, s: S, f: (s: S, a: A) => Effect<S>) =>
  chain(
    new Values([s]),
    mapAccumEffect(self, s, (state, value) => Kernel.map(f(state, value), twice))
  )
)
