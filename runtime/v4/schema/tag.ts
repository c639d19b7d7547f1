// Tangled from content/book/v4/schema/defaults.mdx (082c27cd)
import { none, some } from "../../data/option/option.ts"
import type { Simplify } from "../data/struct.ts"
import { build } from "./build.ts"
import type { withConstructorDefault, withDecodingDefaultKey } from "./defaults.ts"
import { getter } from "./getter.ts"
import { constructing } from "./constructing.ts"
import { linkTree } from "./link.ts"
import { Literal, type LiteralValue } from "./literal.ts"
import { Struct } from "./struct.ts"
import { withSlot } from "./tree.ts"

/** A literal that `make` fills in. */
export interface tag<Tag extends LiteralValue> extends withConstructorDefault<Literal<Tag>> {}

/** A literal field that `make` fills in. */
export const tag = <Tag extends LiteralValue>(literal: Tag): tag<Tag> =>
  constructing(
    Literal(literal),
    getter("TransformOptional", (given) => (given.value === undefined ? some(literal) : given))
  )

/** A tag that decoding fills in too, and that encoding leaves out. */
export const tagDefaultOmit = <Tag extends LiteralValue>(
  literal: Tag
): withDecodingDefaultKey<tag<Tag>> => {
  const to = tag(literal)
  const from = build(withSlot(Literal(literal).ast, { optional: true }))
  const getters = {
    decode: getter("TransformOptional", () => some(literal)),
    encode: getter("TransformOptional", none)
  }
  return build(linkTree(from.ast, to.ast, getters), { from, to })
}

/** A struct with the fields `F` and a `_tag`. */
export type TaggedStruct<Tag extends LiteralValue, F extends Struct.Fields> = Struct<
  Simplify<{ readonly _tag: tag<Tag> } & F>
>

/** A struct with a `_tag` that `make` fills in. */
export const TaggedStruct = <const Tag extends LiteralValue, const F extends Struct.Fields>(
  value: Tag,
  fields: F
): TaggedStruct<Tag, F> => Struct({ _tag: tag(value), ...fields }) as never
