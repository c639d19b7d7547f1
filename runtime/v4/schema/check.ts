// Tangled from content/book/v4/schema/checks.mdx (c0002c2d)
import type { Brand } from "../../data/brand.ts"
import type { AST } from "../../schema/ast/ast.ts"
import type { Annotations } from "./annotation-types.ts"
import { build } from "./build.ts"
import { type Check, checked, Filter, FilterGroup, type FilterOutput, issueOf } from "./filter.ts"
import { atEnd, type ParseOptions } from "./tree.ts"
import type { Around, Constraint, Top } from "./types.ts"

/** A check from a function. With `abort`, its failure keeps later checks from running. */
export const makeFilter = <T>(
  filter: (input: T, ast: AST, options: ParseOptions) => FilterOutput,
  annotations?: Annotations.Filter | undefined,
  abort?: boolean
): Filter<T> =>
  new Filter(
    (input, ast, options) => issueOf(filter(input, ast, options), input, ast, options),
    annotations,
    abort
  )

/** Several checks as one. */
export const makeFilterGroup = <T>(
  checks: readonly [Check<T>, ...Array<Check<T>>],
  annotations?: Annotations.Filter | undefined
): FilterGroup<T> => new FilterGroup(checks, annotations)

/** Adds checks to the decoded side. */
export const check =
  <S extends Top>(...checks: readonly [Check<S["Type"]>, ...Array<Check<S["Type"]>>]) =>
  (self: S): S["Rebuild"] =>
    self.check(...checks)

/** `S`, with its decoded type narrowed to `T`. */
export interface refine<T, S extends Constraint> extends Around<S, refine<T, S>> {
  readonly Type: T
  readonly Encoded: S["Encoded"]
  readonly "~type.make": T
}

/** Checks with a type guard, and narrows the decoded type. */
export const refine =
  <S extends Constraint, T extends S["Type"]>(
    guard: (value: S["Type"]) => value is T,
    annotations?: Annotations.Filter
  ) =>
  (schema: S): refine<T, S> =>
    build(
      atEnd(schema.ast, "to", (end) =>
        checked(end, [makeFilter((value) => guard(value), annotations)])
      ),
      { schema }
    )

/** `S`, with the brand `B` on its decoded type. */
export interface brand<S extends Constraint, B extends string> extends Around<S, brand<S, B>> {
  readonly Type: S["Type"] & Brand<B>
  readonly Encoded: S["Encoded"]
  readonly "~type.make": S["Type"] & Brand<B>
  readonly identifier: string
}

/** Brands the decoded type. It checks nothing more. */
export const brand =
  <B extends string>(identifier: B) =>
  <S extends Top>(schema: S): brand<S["Rebuild"], B> =>
    build(schema.ast, { schema, identifier })

/** Brands the decoded type, and checks values with the brand's constructor. */
export const fromBrand =
  <A extends Brand<any>>(
    identifier: keyof A["~brand"] & string,
    constructor: Brand.Constructor<A>
  ) =>
  <S extends Top & { readonly Type: Brand.Unbranded<A> }>(
    self: S
  ): brand<S["Rebuild"], keyof A["~brand"] & string> => {
    const objections = (value: any): FilterOutput => {
      const verdict = constructor.either(value)
      return verdict._tag === "Right" || verdict.left.map((each) => each.message)
    }
    return build(self.check(makeFilter(objections)).ast, { schema: self, identifier })
  }
