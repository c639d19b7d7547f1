// Tangled from content/book/stream/buffers.mdx (d0566181)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { dual } from "../core/function.ts"
import { type Either, left, right } from "../data/either/either.ts"
import { type Exit, unit } from "../fiber/exit.ts"
import * as Kernel from "../fiber/instruction.ts"
import type { Scope } from "../fiber/scope.ts"
import { eachBatch, eachValue } from "./consume.ts"
import { type Crew, withCrew, withScopedCrew } from "./crew.ts"
import { Mailbox, type Strategy } from "./mailbox.ts"
import { chain } from "./sequencer.ts"
import { mapInTurn } from "./stage.ts"
import { onFirstPull } from "./start.ts"
import { type AnyStream, type Batch, type Built, done, open, type Pull } from "./stream.ts"
import { fromPull, type Stream, streamFirst, type TupleOf, Values } from "./stream.ts"
import { map } from "./transform.ts"

interface Bounded {
  readonly capacity: number
  readonly strategy?: Strategy | undefined
}

type Capacity = Bounded | { readonly capacity: "unbounded" }

const mailboxFor = <A>(options: Capacity): Mailbox<A> =>
  new Mailbox(options.capacity, (options as Bounded).strategy)

const buffered = (self: AnyStream, options: Capacity, byValue: boolean): Built =>
  withCrew((crew) => {
    const mailbox = mailboxFor(options)
    const source = open(self, crew.region)
    const fill = byValue
      ? eachValue(source, (value) => mailbox.put([value]))
      : eachBatch(source, (batch) => mailbox.put(batch))
    crew.fork(fill, (exit) => mailbox.end(exit))
    return mailbox.pull
  })

/** Lets the stream run ahead of its consumer by `capacity` values. */
export const buffer: {
  (options: Capacity): <A, E, R>(self: Stream<A, E, R>) => Stream<A, E, R>
  <A, E, R>(self: Stream<A, E, R>, options: Capacity): Stream<A, E, R>
} = dual(2, (self: AnyStream, options: Capacity) =>
  buffered(self, options, options.capacity !== "unbounded")
)

/** Lets the stream run ahead of its consumer by `capacity` batches. */
export const bufferChunks: {
  (options: Bounded): <A, E, R>(self: Stream<A, E, R>) => Stream<A, E, R>
  <A, E, R>(self: Stream<A, E, R>, options: Bounded): Stream<A, E, R>
} = dual(2, (self: AnyStream, options: Bounded) => buffered(self, options, false))

const branch = <A>(mailbox: Mailbox<A>): Built<A> =>
  onFirstPull((region) => {
    region.add(() => Kernel.sync(() => mailbox.close()))
    return mailbox.pull
  })

/** Runs `fill` in the crew, and calls `end` when it has ended and again when the crew has. */
const supply = (crew: Crew, fill: AnyEffect, end: (exit: Exit<unknown, unknown>) => void): void => {
  crew.region.add(() => Kernel.sync(() => end(unit)))
  crew.fork(fill, end)
}

/** Once every mailbox has room, runs `next`. */
const whenRoom = (mailboxes: Iterable<Mailbox<any>>, next: AnyEffect): AnyEffect =>
  [...mailboxes].reduce((rest, mailbox) => Kernel.flatMap(mailbox.room, () => rest), next)

/** Feeds fixed branches, and stops reading the source once all their consumers have left. */
const split = <A>(
  self: AnyStream<A>,
  makeMailboxes: () => Array<Mailbox<any>>,
  send: (source: Pull<A>, mailboxes: Array<Mailbox<any>>) => AnyEffect
): Effect<Array<Built>, never, Scope> =>
  withScopedCrew((crew) => {
    const mailboxes = makeMailboxes()
    const source = open(self, crew.region)
    const wanted = Kernel.suspend(() => (mailboxes.every(({ ending }) => ending) ? done : source))
    supply(crew, send(wanted, mailboxes), (exit) => mailboxes.forEach((each) => each.end(exit)))
    return mailboxes.map(branch)
  })

type Lag = number | (Capacity & { readonly replay?: number | undefined })

const capacityFor = (lag: Lag): Exclude<Lag, number> =>
  typeof lag === "number" ? { capacity: lag } : lag

/** Runs the stream once in the current scope, and gives `n` streams of all its values. */
export const broadcast: {
  <N extends number>(
    n: N,
    maximumLag: Lag
  ): <A, E, R>(self: Stream<A, E, R>) => Effect<TupleOf<N, Stream<A, E>>, never, Scope | R>
  <A, E, R, N extends number>(
    self: Stream<A, E, R>,
    n: N,
    maximumLag: Lag
  ): Effect<TupleOf<N, Stream<A, E>>, never, Scope | R>
} = dual(3, (self: AnyStream, n: number, lag: Lag) =>
  split(
    self,
    () => Array.from({ length: n }, () => mailboxFor(capacityFor(lag))),
    (source, mailboxes) =>
      eachBatch(source, (batch) =>
        whenRoom(
          mailboxes,
          Kernel.sync(() => mailboxes.forEach((each) => each.offer(batch)))
        )
      )
  )
)

