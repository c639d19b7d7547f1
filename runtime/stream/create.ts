// Tangled from content/book/stream/creating.mdx (3a595abc)
import type { Effect } from "../core/effect-type.ts"
import type { LazyArg } from "../core/function.ts"
import { none, type Option, some } from "../data/option/option.ts"
import * as Exit from "../fiber/exit.ts"
import * as Kernel from "../fiber/instruction.ts"
import { never as waitForever } from "../fiber/timer.ts"
import { type Chunk, sizeOf, toBatch } from "./chunks.ts"
import { bind, defer } from "./sequencer.ts"
import { stage } from "./stage.ts"
import { type Batch, type Built, DefaultChunkSize, done, fromPull, type Pull } from "./stream.ts"
import { single, type Stream, Values } from "./stream.ts"

/** A stream of the arguments, as one batch. */
export const make = <As extends Array<any>>(...values: As): Stream<As[number]> => new Values(values)

/** A stream of one value. */
export const succeed = <A>(value: A): Stream<A> => new Values([value])

/** A stream that ends at once. */
export const empty: Stream<never> = new Values<never>([])

/** A stream of one `undefined`. */
const unit: Stream<void> = succeed(undefined)
export { unit as void }

/** A stream that gives nothing and never ends. */
export const never: Stream<never> = fromPull<never>(() => waitForever)

/** A stream of the effect's one result. */
export const fromEffect = <A, E, R>(effect: Effect<A, E, R>): Stream<A, E, R> => defer(() => effect)

/** A stream of the one value that `evaluate` returns on each run. */
export const sync = <A>(evaluate: LazyArg<A>): Stream<A> => fromEffect(Kernel.sync(evaluate))

/** A stream of the chunk's values, as one batch. */
export const fromChunk = <A>(chunk: Chunk<A>): Stream<A> => new Values(toBatch(chunk))

/** A stream with a batch for each chunk that is not empty. */
export const fromChunks = <A>(...chunks: Array<Chunk<A>>): Stream<A> =>
  bind(new Values(chunks), fromChunk<A>)

/** An endless stream of `value`. */
export const repeatValue = <A>(value: A): Stream<A> => fromPull(() => Exit.succeed([value]))

/** An endless stream that runs `effect` for each value. */
export const repeatEffect = <A, E, R>(effect: Effect<A, E, R>): Stream<A, E, R> =>
  fromPull(() => Kernel.map(effect, single))

/** Runs `effect` for each value. Failing with `None` ends the stream, and with `Some` fails it. */
export const repeatEffectOption = <A, E, R>(effect: Effect<A, Option<E>, R>): Stream<A, E, R> =>
  fromPull<A>(() =>
    Kernel.catchAll(Kernel.map(effect, single), (error): Pull<A> =>
      error._tag === "None" ? done : Exit.fail(error.value)
    )
  )

const beats: Stream<void> = repeatValue(undefined)

/** The numbers from `min` to `max`, both included, in steps of one. */
export const range = (min: number, max: number, chunkSize = DefaultChunkSize): Stream<number> =>
  stage(beats, () => {
    let next = min
    return {
      step(_, out: Array<number>) {
        const size = Math.floor(Math.min(max - next + 1, sizeOf(chunkSize)))
        if (!(size > 0)) return true
        const from = next
        out.length = size
        for (let i = 0; i < size; i++) out[i] = from + i
        next += size
        return next > max
      }
    }
  })

/** A stream of the iterable's values, read anew on each run. An unfinished iterator is closed. */
export const fromIterable = <A>(iterable: Iterable<A>): Stream<A> =>
  Array.isArray(iterable)
    ? defer(() => new Values<A>(iterable.slice()))
    : stage(beats, (region) => {
        let iterator: Iterator<A> | undefined
        let isOpen = false
        region.add(() => Kernel.sync(() => isOpen && iterator!.return?.()))
        return {
          step(_, out: Array<A>) {
            iterator ??= iterable[Symbol.iterator]()
            isOpen = false
            while (out.length < DefaultChunkSize) {
              const next = iterator.next()
              if (next.done) return true
              out.push(next.value)
            }
            isOpen = true
          }
        }
      })

