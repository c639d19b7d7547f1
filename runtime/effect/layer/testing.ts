// Tangled from content/book/effect/layers/testing.mdx (69a784ab)
import type { Effect, StreamLike } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import type { Simplify } from "../../core/types.ts"
import { emptyContext, withService } from "../../fiber/context.ts"
import { die } from "../../fiber/exit.ts"
import { flatMap } from "../../fiber/instruction.ts"
import type { Local } from "../../fiber/locals.ts"
import { runtime, type Runtime } from "../../fiber/runtime.ts"
import { Scope } from "../../fiber/scope.ts"
import { isTag, type Key, Tag } from "../../fiber/tag.ts"
import { Random, withRandomScoped } from "../random.ts"
import { Clock, withClockScoped } from "../time/clock-service.ts"
import { build } from "./build.ts"
import { scopedDiscard, succeedContext } from "./make.ts"
import type { Layer } from "./memo.ts"
import { withServices } from "./wire.ts"
import { locallyScoped as setUntilClosed } from "../locally.ts"

type Effectful = StreamLike<any, any, any> | ((...args: any) => StreamLike<any, any, any>)

/** `A`, with the members that are or return effects or streams made optional. */
export type PartialEffectful<A extends object> = Simplify<
  { [K in keyof A as A[K] extends Effectful ? K : never]?: A[K] } & {
    [K in keyof A as A[K] extends Effectful ? never : K]: A[K]
  }
>

const unimplemented = (key: string, member: string): unknown => {
  const error = new Error(`${key}: Unimplemented method "${member}"`)
  const effect = die(Object.assign(error, { name: "UnimplementedError" }))
  return Object.setPrototypeOf(() => effect, effect)
}

/** A layer with part of a service. Using a member that was left out is a defect. */
export const mock: {
  <I, S extends object>(tag: Tag<I, S>): (service: PartialEffectful<S>) => Layer<I>
  <I, S extends object>(tag: Tag<I, S>, service: PartialEffectful<S>): Layer<I>
} = dual(2, (a: object, b: object) => {
  const [{ key }, service] = isTag(a) ? [a, b] : [b as Key, a]
  const padded = new Proxy(service, {
    // Promises and effects are recognised by probing, and the service is neither.
    get: (target, member) =>
      typeof member === "symbol" || member in target || member === "then" || member === "$effect"
        ? Reflect.get(target, member)
        : unimplemented(key, member)
  })
  return succeedContext(withService(emptyContext, key, padded))
})

/** A layer that sets a FiberRef. */
export const locallyScoped = <A>(ref: Local<A>, value: A): Layer<never> =>
  scopedDiscard(setUntilClosed(ref, value))

/** A layer that replaces the clock. */
export const setClock = <C extends Clock>(clock: C): Layer<never> =>
  scopedDiscard(withClockScoped(clock))

/** A layer that replaces the random generator. */
export const setRandom = <X extends Random>(random: X): Layer<never> =>
  scopedDiscard(withRandomScoped(random))

/** Builds `self` until the current scope closes, and gives a runtime with its services. */
export const toRuntime = <RIn, E, ROut>(
  self: Layer<ROut, E, RIn>
): Effect<Runtime<ROut>, E, Scope | RIn> =>
  flatMap(build(self), (services) => withServices(runtime(), services))
