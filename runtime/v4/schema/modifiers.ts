// Tangled from content/book/v4/schema/structs.mdx (31880ba9)
import type { Lambda } from "../data/struct.ts"
import { build } from "./build.ts"
import { withSlot } from "./tree.ts"
import type { Constraint, Wrapper } from "./types.ts"
import { UndefinedOr } from "./union.ts"

/** `S`, at a key that may be absent. */
export interface optionalKey<S extends Constraint> extends Wrapper<
  S,
  optionalKey<S>,
  "optional",
  "optional"
> {}

interface OptionalKey extends Lambda {
  <S extends Constraint>(self: S): optionalKey<S>
  readonly "~lambda.out": this["~lambda.in"] extends Constraint
    ? optionalKey<this["~lambda.in"]>
    : never
}

/** Lets the key or element be absent. */
export const optionalKey = ((schema: Constraint) =>
  build(withSlot(schema.ast, { optional: true }), { schema })) as OptionalKey

/** `S`, at a key that may be absent or `undefined`. */
export interface optional<S extends Constraint> extends optionalKey<UndefinedOr<S>> {
  readonly Rebuild: optional<S>
}

interface Optional extends Lambda {
  <S extends Constraint>(self: S): optional<S>
  readonly "~lambda.out": this["~lambda.in"] extends Constraint
    ? optional<this["~lambda.in"]>
    : never
}

/** Lets the key or element be absent or `undefined`. */
export const optional = ((schema: Constraint) => optionalKey(UndefinedOr(schema))) as Optional

interface RequiredKey extends Lambda {
  <S extends Constraint>(self: optionalKey<S>): S
  readonly "~lambda.out": this["~lambda.in"] extends optionalKey<infer S>
    ? S
    : "Error: schema not eligible for requiredKey"
}

/** Undoes `optionalKey`. */
export const requiredKey = ((self: optionalKey<Constraint>) => self.schema) as RequiredKey

interface Required extends Lambda {
  <S extends Constraint>(self: optional<S>): S
  readonly "~lambda.out": this["~lambda.in"] extends optional<infer S>
    ? S
    : "Error: schema not eligible for required"
}

/** Undoes `optional`. */
export const required = ((self: optional<Constraint>) => self.schema.members[0]) as Required

/** `S`, at a key that may be assigned to. */
export interface mutableKey<S extends Constraint> extends Wrapper<
  S,
  mutableKey<S>,
  S["~type.optionality"],
  S["~encoded.optionality"],
  "mutable",
  "mutable"
> {}

interface MutableKey extends Lambda {
  <S extends Constraint>(self: S): mutableKey<S>
  readonly "~lambda.out": this["~lambda.in"] extends Constraint
    ? mutableKey<this["~lambda.in"]>
    : never
}

/** Drops `readonly` from the key's type. */
export const mutableKey = ((schema: Constraint) => build(schema.ast, { schema })) as MutableKey
