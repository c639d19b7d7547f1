// Tangled from content/book/v4/errors.mdx (eb532b87)
import type { AnyEffect } from "../../core/effect-type.ts"
import { isEffect } from "../../core/yieldable.ts"
import { failCause } from "../../fiber/exit.ts"
import { handle } from "../../fiber/handle.ts"
import { catchAllCause } from "../../fiber/instruction.ts"

/** Recovers with what `choose` returns, or lets the failure through if it returns nothing. */
export const catchChosen = (
  self: AnyEffect,
  choose: (error: any) => AnyEffect | undefined
): AnyEffect =>
  catchAllCause(self, (cause) => handle(cause, (error) => choose(error) ?? failCause(cause)))

/** Tells the data-first form of a function whose last arguments are optional. */
export const startsWithEffect = (args: IArguments): boolean => isEffect(args[0])

/** The case named after the tag of `value`, if it has a tag and there is such a case. */
export const caseFor = <F>(cases: Record<string, F>, value: any): F | false =>
  value?._tag !== undefined && Object.hasOwn(cases, value._tag) && cases[value._tag]

/** Whether `value` has the tag, or one of the tags. */
export const hasTag = (value: any, tags: string | ReadonlyArray<string>): boolean =>
  typeof tags === "string" ? value?._tag === tags : tags.includes(value?._tag)

/** Stands for the value type of an `orElse` that was not given. */
export interface Absent {
  readonly "~absent": true
}

/** The errors that remain: `Rest`, unless there was an `orElse` to take them. */
export type Unless<Given, Rest> = [Given] extends [never]
  ? never
  : Given extends Absent
    ? Rest
    : never

/** One tag of `E`, or several. */
export type TagsOf<E> = TagOf<E> | readonly [TagOf<E>, ...Array<TagOf<E>>]
export type TagOf<E> = E extends { readonly _tag: string } ? E["_tag"] : never
type Listed<K> = K extends ReadonlyArray<string> ? K[number] : K
export type With<E, K> = Extract<E, { readonly _tag: Listed<K> }>
export type Without<E, K> = Exclude<E, { readonly _tag: Listed<K> }>

/** The effects that a record of handlers returns. */
export type Returned<Cases> = {
  [K in keyof Cases]: Cases[K] extends (...args: Array<any>) => infer X ? X : never
}[keyof Cases]
