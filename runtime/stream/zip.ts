// Tangled from content/book/stream/zipping.mdx (d12f6d1f)
import { dual } from "../core/function.ts"
import { succeed } from "../fiber/exit.ts"
import { flatMap } from "../fiber/instruction.ts"
import { make } from "./create.ts"
import { withCrew } from "./crew.ts"
import { readAhead } from "./mailbox.ts"
import { byLatest, byPosition } from "./pairing.ts"
import { forever } from "./sequencing.ts"
import { mapInTurn, stepwise } from "./stage.ts"
import { type AnyStream, done, fromPull, open, type Pull, type Stream } from "./stream.ts"
import { map } from "./transform.ts"

interface Zip {
  <A2, E2, R2>(
    that: Stream<A2, E2, R2>
  ): <A, E, R>(self: Stream<A, E, R>) => Stream<[A, A2], E2 | E, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Stream<A, E, R>,
    that: Stream<A2, E2, R2>
  ): Stream<[A, A2], E | E2, R | R2>
}

interface ZipWith {
  <AR, ER, RR, AL, A>(
    right: Stream<AR, ER, RR>,
    f: (left: AL, right: AR) => A
  ): <EL, RL>(left: Stream<AL, EL, RL>) => Stream<A, EL | ER, RL | RR>
  <AL, EL, RL, AR, ER, RR, A>(
    left: Stream<AL, EL, RL>,
    right: Stream<AR, ER, RR>,
    f: (left: AL, right: AR) => A
  ): Stream<A, EL | ER, RL | RR>
}

const combining = (pairs: (left: AnyStream, right: AnyStream) => AnyStream): ZipWith =>
  dual(3, (left: AnyStream, right: AnyStream, f: (left: unknown, right: unknown) => unknown) =>
    map(pairs(left, right), (pair) => f(pair[0], pair[1]))
  )

/** Pairs values by position, until either stream ends. */
export const zip: Zip = dual(2, (self: AnyStream, that: AnyStream) => byPosition(self, that))

/** Combines values by position, until either stream ends. */
export const zipWith: ZipWith = combining(byPosition)

/** `zip` that keeps the values of `left`. */
export const zipLeft: {
  <AR, ER, RR>(
    right: Stream<AR, ER, RR>
  ): <AL, EL, RL>(left: Stream<AL, EL, RL>) => Stream<AL, ER | EL, RR | RL>
  <AL, EL, RL, AR, ER, RR>(
    left: Stream<AL, EL, RL>,
    right: Stream<AR, ER, RR>
  ): Stream<AL, EL | ER, RL | RR>
} = dual(2, (left: AnyStream, right: AnyStream) => zipWith(left, right, (value) => value))

/** `zip` that keeps the values of `right`. */
export const zipRight: {
  <AR, ER, RR>(
    right: Stream<AR, ER, RR>
  ): <AL, EL, RL>(left: Stream<AL, EL, RL>) => Stream<AR, ER | EL, RR | RL>
  <AL, EL, RL, AR, ER, RR>(
    left: Stream<AL, EL, RL>,
    right: Stream<AR, ER, RR>
  ): Stream<AR, EL | ER, RL | RR>
} = dual(2, (left: AnyStream, right: AnyStream) => zipWith(left, right, (_, value) => value))

/** Pairs each new value of either stream with the latest of the other, until both have ended. */
export const zipLatest: Zip = dual(2, byLatest)

/** `zipLatest` that combines each pair. */
export const zipLatestWith: ZipWith = combining(byLatest)

interface Defaults<A, A2, E2, R2> {
  readonly other: Stream<A2, E2, R2>
  readonly defaultSelf: A
  readonly defaultOther: A2
}

/** Pairs values by position until both streams end, with a default for the one that ends first. */
export const zipAll: {
  <A2, E2, R2, A>(
    options: Defaults<A, A2, E2, R2>
  ): <E, R>(self: Stream<A, E, R>) => Stream<[A, A2], E2 | E, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Stream<A, E, R>,
    options: Defaults<A, A2, E2, R2>
  ): Stream<[A, A2], E | E2, R | R2>
} = dual(2, <A, B>(self: AnyStream<A>, options: Defaults<A, B, unknown, unknown>) =>
  byPosition(self, options.other, [options.defaultSelf, options.defaultOther])
)

interface Cases<A, A2, E2, R2, A3> {
  readonly other: Stream<A2, E2, R2>
  readonly onSelf: (a: A) => A3
  readonly onOther: (a2: A2) => A3
  readonly onBoth: (a: A, a2: A2) => A3
}

/** Combines values by position until both streams end, with a function for each case. */
export const zipAllWith: {
  <A2, E2, R2, A, A3>(
    options: Cases<A, A2, E2, R2, A3>
  ): <E, R>(self: Stream<A, E, R>) => Stream<A3, E2 | E, R2 | R>
  <A, E, R, A2, E2, R2, A3>(
    self: Stream<A, E, R>,
    options: Cases<A, A2, E2, R2, A3>
  ): Stream<A3, E | E2, R | R2>
} = dual(
  2,
  (
    self: AnyStream,
    { other, onSelf, onOther, onBoth }: Cases<unknown, unknown, unknown, unknown, unknown>
  ) => {
    const absent = Symbol()
    return map(byPosition(self, other, [absent, absent]), ([a, b]) =>
      a === absent ? onOther(b) : b === absent ? onSelf(a) : onBoth(a, b)
    )
  }
)

/** Takes a value from `self` for each `true` and from `that` for each `false`, until either the decider or both of them end. */
export const interleaveWith: {
  <A2, E2, R2, E3, R3>(
    that: Stream<A2, E2, R2>,
    decider: Stream<boolean, E3, R3>
  ): <A, E, R>(self: Stream<A, E, R>) => Stream<A2 | A, E2 | E3 | E, R2 | R3 | R>
  <A, E, R, A2, E2, R2, E3, R3>(
    self: Stream<A, E, R>,
    that: Stream<A2, E2, R2>,
    decider: Stream<boolean, E3, R3>
  ): Stream<A | A2, E | E2 | E3, R | R2 | R3>
} = dual(3, (self: AnyStream, that: AnyStream, decider: AnyStream<boolean>) =>
  withCrew((crew) => {
    const sides: Array<Pull | undefined> = [self, that].map((side) => {
      const ahead = readAhead(crew, side, 1)
      return open(
        mapInTurn(
          fromPull(() => ahead),
          succeed
        ),
        crew.region
      )
    })
    const turns = stepwise(decider, (skip) => (isFirst) => {
      const index = isFirst ? 0 : 1
      return flatMap(sides[index] ?? done, (batch) => {
        if (batch) return succeed(batch)
        sides[index] = undefined
        return sides[1 - index] ? skip : done
      })
    })
    return open(turns, crew.region)
  })
)

/** Takes a value from each stream in turn, until both have ended. */
export const interleave: {
  <A2, E2, R2>(
    that: Stream<A2, E2, R2>
  ): <A, E, R>(self: Stream<A, E, R>) => Stream<A2 | A, E2 | E, R2 | R>
  <A, E, R, A2, E2, R2>(
    self: Stream<A, E, R>,
    that: Stream<A2, E2, R2>
  ): Stream<A | A2, E | E2, R | R2>
} = dual(2, (self: AnyStream, that: AnyStream) =>
  interleaveWith(self, that, forever(make(true, false)))
)