/** A stream of the values in the iterable that `effect` gives. */
export const fromIterableEffect = <A, E, R>(effect: Effect<Iterable<A>, E, R>): Stream<A, E, R> =>
  bind(effect, fromIterable<A>)

/** The endless stream of `value`, `next(value)` and so on, each computed when it is asked for. */
export const iterate = <A>(value: A, next: (value: A) => A): Stream<A> =>
  fromPull(() => {
    let last: Batch<A> | undefined
    return Kernel.sync(() => (last = [last === undefined ? value : next(last[0])]))
  })

type Page<S, A> = readonly [Batch<A>, Option<S>]

const pages = <S, A>(seed: S, turn: (state: S) => Effect<Page<S, A>, any, any>): Built<A> =>
  fromPull(() => {
    let state = some(seed)
    const pull: Pull<A> = Kernel.suspend(() =>
      state._tag === "None" ? done : Kernel.flatMap(turn(state.value), accept)
    )
    const accept = ([batch, next]: Page<S, A>): Pull<A> => {
      state = next
      return batch.length > 0 ? Exit.succeed(batch) : pull
    }
    return pull
  })

/** Gives a value for each state, and ends after the one that has no next state. */
export const paginate = <S, A>(s: S, f: (s: S) => readonly [A, Option<S>]): Stream<A> =>
  paginateEffect(s, (state) => Exit.succeed(f(state)))

/** `paginate` with an effect for each step. */
export const paginateEffect = <S, A, E, R>(
  s: S,
  f: (s: S) => Effect<readonly [A, Option<S>], E, R>
): Stream<A, E, R> =>
  pages<S, A>(s, (state) => Kernel.map(f(state), ([value, next]) => [[value], next]))

/** `paginate` with a chunk of values for each step. */
export const paginateChunk = <S, A>(s: S, f: (s: S) => readonly [Chunk<A>, Option<S>]): Stream<A> =>
  paginateChunkEffect(s, (state) => Exit.succeed(f(state)))

/** `paginate` with an effect that gives a chunk of values for each step. */
export const paginateChunkEffect = <S, A, E, R>(
  s: S,
  f: (s: S) => Effect<readonly [Chunk<A>, Option<S>], E, R>
): Stream<A, E, R> =>
  pages<S, A>(s, (state) => Kernel.map(f(state), ([chunk, next]) => [toBatch(chunk), next]))

const asPage =
  <S, X, A>(values: (output: X) => Batch<A>) =>
  (step: Option<readonly [X, S]>): Page<S, A> =>
    step._tag === "None" ? [[], none()] : [values(step.value[0]), some(step.value[1])]

/** Gives a value for each state, until `f` returns `None`. */
export const unfold = <S, A>(s: S, f: (s: S) => Option<readonly [A, S]>): Stream<A> =>
  unfoldEffect(s, (state) => Exit.succeed(f(state)))

/** `unfold` with an effect for each step. */
export const unfoldEffect = <S, A, E, R>(
  s: S,
  f: (s: S) => Effect<Option<readonly [A, S]>, E, R>
): Stream<A, E, R> => pages(s, (state) => Kernel.map(f(state), asPage<S, A, A>(single)))

/** `unfold` with a chunk of values for each step. */
export const unfoldChunk = <S, A>(s: S, f: (s: S) => Option<readonly [Chunk<A>, S]>): Stream<A> =>
  unfoldChunkEffect(s, (state) => Exit.succeed(f(state)))

/** `unfold` with an effect that gives a chunk of values for each step. */
export const unfoldChunkEffect = <S, A, E, R>(
  s: S,
  f: (s: S) => Effect<Option<readonly [Chunk<A>, S]>, E, R>
): Stream<A, E, R> => pages(s, (state) => Kernel.map(f(state), asPage<S, Chunk<A>, A>(toBatch)))
