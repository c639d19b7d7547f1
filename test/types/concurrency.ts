import {
  Cache,
  Context,
  Deferred,
  Effect,
  FiberHandle,
  Option,
  PubSub,
  Queue,
  Ref,
  STM,
  SynchronizedRef,
  TMap,
  TRef
} from "fiberbook"
import type { Cause, Chunk, Fiber, Scope } from "fiberbook"
import { expectTypeOf } from "vitest"

class Db extends Context.Tag("Db")<Db, { readonly url: string }>() {}
declare const find: (id: number) => Effect.Effect<string, "missing", Db>

declare const count: Ref.Ref<number>
expectTypeOf(Ref.modify(count, (n) => [String(n), n])).toEqualTypeOf<Effect.Effect<string>>()
// @ts-expect-error A Ref is invariant.
export const widened: Ref.Ref<number | string> = count
// @ts-expect-error A plain Ref has no lock.
SynchronizedRef.updateEffect(count, Effect.succeed)

declare const name: SynchronizedRef.SynchronizedRef<string>
expectTypeOf(SynchronizedRef.updateEffect(name, () => find(1))).toEqualTypeOf<
  Effect.Effect<void, "missing", Db>
>()

declare const port: Deferred.Deferred<number, "busy">
expectTypeOf(Deferred.await(port)).toEqualTypeOf<Effect.Effect<number, "busy">>()
// @ts-expect-error The error is not one that waiters expect.
Deferred.fail(port, "denied")

declare const queue: Queue.Queue<number>
declare const hub: PubSub.PubSub<number>
export const source: Queue.Dequeue<number | string> = queue
export const target: Queue.Enqueue<1> = hub
expectTypeOf(Queue.takeN(queue, 2)).toEqualTypeOf<Effect.Effect<Chunk.Chunk<number>>>()
expectTypeOf(PubSub.subscribe(hub)).toEqualTypeOf<
  Effect.Effect<Queue.Dequeue<number>, never, Scope.Scope>
>()
// @ts-expect-error Only a subscription can be taken from.
Queue.take(hub)

const options = { capacity: 1, timeToLive: 1, lookup: find }
expectTypeOf(Cache.make(options)).toEqualTypeOf<
  Effect.Effect<Cache.Cache<number, string, "missing">, never, Db>
>()
expectTypeOf(Cache.make({ ...options, keyBy: (id) => id > 0 })).toEqualTypeOf<
  Effect.Effect<Cache.KeyedCache<number, boolean, string, "missing">, never, Db>
>()
expectTypeOf(Effect.cached(find(1))).toEqualTypeOf<
  Effect.Effect<Effect.Effect<string, "missing", Db>>
>()
expectTypeOf(Effect.cachedWithTTL(find(1), 1)).toEqualTypeOf<
  Effect.Effect<Effect.Effect<string, "missing">, never, Db>
>()

declare const handle: FiberHandle.FiberHandle<string, "missing">
expectTypeOf(FiberHandle.run(handle, find(1))).toEqualTypeOf<
  Effect.Effect<Fiber.RuntimeFiber<string, "missing">, never, Db>
>()
// @ts-expect-error `join` could not report this error.
FiberHandle.run(handle, Effect.fail("other" as const))

declare const balance: TRef.TRef<number>
declare const users: TMap.TMap<number, string>
declare const charge: STM.STM<number, { _tag: "Declined" } | { _tag: "Frozen" }, Db>
const lookUp = STM.gen(function* () {
  const { url } = yield* Db
  return url + (yield* yield* TMap.get(users, yield* TRef.get(balance)))
})
expectTypeOf(lookUp).toEqualTypeOf<STM.STM<string, Cause.NoSuchElementException, Db>>()
expectTypeOf(STM.all([TRef.get(balance), lookUp])).toEqualTypeOf<
  STM.STM<[number, string], Cause.NoSuchElementException, Db>
>()
expectTypeOf(STM.all({ a: TRef.get(balance) })).toEqualTypeOf<STM.STM<{ a: number }>>()
expectTypeOf(STM.all(new Set([TRef.get(balance)]))).toEqualTypeOf<STM.STM<Array<number>>>()
expectTypeOf(STM.all([TRef.get(balance)], { discard: true })).toEqualTypeOf<STM.STM<void>>()
expectTypeOf(STM.catchTags(charge, { Frozen: () => STM.succeed("later") })).toEqualTypeOf<
  STM.STM<number | string, { _tag: "Declined" }, Db>
>()
expectTypeOf(STM.map(Option.some(1), String)).toEqualTypeOf<
  STM.STM<string, Cause.NoSuchElementException>
>()
// @ts-expect-error An effect is not a transaction.
STM.flatMap(charge, () => Effect.void)
// @ts-expect-error Nor can one be yielded in a transaction.
STM.gen(function* () {
  yield* Effect.void
})
