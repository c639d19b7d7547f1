// Tangled from content/book/v4/time.mdx (9a43b20e)
import type { Duration } from "../../data/duration/input.ts"
import { map } from "../../effect/schedule/adapt.ts"
import * as Basic from "../../effect/schedule/basic.ts"
import type { Schedule as Machine } from "../../effect/schedule/machine.ts"
import { amountOf, type Input } from "../data/duration-input.ts"
import { fromAmount } from "../data/duration.ts"

/** Decides, after each `In`, whether to go again and how long to wait first. */
export type Schedule<Out, In = unknown, _Error = never, Env = never> = Machine<Out, In, Env>

/** Waits `duration` after each run, and counts the runs. */
export const spaced = (duration: Input): Schedule<number> => Basic.spaced(amountOf(duration))

/** Starts a run at every multiple of `interval`, and counts the runs. */
export const fixed = (interval: Input): Schedule<number> => Basic.fixed(amountOf(interval))

/** Waits `base`, and then `factor` times longer each time. Its output is the wait. */
export const exponential = (base: Input, factor = 2): Schedule<Duration> =>
  map(Basic.exponential(amountOf(base), factor), (wait) => fromAmount(amountOf(wait)))
