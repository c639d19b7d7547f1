// Tangled from content/book/stream/crews.mdx (d7ada4ee)
import { Line, Link } from "../concurrency/line.ts"
import type { Effect } from "../core/effect-type.ts"
import { IllegalArgumentException } from "../core/errors.ts"
import { type Exit, succeed, unit } from "../fiber/exit.ts"
import { withFiber } from "../fiber/instruction.ts"
import { eachBatch } from "./consume.ts"
import type { Crew } from "./crew.ts"
import { Signal } from "./signal.ts"
import { type AnyStream, type Batch, done, open, type Pull } from "./stream.ts"

/** What a full buffer does: hold the producer, drop the newest, or drop the oldest. */
export type Strategy = "suspend" | "dropping" | "sliding"

export class Parcel<A> extends Link {
  declare batch: Batch<A> | undefined

  constructor(batch: Batch<A> | undefined) {
    super()
    this.batch = batch
  }
}

export const capacityOf = (size: number | "unbounded" | undefined): number => {
  if (size === "unbounded") return Infinity
  if (size === undefined || size >= 0) return Math.floor(size ?? 16)
  throw new IllegalArgumentException(`A stream's buffer size must be zero or more, but got ${size}`)
}

export class Mailbox<A> {
  ending: Pull<A> | undefined = undefined
  private readonly capacity: number
  private readonly strategy: Strategy
  private readonly parcels = new Line<Parcel<A>>()
  private handed: Batch<A> | undefined = undefined
  private readonly filled = new Signal()
  private readonly drained = new Signal()

  constructor(size?: number | "unbounded", strategy: Strategy = "suspend") {
    this.capacity = capacityOf(size)
    this.strategy = strategy
  }

  readonly pull: Pull<A> = this.filled.until(() => {
    const batch = this.poll()
    return batch ? succeed(batch) : this.ending
  })

  /** Waits until a batch would fit. For a producer that has the mailbox to itself. */
  readonly room: Effect<void, any, any> = this.drained.until(() =>
    this.strategy !== "suspend" || this.ending || this.parcels.size < (this.capacity || 1)
      ? unit
      : undefined
  )

  poll(): Batch<A> | undefined {
    const { handed } = this
    this.handed = undefined
    const parcel = handed ? undefined : this.parcels.first
    if (parcel?.leave()) this.drained.notify()
    return handed ?? parcel?.batch
  }

  /** Leaves `batch` without waiting, even if that overfills a mailbox that would suspend. */
  offer(batch: Batch<A>): void {
    const { parcels } = this
    if (this.ending) return
    if (this.filled.notify() && parcels.size === 0 && !this.handed)
      return void (this.handed = batch)
    if (parcels.size >= this.capacity) {
      if (this.strategy === "dropping") return
      if (this.strategy === "sliding") parcels.first?.leave()
    }
    parcels.push(new Parcel(batch))
  }

  put(batch: Batch<A>): Effect<void> {
    return withFiber((fiber) => {
      this.offer(batch)
      const isOver = this.strategy === "suspend" && this.parcels.size > this.capacity
      return isOver && !this.ending ? this.drained.wait(fiber, unit) : unit
    })
  }

  /** Ends the pull once it has given what is here. Only the first call counts. */
  end(exit: Exit<unknown, unknown>): void {
    this.ending ??= exit._tag === "Success" ? done : (exit as Exit<never, unknown>)
    this.filled.notifyAll()
    this.drained.notifyAll()
  }

  /** The consumer has left: drops what is here, and whatever comes later. */
  close(): void {
    while (this.poll());
    this.end(unit)
  }
}

/** Starts `self` now, and buffers `size` of its batches. */
export const readAhead = <A>(crew: Crew, self: AnyStream<A>, size: number): Pull<A> => {
  const mailbox = new Mailbox<A>(size)
  const fill = eachBatch(open(self, crew.region.child()), (batch) => mailbox.put(batch))
  crew.fork(fill, (exit) => mailbox.end(exit))
  return mailbox.pull
}
