import { Chunk, HashMap, HashSet, List, Option, pipe } from "fiberbook"
import { expectTypeOf } from "vitest"

declare const numbers: Chunk.Chunk<number>
declare const mixed: Chunk.Chunk<string | number>
const words = Chunk.make("a", "b") as Chunk.NonEmptyChunk<string>
const isText = (value: unknown): value is string => typeof value === "string"

expectTypeOf(Chunk.append(numbers, "a")).toEqualTypeOf<Chunk.NonEmptyChunk<number | string>>()
expectTypeOf(Chunk.appendAll(numbers, words)).toEqualTypeOf<Chunk.NonEmptyChunk<number | string>>()
expectTypeOf(pipe(words, Chunk.prependAll(numbers))).toEqualTypeOf<
  Chunk.NonEmptyChunk<number | string>
>()
expectTypeOf(pipe(numbers, Chunk.appendAll(numbers))).toEqualTypeOf<Chunk.Chunk<number>>()
expectTypeOf(
  pipe(
    words,
    Chunk.map((word) => word.length)
  )
).toEqualTypeOf<Chunk.NonEmptyChunk<number>>()
expectTypeOf(
  pipe(
    words,
    Chunk.flatMap(() => numbers)
  )
).toEqualTypeOf<Chunk.Chunk<number>>()
expectTypeOf(Chunk.flatten(Chunk.of(words))).toEqualTypeOf<Chunk.NonEmptyChunk<string>>()
expectTypeOf(Chunk.reverse(words)).toEqualTypeOf<Chunk.NonEmptyChunk<string>>()
expectTypeOf(Chunk.toArray(words)).toEqualTypeOf<[string, ...Array<string>]>()
expectTypeOf(Chunk.toReadonlyArray(numbers)).toEqualTypeOf<ReadonlyArray<number>>()
expectTypeOf(pipe(mixed, Chunk.filter(isText))).toEqualTypeOf<Chunk.Chunk<string>>()
expectTypeOf(Chunk.findFirst(mixed, isText)).toEqualTypeOf<Option.Option<string>>()
expectTypeOf(Chunk.partition(mixed, isText)).toEqualTypeOf<
  [Chunk.Chunk<number>, Chunk.Chunk<string>]
>()
if (Chunk.every(mixed, isText)) expectTypeOf(mixed).toEqualTypeOf<Chunk.Chunk<string>>()
if (Chunk.isNonEmpty(numbers)) expectTypeOf(Chunk.headNonEmpty(numbers)).toEqualTypeOf<number>()
// @ts-expect-error: it may be empty
Chunk.headNonEmpty(numbers)

declare const stock: HashMap.HashMap<string, string | number>

expectTypeOf(pipe(stock, HashMap.get("tea"))).toEqualTypeOf<Option.Option<string | number>>()
expectTypeOf(pipe(stock, HashMap.filter(isText))).toEqualTypeOf<HashMap.HashMap<string, string>>()
expectTypeOf(
  pipe(
    stock,
    HashMap.some((value, key) => value === key.length)
  )
).toEqualTypeOf<boolean>()
expectTypeOf(HashMap.set(HashMap.empty(), "a", 1)).toExtend<HashMap.HashMap<string, number>>()
expectTypeOf<HashMap.HashMap.Entry<typeof stock>>().toEqualTypeOf<[string, string | number]>()
// @ts-expect-error: the keys are strings
HashMap.get(stock, 1)

expectTypeOf(HashSet.partition(HashSet.fromIterable(mixed), isText)).toEqualTypeOf<
  [HashSet.HashSet<number>, HashSet.HashSet<string>]
>()
expectTypeOf(List.prepend(List.fromIterable(numbers), "a")).toEqualTypeOf<
  List.Cons<number | string>
>()
expectTypeOf(List.map(List.fromIterable(numbers), String)).toEqualTypeOf<List.List<string>>()
