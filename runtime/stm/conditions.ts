// Tangled from content/book/stm/conditions.mdx (01c176e8)
import { dual, type LazyArg } from "../core/function.ts"
import type { Option } from "../data/option/option.ts"
import type { Predicate, Refinement } from "../data/predicate.ts"
import { catchAll, failSync } from "./errors.ts"
import { dieMessage, dieSync } from "./fallbacks.ts"
import { chain, fail, retry, succeed, suspend, sync } from "./primitives.ts"
import { asSome, negate, succeedNone } from "./sequencing.ts"
import type { AnySTM, STM } from "./step.ts"

type Test = Predicate<unknown>

/** Keeps a value that passes the test, and otherwise runs what `orElse` makes from it. */
export const filterOrElse: {
  <A, B extends A, C, E2, R2>(
    refinement: Refinement<NoInfer<A>, B>,
    orElse: (a: NoInfer<A>) => STM<C, E2, R2>
  ): <E, R>(self: STM<A, E, R>) => STM<B | C, E2 | E, R2 | R>
  <A, B, E2, R2>(
    predicate: Predicate<NoInfer<A>>,
    orElse: (a: NoInfer<A>) => STM<B, E2, R2>
  ): <E, R>(self: STM<A, E, R>) => STM<A | B, E2 | E, R2 | R>
  <A, E, R, B extends A, C, E2, R2>(
    self: STM<A, E, R>,
    refinement: Refinement<A, B>,
    orElse: (a: A) => STM<C, E2, R2>
  ): STM<B | C, E | E2, R | R2>
  <A, E, R, B, E2, R2>(
    self: STM<A, E, R>,
    predicate: Predicate<A>,
    orElse: (a: A) => STM<B, E2, R2>
  ): STM<A | B, E | E2, R | R2>
} = dual(3, (self: AnySTM, test: Test, orElse: (a: unknown) => AnySTM) =>
  chain(self, (a) => (test(a) ? succeed(a) : orElse(a)))
)

/** Keeps a value that passes the test, and otherwise fails. */
export const filterOrFail: {
  <A, B extends A, E2>(
    refinement: Refinement<NoInfer<A>, B>,
    orFailWith: (a: NoInfer<A>) => E2
  ): <E, R>(self: STM<A, E, R>) => STM<B, E2 | E, R>
  <A, E2>(
    predicate: Predicate<NoInfer<A>>,
    orFailWith: (a: NoInfer<A>) => E2
  ): <E, R>(self: STM<A, E, R>) => STM<A, E2 | E, R>
  <A, E, R, B extends A, E2>(
    self: STM<A, E, R>,
    refinement: Refinement<A, B>,
    orFailWith: (a: A) => E2
  ): STM<B, E | E2, R>
  <A, E, R, E2>(
    self: STM<A, E, R>,
    predicate: Predicate<A>,
    orFailWith: (a: A) => E2
  ): STM<A, E | E2, R>
} = dual(3, (self: AnySTM, test: Test, error: (a: unknown) => unknown) =>
  filterOrElse(self, test, (a) => fail(error(a)))
)

/** Keeps a value that passes the test, and otherwise ends with a defect. */
export const filterOrDie: {
  <A, B extends A>(
    refinement: Refinement<NoInfer<A>, B>,
    defect: LazyArg<unknown>
  ): <E, R>(self: STM<A, E, R>) => STM<B, E, R>
  <A>(
    predicate: Predicate<NoInfer<A>>,
    defect: LazyArg<unknown>
  ): <E, R>(self: STM<A, E, R>) => STM<A, E, R>
  <A, E, R, B extends A>(
    self: STM<A, E, R>,
    refinement: Refinement<A, B>,
    defect: LazyArg<unknown>
  ): STM<B, E, R>
  <A, E, R>(self: STM<A, E, R>, predicate: Predicate<A>, defect: LazyArg<unknown>): STM<A, E, R>
} = dual(3, (self: AnySTM, test: Test, defect: LazyArg<unknown>) =>
  filterOrElse(self, test, () => dieSync(defect))
)

/** Keeps a value that passes the test, and otherwise ends with a `RuntimeException`. */
export const filterOrDieMessage: {
  <A, B extends A>(
    refinement: Refinement<NoInfer<A>, B>,
    message: string
  ): <E, R>(self: STM<A, E, R>) => STM<B, E, R>
  <A>(predicate: Predicate<NoInfer<A>>, message: string): <E, R>(self: STM<A, E, R>) => STM<A, E, R>
  <A, E, R, B extends A>(
    self: STM<A, E, R>,
    refinement: Refinement<A, B>,
    message: string
  ): STM<B, E, R>
  <A, E, R>(self: STM<A, E, R>, predicate: Predicate<A>, message: string): STM<A, E, R>
} = dual(3, (self: AnySTM, test: Test, message: string) =>
  filterOrElse(self, test, () => dieMessage(message))
)

