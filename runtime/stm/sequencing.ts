// Tangled from content/book/stm/sequencing.mdx (27204b42)
import { constVoid, dual, identity } from "../core/function.ts"
import { type Bound, makeBind, makeBindTo, makeLet } from "../data/do-notation.ts"
import { none, type Option, some } from "../data/option/option.ts"
import { chain, change, succeed } from "./primitives.ts"
import type { AnySTM, STM } from "./step.ts"

/** Gives `value` in place of the value of `self`. */
export const as: {
  <A2>(value: A2): <A, E, R>(self: STM<A, E, R>) => STM<A2, E, R>
  <A, E, R, A2>(self: STM<A, E, R>, value: A2): STM<A2, E, R>
} = dual(2, (self: AnySTM, value: unknown) => change(self, () => value))

/** Wraps the value in `Some`. */
export const asSome: <A, E, R>(self: STM<A, E, R>) => STM<Option<A>, E, R> = (self) =>
  change(self, some)

/** Discards the value. */
export const asVoid: <A, E, R>(self: STM<A, E, R>) => STM<void, E, R> = (self) =>
  change(self, constVoid)

/** Turns `true` into `false`, and the reverse. */
export const negate: <E, R>(self: STM<boolean, E, R>) => STM<boolean, E, R> = (self) =>
  change(self, (holds) => !holds)

/** A transaction that gives `None`. */
export const succeedNone: STM<Option<never>> = succeed(none())

/** A transaction that gives `Some` of `value`. */
export const succeedSome: <A>(value: A) => STM<Option<A>> = (value) => succeed(some(value))

/** Runs the transaction that `self` gives. */
export const flatten: <A, E2, R2, E, R>(
  self: STM<STM<A, E2, R2>, E, R>
) => STM<A, E2 | E, R2 | R> = (self) => chain(self, identity)

/** Runs the transaction that `f` makes from the value, and keeps the value. */
export const tap: {
  <A, X, E2, R2>(f: (a: A) => STM<X, E2, R2>): <E, R>(self: STM<A, E, R>) => STM<A, E2 | E, R2 | R>
  <A, E, R, X, E2, R2>(self: STM<A, E, R>, f: (a: A) => STM<X, E2, R2>): STM<A, E | E2, R | R2>
} = dual(2, (self: AnySTM, f: (a: unknown) => AnySTM) => chain(self, (a) => as(f(a), a)))

/** Runs both, and combines their values with `f`. */
export const zipWith: {
  <A1, E1, R1, A, A2>(
    that: STM<A1, E1, R1>,
    f: (a: A, b: A1) => A2
  ): <E, R>(self: STM<A, E, R>) => STM<A2, E1 | E, R1 | R>
  <A, E, R, A1, E1, R1, A2>(
    self: STM<A, E, R>,
    that: STM<A1, E1, R1>,
    f: (a: A, b: A1) => A2
  ): STM<A2, E | E1, R | R1>
} = dual(3, (self: AnySTM, that: AnySTM, f: (a: unknown, b: unknown) => unknown) =>
  chain(self, (a) => change(that, (b) => f(a, b)))
)

/** Runs both, and gives both values. */
export const zip: {
  <A1, E1, R1>(that: STM<A1, E1, R1>): <A, E, R>(self: STM<A, E, R>) => STM<[A, A1], E1 | E, R1 | R>
  <A, E, R, A1, E1, R1>(self: STM<A, E, R>, that: STM<A1, E1, R1>): STM<[A, A1], E | E1, R | R1>
} = dual(2, (self: AnySTM, that: AnySTM) => zipWith(self, that, (a, b) => [a, b]))

/** Runs both, and gives the first value. */
export const zipLeft: {
  <A1, E1, R1>(that: STM<A1, E1, R1>): <A, E, R>(self: STM<A, E, R>) => STM<A, E1 | E, R1 | R>
  <A, E, R, A1, E1, R1>(self: STM<A, E, R>, that: STM<A1, E1, R1>): STM<A, E | E1, R | R1>
} = dual(2, (self: AnySTM, that: AnySTM) => zipWith(self, that, identity))

/** Runs both, and gives the second value. */
export const zipRight: {
  <A1, E1, R1>(that: STM<A1, E1, R1>): <A, E, R>(self: STM<A, E, R>) => STM<A1, E1 | E, R1 | R>
  <A, E, R, A1, E1, R1>(self: STM<A, E, R>, that: STM<A1, E1, R1>): STM<A1, E | E1, R | R1>
} = dual(2, (self: AnySTM, that: AnySTM) => chain(self, () => that))

/** Runs `summary` before and after `self`, and gives what `f` makes of the two, with the value. */
export const summarized: {
  <A2, E2, R2, A3>(
    summary: STM<A2, E2, R2>,
    f: (before: A2, after: A2) => A3
  ): <A, E, R>(self: STM<A, E, R>) => STM<[A3, A], E2 | E, R2 | R>
  <A, E, R, A2, E2, R2, A3>(
    self: STM<A, E, R>,
    summary: STM<A2, E2, R2>,
    f: (before: A2, after: A2) => A3
  ): STM<[A3, A], E | E2, R | R2>
} = dual(3, (self: AnySTM, summary: AnySTM, f: (before: unknown, after: unknown) => unknown) =>
  chain(summary, (before) => zipWith(self, summary, (value, after) => [f(before, after), value]))
)

/** The empty record that `bind` and `let` add to. */
export const Do: STM<{}> = succeed({})

/** Adds a field whose value comes from a transaction. */
export const bind: {
  <N extends string, K, A, E2, R2>(
    tag: Exclude<N, keyof K>,
    f: (_: NoInfer<K>) => STM<A, E2, R2>
  ): <E, R>(self: STM<K, E, R>) => STM<Bound<K, N, A>, E2 | E, R2 | R>
  <K, E, R, N extends string, A, E2, R2>(
    self: STM<K, E, R>,
    tag: Exclude<N, keyof K>,
    f: (_: NoInfer<K>) => STM<A, E2, R2>
  ): STM<Bound<K, N, A>, E | E2, R | R2>
} = makeBind(change, chain)

/** Adds a field whose value is computed. */
const let_: {
  <N extends string, K, A>(
    tag: Exclude<N, keyof K>,
    f: (_: NoInfer<K>) => A
  ): <E, R>(self: STM<K, E, R>) => STM<Bound<K, N, A>, E, R>
  <K, E, R, N extends string, A>(
    self: STM<K, E, R>,
    tag: Exclude<N, keyof K>,
    f: (_: NoInfer<K>) => A
  ): STM<Bound<K, N, A>, E, R>
} = makeLet(change)
export { let_ as let }

/** Puts the value in a record, as the field `tag`. */
export const bindTo: {
  <N extends string>(tag: N): <A, E, R>(self: STM<A, E, R>) => STM<Record<N, A>, E, R>
  <A, E, R, N extends string>(self: STM<A, E, R>, tag: N): STM<Record<N, A>, E, R>
} = makeBindTo(change)
