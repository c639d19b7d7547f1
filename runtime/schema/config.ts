// Tangled from content/book/schema/config.mdx (72ff792c)
import { left, right } from "../data/either/either.ts"
import { mapOrFail } from "../effect/config/combine.ts"
import type { Config as Setting } from "../effect/config/config.ts"
import { InvalidData } from "../effect/config/error.ts"
import { string } from "../effect/config/primitives.ts"
import { decodeUnknownEither } from "./decode.ts"
import type { Schema } from "./schema-type.ts"

/** The setting `name`, decoded from its text by `schema`. */
export const Config = <A, I extends string>(name: string, schema: Schema<A, I>): Setting<A> => {
  const decode = decodeUnknownEither(schema)
  return mapOrFail(string(name), (text) => {
    const result = decode(text)
    return result._tag === "Right"
      ? right(result.right)
      : left(InvalidData([], result.left.message))
  })
}
