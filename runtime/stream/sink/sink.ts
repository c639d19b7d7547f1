// Tangled from content/book/stream/sinks.mdx (8a21ae75)
import type { Effect, SinkLike } from "../../core/effect-type.ts"
import { InspectableBase } from "../../core/inspect.ts"
import type { Pipeable } from "../../core/pipe-types.ts"
import { isEffect } from "../../core/yieldable.ts"
import { mapReasons } from "../../fiber/cause-fold.ts"
import type { Cause } from "../../fiber/cause.ts"
import { suspend } from "../../fiber/instruction.ts"
import type { Input } from "./input.ts"

/**
 * A consumer that reads `In`s and gives an `A`, leaving `L`s that it fetched and did not use.
 * It may fail with an `E`, and needs the services `R`.
 */
export interface Sink<out A, in In = unknown, out L = never, out E = never, out R = never>
  extends Pipeable, SinkLike<A, In, L, E, R> {}

export type AnySink<A = any> = Sink<A, any, any, any, any>

class Consumer<A> extends InspectableBase implements Sink<A> {
  declare readonly "~sink": Sink<A>["~sink"]
  declare readonly "~sinkInput": Sink<A>["~sinkInput"]
  readonly read: (input: Input<any>) => Effect<A, any, any>

  constructor(read: (input: Input<any>) => Effect<A, any, any>) {
    super()
    this.read = read
  }

  toJSON(): unknown {
    return { _id: "Sink" }
  }
}

/** Its input, leftovers, errors and services are stated by the public signature that returns it. */
export const makeSink = <A, In = any>(read: (input: Input<In>) => Effect<A, any, any>): Sink<A> =>
  new Consumer(read)

export const isSink = (value: unknown): boolean => value instanceof Consumer || isEffect(value)

export const feed = <A>(sink: AnySink<A>, input: Input<any>): Effect<A, any, any> =>
  sink instanceof Consumer ? suspend(() => sink.read(input)) : (sink as Effect<A>)

export class StreamFailure {
  readonly cause: Cause<unknown>

  constructor(cause: Cause<unknown>) {
    this.cause = cause
  }
}

const wrapped = (reason: Cause<unknown>): Cause<unknown> | undefined =>
  reason._tag === "Die" && reason.defect instanceof StreamFailure ? reason.defect.cause : undefined

export const unwrapFailure = (cause: Cause<unknown>): Cause<unknown> =>
  cause.reasons.some(wrapped) ? mapReasons(cause, (reason) => wrapped(reason) ?? reason) : cause
