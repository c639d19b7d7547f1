// Tangled from content/book/stream/callbacks.mdx (360fe331)
import type { PubSub } from "../concurrency/hub.ts"
import type { Dequeue } from "../concurrency/queue-type.ts"
import type { Effect } from "../core/effect-type.ts"
import { failCause } from "../fiber/exit.ts"
import { catchAllCause, map } from "../fiber/instruction.ts"
import type { Scope } from "../fiber/scope.ts"
import { sizeOf, toBatch } from "./chunks.ts"
import { ensuring, unwrapScoped } from "./resources.ts"
import { stepwise } from "./stage.ts"
import { DefaultChunkSize, done, fromPull, type Pull, type Stream } from "./stream.ts"
import type { Take } from "./take.ts"

export type { Take }

interface Options {
  readonly maxChunkSize?: number | undefined
  /** Whether to shut the source down when the stream ends. */
  readonly shutdown?: boolean | undefined
}

/** Takes from the queue, whatever it holds at a time, until it is shut down. */
export const fromQueue = <A>(queue: Dequeue<A>, options?: Options): Stream<A> => {
  const most = sizeOf(options?.maxChunkSize ?? DefaultChunkSize)
  const taken: Pull<A> = map(queue.takeBetween(1, most), toBatch)
  const stream = fromPull<A>(() =>
    catchAllCause(taken, (cause) => (queue.isActive() ? failCause(cause) : done))
  )
  return options?.shutdown ? ensuring(stream, queue.shutdown) : stream
}

/** What is published from the start of the stream or, with `scoped`, of the effect. */
export const fromPubSub: {
  <A>(
    pubsub: PubSub<A>,
    options: Options & { readonly scoped: true }
  ): Effect<Stream<A>, never, Scope>
  <A>(pubsub: PubSub<A>, options?: Options & { readonly scoped?: false | undefined }): Stream<A>
} = <A>(pubsub: PubSub<A>, options?: Options & { readonly scoped?: boolean | undefined }): any => {
  const subscribed = map(pubsub.subscribe, (queue) => {
    const stream = fromQueue(queue, { maxChunkSize: options?.maxChunkSize, shutdown: true })
    return options?.shutdown ? ensuring(stream, pubsub.shutdown) : stream
  })
  return options?.scoped ? subscribed : unwrapScoped(subscribed)
}

/** The stream that a stream of `Take`s describes, up to its first end or failure. */
export const flattenTake = <A, E2, E, R>(self: Stream<Take<A, E2>, E, R>): Stream<A, E | E2, R> =>
  stepwise<Take<A, E2>, A>(self, () => (take) => take.outcome)
