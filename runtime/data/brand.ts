// Tangled from content/book/data/brand.mdx (80a16adf)
import { identity } from "../core/function.ts"
import type { UnionToIntersection } from "../core/types.ts"
import { type Either, left, right } from "./either/either.ts"
import { none, type Option, some } from "./option/option.ts"
import type { Predicate } from "./predicate.ts"

/** Marks a type with the name `K`. It has no effect at run time. */
export interface Brand<in out K extends string | symbol> {
  readonly "~brand": { readonly [Name in K]: K }
}

/** `A`, marked with the name `K`. */
export type Branded<A, K extends string | symbol> = A & Brand<K>

type EachBrand<K> = K extends string | symbol ? Brand<K> : never

export declare namespace Brand {
  /** One reason why a value was refused. */
  interface RefinementError {
    readonly meta: unknown
    readonly message: string
  }

  /** All the reasons why a value was refused. */
  interface BrandErrors extends Array<RefinementError> {}

  /** Checks a value and brands it. */
  interface Constructor<in out A extends Brand<any>> {
    /** The branded value. Throws its `BrandErrors` if the check fails. */
    (value: Unbranded<A>): A
    /** The branded value, or `None`. */
    option(value: Unbranded<A>): Option<A>
    /** The branded value, or the reasons against it. */
    either(value: Unbranded<A>): Either<A, BrandErrors>
    /** Whether the value passes the check. */
    is(value: Unbranded<A>): value is Unbranded<A> & A
  }

  /** The type that the constructor `C` makes. */
  type FromConstructor<C> = C extends Constructor<infer A> ? A : never

  /** The brands of `A`, without its base type. */
  type Brands<A> = A extends Brand<any> ? UnionToIntersection<EachBrand<keyof A["~brand"]>> : never

  /** The base type of `A`, without its brands. */
  type Unbranded<A> = A extends (infer Base) & Brands<A> ? Base : A

  /** What `all` accepts: the constructors `Cs`, provided that they share a base type. */
  type EnsureCommonBase<Cs extends Constructors> = WithOneBase<Cs>
}

type Check = (value: any) => Brand.BrandErrors | undefined

const constructorFor = (check: Check): Brand.Constructor<any> => {
  const brand = (value: unknown) => {
    const errors = check(value)
    if (errors) throw errors
    return value
  }
  return Object.assign(brand, {
    is: (value: unknown): value is any => !check(value),
    option: (value: unknown) => (check(value) ? none() : some(value)),
    either: (value: unknown) => {
      const errors = check(value)
      return errors ? left(errors) : right(value)
    }
  })
}

/** One reason to refuse a value, with any data that explains it. */
export const error = (message: string, meta?: unknown): Brand.BrandErrors => [{ message, meta }]

/** Several lists of reasons as one. */
export const errors = (...lists: Array<Brand.BrandErrors>): Brand.BrandErrors => lists.flat()

/** A constructor that accepts every value of the base type. */
export const nominal = <A extends Brand<any>>(): Brand.Constructor<A> =>
  constructorFor(() => undefined)

/** A constructor that checks: by a function that returns any objections, or by a test and an explanation. */
export const refined: {
  <A extends Brand<any>>(
    objections: (value: Brand.Unbranded<A>) => Option<Brand.BrandErrors>
  ): Brand.Constructor<A>
  <A extends Brand<any>>(
    test: Predicate<Brand.Unbranded<A>>,
    onFailure: (value: Brand.Unbranded<A>) => Brand.BrandErrors
  ): Brand.Constructor<A>
} = (test: (value: any) => any, onFailure?: Check) =>
  constructorFor((value) => {
    const verdict = test(value)
    if (onFailure) return verdict ? undefined : onFailure(value)
    return verdict._tag === "Some" ? verdict.value : undefined
  })

/** The same value, typed without its brands. */
export const unbranded = identity as <A extends Brand<any>>(branded: A) => Brand.Unbranded<A>

type Constructors = readonly [Brand.Constructor<any>, ...Array<Brand.Constructor<any>>]
type BaseOf<C> = Brand.Unbranded<Brand.FromConstructor<C>>

type WithOneBase<Cs extends Constructors> = {
  [I in keyof Cs]: BaseOf<Cs[0]> extends BaseOf<Cs[I]>
    ? Cs[I]
    : "ERROR: All brands should have the same base type"
}

/** A constructor that gives all the brands, to values that pass all the checks. */
export const all = <Cs extends Constructors>(
  ...brands: Brand.EnsureCommonBase<Cs>
): Brand.Constructor<
  UnionToIntersection<Brand.FromConstructor<Cs[number]>> extends infer A extends Brand<any>
    ? A
    : Brand<any>
> =>
  constructorFor((value) => {
    const refusals = (brands as Constructors)
      .map((brand) => brand.either(value))
      .filter((result) => result._tag === "Left")
    return refusals.length > 0 ? refusals.flatMap((refusal) => refusal.left) : undefined
  })
