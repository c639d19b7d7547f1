// Tangled from content/book/fiber/instructions.mdx (fa173c77)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { Yieldable } from "../core/yieldable.ts"
import type { Cause } from "./cause.ts"
import type { Exit } from "./exit.ts"
import type { FiberRuntime } from "./fiber.ts"
import { handle } from "./handle.ts"

export interface Instruction extends Yieldable<any, any, any> {}

/** The operands' types depend on `op`. The constructors below are what keeps them right. */
export class Instruction {
  static {
    Object.setPrototypeOf(this.prototype, Yieldable.prototype)
  }

  declare readonly op: number
  declare readonly first: any
  declare readonly second: any

  constructor(op: number, first?: unknown, second?: unknown) {
    this.op = op
    this.first = first
    this.second = second
  }

  $effect(): this {
    return this
  }
}

export const FLAT_MAP = 0
export const MAP = 1
export const CATCH = 2
export const MATCH = 3
export const ON_EXIT = 4

export const SYNC = 5
export const SUSPEND = 6
export const WITH_FIBER = 7
export const GENERATE = 8
export const PARK = 9

export const GENERATOR = 10
export const FINALIZING = 11
export const RESTORE_MASK = 12
export const ON_LEAVE = 13

/** Calls `evaluate` each time the effect runs, and gives its result. A throw is a defect. */
export const sync = <A>(evaluate: () => A): Effect<A> =>
  new Instruction(SYNC, evaluate) as AnyEffect as Effect<A>

/** Builds the effect anew each time it runs. Use it for recursion and for per-run state. */
export const suspend = <A, E, R>(build: () => Effect<A, E, R>): Effect<A, E, R> =>
  new Instruction(SUSPEND, build)

/** Calls `use` with the running fiber and `argument`, which can save allocating a closure. */
export const withFiber = <A, E = never, R = never, X = undefined>(
  use: (fiber: FiberRuntime, argument: X) => Effect<A, E, R>,
  argument?: X
): Effect<A, E, R> => new Instruction(WITH_FIBER, use, argument)

const sample = function* (): Generator<AnyEffect, void, unknown> {}

export const sharedGenerator: Generator<AnyEffect, unknown, unknown> = sample.prototype

/** Whether `body` is a native generator function, bound or not. */
export const isGeneratorFunction = (body: unknown): boolean =>
  Object.getPrototypeOf(body) === Object.getPrototypeOf(sample)

/** Calls `start` with `argument` on each run, and runs what its iterator yields. */
export const generate = <A, E, R, X = undefined>(
  start: (argument: X) => Iterator<AnyEffect, A, never>,
  argument?: X
): Effect<A, E, R> => {
  if (isGeneratorFunction(start)) Reflect.set(start, "prototype", sharedGenerator)
  return new Instruction(GENERATE, start, argument)
}

export const flatMap = <A, E, R, B, E2, R2>(
  self: Effect<A, E, R>,
  next: (value: A) => Effect<B, E2, R2>
): Effect<B, E | E2, R | R2> => new Instruction(FLAT_MAP, self, next)

export const map = <A, E, R, B>(self: Effect<A, E, R>, change: (value: A) => B): Effect<B, E, R> =>
  new Instruction(MAP, self, change)

export const catchAll = <A, E, R, B, E2, R2>(
  self: Effect<A, E, R>,
  recover: (error: E) => Effect<B, E2, R2>
): Effect<A | B, E2, R | R2> => catchAllCause(self, (cause) => handle(cause, recover))

export const catchAllCause = <A, E, R, B, E2, R2>(
  self: Effect<A, E, R>,
  recover: (cause: Cause<E>) => Effect<B, E2, R2>
): Effect<A | B, E2, R | R2> => new Instruction(CATCH, self, recover)

export const matchCauseEffect = <A, E, R, B, E2, R2, C, E3, R3>(
  self: Effect<A, E, R>,
  handlers: {
    readonly onFailure: (cause: Cause<E>) => Effect<B, E2, R2>
    readonly onSuccess: (value: A) => Effect<C, E3, R3>
  }
): Effect<B | C, E2 | E3, R | R2 | R3> => new Instruction(MATCH, self, handlers)

/** Once `self` has started, runs `finalizer` however it ends, safe from interruption. */
export const onExit = <A, E, R, E2, R2>(
  self: Effect<A, E, R>,
  finalizer: (exit: Exit<A, E>) => Effect<unknown, E2, R2>
): Effect<A, E | E2, R | R2> => new Instruction(ON_EXIT, self, finalizer)
