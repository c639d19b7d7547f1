import { Effect, Either, Match, Option, pipe } from "fiberbook"
import { expectTypeOf } from "vitest"

interface Card {
  readonly _tag: "Card"
  readonly last4: string
}
interface Transfer {
  readonly _tag: "Transfer"
  readonly iban: string
  readonly note?: string
}
interface Cash {
  readonly _tag: "Cash"
}
type Payment = Card | Transfer | Cash
declare const payment: Payment

// A type matcher is a function, and a value matcher is its result.
expectTypeOf(
  Match.type<"a" | "b">().pipe(
    Match.when("a", () => 1),
    Match.when("b", () => "b"),
    Match.exhaustive
  )
).toEqualTypeOf<(input: "a" | "b") => number | string>()
expectTypeOf(
  pipe(
    Match.value(payment),
    Match.tag("Card", (card) => card),
    Match.option
  )
).toEqualTypeOf<Option.Option<Card>>()
expectTypeOf(
  Match.value(payment).pipe(
    Match.tag("Card", "Cash", () => 1),
    Match.either
  )
).toEqualTypeOf<Either.Either<number, Transfer>>()

// Guards and literals narrow, and remove what they cover.
Match.type<string | number | boolean | null | undefined>().pipe(
  Match.when(Match.string, (value) => expectTypeOf(value).toEqualTypeOf<string>()),
  Match.when(true, (value) => expectTypeOf(value).toEqualTypeOf<true>()),
  Match.when(0, (value) => expectTypeOf(value).toEqualTypeOf<0>()),
  Match.when(Match.defined, (value) => expectTypeOf(value).toEqualTypeOf<number | false>()),
  Match.orElse((value) => expectTypeOf(value).toEqualTypeOf<null | undefined>())
)
Match.type<"a" | "b" | "c" | 1>().pipe(
  Match.when(Match.is("a", "b"), (value) => expectTypeOf(value).toEqualTypeOf<"a" | "b">()),
  Match.when(Match.string, (value) => expectTypeOf(value).toEqualTypeOf<"c">()),
  Match.when(Match.any, (value) => expectTypeOf(value).toEqualTypeOf<1>()),
  Match.exhaustive
)
Match.type<"a" | "b" | "c">().pipe(
  Match.not("a", (value) => expectTypeOf(value).toEqualTypeOf<"b" | "c">()),
  Match.when("a", () => 0),
  Match.exhaustive
)
Match.type<Card | Array<number> | string>().pipe(
  Match.when(Match.record, (value) => value.last4),
  Match.orElse((value) => expectTypeOf(value).toEqualTypeOf<Array<number> | string>())
)

// Shapes pick members of a union, which keep their names, and narrow nested fields.
Match.type<Payment>().pipe(
  Match.when({ note: Match.string }, (value) => expectTypeOf(value.note).toEqualTypeOf<string>()),
  Match.when({ last4: (digits) => digits.startsWith("4") }, (value) =>
    expectTypeOf(value).toEqualTypeOf<Card>()
  ),
  Match.whenOr({ _tag: "Card" }, { _tag: "Cash" }, (value) =>
    expectTypeOf(value).toEqualTypeOf<Card | Cash>()
  ),
  Match.when({ iban: Match.string }, (value) => expectTypeOf(value).toEqualTypeOf<Transfer>()),
  Match.exhaustive
)
Match.type<{ order: { id: string | number }; paid: boolean }>().pipe(
  Match.when({ order: { id: Match.number }, paid: true }, (value) =>
    expectTypeOf(value).toEqualTypeOf<{ order: { id: number }; paid: true }>()
  )
)
Match.type<unknown>().pipe(
  Match.when({ id: Match.number }, (value) => expectTypeOf(value.id).toEqualTypeOf<number>())
)
Match.type<Option.Option<number>>().pipe(
  Match.when({ _tag: "Some" }, (some) => expectTypeOf(some.value).toEqualTypeOf<number>()),
  Match.when({ _tag: "None" }, () => 0),
  Match.exhaustive
)
Match.type<Either.Either<number, string>>().pipe(
  Match.when(Either.isRight, (right) => expectTypeOf(right.right).toEqualTypeOf<number>()),
  Match.when(Either.isLeft, (left) => expectTypeOf(left.left).toEqualTypeOf<string>()),
  Match.exhaustive
)
Match.type<readonly ["add", number] | readonly ["say", string]>().pipe(
  Match.when(["add", Match.any], ([, amount]) => expectTypeOf(amount).toEqualTypeOf<number>()),
  Match.when(["say", Match.string], ([, text]) => expectTypeOf(text).toEqualTypeOf<string>()),
  Match.exhaustive
)
Match.type<Array<string | number>>().pipe(Match.when([Match.number], (items) => items[0].toFixed()))
Match.type<{ a: 1; b: 1 } | { a: 1; b: 2 } | { a: 2; b: 2 }>().pipe(
  Match.whenAnd({ a: 1 }, { b: 2 }, (value) => expectTypeOf(value).toEqualTypeOf<{ a: 1; b: 2 }>()),
  Match.orElse((value) => expectTypeOf(value).toEqualTypeOf<{ a: 1; b: 1 } | { a: 2; b: 2 }>())
)
Match.type<{ paid: boolean }>().pipe(
  Match.when({ paid: true }, () => 1),
  Match.when({ paid: false }, () => 0),
  Match.exhaustive
)
Match.value({ name: "Ada" as string, age: 36 as number }).pipe(
  Match.when({ age: (age) => age > 18 }, (user) => user.name),
  Match.option
)

