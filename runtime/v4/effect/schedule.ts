// Tangled from content/book/v4/time.mdx (31fb6290)
import type { Duration } from "../../data/duration/input.ts"
import { map } from "../../effect/schedule/adapt.ts"
import * as Basic from "../../effect/schedule/basic.ts"
import type { Schedule as Machine } from "../../effect/schedule/machine.ts"
import { amountOf, type Input as Wait } from "../data/duration-input.ts"
import { fromAmount } from "../data/duration.ts"

/** Decides, after each `In`, whether to go again and how long to wait first. */
export type Schedule<Out, In = unknown, _Error = never, Env = never> = Machine<Out, In, Env>

/** What the schedule `S` gives. */
export type Output<S> = S extends Machine<infer Out, any, any> ? Out : never
/** What the schedule `S` takes. */
export type Input<S> = S extends Machine<any, infer In, any> ? In : never
/** The services that the schedule `S` needs. */
export type Env<S> = S extends Machine<any, any, infer R> ? R : never

/** Waits `duration` after each run, and counts the runs. */
export const spaced = (duration: Wait): Schedule<number> => Basic.spaced(amountOf(duration))

/** Starts a run at every multiple of `interval`, and counts the runs. */
export const fixed = (interval: Wait): Schedule<number> => Basic.fixed(amountOf(interval))

/** Waits `base`, and then `factor` times longer each time. Its output is the wait. */
export const exponential = (base: Wait, factor = 2): Schedule<Duration> =>
  map(Basic.exponential(amountOf(base), factor), (wait) => fromAmount(amountOf(wait)))
