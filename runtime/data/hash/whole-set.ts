// Tangled from content/book/data/hash/hash-set.mdx (825c4165)
import { dual } from "../../core/function.ts"
import { type HashSet, putAll, type SetTable } from "./hash-set.ts"
import {
  batch,
  close,
  discard,
  fold,
  keep,
  keysOf,
  lookUp,
  open,
  put,
  rebuild,
  search
} from "./table.ts"

interface Combine {
  <A>(that: Iterable<A>): (self: HashSet<A>) => HashSet<A>
  <A>(self: HashSet<A>, that: Iterable<A>): HashSet<A>
}

/** What is in either. */
export const union: Combine = dual(2, <A>(self: SetTable<A>, that: Iterable<A>) =>
  batch(self, (draft) => putAll(draft, that))
)

/** What is in both. */
export const intersection: Combine = dual(2, <A>(self: SetTable<A>, that: Iterable<A>) =>
  batch(self.create(), (draft) => {
    for (const value of that) if (lookUp(self, value)) put(draft, value, true)
  })
)

/** What is in `self` and not in `that`. */
export const difference: Combine = dual(2, <A>(self: SetTable<A>, that: Iterable<A>) =>
  batch(self, (draft) => {
    for (const value of that) discard(draft, value)
  })
)

type Test<A> = (value: A) => boolean

/** The members. */
export const values = <A>(self: HashSet<A>): IterableIterator<A> => keysOf(self as SetTable<A>)

/** The members, as an array. */
export const toValues = <A>(self: HashSet<A>): Array<A> => Array.from(self)

/** Whether any member passes the test. */
export const some: {
  <A>(test: Test<A>): (self: HashSet<A>) => boolean
  <A>(self: HashSet<A>, test: Test<A>): boolean
} = dual(2, <A>(self: SetTable<A>, test: Test<A>) => !!search(self, (entry) => test(entry.key)))

/** Whether every member passes the test. */
export const every: {
  <A, B extends A>(
    test: (value: NoInfer<A>) => value is B
  ): (self: HashSet<A>) => self is HashSet<B>
  <A>(test: Test<A>): (self: HashSet<A>) => boolean
  <A, B extends A>(self: HashSet<A>, test: (value: A) => value is B): self is HashSet<B>
  <A>(self: HashSet<A>, test: Test<A>): boolean
} = dual(
  2,
  <A>(self: SetTable<A>, test: Test<A>) => !search(self, (entry) => !test(entry.key))
) as any

/** Combines the members into one value, starting from `zero`. */
export const reduce: {
  <A, Z>(zero: Z, f: (sum: Z, value: A) => Z): (self: HashSet<A>) => Z
  <A, Z>(self: HashSet<A>, zero: Z, f: (sum: Z, value: A) => Z): Z
} = dual(3, <A, Z>(self: SetTable<A>, zero: Z, f: (sum: Z, value: A) => Z) =>
  fold(self, zero, (sum, entry) => f(sum, entry.key))
)

/** Calls `f` for each member. */
export const forEach: {
  <A>(f: (value: A) => void): (self: HashSet<A>) => void
  <A>(self: HashSet<A>, f: (value: A) => void): void
} = dual(2, <A>(self: SetTable<A>, f: (value: A) => void) =>
  fold(self, undefined, (_, entry) => void f(entry.key))
)

/** The set of the results of `f`, which may be smaller. */
export const map: {
  <A, B>(f: (value: A) => B): (self: HashSet<A>) => HashSet<B>
  <A, B>(self: HashSet<A>, f: (value: A) => B): HashSet<B>
} = dual(2, <A, B>(self: SetTable<A>, f: (value: A) => B) =>
  rebuild(self, (draft, entry) => put(draft, f(entry.key), true))
)

/** The set of everything that `f` gives for the members. */
export const flatMap: {
  <A, B>(f: (value: A) => Iterable<B>): (self: HashSet<A>) => HashSet<B>
  <A, B>(self: HashSet<A>, f: (value: A) => Iterable<B>): HashSet<B>
} = dual(2, <A, B>(self: SetTable<A>, f: (value: A) => Iterable<B>) =>
  rebuild(self, (draft, entry) => putAll(draft, f(entry.key)))
)

/** The members that pass the test. */
export const filter: {
  <A, B extends A>(test: (value: NoInfer<A>) => value is B): (self: HashSet<A>) => HashSet<B>
  <A>(test: Test<NoInfer<A>>): (self: HashSet<A>) => HashSet<A>
  <A, B extends A>(self: HashSet<A>, test: (value: A) => value is B): HashSet<B>
  <A>(self: HashSet<A>, test: Test<A>): HashSet<A>
} = dual(2, <A>(self: SetTable<A>, test: Test<A>) => keep(self, (entry) => test(entry.key)))

type Halves<A, B> = [excluded: HashSet<A>, satisfying: HashSet<B>]

/** The members that fail the test, and those that pass. */
export const partition: {
  <A, B extends A>(
    test: (value: NoInfer<A>) => value is B
  ): (self: HashSet<A>) => Halves<Exclude<A, B>, B>
  <A>(test: Test<NoInfer<A>>): (self: HashSet<A>) => Halves<A, A>
  <A, B extends A>(self: HashSet<A>, test: (value: A) => value is B): Halves<Exclude<A, B>, B>
  <A>(self: HashSet<A>, test: Test<A>): Halves<A, A>
} = dual(2, <A>(self: SetTable<A>, test: Test<A>) => {
  const passed = open(self.create())
  const failed = rebuild(self, (draft, { key, hash }) =>
    put(test(key) ? passed : draft, key, true, hash)
  )
  return [failed, close(passed)]
})
