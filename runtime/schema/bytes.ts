// Tangled from content/book/schema/formats.mdx (1c556ce1)
import { type Alphabet, base64, base64Url, hex } from "./alphabets.ts"
import { catching, convert, described } from "./connect.ts"
import type { declare } from "./declare.ts"
import { builtIn, guarded } from "./native.ts"
import { Uint8 } from "./numbers.ts"
import { String$ } from "./primitives.ts"
import type { Schema } from "./schema-type.ts"
import { transform } from "./transform.ts"
import { Array as arrayOf } from "./tuple.ts"

const anyBytes: declare<Uint8Array> = guarded((input) => input instanceof Uint8Array, {
  ...builtIn("Uint8Array", "Uint8Array"),
  identifier: "Uint8ArrayFromSelf"
})

/** A Uint8Array. */
export class Uint8ArrayFromSelf extends anyBytes {}

/** A Uint8Array, encoded as an array of numbers. */
class Uint8Array$ extends transform(
  arrayOf(Uint8).annotations({
    description: "an array of 8-bit unsigned integers to be decoded into a Uint8Array"
  }),
  Uint8ArrayFromSelf,
  { decode: (numbers) => Uint8Array.from(numbers), encode: (bytes) => Array.from(bytes) }
).annotations({ identifier: "Uint8Array" }) {}
export { Uint8Array$ as Uint8Array }

const bytesIn = ({ name, read, write }: Alphabet): Schema<Uint8Array, string> =>
  convert(
    described(String$, "a string to be decoded into a Uint8Array"),
    Uint8ArrayFromSelf,
    catching(read),
    write
  ).annotations({ identifier: `Uint8ArrayFrom${name}` })

const textIn = ({ name, read, write }: Alphabet): Schema<string> =>
  convert(
    described(
      String$,
      `A string that is interpreted as being ${name}-encoded and will be decoded into a UTF-8 string`
    ),
    String$,
    catching((text) => new TextDecoder().decode(read(text))),
    (text) => write(new TextEncoder().encode(text))
  ).annotations({ identifier: `StringFrom${name}` })

/** Bytes, encoded in Base64, with padding. */
export const Uint8ArrayFromBase64: Schema<Uint8Array, string> = bytesIn(base64)
/** Bytes, encoded in the URL-safe Base64 alphabet, without padding. */
export const Uint8ArrayFromBase64Url: Schema<Uint8Array, string> = bytesIn(base64Url)
/** Bytes, encoded in hexadecimal. */
export const Uint8ArrayFromHex: Schema<Uint8Array, string> = bytesIn(hex)

/** A string, encoded as UTF-8 in Base64, with padding. */
export const StringFromBase64: Schema<string> = textIn(base64)
/** A string, encoded as UTF-8 in the URL-safe Base64 alphabet, without padding. */
export const StringFromBase64Url: Schema<string> = textIn(base64Url)
/** A string, encoded as UTF-8 in hexadecimal. */
export const StringFromHex: Schema<string> = textIn(hex)
