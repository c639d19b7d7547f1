// Tangled from content/book/concurrency/cache.mdx (24692768)
import type { Effect } from "../core/effect-type.ts"
import type { Either } from "../data/either/either.ts"
import type { Option } from "../data/option/option.ts"

/** The counts of reads that found an entry and that did not, and the present size. */
export interface CacheStats {
  readonly hits: number
  readonly misses: number
  readonly size: number
}

/** When an entry was stored, by the Clock. */
export interface EntryStats {
  readonly loadedMillis: number
}

/** Computes the value for a key. */
export type Lookup<Key, Value, Error = never, Environment = never> = (
  key: Key
) => Effect<Value, Error, Environment>

/** The part of a cache that never starts a lookup. */
export interface ConsumerCache<in out Key, out Value, out Error = never> {
  /** The stored result, waiting for it if it is being looked up. */
  getOption(key: Key): Effect<Option<Value>, Error>
  /** The stored value, if there is one now. */
  getOptionComplete(key: Key): Effect<Option<Value>>
  readonly cacheStats: Effect<CacheStats>
  /** Whether the key has a result that has not expired, or is being looked up. */
  contains(key: Key): Effect<boolean>
  entryStats(key: Key): Effect<Option<EntryStats>>
  invalidate(key: Key): Effect<void>
  /** Removes the key if it has a value that satisfies `predicate`. */
  invalidateWhen(key: Key, predicate: (value: Value) => boolean): Effect<void>
  readonly invalidateAll: Effect<void>
  /** The number of entries, counting failures and lookups under way. */
  readonly size: Effect<number>
  /** The keys that have values, in the order they were added. */
  readonly keys: Effect<Array<Key>>
  readonly values: Effect<Array<Value>>
  readonly entries: Effect<Array<[Key, Value]>>
}

/** Remembers the results of a lookup. */
export interface Cache<in out Key, in out Value, out Error = never> extends ConsumerCache<
  Key,
  Value,
  Error
> {
  /** The stored result, or else that of a lookup. */
  get(key: Key): Effect<Value, Error>
  /** Like `get`. The value is `Right` if this call started the lookup, and otherwise `Left`. */
  getEither(key: Key): Effect<Either<Value, Value>, Error>
  /** Looks the key up again, or waits for the lookup that is under way. */
  refresh(key: Key): Effect<void, Error>
  set(key: Key, value: Value): Effect<void>
}

/** A cache that is asked with an `Input`, and holds only the `Key` that is made from it. */
export interface KeyedCache<Input, Key, Value, Error = never> extends Omit<
  Cache<Input, Value, Error>,
  "keys" | "entries"
> {
  readonly keys: Effect<Array<Key>>
  readonly entries: Effect<Array<[Key, Value]>>
}
