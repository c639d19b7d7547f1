// Tangled from content/book/stm/tref.mdx (7a63c52d)
import { orFallback, orKeep, twice } from "../concurrency/ref.ts"
import { dual } from "../core/function.ts"
import type { Pipeable } from "../core/pipe-types.ts"
import type { Invariant } from "../core/types.ts"
import type { Option } from "../data/option/option.ts"
import { type Journal, Variable } from "./journal.ts"
import { access } from "./primitives.ts"
import type { STM } from "./step.ts"

/** A variable that is read and written in transactions. */
export interface TRef<in out A> extends Pipeable {
  readonly "~tref": Invariant<A>
  modify<B>(f: (a: A) => readonly [B, A]): STM<B>
}

class Cell<A> extends Variable<A> implements TRef<A> {
  declare readonly "~tref": Invariant<A>

  modify<B>(f: (a: A) => readonly [B, A]): STM<B> {
    return access((journal) => {
      const outcome = f(journal.read(this))
      journal.write(this, outcome[1])
      return outcome[0]
    })
  }
}

const read = <A>(journal: Journal, cell: Cell<A>): A => journal.read(cell)

/** Makes a TRef that holds `value`. */
export const make = <A>(value: A): STM<TRef<A>> => access(() => new Cell(value))

/** Reads the value. */
export const get = <A>(self: TRef<A>): STM<A> => access(read<A>, self as Cell<A>)

/** Replaces the value. */
export const set: {
  <A>(value: A): (self: TRef<A>) => STM<void>
  <A>(self: TRef<A>, value: A): STM<void>
} = dual(2, <A>(self: Cell<A>, value: A) => access((journal) => journal.write(self, value)))

/** Applies `f` to the value. */
export const update: {
  <A>(f: (a: A) => A): (self: TRef<A>) => STM<void>
  <A>(self: TRef<A>, f: (a: A) => A): STM<void>
} = dual(2, <A>(self: Cell<A>, f: (a: A) => A) =>
  access((journal) => journal.write(self, f(journal.read(self))))
)

/** Stores the second thing that `f` returns, and gives the first. */
export const modify: {
  <A, B>(f: (a: A) => readonly [B, A]): (self: TRef<A>) => STM<B>
  <A, B>(self: TRef<A>, f: (a: A) => readonly [B, A]): STM<B>
} = dual(2, <A, B>(self: TRef<A>, f: (a: A) => readonly [B, A]) => self.modify(f))

/** Replaces the value, and gives the old one. */
export const getAndSet: {
  <A>(value: A): (self: TRef<A>) => STM<A>
  <A>(self: TRef<A>, value: A): STM<A>
} = dual(2, <A>(self: TRef<A>, value: A) => getAndUpdate(self, () => value))

/** Replaces the value, and gives the new one. */
export const setAndGet: typeof getAndSet = dual(2, <A>(self: TRef<A>, value: A) =>
  updateAndGet(self, () => value)
)

/** Applies `f` to the value, and gives the old one. */
export const getAndUpdate: {
  <A>(f: (a: A) => A): (self: TRef<A>) => STM<A>
  <A>(self: TRef<A>, f: (a: A) => A): STM<A>
} = dual(2, <A>(self: TRef<A>, f: (a: A) => A) => self.modify((old) => [old, f(old)]))

/** Applies `f` to the value, and gives the new one. */
export const updateAndGet: typeof getAndUpdate = dual(2, <A>(self: TRef<A>, f: (a: A) => A) =>
  self.modify((old) => twice(f(old)))
)

/** Like `modify`, but changes nothing and gives `fallback` when `f` returns `None`. */
export const modifySome: {
  <A, B>(fallback: B, f: (a: A) => Option<readonly [B, A]>): (self: TRef<A>) => STM<B>
  <A, B>(self: TRef<A>, fallback: B, f: (a: A) => Option<readonly [B, A]>): STM<B>
} = dual(3, <A, B>(self: TRef<A>, fallback: B, f: (a: A) => Option<readonly [B, A]>) =>
  self.modify(orFallback(fallback, f))
)

/** Stores what `f` returns, if anything. */
export const updateSome: {
  <A>(f: (a: A) => Option<A>): (self: TRef<A>) => STM<void>
  <A>(self: TRef<A>, f: (a: A) => Option<A>): STM<void>
} = dual(2, <A>(self: TRef<A>, f: (a: A) => Option<A>) => update(self, orKeep(f)))

/** Stores what `f` returns, if anything, and gives the old value. */
export const getAndUpdateSome: {
  <A>(f: (a: A) => Option<A>): (self: TRef<A>) => STM<A>
  <A>(self: TRef<A>, f: (a: A) => Option<A>): STM<A>
} = dual(2, <A>(self: TRef<A>, f: (a: A) => Option<A>) => getAndUpdate(self, orKeep(f)))

/** Stores what `f` returns, if anything, and gives the value that the TRef then holds. */
export const updateSomeAndGet: typeof getAndUpdateSome = dual(
  2,
  <A>(self: TRef<A>, f: (a: A) => Option<A>) => updateAndGet(self, orKeep(f))
)
