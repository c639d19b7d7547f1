// Tangled from content/book/schema/formats.mdx (edf1fb71)
import { ParseJsonSchemaId } from "./ast/annotations.ts"
import { isSchema } from "./basics.ts"
import { cannot, catching, convert, described } from "./connect.ts"
import type { instanceOf } from "./declare.ts"
import { builtIn, guarded } from "./native.ts"
import { String$, SymbolFromSelf, Unknown } from "./primitives.ts"
import type { Schema, SchemaClass } from "./schema-type.ts"
import { show } from "./show.ts"
import type { transformOrFail } from "./transform-effect.ts"
import { compose, type transform } from "./transform.ts"

type FromString<To extends Schema.Any> = transformOrFail<SchemaClass<string>, To>

/** The optional arguments of `JSON.parse` and `JSON.stringify`. */
export type ParseJsonOptions = {
  readonly reviver?: Parameters<typeof JSON.parse>[1]
  readonly replacer?: Parameters<typeof JSON.stringify>[1]
  readonly space?: Parameters<typeof JSON.stringify>[2]
}

/** Decodes JSON text, and then what it holds if given a schema. */
export const parseJson: {
  <S extends Schema.Any>(
    schema: S,
    options?: ParseJsonOptions
  ): transform<SchemaClass<unknown, string>, S>
  (options?: ParseJsonOptions): SchemaClass<unknown, string>
} = (first?: Schema.Any | ParseJsonOptions, second?: ParseJsonOptions): any => {
  if (isSchema(first)) return compose(parseJson(second), first, { strict: false })
  return convert(
    described(String$, "a string to be decoded into JSON"),
    Unknown,
    catching((text) => JSON.parse(text, first?.reviver)),
    catching((value) => JSON.stringify(value, first?.replacer, first?.space))
  ).annotations({ title: "parseJson", schemaId: ParseJsonSchemaId })
}

const anyURL: instanceOf<URL> = guarded((input) => input instanceof URL, {
  ...builtIn("URL", "URL"),
  identifier: "URLFromSelf",
  title: "URL",
  description: "an instance of URL"
})

/** A URL object. */
export class URLFromSelf extends anyURL {}

const urlFromString: FromString<typeof URLFromSelf> = convert(
  described(String$, "a string to be decoded into a URL"),
  URLFromSelf,
  catching(
    (text) => new URL(text),
    (text) => `Unable to decode ${show(text)} into a URL. `
  ),
  (url) => url.href
)

/** A URL, encoded as an absolute address. */
class URL$ extends urlFromString.annotations({ identifier: "URL", pretty: () => String }) {}
export { URL$ as URL }

const symbolFromString: FromString<typeof SymbolFromSelf> = convert(
  described(String$, "a string to be decoded into a globally shared symbol"),
  SymbolFromSelf,
  (key) => Symbol.for(key),
  (symbol, _, ast) =>
    Symbol.keyFor(symbol) ??
    cannot(ast, symbol, () => `Unable to encode a unique symbol ${show(symbol)} into a string`)
)

/** A registered symbol, encoded as its key. */
class Symbol$ extends symbolFromString.annotations({ identifier: "Symbol" }) {}
export { Symbol$ as Symbol }

/** A string, encoded with percent escapes. */
export const StringFromUriComponent: FromString<typeof String$> = convert(
  described(
    String$,
    "A string that is interpreted as being UriComponent-encoded and will be decoded into a UTF-8 string"
  ),
  String$,
  catching(decodeURIComponent),
  catching(encodeURIComponent)
).annotations({ identifier: "StringFromUriComponent" })
