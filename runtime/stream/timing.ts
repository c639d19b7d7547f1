// Tangled from content/book/stream/time.mdx (2b58217d)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { RuntimeException } from "../core/errors.ts"
import { dual, type LazyArg } from "../core/function.ts"
import { decode } from "../data/duration/duration.ts"
import { type DurationInput, toMillis } from "../data/duration/input.ts"
import { currentTimeMillis, sleep } from "../effect/time/clock-service.ts"
import type { Cause } from "../fiber/cause.ts"
import { die, type Exit, fail, failCause, succeed, unit } from "../fiber/exit.ts"
import type { FiberRuntime } from "../fiber/fiber.ts"
import { flatMap, map, suspend } from "../fiber/instruction.ts"
import { asChunk, type Chunk, sizeOf, toBatch } from "./chunks.ts"
import { eachBatch } from "./consume.ts"
import { withCrew } from "./crew.ts"
import { Feeder } from "./feeder.ts"
import { readAhead } from "./mailbox.ts"
import { bind, defer, recover } from "./sequencer.ts"
import { Signal } from "./signal.ts"
import { stepwise } from "./stage.ts"
import {
  type AnyStream,
  type Batch,
  type Built,
  done,
  open,
  type Pull,
  type Stream
} from "./stream.ts"
import { chunks } from "./windows.ts"

const endingOf = (exit: Exit<unknown, unknown>): Pull =>
  exit._tag === "Success" ? done : (exit as Pull)

interface Timed {
  (duration: DurationInput): <A, E, R>(self: Stream<A, E, R>) => Stream<A, E, R>
  <A, E, R>(self: Stream<A, E, R>, duration: DurationInput): Stream<A, E, R>
}

/** Gives a value once `duration` has passed without another. The last also waits its time. */
export const debounce: Timed = dual(2, <A>(self: AnyStream<A>, duration: DurationInput) =>
  withCrew<A>((crew) => {
    const pause = sleep(decode(duration))
    const feeder = new Feeder(crew, readAhead(crew, self, 0))
    let pending: { value: A; alarm: FiberRuntime } | undefined
    return crew.changed.until(() => {
      while (pending?.alarm.exit === undefined) {
        const outcome = feeder.take()
        if (outcome?._tag !== "Success") return outcome
        if (outcome.value === undefined) return pending ? undefined : done
        if (pending) crew.dismiss(pending.alarm)
        pending = { value: outcome.value.at(-1)!, alarm: crew.start(pause) }
      }
      const { value } = pending
      pending = undefined
      return succeed([value])
    })
  })
)

/** Gathers up to `chunkSize` values, and gives fewer when `duration` has passed since the last group. */
export const groupedWithin: {
  (
    chunkSize: number,
    duration: DurationInput
  ): <A, E, R>(self: Stream<A, E, R>) => Stream<Chunk<A>, E, R>
  <A, E, R>(
    self: Stream<A, E, R>,
    chunkSize: number,
    duration: DurationInput
  ): Stream<Chunk<A>, E, R>
} = dual(3, <A>(self: AnyStream<A>, chunkSize: number, duration: DurationInput) =>
  withCrew<Chunk<A>>((crew) => {
    const pause = sleep(decode(duration))
    const size = sizeOf(chunkSize)
    const emptied = new Signal()
    let batch: Batch<A> = []
    let index = 0
    let group: Array<A> = []
    let alarm: FiberRuntime | undefined = crew.start(pause)
    const gather = (): void => {
      while (group.length < size && index < batch.length) group.push(batch[index++])
    }
    const room = emptied.until(() => (group.length < size ? unit : undefined))
    const reader = crew.fork(
      eachBatch(open(self, crew.region), (next) => {
        batch = next
        index = 0
        gather()
        if (group.length === size || alarm?.exit) crew.changed.notifyAll()
        return room
      })
    )
    return crew.changed.until(() => {
      if (group.length === 0) return reader.exit && endingOf(reader.exit)
      if (group.length < size && !alarm?.exit && !reader.exit) return undefined
      const chunk = asChunk(group)
      if (alarm) crew.dismiss(alarm)
      group = []
      gather()
      alarm = group.length < size ? crew.start(pause) : undefined
      if (alarm) emptied.notify()
      return succeed([chunk])
    })
  })
)

const limited = <A>(self: AnyStream<A>, duration: DurationInput, expire: () => Pull<A>): Built<A> =>
  withCrew((crew) => {
    const pause = sleep(decode(duration))
    const feeder = new Feeder(crew, open(self, crew.region))
    let alarm: FiberRuntime | undefined
    return crew.changed.until(() => {
      const outcome = feeder.take()
      alarm ??= crew.start(pause)
      if (outcome === undefined) return alarm.exit && (crew.halt(), expire())
      crew.dismiss(alarm)
      alarm = undefined
      return outcome
    })
  })

