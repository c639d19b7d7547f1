// Tangled from content/book/fiber/pool.mdx (213b478f)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import * as Cause from "./cause.ts"
import { type Exit, failCause, succeed, unit } from "./exit.ts"
import { adoptChildren } from "./family.ts"
import { type FiberRuntime, stopAll } from "./fiber.ts"
import { forkChild, yieldNow } from "./fork.ts"
import { flatMap, onExit, suspend, withFiber } from "./instruction.ts"
import { forkLocals, joinLocals, type Locals } from "./locals.ts"

/** The key of the Scope tag, for code that must not pull scopes into a bundle. */
export const SCOPE_KEY = "effect/Scope"

type Task<A> = (item: A, index: number) => AnyEffect

/** Runs `task` on each item, `limit` at a time. Gives the results only if `collect` is set. */
export const runEach = <A, B, E, R>(
  items: ReadonlyArray<A>,
  task: (item: A, index: number) => Effect<B, E, R>,
  limit: number,
  collect: boolean
): Effect<Array<B>, E, R> =>
  suspend(() => {
    const results = collect ? new Array<unknown>(items.length) : undefined
    if (items.length === 0) return succeed(results)
    return limit > 1 ? inPool(items, task, limit, results) : inTurn(items, task, results)
  })

const inTurn = <A>(
  items: ReadonlyArray<A>,
  task: Task<A>,
  results: Array<unknown> | undefined
): AnyEffect => {
  let index = 0
  const next = (value: unknown): AnyEffect => {
    if (results) results[index] = value
    if (++index < items.length) return flatMap(task(items[index], index), next)
    if (results && results.length > index) results.length = index
    return succeed(results)
  }
  return flatMap(task(items[0], 0), next)
}

const inPool = <A>(
  items: ReadonlyArray<A>,
  task: Task<A>,
  limit: number,
  results: Array<unknown> | undefined
): AnyEffect => {
  const size = Math.min(Math.ceil(limit), items.length)
  const workers: Array<FiberRuntime> = []
  /** The item that each worker took last. */
  const taken: Array<number> = []
  const changes: Array<readonly [index: number, locals: Locals]> = []
  let untaken = size
  let unstarted = size
  let busy = size
  let waiting = true
  /** The Exit that ended the wait. */
  let last: Exit<unknown, unknown> | undefined

  const start = (caller: FiberRuntime): AnyEffect => {
    const work = (worker: FiberRuntime, slot: number): AnyEffect => {
      const base = worker.baseLocals
      unstarted--
      const next = (value: unknown): AnyEffect => {
        if (unstarted > 0 && waiting && untaken < items.length) return afterOthers(next, value)
        if (results) results[taken[slot]] = value
        const changed = worker.locals !== base
        if (changed) changes.push([taken[slot], worker.locals])
        if (!waiting || untaken >= items.length) return handOverChildren(worker, caller)
        if (changed) worker.locals = forkLocals(base)
        const index = (taken[slot] = untaken++)
        return flatMap(task(items[index], index), next)
      }
      return flatMap(task(items[slot], slot), next)
    }
    const observer = (exit: Exit<unknown, unknown>): void => {
      if (!waiting || (exit._tag === "Success" && --busy > 0)) return
      waiting = false
      last = exit
      caller.wake(succeed(results))
    }
    for (let slot = 0; slot < size; slot++) {
      taken.push(slot)
      workers.push(forkChild(caller, withFiber(work, slot), caller.interruptible))
      workers[slot].addObserver(observer)
    }
    return caller.park(() => void (waiting = false))
  }

  const settle = (caller: FiberRuntime): AnyEffect => {
    const base = caller.locals
    changes.sort(([a], [b]) => a - b)
    for (const [, locals] of changes) caller.locals = joinLocals(caller.locals, base, locals, true)
    return busy === 0
      ? unit
      : flatMap(stopAll(caller, workers), () => failureOf(workers, taken, last))
  }

  return onExit(withFiber(start), () => withFiber(settle))
}

const afterOthers = (next: (value: unknown) => AnyEffect, value: unknown): AnyEffect =>
  flatMap(yieldNow(), () => next(value))

const handOverChildren = (worker: FiberRuntime, caller: FiberRuntime): AnyEffect => {
  adoptChildren(caller, worker)
  return unit
}

const failureOf = (
  workers: ReadonlyArray<FiberRuntime>,
  taken: ReadonlyArray<number>,
  firstFailure: Exit<unknown, unknown> | undefined
): AnyEffect => {
  const causes: Array<Cause.Cause<unknown>> = []
  for (const slot of [...workers.keys()].sort((a, b) => taken[a] - taken[b])) {
    const { exit, interruption } = workers[slot]
    if (exit?._tag !== "Failure") continue
    if (interruption === undefined || exit === firstFailure) causes.push(exit.cause)
    else for (const reason of exit.cause.reasons) if (reason !== interruption) causes.push(reason)
  }
  return causes.length === 0 ? unit : failCause(causes.reduce((a, b) => Cause.parallel(a, b)))
}
