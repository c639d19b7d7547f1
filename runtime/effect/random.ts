// Tangled from content/book/effect/random.mdx (58e37315)
import type { AnyEffect, Effect } from "../core/effect-type.ts"
import { IllegalArgumentException, NoSuchElementException } from "../core/errors.ts"
import { dual } from "../core/function.ts"
import * as Hash from "../core/hash.ts"
import * as Chunk from "../data/chunk/chunk.ts"
import { fail, succeed } from "../fiber/exit.ts"
import { map, suspend, sync, withFiber } from "../fiber/instruction.ts"
import type { Local } from "../fiber/locals.ts"
import { updateLocal } from "../fiber/provide.ts"
import { Scope } from "../fiber/scope.ts"
import { GenericTag, Tag } from "../fiber/tag.ts"
import { locallyScoped } from "./locally.ts"

/** The key that marks a Random. */
export const RandomTypeId: unique symbol = Symbol.for("effect/Random")

/** A source of random values. */
export interface Random {
  readonly [RandomTypeId]: typeof RandomTypeId
  readonly next: Effect<number>
  readonly nextBoolean: Effect<boolean>
  readonly nextInt: Effect<number>
  nextRange(min: number, max: number): Effect<number>
  nextIntBetween(min: number, max: number): Effect<number>
  shuffle<A>(elements: Iterable<A>): Effect<Chunk.Chunk<A>>
}

/** A tag for passing a generator as an ordinary service. It does not change the fiber's. */
export const Random: Tag<Random, Random> = GenericTag("effect/Random")

const fromFractions = (fraction: () => number): Random => {
  const below = (bound: number): number => Math.round(fraction() * Number.MAX_SAFE_INTEGER) % bound
  return {
    [RandomTypeId]: RandomTypeId,
    next: sync(fraction),
    nextBoolean: sync(() => fraction() > 0.5),
    nextInt: sync(() => below(Number.MAX_SAFE_INTEGER)),
    nextRange: (min, max) => sync(() => (max - min) * fraction() + min),
    nextIntBetween: (min, max) =>
      sync(() => {
        if (max > min) return below(max - min) + min
        throw new IllegalArgumentException(`There is no integer from ${min} up to ${max}`)
      }),
    shuffle: (elements) =>
      sync(() => {
        const items = Array.from(elements)
        for (let size = items.length; size > 1; size--) {
          const picked = below(size)
          const last = items[size - 1]
          items[size - 1] = items[picked]
          items[picked] = last
        }
        return Chunk.unsafeFromArray(items)
      })
  }
}

const pcg32 = (seed: number): (() => number) => {
  const advance = (state: bigint): bigint =>
    BigInt.asUintN(64, state * 6364136223846793005n + 1442695040888963407n)
  let state = advance(advance(0n) + BigInt(seed >>> 0))
  return () => {
    const mixed = Number(BigInt.asUintN(32, ((state >> 18n) ^ state) >> 27n))
    const turn = Number(state >> 59n)
    state = advance(state)
    return (mixed >>> turn) | (mixed << -turn)
  }
}

/** A generator whose sequence is fixed by the hash of `seed`. */
export const make = <A>(seed: A): Random => {
  const word = pcg32(Hash.hash(seed))
  return fromFractions(() => ((word() & 0x3ffffff) * 2 ** 27 + (word() & 0x7ffffff)) / 2 ** 53)
}

const replacedRandom: Local<Random | undefined> = { initial: undefined }

const hostRandom: Random = fromFractions(() => Math.random())

/** Runs the effect that `f` makes from the fiber's generator. */
export const randomWith = <A, E, R>(f: (random: Random) => Effect<A, E, R>): Effect<A, E, R> =>
  withFiber((fiber) => f(fiber.getFiberRef(replacedRandom) ?? hostRandom))

/** Gives a number from 0 up to, but not including, 1. */
export const next: Effect<number> = withFiber(
  (fiber) => fiber.getFiberRef(replacedRandom)?.next ?? succeed(Math.random())
)

/** Gives a safe integer that is not negative. */
export const nextInt: Effect<number> = randomWith((random) => random.nextInt)

/** Gives `true` or `false`, with even odds. */
export const nextBoolean: Effect<boolean> = randomWith((random) => random.nextBoolean)

/** Gives a number from `min` up to, but not including, `max`. */
export const nextRange = (min: number, max: number): Effect<number> =>
  randomWith((random) => random.nextRange(min, max))

/** Gives an integer from `min` up to, but not including, `max`. Dies if there is none. */
export const nextIntBetween = (min: number, max: number): Effect<number> =>
  randomWith((random) => random.nextIntBetween(min, max))

/** Gives the elements in a random order. */
export const shuffle = <A>(elements: Iterable<A>): Effect<Chunk.Chunk<A>> =>
  randomWith((random) => random.shuffle(elements))

type Choice<Self> = Self extends readonly [infer A, ...infer Rest]
  ? Effect<A | Rest[number]>
  : Self extends Chunk.NonEmptyChunk<infer A>
    ? Effect<A>
    : Self extends Iterable<infer A>
      ? Effect<A, NoSuchElementException>
      : never

/** Gives one of the elements. It can fail only if the type allows there to be none. */
export const choice = <Self extends Iterable<unknown>>(elements: Self): Choice<Self> =>
  suspend((): AnyEffect => {
    const items = Array.from(elements)
    return items.length === 0
      ? fail(new NoSuchElementException("Cannot select a random element from an empty array"))
      : map(nextIntBetween(0, items.length), (index) => items[index])
  }) as Choice<Self>

/** Runs `self` with `random` as its generator. */
export const withRandom: {
  <X extends Random>(random: X): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, R>
  <A, E, R, X extends Random>(self: Effect<A, E, R>, random: X): Effect<A, E, R>
} = dual(2, (self: AnyEffect, random: Random) => updateLocal(self, replacedRandom, () => random))

/** Makes `random` the fiber's generator until the scope closes. */
export const withRandomScoped = <A extends Random>(random: A): Effect<void, never, Scope> =>
  locallyScoped(replacedRandom, random)
