// Tangled from content/book/data/do-notation.mdx (cc39178a)
import { pipe } from "../core/pipe.ts"
import type { Pipe } from "../core/pipe-types.ts"
import { setOwn } from "./record/own.ts"

/** A type whose values either succeed or fail. */
export interface Kind {
  readonly name: string
  readonly is: (step: unknown) => boolean
  readonly failed: (step: any) => boolean
  readonly unwrap: (step: any) => unknown
  readonly wrap: (value: unknown) => unknown
}

/** A generator's body, with or without a `this`. It is given `pipe`, for Effect's adapter style. */
export type GenArguments<Self, Step, A> =
  | [self: Self, body: (this: Self, resume: Pipe) => Generator<Step, A, never>]
  | [body: (resume: Pipe) => Generator<Step, A, never>]

/** Runs a generator to its end, or to the first step that fails. */
export const runGenerator = (kind: Kind, args: GenArguments<any, unknown, unknown>): any => {
  const steps = args.length === 1 ? args[0](pipe) : args[1].call(args[0], pipe)
  let step = steps.next()
  while (!step.done) {
    if (!kind.is(step.value)) throw new TypeError(`${kind.name}.gen can yield only an ${kind.name}`)
    if (kind.failed(step.value)) return step.value
    step = steps.next(kind.unwrap(step.value) as never)
  }
  return kind.wrap(step.value)
}

/** Gathers the values of an iterable or a record of steps, or gives the first that fails. */
export const gather = (kind: Kind, input: object): any => {
  if (Symbol.iterator in input) {
    const values: Array<unknown> = []
    for (const step of input as Iterable<unknown>) {
      if (kind.failed(step)) return step
      values.push(kind.unwrap(step))
    }
    return kind.wrap(values)
  }
  const fields = {}
  for (const [key, step] of Object.entries(input)) {
    if (kind.failed(step)) return step
    setOwn(fields, key, kind.unwrap(step))
  }
  return kind.wrap(fields)
}
