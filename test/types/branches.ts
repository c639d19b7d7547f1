import { Match, STM, Stream } from "fiberbook"
import { expectTypeOf } from "vitest"

declare const code: number
declare const settings: Record<string, any>

const oneOf = Match.value(code).pipe(
  Match.when(0, () => Stream.make(1)),
  Match.when(1, () => Stream.fail("lost")),
  Match.when(2, () => STM.succeed(true)),
  Match.when(3, () => STM.fail(404)),
  Match.orElse(() => null)
)
expectTypeOf(oneOf).toEqualTypeOf<Stream.Stream<number, string> | STM.STM<boolean, number> | null>()

const record = Match.value(code).pipe(
  Match.when(0, () => settings),
  Match.orElse(() => null)
)
expectTypeOf(record).toEqualTypeOf<Record<string, any> | null>()
