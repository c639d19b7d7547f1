import { Effect, type Either, type Option, pipe, Schema } from "fiberbook"
import { Arrays, Memo, ReadonlyArray, Template, TypeClass } from "fiberbook/extras"
import { expectTypeOf } from "vitest"

const line = Template.make(
  Template.integer("id"),
  ":",
  Template.literals("paid", { y: true, n: false }),
  Template.text("at").pipe(Template.withSchema(Schema.Date))
)
type Line = { readonly id: number; readonly paid: boolean; readonly at: Date }
expectTypeOf(Template.toParser(line)("")).toEqualTypeOf<
  Either.Either<Line, Template.TemplateError>
>()
expectTypeOf(Template.toSchema(line).Type).toEqualTypeOf<Line>()
// @ts-expect-error: a field is missing
Template.toFormatter(line)({ id: 1, paid: true })
// @ts-expect-error: the schema does not decode numbers
Template.withSchema(Template.integer("id"), Schema.Date)
// @ts-expect-error: the schema does not decode numbers
Template.integer("id").pipe(Template.withSchema(Schema.Date))

declare const load: (id: number) => Effect.Effect<string, "missing", "db">
expectTypeOf(pipe([1], ReadonlyArray.traverse(TypeClass.effect)(load))).toEqualTypeOf<
  Effect.Effect<Array<string>, "missing", "db">
>()

declare const mixed: ReadonlyArray<string | number>
const isString = (value: unknown): value is string => typeof value === "string"
expectTypeOf(ReadonlyArray.filter((n: number) => n > 0)([1])).toEqualTypeOf<Array<number>>()
expectTypeOf(
  pipe(
    [1],
    ReadonlyArray.filter((n) => n > 0)
  )
).toEqualTypeOf<Array<number>>()
expectTypeOf(pipe(mixed, ReadonlyArray.findFirst(isString))).toEqualTypeOf<Option.Option<string>>()
expectTypeOf(pipe([1], Arrays.modifyTail(String))).toEqualTypeOf<Array<number | string>>()

const lengths = Memo.make({ lookUp: ({ key }: { key: string }) => [key.length, true] })
expectTypeOf(Memo.get("tea")(lengths)).toEqualTypeOf<number>()
// @ts-expect-error: the keys are strings
Memo.get(lengths, 1)
Memo.make<number, number>({
  // @ts-expect-error: a circular call has no `memoized`
  lookUp: ({ key, memoized }) => [memoized(key), true]
})
