// Tangled from content/book/v4/collections.mdx (44cc2feb)
import type { AnyEffect, ContextOf, Effect, ErrorOf } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import { all as allOf } from "../../effect/all.ts"
import { hasElements } from "../../effect/for-each.ts"
import { partition as errorsFirst } from "../../effect/validation.ts"
import { map, suspend } from "../../fiber/instruction.ts"
import type { Result } from "../data/result.ts"
import { result } from "./outcomes.ts"

interface Limit {
  readonly concurrency?: number | "unbounded" | undefined
}

interface AllOptions extends Limit {
  readonly discard?: boolean | undefined
  readonly mode?: "default" | "result" | undefined
}

type Effects = Iterable<AnyEffect> | Record<string, AnyEffect>
type Has<O, Option> = [Extract<O, Option>] extends [never] ? false : true
type Values<T, Wrapped> = {
  -readonly [K in keyof T]: [T[K]] extends [Effect<infer A, infer E, infer _>]
    ? Wrapped extends true
      ? Result<A, E>
      : A
    : never
}
type Outcome<T, Member, O> =
  Effect<
    Has<O, { discard: true }> extends true
      ? void
      : Values<T, Has<O, { mode: "result" }>> extends infer X
        ? X
        : never,
    Has<O, { mode: "result" }> extends true ? never : ErrorOf<Member>,
    ContextOf<Member>
  > extends infer X
    ? X
    : never

/** Types that belong to `all`. */
export declare namespace All {
  /** What `all` returns for an argument and its options. */
  type Return<Arg extends Effects, O> = [Arg] extends [ReadonlyArray<AnyEffect>]
    ? Outcome<Arg, Arg[number], O>
    : [Arg] extends [Iterable<infer Member>]
      ? Outcome<Array<Member>, Member, O>
      : Outcome<Arg, Arg[keyof Arg], O>
}

const asResults = (arg: Effects): Effects =>
  Symbol.iterator in arg
    ? Array.from(arg, (each) => result(each))
    : Object.fromEntries(Object.entries(arg).map(([key, each]) => [key, result(each)]))

/**
 * Runs a tuple, iterable or record of effects, and gives their values in the same shape. It stops
 * at the first failure, unless `mode: "result"` asks for a `Result` from each.
 */
export const all = <const Arg extends Effects, O extends AllOptions>(
  arg: Arg,
  options?: O
): All.Return<Arg, O> => {
  const { concurrency, discard, mode }: AllOptions = options ?? {}
  const run = (effects: Effects): AnyEffect => allOf(effects, { concurrency, discard })
  return (mode === "result" ? suspend(() => run(asResults(arg))) : run(arg)) as All.Return<Arg, O>
}

/** Runs `f` on every element, and gives the values and then the errors. It never fails. */
export const partition: {
  <A, B, E, R>(
    f: (a: A, i: number) => Effect<B, E, R>,
    options?: Limit
  ): (elements: Iterable<A>) => Effect<[passes: Array<B>, fails: Array<E>], never, R>
  <A, B, E, R>(
    elements: Iterable<A>,
    f: (a: A, i: number) => Effect<B, E, R>,
    options?: Limit
  ): Effect<[passes: Array<B>, fails: Array<E>], never, R>
} = dual(hasElements, (elements: Iterable<unknown>, f: () => AnyEffect, options?: Limit) =>
  map(errorsFirst(elements, f, options), ([errors, values]) => [values, errors])
)
