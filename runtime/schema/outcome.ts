// Tangled from content/book/schema/interpreter.mdx (2b9616da)
import type { Effect } from "../core/effect-type.ts"
import { type Either, left, right } from "../data/either/either.ts"
import type { AST, ParseOptions } from "./ast/ast.ts"
import type { ParseIssue } from "./issue.ts"

/** A parsed value, or a `Halt`. */
export type Outcome = unknown

export type Parser = (input: any, options: ParseOptions) => Outcome

/** A container's parser. It takes the outcomes of its first children from `known`, if given. */
export type Resumable = (
  input: any,
  options: ParseOptions,
  known?: ReadonlyArray<Outcome>
) => Outcome

/** An outcome that is not a value. Without an issue, it is `Pending`. */
export class Halt {
  declare readonly issue: ParseIssue | undefined

  constructor(issue: ParseIssue | undefined) {
    this.issue = issue
  }
}

export interface Pending extends Halt {
  /** Goes on with the outcome, once it is a value or a rejection. */
  andThen(next: (outcome: Outcome) => Outcome): Pending
  /** Runs `steps`, of which this is the first, as concurrently as `ast` allows, until one halts. */
  gather(steps: ReadonlyArray<Pending>, ast: AST, options: ParseOptions): Pending
  /** A copy of a container's output, without the halts that stand in for values. */
  known(output: object): object
}

export const reject = (issue: ParseIssue): Halt => new Halt(issue)

export const isPending = (outcome: Outcome): outcome is Pending =>
  outcome instanceof Halt && outcome.issue === undefined

/** Calls `next` with a value or a rejection: now if possible, and otherwise when there is one. */
export const whenKnown = (outcome: Outcome, next: (outcome: Outcome) => Outcome): Outcome =>
  isPending(outcome) ? outcome.andThen(next) : next(outcome)

/** An outcome that is known not to be pending, in its public form. */
export const toEither = (outcome: Outcome): Either<any, ParseIssue> =>
  outcome instanceof Halt ? left(outcome.issue!) : right(outcome)

/** A direction, and a policy for effects. Each node has one parser for each mode. */
export interface Mode {
  readonly encoding: boolean
  /** Whether parsers may return `Pending`. */
  readonly waits: boolean
  readonly parsers: WeakMap<AST, Parser>
  /** In a mode that encodes, gives a node's parser for the opposite direction. */
  readonly decoderOf?: (ast: AST) => Parser
  /** Deals with an effect that a callback of `ast` returned, and that has yet to run. */
  readonly perform: (effect: Effect<unknown, ParseIssue, any>, ast: AST, input: unknown) => Outcome
}

/** The outcome of what a callback of `ast` returned. An Either or a success needs no running. */
export const settle = (mode: Mode, effect: any, ast: AST, input: unknown): Outcome => {
  const tag = effect?._tag
  if (tag === "Right") return effect.right
  if (tag === "Left") return reject(effect.left)
  return tag === "Success" ? effect.value : mode.perform(effect, ast, input)
}
