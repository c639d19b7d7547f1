// Tangled from content/book/stm/transactions.mdx (4698baa4)
import type { ContextOf, Effect, ErrorOf } from "../core/effect-type.ts"
import { dual, type LazyArg } from "../core/function.ts"
import { pipe } from "../core/pipe.ts"
import * as Cause from "../fiber/cause.ts"
import type { FiberId } from "../fiber/fiber-id.ts"
import { commitNow, isBorrowed, Step } from "./interpreter.ts"
import type { Journal } from "./journal.ts"
import * as Op from "./step.ts"
import type { AnySTM, STM } from "./step.ts"
import { withFiber } from "../fiber/instruction.ts"

export const step = (op: number, first?: unknown, second?: unknown): STM<any, never, never> =>
  new Step(op, first, second)

/** Gives what `use` returns. Passing `argument` can save allocating a closure. */
export const access = <A, X = undefined>(
  use: (journal: Journal, argument: X) => A,
  argument?: X
): STM<A> => step(Op.ACCESS, use, argument)

/** Goes on with the transaction that `use` returns. */
export const withJournal = <A, E, R>(use: (journal: Journal) => STM<A, E, R>): STM<A, E, R> =>
  step(Op.SUSPEND, use)

export const chain = <A, E, R, B, E2, R2>(
  self: STM<A, E, R>,
  f: (a: A) => STM<B, E2, R2>
): STM<B, E | E2, R | R2> => step(Op.FLAT_MAP, self, f)

export const change = <A, E, R, B>(self: STM<A, E, R>, f: (a: A) => B): STM<B, E, R> =>
  step(Op.MAP, self, f)

export const fold = <A, E, R, B, E2, R2, C, E3, R3>(
  self: STM<A, E, R>,
  onFailure: (error: E) => STM<B, E2, R2>,
  onSuccess: (value: A) => STM<C, E3, R3>
): STM<B | C, E2 | E3, R | R2 | R3> => step(Op.MATCH, self, { onFailure, onSuccess })

/** A transaction that gives `value`. */
export const succeed = <A>(value: A): STM<A> => step(Op.SUCCEED, value)

/** A transaction that succeeds with nothing to give. */
export const unit: STM<void> = succeed(undefined)

/** A transaction that fails with an expected error. */
export const fail = <E>(error: E): STM<never, E> => step(Op.FAIL, error) as STM<never>

/** A transaction that ends with a defect. */
export const die = (defect: unknown): STM<never> => step(Op.HALT, Cause.die(defect)) as STM<never>

/** A transaction that ends as interrupted by `fiberId`. */
export const interruptAs = (fiberId: FiberId): STM<never> =>
  step(Op.HALT, Cause.interrupt(fiberId)) as STM<never>

/** The id of the fiber that runs the transaction. */
export const fiberId: STM<FiberId> = access((journal) => journal.fiber.id())

/** A transaction that ends as interrupted by its own fiber. */
export const interrupt: STM<never> = chain(fiberId, interruptAs)

/** Undoes the transaction, and runs it again when something that it read has been written. */
export const retry: STM<never> = step(Op.RETRY) as STM<never>

/** Calls `evaluate` on each attempt, and gives its result. A throw is a defect. */
export const sync = <A>(evaluate: () => A): STM<A> => access(() => evaluate())

/** Builds the transaction anew on each attempt. */
export const suspend = <A, E, R>(evaluate: LazyArg<STM<A, E, R>>): STM<A, E, R> =>
  withJournal(() => evaluate())

/** Retries unless `predicate` holds. */
export const check = (predicate: LazyArg<boolean>): STM<void> =>
  withJournal(() => (predicate() ? unit : retry))

/** Whether `value` can be part of a transaction. */
export const isSTM = (value: unknown): value is STM<unknown, unknown, unknown> =>
  value instanceof Step || isBorrowed(value)

/** The effect that runs `self` as one atomic step. */
export const commit = <A, E, R>(self: STM<A, E, R>): Effect<A, E, R> => withFiber(commitNow, self)

/** Runs a generator, in which `yield*` runs a transaction and gives its value. */
export const gen: {
  <Yielded extends AnySTM, A>(
    body: (adapter: typeof pipe) => Generator<Yielded, A, never>
  ): STM<A, ErrorOf<Yielded>, ContextOf<Yielded>>
  <Self, Yielded extends AnySTM, A>(
    self: Self,
    body: (this: Self, adapter: typeof pipe) => Generator<Yielded, A, never>
  ): STM<A, ErrorOf<Yielded>, ContextOf<Yielded>>
} = (first: unknown, body?: (adapter: typeof pipe) => unknown) =>
  step(Op.GENERATE, body === undefined ? first : body.bind(first), pipe)

/** Changes the value of `self`. */
export const map: {
  <A, B>(f: (a: A) => B): <E, R>(self: STM<A, E, R>) => STM<B, E, R>
  <A, E, R, B>(self: STM<A, E, R>, f: (a: A) => B): STM<B, E, R>
} = dual(2, change)

/** Runs `self`, and then the transaction that `f` makes from its value. */
export const flatMap: {
  <A, A2, E1, R1>(
    f: (a: A) => STM<A2, E1, R1>
  ): <E, R>(self: STM<A, E, R>) => STM<A2, E1 | E, R1 | R>
  <A, E, R, A2, E1, R1>(self: STM<A, E, R>, f: (a: A) => STM<A2, E1, R1>): STM<A2, E | E1, R | R1>
} = dual(2, chain)

/** Goes on with one transaction after a failure, or another after a success. Writes are kept. */
export const matchSTM: {
  <E, A1, E1, R1, A, A2, E2, R2>(options: {
    readonly onFailure: (e: E) => STM<A1, E1, R1>
    readonly onSuccess: (a: A) => STM<A2, E2, R2>
  }): <R>(self: STM<A, E, R>) => STM<A1 | A2, E1 | E2, R1 | R2 | R>
  <A, E, R, A1, E1, R1, A2, E2, R2>(
    self: STM<A, E, R>,
    options: {
      readonly onFailure: (e: E) => STM<A1, E1, R1>
      readonly onSuccess: (a: A) => STM<A2, E2, R2>
    }
  ): STM<A1 | A2, E1 | E2, R | R1 | R2>
} = dual(2, (self: AnySTM, handlers: object) => step(Op.MATCH, self, handlers))

/** If `self` fails or retries, undoes it and runs `that`. */
export const orElse: {
  <A2, E2, R2>(
    that: LazyArg<STM<A2, E2, R2>>
  ): <A, E, R>(self: STM<A, E, R>) => STM<A2 | A, E2, R2 | R>
  <A, E, R, A2, E2, R2>(self: STM<A, E, R>, that: LazyArg<STM<A2, E2, R2>>): STM<A | A2, E2, R | R2>
} = dual(2, (self: AnySTM, that: LazyArg<AnySTM>) => step(Op.OR_ELSE, self, that))

/** If `self` retries, undoes it and runs `that`. */
export const orTry: {
  <A1, E1, R1>(
    that: LazyArg<STM<A1, E1, R1>>
  ): <A, E, R>(self: STM<A, E, R>) => STM<A1 | A, E1 | E, R1 | R>
  <A, E, R, A1, E1, R1>(
    self: STM<A, E, R>,
    that: LazyArg<STM<A1, E1, R1>>
  ): STM<A | A1, E | E1, R | R1>
} = dual(2, (self: AnySTM, that: LazyArg<AnySTM>) => step(Op.OR_TRY, self, that))
