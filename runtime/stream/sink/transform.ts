// Tangled from content/book/stream/adapting-sinks.mdx (fb7d40cf)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { dual, identity } from "../../core/function.ts"
import { fail, succeed } from "../../fiber/exit.ts"
import * as Kernel from "../../fiber/instruction.ts"
import { type Chunk, toChunk } from "../chunks.ts"
import { type Batch, done, type Pull } from "../stream.ts"
import { Input } from "./input.ts"
import { type AnySink, feed, makeSink, type Sink } from "./sink.ts"

/** Changes the result. */
export const map: {
  <A, A2>(f: (a: A) => A2): <In, L, E, R>(self: Sink<A, In, L, E, R>) => Sink<A2, In, L, E, R>
  <A, In, L, E, R, A2>(self: Sink<A, In, L, E, R>, f: (a: A) => A2): Sink<A2, In, L, E, R>
} = dual(2, <A>(self: AnySink<A>, f: (a: A) => unknown) =>
  makeSink((input) => Kernel.map(feed(self, input), f))
)

/** Replaces the result by `a`. */
export const as: {
  <A2>(a: A2): <A, In, L, E, R>(self: Sink<A, In, L, E, R>) => Sink<A2, In, L, E, R>
  <A, In, L, E, R, A2>(self: Sink<A, In, L, E, R>, a: A2): Sink<A2, In, L, E, R>
} = dual(2, (self: AnySink, a: unknown) => map(self, () => a))

/** Changes the result with an effect. */
export const mapEffect: {
  <A, A2, E2, R2>(
    f: (a: A) => Effect<A2, E2, R2>
  ): <In, L, E, R>(self: Sink<A, In, L, E, R>) => Sink<A2, In, L, E2 | E, R2 | R>
  <A, In, L, E, R, A2, E2, R2>(
    self: Sink<A, In, L, E, R>,
    f: (a: A) => Effect<A2, E2, R2>
  ): Sink<A2, In, L, E | E2, R | R2>
} = dual(2, <A>(self: AnySink<A>, f: (a: A) => AnyEffect) =>
  makeSink((input) => Kernel.flatMap(feed(self, input), f))
)

/** Changes the sink's own error. The stream's errors pass unchanged. */
export const mapError: {
  <E, E2>(f: (error: E) => E2): <A, In, L, R>(self: Sink<A, In, L, E, R>) => Sink<A, In, L, E2, R>
  <A, In, L, E, R, E2>(self: Sink<A, In, L, E, R>, f: (error: E) => E2): Sink<A, In, L, E2, R>
} = dual(2, (self: AnySink, f: (error: unknown) => unknown) =>
  makeSink((input) => Kernel.catchAll(feed(self, input), (error) => fail(f(error))))
)

const through = <A, B>(
  self: AnySink<A>,
  change: (batch: Batch<any>) => Batch<unknown>,
  finish: (result: A, inner: Input<unknown>, outer: Input<unknown>) => B,
  alreadyChanged?: WeakSet<Batch<unknown>>
): Sink<B> =>
  makeSink((outer) => {
    const source: Pull = Kernel.flatMap(outer.rest, (batch) => {
      if (batch === undefined) return done
      const changed = change(batch)
      return changed.length > 0 ? succeed(changed) : source
    })
    const inner = new Input(source, outer.protect)
    if (alreadyChanged?.has(outer.batch)) outer.moveTo(inner)
    return Kernel.map(feed(self, inner), (result) => {
      alreadyChanged?.add(inner.batch)
      return finish(result, inner, outer)
    })
  })

const passOn = <A>(result: A, inner: Input<unknown>, outer: Input<unknown>): A => {
  inner.moveTo(outer)
  return result
}

/** Changes each value before the sink reads it. Leftovers are the changed values. */
export const mapInput: {
  <In0, In>(
    f: (input: In0) => In
  ): <A, L, E, R>(self: Sink<A, In, L, E, R>) => Sink<A, In0, L, E, R>
  <A, In, L, E, R, In0>(self: Sink<A, In, L, E, R>, f: (input: In0) => In): Sink<A, In0, L, E, R>
} = dual(2, (self: AnySink, f: (input: unknown) => unknown) =>
  through(self, (batch) => batch.map((value) => f(value)), passOn)
)

/** Shows the sink only the values that satisfy the predicate. */
export const filterInput: {
  <In, In1 extends In, In2 extends In1>(
    f: (a: In1) => a is In2
  ): <A, L, E, R>(self: Sink<A, In, L, E, R>) => Sink<A, In2, L, E, R>
  <In, In1 extends In>(
    f: (a: In1) => boolean
  ): <A, L, E, R>(self: Sink<A, In, L, E, R>) => Sink<A, In1, L, E, R>
} = (f: (a: any) => boolean) => (self: AnySink) =>
  through(self, (batch) => batch.filter((value) => f(value)), passOn, new WeakSet())

interface BothEnds<In0, In, A, A2> {
  readonly onInput: (input: In0) => In
  readonly onDone: (a: A) => A2
}

/** Changes both the values that the sink reads and its result. */
export const dimap: {
  <In0, In, A, A2>(
    options: BothEnds<In0, In, A, A2>
  ): <L, E, R>(self: Sink<A, In, L, E, R>) => Sink<A2, In0, L, E, R>
  <A, In, L, E, R, In0, A2>(
    self: Sink<A, In, L, E, R>,
    options: BothEnds<In0, In, A, A2>
  ): Sink<A2, In0, L, E, R>
} = dual(2, (self: AnySink, options: BothEnds<unknown, unknown, unknown, unknown>) =>
  map(mapInput(self, options.onInput), options.onDone)
)

/** Gives the leftovers with the result, and leaves none. */
export const collectLeftover = <A, In, L, E, R>(
  self: Sink<A, In, L, E, R>
): Sink<[A, Chunk<L>], In, never, E, R> =>
  through(self, identity, (result, inner): [A, Chunk<L>] => [
    result,
    toChunk(inner.takeLeftover() as Batch<L>)
  ])

/** Drops the leftovers. */
export const ignoreLeftover = <A, In, L, E, R>(
  self: Sink<A, In, L, E, R>
): Sink<A, In, never, E, R> => through(self, identity, (result) => result)
