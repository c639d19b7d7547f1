// Tangled from content/book/data/hash/hash-set.mdx (5ab8343a)
import * as Equal from "../../core/equal.ts"
import { dual } from "../../core/function.ts"
import * as Hash from "../../core/hash.ts"
import { type Inspectable, toJSON } from "../../core/inspect.ts"
import type { Pipeable } from "../../core/pipe-types.ts"
import type { Covariant } from "../../core/types.ts"
import { batch, close, discard, fold, keysOf, lookUp, open, put, search, Table } from "./table.ts"
import type { Node, Owner } from "./trie.ts"

/** An immutable set whose members are compared with `Equal.equals`. */
export interface HashSet<out A> extends Iterable<A>, Equal.Equal, Pipeable, Inspectable {
  readonly "~hashSet": Covariant<A>
}

export class SetTable<A> extends Table<A, unknown> implements HashSet<A> {
  declare readonly "~hashSet": Covariant<A>

  create(root?: Node, count?: number, owner?: Owner): this {
    return new SetTable(root, count, owner) as this
  }

  [Symbol.iterator](): IterableIterator<A> {
    return keysOf(this)
  }

  [Equal.symbol](that: unknown): boolean {
    return that instanceof SetTable && this.count === that.count && isWithin(this, that)
  }

  [Hash.symbol](): number {
    const hash = fold(this, Hash.string("HashSet"), (sum, entry) => sum ^ entry.hash)
    return this.owner ? hash : Hash.cached(this, hash)
  }

  toJSON(): unknown {
    return { _id: "HashSet", values: Array.from(this, toJSON) }
  }
}

const isWithin = <A>(self: SetTable<A>, that: SetTable<A>): boolean =>
  !search(self, (entry) => !lookUp(that, entry.key, entry.hash))

export const putAll = <A>(draft: Table<A, unknown>, members: Iterable<A>): void => {
  for (const member of members) put(draft, member, true)
}

const EMPTY = new SetTable<any>()

/** The set with no members. */
export const empty = <A = never>(): HashSet<A> => EMPTY

/** A set of the distinct elements of `members`. */
export const fromIterable = <A>(members: Iterable<A>): HashSet<A> =>
  batch(EMPTY, (draft) => putAll(draft, members))

/** A set of the distinct arguments. */
export const make = <As extends ReadonlyArray<any>>(...members: As): HashSet<As[number]> =>
  fromIterable(members)

/** Whether `value` is a HashSet. */
export const isHashSet: {
  <A>(value: Iterable<A>): value is HashSet<A>
  (value: unknown): value is HashSet<unknown>
} = (value: unknown): value is HashSet<any> => value instanceof SetTable

/** The number of members. */
export const size = <A>(self: HashSet<A>): number => (self as SetTable<A>).count

/** Whether `value` is a member. */
export const has: {
  <A>(value: A): (self: HashSet<A>) => boolean
  <A>(self: HashSet<A>, value: A): boolean
} = dual(2, <A>(self: SetTable<A>, value: A) => lookUp(self, value) !== undefined)

/** Whether every member of `self` is in `that`. */
export const isSubset: {
  <A>(that: HashSet<A>): (self: HashSet<A>) => boolean
  <A>(self: HashSet<A>, that: HashSet<A>): boolean
} = dual(2, isWithin)

interface ChangeOne {
  <A>(value: A): (self: HashSet<A>) => HashSet<A>
  <A>(self: HashSet<A>, value: A): HashSet<A>
}

/** The set with `value`. */
export const add: ChangeOne = dual(2, <A>(self: SetTable<A>, value: A) => put(self, value, true))

/** The set without `value`. */
export const remove: ChangeOne = dual(2, <A>(self: SetTable<A>, value: A) => discard(self, value))

/** Removes `value` if it is a member, and adds it if not. */
export const toggle: ChangeOne = dual(2, <A>(self: SetTable<A>, value: A) =>
  lookUp(self, value) ? discard(self, value) : put(self, value, true)
)

/** A draft of the set, which single changes alter in place. */
export const beginMutation = <A>(self: HashSet<A>): HashSet<A> => open(self as SetTable<A>)

/** Makes a draft immutable again, and returns it. */
export const endMutation = <A>(self: HashSet<A>): HashSet<A> => close(self as SetTable<A>)

/** The set after the changes that `f` makes to a draft of it. */
export const mutate: {
  <A>(f: (draft: HashSet<A>) => void): (self: HashSet<A>) => HashSet<A>
  <A>(self: HashSet<A>, f: (draft: HashSet<A>) => void): HashSet<A>
} = dual(2, batch)
