// Tangled from content/book/schema/structs.mdx (31ab5855)
import type { LiteralValue } from "./ast/leaves.ts"
import { maker } from "./filter.ts"
import { ownKey } from "./interpreter/struct.ts"
import { Literal } from "./literals.ts"
import { build } from "./make.ts"
import {
  type PropertySignature,
  propertySignature,
  withConstructorDefault
} from "./property-signature.ts"
import type { AnnotableClass, Annotations, MakeOptions, Schema, Simplify } from "./schema-type.ts"
import { structAST, withConstructorDefaults } from "./struct-ast.ts"
import type * as Types from "./struct-types.ts"
import type { IndexSignature, Props } from "./struct-types.ts"

export declare namespace Struct {
  /** A schema or a property signature. */
  type Field = Types.Field
  /** The fields of a struct, by key. */
  type Fields = Types.Fields
  /** The decoded type of a struct with the fields `F`. */
  type Type<F extends Fields> = Types.TypeOf<F>
  /** Its encoded type. */
  type Encoded<F extends Fields> = Types.EncodedOf<F>
  /** The services that it needs. */
  type Context<F extends Fields> = Schema.Context<F[keyof F]>
  /** What its `make` takes: the decoded type, with the defaulted fields optional. */
  type Constructor<F extends Fields> = Types.ConstructorOf<F>
}

/** A schema for an object with the given `fields`. */
export interface Struct<F extends Struct.Fields> extends AnnotableClass<
  Struct<F>,
  Simplify<Struct.Type<F>>,
  Simplify<Struct.Encoded<F>>,
  Struct.Context<F>
> {
  readonly fields: Readonly<F>
  readonly records: readonly []
  /** Fills in constructor defaults and checks the result, or throws a `ParseError`. */
  make(props: Props<Struct.Constructor<F>>, options?: MakeOptions): Simplify<Struct.Type<F>>
  annotations(annotations: Annotations.Schema<Simplify<Struct.Type<F>>>): Struct<F>
  /** The struct with only these fields. */
  pick<Keys extends ReadonlyArray<keyof F>>(...keys: Keys): Struct<Simplify<Pick<F, Keys[number]>>>
  /** The struct without these fields. */
  omit<Keys extends ReadonlyArray<keyof F>>(...keys: Keys): Struct<Simplify<Omit<F, Keys[number]>>>
}

export declare namespace TypeLiteral {
  /** The decoded type of a struct with the fields `F` and the index signatures `R`. */
  type Type<F extends Struct.Fields, R extends IndexSignature.Records> = Struct.Type<F> &
    IndexSignature.Type<R>
  /** Its encoded type. */
  type Encoded<F extends Struct.Fields, R extends IndexSignature.Records> = Struct.Encoded<F> &
    IndexSignature.Encoded<R>
  /** What its `make` takes. */
  type Constructor<
    F extends Struct.Fields,
    R extends IndexSignature.Records
  > = Struct.Constructor<F> & IndexSignature.Type<R>
}

/** A schema for an object with the given `fields` and index signatures. */
export interface TypeLiteral<
  F extends Struct.Fields,
  R extends IndexSignature.Records
> extends AnnotableClass<
  TypeLiteral<F, R>,
  Simplify<TypeLiteral.Type<F, R>>,
  Simplify<TypeLiteral.Encoded<F, R>>,
  Struct.Context<F> | IndexSignature.Context<R>
> {
  readonly fields: Readonly<F>
  readonly records: Readonly<R>
  make(
    props: Props<TypeLiteral.Constructor<F, R>>,
    options?: MakeOptions
  ): Simplify<TypeLiteral.Type<F, R>>
}

const struct = (fields: Struct.Fields, records: IndexSignature.Records, more?: object): any => {
  const only = (keys: ReadonlyArray<PropertyKey>): unknown =>
    struct(Object.fromEntries(keys.map((key) => [key, fields[key]])), [])
  return build(structAST(fields, records), (ast) => {
    const check = maker(ast)
    return {
      fields: { ...fields },
      records,
      make: (props: unknown, options?: MakeOptions) =>
        check(withConstructorDefaults(fields, props), options),
      pick: (...keys: Array<PropertyKey>) => only(keys.filter((key) => Object.hasOwn(fields, key))),
      omit: (...keys: Array<PropertyKey>) =>
        only(Reflect.ownKeys(fields).filter((key) => !keys.map(ownKey).includes(key))),
      ...more
    }
  })
}

/** An object with these fields, and any `records` for its other keys. With neither, anything but `null` and `undefined`. */
export function Struct<F extends Struct.Fields, const R extends IndexSignature.NonEmptyRecords>(
  fields: F,
  ...records: R
): TypeLiteral<F, R>
export function Struct<F extends Struct.Fields>(fields: F): Struct<F>
export function Struct(fields: Struct.Fields, ...records: IndexSignature.Records): unknown {
  return struct(fields, records)
}

/** A schema for an object whose keys match `key` and whose values match `value`. */
export interface Record$<K extends Schema.All, V extends Schema.All> extends AnnotableClass<
  Record$<K, V>,
  { readonly [P in Schema.Type<K>]: Schema.Type<V> },
  { readonly [P in Schema.Encoded<K>]: Schema.Encoded<V> },
  Schema.Context<K> | Schema.Context<V>
> {
  readonly fields: {}
  readonly records: readonly [{ readonly key: K; readonly value: V }]
  readonly key: K
  readonly value: V
  make(
    props: void | { readonly [P in Schema.Type<K>]: Schema.Type<V> },
    options?: MakeOptions
  ): { readonly [P in Schema.Type<K>]: Schema.Type<V> }
}

/** An object used as a dictionary. Throws if `key` converts, or describes something that cannot be a key. */
export const Record = <K extends Schema.All, V extends Schema.All>({
  key,
  value
}: {
  readonly key: K
  readonly value: V
}): Record$<K, V> => struct({}, [{ key, value }], { key, value })

/** A literal field that constructors fill in. */
export interface tag<Tag extends LiteralValue> extends PropertySignature<
  ":",
  Tag,
  never,
  ":",
  Tag,
  true
> {}

/** A literal field that `make` fills in, and that decoding still requires. */
export const tag = <Tag extends LiteralValue>(tag: Tag): tag<Tag> =>
  withConstructorDefault(propertySignature(Literal(tag)), () => tag as never) as never

/** A struct with a `_tag`. */
export type TaggedStruct<Tag extends LiteralValue, F extends Struct.Fields> = Struct<
  { _tag: tag<Tag> } & F
>

/** A struct whose first field is the tag `_tag`. */
export const TaggedStruct = <Tag extends LiteralValue, F extends Struct.Fields>(
  value: Tag,
  fields: F
): TaggedStruct<Tag, F> => struct({ _tag: tag(value), ...fields }, [])