/** Retries until the value passes the test. */
export const retryUntil: {
  <A, B extends A>(
    refinement: Refinement<NoInfer<A>, B>
  ): <E, R>(self: STM<A, E, R>) => STM<B, E, R>
  <A>(predicate: Predicate<A>): <E, R>(self: STM<A, E, R>) => STM<A, E, R>
  <A, E, R, B extends A>(self: STM<A, E, R>, refinement: Refinement<A, B>): STM<B, E, R>
  <A, E, R>(self: STM<A, E, R>, predicate: Predicate<A>): STM<A, E, R>
} = dual(2, (self: AnySTM, test: Test) => filterOrElse(self, test, () => retry))

/** Retries for as long as the value passes the test. */
export const retryWhile: {
  <A>(predicate: Predicate<A>): <E, R>(self: STM<A, E, R>) => STM<A, E, R>
  <A, E, R>(self: STM<A, E, R>, predicate: Predicate<A>): STM<A, E, R>
} = dual(2, (self: AnySTM, test: Test) => retryUntil(self, (a) => !test(a)))

/** Runs `self` again, within the transaction, until its value passes the test. */
export const repeatUntil: {
  <A>(predicate: Predicate<A>): <E, R>(self: STM<A, E, R>) => STM<A, E, R>
  <A, E, R>(self: STM<A, E, R>, predicate: Predicate<A>): STM<A, E, R>
} = dual(2, (self: AnySTM, test: Test) => {
  const again: AnySTM = filterOrElse(self, test, () => again)
  return again
})

/** Runs `self` again, within the transaction, for as long as its value passes the test. */
export const repeatWhile: {
  <A>(predicate: Predicate<A>): <E, R>(self: STM<A, E, R>) => STM<A, E, R>
  <A, E, R>(self: STM<A, E, R>, predicate: Predicate<A>): STM<A, E, R>
} = dual(2, (self: AnySTM, test: Test) => repeatUntil(self, (a) => !test(a)))

/** Runs `self` again, within the transaction, until it succeeds. */
export const eventually: <A, E, R>(self: STM<A, E, R>) => STM<A, E, R> = (self) =>
  catchAll(self, () => eventually(self))

type Partial<B> = (a: unknown) => Option<B>

const choose = <B>(
  self: AnySTM,
  pf: Partial<B>,
  onSome: (b: B) => AnySTM,
  onNone: (a: unknown) => AnySTM
): AnySTM =>
  chain(self, (a) => {
    const chosen = pf(a)
    return chosen._tag === "Some" ? onSome(chosen.value) : onNone(a)
  })

/** Gives what `pf` returns for the value, and retries for `None`. */
export const collect: {
  <A, A2>(pf: (a: A) => Option<A2>): <E, R>(self: STM<A, E, R>) => STM<A2, E, R>
  <A, E, R, A2>(self: STM<A, E, R>, pf: (a: A) => Option<A2>): STM<A2, E, R>
} = dual(2, (self: AnySTM, pf: Partial<unknown>) => choose(self, pf, succeed, () => retry))

/** Runs what `pf` returns for the value, and retries for `None`. */
export const collectSTM: {
  <A, A2, E2, R2>(
    pf: (a: A) => Option<STM<A2, E2, R2>>
  ): <E, R>(self: STM<A, E, R>) => STM<A2, E2 | E, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: STM<A, E, R>,
    pf: (a: A) => Option<STM<A2, E2, R2>>
  ): STM<A2, E | E2, R | R2>
} = dual(2, (self: AnySTM, pf: Partial<AnySTM>) =>
  choose(
    self,
    pf,
    (next) => next,
    () => retry
  )
)

/** Fails with what `pf` returns for the value, and keeps the value for `None`. */
export const reject: {
  <A, E2>(pf: (a: A) => Option<E2>): <E, R>(self: STM<A, E, R>) => STM<A, E2 | E, R>
  <A, E, R, E2>(self: STM<A, E, R>, pf: (a: A) => Option<E2>): STM<A, E | E2, R>
} = dual(2, (self: AnySTM, pf: Partial<unknown>) => choose(self, pf, fail, succeed))

