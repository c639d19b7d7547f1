// Tangled from content/book/effect/time/schedules.mdx (7b46beea)
import type { Effect } from "../../core/effect-type.ts"
import { millis, zero } from "../../data/duration/duration.ts"
import { type Duration, type DurationInput, toMillis } from "../../data/duration/input.ts"
import type { Predicate } from "../../data/predicate.ts"
import { decide, type Decision, fromStep, type Schedule } from "./machine.ts"

const counting = <Out>(at: (count: number) => Effect<Decision<Out>>): Schedule<Out> =>
  fromStep(() => {
    let count = 0
    return () => at(count++)
  })

const waitFor = (delay: number): Effect<Decision<Duration>> => decide(millis(delay), delay)

/** Recurs without end or delay, and counts from 0. */
export const forever: Schedule<number> = counting((count) => decide(count, 0))

/** Recurs `n` times without delay, and counts from 0. */
export const recurs = (n: number): Schedule<number> =>
  counting((count) => decide(count, count < n ? 0 : undefined))

/** Recurs one time. */
export const once: Schedule<void> = counting((count) =>
  decide(undefined, count < 1 ? 0 : undefined)
)

/** Does not recur. */
export const stop: Schedule<void> = counting(() => decide(undefined, undefined))

/** Waits for `duration` after each run, and counts from 0. */
export const spaced = (duration: DurationInput): Schedule<number> => {
  const delay = toMillis(duration)
  return counting((count) => decide(count, delay))
}

/** Waits for `base`, then twice that, then three times, and reports the delay. */
export const linear = (base: DurationInput): Schedule<Duration> => {
  const first = toMillis(base)
  return counting((count) => waitFor(first * (count + 1)))
}

/** Waits for `base`, multiplied by `factor` each time, and reports the delay. */
export const exponential = (base: DurationInput, factor = 2): Schedule<Duration> => {
  const first = toMillis(base)
  return counting((count) => waitFor(first && first * factor ** count))
}

/** Recurs once after each of the delays, and reports the delay. */
export const fromDelays = (
  delay: DurationInput,
  ...delays: Array<DurationInput>
): Schedule<Duration> => {
  const all = [delay, ...delays].map(toMillis)
  return counting((count) => (count < all.length ? waitFor(all[count]) : decide(zero, undefined)))
}

/** Recurs one time, after `duration`. */
export const duration = (duration: DurationInput): Schedule<Duration> => fromDelays(duration)

/** Waits for the sum of the last two delays, starting with `one` twice, and reports the delay. */
export const fibonacci = (one: DurationInput): Schedule<Duration> => {
  const first = toMillis(one)
  return fromStep(() => {
    let previous = 0
    let current = first
    return () => {
      const delay = current
      current += previous
      previous = delay
      return waitFor(delay)
    }
  })
}

const onBeat = (interval: number, hurry: boolean): Schedule<number> =>
  fromStep(() => {
    let count = 0
    let origin: number | undefined
    let due = Infinity
    return (now) => {
      const late = hurry && now > due + interval
      const delay = late || interval === 0 ? 0 : interval - ((now - (origin ??= now)) % interval)
      due = now + delay
      return decide(count++, delay)
    }
  })

/** Recurs on every multiple of `interval`, or at once after a run that overran. */
export const fixed = (interval: DurationInput): Schedule<number> => onBeat(toMillis(interval), true)

/** Recurs on the next multiple of `interval`, however long the run took. */
export const windowed = (interval: DurationInput): Schedule<number> =>
  onBeat(toMillis(interval), false)

const stopwatch = (limit: number): Schedule<Duration> =>
  fromStep(() => {
    let origin: number | undefined
    return (now) => {
      const passed = now - (origin ??= now)
      return decide(millis(passed), passed < limit ? 0 : undefined)
    }
  })

/** Recurs without end or delay, and reports the time since its first step. */
export const elapsed: Schedule<Duration> = stopwatch(Infinity)

/** Recurs until `duration` has passed since its first step, and reports the time so far. */
export const recurUpTo = (duration: DurationInput): Schedule<Duration> =>
  stopwatch(toMillis(duration))

/** Recurs while `f` holds for the input, and reports the input. */
export const recurWhile = <A>(f: Predicate<A>): Schedule<A, A> =>
  fromStep(() => (_, input: A) => decide(input, f(input) ? 0 : undefined))

/** Recurs until `f` holds for the input, and reports the input. */
export const recurUntil = <A>(f: Predicate<A>): Schedule<A, A> => recurWhile((input) => !f(input))

/** Recurs without end or delay, and reports the input. */
export const identity = <A>(): Schedule<A, A> => recurWhile<A>(() => true)

/** Recurs without end or delay, and reports `initial`, then `f` of that, and so on. */
export const unfold = <A>(initial: A, f: (a: A) => A): Schedule<A> =>
  fromStep(() => {
    let state = initial
    return () => {
      const output = state
      state = f(state)
      return decide(output, 0)
    }
  })
