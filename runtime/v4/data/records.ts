// Tangled from content/book/v4/values.mdx (6a03c4b4)
import type { Pipeable } from "../../core/pipe-types.ts"
import { pipeArguments } from "../../core/pipe.ts"
import { type Arguments, Class as Structural, type Without } from "../../data/data/struct.ts"
import { taggedEnum as structuralEnum } from "../../data/data/tagged-enum.ts"

/** A base class whose constructor takes its fields as one object. */
export const Class = class extends Structural {
  pipe(): unknown {
    return pipeArguments(this, arguments)
  }
} as unknown as new <A extends Record<string, any> = {}>(
  fields: Arguments<{ readonly [P in keyof A]: A[P] }>
) => Readonly<A> & Pipeable

/** Like `Class`, with a fixed `_tag`. */
export const TaggedClass = <Tag extends string>(
  tag: Tag
): new <A extends Record<string, any> = {}>(
  fields: Without<A, "_tag">
) => Readonly<A> & { readonly _tag: Tag } & Pipeable =>
  class extends Class {
    readonly _tag = tag
  } as any

/** A constructor for each case of a union, with `$is` and `$match` to tell the cases apart. */
export const taggedEnum: typeof structuralEnum = () => {
  const { $is, $match } = structuralEnum<{ readonly _tag: "" }>()
  return new Proxy(Object.assign(Object.create(null), { $is, $match }), {
    get: (made, _tag) =>
      typeof _tag === "string" ? (made[_tag] ??= (fields?: {}) => ({ ...fields, _tag })) : undefined
  })
}
