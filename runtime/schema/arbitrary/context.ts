// Tangled from content/book/schema/arbitrary-leaves.mdx (f32c8485)
import type * as FastCheck from "fast-check"
import type { AST } from "../ast/ast.ts"
import type { Constraint } from "../ast/built-in.ts"
import { unrefined } from "../ast/composites.ts"
import type { Path } from "../derive.ts"

// What `export *` passes on, so that the `FastCheck` module qualifies.
type Library = Omit<typeof FastCheck, "default" | "fc">

/** A generator that still has to be given fast-check. */
export interface LazyArbitrary<A> {
  (fc: Library): FastCheck.Arbitrary<A>
}

interface Tagged<Kind extends string, Constraints> {
  readonly _tag: `${Kind}Constraints`
  readonly constraints: Constraints
}

/** What an `arbitrary` annotation is told about its surroundings. */
export interface ArbitraryGenerationContext {
  readonly maxDepth: number
  readonly depthIdentifier?: string
  /** The built-in filters around the annotation, in fast-check's terms. */
  readonly constraints?:
    | (Tagged<"String", FastCheck.StringSharedConstraints> & { readonly pattern?: string })
    | (Tagged<"Number", FastCheck.FloatConstraints> & { readonly isInteger: boolean })
    | Tagged<"BigInt", FastCheck.BigIntConstraints>
    | Tagged<"Date", FastCheck.DateConstraints>
    | Tagged<"Array", FastCheck.ArrayConstraints>
}

/** The `arbitrary` annotation. It gets a generator for each type parameter, then the context. */
export type ArbitraryAnnotation<A, TypeParameters extends ReadonlyArray<any> = readonly []> = (
  ...arbitraries: [
    ...{ readonly [K in keyof TypeParameters]: LazyArbitrary<TypeParameters[K]> },
    ctx: ArbitraryGenerationContext
  ]
) => LazyArbitrary<A>

export type Values = FastCheck.Arbitrary<any>

export const MAX_DEPTH = 2

/** Where in the unfolded tree a generator is being built. */
export interface Place {
  readonly fc: Library
  readonly path: Path
  /** How many suspensions lie above. */
  readonly depth: number
  /** The generators for the targets of suspensions, by depth. */
  readonly unfolded: Array<Map<AST, Values>>
}

export interface Bounds {
  min?: any
  max?: any
  minExcluded?: boolean
  maxExcluded?: boolean
}

export const has = (rules: Array<Constraint>, kind: Constraint["kind"]): boolean =>
  rules.some((rule) => rule.kind === kind)

export const boundsOf = (
  rules: Array<Constraint>,
  measure = (bound: any): any => bound
): Bounds => {
  const bounds: Bounds = {}
  for (const rule of rules as Array<Bounds & { exclusive?: boolean }>) {
    for (const side of ["min", "max"] as const) {
      if (rule[side] === undefined) continue
      const [bound, old] = [measure(rule[side]), bounds[side]]
      if (side === "min" ? bound < old : bound > old) continue
      if (rule.exclusive) bounds[`${side}Excluded`] = true
      else if (bound !== old) delete bounds[`${side}Excluded`]
      bounds[side] = bound
    }
  }
  return bounds
}

/** Arrays of `item`, which get shorter with depth. `item` is not built if there will be none. */
export const repeated = (
  { fc, depth }: Place,
  item: () => Values,
  minLength = 0,
  most = Infinity
): FastCheck.Arbitrary<Array<any>> => {
  const maxLength = Math.min(most, minLength + (depth > MAX_DEPTH ? 0 : depth > 0 ? 2 : 10))
  return maxLength === 0 ? fc.constant(0).map(() => []) : fc.array(item(), { minLength, maxLength })
}

export const contextOf = (ast: AST, rules: Array<Constraint>): ArbitraryGenerationContext => {
  const bounds = boundsOf(rules)
  const lengths = {
    ...("min" in bounds && { minLength: bounds.min }),
    ...("max" in bounds && { maxLength: bounds.max })
  }
  const pattern = rules.find((rule) => rule.kind === "pattern")?.regex.source
  const finite = has(rules, "finite")
  const numbers = {
    ...bounds,
    ...((finite || has(rules, "nonNaN")) && { noNaN: true }),
    ...(finite && { noDefaultInfinity: true })
  }
  const isDate = rules.some(
    (rule) => rule.kind === "validDate" || (rule.kind === "range" && rule.of === "Date")
  )
  const byTag: Partial<Record<AST["_tag"], ArbitraryGenerationContext["constraints"]>> = {
    StringKeyword: {
      _tag: "StringConstraints",
      constraints: lengths,
      ...(pattern !== undefined && { pattern })
    },
    NumberKeyword: {
      _tag: "NumberConstraints",
      constraints: numbers,
      isInteger: has(rules, "int")
    },
    BigIntKeyword: { _tag: "BigIntConstraints", constraints: bounds },
    TupleType: { _tag: "ArrayConstraints", constraints: lengths },
    ...(isDate && {
      Declaration: {
        _tag: "DateConstraints",
        constraints: { ...bounds, noInvalidDate: has(rules, "validDate") }
      }
    })
  }
  const constraints = rules.length > 0 && byTag[unrefined(ast)._tag]
  return { maxDepth: MAX_DEPTH, ...(constraints && { constraints }) }
}
