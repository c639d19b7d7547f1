// Tangled from content/book/stream/windows.mdx (fb12cad9)
import { dual } from "../core/function.ts"
import { none, type Option, some } from "../data/option/option.ts"
import { chain } from "./sequencer.ts"
import { stage } from "./stage.ts"
import { type AnyStream, type Stream, Values } from "./stream.ts"
import { map, mapAccum } from "./transform.ts"

/** Pairs each value with its position, counted from zero. */
export const zipWithIndex = <A, E, R>(self: Stream<A, E, R>): Stream<[A, number], E, R> =>
  mapAccum(self, 0, (index, value): [number, [A, number]] => [index + 1, [value, index]])

/** Pairs each value with the one before it. */
export const zipWithPrevious = <A, E, R>(self: Stream<A, E, R>): Stream<[Option<A>, A], E, R> =>
  mapAccum(self, none<A>(), (before, value) => [some(value), [before, value] as [Option<A>, A]])

/** Pairs each value with the one after it. */
export const zipWithNext = <A, E, R>(self: Stream<A, E, R>): Stream<[A, Option<A>], E, R> =>
  stage<A, [A, Option<A>]>(self, () => {
    let held = none<A>()
    return {
      step(batch, out) {
        for (const value of batch) {
          const next = some(value)
          if (held._tag === "Some") out.push([held.value, next])
          held = next
        }
      },
      flush: (out, failed) => !failed && held._tag === "Some" && out.push([held.value, none()])
    }
  })

/** Gives each value between the one before it and the one after it. */
export const zipWithPreviousAndNext = <A, E, R>(
  self: Stream<A, E, R>
): Stream<[Option<A>, A, Option<A>], E, R> =>
  map(zipWithNext(zipWithPrevious(self)), ([[before, value], after]) => [
    before,
    value,
    after._tag === "Some" ? some(after.value[1]) : none()
  ])

/** Puts `element` between each two values. */
export const intersperse: {
  <A2>(element: A2): <A, E, R>(self: Stream<A, E, R>) => Stream<A2 | A, E, R>
  <A, E, R, A2>(self: Stream<A, E, R>, element: A2): Stream<A | A2, E, R>
} = dual(2, (self: AnyStream, element: unknown) =>
  stage<unknown, unknown>(self, () => {
    let started = false
    return {
      step(batch, out) {
        for (const value of batch) {
          if (started) out.push(element)
          out.push(value)
          started = true
        }
      }
    }
  })
)

interface Affixes<Start, Middle, End> {
  readonly start: Start
  readonly middle: Middle
  readonly end: End
}

/** Puts `start` first, `middle` between each two values, and `end` last. */
export const intersperseAffixes: {
  <A2, A3, A4>(
    options: Affixes<A2, A3, A4>
  ): <A, E, R>(self: Stream<A, E, R>) => Stream<A2 | A3 | A4 | A, E, R>
  <A, E, R, A2, A3, A4>(
    self: Stream<A, E, R>,
    options: Affixes<A2, A3, A4>
  ): Stream<A | A2 | A3 | A4, E, R>
} = dual(2, (self: AnyStream, { start, middle, end }: Affixes<unknown, unknown, unknown>) =>
  chain(new Values([start]), chain(intersperse(self, middle), new Values([end])))
)
