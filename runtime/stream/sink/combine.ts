// Tangled from content/book/stream/combining-sinks.mdx (fca172f4)
import { dual } from "../../core/function.ts"
import * as Kernel from "../../fiber/instruction.ts"
import { sideBySide } from "./side-by-side.ts"
import { type AnySink, feed, isSink, makeSink, type Sink } from "./sink.ts"
import { map } from "./transform.ts"

/** Runs `self`, and then the sink that `f` makes from its result, on what is left. */
export const flatMap: {
  <A, A1, In, In1 extends In, L1, E1, R1>(
    f: (a: A) => Sink<A1, In1, L1, E1, R1>
  ): <L, E, R>(self: Sink<A, In, L, E, R>) => Sink<A1, In & In1, L1 | L, E1 | E, R1 | R>
  <A, In, L, E, R, A1, In1 extends In, L1, E1, R1>(
    self: Sink<A, In, L, E, R>,
    f: (a: A) => Sink<A1, In1, L1, E1, R1>
  ): Sink<A1, In & In1, L | L1, E | E1, R | R1>
} = dual(2, <A>(self: AnySink<A>, f: (a: A) => AnySink) =>
  makeSink((input) => Kernel.flatMap(feed(self, input), (a) => feed(f(a), input)))
)

/** Runs both sinks on the same values, and ends as the first to finish does. */
export const race: {
  <R1, E1, In1, L1, A1>(
    that: Sink<A1, In1, L1, E1, R1>
  ): <A, In, L, E, R>(self: Sink<A, In, L, E, R>) => Sink<A1 | A, In & In1, L1 | L, E1 | E, R1 | R>
  <A, In, L, E, R, A1, In1, L1, E1, R1>(
    self: Sink<A, In, L, E, R>,
    that: Sink<A1, In1, L1, E1, R1>
  ): Sink<A | A1, In & In1, L | L1, E | E1, R | R1>
} = dual(2, (self: AnySink, that: AnySink) =>
  map(sideBySide([self, that], 1), (results) => results.at(-1))
)

interface Options {
  readonly concurrent?: boolean | undefined
}

const zipping = (combine: (left: unknown, right: unknown) => unknown): any =>
  dual(
    (args) => isSink(args[1]),
    (self: AnySink, that: AnySink, options?: Options): AnySink =>
      options?.concurrent
        ? map(sideBySide([self, that], 2), ([left, right]) => combine(left, right))
        : flatMap(self, (left) => map(that, (right) => combine(left, right)))
  )

/** Runs `that` on what `self` left or, with `concurrent`, on the same values. Gives both results. */
export const zip: {
  <A2, In, In2 extends In, L2, E2, R2>(
    that: Sink<A2, In2, L2, E2, R2>,
    options?: Options
  ): <A, L, E, R>(self: Sink<A, In, L, E, R>) => Sink<[A, A2], In & In2, L2 | L, E2 | E, R2 | R>
  <A, In, L, E, R, A2, In2 extends In, L2, E2, R2>(
    self: Sink<A, In, L, E, R>,
    that: Sink<A2, In2, L2, E2, R2>,
    options?: Options
  ): Sink<[A, A2], In & In2, L | L2, E | E2, R | R2>
} = zipping((left, right) => [left, right])

/** `zip` that keeps the result of `self`. */
export const zipLeft: {
  <A2, In, In2 extends In, L2, E2, R2>(
    that: Sink<A2, In2, L2, E2, R2>,
    options?: Options
  ): <A, L, E, R>(self: Sink<A, In, L, E, R>) => Sink<A, In & In2, L2 | L, E2 | E, R2 | R>
  <A, In, L, E, R, A2, In2 extends In, L2, E2, R2>(
    self: Sink<A, In, L, E, R>,
    that: Sink<A2, In2, L2, E2, R2>,
    options?: Options
  ): Sink<A, In & In2, L | L2, E | E2, R | R2>
} = zipping((left) => left)

/** `zip` that keeps the result of `that`. */
export const zipRight: {
  <A2, In, In2 extends In, L2, E2, R2>(
    that: Sink<A2, In2, L2, E2, R2>,
    options?: Options
  ): <A, L, E, R>(self: Sink<A, In, L, E, R>) => Sink<A2, In & In2, L2 | L, E2 | E, R2 | R>
  <A, In, L, E, R, A2, In2 extends In, L2, E2, R2>(
    self: Sink<A, In, L, E, R>,
    that: Sink<A2, In2, L2, E2, R2>,
    options?: Options
  ): Sink<A2, In & In2, L | L2, E | E2, R | R2>
} = zipping((_, right) => right)
