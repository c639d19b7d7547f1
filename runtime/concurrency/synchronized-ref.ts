// Tangled from content/book/concurrency/synchronized-ref.mdx (30efead1)
import type { Effect } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import type { Option } from "../data/option/option.ts"
import { succeed } from "../fiber/exit.ts"
import { map, suspend, sync } from "../fiber/instruction.ts"
import { Cell, type Ref, twice } from "./ref.ts"
import { Permits } from "./semaphore.ts"

/** A Ref whose updates may be effects, and run one at a time. */
export interface SynchronizedRef<in out A> extends Ref<A> {
  modifyEffect<B, E, R>(f: (a: A) => Effect<readonly [B, A], E, R>): Effect<B, E, R>
}

export class LockedCell<A> extends Cell<A> implements SynchronizedRef<A> {
  readonly withLock: <B, E, R>(self: Effect<B, E, R>) => Effect<B, E, R> = new Permits(
    1
  ).withPermits(1)

  /** Called with the lock held. A subclass can announce the change from here. */
  protected store(value: A): void {
    this.current = value
  }

  modify<B>(f: (a: A) => readonly [B, A]): Effect<B> {
    return this.modifyEffect((old) => succeed(f(old)))
  }

  modifyEffect<B, E, R>(f: (a: A) => Effect<readonly [B, A], E, R>): Effect<B, E, R> {
    const outcome = suspend(() => f(this.current))
    return this.withLock(
      map(outcome, ([result, next]) => {
        this.store(next)
        return result
      })
    )
  }
}

/** Makes a SynchronizedRef outside any effect. */
export const unsafeMake = <A>(value: A): SynchronizedRef<A> => new LockedCell(value)

/** Makes a SynchronizedRef that holds `value`. */
export const make = <A>(value: A): Effect<SynchronizedRef<A>> => sync(() => new LockedCell(value))

/** Runs `f`, stores the second thing that it gives, and gives the first. */
export const modifyEffect: {
  <A, B, E, R>(
    f: (a: A) => Effect<readonly [B, A], E, R>
  ): (self: SynchronizedRef<A>) => Effect<B, E, R>
  <A, B, E, R>(
    self: SynchronizedRef<A>,
    f: (a: A) => Effect<readonly [B, A], E, R>
  ): Effect<B, E, R>
} = dual(2, <A, B>(self: SynchronizedRef<A>, f: (a: A) => Effect<[B, A]>) => self.modifyEffect(f))

/** Runs `f` and stores what it gives. */
export const updateEffect: {
  <A, R, E>(f: (a: A) => Effect<A, E, R>): (self: SynchronizedRef<A>) => Effect<void, E, R>
  <A, R, E>(self: SynchronizedRef<A>, f: (a: A) => Effect<A, E, R>): Effect<void, E, R>
} = dual(2, <A>(self: SynchronizedRef<A>, f: (a: A) => Effect<A>) =>
  self.modifyEffect((old) => map(f(old), (next) => [undefined, next]))
)

/** Runs `f`, stores what it gives, and gives the old value. */
export const getAndUpdateEffect: {
  <A, R, E>(f: (a: A) => Effect<A, E, R>): (self: SynchronizedRef<A>) => Effect<A, E, R>
  <A, R, E>(self: SynchronizedRef<A>, f: (a: A) => Effect<A, E, R>): Effect<A, E, R>
} = dual(2, <A>(self: SynchronizedRef<A>, f: (a: A) => Effect<A>) =>
  self.modifyEffect((old) => map(f(old), (next) => [old, next]))
)

/** Runs `f`, stores what it gives, and gives the new value. */
export const updateAndGetEffect: typeof getAndUpdateEffect = dual(
  2,
  <A>(self: SynchronizedRef<A>, f: (a: A) => Effect<A>) =>
    self.modifyEffect((old) => map(f(old), twice))
)

/** Runs the effect that `pf` returns, if any, and stores what it gives. */
export const updateSomeEffect: {
  <A, R, E>(pf: (a: A) => Option<Effect<A, E, R>>): (self: SynchronizedRef<A>) => Effect<void, E, R>
  <A, R, E>(self: SynchronizedRef<A>, pf: (a: A) => Option<Effect<A, E, R>>): Effect<void, E, R>
} = dual(2, <A>(self: SynchronizedRef<A>, pf: (a: A) => Option<Effect<A>>) =>
  updateEffect(self, (old) => {
    const next = pf(old)
    return next._tag === "Some" ? next.value : succeed(old)
  })
)
