// Tangled from content/book/stream/group-by.mdx (f82cb743)
import type { Dequeue, Queue } from "../concurrency/queue-type.ts"
import { bounded } from "../concurrency/queue.ts"
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import type { Pipeable } from "../core/pipe-types.ts"
import { PipeableBase } from "../core/pipe.ts"
import { type Exit, failCause, succeed, unit } from "../fiber/exit.ts"
import { yieldNow } from "../fiber/fork.ts"
import * as Kernel from "../fiber/instruction.ts"
import { eachBatch, visitAll } from "./consume.ts"
import { withCrew } from "./crew.ts"
import { flatMapInParallel } from "./fan-out.ts"
import { capacityOf, Mailbox } from "./mailbox.ts"
import { flattenTake, fromQueue } from "./queues.ts"
import { ensuring } from "./resources.ts"
import { mapInTurn, stepwise } from "./stage.ts"
import { type AnyStream, type Batch, open, type Pull, type Stream, streamFirst } from "./stream.ts"
import { type Take, takeOf } from "./take.ts"
import { map } from "./transform.ts"

type Group<K, V, E> = readonly [K, Dequeue<Take<V, E>>]

/** A stream that has been split by keys of type `K` into streams of `V`. */
export interface GroupBy<out K, out V, out E = never, out R = never> extends Pipeable {
  /** Each key as it first appears, with the queue of its values. */
  readonly grouped: Stream<Group<K, V, E>, E, R>
}

class Groups<K, V, E, R> extends PipeableBase implements GroupBy<K, V, E, R> {
  readonly grouped: Stream<Group<K, V, E>, E, R>

  constructor(grouped: Stream<Group<K, V, E>, E, R>) {
    super()
    this.grouped = grouped
  }
}

/** A GroupBy of the given keys and queues. */
export const make = <K, V, E, R>(grouped: Stream<Group<K, V, E>, E, R>): GroupBy<K, V, E, R> =>
  new Groups(grouped)

interface Options {
  readonly bufferSize?: number | undefined
}

const send = <A>(queue: Queue<A>, item: A): AnyEffect =>
  Kernel.catchAllCause(queue.offer(item), (cause) => (queue.isActive() ? failCause(cause) : unit))

const distribute = <K, V>(pairs: AnyStream<readonly [K, V]>, options?: Options): GroupBy<K, V> =>
  make(
    withCrew<Group<K, V, never>>((crew) => {
      const capacity = capacityOf(options?.bufferSize)
      const announced = new Mailbox<Group<K, V, never>>(capacity)
      const queues = new Map<K, Queue<Take<V>>>()
      const queueFor = (key: K): Effect<Queue<Take<V>>> => {
        const known = queues.get(key)
        if (known) return succeed(known)
        return Kernel.flatMap(bounded<Take<V>>(capacity), (queue) => {
          queues.set(key, queue)
          return Kernel.map(announced.put([[key, queue]]), () => queue)
        })
      }
      const sort = (batch: Batch<readonly [K, V]>): AnyEffect => {
        const shares = new Map<K, Array<V>>()
        for (const [key, value] of batch) {
          if (!shares.has(key)) shares.set(key, [])
          shares.get(key)!.push(value)
        }
        return visitAll([...shares], ([key, values]) =>
          Kernel.flatMap(queueFor(key), (queue) => send(queue, takeOf(succeed(values))))
        )
      }
      crew.region.add(() => visitAll([...queues.values()], (queue) => queue.shutdown))
      // The pause lets the newest groups start, so that groups end in the order they appeared.
      const fill = Kernel.onExit(eachBatch(open(pairs, crew.region), sort), () => yieldNow())
      crew.fork(fill, (exit) => {
        // Each ending has its own fiber, so that a full queue does not keep the others open.
        const last = takeOf<never, never>(exit as Exit<undefined>)
        for (const queue of queues.values()) crew.start(send(queue, last))
        announced.end(exit)
      })
      return announced.pull
    })
  )

