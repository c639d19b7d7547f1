// Tangled from content/book/data/match/tags.mdx (70b122dd)
import { dual } from "../../core/function.ts"
import type { Unify } from "../unify.ts"
import {
  type AddCase,
  addCase,
  exhaustive,
  type Finished,
  type Handler,
  type Matcher,
  type,
  value
} from "./matcher.ts"

type TagsOf<D extends string, R> = R extends Record<D, infer Tag> ? Tag & string : never
type Having<D extends string, R, Tag> = Extract<R, Record<D, Tag>>
type Lacking<D extends string, R, Tag> = Exclude<R, Record<D, Tag>>

/** Makes a `tag` for the given field. */
export const discriminator =
  <D extends string>(field: D) =>
  <R, P extends TagsOf<D, R>, Ret, Fn extends (value: Having<D, R, P>) => Ret>(
    ...args: [first: P, ...others: Array<P>, f: Fn]
  ): AddCase<R, Ret, Lacking<D, R, P>, ReturnType<Fn>> => {
    const handle = args.pop() as Handler
    return addCase((input) => args.includes(input?.[field]), handle)
  }

/** Makes a `tagStartsWith` for the given field. */
export const discriminatorStartsWith =
  <D extends string>(field: D) =>
  <R, P extends string, Ret, Fn extends (value: Having<D, R, `${P}${string}`>) => Ret>(
    prefix: P,
    f: Fn
  ): AddCase<R, Ret, Lacking<D, R, `${P}${string}`>, ReturnType<Fn>> =>
    addCase((input) => typeof input?.[field] === "string" && input[field].startsWith(prefix), f)

type Branches<D extends string, R, Ret> = {
  readonly [Tag in TagsOf<D, R>]: (value: Having<D, R, Tag>) => Ret
}
type SomeBranches<D extends string, R, Ret> = {
  readonly [Tag in TagsOf<D, R>]?: ((value: Having<D, R, Tag>) => Ret) | undefined
}
type NoOthers<D extends string, R, P> = { readonly [Tag in Exclude<keyof P, TagsOf<D, R>>]: never }
type Results<P> = ResultOf<P[keyof P]>
type ResultOf<F> = F extends (value: any) => infer A ? A : never
type Handled<P> = { [Tag in keyof P]-?: undefined extends P[Tag] ? never : Tag }[keyof P]

const addBranches = (field: string, branches: any) =>
  addCase(
    (input) => {
      const tag = input?.[field]
      return (
        branches[tag] !== undefined && (Object.hasOwn(branches, tag) || !(tag in Object.prototype))
      )
    },
    (input) => branches[input[field]](input)
  )

/** Makes a `tags` for the given field. */
export const discriminators =
  <D extends string>(field: D) =>
  <R, Ret, P extends SomeBranches<D, R, Ret> & NoOthers<D, R, P>>(
    branches: P
  ): AddCase<R, Ret, Lacking<D, R, Handled<P>>, Results<P>> =>
    addBranches(field, branches)

/** Makes a `tagsExhaustive` for the given field. */
export const discriminatorsExhaustive =
  <D extends string>(field: D) =>
  <R, Ret, P extends Branches<D, R, Ret> & NoOthers<D, R, P>>(branches: P) =>
  <I, F, A, Pr>(self: Matcher<I, F, R, A, Pr, Ret>): Finished<I, Pr, Unify<A | Results<P>>> =>
    exhaustive(addBranches(field, branches)(self)) as any

/** Adds a case for the values whose `_tag` is any of those given. */
export const tag = discriminator("_tag")

/** Adds a case for the values whose `_tag` starts with the prefix. */
export const tagStartsWith = discriminatorStartsWith("_tag")

/** Adds a branch for each of some tags. */
export const tags = discriminators("_tag")

/** Finishes with a branch for each tag that remains. */
export const tagsExhaustive = discriminatorsExhaustive("_tag")

type EveryTag<I, Ret, P> = Branches<"_tag", I, Ret> & NoOthers<"_tag", I, P>

/** Calls the branch for the value's `_tag`. There must be one for each tag. */
export const valueTags: {
  <const I, P extends EveryTag<I, any, P>>(branches: P): (input: I) => Unify<Results<P>>
  <const I, P extends EveryTag<I, any, P>>(input: I, branches: P): Unify<Results<P>>
} = dual(2, (input: unknown, branches: object) =>
  exhaustive(addBranches("_tag", branches)(value(input)))
)

/** Makes a function of `I` from a branch for each tag. Give `Ret` to fix the branches' type. */
export const typeTags: {
  <I, Ret>(): <P extends EveryTag<I, Ret, P>>(branches: P) => (input: I) => Ret
  <I>(): <P extends EveryTag<I, any, P>>(branches: P) => (input: I) => Unify<Results<P>>
} =
  () =>
  (branches: object): any =>
    exhaustive(addBranches("_tag", branches)(type()))
