// Tangled from content/book/data/match/patterns.mdx (492b88bf)
import { areEqual } from "../../core/equal.ts"
import { constTrue } from "../../core/function.ts"
import { InspectableBase } from "../../core/inspect.ts"
import { type AddCase, addCase, type Handler, type Test } from "./matcher.ts"
import type {
  Narrow,
  NarrowByAll,
  Pattern,
  Rest,
  RestOfAll,
  RestOfAny,
  SafeRefinement
} from "./narrow.ts"

const testOfFields = (pattern: any, keys: ReadonlyArray<string>): Test => {
  const tests = keys.map((key) => testOf(pattern[key]))
  return (value) => {
    if (typeof value !== "object" || value === null) return false
    for (let i = 0; i < keys.length; i++) {
      const field = value[keys[i]]
      if ((field === undefined && !(keys[i] in value)) || !tests[i](field)) return false
    }
    return true
  }
}

const testOf = (pattern: any): Test => {
  if (typeof pattern === "function") return pattern
  if (typeof pattern !== "object" || pattern === null) return (value) => value === pattern
  if (Array.isArray(pattern)) {
    const tests = pattern.map(testOf)
    return (value) => Array.isArray(value) && tests.every((test, i) => test(value[i]))
  }
  const keys = Object.keys(pattern)
  if (!(pattern instanceof InspectableBase || pattern instanceof Date))
    return testOfFields(pattern, keys)
  // A tagged value keeps its tag on the prototype. The fields of any other are private.
  return "_tag" in pattern
    ? testOfFields(pattern, ["_tag", ...keys])
    : (value) => areEqual(pattern, value)
}

/** Adds a case for the values that fit `pattern`. */
export const when = <R, const P extends Pattern<R>, Ret, Fn extends (value: Narrow<R, P>) => Ret>(
  pattern: P,
  f: Fn
): AddCase<R, Ret, Rest<R, P>, ReturnType<Fn>> => addCase(testOf(pattern), f)

/** Adds a case for the values that do not fit `pattern`. */
export const not = <R, const P extends Pattern<R>, Ret, Fn extends (value: Rest<R, P>) => Ret>(
  pattern: P,
  f: Fn
): AddCase<R, Ret, Narrow<R, P>, ReturnType<Fn>> => {
  const fits = testOf(pattern)
  return addCase((value) => !fits(value), f)
}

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
  const tests = args.map(testOf)
  return addCase((value) => tests.some((fits) => fits(value)), handle)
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
  const tests = args.map(testOf)
  return addCase((value) => tests.every((fits) => fits(value)), handle)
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
