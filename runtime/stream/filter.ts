// Tangled from content/book/stream/filtering.mdx (d51d3599)
import type { Effect } from "../core/effect-type.ts"
import { areEqual } from "../core/equal.ts"
import { IllegalArgumentException } from "../core/errors.ts"
import { constVoid, dual } from "../core/function.ts"
import type { Option } from "../data/option/option.ts"
import { die, succeed } from "../fiber/exit.ts"
import { flatMap } from "../fiber/instruction.ts"
import { append } from "./chunks.ts"
import { stage, stepwise } from "./stage.ts"
import { type AnyStream, type Built, type Stream, Values } from "./stream.ts"

/** Keeps the values that pass a test, which `start` makes anew for each run. */
const keep = <A>(self: AnyStream<A>, start: () => (a: A) => boolean): Built<A> =>
  stage<A, A>(self, () => {
    const passes = start()
    return {
      step(batch, out) {
        for (let i = 0; i < batch.length; i++) {
          const value = batch[i]
          if (passes(value)) out.push(value)
        }
      }
    }
  })

/** Keeps the values that satisfy the predicate. */
export const filter: {
  <A, B extends A>(
    refinement: (a: NoInfer<A>) => a is B
  ): <E, R>(self: Stream<A, E, R>) => Stream<B, E, R>
  <A, B extends A>(predicate: (a: B) => boolean): <E, R>(self: Stream<A, E, R>) => Stream<A, E, R>
  <A, E, R, B extends A>(self: Stream<A, E, R>, refinement: (a: A) => a is B): Stream<B, E, R>
  <A, E, R>(self: Stream<A, E, R>, predicate: (a: A) => boolean): Stream<A, E, R>
} = dual(2, <A>(self: AnyStream<A>, predicate: (a: A) => boolean) => keep(self, () => predicate))

/** Keeps the values for which an effect gives `true`. */
export const filterEffect: {
  <A, E2, R2>(
    f: (a: NoInfer<A>) => Effect<boolean, E2, R2>
  ): <E, R>(self: Stream<A, E, R>) => Stream<A, E2 | E, R2 | R>
  <A, E, R, E2, R2>(
    self: Stream<A, E, R>,
    f: (a: A) => Effect<boolean, E2, R2>
  ): Stream<A, E | E2, R | R2>
} = dual(2, <A>(self: AnyStream<A>, f: (a: A) => Effect<boolean>) =>
  stepwise<A, A>(self, (skip) => (a) => flatMap(f(a), (passes) => (passes ? succeed([a]) : skip)))
)

/** Keeps the contents of each `Some` that `f` returns. */
export const filterMap: {
  <A, B>(f: (a: A) => Option<B>): <E, R>(self: Stream<A, E, R>) => Stream<B, E, R>
  <A, E, R, B>(self: Stream<A, E, R>, f: (a: A) => Option<B>): Stream<B, E, R>
} = dual(2, <A, B>(self: AnyStream<A>, f: (a: A) => Option<B>) =>
  stage<A, B>(self, () => ({
    step(batch, out) {
      for (const value of batch) {
        const result = f(value)
        if (result._tag === "Some") out.push(result.value)
      }
    }
  }))
)

/** Runs the stream for its effects, and gives no values. */
export const drain = <A, E, R>(self: Stream<A, E, R>): Stream<never, E, R> =>
  stage<A, never>(self, () => ({ step: constVoid }))

/** Drops each value that is `Equal` to the one before it. */
export const changes = <A, E, R>(self: Stream<A, E, R>): Stream<A, E, R> =>
  changesWith(self, areEqual)

/** Drops each value that `f` finds the same as the one before it, kept or not. */
export const changesWith: {
  <A>(f: (x: A, y: A) => boolean): <E, R>(self: Stream<A, E, R>) => Stream<A, E, R>
  <A, E, R>(self: Stream<A, E, R>, f: (x: A, y: A) => boolean): Stream<A, E, R>
} = dual(2, <A>(self: AnyStream<A>, isSame: (x: A, y: A) => boolean) =>
  keep(self, () => {
    let started = false
    let last: A
    return (value) => {
      const isNew = !started || !isSame(last, value)
      started = true
      last = value
      return isNew
    }
  })
)

