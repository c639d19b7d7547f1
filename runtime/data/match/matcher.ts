// Tangled from content/book/data/match/index.mdx (4412d242)
import type { Pipeable } from "../../core/pipe-types.ts"
import { PipeableBase } from "../../core/pipe.ts"
import type { Contravariant, Covariant } from "../../core/types.ts"
import { type Either, left, right } from "../either/either.ts"
import { none, type Option, some } from "../option/option.ts"
import type { Unify } from "../unify.ts"

/** A list of cases over `Input` that leaves `Remaining` uncovered, and whose branches give `Result`. */
export interface Matcher<
  in Input,
  out Filters,
  out Remaining,
  out Result,
  out Provided,
  out Return = any
> extends Pipeable {
  readonly "~matcher": {
    readonly input: Contravariant<Input>
    readonly filters: Covariant<Filters>
    readonly remaining: Covariant<Remaining>
    readonly result: Covariant<Result>
    readonly provided: Covariant<Provided>
    readonly return: Covariant<Return>
  }
}

/** A step that adds a case, which gives `B` and leaves `Rest` of `R` uncovered. */
export type AddCase<R, Ret, Rest, B> = <I, F, A, Pr>(
  self: Matcher<I, F, R, A, Pr, Ret>
) => Matcher<I, F, Rest, A | B, Pr, Ret>

/** What a finished matcher is: the result if it had a value, and otherwise a function. */
export type Finished<I, Pr, Result> = [Pr] extends [never] ? (input: I) => Result : Result

export type Test = (input: any) => boolean
export type Handler = (input: any) => unknown

class CaseList extends PipeableBase {
  declare readonly cases: ReadonlyArray<{ readonly test: Test; readonly handle: Handler }>

  constructor(cases: CaseList["cases"]) {
    super()
    this.cases = cases
  }

  add(test: Test, handle: Handler): CaseList {
    return new CaseList([...this.cases, { test, handle }])
  }

  finish(onMiss: Handler, onHit?: Handler): Handler {
    const { cases } = this
    return (input) => {
      for (let i = 0; i < cases.length; i++) {
        const { test, handle } = cases[i]
        if (test(input)) return onHit ? onHit(handle(input)) : handle(input)
      }
      return onMiss(input)
    }
  }
}

class Attempt extends PipeableBase {
  /** The input until a case fits, and then that case's result. */
  declare readonly value: unknown
  declare readonly isHit: boolean

  constructor(value: unknown, isHit: boolean) {
    super()
    this.value = value
    this.isHit = isHit
  }

  add(test: Test, handle: Handler): Attempt {
    return !this.isHit && test(this.value) ? new Attempt(handle(this.value), true) : this
  }

  finish(onMiss: Handler, onHit?: Handler): unknown {
    if (!this.isHit) return onMiss(this.value)
    return onHit ? onHit(this.value) : this.value
  }
}

export const addCase =
  (test: Test, handle: Handler): any =>
  (self: CaseList | Attempt) =>
    self.add(test, handle)

const finish = (self: unknown, onMiss: Handler, onHit?: Handler): any =>
  (self as CaseList | Attempt).finish(onMiss, onHit)

/** Starts a matcher that will become a function of `I`. */
export const type = <I>(): Matcher<I, never, I, never, never> => new CaseList([]) as any

/** Starts a matcher on `input`. A branch runs as soon as its case is added and fits. */
export const value = <const I>(input: I): Matcher<I, never, I, never, I> =>
  new Attempt(input, false) as any

/** Requires every later branch to give a `Ret`. */
export const withReturnType =
  <Ret>() =>
  <I, F, R, A, Pr, _>(
    self: Matcher<I, F, R, A, Pr, _>
  ): [Ret] extends [[A] extends [never] ? any : A]
    ? Matcher<I, F, R, A, Pr, Ret>
    : "withReturnType constraint does not extend Result type" =>
    self as any

/** Finishes with a branch for whatever no case fits. */
export const orElse =
  <R, Ret, Fn extends (rest: R) => Ret>(f: Fn) =>
  <I, F, A, Pr>(self: Matcher<I, F, R, A, Pr, Ret>): Finished<I, Pr, Unify<ReturnType<Fn> | A>> =>
    finish(self, f)

/** Finishes with the result in a `Some`, or `None` if no case fits. */
export const option = <I, F, R, A, Pr, Ret>(
  self: Matcher<I, F, R, A, Pr, Ret>
): Finished<I, Pr, Option<Unify<A>>> => finish(self, none, some)

/** Finishes with the result in a `Right`, or the input in a `Left` if no case fits. */
export const either = <I, F, R, A, Pr, Ret>(
  self: Matcher<I, F, R, A, Pr, Ret>
): Finished<I, Pr, Either<Unify<A>, R>> => finish(self, left, right)

const absurd =
  (name: string): Handler =>
  (input) => {
    throw new Error(`effect/Match/${name}: absurd`, { cause: input })
  }

const notExhaustive = absurd("exhaustive")

/** Finishes a matcher that covers its whole input. A value that defies its type throws, as the error's cause. */
export const exhaustive = <I, F, A, Pr, Ret>(
  self: Matcher<I, F, never, A, Pr, Ret>
): Finished<I, Pr, Unify<A>> => finish(self, notExhaustive)

/** Finishes by throwing if no case fits, with the input as the error's cause. */
export const orElseAbsurd = <I, F, R, A, Pr, Ret>(
  self: Matcher<I, F, R, A, Pr, Ret>
): Finished<I, Pr, Unify<A>> => finish(self, absurd("orElseAbsurd"))
