// Tangled from content/book/stream/zipping.mdx (260e5960)
import { succeed } from "../fiber/exit.ts"
import { withCrew } from "./crew.ts"
import { Feeder } from "./feeder.ts"
import { type AnyStream, type Batch, type Built, done, open, type Pull } from "./stream.ts"

/** With `defaults`, goes on until both sides have ended. */
export const byPosition = <L, R>(
  left: AnyStream<L>,
  right: AnyStream<R>,
  defaults?: [L, R]
): Built<[L, R]> =>
  withCrew((crew) => {
    const lefts = new Feeder(crew, open(left, crew.region.child()))
    const rights = new Feeder(crew, open(right, crew.region.child()))
    let i = 0
    let j = 0
    const pair = (ls: Batch<L> | undefined, rs: Batch<R> | undefined): Pull<[L, R]> => {
      const out: Array<[L, R]> = []
      const size = Math.min(ls ? ls.length - i : Infinity, rs ? rs.length - j : Infinity)
      while (out.length < size) out.push([ls ? ls[i++] : defaults![0], rs ? rs[j++] : defaults![1]])
      if (i === ls?.length && lefts.take()) i = 0
      if (j === rs?.length && rights.take()) j = 0
      return succeed(out)
    }
    return crew.changed.until(() => {
      const l = lefts.peek()
      const r = rights.peek()
      if (l?._tag === "Failure") return l as Pull
      if (r?._tag === "Failure") return r as Pull
      if (!defaults && ((l && !l.value) || (r && !r.value))) return done
      if (l && r) return l.value || r.value ? pair(l.value, r.value) : done
    })
  })

export const byLatest = <L, R>(left: AnyStream<L>, right: AnyStream<R>): Built<[L, R]> =>
  withCrew((crew) => {
    const feeders = [left, right].map(
      (side: AnyStream) => new Feeder(crew, open(side, crew.region.child()))
    )
    const latest: Array<Batch<any> | undefined> = [undefined, undefined]
    let turn = 0
    return crew.changed.until((): Pull<[L, R]> | undefined => {
      let ended = 0
      for (const side of [turn, 1 - turn]) {
        const other = latest[1 - side]
        if (latest[side] && !other) continue
        const outcome = feeders[side].take()
        if (outcome === undefined) continue
        if (outcome._tag === "Failure") return outcome
        if (outcome.value === undefined) {
          if (!latest[side] || ++ended === 2) return done
          continue
        }
        latest[side] = outcome.value
        if (other === undefined) continue
        turn = 1 - side
        const last = other[other.length - 1]
        return succeed(outcome.value.map((value) => (side === 0 ? [value, last] : [last, value])))
      }
    })
  })
