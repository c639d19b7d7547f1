// Tangled from content/book/effect/collections.mdx (b9fe5744)
import type { AnyEffect, ContextOf, Effect, ErrorOf } from "../core/effect-type.ts"
import type { NoExcessProperties } from "../core/types.ts"
import type { Either } from "../data/either/either.ts"
import { none, type Option, some } from "../data/option/option.ts"
import { fail, succeed, unit } from "../fiber/exit.ts"
import { flatMap, map } from "../fiber/instruction.ts"
import { type EachOptions, runWith } from "./concurrency.ts"
import { either } from "./outcomes.ts"

interface AllOptions extends EachOptions {
  readonly discard?: boolean | undefined
  readonly mode?: "default" | "validate" | "either" | undefined
}

type Effects = Iterable<AnyEffect> | Record<string, AnyEffect>

type Values<T, Mode> = {
  -readonly [K in keyof T]: [T[K]] extends [Effect<infer A, infer E, infer _>]
    ? Mode extends "either"
      ? Either<A, E>
      : A
    : never
}

type Errors<T> = { -readonly [K in keyof T]: Option<ErrorOf<T[K]>> }

type Outcome<T, Member, Discard, Mode> =
  Effect<
    Discard extends true ? void : Values<T, Mode> extends infer X ? X : never,
    Mode extends "either"
      ? never
      : [Member] extends [never]
        ? never
        : Mode extends "validate"
          ? Errors<T> extends infer X
            ? X
            : never
          : ErrorOf<Member>,
    ContextOf<Member>
  > extends infer X
    ? X
    : never

/** The types that describe the result of `all`. */
export declare namespace All {
  /** Whether the options `O` discard the values. */
  type IsDiscard<O> = [Extract<O, { readonly discard: true }>] extends [never] ? false : true
  /** The mode that the options `O` ask for. */
  type ExtractMode<O> = [O] extends [{ mode: infer M }] ? M : "default"
  /** The effect that `all` makes of `Arg` with the options `O`. */
  type Return<Arg extends Effects, O> = [Arg] extends [ReadonlyArray<AnyEffect>]
    ? Outcome<Arg, Arg[number], IsDiscard<O>, ExtractMode<O>>
    : [Arg] extends [Iterable<infer Member>]
      ? Outcome<Array<Member>, Member, IsDiscard<O>, ExtractMode<O>>
      : Outcome<Arg, Arg[keyof Arg], IsDiscard<O>, ExtractMode<O>>
}

const runAll = (arg: Effects, options?: AllOptions): AnyEffect => {
  const keys = Object(arg) !== arg || Symbol.iterator in arg ? undefined : Object.keys(arg)
  const effects = keys ? Object.values<AnyEffect>(arg as {}) : (arg as Iterable<AnyEffect>)
  const reshape = (values: Array<unknown>): unknown =>
    keys ? Object.fromEntries(keys.map((key, i) => [key, values[i]])) : values
  const { mode, discard } = options ?? {}
  if (mode !== "validate") {
    const run = runWith(
      effects,
      (effect): AnyEffect => (mode === "either" ? either(effect) : effect),
      options,
      !discard
    )
    return keys && !discard ? map(run, reshape) : run
  }
  return flatMap(runWith(effects, either, options, true), (outcomes): AnyEffect => {
    const values = outcomes.flatMap((each) => (each._tag === "Right" ? [each.right] : []))
    if (values.length === outcomes.length) return discard ? unit : succeed(reshape(values))
    return fail(reshape(outcomes.map((each) => (each._tag === "Left" ? some(each.left) : none()))))
  })
}

/** Runs a tuple, iterable or record of effects, and gives their values in the same shape. */
export const all = <const Arg extends Effects, O extends NoExcessProperties<AllOptions, O>>(
  arg: Arg,
  options?: O
): All.Return<Arg, O> => runAll(arg, options) as All.Return<Arg, O>

/** `all` with its options first, for a pipeline. */
export const allWith =
  <O extends NoExcessProperties<AllOptions, O>>(options?: O) =>
  <const Arg extends Effects>(arg: Arg): All.Return<Arg, O> =>
    all(arg, options)