/** Runs the stream once in the current scope, and gives a stream that any number may join. */
export const broadcastDynamic: {
  (maximumLag: Lag): <A, E, R>(self: Stream<A, E, R>) => Effect<Stream<A, E>, never, Scope | R>
  <A, E, R>(self: Stream<A, E, R>, maximumLag: Lag): Effect<Stream<A, E>, never, Scope | R>
} = dual(2, <A>(self: AnyStream<A>, lag: Lag) =>
  withScopedCrew((crew) => {
    const options = capacityFor(lag)
    const mailboxes = new Set<Mailbox<A>>()
    const recent: Array<Batch<A>> = []
    let ending: Exit<unknown, unknown> | undefined
    const publish = (batch: Batch<A>): void => {
      if (recent.push(batch) > (options.replay ?? 0)) recent.shift()
      for (const mailbox of mailboxes) mailbox.offer(batch)
    }
    const fill = eachBatch(open(self, crew.region), (batch) =>
      whenRoom(
        mailboxes,
        Kernel.sync(() => publish(batch))
      )
    )
    supply(crew, fill, (exit) => {
      ending ??= exit
      for (const mailbox of mailboxes) mailbox.end(exit)
    })
    return onFirstPull((region) => {
      const mailbox = mailboxFor<A>(options)
      if (ending) mailbox.end(ending)
      mailboxes.add(mailbox)
      region.add(() => Kernel.sync(() => mailboxes.delete(mailbox) && mailbox.close()))
      return open(
        chain(
          new Values(recent.flat() as Batch<A>),
          fromPull(() => mailbox.pull)
        ),
        region
      )
    })
  })
)

interface PartitionOptions {
  readonly bufferSize?: number | undefined
}

const bySide = (self: AnyStream<Either<unknown, unknown>>, options?: PartitionOptions) =>
  split(
    self,
    () => [new Mailbox(options?.bufferSize), new Mailbox(options?.bufferSize)],
    (source, [lefts, rights]) =>
      eachValue(source, (side) =>
        side._tag === "Left" ? lefts.put([side.left]) : rights.put([side.right])
      )
  )

type Sides<No, Yes, E, R> = Effect<
  [excluded: Stream<No, E>, satisfying: Stream<Yes, E>],
  E,
  R | Scope
>

/** Runs the stream in the current scope, and gives the values that fail and that pass a test. */
export const partition: {
  <C extends A, B extends A, A = C>(
    refinement: (a: NoInfer<A>) => a is B,
    options?: PartitionOptions
  ): <E, R>(self: Stream<C, E, R>) => Sides<Exclude<C, B>, B, E, R>
  <A>(
    predicate: (a: A) => boolean,
    options?: PartitionOptions
  ): <E, R>(self: Stream<A, E, R>) => Sides<A, A, E, R>
  <C extends A, E, R, B extends A, A = C>(
    self: Stream<C, E, R>,
    refinement: (a: A) => a is B,
    options?: PartitionOptions
  ): Sides<Exclude<C, B>, B, E, R>
  <A, E, R>(
    self: Stream<A, E, R>,
    predicate: (a: A) => boolean,
    options?: PartitionOptions
  ): Sides<A, A, E, R>
} = dual(
  streamFirst,
  <A>(self: AnyStream<A>, passes: (a: A) => boolean, options?: PartitionOptions) =>
    bySide(
      map(self, (a) => (passes(a) ? right(a) : left(a))),
      options
    )
)

/** `partition` by an effect, whose `Left`s go to the first stream and `Right`s to the second. */
export const partitionEither: {
  <A, A3, A2, E2, R2>(
    predicate: (a: NoInfer<A>) => Effect<Either<A3, A2>, E2, R2>,
    options?: PartitionOptions
  ): <E, R>(self: Stream<A, E, R>) => Sides<A2, A3, E | E2, R | R2>
  <A, E, R, A3, A2, E2, R2>(
    self: Stream<A, E, R>,
    predicate: (a: A) => Effect<Either<A3, A2>, E2, R2>,
    options?: PartitionOptions
  ): Sides<A2, A3, E | E2, R | R2>
} = dual(streamFirst, <A>(self: AnyStream<A>, f: (a: A) => AnyEffect, options?: PartitionOptions) =>
  bySide(mapInTurn(self, f), options)
)
