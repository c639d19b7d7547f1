// Tangled from content/book/stream/host.mdx (f18a9d86)
import type { Effect } from "../core/effect-type.ts"
import { constVoid, dual, type LazyArg } from "../core/function.ts"
import { awaitPromise, promise } from "../fiber/async.ts"
import { squash } from "../fiber/cause-queries.ts"
import { interrupt } from "../fiber/cause.ts"
import { fail, failCause, succeed, unit } from "../fiber/exit.ts"
import { map, onExit, sync, withFiber } from "../fiber/instruction.ts"
import { bare, type Environment, rootFiber, runPromiseExitIn } from "../fiber/run.ts"
import { Crew } from "./crew.ts"
import { Feeder } from "./feeder.ts"
import { Region } from "./region.ts"
import { onFirstPull } from "./start.ts"
import { type AnyStream, type Batch, open, type Pull, type Stream, streamFirst } from "./stream.ts"

const reading = <A>(
  next: () => PromiseLike<{ done?: boolean | undefined; value?: A | undefined }>,
  onError: (error: unknown) => unknown
): Pull<A> =>
  map(
    withFiber((fiber) => awaitPromise(fiber, next, (error) => fail(onError(error)))),
    (result) => (result.done ? undefined : [result.value as A])
  )

/** The values of an async iterable. Its iterator is closed when the stream ends. */
export const fromAsyncIterable = <A, E>(
  iterable: AsyncIterable<A>,
  onError: (e: unknown) => E
): Stream<A, E> =>
  onFirstPull((region) => {
    const iterator = iterable[Symbol.asyncIterator]()
    let pending = false
    const close = async (): Promise<unknown> => iterator.return?.()
    region.add(() => (pending ? (close().catch(constVoid), unit) : promise(close)))
    return reading<A>(async () => {
      pending = true
      try {
        return await iterator.next()
      } finally {
        pending = false
      }
    }, onError)
  })

interface ReadOptions<A, E> {
  readonly evaluate: LazyArg<ReadableStream<A>>
  readonly onError: (error: unknown) => E
  readonly releaseLockOnEnd?: boolean | undefined
}

/** The values of a ReadableStream, which is cancelled, or else unlocked, when the stream ends. */
export const fromReadableStream: {
  <A, E>(options: ReadOptions<A, E>): Stream<A, E>
  <A, E>(evaluate: LazyArg<ReadableStream<A>>, onError: (error: unknown) => E): Stream<A, E>
} = <A, E>(
  first: ReadOptions<A, E> | LazyArg<ReadableStream<A>>,
  onError?: (error: unknown) => E
) =>
  onFirstPull((region) => {
    const options: ReadOptions<A, E> =
      typeof first === "function" ? { evaluate: first, onError: onError! } : first
    const reader = options.evaluate().getReader()
    // Cancelling a ReadableStream that has failed rejects with the error already reported.
    const cancel = promise(() => reader.cancel().catch(constVoid))
    region.add(() => (options.releaseLockOnEnd ? sync(() => reader.releaseLock()) : cancel))
    return reading<A>(() => reader.read(), options.onError)
  })

interface Tap<A> {
  read(): Promise<Batch<A> | undefined>
  close(): Promise<void>
}

const tapInto = <A>(self: AnyStream<A>, environment: Environment<never>): Tap<A> => {
  const region = new Region()
  const root = rootFiber(environment)
  const crew = new Crew(root, region)
  const feeder = new Feeder(crew, open(self, crew.region))
  const pull = onExit(feeder.pull, (exit) =>
    exit._tag === "Success" && exit.value ? unit : region.close(exit)
  )
  const run = async <X>(effect: Effect<X, any, any>): Promise<X> => {
    const exit = await runPromiseExitIn<X, unknown, any>(
      environment as Environment<any>,
      effect,
      undefined
    )
    if (exit._tag === "Failure") throw squash(exit.cause)
    return exit.value
  }
  return { read: () => run(pull), close: () => run(region.close(failCause(interrupt(root.id())))) }
}

const iterableIn = <A>(self: AnyStream<A>, environment: Environment<never>): AsyncIterable<A> => ({
  [Symbol.asyncIterator]() {
    const tap = tapInto(self, environment)
    let batch: Batch<A> | undefined = []
    let index = 0
    let loading: Promise<void> | undefined
    const load = async (): Promise<void> => {
      const next = await tap.read().catch((error) => ((batch = undefined), Promise.reject(error)))
      batch &&= next
      index = 0
      loading = undefined
    }
    return {
      async next() {
        while (index === batch?.length) await (loading ??= load())
        return batch ? { done: false, value: batch[index++] } : { done: true, value: undefined }
      },
      async return(value) {
        batch = undefined
        await tap.close()
        return { done: true, value }
      }
    }
  }
})

interface WriteOptions<A> {
  readonly strategy?: QueuingStrategy<A> | undefined
}

const readableIn = <A>(
  self: AnyStream<A>,
  environment: Environment<never>,
  options?: WriteOptions<A>
): ReadableStream<A> => {
  const tap = tapInto(self, environment)
  let cancelled = false
  const pull = async (controller: ReadableStreamDefaultController<A>): Promise<void> => {
    const batch = await tap.read()
    if (cancelled) return
    if (batch === undefined) controller.close()
    else for (const value of batch) controller.enqueue(value)
  }
  const cancel = (): Promise<void> => ((cancelled = true), tap.close())
  return new ReadableStream<A>({ pull, cancel }, options?.strategy)
}

const withEnvironment = <A>(use: (environment: Environment<never>) => A): Effect<A> =>
  withFiber(({ context, locals }) => succeed(use({ context, locals })))

/** An async iterable that runs the stream for each loop. Leaving the loop stops the stream. */
export const toAsyncIterable = <A, E>(self: Stream<A, E>): AsyncIterable<A> =>
  iterableIn(self, bare)

/** `toAsyncIterable` with the services of the running effect. */
export const toAsyncIterableEffect = <A, E, R>(
  self: Stream<A, E, R>
): Effect<AsyncIterable<A>, never, R> =>
  withEnvironment((environment) => iterableIn(self, environment))

/** A ReadableStream that runs the stream as it is read. Cancelling it stops the stream. */
export const toReadableStream: {
  <A>(options?: WriteOptions<A>): <E>(self: Stream<A, E>) => ReadableStream<A>
  <A, E>(self: Stream<A, E>, options?: WriteOptions<A>): ReadableStream<A>
} = dual(streamFirst, <A>(self: AnyStream<A>, options?: WriteOptions<A>) =>
  readableIn(self, bare, options)
)

/** `toReadableStream` with the services of the running effect. */
export const toReadableStreamEffect: {
  <A>(
    options?: WriteOptions<A>
  ): <E, R>(self: Stream<A, E, R>) => Effect<ReadableStream<A>, never, R>
  <A, E, R>(self: Stream<A, E, R>, options?: WriteOptions<A>): Effect<ReadableStream<A>, never, R>
} = dual(streamFirst, <A>(self: AnyStream<A>, options?: WriteOptions<A>) =>
  withEnvironment((environment) => readableIn(self, environment, options))
)