// What may fail to fit is never counted as covered.
const leftOver = <I, F, R, A, Pr>(_: Match.Matcher<I, F, R, A, Pr>) => expectTypeOf<R>()
declare const anyText: string
declare const eitherLetter: "a" | "b"
leftOver(
  Match.type<number>().pipe(
    Match.when(
      (n) => n > 0,
      () => 0
    )
  )
).toEqualTypeOf<number>()
leftOver(
  Match.type<string>().pipe(Match.when(Match.nonEmptyString, () => 0))
).toEqualTypeOf<string>()
leftOver(Match.type<string>().pipe(Match.when(anyText, () => 0))).toEqualTypeOf<string>()
leftOver(Match.type<"a" | "b">().pipe(Match.when(eitherLetter, () => 0))).toEqualTypeOf<"a" | "b">()
leftOver(
  Match.type<Error>().pipe(Match.when(Match.instanceOf(RangeError), () => 0))
).toEqualTypeOf<Error>()
leftOver(
  Match.type<Transfer>().pipe(Match.when({ note: Match.any }, () => 0))
).toEqualTypeOf<Transfer>()
leftOver(Match.type<Array<number>>().pipe(Match.when([Match.number], () => 0))).toEqualTypeOf<
  Array<number>
>()
leftOver(
  Match.type<{ a: boolean; b: boolean }>().pipe(Match.when({ a: true, b: true }, () => 0))
).toEqualTypeOf<{ a: boolean; b: boolean }>()
leftOver(Match.type<Payment>().pipe(Match.tags({ Card: () => 0, Cash: undefined }))).toEqualTypeOf<
  Transfer | Cash
>()

leftOver(
  Match.type<Record<string, number>>().pipe(Match.when({ id: Match.number }, () => 0))
).toEqualTypeOf<Record<string, number>>()
leftOver(
  Match.type<{ id: string | null; at: Date }>().pipe(Match.when({ id: null }, () => 0))
).toEqualTypeOf<{ id: string; at: Date }>()

const cardsOnly = Match.type<Payment>().pipe(Match.tag("Card", () => 0))
// @ts-expect-error: two tags are left
Match.exhaustive(cardsOnly)
// @ts-expect-error: there is no such tag
cardsOnly.pipe(Match.tag("Cheque", () => 0))
// @ts-expect-error: a tag is missing
cardsOnly.pipe(Match.tagsExhaustive({ Cash: () => 0 }))
// @ts-expect-error: there is no such tag
Match.valueTags(payment, { Card: () => 0, Cash: () => 0, Transfer: () => 0, Cheque: () => 0 })
// @ts-expect-error: the input cannot be this literal
Match.type<"a" | "b">().pipe(Match.when("c", () => 0))
Match.type<string>().pipe(
  Match.withReturnType<string>(),
  // @ts-expect-error: the branch gives a number
  Match.when("a", () => 0)
)

// Branches merge.
expectTypeOf(
  Match.valueTags(payment, {
    Card: (card) => Effect.succeed(card.last4),
    Transfer: () => Effect.fail(0),
    Cash: () => Effect.succeed(true)
  })
).toEqualTypeOf<Effect.Effect<string | boolean, number>>()
expectTypeOf(
  Match.value(1 as number).pipe(
    Match.when(1, () => Option.some(1)),
    Match.orElse(() => Option.some("a"))
  )
).toEqualTypeOf<Option.Option<number | string>>()
expectTypeOf(
  Match.value(1 as number).pipe(
    Match.when(1, () => Either.right(1)),
    Match.orElse(() => Either.left("a"))
  )
).toEqualTypeOf<Either.Either<number, string>>()
expectTypeOf(
  Match.value(1 as number).pipe(
    Match.when(1, () => Effect.succeed(1)),
    Match.when(2, () => Effect.fail("a")),
    Match.orElse(() => null)
  )
).toEqualTypeOf<Effect.Effect<number, string> | null>()
expectTypeOf(
  pipe(
    payment,
    Match.valueTags({
      Card: (card) => card.last4,
      Transfer: (transfer) => transfer.iban,
      Cash: () => null
    })
  )
).toEqualTypeOf<string | null>()
