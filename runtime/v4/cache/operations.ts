// Tangled from content/book/v4/cache-workings.mdx (89d9904b)
import type { Entry } from "../../concurrency/cache-store.ts"
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import { none, type Option, some } from "../../data/option/option.ts"
import type { Predicate } from "../../data/predicate.ts"
import { succeed, unit } from "../../fiber/exit.ts"
import type { FiberRuntime } from "../../fiber/fiber.ts"
import { catchAll, flatMap, map, sync, withFiber } from "../../fiber/instruction.ts"
import { nowMillis } from "../../effect/clock.ts"
import type { Cache } from "./make.ts"
import { box, type Shelf, unbox } from "./store.ts"

type Store = Shelf["store"]

const keyed = (step: (store: Store, fiber: FiberRuntime, held: unknown) => AnyEffect): any =>
  dual(2, ({ store }: Shelf, key: unknown) => withFiber((fiber) => step(store, fiber, box(key))))

const use = (
  store: Store,
  fiber: FiberRuntime,
  held: unknown
): Entry<unknown, any, any> | undefined => {
  const entry = store.find(fiber, held)
  if (entry !== undefined) store.touch(entry)
  return entry
}

interface Loading {
  <Key>(key: Key): <A, E, R>(self: Cache<Key, A, E, R>) => Effect<A, E, R>
  <Key, A, E, R>(self: Cache<Key, A, E, R>, key: Key): Effect<A, E, R>
}

/** The result for `key`, from the cache, from a lookup under way, or from a new one. */
export const get: Loading = keyed(
  (store, fiber, held) =>
    use(store, fiber, held)?.result(fiber) ?? store.load(fiber, held, unbox(held))
)

/** Looks `key` up again. Until that ends, other callers still get the old result. */
export const refresh: Loading = keyed((store, fiber, held) => store.load(fiber, held, unbox(held)))

/** The result for `key` if it is cached or under way, even a failure. It starts no lookup. */
export const getOption: {
  <Key>(key: Key): <A, E, R>(self: Cache<Key, A, E, R>) => Effect<Option<A>, E>
  <Key, A, E, R>(self: Cache<Key, A, E, R>, key: Key): Effect<Option<A>, E>
} = dual(2, ({ store }: Shelf, key: unknown) =>
  // Joining a lookup parks the fiber, so the step that wraps the value has to be outside.
  map(
    withFiber((fiber) => use(store, fiber, box(key))?.result(fiber) ?? succeed(ABSENT)),
    (value) => (value === ABSENT ? none() : some(value))
  )
)

const ABSENT: unique symbol = Symbol("absent")

/** The value for `key` if its lookup has succeeded. It neither waits nor fails. */
export const getSuccess: {
  <Key>(key: Key): <A, E, R>(self: Cache<Key, A, E, R>) => Effect<Option<A>>
  <Key, A, E, R>(self: Cache<Key, A, E, R>, key: Key): Effect<Option<A>>
} = keyed((store, fiber, held) => {
  const exit = use(store, fiber, held)?.exit
  return succeed(exit?._tag === "Success" ? some(exit.value) : none())
})

/** Whether `key` has an entry that has not expired, be it a value, a failure or a lookup under way. */
export const has: {
  <Key>(key: Key): <A, E, R>(self: Cache<Key, A, E, R>) => Effect<boolean>
  <Key, A, E, R>(self: Cache<Key, A, E, R>, key: Key): Effect<boolean>
} = keyed((store, fiber, held) => succeed(store.find(fiber, held) !== undefined))

/** Stores `value` for `key`, with a new time to live. */
export const set: {
  <Key, A>(key: Key, value: A): <E, R>(self: Cache<Key, A, E, R>) => Effect<void>
  <Key, A, E, R>(self: Cache<Key, A, E, R>, key: Key, value: A): Effect<void>
} = dual(3, ({ store }: Shelf, key: unknown, value: unknown) =>
  withFiber((fiber) => succeed(store.set(fiber, box(key), succeed(value))))
)

/** Forgets `key`. */
export const invalidate: {
  <Key>(key: Key): <A, E, R>(self: Cache<Key, A, E, R>) => Effect<void>
  <Key, A, E, R>(self: Cache<Key, A, E, R>, key: Key): Effect<void>
} = keyed((store, _, held) => succeed(store.remove(held)))

/** Forgets `key` if its value passes the test, and says whether it did. It waits for a lookup under way. */
export const invalidateWhen: {
  <Key, A>(key: Key, test: Predicate<A>): <E, R>(self: Cache<Key, A, E, R>) => Effect<boolean>
  <Key, A, E, R>(self: Cache<Key, A, E, R>, key: Key, test: Predicate<A>): Effect<boolean>
} = dual(3, ({ store }: Shelf, key: unknown, test: Predicate<unknown>) => {
  const ended = withFiber((fiber) => store.find(fiber, box(key))?.result(fiber) ?? unit)
  // Another fiber may write a new value during the wait, and then that one is judged.
  const judge = withFiber((fiber) => {
    const entry = store.find(fiber, box(key))
    const isStale = entry?.exit?._tag === "Success" && test(entry.exit.value)
    if (isStale) store.remove(entry.key)
    return succeed(isStale)
  })
  return flatMap(
    catchAll(ended, () => unit),
    () => judge
  )
})

const shelfOf = (self: Cache<any, any, any, any>): Shelf => self as unknown as Shelf

/** Forgets every key. */
export const invalidateAll = <Key, A, E, R>(self: Cache<Key, A, E, R>): Effect<void> =>
  sync(() => shelfOf(self).store.clear())

/** How many entries are held, counting expired ones that nothing has asked for since. */
export const size = <Key, A, E, R>(self: Cache<Key, A, E, R>): Effect<number> =>
  sync(() => shelfOf(self).store.size)

const listing = <B>(
  self: Cache<any, any, any, any>,
  pick: (entry: Entry<unknown, any, any>) => Array<B>
): Effect<Array<B>> =>
  withFiber((fiber) => {
    const now = nowMillis(fiber)
    const listed: Array<B> = []
    let entry: Entry<unknown, any, any> | undefined
    for (const { line } of shelfOf(self).table.values()) if ((entry = line?.first)) break
    for (; entry; entry = entry.behind) if (now <= entry.expiresAt) listed.push(...pick(entry))
    return succeed(listed)
  })

/** The keys that have not expired, from the least recently used. */
export const keys = <Key, A, E, R>(self: Cache<Key, A, E, R>): Effect<Iterable<Key>> =>
  listing(self, ({ key }) => [unbox(key)])

/** The keys and values of the successful entries, from the least recently used. */
export const entries = <Key, A, E, R>(self: Cache<Key, A, E, R>): Effect<Iterable<[Key, A]>> =>
  listing<[Key, A]>(self, ({ key, exit }) =>
    exit?._tag === "Success" ? [[unbox(key), exit.value]] : []
  )

/** The values of the successful entries, from the least recently used. */
export const values = <Key, A, E, R>(self: Cache<Key, A, E, R>): Effect<Iterable<A>> =>
  listing(self, ({ exit }) => (exit?._tag === "Success" ? [exit.value] : []))
