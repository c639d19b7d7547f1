import {
  Array as Arr,
  Either,
  Equivalence,
  Option,
  Order,
  pipe,
  Predicate,
  Record,
  Struct,
  Tuple
} from "fiberbook"
import { expectTypeOf } from "vitest"

type NonEmpty<A> = Arr.NonEmptyArray<A>

declare const numbers: ReadonlyArray<number>
declare const filled: Arr.NonEmptyReadonlyArray<number>
declare const mixed: ReadonlyArray<string | number>
declare const option: Option.Option<string | number>
declare const count: Either.Either<number, "count">
declare const name: Either.Either<string, "name">

// Arrays stay non-empty exactly when they must, in both call forms.
expectTypeOf(Arr.map(filled, String)).toEqualTypeOf<NonEmpty<string>>()
expectTypeOf(
  pipe(
    filled,
    Arr.map((n) => n.toFixed())
  )
).toEqualTypeOf<NonEmpty<string>>()
expectTypeOf(Arr.map(numbers, String)).toEqualTypeOf<Array<string>>()
expectTypeOf(Arr.append(numbers, "a")).toEqualTypeOf<NonEmpty<string | number>>()
expectTypeOf(pipe(numbers, Arr.appendAll(filled))).toEqualTypeOf<NonEmpty<number>>()
expectTypeOf(pipe(numbers, Arr.union(numbers))).toEqualTypeOf<Array<number>>()
expectTypeOf(
  pipe(
    filled,
    Arr.flatMap((n) => Arr.of(n))
  )
).toEqualTypeOf<NonEmpty<number>>()
expectTypeOf(
  pipe(
    filled,
    Arr.flatMap(() => numbers)
  )
).toEqualTypeOf<Array<number>>()
expectTypeOf(pipe(filled, Arr.sort(Order.number))).toEqualTypeOf<NonEmpty<number>>()
expectTypeOf(pipe(filled, Arr.sortBy(Order.number))).toEqualTypeOf<NonEmpty<number>>()
expectTypeOf(pipe(filled, Arr.chunksOf(2))).toEqualTypeOf<NonEmpty<NonEmpty<number>>>()
expectTypeOf(
  pipe(
    filled,
    Arr.chop((rest) => [`${rest[0]}`, rest.slice(1)])
  )
).toEqualTypeOf<NonEmpty<string>>()
expectTypeOf(Arr.modify(filled, 0, (n) => n > 0)).toEqualTypeOf<NonEmpty<number | boolean>>()
expectTypeOf(Arr.remove(filled, 0)).toEqualTypeOf<Array<number>>()
expectTypeOf(Arr.dedupe(filled)).toEqualTypeOf<NonEmpty<number>>()
expectTypeOf(Arr.reverse(new Set(numbers))).toEqualTypeOf<Array<number>>()
expectTypeOf(Arr.flatten([filled, filled])).toEqualTypeOf<NonEmpty<number>>()
expectTypeOf(Arr.unzip(Arr.zip(filled, Arr.of("a")))).toEqualTypeOf<
  [NonEmpty<number>, NonEmpty<string>]
>()
expectTypeOf(Arr.window(numbers, 2)).toEqualTypeOf<Array<[number, number]>>()
expectTypeOf(Arr.groupBy(numbers, (n) => (n > 0 ? "up" : "down"))).toEqualTypeOf<
  Record<string, NonEmpty<number>>
>()
expectTypeOf(
  pipe(numbers, Arr.matchLeft({ onEmpty: () => null, onNonEmpty: (head) => head }))
).toEqualTypeOf<number | null>()
expectTypeOf(
  pipe(numbers, Arr.match({ onEmpty: () => null, onNonEmpty: ([head]) => head }))
).toEqualTypeOf<number | null>()
expectTypeOf<Arr.ReadonlyArray.Infer<Set<string>>>().toEqualTypeOf<string>()
// @ts-expect-error The array may be empty.
Arr.headNonEmpty(numbers)
// @ts-expect-error The Order is for another type.
Arr.sort(numbers, Order.string)

// Refinements narrow.
expectTypeOf(pipe(mixed, Arr.filter(Predicate.isString))).toEqualTypeOf<Array<string>>()
expectTypeOf(Arr.findFirst(mixed, Predicate.isNumber)).toEqualTypeOf<Option.Option<number>>()
expectTypeOf(Arr.partition(mixed, Predicate.isString)).toEqualTypeOf<
  [Array<number>, Array<string>]
