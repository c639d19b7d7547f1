// Tangled from content/book/stream/callbacks.mdx (0fcb5c42)
import type { Effect } from "../core/effect-type.ts"
import { RuntimeException } from "../core/errors.ts"
import type { Option } from "../data/option/option.ts"
import type { Cause } from "../fiber/cause.ts"
import { die, type Exit, fail, failCause, succeed, unit } from "../fiber/exit.ts"
import { catchAll, flatMap, map } from "../fiber/instruction.ts"
import { append, type Chunk, toBatch } from "./chunks.ts"
import type { Crew } from "./crew.ts"
import { capacityOf, type Mailbox } from "./mailbox.ts"
import { Signal } from "./signal.ts"
import { type Batch, done, type Pull, single } from "./stream.ts"

interface Endings<in E, in A, out B> {
  end(): B
  fail(error: E): B
  die(defect: unknown): B
  dieMessage(message: string): B
  halt(cause: Cause<E>): B
  done(exit: Exit<A, E>): B
}

/** How a callback feeds `Stream.async`. Called with an effect, failing with `None` is the end. */
export interface Emit<in R, in E, in A, out B> extends Endings<E, A, Promise<B>> {
  (effect: Effect<Chunk<A>, Option<E>, R>): Promise<B>
  single(value: A): Promise<B>
  chunk(chunk: Chunk<A>): Promise<B>
  fromEffect(effect: Effect<A, E, R>): Promise<B>
  fromEffectChunk(effect: Effect<Chunk<A>, E, R>): Promise<B>
}

const endings = <B>(finish: (exit: Exit<unknown, unknown>) => B) => ({
  end: () => finish(unit),
  fail: (error: unknown) => finish(fail(error)),
  die: (defect: unknown) => finish(die(defect)),
  dieMessage: (message: string) => finish(die(new RuntimeException(message))),
  halt: (cause: Cause<unknown>) => finish(failCause(cause))
})

export const emitInto = <A>(crew: Crew, mailbox: Mailbox<A>): Emit<any, any, A, void> => {
  const run = (effect: Effect<unknown, any, any>): Promise<void> =>
    new Promise((resolve) => {
      const fiber = crew.start(effect, (exit) => exit._tag === "Failure" && mailbox.end(exit))
      fiber.addObserver(() => resolve())
    })
  const put = (batch: Batch<A>): Effect<void> => (batch.length > 0 ? mailbox.put(batch) : unit)
  const putChunk = (chunk: Chunk<A>): Effect<void> => put(toBatch(chunk))
  const finish = async (exit: Exit<unknown, unknown>): Promise<void> => mailbox.end(exit)
  const emit = (effect: Effect<Chunk<A>, Option<unknown>, any>): Promise<void> =>
    run(
      catchAll(flatMap(effect, putChunk), (error) =>
        error._tag === "Some" ? fail(error.value) : (mailbox.end(unit), unit)
      )
    )
  return Object.assign(emit, endings(finish), {
    single: (value: A) => run(put([value])),
    chunk: (chunk: Chunk<A>) => run(putChunk(chunk)),
    done: (exit: Exit<A, unknown>) =>
      exit._tag === "Success" ? run(put([exit.value])) : finish(exit),
    fromEffect: (effect: Effect<A, unknown, any>) => run(flatMap(map(effect, single), put)),
    fromEffectChunk: (effect: Effect<Chunk<A>, unknown, any>) => run(flatMap(effect, putChunk))
  })
}

/** How a callback feeds `Stream.asyncPush`. A push says whether all its values were accepted. */
export interface EmitOpsPush<in E, in A> extends Endings<E, A, void> {
  single(value: A): boolean
  chunk(chunk: Chunk<A>): boolean
  array(values: ReadonlyArray<A>): boolean
}

export const pushBuffer = <A>(
  size: number | "unbounded" | undefined,
  sliding: boolean
): { readonly emit: EmitOpsPush<unknown, A>; readonly pull: Pull<A> } => {
  const capacity = capacityOf(size) || 1
  const filled = new Signal()
  let pending: Array<A> = []
  let ending: Pull<A> | undefined
  const array = (values: Batch<A>): boolean => {
    if (ending) return false
    const fits = sliding || pending.length + values.length <= capacity
    append(pending, fits ? values : values.slice(0, capacity - pending.length))
    if (pending.length > 2 * capacity) pending = pending.slice(-capacity)
    filled.notify()
    return fits
  }
  const finish = (exit: Exit<unknown, unknown>): void => {
    ending ??= exit._tag === "Success" ? done : (exit as Exit<never, unknown>)
    filled.notify()
  }
  const emit: EmitOpsPush<unknown, A> = {
    ...endings(finish),
    array,
    single: (value) => array([value]),
    chunk: (chunk) => array(toBatch(chunk)),
    done(exit) {
      if (exit._tag === "Success") array([exit.value])
      finish(exit)
    }
  }
  const pull = filled.until(() => {
    if (pending.length === 0) return ending
    const batch = pending.length > capacity ? pending.slice(-capacity) : pending
    pending = []
    return succeed(batch)
  })
  return { emit, pull }
}
