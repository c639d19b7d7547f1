import { type Brand, Context, Schema as Schema3 } from "fiberbook"
import {
  Effect,
  type Option,
  Schema,
  SchemaGetter,
  SchemaTransformation,
  Struct
} from "fiberbook/v4"
import { expectTypeOf } from "vitest"

const User = Schema.Struct({
  id: Schema.FiniteFromString.pipe(Schema.brand("Id")),
  nickname: Schema.optional(Schema.String),
  avatar: Schema.optionalKey(Schema.String),
  visits: Schema.mutableKey(Schema.Int),
  role: Schema.Literals(["admin", "user"]).pipe(
    Schema.withDecodingDefaultTypeKey(Effect.succeed("user" as const))
  ),
  phone: Schema.OptionFromOptionalKey(Schema.String)
})

expectTypeOf<typeof User.Type>().toEqualTypeOf<{
  readonly id: number & Brand.Brand<"Id">
  readonly nickname?: string | undefined
  readonly avatar?: string
  visits: number
  readonly role: "admin" | "user"
  readonly phone: Option.Option<string>
}>()
expectTypeOf<typeof User.Encoded>().toEqualTypeOf<{
  readonly id: string
  readonly nickname?: string | undefined
  readonly avatar?: string
  visits: number
  readonly role?: "admin" | "user"
  readonly phone?: string
}>()

// Derived structs
const Pair = Schema.Struct({ a: Schema.String, b: Schema.FiniteFromString })
const Patch = Pair.mapFields(Struct.map(Schema.optionalKey))
expectTypeOf(Patch.Type).toEqualTypeOf<{ readonly a?: string; readonly b?: number }>()
expectTypeOf(Patch.mapFields(Struct.map(Schema.requiredKey)).Type).toEqualTypeOf(Pair.Type)
expectTypeOf(Pair.mapFields(Struct.map(Schema.NullOr)).Encoded).toEqualTypeOf<{
  readonly a: string | null
  readonly b: string | null
}>()
expectTypeOf(Pair.mapFields(Struct.pick(["a"])).Type).toEqualTypeOf<{ readonly a: string }>()
expectTypeOf(Pair.pipe(Schema.fieldsAssign({ a: Schema.Boolean })).Type).toEqualTypeOf<{
  readonly a: boolean
  readonly b: number
}>()
expectTypeOf(Pair.pipe(Schema.encodeKeys({ a: "c" })).Encoded).toEqualTypeOf<{
  readonly c: string
  readonly b: string
}>()
expectTypeOf(
  Pair.annotate({ title: "Pair" }).check(Schema.makeFilter(({ b }) => b > 0))
).toEqualTypeOf(Pair)
// @ts-expect-error There is no such field.
Pair.mapFields(Struct.pick(["z"]))
// @ts-expect-error A number has no length.
Schema.Int.check(Schema.isMinLength(1))

// Tuples, records and templates
expectTypeOf(Schema.Tuple([Schema.String, Schema.optionalKey(Schema.Int)]).Type).toEqualTypeOf<
  readonly [string, number?]
>()
expectTypeOf(
  Schema.TupleWithRest(Schema.Tuple([Schema.String]), [Schema.Int, Schema.Boolean]).Type
).toEqualTypeOf<readonly [string, ...Array<number>, boolean]>()
expectTypeOf(Schema.mutable(Schema.Array(Schema.Int)).Type).toEqualTypeOf<Array<number>>()
expectTypeOf(Schema.Record(Schema.String, Schema.FiniteFromString).Encoded).toEqualTypeOf<{
  readonly [key: string]: string
}>()
expectTypeOf(Schema.TemplateLiteral(["v", Schema.Int]).Type).toEqualTypeOf<`v${number}`>()
expectTypeOf(Schema.TemplateLiteralParser(["v", Schema.FiniteFromString]).Type).toEqualTypeOf<
  readonly ["v", number]
>()

// Constructors
const Paid = Schema.TaggedStruct("Paid", { cents: Schema.Int })
expectTypeOf(Paid.make)
  .parameter(0)
  .toEqualTypeOf<{ readonly cents: number; readonly _tag?: "Paid" }>()

class Folder extends Schema.Class<Folder>("Folder")({
  folders: Schema.Array(Schema.suspend((): Schema.Codec<Folder, FolderJson> => Folder))
}) {}
interface FolderJson {
  readonly folders: ReadonlyArray<FolderJson>
}
expectTypeOf(Schema.decodeSync(Folder)).returns.toEqualTypeOf<Folder>()

class Gone extends Schema.TaggedError<Gone>()("Gone", {}) {}
expectTypeOf(
  Effect.gen(function* () {
    return yield* new Gone()
  })
).toEqualTypeOf<Effect.Effect<never, Gone>>()
// @ts-expect-error The class must name itself.
export class Nameless extends Schema.Class("Nameless")({}) {}

// Services belong to one direction
class Rate extends Context.Tag("Rate")<Rate, number>() {}
const Euros = Schema.Finite.pipe(
  Schema.decode({
    decode: SchemaGetter.transformEffect((dollars) => Effect.map(Rate, (rate) => dollars * rate)),
    encode: SchemaGetter.passthrough()
  })
)
const Priced = Schema.Struct({ prices: Schema.Array(Euros) })
expectTypeOf(Schema.decodeUnknownEffect(Priced)).returns.toEqualTypeOf<
  Effect.Effect<typeof Priced.Type, Schema.SchemaError, Rate>
>()
Schema.encodeSync(Priced)
// @ts-expect-error Decoding needs a service.
Schema.decodeSync(Priced)
// @ts-expect-error The transformation must give what the target decodes.
Schema.String.pipe(Schema.decodeTo(Schema.Boolean, SchemaTransformation.trim()))

// The two APIs
const Old = Schema3.Struct({ since: Schema3.Date, price: Schema.toV3(Euros) })
expectTypeOf<Schema3.Schema.Type<typeof Old>>().toEqualTypeOf<{
  readonly since: Date
  readonly price: number
}>()
expectTypeOf<Schema3.Schema.Context<typeof Old>>().toEqualTypeOf<Rate>()

const New = Schema.Struct({ old: Schema.optionalKey(Schema.fromV3(Old)) })
expectTypeOf(New.Encoded).toEqualTypeOf<{
  readonly old?: { readonly since: string; readonly price: number }
}>()
expectTypeOf(New.DecodingServices).toEqualTypeOf<Rate>()
expectTypeOf(Schema.fromV3(Schema3.Date).DecodingServices).toEqualTypeOf<never>()
expectTypeOf(Schema.toV3(Folder).Type).toEqualTypeOf<Folder>()
// @ts-expect-error Effect 3 would not know that the key is optional.
Schema.toV3(Schema.optionalKey(Schema.String))
// @ts-expect-error A schema of the other API needs its converter.
Schema.Struct({ name: Schema3.String })
