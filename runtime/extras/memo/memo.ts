// Tangled from content/book/extras/memo.mdx (3c87c570)
import { dual } from "../../core/function.ts"
import { type Inspectable, InspectableBase } from "../../core/inspect.ts"
import type { Pipeable } from "../../core/pipe-types.ts"
import type { Invariant } from "../../core/types.ts"
import { checkedCapacity } from "../../concurrency/capacity.ts"
import { type DurationInput, toMillis } from "../../data/duration/input.ts"
import { Entry, Store } from "./store.ts"

/** Computes the value of a key, and says whether to store it. */
export type LookUp<A, B> = (
  request:
    | { readonly key: A; readonly memoized: (key: A) => B; readonly isCircular: false }
    | { readonly key: A; readonly memoized: undefined; readonly isCircular: true }
) => readonly [value: B, store: boolean]

/** What a Memo is made from. */
export interface Options<A, B> {
  readonly lookUp: LookUp<A, B>
  /** The most values to hold. By default there is no limit. */
  readonly capacity?: number | undefined
  /** How long a value is good for, from when it is stored. By default, for ever. */
  readonly lifeSpan?: DurationInput | undefined
  /** The time in milliseconds, which must not go back. By default, `performance.now`. */
  readonly now?: (() => number) | undefined
}

/** A synchronous cache from keys `A` to values `B`. */
export interface Type<in out A, in out B> extends Inspectable, Pipeable {
  readonly "~memo": Invariant<[A, B]>
  /** The most values that it holds, or `Infinity`. */
  readonly capacity: number
  /** In milliseconds, or `Infinity`. */
  readonly lifeSpan: number
}

class Memo<A, B> extends InspectableBase implements Type<A, B> {
  declare readonly "~memo": Invariant<[A, B]>
  readonly capacity: number
  readonly lifeSpan: number
  readonly lookUp: LookUp<A, B>
  readonly now: () => number
  readonly store = new Store<A, B>()

  constructor({ lookUp, capacity = Infinity, lifeSpan = Infinity, now }: Options<A, B>) {
    super()
    this.lookUp = lookUp
    this.capacity = checkedCapacity(capacity)
    this.lifeSpan = toMillis(lifeSpan)
    this.now = this.lifeSpan === Infinity ? () => 0 : (now ?? (() => performance.now()))
  }

  /** The store, without the values that have expired. */
  fresh(): Store<A, B> {
    const { store } = this
    const now = this.now()
    while (store.oldest !== undefined && store.oldest.expires <= now) store.forget(store.oldest)
    return store
  }

  readonly get = (key: A): B => {
    const store = this.fresh()
    const held = store.entries.get(key)
    if (held?.state === "stored") return held.value as B
    if (held !== undefined && held.state !== "over")
      return this.lookUp({ key, memoized: undefined, isCircular: true })[0]
    const entry = new Entry<A, B>(key)
    store.entries.set(key, entry)
    try {
      const [value, keep] = this.lookUp({ key, memoized: this.get, isCircular: false })
      if (keep && entry.state === "pending") {
        store.keep(entry, value, this.now() + this.lifeSpan)
        while (store.size > this.capacity) store.forget(store.oldest!)
      }
      return value
    } finally {
      if (entry.state !== "stored") {
        // Marked first: after a stack overflow there may be no room for the call.
        entry.state = "over"
        store.entries.delete(key)
      }
    }
  }

  toJSON(): unknown {
    return { _id: "Memo", size: this.fresh().size }
  }
}

const open = <A, B>(self: Type<A, B>): Memo<A, B> => self as Memo<A, B>

/** An empty Memo. Throws if the capacity is not a whole number, zero or more. */
export const make = <A, B>(options: Options<A, B>): Type<A, B> => new Memo(options)

/** Whether `value` is a Memo. */
export const has = (value: unknown): value is Type<unknown, unknown> => value instanceof Memo

interface ByKey<Result> {
  <A>(key: A): <B>(self: Type<A, B>) => Result
  <A, B>(self: Type<A, B>, key: A): Result
}

/** The stored value of `key`, or else the lookup's. */
export const get: {
  <A>(key: A): <B>(self: Type<A, B>) => B
  <A, B>(self: Type<A, B>, key: A): B
} = dual(2, <A, B>(self: Type<A, B>, key: A) => open(self).get(key))

/** `get` as a plain function of the key. */
export const toGetter = <A, B>(self: Type<A, B>): ((key: A) => B) => open(self).get

/** The keys that have a live value, oldest first. */
export const keysInStore = <A, B>(self: Type<A, B>): Array<A> => open(self).fresh().keys()

/** How many keys have a live value. */
export const size = <A, B>(self: Type<A, B>): number => open(self).fresh().size

/** Whether `key` has a live value. The lookup is not called. */
export const contains: ByKey<boolean> = dual(
  2,
  <A, B>(self: Type<A, B>, key: A) => open(self).fresh().entries.get(key)?.state === "stored"
)

/** Forgets the value of `key`, even one that is still being computed. */
export const invalidate: ByKey<void> = dual(2, <A, B>(self: Type<A, B>, key: A) => {
  const { store } = open(self)
  const held = store.entries.get(key)
  if (held !== undefined) store.forget(held)
})

/** Forgets every value, even those that are still being computed. */
export const invalidateAll = <A, B>(self: Type<A, B>): void => {
  const { store } = open(self)
  for (const entry of store.entries.values()) store.forget(entry)
}
