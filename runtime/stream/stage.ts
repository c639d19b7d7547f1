// Tangled from content/book/stream/transforming.mdx (8e70b8f6)
import type { Effect } from "../core/effect-type.ts"
import type { Cause } from "../fiber/cause.ts"
import { die, failCause, succeed } from "../fiber/exit.ts"
import { flatMap, map, matchCauseEffect, suspend } from "../fiber/instruction.ts"
import { running } from "../fiber/running.ts"
import type { Region } from "./region.ts"
import {
  type AnyStream,
  type Batch,
  type Built,
  done,
  fromPull,
  open,
  type Pull,
  single
} from "./stream.ts"

/** The state of one run of a pure operator. */
export interface Stage<A, B> {
  /** Writes what `batch` becomes to `out`, which is empty. Returns true to end the stream. */
  step(batch: Batch<A>, out: Array<B>): boolean | void
  /** Writes whatever was held back, once the source has ended or failed. */
  flush?(out: Array<B>, failed: boolean): void
}

export const stage = <A, B>(self: AnyStream<A>, start: (region: Region) => Stage<A, B>): Built<B> =>
  fromPull((region) => {
    const state = start(region)
    let ending: Pull<B> | undefined
    const accept = (batch: Batch<A> | undefined, cause?: Cause<unknown>): Pull<B> => {
      const out: Array<B> = []
      try {
        if (batch === undefined) {
          ending = cause ? failCause(cause) : done
          state.flush?.(out, cause !== undefined)
        } else {
          if (state.step(batch, out)) ending = done
          running.fiber!.fuel -= (batch.length + out.length) >> 4
        }
      } catch (defect) {
        ending = die(defect)
      }
      return out.length > 0 ? succeed(out) : (ending ?? next)
    }
    const next: Pull<B> = matchCauseEffect(open(self, region), {
      onSuccess: accept,
      onFailure: (cause) => accept(undefined, cause)
    })
    return suspend(() => ending ?? next)
  })

export const stepwise = <A, B>(
  self: AnyStream<A>,
  start: (skip: Pull<B>) => (value: A) => Pull<B>
): Built<B> =>
  fromPull((region) => {
    let batch: Batch<A> = []
    let index = 0
    const refill: Pull<B> = flatMap(open(self, region), (next) => {
      if (next === undefined) return done
      batch = next
      index = 1
      return step(next[0])
    })
    const pull: Pull<B> = suspend(() => (index < batch.length ? step(batch[index++]) : refill))
    const step = start(pull)
    return pull
  })

export const mapInTurn = <A, B>(
  self: AnyStream<A>,
  f: (value: A) => Effect<B, any, any>
): Built<B> => stepwise<A, B>(self, () => (value) => map(f(value), single))
