// Tangled from content/book/concurrency/ref.mdx (393ccbf5)
import type { Effect } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import { toJSON } from "../core/inspect.ts"
import type { Invariant } from "../core/types.ts"
import { Yieldable } from "../core/yieldable.ts"
import type { Option } from "../data/option/option.ts"
import { sync } from "../fiber/instruction.ts"

/** A value that fibers share. As an effect, it reads that value. */
export interface Ref<in out A> extends Effect<A> {
  readonly "~ref": Invariant<A>
  readonly get: Effect<A>
  modify<B>(f: (a: A) => readonly [B, A]): Effect<B>
}

export class Cell<A> extends Yieldable<A> implements Ref<A> {
  declare readonly "~ref": Invariant<A>
  declare current: A
  declare readonly get: Effect<A>

  constructor(value: A) {
    super()
    this.current = value
    this.get = sync(() => this.current)
  }

  modify<B>(f: (a: A) => readonly [B, A]): Effect<B> {
    return sync(() => {
      const outcome = f(this.current)
      this.current = outcome[1]
      return outcome[0]
    })
  }

  $effect(): Effect<A> {
    return this.get
  }

  toJSON(): unknown {
    return { _id: "Ref", current: toJSON(this.current) }
  }
}

/** Makes a Ref outside any effect. */
export const unsafeMake = <A>(value: A): Ref<A> => new Cell(value)

/** Makes a Ref that holds `value`. */
export const make = <A>(value: A): Effect<Ref<A>> => sync(() => new Cell(value))

/** Reads the value. */
export const get = <A>(self: Ref<A>): Effect<A> => self.get

/** Stores the second thing that `f` returns, and gives the first. */
export const modify: {
  <A, B>(f: (a: A) => readonly [B, A]): (self: Ref<A>) => Effect<B>
  <A, B>(self: Ref<A>, f: (a: A) => readonly [B, A]): Effect<B>
} = dual(2, <A, B>(self: Ref<A>, f: (a: A) => readonly [B, A]) => self.modify(f))

/** Replaces the value. */
export const set: {
  <A>(value: A): (self: Ref<A>) => Effect<void>
  <A>(self: Ref<A>, value: A): Effect<void>
} = dual(2, <A>(self: Ref<A>, value: A) => self.modify(() => [undefined, value]))

/** Replaces the value, and gives the old one. */
export const getAndSet: {
  <A>(value: A): (self: Ref<A>) => Effect<A>
  <A>(self: Ref<A>, value: A): Effect<A>
} = dual(2, <A>(self: Ref<A>, value: A) => self.modify((old) => [old, value]))

/** Replaces the value, and gives the new one. */
export const setAndGet: typeof getAndSet = dual(2, <A>(self: Ref<A>, value: A) =>
  self.modify(() => [value, value])
)

/** Applies `f` to the value. */
export const update: {
  <A>(f: (a: A) => A): (self: Ref<A>) => Effect<void>
  <A>(self: Ref<A>, f: (a: A) => A): Effect<void>
} = dual(2, <A>(self: Ref<A>, f: (a: A) => A) => self.modify((old) => [undefined, f(old)]))

/** Applies `f` to the value, and gives the old one. */
export const getAndUpdate: {
  <A>(f: (a: A) => A): (self: Ref<A>) => Effect<A>
  <A>(self: Ref<A>, f: (a: A) => A): Effect<A>
} = dual(2, <A>(self: Ref<A>, f: (a: A) => A) => self.modify((old) => [old, f(old)]))

export const twice = <A>(value: A): [A, A] => [value, value]

/** Applies `f` to the value, and gives the new one. */
export const updateAndGet: typeof getAndUpdate = dual(2, <A>(self: Ref<A>, f: (a: A) => A) =>
  self.modify((old) => twice(f(old)))
)

export const orKeep =
  <A>(pf: (a: A) => Option<A>) =>
  (old: A): A => {
    const next = pf(old)
    return next._tag === "Some" ? next.value : old
  }

export const orFallback =
  <A, B>(fallback: B, pf: (a: A) => Option<readonly [B, A]>) =>
  (old: A): readonly [B, A] => {
    const outcome = pf(old)
    return outcome._tag === "Some" ? outcome.value : [fallback, old]
  }

/** Like `modify`, but changes nothing and gives `fallback` when `pf` returns `None`. */
export const modifySome: {
  <B, A>(fallback: B, pf: (a: A) => Option<readonly [B, A]>): (self: Ref<A>) => Effect<B>
  <A, B>(self: Ref<A>, fallback: B, pf: (a: A) => Option<readonly [B, A]>): Effect<B>
} = dual(3, <A, B>(self: Ref<A>, fallback: B, pf: (a: A) => Option<readonly [B, A]>) =>
  self.modify(orFallback(fallback, pf))
)

/** Stores what `pf` returns, if anything. */
export const updateSome: {
  <A>(pf: (a: A) => Option<A>): (self: Ref<A>) => Effect<void>
  <A>(self: Ref<A>, pf: (a: A) => Option<A>): Effect<void>
} = dual(2, <A>(self: Ref<A>, pf: (a: A) => Option<A>) => update(self, orKeep(pf)))

/** Stores what `pf` returns, if anything, and gives the old value. */
export const getAndUpdateSome: {
  <A>(pf: (a: A) => Option<A>): (self: Ref<A>) => Effect<A>
  <A>(self: Ref<A>, pf: (a: A) => Option<A>): Effect<A>
} = dual(2, <A>(self: Ref<A>, pf: (a: A) => Option<A>) => getAndUpdate(self, orKeep(pf)))

/** Stores what `pf` returns, if anything, and gives the value that the Ref then holds. */
export const updateSomeAndGet: typeof getAndUpdateSome = dual(
  2,
  <A>(self: Ref<A>, pf: (a: A) => Option<A>) => updateAndGet(self, orKeep(pf))
)