>()
expectTypeOf(pipe(option, Option.filter(Predicate.isString))).toEqualTypeOf<Option.Option<string>>()
expectTypeOf(Either.liftPredicate(mixed[0], Predicate.isString, () => 0)).toEqualTypeOf<
  Either.Either<string, number>
>()
expectTypeOf(Record.filter({ a: mixed[0] }, Predicate.isString)).toEqualTypeOf<
  Record<string, string>
>()
if (Arr.every(mixed, Predicate.isString)) expectTypeOf(mixed).toEqualTypeOf<ReadonlyArray<string>>()
if (Arr.some(numbers, (n) => n > 0)) Arr.headNonEmpty(numbers)
expectTypeOf(Predicate.struct({ sku: Predicate.isString })).guards.toEqualTypeOf<{
  readonly sku: string
}>()

// Combining keeps shapes and gathers errors.
expectTypeOf(Option.all([option, Option.some(true)])).toEqualTypeOf<
  Option.Option<[string | number, boolean]>
>()
expectTypeOf(Option.all(new Set([option]))).toEqualTypeOf<Option.Option<Array<string | number>>>()
expectTypeOf(Option.andThen(option, 1)).toEqualTypeOf<Option.Option<number>>()
expectTypeOf(pipe(count, Either.andThen("done"))).toEqualTypeOf<Either.Either<string, "count">>()
expectTypeOf(Either.all({ count, name })).toEqualTypeOf<
  Either.Either<{ count: number; name: string }, "count" | "name">
>()
expectTypeOf(Either.all([])).toEqualTypeOf<Either.Either<[]>>()
expectTypeOf(Arr.separate([count, name])).toEqualTypeOf<
  [Array<"count" | "name">, Array<number | string>]
>()
expectTypeOf(
  Either.gen(function* () {
    return (yield* name).repeat(yield* count)
  })
).toEqualTypeOf<Either.Either<string, "count" | "name">>()
expectTypeOf(
  Option.gen({ rate: 2 }, function* (_) {
    return this.rate * (yield* _(Option.some(1)))
  })
).toEqualTypeOf<Option.Option<number>>()
expectTypeOf(
  pipe(
    Either.Do,
    Either.bind("count", () => count),
    Either.let("many", (scope) => scope.count > 1)
  )
).toEqualTypeOf<Either.Either<{ count: number; many: boolean }, "count">>()
// @ts-expect-error The name is taken.
Option.let(Option.bindTo(option, "a"), "a", () => 1)
// @ts-expect-error An Either is not an Option.
Option.gen(function* () {
  return yield* count
})

// Fields keep their own types.
declare const user: { readonly name: string; age?: number; admin: boolean }
expectTypeOf(pipe(user, Struct.pick("name", "age"))).toEqualTypeOf<{
  readonly name: string
  age?: number
}>()
expectTypeOf(Struct.omit(user, "name", "age")).toEqualTypeOf<{ admin: boolean }>()
expectTypeOf(pipe({ a: 1, b: 2 }, Struct.evolve({ a: (n) => n.toFixed() }))).toEqualTypeOf<{
  a: string
  b: number
}>()
expectTypeOf(pipe({} as Record<string, number>, Struct.get("a"))).toEqualTypeOf<
  number | undefined
>()
expectTypeOf(Record.map({ a: 1, b: 2 }, String)).toEqualTypeOf<Record<"a" | "b", string>>()
expectTypeOf(Record.remove({ a: 1, b: 2 }, "a")).toEqualTypeOf<Record<"b", number>>()
expectTypeOf<Record.ReadonlyRecord.NonLiteralKey<`id-${number}`>>().toEqualTypeOf<`id-${number}`>()
expectTypeOf(Tuple.swap(Tuple.make("a", 1))).toEqualTypeOf<[number, string]>()
expectTypeOf(Order.tuple(Order.string, Order.number)).toEqualTypeOf<
  Order.Order<readonly [string, number]>
>()
expectTypeOf(Equivalence.struct({ a: Equivalence.Date })).toEqualTypeOf<
  Equivalence.Equivalence<{ readonly a: Date }>
>()
// @ts-expect-error There is no such field.
Struct.pick(user, "email")
