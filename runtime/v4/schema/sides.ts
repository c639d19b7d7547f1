// Tangled from content/book/v4/schema/tree.mdx (3e0baae5)
import type { Lambda } from "../data/struct.ts"
import { build } from "./build.ts"
import { encodedTree, typeTree } from "./tree.ts"
import type { Codec, Constraint, OneSided } from "./types.ts"

/** The decoded side of `S`, which converts nothing. */
export interface toType<S extends Constraint> extends OneSided<S, toType<S>, "type"> {
  readonly Type: S["Type"]
  readonly Encoded: S["Type"]
  readonly "~type.make.in": S["~type.make.in"]
  readonly "~type.make": S["~type.make"]
}

interface ToType extends Lambda {
  <S extends Constraint>(self: S): toType<S>
  readonly "~lambda.out": this["~lambda.in"] extends Constraint ? toType<this["~lambda.in"]> : never
}

/** The schema of the decoded values. */
export const toType = ((schema: Constraint) => build(typeTree(schema.ast), { schema })) as ToType

/** The encoded side of `S`, which converts nothing. */
export interface toEncoded<S extends Constraint> extends OneSided<S, toEncoded<S>, "encoded"> {
  readonly Type: S["Encoded"]
  readonly Encoded: S["Encoded"]
  readonly "~type.make.in": S["Encoded"]
  readonly "~type.make": S["Encoded"]
}

interface ToEncoded extends Lambda {
  <S extends Constraint>(self: S): toEncoded<S>
  readonly "~lambda.out": this["~lambda.in"] extends Constraint
    ? toEncoded<this["~lambda.in"]>
    : never
}

/** The schema of the encoded values, with the checks that apply before any conversion. */
export const toEncoded = ((schema: Constraint) =>
  build(encodedTree(schema.ast), { schema })) as ToEncoded

/** The same schema, typed as a plain `Codec`. */
export const revealCodec = <T, E, RD, RE>(codec: Codec<T, E, RD, RE>): Codec<T, E, RD, RE> => codec
