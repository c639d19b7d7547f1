// Tangled from content/book/concurrency/cache-machinery.mdx (7afb0ff9)
import type { Effect } from "../core/effect-type.ts"
import { nowMillis } from "../effect/clock.ts"
import type { Context } from "../fiber/context.ts"
import type { Exit } from "../fiber/exit.ts"
import type { FiberRuntime } from "../fiber/fiber.ts"
import { checkedCapacity } from "./capacity.ts"
import { Flight } from "./flight.ts"
import { Line, Link } from "./line.ts"

export class Entry<Key, A, E> extends Link {
  readonly key: Key
  exit: Exit<A, E> | undefined = undefined
  flight: Flight<A, E> | undefined = undefined
  loadedAt = 0
  expiresAt = Infinity

  constructor(key: Key) {
    super()
    this.key = key
  }

  /** Return this from `withFiber` to end as the entry's lookup did, or will. */
  result(fiber: FiberRuntime): Effect<A, E> {
    return this.exit ?? this.flight!.join(fiber)
  }
}

export interface StoreOptions<Input, Key, A, E> {
  readonly capacity: number
  readonly lookup: (input: Input) => Effect<A, E, any>
  /** In milliseconds. A result whose lifetime is zero is not stored. */
  readonly lifetime: (exit: Exit<A, E>, key: Key) => number
  /** An empty map, which decides when two keys are the same. */
  readonly table: {
    get(key: Key): Entry<Key, A, E> | undefined
    set(key: Key, entry: Entry<Key, A, E>): unknown
    delete(key: Key): unknown
    values(): Iterable<Entry<Key, A, E>>
  }
  /** What lookups run with. By default, the services of the caller that starts each. */
  readonly services?: Context<never> | undefined
}

export class CacheStore<Input, Key, A, E> {
  private readonly options: StoreOptions<Input, Key, A, E>
  private readonly byUse = new Line<Entry<Key, A, E>>()

  constructor(options: StoreOptions<Input, Key, A, E>) {
    checkedCapacity(options.capacity)
    this.options = options
  }

  get size(): number {
    return this.byUse.size
  }

  /** The key's entry, if it has a result that has not expired, or a flight. */
  find(fiber: FiberRuntime, key: Key): Entry<Key, A, E> | undefined {
    const entry = this.options.table.get(key)
    if (entry === undefined || entry.expiresAt === Infinity || nowMillis(fiber) <= entry.expiresAt)
      return entry
    this.evict(entry)
    return entry.flight && entry
  }

  /** Marks an entry as the most recently used. */
  touch(entry: Entry<Key, A, E>): void {
    const { byUse } = this
    if (byUse.last === entry) return
    entry.leave()
    byUse.push(entry)
    if (byUse.size > this.options.capacity) this.evict(byUse.first!)
  }

  /** Return this from `withFiber` to look `input` up. It supersedes any flight that the key has. */
  load(fiber: FiberRuntime, key: Key, input: Input): Effect<A, E> {
    const entry = this.entryFor(key)
    const flight = new Flight<A, E>(fiber, this.options.services, (exit, worker) => {
      if (entry.flight !== flight) return
      entry.flight = undefined
      try {
        if (exit !== undefined) this.fill(worker, entry, exit, this.options.lifetime(exit, key))
      } finally {
        if (entry.exit === undefined) this.evict(entry)
      }
    })
    entry.flight = flight
    this.touch(entry)
    return flight.launch(this.options.lookup, input)
  }

  set(fiber: FiberRuntime, key: Key, exit: Exit<A, E>): void {
    const lifetime = this.options.lifetime(exit, key)
    const entry = this.entryFor(key)
    entry.flight = undefined
    this.fill(fiber, entry, exit, lifetime)
  }

  remove(key: Key): void {
    const entry = this.options.table.get(key)
    if (entry === undefined) return
    entry.flight = undefined
    this.evict(entry)
  }

  clear(): void {
    for (const { key } of Array.from(this.options.table.values())) this.remove(key)
  }

  /** The keys and values of the successes that have not expired. */
  snapshot(fiber: FiberRuntime): Array<[Key, A]> {
    const time = nowMillis(fiber)
    const pairs: Array<[Key, A]> = []
    for (const { key, exit, expiresAt } of this.options.table.values()) {
      if (exit?._tag === "Success" && time <= expiresAt) pairs.push([key, exit.value])
    }
    return pairs
  }

  private entryFor(key: Key): Entry<Key, A, E> {
    let entry = this.options.table.get(key)
    if (entry === undefined) this.options.table.set(key, (entry = new Entry(key)))
    return entry
  }

  private fill(
    fiber: FiberRuntime,
    entry: Entry<Key, A, E>,
    exit: Exit<A, E>,
    lifetime: number
  ): void {
    if (!(lifetime > 0)) return this.evict(entry)
    entry.exit = exit
    entry.loadedAt = nowMillis(fiber)
    entry.expiresAt = entry.loadedAt + lifetime
    this.touch(entry)
  }

  private evict(entry: Entry<Key, A, E>): void {
    entry.leave()
    entry.exit = undefined
    entry.expiresAt = Infinity
    if (entry.flight === undefined) this.options.table.delete(entry.key)
  }
}
