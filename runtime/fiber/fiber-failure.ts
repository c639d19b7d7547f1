// Tangled from content/book/fiber/running.mdx (829e873f)
import { type Inspectable, NodeInspectSymbol } from "../core/inspect.ts"
import type { Cause } from "./cause.ts"
import { describeReasons, render, renderReasons } from "./render.ts"

/** The key under which a `FiberFailure` keeps its cause. */
export const FiberFailureCauseId: unique symbol = Symbol.for("effect/Runtime/FiberFailure/Cause")

/** What `runSync` throws and `runPromise` rejects with. */
export interface FiberFailure extends Error, Inspectable {
  readonly [FiberFailureCauseId]: Cause<unknown>
}

export class CauseError extends Error implements FiberFailure {
  declare readonly [FiberFailureCauseId]: Cause<unknown>

  constructor(cause: Cause<unknown>) {
    const [first] = describeReasons(cause.reasons)
    super(first?.message ?? "An error has occurred")
    this[FiberFailureCauseId] = cause
    this.name = first ? `(FiberFailure) ${first.name}` : "FiberFailure"
    this.stack = first ? render(first) : `FiberFailure: ${this.message}`
  }

  toJSON(): unknown {
    return { _id: "FiberFailure", cause: this[FiberFailureCauseId].toJSON() }
  }

  toString(): string {
    return `(FiberFailure) ${renderReasons(this[FiberFailureCauseId].reasons, true)}`
  }

  [NodeInspectSymbol](): unknown {
    return this.toString()
  }
}
