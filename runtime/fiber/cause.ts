// Tangled from content/book/fiber/cause.mdx (bbbf64a9)
import * as Equal from "../core/equal.ts"
import * as Hash from "../core/hash.ts"
import { type Inspectable, InspectableBase, toJSON } from "../core/inspect.ts"
import type { Pipeable } from "../core/pipe-types.ts"
import type { FiberId } from "./fiber-id.ts"
import { renderReasons, type Traced } from "./render.ts"

// `reasons` on a `Cause<E>` must be one array type: on a union of them, TypeScript drops the
// overloads of `filter` and `find` that narrow. `never` leaves the union to the other members.
interface WithoutErrors extends CauseBase<never> {
  readonly reasons: never
}

interface CauseBase<out E> extends Equal.Equal, Pipeable, Inspectable {
  /** The leaves of the tree, from left to right. */
  readonly reasons: ReadonlyArray<Reason<E>>
}

/** Nothing went wrong. */
export interface Empty extends WithoutErrors {
  readonly _tag: "Empty"
}

/** An expected error. */
export interface Fail<out E> extends CauseBase<E>, Traced {
  readonly _tag: "Fail"
  readonly error: E
}

/** A defect. */
export interface Die extends WithoutErrors, Traced {
  readonly _tag: "Die"
  readonly defect: unknown
}

/** An interruption, and the fiber that asked for it. */
export interface Interrupt extends WithoutErrors {
  readonly _tag: "Interrupt"
  readonly fiberId: FiberId
}

/** One cause, and then another. */
export interface Sequential<out E> extends CauseBase<E> {
  readonly _tag: "Sequential"
  readonly left: Cause<E>
  readonly right: Cause<E>
}

/** Two causes from fibers that ran side by side. */
export interface Parallel<out E> extends CauseBase<E> {
  readonly _tag: "Parallel"
  readonly left: Cause<E>
  readonly right: Cause<E>
}

/** One thing that went wrong. */
export type Reason<E> = Fail<E> | Die | Interrupt

/** Everything that went wrong in an effect whose expected errors are `E`. */
export type Cause<E> = Empty | Fail<E> | Die | Interrupt | Sequential<E> | Parallel<E>

/** The leaves of the tree, from left to right. */
export const reasonsOf = <E>(cause: Cause<E>): Array<Reason<E>> => {
  const reasons: Array<Reason<E>> = []
  const pending = [cause]
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if ("left" in node) pending.push(node.right, node.left)
    else if (node._tag !== "Empty") reasons.push(node)
  }
  return reasons
}

const payloadOf = (reason: Reason<unknown>): unknown =>
  reason._tag === "Fail" ? reason.error : reason._tag === "Die" ? reason.defect : reason.fiberId

class Node<Tag extends string> extends InspectableBase {
  declare readonly _tag: Tag

  constructor(tag: Tag) {
    super()
    this._tag = tag
  }

  get reasons(): never {
    return reasonsOf(this as Cause<never>) as never
  }

  [Equal.symbol](that: unknown): boolean {
    if (!isCause(that)) return false
    const ours = reasonsOf(this as Cause<never>)
    const theirs = reasonsOf(that)
    return (
      ours.length === theirs.length &&
      ours.every(
        (reason, i) =>
          reason._tag === theirs[i]._tag && Equal.areEqual(payloadOf(reason), payloadOf(theirs[i]))
      )
    )
  }

  [Hash.symbol](): number {
    return Hash.array(reasonsOf(this as Cause<never>).map(payloadOf))
  }

  toJSON(): unknown {
    const json: Record<string, unknown> = { _id: "Cause" }
    for (const [key, value] of Object.entries(this)) json[key] = toJSON(value)
    return json
  }

  toString(): string {
    return renderReasons(this.reasons)
  }
}

/** Whether `value` is a Cause. */
export const isCause = (value: unknown): value is Cause<unknown> => value instanceof Node

class FailNode<E> extends Node<"Fail"> {
  declare readonly error: E

  constructor(error: E) {
    super("Fail")
    this.error = error
  }
}

/** The cause in which nothing went wrong. */
export const empty: Cause<never> = new Node("Empty")

/** The cause for an expected error. */
export const fail = <E>(error: E): Cause<E> => new FailNode(error)

/** The cause for a defect. */
export const die = (defect: unknown): Cause<never> => Object.assign(new Node("Die"), { defect })

/** The cause for an interruption that the fiber `fiberId` asked for. */
export const interrupt = (fiberId: FiberId): Cause<never> =>
  Object.assign(new Node("Interrupt"), { fiberId })

/** The cause in which `right` went wrong after `left`. */
export const sequential = <E, E2>(left: Cause<E>, right: Cause<E2>): Cause<E | E2> =>
  Object.assign(new Node("Sequential"), { left, right })

/** The cause in which `left` and `right` went wrong side by side. */
export const parallel = <E, E2>(left: Cause<E>, right: Cause<E2>): Cause<E | E2> =>
  Object.assign(new Node("Parallel"), { left, right })

/** The leftmost expected error's leaf, unless there is none or there is also a defect. */
export const firstFail = <E>(cause: Cause<E>): Fail<E> | undefined => {
  if (cause._tag === "Fail") return cause
  const reasons = reasonsOf(cause)
  if (reasons.some((reason) => reason._tag === "Die")) return undefined
  return reasons.find((reason) => reason._tag === "Fail")
}

/** The defects and interruptions of `cause`, in order. */
export const withoutFails = (cause: Cause<unknown>): Cause<never> => {
  const reasons = reasonsOf(cause)
  const rest: Array<Cause<never>> = reasons.filter((reason) => reason._tag !== "Fail")
  if (rest.length === reasons.length) return cause as Cause<never>
  return rest.length === 0 ? empty : rest.reduce(sequential)
}
