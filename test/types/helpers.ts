import type * as Theirs from "effect3/Types"
import { type Config, type ConfigProvider, Effect, type LogLevel, type Types } from "fiberbook"
import { expectTypeOf } from "vitest"

type Deep = { readonly a: ReadonlyMap<string, ReadonlySet<readonly [1]>>; readonly f: () => 1 }
type Left = { a: 1; readonly b?: 2 }
type Right = { a: 3; c: 4 }

expectTypeOf<Types.DeepMutable<Deep>>().toEqualTypeOf<Theirs.DeepMutable<Deep>>()
expectTypeOf<Types.MergeLeft<Left, Right>>().toEqualTypeOf<Theirs.MergeLeft<Left, Right>>()
expectTypeOf<Types.MergeRight<Left, Right>>().toEqualTypeOf<Theirs.MergeRight<Left, Right>>()
expectTypeOf<Types.TupleOf<-1 | 0 | 2, 1>>().toEqualTypeOf<Theirs.TupleOf<-1 | 0 | 2, 1>>()
expectTypeOf<Types.TupleOfAtLeast<1, 1>>().toEqualTypeOf<Theirs.TupleOfAtLeast<1, 1>>()
expectTypeOf<[Types.Has<Left, "a" | "z">, Types.Has<Left, "z">]>().toEqualTypeOf<[true, false]>()
expectTypeOf<Types.Invariant.Type<Types.Invariant<1>>>().toEqualTypeOf<1>()

expectTypeOf<Extract<LogLevel.LogLevel, { label: "DEBUG" }>>().toEqualTypeOf<LogLevel.Debug>()
expectTypeOf<keyof ConfigProvider.ConfigProvider.FromEnvConfig>().toEqualTypeOf<
  "pathDelim" | "seqDelim"
>()

expectTypeOf<Config.Config.Wrap<Array<number>>>().toEqualTypeOf<Config.Config<Array<number>>>()
expectTypeOf<Config.Config.Wrap<{ port: number }>>().toEqualTypeOf<
  Config.Config<{ port: number }> | { readonly port: Config.Config<number> }
>()

const adapted = Effect.gen(function* ($: Effect.Adapter) {
  return yield* $(Effect.succeed(1), Effect.map(String))
})
expectTypeOf(adapted).toEqualTypeOf<Effect.Effect<string>>()
