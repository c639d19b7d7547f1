// Tangled from content/book/stream/sinks.mdx (1c7786e4)
import type { Effect } from "../../core/effect-type.ts"
import { dual } from "../../core/function.ts"
import { die, failCause } from "../../fiber/exit.ts"
import { catchAllCause, map, suspend } from "../../fiber/instruction.ts"
import { extend, Lifetime, type Scope } from "../../fiber/scope.ts"
import { Crew } from "../crew.ts"
import { Feeder } from "../feeder.ts"
import { type Region, withRegion } from "../region.ts"
import { type AnyStream, done, fromPull, open, single, type Stream } from "../stream.ts"
import { Input } from "./input.ts"
import { type AnySink, feed, type Sink, StreamFailure, unwrapFailure } from "./sink.ts"

const inputFrom = <A>(self: AnyStream<A>, region: Region): Input<A> => {
  const source = catchAllCause(open(self, region.child()), (cause) => die(new StreamFailure(cause)))
  const input: Input<A> = new Input(source, (fiber) => {
    if (input.source === source) input.source = new Feeder(new Crew(fiber, region), source).pull
  })
  return input
}

const feedAll = <A>(sink: AnySink<A>, input: Input<unknown>): Effect<A, any, any> =>
  catchAllCause(feed(sink, input), (cause) => failCause(unwrapFailure(cause)))

/** Runs the stream until the sink has its result. Both get a scope that closes then. */
export const run: {
  <A2, A, E2, R2>(
    sink: Sink<A2, A, unknown, E2, R2>
  ): <E, R>(self: Stream<A, E, R>) => Effect<A2, E2 | E, Exclude<R | R2, Scope>>
  <A, E, R, A2, E2, R2>(
    self: Stream<A, E, R>,
    sink: Sink<A2, A, unknown, E2, R2>
  ): Effect<A2, E | E2, Exclude<R | R2, Scope>>
} = dual(2, (self: AnyStream, sink: AnySink) =>
  withRegion((region) => {
    const scope = new Lifetime()
    region.add((exit) => scope.close(exit))
    return extend(feedAll(sink, inputFrom(self, region)), scope)
  })
)

/** Runs the sink over and over, each time on what it left, and gives its results. */
export const transduce: {
  <A2, A, E2, R2>(
    sink: Sink<A2, A, A, E2, R2>
  ): <E, R>(self: Stream<A, E, R>) => Stream<A2, E2 | E, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Stream<A, E, R>,
    sink: Sink<A2, A, A, E2, R2>
  ): Stream<A2, E | E2, R | R2>
} = dual(2, (self: AnyStream, sink: AnySink) =>
  fromPull((region) => {
    const input = inputFrom(self, region)
    const next = map(feedAll(sink, input), single)
    return suspend(() => (input.ended && input.index === input.batch.length ? done : next))
  })
)
