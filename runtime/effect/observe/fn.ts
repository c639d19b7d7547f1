// Tangled from content/book/effect/observability/fn.mdx (69bde99e)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { isEffect } from "../../core/yieldable.ts"
import { die } from "../../fiber/exit.ts"
import type { FiberRuntime } from "../../fiber/fiber.ts"
import { generate, isGeneratorFunction, withFiber } from "../../fiber/instruction.ts"
import { callSite } from "../../fiber/site.ts"
import type { FromEffect, FromGenerator } from "./fn-types.ts"
import type { SpanOptions } from "./span.ts"
import { enterSpan, markFailures } from "./with-span.ts"

type Body = (this: unknown, ...args: Array<any>) => any
type Steps = ReadonlyArray<(effect: any, ...args: Array<any>) => any>

const effectOf = (body: Body, self: unknown, args: Array<unknown>): AnyEffect => {
  try {
    const result = body.apply(self, args)
    if (isEffect(result)) return result
    // A generator function that was compiled down or wrapped looks like a plain one.
    const unused = [result]
    return generate(() => unused.pop() ?? body.apply(self, args))
  } catch (thrown) {
    return die(thrown)
  }
}

interface Tracing {
  readonly name: string
  readonly enter: (fiber: FiberRuntime, effect: AnyEffect) => AnyEffect
}

const define = (body: Body, steps: Steps, tracing?: Tracing): any => {
  // Effect 4 may put `{ self }` before the body.
  if (typeof body === "object") {
    return define((steps[0] as Body).bind(Reflect.get(body, "self")), steps.slice(1), tracing)
  }
  const lazy = !tracing || isGeneratorFunction(body)
  function call(this: unknown, ...args: Array<unknown>): unknown {
    let effect = lazy ? generate(() => body.apply(this, args)) : effectOf(body, this, args)
    try {
      for (const step of steps) effect = step(effect, ...args)
    } catch (thrown) {
      if (!tracing) throw thrown
      effect = die(thrown)
    }
    return tracing && isEffect(effect) ? withFiber(tracing.enter, effect) : effect
  }
  return Object.defineProperties(call, {
    length: { value: body.length },
    name: { value: tracing?.name ?? "" }
  })
}

/** Makes a function that returns an effect from a generator function, with no tracing. */
export const fnUntraced: FromGenerator = (body: Body, ...steps: Steps) => define(body, steps)

/** Makes a function that appears in failures' traces. With a name, each call is also a span. */
export const fn: FromGenerator &
  FromEffect &
  ((name: string, options?: SpanOptions) => FromGenerator & FromEffect) = (
  first: string | Body,
  ...rest: Array<any>
): any => {
  const site = callSite()
  if (typeof first !== "string") {
    return define(first, rest, {
      name: "",
      enter: (fiber, effect) => {
        markFailures(fiber, first.name || "<anonymous>", site)
        return effect
      }
    })
  }
  return (body: Body, ...steps: Steps) =>
    define(body, steps, {
      name: first,
      enter: (fiber, effect) => {
        enterSpan(fiber, first, rest[0], site)
        return effect
      }
    })
}

export declare namespace fn {
  /** The return type to write on a generator function that gives `A`. */
  type Return<A, E = never, R = never> = Generator<Effect<any, E, R>, A, any>
}
