import {
  type Brand,
  type Chunk,
  Context,
  Effect,
  type Either,
  type Option,
  ParseResult,
  type Redacted,
  Schema as S
} from "fiberbook"
import { expectTypeOf } from "vitest"

const Line = S.Struct({
  sku: S.String.pipe(S.minLength(1), S.brand("Sku")),
  quantity: S.optionalWith(S.NumberFromString, { default: () => 1 }),
  note: S.optional(S.String),
  gift: S.optionalWith(S.Boolean, { exact: true, nullable: true }),
  courier: S.optionalWith(S.String, { as: "Option" }),
  placed: S.propertySignature(S.Date).pipe(S.fromKey("placed_at"))
})
expectTypeOf<typeof Line.Type>().toEqualTypeOf<{
  readonly sku: string & Brand.Brand<"Sku">
  readonly quantity: number
  readonly note?: string | undefined
  readonly gift?: boolean
  readonly courier: Option.Option<string>
  readonly placed: Date
}>()
expectTypeOf<typeof Line.Encoded>().toEqualTypeOf<{
  readonly sku: string
  readonly quantity?: string | undefined
  readonly note?: string | undefined
  readonly gift?: boolean | null
  readonly courier?: string | undefined
  readonly placed_at: string
}>()

// `make` may leave out what has a default, and nothing else.
const Counted = S.TaggedStruct("Counted", { n: S.Number })
expectTypeOf(Counted.make({ n: 1 })).toEqualTypeOf<{
  readonly _tag: "Counted"
  readonly n: number
}>()
// @ts-expect-error
Counted.make({})
S.TaggedStruct("Empty", {}).make()

const Row = S.Tuple([S.String, S.optionalElement(S.NumberFromString)], S.Boolean)
expectTypeOf<typeof Row.Type>().toEqualTypeOf<readonly [string, number?, ...Array<boolean>]>()
expectTypeOf(S.Array(S.Date).Encoded).toEqualTypeOf<ReadonlyArray<string>>()
expectTypeOf(S.mutable(S.Array(S.Int)).Type).toEqualTypeOf<Array<number>>()
expectTypeOf(S.NullOr(S.Literal("a", 1)).Type).toEqualTypeOf<"a" | 1 | null>()
expectTypeOf(S.Record({ key: S.String, value: S.BigInt }).Type).toEqualTypeOf<{
  readonly [x: string]: bigint
}>()
expectTypeOf(S.TemplateLiteral("id-", S.Number, S.Literal("a", "b")).Type).toEqualTypeOf<
  `id-${number}a` | `id-${number}b`
>()
expectTypeOf(S.TemplateLiteralParser(S.NumberFromString, "px").Type).toEqualTypeOf<
  readonly [number, "px"]
>()
expectTypeOf(S.Chunk(S.Date).Type).toEqualTypeOf<Chunk.Chunk<Date>>()
expectTypeOf(S.Redacted(S.Trim).Type).toEqualTypeOf<Redacted.Redacted<string>>()
expectTypeOf(S.Struct({ never: S.Never }).Type).toEqualTypeOf<{ readonly never: never }>()

const Pair = S.Struct({ a: S.NumberFromString, b: S.String })
expectTypeOf(Pair.pipe(S.pick("a")).Encoded).toEqualTypeOf<{ readonly a: string }>()
expectTypeOf(S.rename(Pair, { a: "z" }).Type).toEqualTypeOf<{
  readonly z: number
  readonly b: string
}>()
expectTypeOf(S.partialWith(Pair, { exact: true }).Type).toEqualTypeOf<{
  readonly a?: number
  readonly b?: string
}>()
expectTypeOf(Pair.annotations({ title: "pair" }).fields.b).toEqualTypeOf<typeof S.String>()
// @ts-expect-error: no such field
Pair.pipe(S.pick("c"))
// @ts-expect-error: a filter for strings
S.Number.pipe(S.minLength(1))
// @ts-expect-error: an example of the wrong type
S.Number.annotations({ examples: ["1"] })
// @ts-expect-error: nothing that the first gives can the second take
S.compose(S.Number, S.NumberFromString)
// @ts-expect-error: `decode` must give what the second schema takes
S.transform(S.String, S.Number, { decode: (text) => text, encode: String })

// Requirements travel up through containers, and keep a schema out of the synchronous forms.
class Stock extends Context.Tag("Stock")<Stock, Set<string>>() {}
const Known = S.String.pipe(S.filterEffect((sku) => Effect.map(Stock, (all) => all.has(sku))))
const Basket = S.Struct({ skus: S.optional(S.Array(Known)) })
expectTypeOf(S.decodeUnknown(Basket)(null)).toEqualTypeOf<
  Effect.Effect<typeof Basket.Type, ParseResult.ParseError, Stock>
>()
// @ts-expect-error
S.decodeUnknownSync(Basket)
S.validateSync(Basket)
expectTypeOf(ParseResult.validateEither(Known)("")).toEqualTypeOf<
  Either.Either<string, ParseResult.ParseIssue>
>()

class SoldOut extends S.TaggedError<SoldOut>()("SoldOut", { since: S.Date }) {}
class Buyer extends S.Class<Buyer>("Buyer")({ name: S.String }) {}
class Member extends Buyer.extend<Member>("Member")({ points: S.NumberFromString }) {}
expectTypeOf(S.decodeUnknownSync(Member)(null)).toEqualTypeOf<Member>()
expectTypeOf<typeof Member.Encoded>().toEqualTypeOf<{
  readonly name: string
  readonly points: string
}>()
expectTypeOf(
  Effect.gen(function* () {
    return yield* new SoldOut({ since: new Date() })
  })
).toEqualTypeOf<Effect.Effect<never, SoldOut>>()
// @ts-expect-error: `points` is required
new Member({ name: "Ada" })
// @ts-expect-error: `Self` was not given
export class Unnamed extends S.Class("Unnamed")({}) {}

// The usual ways to write generic and recursive schemas.
const Page = <Item extends S.Schema.Any>(item: Item) => S.Struct({ items: S.Array(item) })
expectTypeOf(Page(S.Date).Type).toEqualTypeOf<{ readonly items: ReadonlyArray<Date> }>()
export const boxed = <A, I, R>(
  value: S.Schema<A, I, R>
): S.Schema<{ readonly value: A }, { readonly value: I }, R> => S.Struct({ value })

class Folder extends S.Class<Folder>("Folder")({
  children: S.Array(S.suspend((): S.Schema<Folder> => Folder))
}) {}
expectTypeOf(new Folder({ children: [] }).children).toEqualTypeOf<ReadonlyArray<Folder>>()

const fields = { name: S.String }
interface Tree extends S.Struct.Type<typeof fields> {
  readonly branches: ReadonlyArray<Tree>
}
export const Tree: S.Schema<Tree> = S.Struct({
  ...fields,
  branches: S.Array(S.suspend(() => Tree))
})

// A template keeps the brand of a part.
const Coded = S.TemplateLiteral(S.String.pipe(S.brand("Sku")), "-", S.Number)
expectTypeOf<typeof Coded.Type>().toEqualTypeOf<`${string & Brand.Brand<"Sku">}-${number}`>()
