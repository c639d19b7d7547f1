// Tangled from content/book/data/match/patterns.mdx (4947b703)
import { areEqual } from "../../core/equal.ts"
import { constTrue } from "../../core/function.ts"
import { InspectableBase } from "../../core/inspect.ts"
import { type AddCase, addCase, type Handler } from "./matcher.ts"
import type {
  Narrow,
  NarrowByAll,
  Pattern,
  Rest,
  RestOfAll,
  RestOfAny,
  SafeRefinement
} from "./narrow.ts"

const fits = (pattern: any, value: any): boolean => {
  if (typeof pattern === "function") return pattern(value)
  if (typeof pattern !== "object" || pattern === null) return pattern === value
  if (typeof value !== "object" || value === null) return false
  if (Array.isArray(pattern))
    return Array.isArray(value) && pattern.every((each, i) => fits(each, value[i]))
  if (pattern instanceof Date) return areEqual(pattern, value)
  if (pattern instanceof InspectableBase) {
    // A tagged value keeps its tag on the prototype. The fields of any other are private.
    if (!("_tag" in pattern)) return areEqual(pattern, value)
    if (pattern._tag !== value._tag) return false
  }
  for (const key in pattern) if (!fits(pattern[key], value[key]) || !(key in value)) return false
  return true
}

/** Adds a case for the values that fit `pattern`. */
export const when = <R, const P extends Pattern<R>, Ret, Fn extends (value: Narrow<R, P>) => Ret>(
  pattern: P,
  f: Fn
): AddCase<R, Ret, Rest<R, P>, ReturnType<Fn>> => addCase((value) => fits(pattern, value), f)

/** Adds a case for the values that do not fit `pattern`. */
export const not = <R, const P extends Pattern<R>, Ret, Fn extends (value: Rest<R, P>) => Ret>(
  pattern: P,
  f: Fn
): AddCase<R, Ret, Narrow<R, P>, ReturnType<Fn>> => addCase((value) => !fits(pattern, value), f)

/** Adds a case for the values that fit any of the patterns. */
export const whenOr = <
  R,
  const Ps extends ReadonlyArray<Pattern<R>>,
  Ret,
  Fn extends (value: Narrow<R, Ps[number]>) => Ret
>(
  ...args: [...patterns: Ps, f: Fn]
): AddCase<R, Ret, RestOfAny<R, Ps>, ReturnType<Fn>> => {
  const handle = args.pop() as Handler
  return addCase((value) => args.some((pattern) => fits(pattern, value)), handle)
}

/** Adds a case for the values that fit all of the patterns. */
export const whenAnd = <
  R,
  const Ps extends ReadonlyArray<Pattern<R>>,
  Ret,
  Fn extends (value: NarrowByAll<R, Ps>) => Ret
>(
  ...args: [...patterns: Ps, f: Fn]
): AddCase<R, Ret, RestOfAll<R, Ps>, ReturnType<Fn>> => {
  const handle = args.pop() as Handler
  return addCase((value) => args.every((pattern) => fits(pattern, value)), handle)
}

const refinement = (test: (value: any) => boolean): SafeRefinement<any, never> => test as any

/** Fits everything. */
export const any: SafeRefinement<unknown, any> = refinement(constTrue)

/** Fits everything but `null` and `undefined`. */
export const defined = <A>(value: A): value is A & {} => value !== null && value !== undefined

/** Fits a string that is not empty. */
export const nonEmptyString: SafeRefinement<string, never> = refinement(
  (value) => typeof value === "string" && value !== ""
)

/** Fits any of the literals. */
export const is = <Literals extends ReadonlyArray<string | number | bigint | boolean | null>>(
  ...literals: Literals
): SafeRefinement<Literals[number]> => refinement((value) => literals.indexOf(value) >= 0)

type Class = abstract new (...args: any) => any

/** Fits an instance of the class, and leaves the remaining type as it was. */
export const instanceOf = <C extends Class>(
  constructor: C
): SafeRefinement<InstanceType<C>, never> => refinement((value) => value instanceof constructor)

/** Like `instanceOf`, and counts as covering every type with the class's shape. */
export const instanceOfUnsafe: <C extends Class>(
  constructor: C
) => SafeRefinement<InstanceType<C>> = instanceOf
