import {
  type Cause,
  Config,
  Context,
  Effect,
  Layer,
  ManagedRuntime,
  type Option,
  Random,
  Schedule,
  type Scope
} from "fiberbook"
import { expectTypeOf } from "vitest"

class Db extends Context.Tag("Db")<Db, { readonly url: string }>() {}
class Mail extends Context.Tag("Mail")<Mail, { readonly host: string }>() {}
class Env extends Context.Tag("Env")<Env, string>() {}

declare const work: Effect.Effect<number, "a" | "b", Db | Mail>
declare const DbLive: Layer.Layer<Db, "db", Env>
declare const MailLive: Layer.Layer<Mail, "mail">
declare const opening: Effect.Effect<{ readonly url: string }, "db", Env | Scope.Scope>

expectTypeOf(Layer.scoped(Db, opening)).toEqualTypeOf<Layer.Layer<Db, "db", Env>>()
expectTypeOf(Layer.mergeAll(DbLive, MailLive)).toEqualTypeOf<
  Layer.Layer<Db | Mail, "db" | "mail", Env>
>()
expectTypeOf(DbLive.pipe(Layer.provide(Layer.succeed(Env, "x")))).toEqualTypeOf<
  Layer.Layer<Db, "db">
>()
expectTypeOf(Effect.provide(work, DbLive)).toEqualTypeOf<
  Effect.Effect<number, "a" | "b" | "db", Env | Mail>
>()
expectTypeOf(work.pipe(Effect.provide([DbLive, MailLive, Layer.empty]))).toEqualTypeOf<
  Effect.Effect<number, "a" | "b" | "db" | "mail", Env>
>()
expectTypeOf(work.pipe(Effect.provide(ManagedRuntime.make(MailLive)))).toEqualTypeOf<
  Effect.Effect<number, "a" | "b" | "mail", Db>
>()
expectTypeOf(work.pipe(Effect.provide(Context.make(Db, { url: "" })))).toEqualTypeOf<
  Effect.Effect<number, "a" | "b", Mail>
>()
// @ts-expect-error The layer still needs Env.
ManagedRuntime.make(DbLive)
// @ts-expect-error The service has the wrong shape.
Layer.succeed(Db, { host: "" })

expectTypeOf(work.pipe(Effect.timeout(1))).toEqualTypeOf<
  Effect.Effect<number, "a" | "b" | Cause.TimeoutException, Db | Mail>
>()
expectTypeOf(work.pipe(Effect.retry(Schedule.once))).toEqualTypeOf<typeof work>()
expectTypeOf(work.pipe(Effect.retry({ times: 2, while: (e) => e === "a" }))).toEqualTypeOf<
  typeof work
>()
expectTypeOf(Effect.retry(work, { until: (e): e is "b" => e === "b" })).toEqualTypeOf<
  Effect.Effect<number, "b", Db | Mail>
>()
expectTypeOf(Effect.repeat(work, { while: () => Effect.as(opening, true) })).toEqualTypeOf<
  Effect.Effect<number, "a" | "b" | "db", Db | Mail | Env | Scope.Scope>
>()
expectTypeOf(work.pipe(Effect.repeat({ schedule: Schedule.once }))).toEqualTypeOf<
  Effect.Effect<void, "a" | "b", Db | Mail>
>()
// @ts-expect-error There is no such option.
Effect.retry(work, { times: 1, attempts: 2 })

class Orders extends Effect.Service<Orders>()("Orders", {
  scoped: Effect.as(Effect.zip(opening, Db), { find: (id: number) => Effect.fail(id), limit: 5 }),
  dependencies: [DbLive, MailLive],
  accessors: true
}) {}

expectTypeOf(Orders.Default).toEqualTypeOf<Layer.Layer<Orders, "db" | "mail", Env>>()
expectTypeOf(Orders.DefaultWithoutDependencies).toEqualTypeOf<Layer.Layer<Orders, "db", Env | Db>>()
expectTypeOf(Orders.find(1)).toEqualTypeOf<Effect.Effect<never, number, Orders>>()
expectTypeOf(Orders.limit).toEqualTypeOf<Effect.Effect<number, never, Orders>>()

const tagged = Effect.fn("tagged")(function* <A>(label: A) {
  return [label, yield* work] as const
})
expectTypeOf(tagged(true as boolean)).toEqualTypeOf<
  Effect.Effect<readonly [boolean, number], "a" | "b", Db | Mail>
>()

const piped = Effect.fn(
  function* (id: number) {
    return id + (yield* work)
  },
  Effect.option,
  (effect, id) => Effect.zip(effect, Effect.succeed(id))
)
expectTypeOf(piped).toEqualTypeOf<
  (id: number) => Effect.Effect<[Option.Option<number>, number], never, Db | Mail>
>()

expectTypeOf(
  Config.all({
    region: Config.literal("eu", "us")("R"),
    port: Config.withDefault(Config.port("P"), null)
  })
).toEqualTypeOf<Config.Config<{ region: "eu" | "us"; port: number | null }>>()
expectTypeOf(Random.choice(["a", "b"] as const)).toEqualTypeOf<Effect.Effect<"a" | "b">>()
expectTypeOf(Random.choice([1, 2])).toEqualTypeOf<
  Effect.Effect<number, Cause.NoSuchElementException>
>()

const eitherEffect = Effect.fn("either")((early: boolean) => (early ? Effect.succeed("no") : work))
expectTypeOf(eitherEffect(true)).toEqualTypeOf<
  Effect.Effect<string | number, "a" | "b", Db | Mail>
>()

const generic = Effect.fn(<A>(value: A) => Effect.succeed(value))
expectTypeOf(generic(new Date())).toEqualTypeOf<Effect.Effect<Date>>()

const { asVoid } = Effect
const nineSteps = Effect.fn(
  (n: number) => Effect.succeed(n),
  asVoid,
  asVoid,
  asVoid,
  asVoid,
  asVoid,
  asVoid,
  asVoid,
  asVoid,
  Effect.as(true)
)
expectTypeOf(nineSteps(1)).toEqualTypeOf<Effect.Effect<boolean>>()