interface ByCount {
  (n: number): <A, E, R>(self: Stream<A, E, R>) => Stream<A, E, R>
  <A, E, R>(self: Stream<A, E, R>, n: number): Stream<A, E, R>
}

interface ByTest {
  <A>(predicate: (a: NoInfer<A>) => boolean): <E, R>(self: Stream<A, E, R>) => Stream<A, E, R>
  <A, E, R>(self: Stream<A, E, R>, predicate: (a: A) => boolean): Stream<A, E, R>
}

/** The first `n` values. It is a defect if `n` is not an integer. */
export const take: ByCount = dual(2, <A>(self: AnyStream<A>, n: number): Built<A> => {
  if (!Number.isInteger(n)) return die(new IllegalArgumentException(`${n} must be an integer`))
  if (n <= 0) return new Values([])
  return stage<A, A>(self, () => {
    let left = n
    return {
      step(batch, out) {
        for (let i = 0; i < batch.length && left > 0; i++, left--) out.push(batch[i])
        return left === 0
      }
    }
  })
})

/** The values before the first that fails the predicate. */
export const takeWhile: {
  <A, B extends A>(
    refinement: (a: NoInfer<A>) => a is B
  ): <E, R>(self: Stream<A, E, R>) => Stream<B, E, R>
  <A>(predicate: (a: NoInfer<A>) => boolean): <E, R>(self: Stream<A, E, R>) => Stream<A, E, R>
  <A, E, R, B extends A>(self: Stream<A, E, R>, refinement: (a: A) => a is B): Stream<B, E, R>
  <A, E, R>(self: Stream<A, E, R>, predicate: (a: A) => boolean): Stream<A, E, R>
} = dual(2, <A>(self: AnyStream<A>, predicate: (a: A) => boolean) =>
  stage<A, A>(self, () => ({
    step: (batch, out) => !batch.every((value) => predicate(value) && out.push(value))
  }))
)

/** The values up to and including the first that satisfies the predicate. */
export const takeUntil: ByTest = dual(2, <A>(self: AnyStream<A>, predicate: (a: A) => boolean) =>
  stage<A, A>(self, () => ({
    step: (batch, out) =>
      batch.some((value) => {
        const isLast = predicate(value)
        out.push(value)
        return isLast
      })
  }))
)

/** The last `n` values, once the stream has ended. */
export const takeRight: ByCount = dual(2, <A>(self: AnyStream<A>, n: number): Built<A> => {
  if (!(n >= 1)) return new Values([])
  return stage<A, A>(self, () => {
    let recent: Array<A> = []
    return {
      step(batch) {
        // Trimming only at twice the size makes it constant work for each value.
        if (append(recent, batch).length > 2 * n) recent = recent.slice(-n)
      },
      flush: (out, failed) => failed || append(out, recent.slice(-n))
    }
  })
})

/** All but the first `n` values. */
export const drop: ByCount = dual(2, (self: AnyStream, n: number) =>
  keep(self, () => {
    let seen = 0
    return () => !(++seen <= n)
  })
)

/** The values from the first that fails the predicate. */
export const dropWhile: ByTest = dual(2, <A>(self: AnyStream<A>, predicate: (a: A) => boolean) =>
  keep(self, () => {
    let passing = false
    return (value) => (passing ||= !predicate(value))
  })
)

/** The values after the first that satisfies the predicate. */
export const dropUntil: ByTest = dual(2, <A>(self: AnyStream<A>, predicate: (a: A) => boolean) =>
  drop(
    dropWhile(self, (value) => !predicate(value)),
    1
  )
)

/** The first value that satisfies the predicate, if there is one. */
export const find: typeof takeWhile = dual(
  2,
  <A>(self: AnyStream<A>, predicate: (a: A) => boolean) => take(filter(self, predicate), 1)
)
