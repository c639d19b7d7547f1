// Tangled from content/book/stream/index.mdx (0b8ca5b3)
import type { Effect, StreamLike } from "../core/effect-type.ts"
import { InspectableBase } from "../core/inspect.ts"
import type { Pipeable } from "../core/pipe-types.ts"
import { isEffect } from "../core/yieldable.ts"
import type { Merger } from "../data/unify.ts"
import { type Exit, succeed } from "../fiber/exit.ts"
import { map, suspend } from "../fiber/instruction.ts"
import type { Region } from "./region.ts"

/** A description of a series of `A`s, which may fail with an `E` and needs the services `R`. */
export interface Stream<out A, out E = never, out R = never> extends Pipeable, StreamLike<A, E, R> {
  readonly "~merge"?: StreamMerger
}

interface StreamMerger extends Merger {
  readonly kind: "Stream"
  readonly result: [this["members"]] extends [StreamLike<infer A, infer E, infer R>]
    ? Stream<A, E, R>
    : never
}

export declare namespace Stream {
  /** What the stream `T` gives. */
  type Success<T extends Stream<any, any, any>> =
    T extends StreamLike<infer A, any, any> ? A : never
  /** What the stream `T` may fail with. */
  type Error<T extends Stream<any, any, any>> = T extends StreamLike<any, infer E, any> ? E : never
  /** The services that the stream `T` needs. */
  type Context<T extends Stream<any, any, any>> =
    T extends StreamLike<any, any, infer R> ? R : never
  /** A tuple of `N` values of type `T`, or an array if `N` is not a literal. */
  type DynamicTuple<T, N extends number> = N extends unknown ? TupleOf<N, T> : never
}

export type TupleOf<N extends number, T, Tuple extends Array<T> = []> = number extends N
  ? Array<T>
  : Tuple["length"] extends N
    ? Tuple
    : TupleOf<N, T, [T, ...Tuple]>

export type AnyStream<A = any> = Stream<A, any, any>

/** A stream whose errors and services are stated by the public signature that returns it. */
export type Built<A = any> = Stream<A, never, never>

/** Never empty when it comes from a pull, and never changed once it is handed on. */
export type Batch<A> = ReadonlyArray<A>

/** Run by one fiber at a time, and not again once it has ended or failed. */
export type Pull<A = any> = Effect<Batch<A> | undefined, any, any>

export const done: Exit<undefined> = succeed(undefined)

/** The most values that a source which chooses its own batches puts into one. */
export const DefaultChunkSize: number = 4096

export abstract class Recipe<A> extends InspectableBase implements Built<A> {
  declare readonly "~stream": Built<A>["~stream"]

  /** Set if the first batch is known to be the only one. */
  declare givesOne?: true

  abstract $open(region: Region): Pull<A>

  toJSON(): unknown {
    return { _id: "Stream" }
  }
}

class Custom<A> extends Recipe<A> {
  declare readonly $open: (region: Region) => Pull<A>

  constructor(open: (region: Region) => Pull<A>) {
    super()
    this.$open = open
  }
}

/** The stream that calls `start` for each run. `start` must not throw or perform anything. */
export const fromPull = <A>(start: (region: Region) => Pull<A>): Built<A> => new Custom(start)

export const isStream = (value: unknown): boolean => value instanceof Recipe || isEffect(value)

/** Tells the two call forms apart, for operators that take options. */
export const streamFirst = (args: IArguments): boolean => isStream(args[0])

export const single = <A>(value: A): Batch<A> => [value]

/** Pulls once, and then ends. */
const once = <A>(pull: Pull<A>): Pull<A> => {
  let pulled = false
  const first = map(pull, (batch) => ((pulled = true), batch))
  return suspend(() => (pulled ? done : first))
}

let depth = 0

export const open = <A>(self: AnyStream<A>, region: Region): Pull<A> => {
  if (!(self instanceof Recipe)) return once(map(self as Effect<A>, single))
  if (depth > 200) {
    let pull: Pull<A> | undefined
    return suspend(() => (pull ??= open(self, region)))
  }
  depth++
  try {
    return self.$open(region)
  } finally {
    depth--
  }
}

/** Values that are already at hand. Nested streams are often these, and skip being opened. */
export class Values<A> extends Recipe<A> {
  declare readonly values: Batch<A>

  constructor(values: Batch<A>) {
    super()
    this.values = values
  }

  $open(): Pull<A> {
    return this.values.length > 0 ? once(succeed(this.values)) : done
  }
}
