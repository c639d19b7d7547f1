// Tangled from content/book/fiber/scope.mdx (f635285d)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import type { Pipeable } from "../core/pipe-types.ts"
import { PipeableBase } from "../core/pipe.ts"
import * as Cause from "./cause.ts"
import { withService } from "./context.ts"
import { type ExecutionStrategy, sequential } from "./execution-strategy.ts"
import { type Exit, failCause, unit } from "./exit.ts"
import { type FiberRuntime, stopAll } from "./fiber.ts"
import { setMask } from "./frames.ts"
import { catchAllCause, flatMap, onExit, suspend, sync, withFiber } from "./instruction.ts"
import { uninterruptible } from "./mask.ts"
import { runEach, SCOPE_KEY } from "./pool.ts"
import { updateContext } from "./provide.ts"
import { GenericTag, lookUp, type Tag } from "./tag.ts"

/** A lifetime, to which finalizers can be added. */
export interface Scope extends Pipeable {
  readonly "~scope": true
  readonly strategy: ExecutionStrategy
}

/** A scope that its holder may close. */
export interface CloseableScope extends Scope {
  readonly "~closeable": true
}

export declare namespace Scope {
  /** What to run when a scope closes, given the Exit that it closes with. */
  type Finalizer = (exit: Exit<unknown, unknown>) => Effect<void>
  /** A scope that its holder may close. */
  type Closeable = CloseableScope
}

/** The tag of the scope that an effect's resources belong to. */
export const Scope: Tag<Scope, Scope> = GenericTag(SCOPE_KEY)

type Finalizer = (exit: Exit<unknown, unknown>) => AnyEffect

export interface Entry {
  readonly finalizer: Finalizer
  older: Entry | undefined
  newer: Entry | undefined
}

export class Lifetime extends PipeableBase implements CloseableScope {
  declare readonly "~scope": true
  declare readonly "~closeable": true
  declare readonly strategy: ExecutionStrategy
  /** What the scope was closed with. */
  declare exit: Exit<unknown, unknown> | undefined
  declare private newest: Entry | undefined
  declare private leaveParent: (() => void) | undefined

  constructor(strategy: ExecutionStrategy = sequential) {
    super()
    this.strategy = strategy
    this.exit = this.newest = this.leaveParent = undefined
  }

  /** Adds to a scope that is known to be open. */
  link(finalizer: Finalizer): Entry {
    const entry = { finalizer, older: this.newest, newer: undefined }
    if (entry.older) entry.older.newer = entry
    return (this.newest = entry)
  }

  /** Forgets an entry without running it. Call it at most once for each. */
  unlink({ older, newer }: Entry): void {
    if (this.exit) return
    if (older) older.newer = newer
    if (newer) newer.older = older
    else this.newest = older
  }

  /** Adds `finalizer` now. Run the result, which is the finalizer if the scope has closed. */
  add(finalizer: Finalizer): Effect<void> {
    const { exit } = this
    if (exit) return onExit(unit, () => finalizer(exit)) as Effect<void>
    this.link(finalizer)
    return unit
  }

  fork(strategy: ExecutionStrategy = this.strategy): Lifetime {
    const child = new Lifetime(strategy)
    child.exit = this.exit
    if (this.exit) return child
    const entry = this.link((exit) => child.close(exit))
    child.leaveParent = () => this.unlink(entry)
    return child
  }

  /** Makes `fiber` end no later than this scope. A fiber may close its own scope. */
  own(fiber: FiberRuntime): void {
    if (this.exit) return fiber.unsafeInterruptAsFork(fiber.id())
    const entry = this.link(() =>
      withFiber((closer) => (closer === fiber ? unit : stopAll(closer, [fiber])))
    )
    fiber.addObserver(() => this.unlink(entry))
  }

