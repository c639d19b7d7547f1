// Tangled from content/book/data/data/tagged-enum.mdx (19cce617)
import { dual } from "../../core/function.ts"
import type { Simplify } from "../../core/types.ts"
import type { Unify } from "../unify.ts"
import { type Case, tagged, type Without } from "./struct.ts"

type Tagged = { readonly _tag: string }

type Untagged<A> = true extends {
  [K in keyof A]: "_tag" extends keyof A[K] ? true : false
}[keyof A]
  ? "A case of a tagged enum cannot declare its own `_tag`."
  : unknown

/** The union of the cases of `A`, each tagged with its key. */
export type TaggedEnum<A extends Record<string, Record<string, any>> & Untagged<A>> =
  keyof A extends infer Tag
    ? Tag extends keyof A
      ? Simplify<{ readonly _tag: Tag } & Readonly<A[Tag]>>
      : never
    : never

type Handlers<A extends Tagged> = {
  readonly [Tag in A["_tag"]]: (value: Extract<A, { readonly _tag: Tag }>) => any
}
type Only<Cases, A extends Tagged> = Cases & { [K in Exclude<keyof Cases, A["_tag"]>]: never }
type Result<Cases> = Unify<Cases[keyof Cases] extends (value: any) => infer R ? R : never>

export declare namespace TaggedEnum {
  /** Extend this to describe an enum with `Count` type parameters. */
  interface WithGenerics<Count extends number> {
    readonly taggedEnum: Tagged
    readonly numberOfGenerics: Count
    readonly A: unknown
    readonly B: unknown
    readonly C: unknown
    readonly D: unknown
  }

  /** The enum that `Z` describes, with the given type arguments. */
  type Kind<
    Z extends WithGenerics<number>,
    A = unknown,
    B = unknown,
    C = unknown,
    D = unknown
  > = (Z & { readonly A: A; readonly B: B; readonly C: C; readonly D: D })["taggedEnum"]

  /** The case of `A` that has the tag `K`. */
  type Value<A extends Tagged, K extends A["_tag"]> = Extract<A, { readonly _tag: K }>

  /** What the constructor of the case `K` takes. */
  type Args<A extends Tagged, K extends A["_tag"], E = Value<A, K>> = Without<E, "_tag">

  /** A constructor for each case of `A`, with `$is` and `$match`. */
  type Constructor<A extends Tagged> = Simplify<
    { readonly [Tag in A["_tag"]]: Case.Constructor<Value<A, Tag>, "_tag"> } & {
      readonly $is: <Tag extends A["_tag"]>(tag: Tag) => (value: unknown) => value is Value<A, Tag>
      readonly $match: {
        <const Cases extends Handlers<A>>(cases: Only<Cases, A>): (value: A) => Result<Cases>
        <const Cases extends Handlers<A>>(value: A, cases: Only<Cases, A>): Result<Cases>
      }
    }
  >

  /** `$is` and `$match` for an enum with type parameters. */
  interface GenericMatchers<Z extends WithGenerics<number>> {
    readonly $is: <Tag extends Z["taggedEnum"]["_tag"]>(
      tag: Tag
    ) => {
      <T extends Kind<Z, any, any, any, any>>(value: T): value is T & { readonly _tag: Tag }
      (value: unknown): value is Extract<Kind<Z>, { readonly _tag: Tag }>
    }
    readonly $match: {
      <const Self extends Kind<Z, any, any, any, any>, const Cases extends Handlers<Self>>(
        self: Self,
        cases: Only<Cases, Self>
      ): Result<Cases>
      <A, B, C, D, Cases extends Handlers<Kind<Z, A, B, C, D>>>(
        cases: Only<Cases, Z["taggedEnum"]>
      ): (self: Kind<Z, A, B, C, D>) => Result<Cases>
    }
  }
}

type Definition = TaggedEnum.WithGenerics<number>

type CaseOf<Z extends Definition, Tag, A, B = unknown, C = unknown, D = unknown> = Extract<
  TaggedEnum.Kind<Z, A, B, C, D>,
  { readonly _tag: Tag }
>

interface GenericConstructor<Z extends Definition, Tag> {
  1: <A>(fields: Without<CaseOf<Z, Tag, A>, "_tag">) => CaseOf<Z, Tag, A>
  2: <A, B>(fields: Without<CaseOf<Z, Tag, A, B>, "_tag">) => CaseOf<Z, Tag, A, B>
  3: <A, B, C>(fields: Without<CaseOf<Z, Tag, A, B, C>, "_tag">) => CaseOf<Z, Tag, A, B, C>
  4: <A, B, C, D>(fields: Without<CaseOf<Z, Tag, A, B, C, D>, "_tag">) => CaseOf<Z, Tag, A, B, C, D>
}

const $is = (tag: string) => (value: unknown) =>
  (value as Partial<Tagged> | undefined)?._tag === tag

const $match = dual(2, (value: Tagged, cases: Handlers<any>) => cases[value._tag](value))

/** The constructors of a union of tagged cases, with the guard `$is` and the matcher `$match`. */
export const taggedEnum: {
  <Z extends TaggedEnum.WithGenerics<1 | 2 | 3 | 4>>(): Simplify<
    {
      readonly [Tag in Z["taggedEnum"]["_tag"]]: GenericConstructor<Z, Tag>[Z["numberOfGenerics"]]
    } & TaggedEnum.GenericMatchers<Z>
  >
  <A extends Tagged>(): TaggedEnum.Constructor<A>
} = () =>
  new Proxy(Object.assign(Object.create(null), { $is, $match }), {
    get: (made, tag) => (typeof tag === "string" ? (made[tag] ??= tagged(tag)) : undefined)
  })
