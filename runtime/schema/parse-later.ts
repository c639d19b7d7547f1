// Tangled from content/book/schema/effects.mdx (5379ae15)
import type { Effect } from "../core/effect-type.ts"
import type { Concurrency } from "../core/types.ts"
import { left, right } from "../data/either/either.ts"
import { runWith } from "../effect/concurrency.ts"
import { fail, succeed, unit } from "../fiber/exit.ts"
import { catchAll, flatMap, suspend } from "../fiber/instruction.ts"
import { ConcurrencyAnnotationId } from "./ast/annotations.ts"
import type { AST, ParseOptions } from "./ast/ast.ts"
import { runnerOf } from "./dispatch.ts"
import { nesting } from "./interpreter/recursion.ts"
import type { ParseIssue } from "./issue.ts"
import { Halt, type Mode, type Outcome, type Pending, reject } from "./outcome.ts"
import { type Parse, reversed } from "./parse-now.ts"
import { withRuntime } from "./with-runtime.ts"

class Waiting extends Halt implements Pending {
  /** Gives a value or a rejection. */
  declare readonly effect: Effect<Outcome, never, any>

  constructor(effect: Effect<Outcome, never, any>) {
    super(undefined)
    this.effect = effect
  }

  andThen(next: (outcome: Outcome) => Outcome): Pending {
    const { level } = nesting
    const resume = (outcome: Outcome): Effect<Outcome, never, any> => {
      const interrupted = nesting.level
      nesting.level = level
      try {
        return effectOf(next(outcome))
      } finally {
        nesting.level = interrupted
      }
    }
    return new Waiting(flatMap(this.effect, resume))
  }

  gather(steps: ReadonlyArray<Pending>, ast: AST, options: object): Pending {
    // Effect 3 says how concurrent to be in an annotation, and Effect 4 in an option.
    const concurrency = (ast.annotations[ConcurrencyAnnotationId] ??
      Reflect.get(options, "concurrency")) as Concurrency | undefined
    const run = (step: Pending): Effect<void, Halt, any> =>
      flatMap(effectOf(step), (outcome) => (outcome instanceof Halt ? fail(outcome) : unit))
    return new Waiting(catchAll(runWith(steps, run, { concurrency }, false), succeed))
  }

  known(output: object): object {
    if (Array.isArray(output)) return output.filter((value) => !(value instanceof Halt))
    const copy: Record<PropertyKey, unknown> = { ...output }
    for (const key of Reflect.ownKeys(copy)) if (copy[key] instanceof Halt) delete copy[key]
    return copy
  }
}

const effectOf = (outcome: Outcome): Effect<Outcome, never, any> =>
  outcome instanceof Waiting ? outcome.effect : succeed(outcome)

export const decodingLater: Mode = withRuntime<Mode>({
  encoding: false,
  waits: true,
  parsers: new WeakMap(),
  perform: (effect) => new Waiting(catchAll(effect, (issue) => succeed(reject(issue))))
})

export const encodingLater: Mode = reversed(decodingLater)

/** An Either if `start` finishes at once, and otherwise an Effect that may be run many times. */
export const toEffect = <E>(
  start: () => Outcome,
  onIssue: (issue: ParseIssue) => E
): Effect<any, E> => {
  const conclude = (outcome: Outcome): Effect<any, E> =>
    outcome instanceof Halt ? left(onIssue(outcome.issue!)) : right(outcome)
  let started: Outcome = start()
  if (!(started instanceof Waiting)) return conclude(started)
  return suspend(() => {
    const outcome = started ?? start()
    started = undefined
    return flatMap(effectOf(outcome), conclude) as Effect<any, E>
  })
}

export const effectful = <E>(
  ast: AST,
  mode: Mode,
  options: ParseOptions | undefined,
  onIssue: (issue: ParseIssue) => E
): Parse<unknown, Effect<any, E>> => {
  const run = runnerOf(ast, mode, options)
  return (input, overrides) => toEffect(() => run(input, overrides), onIssue)
}