  /** The effect that closes this scope. */
  close(exit: Exit<unknown, unknown>): Effect<void> {
    return withFiber((fiber) => {
      if (this.exit) return unit
      this.exit = exit
      this.leaveParent?.()
      const { newest } = this
      this.newest = this.leaveParent = undefined
      if (newest === undefined) return unit
      setMask(fiber, false)
      return runFinalizers(newest, exit, this.strategy)
    })
  }
}

const runFinalizers = (
  newest: Entry,
  exit: Exit<unknown, unknown>,
  strategy: ExecutionStrategy
): Effect<void> => {
  if (newest.older === undefined) return flatMap(newest.finalizer(exit) as Effect<void>, () => unit)
  const finalizers: Array<Finalizer> = []
  for (let entry: Entry | undefined = newest; entry; entry = entry.older)
    finalizers.push(entry.finalizer)
  const inTurn = strategy._tag === "Sequential"
  const limit = inTurn ? 1 : strategy._tag === "Parallel" ? Infinity : strategy.parallelism
  // Sparse: `reduce` steps over the finalizers that succeeded.
  const failures: Array<Cause.Cause<never>> = []
  const run = (finalizer: Finalizer, index: number): Effect<unknown> =>
    catchAllCause(suspend(() => finalizer(exit)) as Effect<unknown>, (cause) => {
      failures[index] = cause
      return unit
    })
  return flatMap(runEach(finalizers, run, limit, false), () =>
    failures.length > 0
      ? failCause(failures.reduce(inTurn ? Cause.sequential : Cause.parallel))
      : unit
  )
}

/** The workings behind a public scope. */
export const lifetimeOf = (scope: Scope): Lifetime => scope as Lifetime

/** The scope among the fiber's services. Throws if there is none. */
export const currentScope = (fiber: FiberRuntime): Lifetime => lookUp(fiber.context, Scope)

/** Makes an open scope, whose finalizers run one at a time unless a strategy says otherwise. */
export const make = (executionStrategy?: ExecutionStrategy): Effect<CloseableScope> =>
  sync(() => new Lifetime(executionStrategy))

/** Makes a scope that is closed when `self` is, unless it has been closed before. */
export const fork = (self: Scope, strategy: ExecutionStrategy): Effect<CloseableScope> =>
  sync(() => lifetimeOf(self).fork(strategy))

/** Runs `finalizer` with the closing Exit when `self` closes, or at once if it has. */
export const addFinalizerExit = (self: Scope, finalizer: Scope.Finalizer): Effect<void> =>
  uninterruptible(suspend(() => lifetimeOf(self).add(finalizer)))

/** Runs `finalizer` when `self` closes, or at once if it has. */
export const addFinalizer = (self: Scope, finalizer: Effect<unknown>): Effect<void> =>
  addFinalizerExit(self, () => finalizer as Effect<void>)

/** Runs the finalizers of `self`, newest first. Closing it again does nothing. */
export const close = (self: CloseableScope, exit: Exit<unknown, unknown>): Effect<void> =>
  lifetimeOf(self).close(exit)

/** Runs `effect` with its resources belonging to `scope`, which stays open. */
export const extend: {
  (scope: Scope): <A, E, R>(effect: Effect<A, E, R>) => Effect<A, E, Exclude<R, Scope>>
  <A, E, R>(effect: Effect<A, E, R>, scope: Scope): Effect<A, E, Exclude<R, Scope>>
} = dual(2, (effect: AnyEffect, scope: Scope) =>
  updateContext(effect, (context) => withService(context, SCOPE_KEY, scope))
)

/** Runs `effect` with its resources belonging to `scope`, and then closes it. */
export const use: {
  (scope: CloseableScope): <A, E, R>(effect: Effect<A, E, R>) => Effect<A, E, Exclude<R, Scope>>
  <A, E, R>(effect: Effect<A, E, R>, scope: CloseableScope): Effect<A, E, Exclude<R, Scope>>
} = dual(2, (effect: AnyEffect, scope: CloseableScope) =>
  onExit(extend(effect, scope), (exit) => close(scope, exit))
)
