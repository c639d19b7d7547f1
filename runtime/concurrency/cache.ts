// Tangled from content/book/concurrency/cache.mdx (814390c4)
import type { Effect } from "../core/effect-type.ts"
import { identity } from "../core/function.ts"
import { type DurationInput, toMillis } from "../data/duration/input.ts"
import { EqualMap } from "../data/equal-map.ts"
import { type Exit, succeed } from "../fiber/exit.ts"
import { suspend, withFiber } from "../fiber/instruction.ts"
import { LookupCache } from "./cache-methods.ts"
import { CacheStore } from "./cache-store.ts"
import type { Cache, KeyedCache, Lookup } from "./cache-type.ts"

interface Options<Input, Value, Error, Environment, TimeToLive> {
  readonly capacity: number
  readonly lookup: Lookup<Input, Value, Error, Environment>
  readonly timeToLive: TimeToLive
}

type ByExit<Value, Error> = (exit: Exit<Value, Error>) => DurationInput

/** Makes a cache in which a result's time to live depends on how its lookup ended. */
export const makeWith: {
  <Input, Key, Value, Error = never, Environment = never>(
    options: Options<Input, Value, Error, Environment, ByExit<Value, Error>> & {
      readonly keyBy: (input: Input) => Key
    }
  ): Effect<KeyedCache<Input, Key, Value, Error>, never, Environment>
  <Key, Value, Error = never, Environment = never>(
    options: Options<Key, Value, Error, Environment, ByExit<Value, Error>>
  ): Effect<Cache<Key, Value, Error>, never, Environment>
} = (
  options: Options<any, any, any, any, ByExit<any, any>> & { readonly keyBy?: (input: any) => any }
) =>
  withFiber((fiber) => {
    const store = new CacheStore<any, any, any, any>({
      capacity: options.capacity,
      lookup: options.lookup,
      lifetime: (exit) => toMillis(options.timeToLive(exit)),
      table: new EqualMap(),
      services: fiber.context
    })
    return succeed(new LookupCache(store, options.keyBy ?? identity))
  })

/** Makes a cache of at most `capacity` results, each of which lasts for `timeToLive`. */
export const make: {
  <Input, Key, Value, Error = never, Environment = never>(
    options: Options<Input, Value, Error, Environment, DurationInput> & {
      readonly keyBy: (input: Input) => Key
    }
  ): Effect<KeyedCache<Input, Key, Value, Error>, never, Environment>
  <Key, Value, Error = never, Environment = never>(
    options: Options<Key, Value, Error, Environment, DurationInput>
  ): Effect<Cache<Key, Value, Error>, never, Environment>
} = (options: Options<any, any, any, any, DurationInput>) =>
  suspend(() => {
    const millis = toMillis(options.timeToLive)
    return makeWith({ ...options, timeToLive: () => millis })
  })
