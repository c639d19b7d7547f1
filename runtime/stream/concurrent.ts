// Tangled from content/book/stream/concurrency.mdx (5896f0ba)
import type { Effect } from "../core/effect-type.ts"
import { IllegalArgumentException } from "../core/errors.ts"
import { dual, identity } from "../core/function.ts"
import { die } from "../fiber/exit.ts"
import { fromIterable } from "./create.ts"
import { flatMapInParallel, mapInParallel, mergeTwo } from "./fan-out.ts"
import { evaluate, groupByKey } from "./group-by.ts"
import { bind } from "./sequencer.ts"
import { mapInTurn } from "./stage.ts"
import { type AnyStream, type Built, isStream, type Stream, streamFirst } from "./stream.ts"
import { map } from "./transform.ts"

type Limit = number | "unbounded" | undefined

const limitOf = (limit: Limit): number =>
  limit === "unbounded" ? Infinity : limit !== undefined && limit > 1 ? Math.floor(limit) : 1

interface MapOptions {
  readonly concurrency?: Limit
  readonly unordered?: boolean | undefined
}

interface KeyedOptions<A, K> {
  readonly key: (a: A) => K
  readonly bufferSize?: number | undefined
}

/** Replaces each value by the result of an effect. By default one runs at a time, on demand. */
export const mapEffect: {
  <A, A2, E2, R2>(
    f: (a: A) => Effect<A2, E2, R2>,
    options?: MapOptions
  ): <E, R>(self: Stream<A, E, R>) => Stream<A2, E2 | E, R2 | R>
  <A, A2, E2, R2, K>(
    f: (a: A) => Effect<A2, E2, R2>,
    options: KeyedOptions<A, K>
  ): <E, R>(self: Stream<A, E, R>) => Stream<A2, E2 | E, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Stream<A, E, R>,
    f: (a: A) => Effect<A2, E2, R2>,
    options?: MapOptions
  ): Stream<A2, E | E2, R | R2>
  <A, E, R, A2, E2, R2, K>(
    self: Stream<A, E, R>,
    f: (a: A) => Effect<A2, E2, R2>,
    options: KeyedOptions<A, K>
  ): Stream<A2, E | E2, R | R2>
} = dual(
  streamFirst,
  <A, B>(
    self: AnyStream<A>,
    f: (a: A) => Effect<B>,
    options?: MapOptions & Partial<KeyedOptions<A, unknown>>
  ): AnyStream<B> => {
    if (options?.key)
      return evaluate(groupByKey(self, options.key, options), (_, group) => mapInTurn(group, f))
    const limit = limitOf(options?.concurrency)
    return limit === 1 ? mapInTurn(self, f) : mapInParallel(self, f, limit, !options?.unordered)
  }
)

interface FlattenOptions {
  readonly concurrency?: Limit
  readonly bufferSize?: number | undefined
}

interface FlatMapOptions extends FlattenOptions {
  readonly switch?: boolean | undefined
}

/** Replaces each value by a stream. By default each is played to its end before the next. */
export const flatMap: {
  <A, A2, E2, R2>(
    f: (a: A) => Stream<A2, E2, R2>,
    options?: FlatMapOptions
  ): <E, R>(self: Stream<A, E, R>) => Stream<A2, E2 | E, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Stream<A, E, R>,
    f: (a: A) => Stream<A2, E2, R2>,
    options?: FlatMapOptions
  ): Stream<A2, E | E2, R | R2>
} = dual(streamFirst, <A>(self: AnyStream<A>, f: (a: A) => AnyStream, options?: FlatMapOptions) => {
  const limit = limitOf(options?.concurrency)
  if (limit === 1 && !options?.switch) return bind(self, f)
  return flatMapInParallel(self, f, limit, options?.bufferSize, options?.switch === true)
})

/** The values of each inner stream. */
export const flatten: {
  (
    options?: FlattenOptions
  ): <A, E2, R2, E, R>(self: Stream<Stream<A, E2, R2>, E, R>) => Stream<A, E2 | E, R2 | R>
  <A, E2, R2, E, R>(
    self: Stream<Stream<A, E2, R2>, E, R>,
    options?: FlattenOptions
  ): Stream<A, E2 | E, R2 | R>
} = dual(streamFirst, (self: AnyStream<AnyStream>, options?: FlattenOptions) =>
  flatMap(self, identity, options)
)

interface MergeAllOptions extends FlattenOptions {
  readonly concurrency: number | "unbounded"
}

/** The values of all the streams as they come, running `concurrency` of them at a time. */
export const mergeAll: {
  (options: MergeAllOptions): <A, E, R>(streams: Iterable<Stream<A, E, R>>) => Stream<A, E, R>
  <A, E, R>(streams: Iterable<Stream<A, E, R>>, options: MergeAllOptions): Stream<A, E, R>
} = dual(2, (streams: Iterable<AnyStream>, options: MergeAllOptions) =>
  flatten(fromIterable(streams), options)
)

type Halt = "left" | "right" | "both" | "either"

interface MergeOptions {
  readonly haltStrategy?: Halt | undefined
}

const halts: Record<Halt, (left: boolean, right: boolean) => boolean> = {
  left: (left) => left,
  right: (_, right) => right,
  both: (left, right) => left && right,
  either: () => true
}

/** The values of both streams as they come, until `haltStrategy` is met or either fails. */
export const merge: {
  <A2, E2, R2>(
    that: Stream<A2, E2, R2>,
    options?: MergeOptions
  ): <A, E, R>(self: Stream<A, E, R>) => Stream<A2 | A, E2 | E, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Stream<A, E, R>,
    that: Stream<A2, E2, R2>,
    options?: MergeOptions
  ): Stream<A | A2, E | E2, R | R2>
} = dual(
  (args) => isStream(args[1]),
  (self: AnyStream, that: AnyStream, options?: MergeOptions): Built => {
    const halt = options?.haltStrategy ?? "both"
    if (Object.hasOwn(halts, halt)) return mergeTwo([self, that], halts[halt])
    const message = `haltStrategy must be "left", "right", "both" or "either", but it is ${String(halt)}`
    return die(new IllegalArgumentException(message))
  }
)

interface MergeWithOptions<A, A2, A3, A4> extends MergeOptions {
  readonly onSelf: (a: A) => A3
  readonly onOther: (a2: A2) => A4
}

/** `merge` that changes the values of each side first. */
export const mergeWith: {
  <A2, E2, R2, A, A3, A4>(
    other: Stream<A2, E2, R2>,
    options: MergeWithOptions<A, A2, A3, A4>
  ): <E, R>(self: Stream<A, E, R>) => Stream<A3 | A4, E2 | E, R2 | R>
  <A, E, R, A2, E2, R2, A3, A4>(
    self: Stream<A, E, R>,
    other: Stream<A2, E2, R2>,
    options: MergeWithOptions<A, A2, A3, A4>
  ): Stream<A3 | A4, E | E2, R | R2>
} = dual(
  3,
  <A, B>(
    self: AnyStream<A>,
    other: AnyStream<B>,
    options: MergeWithOptions<A, B, unknown, unknown>
  ) => merge(map(self, options.onSelf), map(other, options.onOther), options)
)
