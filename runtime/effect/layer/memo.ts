// Tangled from content/book/effect/layers/memo.mdx (a0e5ea64)
import type { Effect } from "../../core/effect-type.ts"
import type { Pipeable } from "../../core/pipe-types.ts"
import { PipeableBase } from "../../core/pipe.ts"
import type { Contravariant, Covariant } from "../../core/types.ts"
import type { Context } from "../../fiber/context.ts"
import { die, type Exit, succeed, unit } from "../../fiber/exit.ts"
import type { FiberRuntime } from "../../fiber/fiber.ts"
import { onLeave, setMask } from "../../fiber/frames.ts"
import { flatMap, onExit, suspend, withFiber } from "../../fiber/instruction.ts"
import { joinLocals, type Locals, readLocal } from "../../fiber/locals.ts"
import { interruptible, uninterruptible } from "../../fiber/mask.ts"
import { Lifetime } from "../../fiber/scope.ts"

/** A recipe for the services `ROut`, which may fail with `E` and needs the services `RIn`. */
export interface Layer<in ROut, out E = never, out RIn = never> extends Pipeable {
  readonly "~layer": {
    readonly _ROut: Contravariant<ROut>
    readonly _E: Covariant<E>
    readonly _RIn: Covariant<RIn>
  }
}

export declare namespace Layer {
  /** Any layer at all. */
  interface Any {
    readonly "~layer": Layer<never, any, any>["~layer"]
  }
  /** The services that the layer `T` makes. */
  type Success<T extends Any> = T extends Layer<infer ROut, infer _E, infer _RIn> ? ROut : never
  /** What building the layer `T` may fail with. */
  type Error<T extends Any> = T extends Layer<infer _ROut, infer E, infer _RIn> ? E : never
  /** The services that the layer `T` needs. */
  type Context<T extends Any> = T extends Layer<infer _ROut, infer _E, infer RIn> ? RIn : never
}

export type Building = Effect<Context<any>, any, any>

class Blueprint extends PipeableBase {
  readonly construct: (memo: Memo, scope: Lifetime) => Building
  readonly shared: boolean

  constructor(construct: Blueprint["construct"], shared: boolean) {
    super()
    this.construct = construct
    this.shared = shared
  }
}

/** A layer whose resources `construct` puts in the scope that it is given. */
export const fromBuild = <ROut, E, RIn>(
  construct: (memo: Memo, scope: Lifetime) => Effect<Context<never>, any, any>,
  shared = true
): Layer<ROut, E, RIn> => new Blueprint(construct as Blueprint["construct"], shared) as never

/** Whether `value` is a Layer. */
export const isLayer = (value: unknown): value is Layer<unknown, unknown, unknown> =>
  value instanceof Blueprint

/** Remembers the layers that have been built, so that builds can share them. */
export interface MemoMap {
  readonly "~memoMap": true
}

interface Built {
  readonly scope: Lifetime
  readonly waiters: Set<FiberRuntime>
  /** The fiber that is building the layer, or releasing it. */
  builder: FiberRuntime | undefined
  holders: number
  exit: Exit<Context<any>, unknown> | undefined
  /** The builder's locals on either side of the build. */
  readonly before: Locals
  after: Locals
}

export type Memo = Map<Layer.Any, Built>

/** Builds `layer`, or joins the build that `memo` knows, and holds it until `scope` closes. */
export const buildIn = (layer: Layer.Any, memo: Memo, scope: Lifetime): Building =>
  withFiber((fiber): Building => {
    if (!(layer instanceof Blueprint))
      return die(new TypeError(`Not a valid layer: ${String(layer)}`))
    if (!layer.shared) return layer.construct(memo, scope)
    const known = memo.get(layer)
    if (known?.builder === fiber) return die(new Error("A layer depends on itself"))
    const entry = known ?? begin(fiber)
    memo.set(layer, entry)
    const forget = (): unknown => memo.get(layer) === entry && memo.delete(layer)
    const restore = fiber.interruptible ? interruptible : uninterruptible
    setMask(fiber, false)
    entry.holders++
    const held = scope.add((exit) => withFiber((closer) => letGo(closer, entry, exit, forget)))
    if (known === undefined) {
      const construction = flatMap(held, () =>
        restore(suspend(() => layer.construct(memo, entry.scope)))
      )
      return onExit(construction, (exit) => finish(fiber, entry, exit, forget))
    }
    return flatMap(
      flatMap(held, () => restore(withFiber(awaitBuild, entry))),
      () => (entry.exit ? reuse(fiber, entry, scope) : restore(buildIn(layer, memo, scope)))
    )
  })

const begin = (builder: FiberRuntime): Built => ({
  scope: new Lifetime(),
  waiters: new Set(),
  builder,
  holders: 0,
  exit: undefined,
  before: builder.locals,
  after: builder.locals
})

const awaitBuild = (fiber: FiberRuntime, entry: Built): Effect<void> => {
  if (entry.builder === undefined) return unit
  entry.waiters.add(fiber)
  return fiber.park(() => void entry.waiters.delete(fiber))
}

const finish = (
  builder: FiberRuntime,
  entry: Built,
  exit: Exit<Context<any>, unknown>,
  forget: () => void
): Effect<void> => {
  const failed = exit._tag === "Failure"
  onLeave(builder, () => {
    const { interruption } = builder
    if (failed && exit.cause.reasons.some((reason) => reason === interruption)) forget()
    else entry.exit = exit
    entry.after = builder.locals
    wakeWaiters(entry)
  })
  return failed ? entry.scope.close(exit) : unit
}

const wakeWaiters = (entry: Built): void => {
  entry.builder = undefined
  for (const waiter of entry.waiters) waiter.wake(unit)
  entry.waiters.clear()
}

const letGo = (
  closer: FiberRuntime,
  entry: Built,
  exit: Exit<unknown, unknown>,
  forget: () => void
): Effect<void> => {
  if (--entry.holders > 0) return unit
  if (entry.builder !== undefined) forget()
  else {
    entry.builder = closer
    entry.exit = undefined
    onLeave(closer, () => {
      forget()
      wakeWaiters(entry)
    })
  }
  return entry.scope.close(exit)
}

const reuse = (fiber: FiberRuntime, entry: Built, scope: Lifetime): Building => {
  const outer = fiber.locals
  const inner = (fiber.locals = joinLocals(outer, entry.before, entry.after))
  if (inner === outer) return entry.exit!
  const undo = withFiber((closer) => succeed(revertLocals(closer, outer, inner)))
  return flatMap(
    scope.add(() => undo),
    () => entry.exit!
  )
}

/** Undoes, in `fiber`, the changes that led from `outer` to `inner`. */
export const revertLocals = (fiber: FiberRuntime, outer: Locals, inner: Locals): void => {
  for (const [local, value] of inner) {
    const before = readLocal(outer, local)
    if (!Object.is(before, value)) fiber.setFiberRef(local, before)
  }
}
