// Tangled from content/book/stream/folding-sinks.mdx (98f7fb93)
import type { Effect } from "../../core/effect-type.ts"
import { nanos } from "../../data/duration/duration.ts"
import type { Duration } from "../../data/duration/input.ts"
import { isNone, none, type Option, some } from "../../data/option/option.ts"
import { currentTimeNanos } from "../../effect/time/clock-service.ts"
import * as Exit from "../../fiber/exit.ts"
import { flatMap, map, onExit } from "../../fiber/instruction.ts"
import { extend, Lifetime, type Scope } from "../../fiber/scope.ts"
import { eachBatch, eachValue } from "../consume.ts"
import { reading } from "./reading.ts"
import { feed, makeSink, type Sink, unwrapFailure } from "./sink.ts"

/** Combines values from the left while `contFn` holds for the state. */
export const fold = <S, In>(
  s: S,
  contFn: (s: S) => boolean,
  f: (s: S, input: In) => S
): Sink<S, In, In> =>
  reading<In, S>(() => {
    let state = s
    return {
      accept: (value) => void (state = f(state, value)),
      isFull: () => !contFn(state),
      result: () => state
    }
  })

/** Combines all the values from the left. */
export const foldLeft = <S, In>(s: S, f: (s: S, input: In) => S): Sink<S, In> =>
  fold(s, () => true, f) as Sink<S, In>

/** Combines the first `max` values from the left. */
export const foldUntil = <In, S>(s: S, max: number, f: (s: S, input: In) => S): Sink<S, In, In> =>
  reading<In, S>(() => {
    let state = s
    let count = 0
    return {
      accept: (value) => ((state = f(state, value)), ++count),
      isFull: () => !(count < max),
      result: () => state
    }
  })

/** Combines values while their total cost is within `maxCost`. It always takes the first. */
export const foldWeighted = <S, In>(options: {
  readonly initial: S
  readonly maxCost: number
  readonly cost: (s: S, input: In) => number
  readonly body: (s: S, input: In) => S
}): Sink<S, In, In> =>
  reading<In, S>(() => {
    let state = options.initial
    let total: number | undefined
    return {
      accept(value) {
        const next = (total ?? 0) + options.cost(state, value)
        if (next > options.maxCost && total !== undefined) return false
        total = next
        state = options.body(state, value)
      },
      result: () => state
    }
  })

/** Adds up the values. */
export const sum: Sink<number, number> = foldLeft(0, (total, value: number) => total + value)

/** Counts the values. */
export const count: Sink<number, unknown> = foldLeft(0, (total) => total + 1)

/** Takes the first value, if there is one. */
export const head = <In>(): Sink<Option<In>, In, In> =>
  fold(none<In>(), isNone, (_, value: In) => some(value))

/** Reads to the end, and gives the last value if there is one. */
export const last = <In>(): Sink<Option<In>, In, In> =>
  foldLeft(none<In>(), (_, value: In) => some(value))

/** Reads to the end, and ignores the values. */
export const drain: Sink<void, unknown> = makeSink((input) =>
  eachBatch(input.rest, () => Exit.unit)
)

/** Reads to the end, and gives the time that it took. */
export const timed: Sink<Duration, unknown> = makeSink((input) =>
  flatMap(currentTimeNanos, (start) =>
    flatMap(feed(drain, input), () => map(currentTimeNanos, (end) => nanos(end - start)))
  )
)

/** Runs an effect for each value. */
export const forEach = <In, X, E, R>(
  f: (input: In) => Effect<X, E, R>
): Sink<void, In, never, E, R> => makeSink<void, In>((input) => eachValue(input.rest, f))

/** Reads nothing, and ends as `effect` does. */
export const fromEffect = <A, E, R>(effect: Effect<A, E, R>): Sink<A, unknown, never, E, R> =>
  makeSink(() => effect)

/** Reads nothing, and gives `a`. */
export const succeed = <A>(a: A): Sink<A, unknown> => fromEffect(Exit.succeed(a))

/** Reads nothing, and fails with `e`. */
export const fail = <E>(e: E): Sink<never, unknown, never, E> => fromEffect(Exit.fail(e))

/** The sink that `effect` gives. The effect's scope closes when that sink has finished. */
export const unwrapScoped = <A, In, L, E, R>(
  effect: Effect<Sink<A, In, L, E, R>, E, R>
): Sink<A, In, L, E, Exclude<R, Scope>> =>
  makeSink<A>((input) => {
    const scope = new Lifetime()
    return onExit(
      flatMap(extend(effect, scope), (sink) => feed(sink, input)),
      (exit) =>
        scope.close(exit._tag === "Failure" ? Exit.failCause(unwrapFailure(exit.cause)) : exit)
    )
  })