/** Ends the stream if it gives nothing for `duration`. */
export const timeout: Timed = dual(2, (self: AnyStream, duration: DurationInput) =>
  limited(self, duration, () => done)
)

/** Fails the stream if it gives nothing for `duration`. */
export const timeoutFail: {
  <E2>(
    error: LazyArg<E2>,
    duration: DurationInput
  ): <A, E, R>(self: Stream<A, E, R>) => Stream<A, E2 | E, R>
  <A, E, R, E2>(
    self: Stream<A, E, R>,
    error: LazyArg<E2>,
    duration: DurationInput
  ): Stream<A, E | E2, R>
} = dual(3, (self: AnyStream, error: LazyArg<unknown>, duration: DurationInput) =>
  limited(self, duration, () => fail(error()))
)

/** Ends the stream with a cause if it gives nothing for `duration`. */
export const timeoutFailCause: {
  <E2>(
    cause: LazyArg<Cause<E2>>,
    duration: DurationInput
  ): <A, E, R>(self: Stream<A, E, R>) => Stream<A, E2 | E, R>
  <A, E, R, E2>(
    self: Stream<A, E, R>,
    cause: LazyArg<Cause<E2>>,
    duration: DurationInput
  ): Stream<A, E | E2, R>
} = dual(3, (self: AnyStream, cause: LazyArg<Cause<unknown>>, duration: DurationInput) =>
  limited(self, duration, () => failCause(cause()))
)

/** Releases the stream and goes on with `that` if it gives nothing for `duration`. */
export const timeoutTo: {
  <A2, E2, R2>(
    duration: DurationInput,
    that: Stream<A2, E2, R2>
  ): <A, E, R>(self: Stream<A, E, R>) => Stream<A2 | A, E2 | E, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Stream<A, E, R>,
    duration: DurationInput,
    that: Stream<A2, E2, R2>
  ): Stream<A | A2, E | E2, R | R2>
} = dual(3, (self: AnyStream, duration: DurationInput, that: AnyStream) =>
  defer(() => {
    let expired = false
    const expire = (): Pull => ((expired = true), die(new RuntimeException("Stream Timeout")))
    return recover(limited(self, duration, expire), (cause) => (expired ? that : failCause(cause)))
  })
)

interface Until {
  <X, E2, R2>(
    effect: Effect<X, E2, R2>
  ): <A, E, R>(self: Stream<A, E, R>) => Stream<A, E2 | E, R2 | R>
  <A, E, R, X, E2, R2>(self: Stream<A, E, R>, effect: Effect<X, E2, R2>): Stream<A, E | E2, R | R2>
}

/** Interrupts the stream when `effect` finishes, and fails it if `effect` fails. */
export const interruptWhen: Until = dual(2, (self: AnyStream, effect: AnyEffect) =>
  withCrew((crew) => {
    const feeder = new Feeder(crew, open(self, crew.region))
    const signal = crew.fork(effect, () => crew.halt())
    return crew.changed.until(() => (signal.exit ? endingOf(signal.exit) : feeder.take()))
  })
)

/** Pulls no more once `effect` has finished, and fails the stream if `effect` has failed. */
export const haltWhen: Until = dual(2, (self: AnyStream, effect: AnyEffect) =>
  withCrew((crew) => {
    const source = open(self, crew.region)
    const signal = crew.fork(effect)
    return suspend(() => (signal.exit ? endingOf(signal.exit) : source))
  })
)

interface ThrottleOptions<A> {
  readonly cost: (chunk: Chunk<A>) => number
  readonly units: number
  readonly duration: DurationInput
  readonly burst?: number | undefined
  readonly strategy?: "enforce" | "shape" | undefined
}

/** Lets batches through at `units` of cost for each `duration`, delaying or dropping the excess. */
export const throttle: {
  <A>(options: ThrottleOptions<A>): <E, R>(self: Stream<A, E, R>) => Stream<A, E, R>
  <A, E, R>(self: Stream<A, E, R>, options: ThrottleOptions<A>): Stream<A, E, R>
} = dual(
  2,
  <A>(self: AnyStream<A>, { cost, units, duration, burst, strategy }: ThrottleOptions<A>) =>
    bind(currentTimeMillis, (last) => {
      const period = toMillis(duration)
      return stepwise<Chunk<A>, A>(chunks(self), (skip) => {
        let tokens = units
        return (chunk) =>
          flatMap(currentTimeMillis, (now) => {
            const refill = period > 0 ? ((now - last) / period) * units : Infinity
            const left = Math.min(tokens + refill, units + (burst ?? 0)) - cost(chunk)
            if (left < 0 && strategy === "enforce") return skip
            tokens = left
            last = now
            const batch = toBatch(chunk)
            return left < 0 ? map(sleep((-left / units) * period), () => batch) : succeed(batch)
          })
      })
    })
)
