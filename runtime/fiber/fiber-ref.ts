// Tangled from content/book/fiber/fiber-ref.mdx (4f025590)
import type { Effect } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import type { Invariant } from "../core/types.ts"
import { Yieldable } from "../core/yieldable.ts"
import { succeed, unit } from "./exit.ts"
import type { FiberRuntime } from "./fiber.ts"
import { flatMap, map, withFiber } from "./instruction.ts"
import type { Local } from "./locals.ts"
import { currentScope, type Scope } from "./scope.ts"

/** A variable that each fiber has its own copy of. As an effect, it reads that copy. */
export interface FiberRef<in out A> extends Effect<A>, Local<A> {
  readonly "~fiberRef": Invariant<A>
}

interface Inheritance<A> {
  /** The value that a child starts with. */
  readonly fork?: ((a: A) => A) | undefined
  /** The parent's value after a join, from its own and the child's. */
  readonly join?: ((left: A, right: A) => A) | undefined
}

class Variable<A> extends Yieldable<A> implements FiberRef<A> {
  declare readonly "~fiberRef": Invariant<A>
  readonly initial: A
  readonly fork: Local<A>["fork"]
  readonly join: Local<A>["join"]

  constructor(initial: A, { fork, join }: Inheritance<A> = {}) {
    super()
    this.initial = initial
    this.fork = fork
    this.join = join && ((parent, child) => join(parent, child))
  }

  $effect(fiber: FiberRuntime): Effect<A> {
    return succeed(fiber.getFiberRef(this))
  }
}

/** Makes a FiberRef outside any effect, as a module does for its own constants. */
export const unsafeMake = <Value>(initial: Value, options?: Inheritance<Value>): FiberRef<Value> =>
  new Variable(initial, options)

const forget = <A>(self: FiberRef<A>): Effect<void> =>
  withFiber((fiber) => {
    const locals = new Map(fiber.locals)
    locals.delete(self)
    fiber.locals = locals
    return unit
  })

/** Makes a FiberRef that is forgotten when the scope closes. */
export const make = <A>(initial: A, options?: Inheritance<A>): Effect<FiberRef<A>, never, Scope> =>
  withFiber((fiber) => {
    const self = unsafeMake(initial, options)
    fiber.setFiberRef(self, initial)
    return map(
      currentScope(fiber).add(() => forget(self)),
      () => self
    )
  })

/** The running fiber's value. */
export const get = <A>(self: FiberRef<A>): Effect<A> => self

/** Runs the effect that `f` makes from the running fiber's value. */
export const getWith: {
  <A, B, E, R>(f: (a: A) => Effect<B, E, R>): (self: FiberRef<A>) => Effect<B, E, R>
  <A, B, E, R>(self: FiberRef<A>, f: (a: A) => Effect<B, E, R>): Effect<B, E, R>
} = dual(2, flatMap)

/** Keeps the second of the pair that `f` makes from the value, and gives the first. */
export const modify: {
  <A, B>(f: (a: A) => readonly [B, A]): (self: FiberRef<A>) => Effect<B>
  <A, B>(self: FiberRef<A>, f: (a: A) => readonly [B, A]): Effect<B>
} = dual(2, <A, B>(self: FiberRef<A>, f: (a: A) => readonly [B, A]) =>
  withFiber((fiber) => {
    const [result, value] = f(fiber.getFiberRef(self))
    fiber.setFiberRef(self, value)
    return succeed(result)
  })
)

/** Changes the running fiber's value. */
export const update: {
  <A>(f: (a: A) => A): (self: FiberRef<A>) => Effect<void>
  <A>(self: FiberRef<A>, f: (a: A) => A): Effect<void>
} = dual(2, <A>(self: FiberRef<A>, f: (a: A) => A) => modify(self, (a) => [undefined, f(a)]))

/** Replaces the running fiber's value. */
export const set: {
  <A>(value: A): (self: FiberRef<A>) => Effect<void>
  <A>(self: FiberRef<A>, value: A): Effect<void>
} = dual(2, <A>(self: FiberRef<A>, value: A) => update(self, () => value))

/** Returns the running fiber's value to the initial one. */
export const reset = <A>(self: FiberRef<A>): Effect<void> => set(self, self.initial)
