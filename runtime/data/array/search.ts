// Tangled from content/book/data/array/reading.mdx (15c907c5)
import { areEqual } from "../../core/equal.ts"
import { dual } from "../../core/function.ts"
import * as Option from "../option/option.ts"
import { fromIterable } from "./build.ts"
import type { NonEmptyReadonlyArray } from "./non-empty.ts"

type Test<A> = (a: A, i: number) => boolean
type Finder<A> = (a: A, i: number) => unknown

/** What a finder's answer means: an Option speaks for itself, and a passed test finds `a`. */
const found = (answer: unknown, a: unknown): Option.Option<unknown> =>
  !answer ? Option.none() : Option.isOption(answer) ? answer : Option.some(a)

const searchForward = <A, B>(
  self: Iterable<A>,
  f: Finder<A>,
  result: (value: unknown, i: number) => B
): Option.Option<B> => {
  let i = 0
  for (const a of self) {
    const hit = found(f(a, i), a)
    if (hit._tag === "Some") return Option.some(result(hit.value, i))
    i++
  }
  return Option.none()
}

const searchBackward: typeof searchForward = (self, f, result) => {
  const items = fromIterable(self)
  for (let i = items.length - 1; i >= 0; i--) {
    const hit = found(f(items[i]!, i), items[i])
    if (hit._tag === "Some") return Option.some(result(hit.value, i))
  }
  return Option.none()
}

interface Find {
  <A, B>(f: (a: NoInfer<A>, i: number) => Option.Option<B>): (self: Iterable<A>) => Option.Option<B>
  <A, B extends A>(
    refinement: (a: NoInfer<A>, i: number) => a is B
  ): (self: Iterable<A>) => Option.Option<B>
  <A>(predicate: Test<NoInfer<A>>): (self: Iterable<A>) => Option.Option<A>
  <A, B>(self: Iterable<A>, f: (a: A, i: number) => Option.Option<B>): Option.Option<B>
  <A, B extends A>(self: Iterable<A>, refinement: (a: A, i: number) => a is B): Option.Option<B>
  <A>(self: Iterable<A>, predicate: Test<A>): Option.Option<A>
}

interface FindIndex {
  <A>(predicate: Test<NoInfer<A>>): (self: Iterable<A>) => Option.Option<number>
  <A>(self: Iterable<A>, predicate: Test<A>): Option.Option<number>
}

/** The first element that passes the test, or the first `Some` that `f` gives. */
export const findFirst: Find = dual(2, <A>(self: Iterable<A>, f: Finder<A>) =>
  searchForward(self, f, (value) => value)
)

/** The last element that passes the test, or the last `Some` that `f` gives. */
export const findLast: Find = dual(2, <A>(self: Iterable<A>, f: Finder<A>) =>
  searchBackward(self, f, (value) => value)
)

/** The index of the first element that passes the test. */
export const findFirstIndex: FindIndex = dual(2, <A>(self: Iterable<A>, f: Test<A>) =>
  searchForward(self, f, (_, i) => i)
)

/** The index of the last element that passes the test. */
export const findLastIndex: FindIndex = dual(2, <A>(self: Iterable<A>, f: Test<A>) =>
  searchBackward(self, f, (_, i) => i)
)

/** What `findFirst` finds, with its index. */
export const findFirstWithIndex: {
  <A, B>(
    f: (a: NoInfer<A>, i: number) => Option.Option<B>
  ): (self: Iterable<A>) => Option.Option<[B, number]>
  <A, B extends A>(
    refinement: (a: NoInfer<A>, i: number) => a is B
  ): (self: Iterable<A>) => Option.Option<[B, number]>
  <A>(predicate: Test<NoInfer<A>>): (self: Iterable<A>) => Option.Option<[A, number]>
  <A, B>(self: Iterable<A>, f: (a: A, i: number) => Option.Option<B>): Option.Option<[B, number]>
  <A, B extends A>(
    self: Iterable<A>,
    refinement: (a: A, i: number) => a is B
  ): Option.Option<[B, number]>
  <A>(self: Iterable<A>, predicate: Test<A>): Option.Option<[A, number]>
} = dual(2, <A>(self: Iterable<A>, f: Finder<A>) =>
  searchForward(self, f, (value, i) => [value, i])
)

/** Whether any element passes the test. */
export const some: {
  <A>(predicate: Test<NoInfer<A>>): (self: ReadonlyArray<A>) => self is NonEmptyReadonlyArray<A>
  <A>(self: ReadonlyArray<A>, predicate: Test<A>): self is NonEmptyReadonlyArray<A>
} = dual(2, <A>(self: ReadonlyArray<A>, predicate: Test<A>): self is any => self.some(predicate))

/** Whether all elements pass the test, as they do when there are none. */
export const every: {
  <A, B extends A>(
    refinement: (a: NoInfer<A>, i: number) => a is B
  ): (self: ReadonlyArray<A>) => self is ReadonlyArray<B>
  <A>(predicate: Test<NoInfer<A>>): (self: ReadonlyArray<A>) => boolean
  <A, B extends A>(
    self: ReadonlyArray<A>,
    refinement: (a: A, i: number) => a is B
  ): self is ReadonlyArray<B>
  <A>(self: ReadonlyArray<A>, predicate: Test<A>): boolean
} = dual(2, <A>(self: ReadonlyArray<A>, predicate: Test<A>): self is any => self.every(predicate))

/** How many elements pass the test. */
export const countBy: {
  <A>(predicate: Test<NoInfer<A>>): (self: Iterable<A>) => number
  <A>(self: Iterable<A>, predicate: Test<A>): number
} = dual(2, <A>(self: Iterable<A>, predicate: Test<A>) =>
  fromIterable(self).reduce((count, a, i) => (predicate(a, i) ? count + 1 : count), 0)
)

/** `contains`, with your own idea of sameness. */
export const containsWith = <A>(
  isEquivalent: (self: A, that: A) => boolean
): {
  (a: A): (self: Iterable<A>) => boolean
  (self: Iterable<A>, a: A): boolean
} =>
  dual(2, (self: Iterable<A>, a: A) => {
    for (const each of self) if (isEquivalent(a, each)) return true
    return false
  })

/** Whether an element equals `a`, by `Equal.equals`. */
export const contains: {
  <A>(a: A): (self: Iterable<A>) => boolean
  <A>(self: Iterable<A>, a: A): boolean
} = containsWith(areEqual)
