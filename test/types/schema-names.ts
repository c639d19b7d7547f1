import type * as TheirAST from "effect3/SchemaAST"
import type * as Theirs from "effect3/Schema"
import { ParseResult, Schema, type SchemaAST } from "fiberbook"
import { expectTypeOf } from "vitest"

type Fields = { id: typeof Schema.NumberFromString }
type Records = [{ key: typeof Schema.String; value: typeof Schema.Unknown }]

expectTypeOf<Schema.TypeLiteral.Type<Fields, Records>["id"]>().toEqualTypeOf<number>()
expectTypeOf<Schema.TypeLiteral.Encoded<Fields, Records>["id"]>().toEqualTypeOf<string>()
expectTypeOf<Schema.TypeLiteral.Constructor<Fields, Records>["note"]>().toBeUnknown()
expectTypeOf<Schema.SimplifyMutable<{ readonly id: 1 }>>().toEqualTypeOf<{ id: 1 }>()
expectTypeOf<Schema.RightEncoded<1>>().toEqualTypeOf<Theirs.RightEncoded<1>>()
expectTypeOf<Schema.LeftEncoded<1>>().toEqualTypeOf<Theirs.LeftEncoded<1>>()
expectTypeOf<SchemaAST.BrandAnnotation>().toEqualTypeOf<TheirAST.BrandAnnotation>()
expectTypeOf<SchemaAST.ExamplesAnnotation<1>>().toEqualTypeOf<TheirAST.ExamplesAnnotation<1>>()
expectTypeOf(ParseResult.decodeUnknown(Schema.Number)).toExtend<
  ParseResult.DecodeUnknown<number, never>
>()
