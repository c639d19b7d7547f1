// Tangled from content/book/extras/readonly-array/type-classes.mdx (ff135399)
import type { Effect } from "../../core/effect-type.ts"
import * as EitherChain from "../../data/either/chain.ts"
import { all as allEithers } from "../../data/either/combine.ts"
import { type Either, right } from "../../data/either/either.ts"
import * as OptionChain from "../../data/option/chain.ts"
import { all as allOptions } from "../../data/option/combine.ts"
import { none, type Option, some } from "../../data/option/option.ts"
import { all as allEffects } from "../../effect/all.ts"
import { succeed } from "../../fiber/exit.ts"
import { flatMap, map } from "../../fiber/instruction.ts"
import type { Applicative, Coproduct, Monad, Monoid, Semigroup, TypeLambda } from "./classes.ts"
import { derive } from "./derive.ts"

/** Option, with its argument left open. */
export interface OptionTypeLambda extends TypeLambda {
  readonly type: Option<this["Target"]>
}

/** Either, with its arguments left open. */
export interface EitherTypeLambda extends TypeLambda {
  readonly type: Either<this["Target"], this["Out1"]>
}

/** Effect, with its arguments left open. */
export interface EffectTypeLambda extends TypeLambda {
  readonly type: Effect<this["Target"], this["Out1"], this["Out2"]>
}

type Full<F extends TypeLambda> = Monad<F> & Applicative<F>

const withFirstSome = (base: Full<OptionTypeLambda>): typeof option => ({
  ...base,
  zero: none,
  coproduct: (self, that) => (self._tag === "Some" ? self : that),
  coproductMany: (self, others) => OptionChain.orElse(self, () => option.coproductAll(others)),
  coproductAll: (all) => OptionChain.firstSomeOf(all) as Option<never>
})

/** Options: a product is `None` if any part is, and a coproduct is the first `Some`. */
export const option: Full<OptionTypeLambda> & Coproduct<OptionTypeLambda> = withFirstSome(
  derive(some, OptionChain.map, OptionChain.flatMap, allOptions)
)

/** Eithers: a product stops at the first `Left`. */
export const either: Full<EitherTypeLambda> = derive(
  right,
  EitherChain.map,
  EitherChain.flatMap,
  allEithers
)

/** Effects: a product runs them one after another, and stops at the first failure. */
export const effect: Full<EffectTypeLambda> = derive(succeed, map, flatMap, allEffects)

/** The Semigroup of an associative function. */
export const semigroup = <A>(combine: (self: A, that: A) => A): Semigroup<A> => ({
  combine,
  combineMany: (self, others) => {
    for (const other of others) self = combine(self, other)
    return self
  }
})

/** The Monoid of an associative function, and the value that it ignores. */
export const monoid = <A>(combine: (self: A, that: A) => A, empty: A): Monoid<A> => {
  const base = semigroup(combine)
  return { ...base, empty, combineAll: (all) => base.combineMany(empty, all) }
}
