// Tangled from content/book/v4/schema/classes.mdx (03c3bbdb)
import type { YieldableError } from "../../core/errors.ts"
import { DataError } from "../../data/data/error.ts"
import { Structural } from "../../data/data/struct.ts"
import type { Assign, Simplify } from "../data/struct.ts"
import type { Annotations } from "./annotation-types.ts"
import { defineClass, joined, structOf } from "./class-base.ts"
import type { decodeTo } from "./decode-to.ts"
import type { declare } from "./declare.ts"
import type { DeriveOptions } from "./deriving.ts"
import type { Struct } from "./struct.ts"
import { TaggedStruct } from "./tag.ts"
import type { Constraint, Keyed, MakeOptions } from "./types.ts"

type WithFields = Constraint & { readonly fields: Struct.Fields }
type Notes<Self> = Annotations.Declaration<Self, readonly [any]>

type Named<Self, Usage extends string, Result> = [Self] extends [never]
  ? `Missing \`Self\` generic - use \`class Self extends ${Usage}<Self>(...)\``
  : Result

/** A class whose instances `Self` have the fields of `S`, and the members `Inherited`. */
export interface Class<Self, S extends WithFields, Inherited> extends Keyed<
  decodeTo<declare<Self>, S>
> {
  new (
    ...args: {} extends S["~type.make.in"]
      ? [props?: S["~type.make.in"], options?: MakeOptions]
      : [props: S["~type.make.in"], options?: MakeOptions]
  ): S["Type"] & Inherited
  readonly Type: Self
  readonly Encoded: S["Encoded"]
  readonly DecodingServices: S["DecodingServices"]
  readonly EncodingServices: S["EncodingServices"]
  readonly "~type.make.in": {} extends S["~type.make.in"]
    ? void | S["~type.make.in"]
    : S["~type.make.in"]
  readonly "~type.make": Self
  readonly identifier: string
  readonly fields: S["fields"]
  /** The struct of the fields that `f` returns. */
  mapFields<To extends Struct.Fields>(
    f: (fields: S["fields"]) => To,
    options?: DeriveOptions
  ): Struct<Simplify<Readonly<To>>>
  /** A subclass with more fields. */
  extend<Sub = never>(
    identifier: string
  ): <F extends Struct.Fields>(
    fields: F | Struct<F>,
    annotations?: Notes<Sub>
  ) => Named<Sub, "Base.extend", Class<Sub, Struct<Simplify<Assign<S["fields"], F>>>, Self>>
}

type Define<Usage extends string, Base> = <Self = never, Brand = {}>(
  identifier: string
) => {
  <const F extends Struct.Fields>(
    fields: F,
    annotations?: Notes<Self>
  ): Named<Self, Usage, Class<Self, Struct<F>, Base & Brand>>
  <S extends WithFields>(
    schema: S,
    annotations?: Notes<Self>
  ): Named<Self, Usage, Class<Self, S, Base & Brand>>
}

type DefineTagged<Usage extends string, Base> = <Self = never, Brand = {}>(
  identifier?: string
) => {
  <Tag extends string, const F extends Struct.Fields>(
    tag: Tag,
    fields: F,
    annotations?: Notes<Self>
  ): Named<Self, Usage, Class<Self, TaggedStruct<Tag, F>, Base & Brand>>
  <Tag extends string, S extends WithFields>(
    tag: Tag,
    schema: S,
    annotations?: Notes<Self>
  ): Named<Self, Usage, Class<Self, TaggedStruct<Tag, S["fields"]>, Base & Brand>>
}

const defining =
  (Parent: unknown): any =>
  (identifier: string) =>
  (fields: any, notes?: Notes<unknown>) =>
    defineClass(Parent, identifier, structOf(fields), notes)

const tagging =
  (Parent: unknown): any =>
  (identifier?: string) =>
  (tag: string, fields: any, notes?: Notes<unknown>) =>
    defineClass(
      Parent,
      identifier ?? tag,
      joined(TaggedStruct(tag, {}) as never, structOf(fields)),
      notes
    )

/** The base of a class that is its own schema. It takes fields, or a struct with checks. */
export const Class: Define<"Schema.Class", unknown> = defining(Structural)

/** As `Class`, with a `_tag` that the constructor fills in. */
export const TaggedClass: DefineTagged<"Schema.TaggedClass", unknown> = tagging(Structural)

/** As `Class`, for an error that can be yielded. */
const Error$: Define<"Schema.Error", YieldableError> = defining(DataError)
export { Error$ as Error }

/** As `TaggedClass`, for an error that can be yielded. */
export const TaggedError: DefineTagged<"Schema.TaggedError", YieldableError> = tagging(DataError)

/**
 * The beta's spelling of `TaggedError`.
 * @deprecated Use `TaggedError`.
 */
export const TaggedErrorClass: typeof TaggedError = TaggedError

/**
 * The beta's spelling of `Error`.
 * @deprecated Use `Error`.
 */
export const ErrorClass: typeof Error$ = Error$
