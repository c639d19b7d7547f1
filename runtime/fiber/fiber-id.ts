// Tangled from content/book/fiber/cause.mdx (93217573)
import * as Equal from "../core/equal.ts"
import * as Hash from "../core/hash.ts"
import { type Inspectable, InspectableBase } from "../core/inspect.ts"

/** The identity of no fiber. */
export interface None extends Equal.Equal, Inspectable {
  readonly _tag: "None"
  readonly id: -1
  readonly startTimeMillis: -1
}

/** The identity of a fiber. */
export interface Runtime extends Equal.Equal, Inspectable {
  readonly _tag: "Runtime"
  readonly id: number
  readonly startTimeMillis: number
}

/** The identity of a fiber, or of none. */
export type FiberId = None | Runtime

/** An identity that stands for at most one fiber, as every FiberId does. */
export type Single = FiberId

class Identity<Tag, N extends number> extends InspectableBase {
  declare readonly _tag: Tag
  declare readonly id: N
  declare readonly startTimeMillis: N

  constructor(tag: Tag, id: N, startTimeMillis: N) {
    super()
    this._tag = tag
    this.id = id
    this.startTimeMillis = startTimeMillis
  }

  [Equal.symbol](that: unknown): boolean {
    return (
      that instanceof Identity &&
      this.id === that.id &&
      this.startTimeMillis === that.startTimeMillis
    )
  }

  [Hash.symbol](): number {
    return Hash.number(this.id)
  }

  toJSON(): unknown {
    return this._tag === "None" ? { _id: "FiberId", _tag: "None" } : { _id: "FiberId", ...this }
  }
}

/** The identity of no fiber. */
export const none: None = new Identity<"None", -1>("None", -1, -1)

/** The identity with the given number and start time. */
export const make = (id: number, startTimeMillis: number): Runtime =>
  new Identity("Runtime" as const, id, startTimeMillis)

/** The fiber's name in logs, such as `#7`. It is empty for `none`. */
export const threadName = (self: FiberId): string => (self._tag === "None" ? "" : `#${self.id}`)
