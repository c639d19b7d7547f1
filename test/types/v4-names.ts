import {
  type Cause,
  Context,
  Effect,
  type Function,
  type Redacted,
  type Schedule,
  Schema
} from "fiberbook/v4"
import { expectTypeOf } from "vitest"

expectTypeOf<Cause.Cause.Error<Cause.Cause<"a" | "b">>>().toEqualTypeOf<"a" | "b">()
expectTypeOf<Cause.Cause.Error<Cause.Cause<never>>>().toBeNever()
expectTypeOf<Cause.Reason.Error<Cause.Reason<"a">>>().toEqualTypeOf<"a">()
expectTypeOf<Redacted.Redacted.Value<Redacted.Redacted<number>>>().toEqualTypeOf<number>()
expectTypeOf<Function.FunctionN<[string], number>>().toEqualTypeOf<(text: string) => number>()
expectTypeOf(Context.Service<number>("Port")).toExtend<Context.Service.Any>()
expectTypeOf(Effect.fn("named")).toEqualTypeOf<Effect.fn.Traced>()
expectTypeOf<
  Effect.TagsWithReason<{ _tag: "A"; reason: { _tag: "R" } } | { _tag: "B" }>
>().toEqualTypeOf<"A">()

type Plan = Schedule.Schedule<1, 2, never, 3>
expectTypeOf<[Schedule.Output<Plan>, Schedule.Input<Plan>, Schedule.Env<Plan>]>().toEqualTypeOf<
  [1, 2, 3]
>()

type UntilB = { until: (value: "a" | "b") => value is "b" }
expectTypeOf<Effect.Retry.Return<never, "a" | "b", 1, UntilB>>().toEqualTypeOf<
  Effect.Effect<1, "b">
>()
expectTypeOf<Effect.Repeat.Return<never, 1, "a" | "b", UntilB>>().toEqualTypeOf<
  Effect.Effect<"b", 1>
>()

const Count = Schema.NumberFromString
type Count = typeof Count
expectTypeOf(Count).toExtend<Schema.Decoder<number>>()
expectTypeOf(Count).toExtend<Schema.Encoder<string>>()
expectTypeOf(Count).not.toExtend<Schema.Encoder<number>>()
expectTypeOf(Count).toExtend<Schema.ConstraintCodec<number, string>>()
expectTypeOf<Schema.Tuple.Encoded<[Count]>>().toEqualTypeOf<readonly [string]>()
expectTypeOf<Schema.Record.Type<Schema.String, Count>>().toEqualTypeOf<{
  readonly [key: string]: number
}>()
expectTypeOf<
  Schema.Struct.DecodingServices<{ a: Schema.Codec<1, 1, "db"> }>
>().toEqualTypeOf<"db">()
expectTypeOf<Schema.TemplateLiteralParser.Type<readonly ["x", Count]>>().toEqualTypeOf<
  readonly ["x", number]
>()