/** Splits the stream by the key that `f` gives for each value. */
export const groupByKey: {
  <A, K>(f: (a: A) => K, options?: Options): <E, R>(self: Stream<A, E, R>) => GroupBy<K, A, E, R>
  <A, E, R, K>(self: Stream<A, E, R>, f: (a: A) => K, options?: Options): GroupBy<K, A, E, R>
} = dual(streamFirst, <A, K>(self: AnyStream<A>, f: (a: A) => K, options?: Options) =>
  distribute(
    map(self, (value) => [f(value), value] as const),
    options
  )
)

/** Splits the stream with an effect that gives a key and a value for each of its values. */
export const groupBy: {
  <A, K, V, E2, R2>(
    f: (a: A) => Effect<readonly [K, V], E2, R2>,
    options?: Options
  ): <E, R>(self: Stream<A, E, R>) => GroupBy<K, V, E2 | E, R2 | R>
  <A, E, R, K, V, E2, R2>(
    self: Stream<A, E, R>,
    f: (a: A) => Effect<readonly [K, V], E2, R2>,
    options?: Options
  ): GroupBy<K, V, E | E2, R | R2>
} = dual(streamFirst, <A>(self: AnyStream<A>, f: (a: A) => AnyEffect, options?: Options) =>
  distribute(mapInTurn(self, f), options)
)

type AnyGroups<K> = GroupBy<K, unknown, unknown, unknown>

/** Runs `f` on every group at once, and merges the streams that it gives. */
export const evaluate: {
  <K, V, E, A, E2, R2>(
    f: (key: K, stream: Stream<V, E>) => Stream<A, E2, R2>,
    options?: Options
  ): <R>(self: GroupBy<K, V, E, R>) => Stream<A, E | E2, R2 | R>
  <K, V, E, R, A, E2, R2>(
    self: GroupBy<K, V, E, R>,
    f: (key: K, stream: Stream<V, E>) => Stream<A, E2, R2>,
    options?: Options
  ): Stream<A, E | E2, R | R2>
} = dual(
  (args) => args[0] instanceof Groups,
  <K>(self: AnyGroups<K>, f: (key: K, values: AnyStream) => AnyStream, options?: Options) => {
    const run = ([key, queue]: Group<K, unknown, unknown>): AnyStream =>
      ensuring(f(key, flattenTake(fromQueue(queue, { shutdown: true }))), queue.shutdown)
    return flatMapInParallel(self.grouped, run, Infinity, options?.bufferSize, false)
  }
)

const keeping = <K>(self: AnyGroups<K>, passes: (key: K, index: number) => boolean): AnyGroups<K> =>
  make(
    stepwise(self.grouped, (skip: Pull<Group<K, unknown, unknown>>) => {
      let index = 0
      return (group) =>
        passes(group[0], index++) ? succeed([group]) : Kernel.flatMap(group[1].shutdown, () => skip)
    })
  )

/** Keeps the groups whose keys satisfy the predicate. */
export const filter: {
  <K>(
    predicate: (key: NoInfer<K>) => boolean
  ): <V, E, R>(self: GroupBy<K, V, E, R>) => GroupBy<K, V, E, R>
  <K, V, E, R>(self: GroupBy<K, V, E, R>, predicate: (key: K) => boolean): GroupBy<K, V, E, R>
} = dual(2, <K>(self: AnyGroups<K>, predicate: (key: K) => boolean) =>
  keeping(self, (key) => predicate(key))
)

/** Keeps the first `n` groups to appear. */
export const first: {
  (n: number): <K, V, E, R>(self: GroupBy<K, V, E, R>) => GroupBy<K, V, E, R>
  <K, V, E, R>(self: GroupBy<K, V, E, R>, n: number): GroupBy<K, V, E, R>
} = dual(2, (self: AnyGroups<unknown>, n: number) => keeping(self, (_, index) => index < n))
