// Tangled from content/book/concurrency/pubsub.mdx (180a51d6)
import type { Effect } from "../core/effect-type.ts"
import { exception } from "../core/errors.ts"
import { sync } from "../fiber/instruction.ts"
import type { Scope } from "../fiber/scope.ts"
import { checkedCapacity } from "./capacity.ts"
import { Hub, type PubSub } from "./hub.ts"
import type { Overflow } from "./inlet.ts"
import type { Dequeue } from "./queue-type.ts"
import { offer, offerAll } from "./queue.ts"

type Sizing = number | { readonly capacity: number; readonly replay?: number | undefined }

const InvalidCapacity = exception("InvalidPubSubCapacityException")

const make = <A>(sizing: Sizing, overflow: Overflow): Effect<PubSub<A>> =>
  sync(() => {
    const { capacity, replay = 0 } = typeof sizing === "number" ? { capacity: sizing } : sizing
    if (capacity <= 0)
      throw new InvalidCapacity(`Cannot construct PubSub with capacity of ${capacity}`)
    return new Hub<A>(checkedCapacity(capacity), overflow, replay)
  })

/** Makes a PubSub whose publishers wait for the slowest subscriber. */
export const bounded = <A>(capacity: Sizing): Effect<PubSub<A>> => make(capacity, "wait")

/** Makes a PubSub that refuses new messages while any subscriber is full. */
export const dropping = <A>(capacity: Sizing): Effect<PubSub<A>> => make(capacity, "drop")

/** Makes a PubSub in which a full subscriber loses its oldest message. */
export const sliding = <A>(capacity: Sizing): Effect<PubSub<A>> => make(capacity, "slide")

/** Makes a PubSub that is never full. */
export const unbounded = <A>(options?: {
  readonly replay?: number | undefined
}): Effect<PubSub<A>> => bounded({ capacity: Number.MAX_SAFE_INTEGER, replay: options?.replay })

/** Sends a message to every subscriber. Gives `false` if it was dropped. */
export const publish: {
  <A>(value: A): (self: PubSub<A>) => Effect<boolean>
  <A>(self: PubSub<A>, value: A): Effect<boolean>
} = offer

/** Sends the messages in order. Gives `false` if any was dropped. */
export const publishAll: {
  <A>(elements: Iterable<A>): (self: PubSub<A>) => Effect<boolean>
  <A>(self: PubSub<A>, elements: Iterable<A>): Effect<boolean>
} = offerAll

/** Gives a queue that receives every later message, until the scope closes. */
export const subscribe = <A>(self: PubSub<A>): Effect<Dequeue<A>, never, Scope> => self.subscribe