/** Like `reject`, where the error comes from a transaction. */
export const rejectSTM: {
  <A, E2, R2>(
    pf: (a: A) => Option<STM<E2, E2, R2>>
  ): <E, R>(self: STM<A, E, R>) => STM<A, E2 | E, R2 | R>
  <A, E, R, E2, R2>(
    self: STM<A, E, R>,
    pf: (a: A) => Option<STM<E2, E2, R2>>
  ): STM<A, E | E2, R | R2>
} = dual(2, (self: AnySTM, pf: Partial<AnySTM>) =>
  choose(self, pf, (error) => chain(error, fail), succeed)
)

/** Gives `result` if the predicate holds, and otherwise fails with `error`. */
export const cond: <A, E>(
  predicate: LazyArg<boolean>,
  error: LazyArg<E>,
  result: LazyArg<A>
) => STM<A, E> = (predicate, error, result) =>
  suspend(() => (predicate() ? sync(result) : failSync(error)) as STM<any, any>)

/** Runs one of two transactions, as a boolean or a transaction that gives one decides. */
const if_: {
  <A, E1, R1, A2, E2, R2>(options: {
    readonly onTrue: STM<A, E1, R1>
    readonly onFalse: STM<A2, E2, R2>
  }): <E = never, R = never>(
    self: boolean | STM<boolean, E, R>
  ) => STM<A | A2, E1 | E2 | E, R1 | R2 | R>
  <A, E1, R1, A2, E2, R2, E = never, R = never>(
    self: boolean,
    options: { readonly onTrue: STM<A, E1, R1>; readonly onFalse: STM<A2, E2, R2> }
  ): STM<A | A2, E1 | E2 | E, R1 | R2 | R>
  <E, R, A, E1, R1, A2, E2, R2>(
    self: STM<boolean, E, R>,
    options: { readonly onTrue: STM<A, E1, R1>; readonly onFalse: STM<A2, E2, R2> }
  ): STM<A | A2, E | E1 | E2, R | R1 | R2>
} = dual(
  2,
  (self: boolean | AnySTM, branches: { readonly onTrue: AnySTM; readonly onFalse: AnySTM }) =>
    chain(typeof self === "boolean" ? succeed(self) : self, (holds) =>
      holds ? branches.onTrue : branches.onFalse
    )
)
export { if_ as if }

/** Runs `self` if `predicate` gives `true`, and otherwise gives `None`. */
export const whenSTM: {
  <E2, R2>(
    predicate: STM<boolean, E2, R2>
  ): <A, E, R>(self: STM<A, E, R>) => STM<Option<A>, E2 | E, R2 | R>
  <A, E, R, E2, R2>(
    self: STM<A, E, R>,
    predicate: STM<boolean, E2, R2>
  ): STM<Option<A>, E | E2, R | R2>
} = dual(2, (self: AnySTM, predicate: AnySTM) =>
  if_(predicate, { onTrue: asSome(self), onFalse: succeedNone })
)

/** Runs `self` if `predicate` gives `false`, and otherwise gives `None`. */
export const unlessSTM: {
  <E2, R2>(
    predicate: STM<boolean, E2, R2>
  ): <A, E, R>(self: STM<A, E, R>) => STM<Option<A>, E2 | E, R2 | R>
  <A, E, R, E2, R2>(
    self: STM<A, E, R>,
    predicate: STM<boolean, E2, R2>
  ): STM<Option<A>, E | E2, R | R2>
} = dual(2, (self: AnySTM, predicate: AnySTM) => whenSTM(self, negate(predicate)))

/** Runs `self` if the predicate holds, and otherwise gives `None`. */
export const when: {
  (predicate: LazyArg<boolean>): <A, E, R>(self: STM<A, E, R>) => STM<Option<A>, E, R>
  <A, E, R>(self: STM<A, E, R>, predicate: LazyArg<boolean>): STM<Option<A>, E, R>
} = dual(2, (self: AnySTM, predicate: LazyArg<boolean>) => whenSTM(self, sync(predicate)))

/** Runs `self` unless the predicate holds, and otherwise gives `None`. */
export const unless: {
  (predicate: LazyArg<boolean>): <A, E, R>(self: STM<A, E, R>) => STM<Option<A>, E, R>
  <A, E, R>(self: STM<A, E, R>, predicate: LazyArg<boolean>): STM<Option<A>, E, R>
} = dual(2, (self: AnySTM, predicate: LazyArg<boolean>) => unlessSTM(self, sync(predicate)))
