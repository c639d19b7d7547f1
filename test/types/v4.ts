import * as V3 from "fiberbook"
import {
  Cache,
  Cause,
  Context,
  Data,
  Effect,
  Fiber,
  Layer,
  Option,
  pipe,
  Result,
  Schedule,
  type Scope,
  Struct
} from "fiberbook/v4"
import { expectTypeOf } from "vitest"

type Of<A, E = never, R = never> = Effect.Effect<A, E, R>

class Busy extends Data.TaggedError("Busy") {}
class Refused extends Data.TaggedError("Refused") {}
class Gateway extends Data.TaggedError("Gateway")<{ reason: Busy | Refused }> {}
class Db extends Context.Service<Db, { rows: number }>()("Db") {}
expectTypeOf<Db["Service"]>().toEqualTypeOf<{ rows: number }>()
class Old extends V3.Context.Tag("Old")<Old, string>() {}

declare const pay: Of<number, Busy | Gateway, Db>
const text = () => Effect.succeed("" as string)

expectTypeOf(pay.pipe(Effect.catchTag("Busy", text))).toEqualTypeOf<
  Of<number | string, Gateway, Db>
>()
expectTypeOf(pay.pipe(Effect.catchTag("Busy", text, text))).toEqualTypeOf<
  Of<number | string, never, Db>
>()
expectTypeOf(Effect.catchTag(pay, "Busy", text, Effect.die)).toEqualTypeOf<
  Of<number | string, never, Db>
>()
expectTypeOf(pay.pipe(Effect.catchTags({ Busy: text }))).toEqualTypeOf<
  Of<number | string, Gateway, Db>
>()
expectTypeOf(pay.pipe(Effect.catchReason("Gateway", "Busy", text))).toEqualTypeOf<
  Of<number | string, Busy | Gateway, Db>
>()
expectTypeOf(pay.pipe(Effect.catchReasons("Gateway", { Busy: text }))).toEqualTypeOf<
  Of<number | string, Busy | Gateway, Db>
>()
expectTypeOf(pay.pipe(Effect.catchReasons("Gateway", { Busy: text, Refused: text }))).toEqualTypeOf<
  Of<number | string, Busy, Db>
>()
expectTypeOf(pay.pipe(Effect.unwrapReason("Gateway"))).toEqualTypeOf<
  Of<number, Busy | Refused, Db>
>()
// @ts-expect-error There is no such tag.
pay.pipe(Effect.catchTag("Late", text))
// @ts-expect-error A plain value is no longer a step.
pay.pipe(Effect.andThen(() => 1))

expectTypeOf(pay.pipe(Effect.ignore)).toEqualTypeOf<Of<void, never, Db>>()
expectTypeOf(pay.pipe(Effect.ignore({ log: true }))).toEqualTypeOf<Of<void, never, Db>>()
expectTypeOf(pay.pipe(Effect.forkScoped)).toEqualTypeOf<
  Of<Fiber.Fiber<number, Busy | Gateway>, never, Db | Scope.Scope>
>()
expectTypeOf(pay.pipe(Effect.repeat({ schedule: Schedule.recurs(1) }))).toEqualTypeOf<typeof pay>()
expectTypeOf(
  pay.pipe(Effect.retry({ while: (error) => error._tag === "Busy", times: 2 }))
).toEqualTypeOf<typeof pay>()
expectTypeOf(pay.pipe(Effect.retry(Schedule.recurs(1)))).toEqualTypeOf<typeof pay>()
expectTypeOf(Effect.all([pay], { mode: "result" })).toEqualTypeOf<
  Of<[Result.Result<number, Busy | Gateway>], never, Db>
>()
expectTypeOf(pipe(Option.some(1), Effect.fromOption)).toEqualTypeOf<
  Of<number, Cause.NoSuchElementError>
>()
expectTypeOf(
  pipe(
    Option.some(1),
    Effect.fromOption(() => new Busy())
  )
).toEqualTypeOf<Of<number, Busy>>()
expectTypeOf(pipe({ a: 1, b: "" }, Struct.pick(["a"]))).toEqualTypeOf<{ a: number }>()
expectTypeOf(
  Cache.make({ capacity: 1, lookup: (_: string) => pay, requireServicesAt: "lookup" })
).toEqualTypeOf<Of<Cache.Cache<string, number, Busy | Gateway, Db>>>()

// The two APIs mix.
const mixed = V3.Effect.gen(function* () {
  const fiber = yield* V3.Effect.fork(pay)
  return [yield* Old, yield* Fiber.join(fiber), yield* Result.succeed(true)] as const
})
expectTypeOf(mixed).toEqualTypeOf<
  Of<readonly [string, number, boolean], Busy | Gateway, Db | Old>
>()
expectTypeOf(Effect.provide(mixed, V3.Layer.succeed(Db, { rows: 1 }))).toExtend<
  Of<unknown, unknown, Old>
>()
expectTypeOf(V3.Effect.provide(mixed, Layer.succeed(Old, ""))).toExtend<Of<unknown, unknown, Db>>()
expectTypeOf<Option.Option<number>>().toEqualTypeOf<V3.Option.Option<number>>()
// @ts-expect-error An Effect 3 service is still missing.
void Effect.runPromise(Effect.provideService(mixed, Db, { rows: 1 }))

declare const cause: Cause.Cause<Busy | Refused>
expectTypeOf(cause.reasons.filter(Cause.isFailReason)).toEqualTypeOf<
  Array<Cause.Fail<Busy | Refused>>
>()
expectTypeOf(cause.reasons.filter(Cause.isFailReason)[0].error).toEqualTypeOf<Busy | Refused>()
expectTypeOf(cause.reasons.filter(Cause.isDieReason)).toEqualTypeOf<Array<Cause.Die>>()
expectTypeOf(cause.reasons.find(Cause.isInterruptReason)).toEqualTypeOf<
  Cause.Interrupt | undefined
>()
