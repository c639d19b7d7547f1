// Tangled from content/book/extras/template/schemas.mdx (e3a600b1)
import { areEqual } from "../../core/equal.ts"
import { dual } from "../../core/function.ts"
import { mapLeft } from "../../data/either/chain.ts"
import { setOwn } from "../../data/record/own.ts"
import type { LiteralValue } from "../../schema/ast/leaves.ts"
import { declare } from "../../schema/declare.ts"
import { decodeUnknownEither, encodeUnknownEither } from "../../schema/decode.ts"
import { ArrayFormatter } from "../../schema/formatter.ts"
import { Type as TypeIssue } from "../../schema/issue.ts"
import { Literal } from "../../schema/literals.ts"
import type { ParseError } from "../../schema/parse-error.ts"
import { Number$, String$ } from "../../schema/primitives.ts"
import type { Schema, SchemaClass } from "../../schema/schema-type.ts"
import { typeSchema } from "../../schema/sides.ts"
import { Struct } from "../../schema/struct.ts"
import { transformOrFail } from "../../schema/transform-effect.ts"
import { asString } from "../pretty-print/print.ts"
import { singleLine } from "../pretty-print/style.ts"
import { toFormatter, toParser } from "./parse.ts"
import { type Codec, type Placeholder, Refusal, shorten, Slot } from "./placeholder.ts"
import type { Fields, Part, Template, Type } from "./template.ts"

const print = asString({ layout: singleLine, maxDepth: Infinity })

const refusalOf = (error: ParseError): Refusal => {
  const [{ path, message }] = ArrayFormatter.formatErrorSync(error)
  return new Refusal(path.length > 0 ? `${path.map(String).join(".")}: ${message}` : message)
}

/** A placeholder whose value is decoded further by `schema`, and encoded by it when formatting. */
export const withSchema: {
  <B, A>(
    schema: Schema<B, A>
  ): <Name extends string>(self: Placeholder<Name, NoInfer<A>>) => Placeholder<Name, B>
  <Name extends string, A, B>(
    self: Placeholder<Name, NoInfer<A>>,
    schema: Schema<B, A>
  ): Placeholder<Name, B>
} = dual(2, <A, B>(self: Placeholder<string, A>, schema: Schema<B, A>) => {
  const { name, codec } = self as Slot<string, A>
  const decodeValue = decodeUnknownEither(schema)
  const encodeValue = encodeUnknownEither(schema)
  const encode = (value: unknown): string | Refusal => {
    const result = encodeValue(value)
    return result._tag === "Left" ? refusalOf(result.left) : codec.encode(result.right)
  }
  return new Slot<string, B>(name, {
    ...codec,
    type: { schema },
    decode: (piece) => {
      const inner = codec.decode(piece)
      if (inner instanceof Refusal) return inner
      const result = decodeValue(inner)
      return result._tag === "Left" ? refusalOf(result.left) : result.right
    },
    encode,
    same: (a, b) => areEqual(a, b) || (print(a) === print(b) && encode(a) === encode(b)),
    show: (value) => shorten(print(value))
  })
})

const isLiteral = (value: unknown): value is LiteralValue =>
  value === null || (/^(string|number|boolean|bigint)$/.test(typeof value) && !Number.isNaN(value))

const schemaOf = ({ type, same }: Codec<unknown>): Schema.Any => {
  if (typeof type === "string") return type === "string" ? String$ : Number$
  if ("schema" in type) return typeSchema(type.schema)
  if (type.every(isLiteral)) return Literal(...type)
  return declare((input): input is unknown => type.some((value) => same(value, input)), {
    description: `one of ${print(type)}`
  })
}

/** A schema that decodes a string by parsing it, and encodes a record by formatting it. */
export const toSchema = <Parts extends ReadonlyArray<Part>>(
  self: Type<Parts>
): SchemaClass<Fields<Parts>, string> => {
  const fields: Record<string, Schema.Any> = {}
  for (const { slot } of (self as Template<Parts>).steps) {
    if (!Object.hasOwn(fields, slot.name)) setOwn(fields, slot.name, schemaOf(slot.codec))
  }
  const parse = toParser(self)
  const format = toFormatter(self)
  return transformOrFail(String$, Struct(fields), {
    strict: false,
    decode: (text, _, ast) => mapLeft(parse(text), (e) => new TypeIssue(ast, text, e.message)),
    encode: (record, _, ast) =>
      mapLeft(format(record as Fields<Parts>), (e) => new TypeIssue(ast, record, e.message))
  }).annotations({ title: String(self) }) as unknown as SchemaClass<Fields<Parts>, string>
}
