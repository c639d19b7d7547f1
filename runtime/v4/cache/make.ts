// Tangled from content/book/v4/cache-workings.mdx (1f981f86)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import type { Pipeable } from "../../core/pipe-types.ts"
import { PipeableBase } from "../../core/pipe.ts"
import type { Covariant, Invariant } from "../../core/types.ts"
import { merge } from "../../fiber/context-operations.ts"
import { type Exit, succeed } from "../../fiber/exit.ts"
import { suspend, withFiber } from "../../fiber/instruction.ts"
import { updateContext } from "../../fiber/provide.ts"
import type { Input } from "../data/duration-input.ts"
import { makeStore } from "./store.ts"

/** Remembers the results of a lookup from `Key` to `A`, which may fail with `E` and need `R`. */
export interface Cache<in out Key, in out A, in out E = never, out R = never> extends Pipeable {
  readonly "~cache": { readonly _Entry: Invariant<[Key, A, E]>; readonly _R: Covariant<R> }
  readonly capacity: number
}

type Mode = "lookup" | "construction"

type Making<Key, A, E, R, At> = Effect<
  Cache<Key, A, E, "lookup" extends At ? R : never>,
  never,
  "lookup" extends At ? never : R
>

interface Options<TimeToLive, At> {
  readonly capacity: number
  readonly timeToLive?: TimeToLive | undefined
  readonly requireServicesAt?: At | undefined
}

type ByEntry<Key, A, E> = (exit: Exit<A, E>, key: Key) => Input
type Lookup<Key, A, E, R> = (key: Key) => Effect<A, E, R>

const create = (
  lookup: (key: any) => AnyEffect,
  { capacity, timeToLive }: Options<ByEntry<any, any, any>, Mode>
): AnyEffect =>
  withFiber(({ context: made }) => {
    const withServices = (key: unknown): AnyEffect =>
      updateContext(
        suspend(() => lookup(key)),
        (caller) => (caller === made ? made : merge(made, caller))
      )
    const shelf = makeStore(
      capacity,
      made.unsafeMap.size === 0 ? lookup : withServices,
      timeToLive ?? (() => Infinity)
    )
    return succeed(Object.assign(new PipeableBase(), { capacity }, shelf))
  })

/** A cache whose entries each get a time to live from their exit and their key. */
export function makeWith<Key, A, E = never, R = never, At extends Mode = never>(
  lookup: Lookup<Key, A, E, R>,
  options: Options<ByEntry<Key, A, E>, At>
): Making<Key, A, E, R, At>
/** @deprecated Pass the lookup first: `Cache.makeWith(lookup, options)`. */
export function makeWith<Key, A, E = never, R = never, At extends Mode = never>(
  options: Options<ByEntry<Key, A, E>, At> & { readonly lookup: Lookup<Key, A, E, R> }
): Making<Key, A, E, R, At>
export function makeWith(first: any, options?: any): AnyEffect {
  return options ? create(first, options) : create(first.lookup, first)
}

/** A cache of at most `capacity` entries, which last for `timeToLive` or else until evicted. */
export const make = <Key, A, E = never, R = never, At extends Mode = never>(
  options: Options<Input, At> & { readonly lookup: Lookup<Key, A, E, R> }
): Making<Key, A, E, R, At> =>
  create(options.lookup, {
    capacity: options.capacity,
    timeToLive: () => options.timeToLive ?? Infinity
  }) as Making<Key, A, E, R, At>
