// Tangled from content/book/concurrency/cache-machinery.mdx (3359c7f1)
import type { Effect } from "../core/effect-type.ts"
import { type Either, left, right } from "../data/either/either.ts"
import { none, type Option, some } from "../data/option/option.ts"
import { succeed, unit } from "../fiber/exit.ts"
import type { FiberRuntime } from "../fiber/fiber.ts"
import { flatMap, map, suspend, sync, withFiber } from "../fiber/instruction.ts"
import type { CacheStore, Entry } from "./cache-store.ts"
import type { CacheStats, EntryStats, KeyedCache } from "./cache-type.ts"

const ABSENT: unique symbol = Symbol("absent")

export class LookupCache<Input, Key, A, E> implements KeyedCache<Input, Key, A, E> {
  private readonly store: CacheStore<Input, Key, A, E>
  private readonly keyOf: (input: Input) => Key
  private hits = 0
  private misses = 0

  readonly size: Effect<number> = sync(() => this.store.size)
  readonly cacheStats: Effect<CacheStats> = map(this.size, (size) => ({
    hits: this.hits,
    misses: this.misses,
    size
  }))
  readonly invalidateAll: Effect<void> = sync(() => this.store.clear())
  readonly entries: Effect<Array<[Key, A]>> = withFiber((fiber) =>
    succeed(this.store.snapshot(fiber))
  )
  readonly keys: Effect<Array<Key>> = map(this.entries, (pairs) => pairs.map(([key]) => key))
  readonly values: Effect<Array<A>> = map(this.entries, (pairs) => pairs.map(([, value]) => value))

  constructor(store: CacheStore<Input, Key, A, E>, keyOf: (input: Input) => Key) {
    this.store = store
    this.keyOf = keyOf
  }

  /** Finds an entry on behalf of a reader: it counts in the statistics, and as a use. */
  private read(fiber: FiberRuntime, key: Key): Entry<Key, A, E> | undefined {
    const entry = this.store.find(fiber, key)
    if (entry === undefined) {
      this.misses++
    } else {
      this.hits++
      this.store.touch(entry)
    }
    return entry
  }

  private readonly getStep = (fiber: FiberRuntime, input: Input): Effect<A, E> => {
    const key = this.keyOf(input)
    return this.read(fiber, key)?.result(fiber) ?? this.store.load(fiber, key, input)
  }

  get(input: Input): Effect<A, E> {
    return withFiber(this.getStep, input)
  }

  getEither(input: Input): Effect<Either<A, A>, E> {
    return suspend(() => {
      let found = false
      const value = withFiber((fiber) => {
        const key = this.keyOf(input)
        const entry = this.read(fiber, key)
        found = entry !== undefined
        return entry?.result(fiber) ?? this.store.load(fiber, key, input)
      })
      return map(value, (a): Either<A, A> => (found ? left(a) : right(a)))
    })
  }

  getOption(input: Input): Effect<Option<A>, E> {
    const value = withFiber<A | typeof ABSENT, E>(
      (fiber) => this.read(fiber, this.keyOf(input))?.result(fiber) ?? succeed(ABSENT)
    )
    return map(value, (a) => (a === ABSENT ? none() : some(a)))
  }

  getOptionComplete(input: Input): Effect<Option<A>> {
    return withFiber((fiber) => {
      const exit = this.read(fiber, this.keyOf(input))?.exit
      return succeed(exit?._tag === "Success" ? some(exit.value) : none())
    })
  }

  refresh(input: Input): Effect<void, E> {
    const reload = withFiber((fiber) => {
      const key = this.keyOf(input)
      return this.store.find(fiber, key)?.flight?.join(fiber) ?? this.store.load(fiber, key, input)
    })
    return flatMap(reload, () => unit)
  }

  set(input: Input, value: A): Effect<void> {
    return withFiber((fiber) => succeed(this.store.set(fiber, this.keyOf(input), succeed(value))))
  }

  private inspect<B>(input: Input, use: (entry: Entry<Key, A, E> | undefined) => B): Effect<B> {
    return withFiber((fiber) => succeed(use(this.store.find(fiber, this.keyOf(input)))))
  }

  contains(input: Input): Effect<boolean> {
    return this.inspect(input, (entry) => entry !== undefined)
  }

  entryStats(input: Input): Effect<Option<EntryStats>> {
    return this.inspect(input, (entry) =>
      entry?.exit ? some({ loadedMillis: entry.loadedAt }) : none()
    )
  }

  invalidate(input: Input): Effect<void> {
    return sync(() => this.store.remove(this.keyOf(input)))
  }

  invalidateWhen(input: Input, predicate: (value: A) => boolean): Effect<void> {
    return this.inspect(input, (entry) => {
      if (entry?.exit?._tag === "Success" && predicate(entry.exit.value))
        this.store.remove(entry.key)
    })
  }
}
