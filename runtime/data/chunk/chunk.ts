// Tangled from content/book/data/chunk/index.mdx (e012b27e)
import * as Equal from "../../core/equal.ts"
import * as Hash from "../../core/hash.ts"
import { type Inspectable, InspectableBase, toJSON } from "../../core/inspect.ts"
import type { Pipeable } from "../../core/pipe-types.ts"
import type { Covariant } from "../../core/types.ts"
import type { NonEmptyArray, NonEmptyReadonlyArray } from "../array/non-empty.ts"
import type { Equivalence } from "../equivalence.ts"
import { type Leaf, leaf, type Rope } from "./leaves.ts"

/** An immutable sequence, compared by its elements. */
export interface Chunk<out A> extends Iterable<A>, Equal.Equal, Pipeable, Inspectable {
  readonly "~chunk": Covariant<A>
  readonly length: number
}

/** A Chunk that has at least one element. */
export interface NonEmptyChunk<out A> extends Chunk<A> {
  readonly "~nonEmpty": A
}

export declare namespace Chunk {
  /** The element type of `S`. */
  type Infer<S extends Chunk<any>> = S extends Chunk<infer A> ? A : never
  /** A Chunk of `A` that is non-empty if `S` is. */
  type With<S extends Chunk<any>, A> = S extends NonEmptyChunk<any> ? NonEmptyChunk<A> : Chunk<A>
  /** A Chunk of `A` that is non-empty if `S` or `T` is. */
  type OrNonEmpty<S extends Chunk<any>, T extends Chunk<any>, A> =
    S extends NonEmptyChunk<any> ? NonEmptyChunk<A> : With<T, A>
  /** A Chunk of `A` that is non-empty if both `S` and `T` are. */
  type AndNonEmpty<S extends Chunk<any>, T extends Chunk<any>, A> =
    S extends NonEmptyChunk<any> ? With<T, A> : Chunk<A>
  /** `T` with one level of nesting removed. */
  type Flatten<T extends Chunk<Chunk<any>>> =
    T extends NonEmptyChunk<NonEmptyChunk<infer A>>
      ? NonEmptyChunk<A>
      : T extends Chunk<Chunk<infer A>>
        ? Chunk<A>
        : never
}

export interface Reader {
  items<A>(self: Sequence<A>): ReadonlyArray<A>
  iterator<A>(self: Sequence<A>): Iterator<A>
}

export const NO_BUFFER: Array<never> = []

export class Sequence<A> extends InspectableBase implements NonEmptyChunk<A> {
  declare readonly "~chunk": Covariant<A>
  declare readonly "~nonEmpty": A
  declare readonly length: number
  declare body: Rope<A>
  declare front: Array<A>
  declare frontCount: number
  declare back: Array<A>
  declare backCount: number
  /** Absent if `body` is one whole array and the buffers are empty. */
  declare reader: Reader | undefined

  constructor(
    body: Rope<A>,
    front: Array<A>,
    frontCount: number,
    back: Array<A>,
    backCount: number,
    reader?: Reader
  ) {
    super()
    this.length = frontCount + body.length + backCount
    this.body = body
    this.front = front
    this.frontCount = frontCount
    this.back = back
    this.backCount = backCount
    this.reader = reader
  }

  [Symbol.iterator](): Iterator<A> {
    return this.reader?.iterator(this) ?? itemsOf(this).values()
  }

  [Equal.symbol](that: unknown): boolean {
    return isChunk(that) && haveSameItems<unknown>(this, that, Equal.areEqual)
  }

  [Hash.symbol](): number {
    return Hash.cached(this, Hash.array(itemsOf(this)))
  }

  toJSON(): unknown {
    return { _id: "Chunk", values: itemsOf(this).map(toJSON) }
  }
}

/** `toReadonlyArray` with a plain signature, for generic code. */
export const itemsOf = <A>(chunk: Chunk<A>): ReadonlyArray<A> => {
  const self = chunk as Sequence<A>
  return self.reader?.items(self) ?? (self.body as Leaf<A>).items
}

const haveSameItems = <A>(
  self: Chunk<A>,
  that: Chunk<A>,
  isSame: (self: A, that: A) => boolean
): boolean => {
  if (self.length !== that.length) return false
  const others = itemsOf(that)
  return itemsOf(self).every((item, i) => isSame(item, others[i]))
}

/** Compares Chunks element by element. */
export const getEquivalence =
  <A>(isEquivalent: Equivalence<A>): Equivalence<Chunk<A>> =>
  (self, that) =>
    haveSameItems(self, that, isEquivalent)

/** The elements, as the Chunk's own array. Do not change it. */
export const toReadonlyArray = itemsOf as <S extends Chunk<any>>(
  self: S
) => S extends NonEmptyChunk<any>
  ? NonEmptyReadonlyArray<Chunk.Infer<S>>
  : ReadonlyArray<Chunk.Infer<S>>

/** The elements, as a new array. */
export const toArray = <S extends Chunk<any>>(
  self: S
): S extends NonEmptyChunk<any> ? NonEmptyArray<Chunk.Infer<S>> : Array<Chunk.Infer<S>> =>
  itemsOf(self).slice() as any

const flat = <A>(items: ReadonlyArray<A>): NonEmptyChunk<A> =>
  new Sequence(leaf(items), NO_BUFFER, 0, NO_BUFFER, 0)

const EMPTY: Chunk<never> = flat([])

/** The Chunk with no elements. */
export const empty = <A = never>(): Chunk<A> => EMPTY

/** A Chunk that adopts the array, which must never change afterwards. */
export const unsafeFromArray = <A>(items: ReadonlyArray<A>): Chunk<A> =>
  items.length === 0 ? EMPTY : flat(items)

/** `unsafeFromArray` for an array known to have an element. */
export const unsafeFromNonEmptyArray = <A>(items: NonEmptyReadonlyArray<A>): NonEmptyChunk<A> =>
  flat(items)

/** A Chunk of the arguments. */
export const make = <As extends readonly [any, ...ReadonlyArray<any>]>(
  ...items: As
): NonEmptyChunk<As[number]> => flat(items)

/** A Chunk of one element. */
export const of = <A>(item: A): NonEmptyChunk<A> => flat([item])

/** A Chunk of the elements that `items` has now. A Chunk is returned as it is. */
export const fromIterable = <A>(items: Iterable<A>): Chunk<A> =>
  isChunk(items) ? items : unsafeFromArray(Array.from(items))

/** Whether `value` is a Chunk. */
export const isChunk: {
  <A>(value: Iterable<A>): value is Chunk<A>
  (value: unknown): value is Chunk<unknown>
} = (value: unknown): value is Chunk<any> => value instanceof Sequence

/** The number of elements. */
export const size = <A>(self: Chunk<A>): number => self.length

/** Whether the Chunk has no elements. */
export const isEmpty = <A>(self: Chunk<A>): boolean => self.length === 0

/** Whether the Chunk has an element. */
export const isNonEmpty = <A>(self: Chunk<A>): self is NonEmptyChunk<A> => self.length > 0
