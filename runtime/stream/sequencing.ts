// Tangled from content/book/stream/sequencing.mdx (af0507ae)
import type { Effect } from "../core/effect-type.ts"
import { dual, identity, type LazyArg } from "../core/function.ts"
import type { Chunk } from "./chunks.ts"
import { empty, fromChunk } from "./create.ts"
import { bind, chain, defer } from "./sequencer.ts"
import type { AnyStream, Stream } from "./stream.ts"
import { map } from "./transform.ts"

/** The values of `self`, and then those of `that`. */
export const concat: {
  <A2, E2, R2>(
    that: Stream<A2, E2, R2>
  ): <A, E, R>(self: Stream<A, E, R>) => Stream<A2 | A, E2 | E, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Stream<A, E, R>,
    that: Stream<A2, E2, R2>
  ): Stream<A | A2, E | E2, R | R2>
} = dual(2, chain)

/** The values of each stream in turn. */
export const concatAll = <A, E, R>(streams: Chunk<Stream<A, E, R>>): Stream<A, E, R> =>
  bind(fromChunk(streams), identity)

/** Builds the stream anew for each run. Use it for recursion and for per-run state. */
export const suspend: <A, E, R>(stream: LazyArg<Stream<A, E, R>>) => Stream<A, E, R> = defer

/** The stream that `effect` gives. */
export const unwrap = <A, E2, R2, E, R>(
  effect: Effect<Stream<A, E2, R2>, E, R>
): Stream<A, E | E2, R | R2> => bind(effect, identity)

/** Runs the stream again each time it ends. */
export const forever = <A, E, R>(self: Stream<A, E, R>): Stream<A, E, R> => {
  const loop: Stream<A> = chain(
    self,
    defer(() => loop)
  )
  return loop
}

/** Combines each value of `left` with every value of `right`, which is run again each time. */
export const crossWith: {
  <AR, ER, RR, AL, A>(
    right: Stream<AR, ER, RR>,
    f: (left: AL, right: AR) => A
  ): <EL, RL>(left: Stream<AL, EL, RL>) => Stream<A, EL | ER, RL | RR>
  <AL, EL, RL, AR, ER, RR, A>(
    left: Stream<AL, EL, RL>,
    right: Stream<AR, ER, RR>,
    f: (left: AL, right: AR) => A
  ): Stream<A, EL | ER, RL | RR>
} = dual(3, <L, R>(left: AnyStream<L>, right: AnyStream<R>, f: (left: L, right: R) => unknown) =>
  bind(left, (a) => map(right, (b) => f(a, b)))
)

/** Pairs each value of `left` with every value of `right`, which is run again each time. */
export const cross: {
  <AR, ER, RR>(
    right: Stream<AR, ER, RR>
  ): <AL, EL, RL>(left: Stream<AL, EL, RL>) => Stream<[AL, AR], EL | ER, RL | RR>
  <AL, EL, RL, AR, ER, RR>(
    left: Stream<AL, EL, RL>,
    right: Stream<AR, ER, RR>
  ): Stream<[AL, AR], EL | ER, RL | RR>
} = dual(2, (left: AnyStream, right: AnyStream) => crossWith(left, right, (a, b) => [a, b]))

interface AtEdge {
  <X, E2, R2>(
    effect: Effect<X, E2, R2>
  ): <A, E, R>(self: Stream<A, E, R>) => Stream<A, E2 | E, R2 | R>
  <A, E, R, X, E2, R2>(self: Stream<A, E, R>, effect: Effect<X, E2, R2>): Stream<A, E | E2, R | R2>
}

/** Runs `effect` before the stream starts. */
export const onStart: AtEdge = dual(2, (self: AnyStream, effect: AnyStream) =>
  bind(effect, () => self)
)

/** Runs `effect` once the stream has given all its values. */
export const onEnd: AtEdge = dual(2, (self: AnyStream, effect: AnyStream) =>
  chain(
    self,
    bind(effect, () => empty)
  )
)
