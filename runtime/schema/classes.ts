// Tangled from content/book/schema/classes.mdx (763b3139)
import type { YieldableError } from "../core/errors.ts"
import { DataError } from "../data/data/error.ts"
import { Class as DataClass } from "../data/data/struct.ts"
import { defineClass, joinShapes, type Shape, shapeOf, showFields } from "./class-base.ts"
import type { ClassAnnotations, ClassOf, Given, HasFields } from "./class-type.ts"
import { type Struct, tag as tagField } from "./struct.ts"

/** A class with the fields `F` that is also their schema. */
export interface Class<Self, F extends Struct.Fields, I, R, C, Inherited, Proto> extends ClassOf<
  Self,
  F,
  I,
  R,
  C,
  Inherited,
  Proto
> {}

/** The base for a class that is a schema, checks its fields, and is compared by them. */
export const Class =
  <Self = never>(identifier: string) =>
  <F extends Struct.Fields>(
    fields: F | HasFields<F>,
    annotations?: ClassAnnotations<Self, F>
  ): Given<
    Self,
    "Class",
    Class<Self, F, Struct.Encoded<F>, Struct.Context<F>, Struct.Constructor<F>, {}, {}>
  > =>
    defineClass("Class", DataClass, identifier, shapeOf(fields), annotations)

type Tagged<Tag extends string, F> = { readonly _tag: tagField<Tag> } & F

/** The tag is the first of the `fields`, but is parsed and encoded after the others. */
const taggedShape = (tag: string, given: unknown): Shape => {
  const _tag = tagField(tag)
  const { fields, struct } = joinShapes(shapeOf(given), shapeOf({ _tag }))
  return { fields: { _tag, ...fields }, struct }
}

/** A schema class with a `_tag`. */
export interface TaggedClass<Self, Tag extends string, F extends Struct.Fields> extends Class<
  Self,
  F,
  Struct.Encoded<F>,
  Struct.Context<F>,
  Struct.Constructor<Omit<F, "_tag">>,
  {},
  {}
> {
  readonly _tag: Tag
}

/** Like `Class`, with a `_tag` that the constructor fills in. The identifier defaults to the tag. */
export const TaggedClass =
  <Self = never>(identifier?: string) =>
  <Tag extends string, F extends Struct.Fields>(
    tag: Tag,
    fields: F | HasFields<F>,
    annotations?: ClassAnnotations<Self, Tagged<Tag, F>>
  ): Given<Self, "TaggedClass", TaggedClass<Self, Tag, Tagged<Tag, F>>> => {
    const Base = defineClass(
      "TaggedClass",
      DataClass,
      identifier ?? tag,
      taggedShape(tag, fields),
      annotations
    )
    return Object.assign(Base, { _tag: tag })
  }

/** A schema class whose instances are errors that can be yielded. */
export interface TaggedErrorClass<Self, Tag extends string, F extends Struct.Fields> extends Class<
  Self,
  F,
  Struct.Encoded<F>,
  Struct.Context<F>,
  Struct.Constructor<Omit<F, "_tag">>,
  {},
  YieldableError
> {
  readonly _tag: Tag
}

/** Like `TaggedClass`, for an `Error` that fails an effect when it is yielded. */
export const TaggedError =
  <Self = never>(identifier?: string) =>
  <Tag extends string, F extends Struct.Fields>(
    tag: Tag,
    fields: F | HasFields<F>,
    annotations?: ClassAnnotations<Self, Tagged<Tag, F>>
  ): Given<Self, "TaggedError", TaggedErrorClass<Self, Tag, Tagged<Tag, F>>> => {
    const shape = taggedShape(tag, fields)
    const Base = defineClass("TaggedError", DataError, identifier ?? tag, shape, annotations)
    Object.defineProperty(Base.prototype, "name", {
      value: tag,
      writable: true,
      configurable: true
    })
    if (!Object.hasOwn(shape.fields, "message")) {
      Object.defineProperty(Base.prototype, "message", {
        get() {
          return showFields(this, shape.fields, "_tag")
        },
        set(value) {
          Object.defineProperty(this, "message", {
            value,
            writable: true,
            enumerable: true,
            configurable: true
          })
        },
        configurable: true
      })
    }
    return Object.assign(Base, { _tag: tag })
  }
