import { Brand, Data, Effect, Redacted } from "fiberbook"
import { expectTypeOf } from "vitest"

expectTypeOf(Data.struct({ id: 1 })).toEqualTypeOf<{ readonly id: number }>()
expectTypeOf(Data.tuple("tea", 2)).toEqualTypeOf<readonly [string, number]>()

class Missing extends Data.TaggedError("Missing")<{ id: number }> {}
class Closed extends Data.TaggedError("Closed") {}
class Boxed<A> extends Data.TaggedClass("Boxed")<{ value: A }> {}
class Failed<A> extends Data.TaggedError("Failed")<{ input: A }> {}

expectTypeOf(new Boxed({ value: 1 }).value).toEqualTypeOf<number>()
expectTypeOf(new Failed({ input: "a" }).input).toEqualTypeOf<string>()
expectTypeOf(
  Effect.gen(function* () {
    if (Math.random() > 0.5) return yield* new Missing({ id: 1 })
    if (Math.random() > 0.5) return yield* new Closed()
    return 1
  })
).toEqualTypeOf<Effect.Effect<number, Missing | Closed>>()
// @ts-expect-error: the fields are required
void new Missing()

class Retry extends Data.TaggedError("Retry")<{ after?: number }> {}
void new Retry({})
export const box = <A>(value: A): Boxed<A> => new Boxed({ value })

type Remote<A, E> = Data.TaggedEnum<{ Loading: {}; Loaded: { value: A }; Broken: { error: E } }>
interface RemoteDefinition extends Data.TaggedEnum.WithGenerics<2> {
  readonly taggedEnum: Remote<this["A"], this["B"]>
}
const Remote = Data.taggedEnum<RemoteDefinition>()
declare const remote: Remote<number, string>

expectTypeOf(Remote.Loaded({ value: 1 })).toEqualTypeOf<{
  readonly _tag: "Loaded"
  readonly value: number
}>()
expectTypeOf(Remote.Broken<never, string>({ error: "" }).error).toEqualTypeOf<string>()
expectTypeOf(Remote.Loading()).toEqualTypeOf<{ readonly _tag: "Loading" }>()
if (Remote.$is("Loaded")(remote)) expectTypeOf(remote.value).toEqualTypeOf<number>()
expectTypeOf(
  Remote.$match(remote, {
    Loading: () => Effect.succeed(null),
    Loaded: ({ value }) => Effect.succeed(value),
    Broken: ({ error }) => Effect.fail(error)
  })
).toEqualTypeOf<Effect.Effect<number | null, string>>()
export const loaded = <A, E>(value: A): Remote<A, E> => Remote.Loaded<A, E>({ value })

const Plain = Data.taggedEnum<Remote<number, string>>()
// @ts-expect-error: a case is missing
Plain.$match(remote, { Loading: () => 0, Loaded: () => 0 })
// @ts-expect-error: there is no such case
Plain.$match(remote, { Loading: () => 0, Loaded: () => 0, Broken: () => 0, Stale: () => 0 })
// @ts-expect-error: a case cannot declare its own tag
export type Clash = Data.TaggedEnum<{ A: { _tag: "B" } }>

type Whole = number & Brand.Brand<"Whole">
type Positive = number & Brand.Brand<"Positive">
const Quantity = Brand.all(Brand.nominal<Whole>(), Brand.nominal<Positive>())

expectTypeOf(Quantity(1)).toExtend<Whole & Positive>()
expectTypeOf(Brand.unbranded(Quantity(1))).toEqualTypeOf<number>()
expectTypeOf<Whole>().not.toExtend<Positive>()
// @ts-expect-error: the base types differ
Brand.all(Brand.nominal<Whole>(), Brand.nominal<Brand.Branded<string, "Name">>())

expectTypeOf<Redacted.Redacted.Value<Redacted.Redacted<number>>>().toEqualTypeOf<number>()
