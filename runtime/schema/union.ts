// Tangled from content/book/schema/unions.mdx (e9c4ff4f)
import { type Members, Union as Node } from "./ast/composites.ts"
import { build } from "./make.ts"
import { Never, Null, Undefined } from "./primitives.ts"
import type { AnnotableClass, Annotations, Schema } from "./schema-type.ts"

/** A schema for a value of any of its `members`. */
export interface Union<M extends ReadonlyArray<Schema.All>> extends AnnotableClass<
  Union<M>,
  Schema.Type<M[number]>,
  Schema.Encoded<M[number]>,
  Schema.Context<M[number]>
> {
  readonly members: Readonly<M>
}

/** Accepts what any member accepts. Members with a literal field are tried first, by that field. */
export function Union<M extends Members<Schema.All>>(...members: M): Union<M>
export function Union<Member extends Schema.All>(member: Member): Member
export function Union(): typeof Never
export function Union<M extends ReadonlyArray<Schema.All>>(
  ...members: M
): Schema<Schema.Type<M[number]>, Schema.Encoded<M[number]>, Schema.Context<M[number]>>
export function Union(...members: ReadonlyArray<Schema.All>): unknown {
  if (members.length < 2) return members[0] ?? Never
  return build(Node.make(members.map((member) => member.ast)), () => ({ members }))
}

/** A schema for an `S` or `null`. */
export interface NullOr<S extends Schema.All> extends Union<[S, typeof Null]> {
  annotations(annotations: Annotations.Schema<Schema.Type<S> | null>): NullOr<S>
}

/** Also accepts `null`. */
export const NullOr = <S extends Schema.All>(self: S): NullOr<S> => Union(self, Null)

/** A schema for an `S` or `undefined`. */
export interface UndefinedOr<S extends Schema.All> extends Union<[S, typeof Undefined]> {
  annotations(annotations: Annotations.Schema<Schema.Type<S> | undefined>): UndefinedOr<S>
}

/** Also accepts `undefined`. */
export const UndefinedOr = <S extends Schema.All>(self: S): UndefinedOr<S> => Union(self, Undefined)

/** A schema for an `S`, `null` or `undefined`. */
export interface NullishOr<S extends Schema.All> extends Union<[S, typeof Null, typeof Undefined]> {
  annotations(annotations: Annotations.Schema<Schema.Type<S> | null | undefined>): NullishOr<S>
}

/** Also accepts `null` and `undefined`. */
export const NullishOr = <S extends Schema.All>(self: S): NullishOr<S> =>
  Union(self, Null, Undefined)
