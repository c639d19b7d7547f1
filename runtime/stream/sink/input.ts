// Tangled from content/book/stream/sinks.mdx (b3d24f4d)
import type { Effect } from "../../core/effect-type.ts"
import { succeed } from "../../fiber/exit.ts"
import type { FiberRuntime } from "../../fiber/fiber.ts"
import { map, suspend } from "../../fiber/instruction.ts"
import type { Batch, Pull } from "../stream.ts"

export class Input<A> {
  batch: Batch<A> = []
  index = 0
  /** The source has ended, though values may still be at hand. */
  ended = false
  source: Pull<A>
  /** After this, a fiber may be interrupted while it waits for the source, and nothing is lost. */
  readonly protect: (fiber: FiberRuntime) => void

  constructor(source: Pull<A>, protect: (fiber: FiberRuntime) => void) {
    this.source = source
    this.protect = protect
  }

  /** Fetches a batch if no value is at hand, and says whether one is now. */
  readonly fill: Effect<boolean, any, any> = suspend(() => {
    if (this.index < this.batch.length) return succeed(true)
    if (this.ended) return succeed(false)
    return map(this.source, (batch) => {
      this.batch = batch ?? []
      this.index = 0
      return !(this.ended = batch === undefined)
    })
  })

  /** What has not been read, as a pull. */
  readonly rest: Pull<A> = map(this.fill, (more) => (more ? this.takeLeftover() : undefined))

  takeLeftover(): Batch<A> {
    const leftover = this.index === 0 ? this.batch : this.batch.slice(this.index)
    this.batch = []
    this.index = 0
    return leftover
  }

  /** Puts what has not been read in front of what `other` has not, without copying if it can. */
  moveTo(other: Input<A>): void {
    if (other.index < other.batch.length) return other.giveBack(this.takeLeftover())
    other.batch = this.batch
    other.index = this.index
    this.batch = []
    this.index = 0
  }

  giveBack(values: Batch<A>): void {
    this.batch = values.concat(this.takeLeftover())
  }
}
