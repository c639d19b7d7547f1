// Tangled from content/book/stm/journal.mdx (9be51e0b)
import type { Effect, YieldIterator } from "../core/effect-type.ts"
import { RuntimeException } from "../core/errors.ts"
import { isEffect, Yieldable } from "../core/yieldable.ts"
import { isEither } from "../data/either/either.ts"
import { isOption } from "../data/option/option.ts"
import { die, type Exit, fail, failCause, succeed } from "../fiber/exit.ts"
import type { FiberRuntime } from "../fiber/fiber.ts"
import { isGeneratorFunction, sharedGenerator, withFiber } from "../fiber/instruction.ts"
import { describe } from "../fiber/render.ts"
import { isTag, lookUp } from "../fiber/tag.ts"
import { Journal } from "./journal.ts"
import * as Op from "./step.ts"
import type { AnySTM, Node, STM } from "./step.ts"

export interface Step {
  readonly "~stm": STM<any>["~stm"]
  [Symbol.iterator](): YieldIterator<STM<any>, any>
}

export class Step extends Yieldable<any> implements Node {
  declare readonly op: number
  declare readonly first: any
  declare readonly second: any

  constructor(op: number, first: unknown, second: unknown) {
    super()
    this.op = op
    this.first = first
    this.second = second
  }

  $effect(fiber: FiberRuntime): Effect<any> {
    return commitNow(fiber, this) as Effect<any>
  }
}

/** Return this from `withFiber` to commit `transaction`. */
export const commitNow = (fiber: FiberRuntime, transaction: AnySTM): Effect<any, any> => {
  const journal = new Journal(fiber)
  let exit: Exit<unknown, unknown> | undefined
  try {
    exit = attempt(journal, transaction)
  } catch (defect) {
    exit = die(defect)
  }
  if (exit?._tag !== "Success") journal.rollBack(0)
  journal.close()
  return exit ?? journal.sleep(withFiber(commitNow, transaction))
}

/** The Exit of one attempt, or nothing if it retried. */
const attempt = (journal: Journal, transaction: AnySTM): Exit<unknown, unknown> | undefined => {
  const stack: Array<Node> = []
  let current: unknown = transaction
  down: for (;;) {
    const node = current instanceof Step ? current : borrow(journal, current)
    const { op, first, second } = node
    let value: unknown
    if (op <= Op.PROVIDE) {
      stack.push(op <= Op.MATCH ? node : enter(journal, node))
      current = first
      continue
    } else if (op === Op.ACCESS) {
      value = first(journal, second)
    } else if (op === Op.SUCCEED) {
      value = first
    } else if (op === Op.SUSPEND) {
      current = first(journal)
      continue
    } else if (op === Op.GENERATE) {
      stack.push(startGenerator(first, second))
    } else if (op === Op.HALT) {
      return failCause(first)
    } else {
      const handler = unwind(journal, stack, op === Op.FAIL)
      if (handler === undefined) return op === Op.FAIL ? fail(first) : undefined
      current = handler.op === Op.MATCH ? handler.second.onFailure(first) : handler.second()
      continue
    }

    while (stack.length > 0) {
      const frame = stack.pop()!
      if (frame.op === Op.MAP) {
        value = frame.second(value)
      } else if (frame.op <= Op.MATCH) {
        current = frame.op === Op.MATCH ? frame.second.onSuccess(value) : frame.second(value)
        continue down
      } else if (frame.op === Op.GENERATE) {
        const next = frame.second.call(frame.first, value)
        current = value = next.value
        if (next.done) continue
        stack.push(frame)
        continue down
      } else if (frame.op === Op.PROVIDE) {
        journal.context = frame.first
      }
    }
    return succeed(value)
  }
}

const enter = (journal: Journal, { op, second }: Node): Node => {
  if (op !== Op.PROVIDE) return new Step(op, journal.mark, second)
  const outer = journal.context
  journal.context = second(outer)
  return new Step(op, outer, undefined)
}

/** Pops frames up to the one that handles a failure, or a retry, and returns it. */
const unwind = (journal: Journal, stack: Array<Node>, failed: boolean): Node | undefined => {
  for (let frame = stack.pop(); frame !== undefined; frame = stack.pop()) {
    if (frame.op === Op.PROVIDE) journal.context = frame.first
    if (frame.op === Op.MATCH && failed) return frame
    if (frame.op === Op.OR_ELSE || (frame.op === Op.OR_TRY && !failed)) {
      journal.rollBack(frame.first)
      return frame
    }
  }
  return undefined
}

// A generator function that is made anew for each transaction gives its iterator a new shape, on
// which finding `next` misses every cache. A native one's `next` is known without looking.
const startGenerator = (body: (adapter: unknown) => Iterator<unknown>, adapter: unknown): Node => {
  const iterator = body(adapter)
  const { next } = isGeneratorFunction(body) ? sharedGenerator : iterator
  return new Step(Op.GENERATE, iterator, next)
}

const stepMaker = {
  succeed: (value: unknown): any => new Step(Op.SUCCEED, value, undefined),
  fail: (error: unknown): any => new Step(Op.FAIL, error, undefined)
}

export const isBorrowed = (value: unknown): boolean =>
  isOption(value) || isEither(value) || isTag(value)

const borrow = (journal: Journal, value: any): Node => {
  if (isTag(value)) return stepMaker.succeed(lookUp(journal.context, value))
  if (isBorrowed(value)) return value.$effect(stepMaker)
  throw new RuntimeException(
    isEffect(value)
      ? "An effect cannot run inside a transaction"
      : `Not a valid transaction: ${describe(value).message}`
  )
}
