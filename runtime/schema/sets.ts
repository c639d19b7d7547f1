// Tangled from content/book/schema/sets-and-maps.mdx (5f0e8f91)
import type { AnnotableDeclare } from "./declare.ts"
import { type Collection, fromArray, fromSelf, type TypeOf } from "./collection.ts"
import type { transform } from "./transform.ts"
import type { Schema } from "./schema-type.ts"
import type { Array$ } from "./tuple.ts"

const readonlySet: Collection = {
  name: "ReadonlySet",
  kind: "Set",
  tag: "ReadonlySet",
  accepts: (input) => input instanceof Set,
  from: (elements) => new Set(elements)
}
const set: Collection = { ...readonlySet, name: "Set" }

/** A schema for a read-only Set on both sides. */
export interface ReadonlySetFromSelf<S extends Schema.Any> extends AnnotableDeclare<
  ReadonlySetFromSelf<S>,
  ReadonlySet<Schema.Type<S>>,
  ReadonlySet<Schema.Encoded<S>>,
  [S]
> {}

/** Accepts a read-only Set, and decodes its elements. */
export const ReadonlySetFromSelf = <S extends Schema.Any>(value: S): ReadonlySetFromSelf<S> =>
  fromSelf(readonlySet, [value])

/** A schema for a read-only Set that is encoded as an array. */
export interface ReadonlySet$<S extends Schema.Any> extends transform<
  Array$<S>,
  ReadonlySetFromSelf<TypeOf<S>>
> {}

/** A read-only Set, encoded as an array. */
const readonlySetSchema = <S extends Schema.Any>(value: S): ReadonlySet$<S> =>
  fromArray(readonlySet, [value])
export { readonlySetSchema as ReadonlySet }

/** A schema for a Set on both sides. */
export interface SetFromSelf<S extends Schema.Any> extends AnnotableDeclare<
  SetFromSelf<S>,
  Set<Schema.Type<S>>,
  ReadonlySet<Schema.Encoded<S>>,
  [S]
> {}

/** Accepts a Set, and decodes its elements. */
export const SetFromSelf = <S extends Schema.Any>(value: S): SetFromSelf<S> =>
  fromSelf(set, [value])

/** A schema for a Set that is encoded as an array. */
export interface Set$<S extends Schema.Any> extends transform<Array$<S>, SetFromSelf<TypeOf<S>>> {}

/** A Set, encoded as an array. */
const setSchema = <S extends Schema.Any>(value: S): Set$<S> => fromArray(set, [value])
export { setSchema as Set }
