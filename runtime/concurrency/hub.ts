// Tangled from content/book/concurrency/pubsub.mdx (a78fe249)
import type { Effect } from "../core/effect-type.ts"
import type { Contravariant } from "../core/types.ts"
import * as Cause from "../fiber/cause.ts"
import { type Exit, failCause } from "../fiber/exit.ts"
import { none } from "../fiber/fiber-id.ts"
import { setMask } from "../fiber/frames.ts"
import { map, withFiber } from "../fiber/instruction.ts"
import { addFinalizer, currentScope, type Scope } from "../fiber/scope.ts"
import { Conduit } from "./conduit.ts"
import { Inlet, type Overflow, type Receiver } from "./inlet.ts"
import { Outlet } from "./outlet.ts"
import type { Dequeue, Enqueue } from "./queue-type.ts"
import { Ring } from "./ring.ts"

class Subscription<A> extends Outlet<A> {
  private readonly hub: Hub<A>
  backlog = 0

  constructor(hub: Hub<A>, replayed: Ring<A>) {
    super(hub.capacity())
    this.hub = hub
    for (let i = 0; i < replayed.length; i++) this.items.push(replayed.at(i))
  }

  private setBacklog(backlog: number): void {
    if (this.backlog === this.limit) this.hub.full--
    this.backlog = Math.min(backlog, this.items.length)
    if (this.backlog === this.limit) this.hub.full++
  }

  /** Adds `message`, in place of the oldest of the backlog if that is full. */
  deliver(message: A): void {
    const { items, backlog, limit } = this
    if (backlog === limit) {
      const front = items.drain(items.length - backlog, [])
      items.shift()
      while (front.length > 0) items.unshift(front.pop() as A)
    }
    this.accept(message)
    this.setBacklog(Math.min(backlog + 1, limit))
  }

  protected changed(): void {
    this.setBacklog(this.backlog)
    this.hub.inlet.admit()
  }

  protected discard(interruption: Exit<never>): void {
    super.discard(interruption)
    this.hub.subscriptions.delete(this)
    this.changed()
  }
}

/** A channel that gives every message to every subscriber. */
export interface PubSub<in out A> extends Enqueue<A> {
  publish(value: A): Effect<boolean>
  publishAll(elements: Iterable<A>): Effect<boolean>
  readonly subscribe: Effect<Dequeue<A>, never, Scope>
}

export class Hub<A> extends Conduit implements PubSub<A>, Receiver<A> {
  declare readonly "~enqueue": Contravariant<A>
  readonly subscriptions: Set<Subscription<A>> = new Set()
  readonly inlet: Inlet<A>
  /** The number of subscriptions whose backlog has reached the capacity. */
  full = 0
  private readonly replay: number
  private readonly recent = new Ring<A>()

  constructor(capacity: number, overflow: Overflow, replay: number) {
    super(capacity)
    this.inlet = new Inlet<A>(this, overflow)
    this.replay = Math.ceil(replay)
  }

  hasRoom(): boolean {
    return this.full === 0
  }

  accept(message: A): void {
    if (this.replay > 0) {
      this.recent.push(message)
      if (this.recent.length > this.replay) this.recent.shift()
    }
    for (const subscription of this.subscriptions) subscription.deliver(message)
  }

  slide(message: A): void {
    this.accept(message)
  }

  protected count(): number {
    let longest = 0
    for (const { backlog } of this.subscriptions) longest = Math.max(longest, backlog)
    return longest
  }

  protected discard(interruption: Exit<never>): void {
    this.inlet.turnAway(interruption)
    this.recent.clear()
    for (const subscription of this.subscriptions) subscription.close(interruption)
  }

  /** A subscription that the caller must shut down. */
  unsafeSubscribe(): Dequeue<A> {
    const subscription = new Subscription(this, this.recent)
    if (this.isActive()) this.subscriptions.add(subscription)
    else subscription.close(failCause(Cause.interrupt(none)))
    return subscription
  }

  get subscribe(): Effect<Dequeue<A>, never, Scope> {
    return withFiber((fiber) => {
      const scope = currentScope(fiber)
      const subscription = this.unsafeSubscribe()
      setMask(fiber, false)
      return map(addFinalizer(scope, subscription.shutdown), () => subscription)
    })
  }

  publish(value: A): Effect<boolean> {
    return this.inlet.offer(value)
  }

  publishAll(elements: Iterable<A>): Effect<boolean> {
    return this.inlet.offerAll(elements)
  }

  offer(value: A): Effect<boolean> {
    return this.publish(value)
  }

  offerAll(elements: Iterable<A>): Effect<boolean> {
    return this.publishAll(elements)
  }

  unsafeOffer(value: A): boolean {
    return this.inlet.tryOffer(value)
  }
}
