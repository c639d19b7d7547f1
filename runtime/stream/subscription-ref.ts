// Tangled from content/book/stream/subscription-ref.mdx (87afc4ac)
import { LockedCell, type SynchronizedRef } from "../concurrency/synchronized-ref.ts"
import type { Effect } from "../core/effect-type.ts"
import { sync } from "../fiber/instruction.ts"
import { Mailbox } from "./mailbox.ts"
import { onFirstPull } from "./start.ts"
import type { Stream } from "./stream.ts"

/** A SynchronizedRef that can be watched. */
export interface SubscriptionRef<in out A> extends SynchronizedRef<A> {
  /** The current value, and then each value that is stored. It never ends. */
  readonly changes: Stream<A>
}

class WatchedCell<A> extends LockedCell<A> implements SubscriptionRef<A> {
  private readonly subscribers = new Set<Mailbox<A>>()

  readonly changes: Stream<A> = onFirstPull((region) => {
    const mailbox = new Mailbox<A>("unbounded")
    mailbox.offer([this.current])
    this.subscribers.add(mailbox)
    region.add(() => sync(() => this.subscribers.delete(mailbox)))
    return mailbox.pull
  })

  protected store(value: A): void {
    super.store(value)
    for (const mailbox of this.subscribers) mailbox.offer([value])
  }
}

/** Makes a SubscriptionRef that holds `value`. */
export const make = <A>(value: A): Effect<SubscriptionRef<A>> => sync(() => new WatchedCell(value))
