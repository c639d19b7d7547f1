// Tangled from content/book/v4/cache-workings.mdx (82e258b8)
import { CacheStore, type Entry } from "../../concurrency/cache-store.ts"
import type { AnyEffect } from "../../core/effect-type.ts"
import * as Equal from "../../core/equal.ts"
import * as Hash from "../../core/hash.ts"
import { EqualMap } from "../../data/equal-map.ts"
import type { Exit } from "../../fiber/exit.ts"
import type { Input } from "../data/duration-input.ts"
import { lifetimeOf } from "./lifetime.ts"
import { equals } from "../data/equal.ts"
import { hash } from "../data/hash.ts"

class Box implements Equal.Equal {
  readonly key: object
  private readonly code: number
  constructor(key: object) {
    this.key = key
    this.code = hash(key)
  }
  [Equal.symbol](that: unknown): boolean {
    return that instanceof Box && equals(this.key, that.key)
  }
  [Hash.symbol](): number {
    return this.code
  }
}

/** The form in which the store holds `key`. */
export const box = (key: unknown): unknown =>
  typeof key === "object" && key !== null ? new Box(key) : key

/** The key that `held` stands for. */
export const unbox = (held: unknown): any => (held instanceof Box ? held.key : held)

/** A store for boxed keys, with the table that lists its entries. */
export interface Shelf {
  readonly store: CacheStore<unknown, unknown, any, any>
  readonly table: EqualMap<unknown, Entry<unknown, any, any>>
}

export const makeStore = (
  capacity: number,
  lookup: (key: any) => AnyEffect,
  timeToLive: (exit: Exit<any, any>, key: any) => Input
): Shelf => {
  const table = new EqualMap<unknown, Entry<unknown, any, any>>()
  const lifetime = (exit: Exit<any, any>, held: unknown): number =>
    lifetimeOf(timeToLive(exit, unbox(held)))
  return {
    table,
    store: new CacheStore<unknown, unknown, any, any>({ capacity, lookup, lifetime, table })
  }
}
