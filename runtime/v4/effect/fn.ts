// Tangled from content/book/v4/logging.mdx (69e59db3)
import type { AnyEffect } from "../../core/effect-type.ts"
import type { FromEffect, FromGenerator, Ran, Then } from "../../effect/observe/fn-types.ts"
import { isEffect } from "../../core/yieldable.ts"
import * as Plain from "../../effect/observe/fn.ts"
import type { SpanOptions } from "../../effect/observe/span.ts"
import { enterSpan, markFailures } from "../../effect/observe/with-span.ts"
import type { FiberRuntime } from "../../fiber/fiber.ts"
import { generate, isGeneratorFunction, suspend, withFiber } from "../../fiber/instruction.ts"
import { callSite } from "../../fiber/site.ts"

type Body<Self, Y, X, Args extends Array<any>> = (
  this: Self,
  ...args: Args
) => Generator<Y, X, never>

interface WithSelf {
  <Self, Y extends AnyEffect, X, Args extends Array<any>>(
    options: { readonly self: Self },
    body: Body<Self, Y, X, Args>
  ): (...args: Args) => Ran<Y, X>
  <Self, Y extends AnyEffect, X, Args extends Array<any>, A>(
    options: { readonly self: Self },
    body: Body<Self, Y, X, Args>,
    a: Then<Ran<Y, X>, Args, A>
  ): (...args: Args) => A
  <Self, Y extends AnyEffect, X, Args extends Array<any>, A, B>(
    options: { readonly self: Self },
    body: Body<Self, Y, X, Args>,
    a: Then<Ran<Y, X>, Args, A>,
    b: Then<A, Args, B>
  ): (...args: Args) => B
  <Self, Y extends AnyEffect, X, Args extends Array<any>, A, B, C>(
    options: { readonly self: Self },
    body: Body<Self, Y, X, Args>,
    a: Then<Ran<Y, X>, Args, A>,
    b: Then<A, Args, B>,
    c: Then<B, Args, C>
  ): (...args: Args) => C
}

/** A function that returns an effect, written as a generator. Further arguments are piped onto it. */
export const fnUntraced = Plain.fnUntraced as fn.Untraced

type Definition = Array<any>

const define = (parts: Definition, enter: (fiber: FiberRuntime) => void): unknown => {
  const [body, ...steps] =
    typeof parts[0] === "object" ? [parts[1].bind(parts[0].self), ...parts.slice(2)] : parts
  const isGenerator = isGeneratorFunction(body)
  const traced = (fiber: FiberRuntime, effect: AnyEffect): AnyEffect => {
    enter(fiber)
    return effect
  }
  function call(this: unknown, ...args: Array<unknown>): unknown {
    const start = () => body.apply(this, args)
    let effect: unknown = isGenerator ? generate(start) : suspend(() => effectOf(start()))
    for (const step of steps) effect = step(effect, ...args)
    return isEffect(effect) ? withFiber(traced, effect) : effect
  }
  return Object.defineProperties(call, { length: { value: body.length }, name: { value: "" } })
}

// A generator function that was compiled down or wrapped looks like a plain one.
const effectOf = (result: unknown): AnyEffect =>
  isEffect(result) ? result : generate(() => result as Iterator<AnyEffect, unknown, never>)

/** Like `fnUntraced`, and a failure names the function. Given a name, each call is also a span. */
export const fn: fn.Traced & ((name: string, options?: SpanOptions) => fn.Traced) = (
  ...parts: Definition
): any => {
  const site = callSite()
  const [first, options] = parts
  return typeof first === "string"
    ? (...rest: Definition) => define(rest, (fiber) => enterSpan(fiber, first, options, site))
    : define(parts, (fiber) => markFailures(fiber, "Effect.fn", site))
}

export declare namespace fn {
  /** The return type to write on a generator for `fn`. */
  type Return<A, E = never, R = never> = Plain.fn.Return<A, E, R>
  /** What `fn` gives for a name. */
  type Traced = WithSelf & FromGenerator & FromEffect
  /** The type of `fnUntraced`. */
  type Untraced = WithSelf & FromGenerator
}
