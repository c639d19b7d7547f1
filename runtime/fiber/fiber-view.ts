// Tangled from content/book/fiber/combining-fibers.mdx (c2e4f075)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import { Yieldable } from "../core/yieldable.ts"
import { none, type Option, some } from "../data/option/option.ts"
import { all as allExits, map as mapExit } from "./exit-operations.ts"
import { type Exit, fail as failed, succeed as succeeded, unit } from "./exit.ts"
import * as FiberId from "./fiber-id.ts"
import type { Fiber, RuntimeFiber } from "./fiber-type.ts"
import { FiberRuntime } from "./fiber.ts"
import { catchAllCause, flatMap, map as mapEffect } from "./instruction.ts"
import { runEach } from "./pool.ts"

type Part = Fiber<any, any>
type Rule = (known: Array<Exit<any, any> | undefined>) => Exit<any, any> | undefined

class View extends Yieldable<any, any> implements Part {
  private readonly parts: ReadonlyArray<Part>
  private readonly rule: Rule
  private readonly wait: AnyEffect
  /** The parts, in the order in which their changes to FiberRefs are taken over. */
  private readonly donors: ReadonlyArray<Part>

  constructor(parts: ReadonlyArray<Part>, wait: AnyEffect, rule: Rule, donors = parts) {
    super()
    this.parts = parts
    this.rule = rule
    this.wait = wait
    this.donors = donors
  }

  private each<B, C>(ask: (part: Part) => Effect<B>, then: (answers: Array<B>) => C): Effect<C> {
    return mapEffect(runEach(this.parts, ask, 1, true), then)
  }

  id(): FiberId.FiberId {
    return this.parts[0]?.id() ?? FiberId.none
  }

  $effect(): Effect<any, any> {
    return flatMap(this.await, (exit) => flatMap(exit, () => flatMap(this.inheritAll, () => exit)))
  }

  get poll(): Effect<Option<Exit<any, any>>> {
    return this.each(
      (part) => part.poll,
      (polls) => {
        const exit = this.rule(polls.map((each) => (each._tag === "Some" ? each.value : undefined)))
        return exit ? some(exit) : none()
      }
    )
  }

  get await(): Effect<Exit<any, any>> {
    const waited = catchAllCause(this.wait, () => unit)
    return flatMap(waited, () => flatMap(this.poll, (exit) => exit)) as Effect<Exit<any, any>>
  }

  get children(): Effect<Array<RuntimeFiber<any, any>>> {
    return this.each(
      (part) => part.children,
      (lists) => lists.flat()
    )
  }

  get inheritAll(): Effect<void> {
    return flatMap(
      runEach(this.donors, (part) => part.inheritAll, 1, false),
      () => unit
    )
  }

  interruptAsFork(by: FiberId.FiberId): Effect<void> {
    return this.each(
      (part) => part.interruptAsFork(by),
      () => {}
    )
  }
}

/** Whether `value` is a fiber. */
export const isFiber = (value: unknown): value is Fiber<unknown, unknown> =>
  value instanceof FiberRuntime || value instanceof View

const outcomeOf = (part: Part): AnyEffect => flatMap(part.await, (exit) => exit)

const together = (parts: ReadonlyArray<Part>, donors?: ReadonlyArray<Part>): Part => {
  const rule: Rule = (known) => {
    const ended = known.filter((exit) => exit !== undefined)
    const merged = allExits(ended, { parallel: true })
    const exit = merged._tag === "Some" ? merged.value : succeeded([])
    return exit._tag === "Failure" || ended.length === parts.length ? exit : undefined
  }
  return new View(parts, runEach(parts, outcomeOf, Infinity, false), rule, donors)
}

/** A fiber that has already ended with `exit`. */
export const done = <A, E>(exit: Exit<A, E>): Fiber<A, E> => new View([], unit, () => exit)

/** A fiber that has already given `value`. */
export const succeed = <A>(value: A): Fiber<A> => done(succeeded(value))

/** A fiber that has already failed with `error`. */
export const fail = <E>(error: E): Fiber<never, E> => done(failed(error))

/** A fiber that gives the values of all the fibers, or fails as soon as one does. */
export const all = <A, E>(fibers: Iterable<Fiber<A, E>>): Fiber<ReadonlyArray<A>, E> =>
  together([...fibers])

/** Joins all the fibers and gives their values in order, or fails as soon as one does. */
export const joinAll = <A, E>(fibers: Iterable<Fiber<A, E>>): Effect<Array<A>, E> =>
  all(fibers) as Fiber<Array<A>, E>

/** A fiber that gives what `f` makes of the value of `self`. */
export const map: {
  <A, B>(f: (a: A) => B): <E>(self: Fiber<A, E>) => Fiber<B, E>
  <A, E, B>(self: Fiber<A, E>, f: (a: A) => B): Fiber<B, E>
} = dual(
  2,
  (self: Part, f: (a: unknown) => unknown) =>
    new View([self], self.await, ([exit]) => exit && mapExit(exit, f))
)

/** A fiber that gives what `f` makes of both values. */
export const zipWith: {
  <B, E2, A, C>(
    that: Fiber<B, E2>,
    f: (a: A, b: B) => C
  ): <E>(self: Fiber<A, E>) => Fiber<C, E2 | E>
  <A, E, B, E2, C>(self: Fiber<A, E>, that: Fiber<B, E2>, f: (a: A, b: B) => C): Fiber<C, E | E2>
} = dual(3, (self: Part, that: Part, f: (a: unknown, b: unknown) => unknown) =>
  map(zip(self, that), ([a, b]) => f(a, b))
)

/** A fiber that gives both values. */
export const zip: {
  <A2, E2>(that: Fiber<A2, E2>): <A, E>(self: Fiber<A, E>) => Fiber<[A, A2], E2 | E>
  <A, E, A2, E2>(self: Fiber<A, E>, that: Fiber<A2, E2>): Fiber<[A, A2], E | E2>
} = dual(2, (self: Part, that: Part) => together([self, that], [that, self]))

/** A fiber that ends as `self` does if that succeeds, and otherwise as `that` does. */
export const orElse: {
  <A2, E2>(that: Fiber<A2, E2>): <A, E>(self: Fiber<A, E>) => Fiber<A2 | A, E2 | E>
  <A, E, A2, E2>(self: Fiber<A, E>, that: Fiber<A2, E2>): Fiber<A | A2, E | E2>
} = dual(2, (self: Part, that: Part) => {
  const wait = catchAllCause(outcomeOf(self), () => that.await)
  const rule: Rule = ([first, second]) => (first?._tag === "Failure" ? second : first)
  return new View([self, that], wait, rule, [that, self])
})
