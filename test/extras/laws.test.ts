import fc from "fast-check"
import { Effect, Either, Equivalence, identity, Option } from "fiberbook"
import { ReadonlyArray as RA, TypeClass } from "fiberbook/extras"
import { describe, expect, test } from "vitest"

const law = (name, ...args) =>
  test(name, () => fc.assert(fc.property(...args), { seed: 1, numRuns: 60 }))

const int = fc.integer({ min: 0, max: 5 })
const list = (item) => fc.array(item, { maxLength: 3 })
const ints = list(int)
const option = fc.option(int).map(Option.fromNullable)
const either = fc.oneof(int.map(Either.right), int.map(Either.left))
const effect = either.map((result) => Effect.suspend(() => result))

const contexts = [
  ["ReadonlyArray", { ...RA.Monad, ...RA.Applicative }, ints, identity],
  ["Option", TypeClass.option, option, identity],
  ["Either", TypeClass.either, either, identity],
  ["Effect", TypeClass.effect, effect, (self) => Effect.runSync(Effect.either(self))]
]

describe.each(contexts)("%s", (_, F, value, observe) => {
  const same = (a, b) => expect(observe(a)).toStrictEqual(observe(b))
  const arrow = fc.func(value)

  law("map keeps identity and composition", value, fc.func(int), fc.func(int), (fa, f, g) => {
    same(F.map(fa, identity), fa)
    same(
      F.map(g)(F.map(fa, f)),
      F.map(fa, (a) => g(f(a)))
    )
    same(F.imap(F.imap(fa, String, Number), Number, String), fa)
  })

  law("flatMap is associative, with `of` as identity", value, int, arrow, arrow, (fa, a, f, g) => {
    same(F.flatMap(F.of(a), f), f(a))
    same(F.flatMap(fa, F.of), fa)
    same(
      F.flatMap(F.flatMap(fa, f), g),
      F.flatMap(fa, (b) => F.flatMap(f(b), g))
    )
  })

  law("products are associative, and agree with flatMap", value, value, value, (a, b, c) => {
    const flat = (nested) => F.map(nested, (parts) => parts.flat())
    const all = F.productAll([a, b, c])
    same(flat(F.product(F.product(a, b), c)), all)
    same(flat(F.product(a, F.product(b, c))), all)
    same(F.productMany(a, new Array(b, c).values()), all)
    same(F.productAll([]), F.of([]))
    same(
      F.product(a, b),
      F.flatMap(a, (x) => F.map(b, (y) => [x, y]))
    )
  })

  law("traversal keeps purity, and splits over joining", ints, ints, arrow, (xs, ys, f) => {
    const traverse = RA.Traversable.traverse(F)
    same(traverse(xs, F.of), F.of(xs))
    same(traverse(xs, f), RA.Traversable.sequence(F)(xs.map((x) => f(x))))
    same(
      traverse([...xs, ...ys], f),
      F.map(F.product(traverse(xs, f), traverse(ys, f)), RA.flatten)
    )
    same(
      traverse(xs, f),
      RA.reduceKind(F)(xs, [], (done, x) => F.map(f(x), (y) => [...done, y]))
    )
  })

  law("pure filtering is plain filtering", ints, fc.func(option), fc.func(either), (xs, f, g) => {
    const { traverseFilterMap, traversePartitionMap } = RA.TraversableFilterable
    same(
      traverseFilterMap(F)(xs, (x) => F.of(f(x))),
      F.of(RA.Filterable.filterMap(xs, f))
    )
    same(
      traversePartitionMap(F)(xs, (x) => F.of(g(x))),
      F.of(RA.Filterable.partitionMap(xs, g))
    )
  })

  test("a long traversal needs no stack", () => {
    const long = RA.range(1, 100_000)
    same(
      F.map(
        RA.traverse(F)(long, (n) => F.of(n)),
        RA.length
      ),
      F.of(long.length)
    )
    same(
      RA.reduceKind(F)(long, 0, (n) => F.of(n + 1)),
      F.of(long.length)
    )
  })
})

law("two traversals fuse into one", ints, fc.func(either), fc.func(option), (xs, f, g) => {
  const { either: F, option: G } = TypeClass
  const both = { productAll: (all) => F.map(F.productAll(all), G.productAll) }
  const { traverse } = RA.Traversable
  expect(traverse(both)(xs, (x) => F.map(f(x), g))).toStrictEqual(
    F.map(traverse(F)(xs, f), traverse(G)(g))
  )
})

law(
  "filters compose, and folds go left to right",
  ints,
  fc.func(option),
  fc.func(option),
  (xs, f, g) => {
    const { filterMap } = RA.Filterable
    expect(filterMap(xs, Option.some)).toEqual(xs)
    expect(filterMap(filterMap(xs, f), g)).toEqual(filterMap(xs, (x) => Option.flatMap(f(x), g)))
    expect(RA.Foldable.reduce(xs, [], RA.append)).toEqual(xs)
  }
)

law(
  "Option's coproduct is associative, with zero as identity",
  option,
  option,
  option,
  (a, b, c) => {
    const { coproduct, coproductMany, coproductAll, zero } = TypeClass.option
    const all = coproductAll([a, b, c])
    expect(coproduct(coproduct(a, b), c)).toStrictEqual(all)
    expect(coproduct(a, coproduct(b, c))).toStrictEqual(all)
    expect(coproductMany(a, [b, c])).toStrictEqual(all)
    expect([coproduct(zero(), a), coproduct(a, zero())]).toStrictEqual([a, a])
  }
)

const sets = fc.uniqueArray(int)
const words = list(fc.string({ maxLength: 2 }))
const text = TypeClass.monoid((a, b) => a + b, "")

describe.each([
  ["getSemigroup", RA.getSemigroup(), ints],
  ["getUnionSemigroup", RA.getUnionSemigroup(Equivalence.number), ints],
  ["getIntersectionSemigroup", RA.getIntersectionSemigroup(Equivalence.number), ints],
  ["liftMonoid", RA.liftMonoid(text), words]
])("%s", (_, S, value) => {
  law("is associative", value, value, value, (a, b, c) => {
    expect(S.combine(S.combine(a, b), c)).toEqual(S.combine(a, S.combine(b, c)))
    expect(S.combineMany(a, [b, c])).toEqual(S.combine(a, S.combine(b, c)))
  })
})

describe.each([
  ["getMonoid", RA.getMonoid(), ints],
  ["getUnionMonoid", RA.getUnionMonoid(Equivalence.number), sets],
  ["liftMonoid", RA.liftMonoid(text), words]
])("%s", (_, M, value) => {
  law("has an identity", value, (a) => {
    expect([M.combine(M.empty, a), M.combine(a, M.empty), M.combineAll([a])]).toEqual([a, a, a])
    expect(M.combineAll([])).toEqual(M.empty)
  })
})
