// Tangled from content/book/v4/schema/unions.mdx (ecdeddf8)
import { Suspend } from "../../schema/ast/wrappers.ts"
import type { Lambda, Simplify } from "../data/struct.ts"
import { caring } from "./absent.ts"
import { build } from "./build.ts"
import { unionTree } from "./candidates.ts"
import type { decodeTo } from "./decode-to.ts"
import { type DeriveOptions, keepingChecks } from "./deriving.ts"
import { listed, treeOf } from "./keys.ts"
import { Literal, type LiteralValue } from "./literal.ts"
import { Null, Undefined } from "./primitives.ts"
import type { Constraint, Container, Leaf } from "./types.ts"

type Members = ReadonlyArray<Constraint>

/** A schema for the values of any of `M`. */
export interface Union<M extends Members> extends Container<Union<M>, M[number]> {
  readonly Type: M[number]["Type"]
  readonly Encoded: M[number]["Encoded"]
  readonly "~type.make": M[number]["~type.make"]
  readonly members: M
  /** The union of the members that `f` returns. */
  mapMembers<To extends Members>(
    f: (members: M) => To,
    options?: DeriveOptions
  ): Union<Simplify<Readonly<To>>>
}

/** Decodes with the first member that accepts the value. In the mode `"oneOf"`, no other may. */
export const Union = <const M extends Members>(
  members: M,
  options?: { readonly mode?: "anyOf" | "oneOf" | undefined }
): Union<M> => {
  return build(unionTree(listed("Union", members).map(treeOf), options?.mode === "oneOf"), {
    members,
    mapMembers(this: Constraint, f: (members: M) => Members, derive?: DeriveOptions): unknown {
      return keepingChecks(this, Union(f(members), options), derive)
    }
  })
}

/** A schema for any of the values `L`. */
export interface Literals<L extends ReadonlyArray<LiteralValue>> extends Leaf<
  Literals<L>,
  L[number]
> {
  readonly literals: L
  readonly members: { readonly [K in keyof L]: Literal<L[K]> }
  /** The union of the members that `f` returns. */
  mapMembers<To extends Members>(f: (members: this["members"]) => To): Union<Simplify<Readonly<To>>>
  /** The schema for some of the values. */
  pick<const L2 extends ReadonlyArray<L[number]>>(literals: L2): Literals<L2>
  /** The schema that decodes each value to the one at the same place in `to`. */
  transform<const L2 extends { readonly [K in keyof L]: LiteralValue }>(
    to: L2
  ): Union<{ [K in keyof L]: decodeTo<Literal<L2[K]>, Literal<L[K]>> }>
}

/** Accepts any of these values. */
export const Literals = <const L extends ReadonlyArray<LiteralValue>>(literals: L): Literals<L> => {
  const { ast, members, mapMembers } = Union(
    listed("Literals", literals).map((each) => Literal(each))
  )
  const transform = (to: L): unknown => Union(members.map((member, i) => member.transform(to[i])))
  return build(ast, { literals, members, mapMembers, pick: Literals, transform })
}

/** A schema for `S` or `null`. */
export interface NullOr<S extends Constraint> extends Union<readonly [S, Null]> {
  readonly Rebuild: NullOr<S>
}
/** A schema for `S` or `undefined`. */
export interface UndefinedOr<S extends Constraint> extends Union<readonly [S, Undefined]> {
  readonly Rebuild: UndefinedOr<S>
}
/** A schema for `S`, `null` or `undefined`. */
export interface NullishOr<S extends Constraint> extends Union<readonly [S, Null, Undefined]> {
  readonly Rebuild: NullishOr<S>
}

interface Widened<S extends Constraint> {
  readonly null: NullOr<S>
  readonly undefined: UndefinedOr<S>
  readonly nullish: NullishOr<S>
}

interface Widen<By extends keyof Widened<never>> extends Lambda {
  <S extends Constraint>(self: S): Widened<S>[By]
  readonly "~lambda.out": this["~lambda.in"] extends Constraint
    ? Widened<this["~lambda.in"]>[By]
    : never
}

/** Also accepts `null`. */
export const NullOr = ((self: Constraint): unknown => Union([self, Null])) as Widen<"null">
/** Also accepts `undefined`. As a field, it must still be present. */
export const UndefinedOr = ((self: Constraint): unknown =>
  Union([self, Undefined])) as Widen<"undefined">
/** Also accepts `null` and `undefined`. */
export const NullishOr = ((self: Constraint): unknown =>
  Union([self, Null, Undefined])) as Widen<"nullish">

/** A schema that stands for `S`. */
export interface suspend<S extends Constraint> extends Container<suspend<S>, S> {
  readonly Type: S["Type"]
  readonly Encoded: S["Encoded"]
  readonly "~type.make": S["~type.make"]
}

/** Stands for the schema that `f` returns. `f` is called once, when it is first needed. */
export const suspend = <S extends Constraint>(f: () => S): suspend<S> =>
  build(caring(new Suspend(() => f().ast)))
