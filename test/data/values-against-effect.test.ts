import * as Array3 from "effect3/Array"
import * as Either3 from "effect3/Either"
import * as Equivalence3 from "effect3/Equivalence"
import * as Number3 from "effect3/Number"
import * as Option3 from "effect3/Option"
import * as Order3 from "effect3/Order"
import * as Predicate3 from "effect3/Predicate"
import * as Record3 from "effect3/Record"
import * as Struct3 from "effect3/Struct"
import * as Tuple3 from "effect3/Tuple"
import fc from "fast-check"
import * as ours from "fiberbook"
import { inspect } from "node:util"
import { describe, expect, test } from "vitest"

const theirs = {
  Array: Array3,
  Either: Either3,
  Equivalence: Equivalence3,
  Number: Number3,
  Option: Option3,
  Order: Order3,
  Predicate: Predicate3,
  Record: Record3,
  Struct: Struct3,
  Tuple: Tuple3
}

const small = fc.integer({ min: -3, max: 6 })
const list = fc.array(small, { maxLength: 7 })
const key = fc.constantFrom("a", "b", "c", "1")
const cents = fc.integer({ min: -99_999, max: 99_999 }).map((n) => n / 100)
const samples = fc.sample(
  fc.record({
    n: small,
    m: small,
    xs: list,
    ys: list,
    key,
    x: cents,
    y: cents,
    record: fc.dictionary(key, small, { noNullPrototype: true }),
    other: fc.dictionary(key, small, { noNullPrototype: true }),
    text: fc.oneof(fc.stringMatching(/^[ 0-9.ex-]{0,4}$/), fc.constantFrom("NaN", "-Infinity")),
    anything: fc.oneof(
      fc.anything({ maxDepth: 1, withBigInt: true, withDate: true, withSet: true }),
      fc.constantFrom(Symbol(), () => {}, Error(), new Uint8Array(), Promise.resolve(), {
        _tag: "a"
      })
    )
  }),
  { seed: 3, numRuns: 80 }
)

const pair = (...args) => args
const tag = (a) => ["seen", a]
const odd = (a) => a % 2 !== 0
const indexed = (a, i) => (a + i) % 3 !== 0
const near = (a, b) => a - b === 0 || a - b === 1
const nullable = (a) => (a > 1 ? a : a < 0 ? null : undefined)
const risky = (a) => {
  if (a < 0) throw a
  return a
}

/**
 * Arguments for each function, by name; names that share arguments share a line. A list is called
 * data-first, and under `dual` data-last too. Under `custom`, a function makes the call itself.
 */
const calls = (lib, { n, m, xs, ys, key, x, y, record, other, text, anything }) => {
  const option = (a, i = 0) => ((a + i) % 3 === 0 ? lib.Option.none() : lib.Option.some(a))
  const either = (a, i = 0) => ((a + i) % 3 === 0 ? lib.Either.left(a) : lib.Either.right(a))
  const [o, p, e, f] = [option(n), option(m), either(n), either(m)]
  const filled = [n, ...xs]
  const size = Math.abs(m)
  const bounds = { minimum: m, maximum: 3 }
  const order = lib.Order.number
  const byParity = lib.Order.mapInput(order, (a) => a & 1)
  const sameParity = (a, b) => odd(a) === odd(b)
  const positive = (a) => a > 0
  const scopes = xs.map((a) => ({ a }))
  const onBoth =
    (a, b, ...args) =>
    (make) =>
      make(...args)(a, b)
  const compound = (rule, loose) => ({
    combine: onBoth(n, m, loose, rule),
    combineMany: onBoth(n, m, loose, [rule]),
    combineAll: onBoth(n, m, [loose, rule]),
    mapInput: onBoth(n, m, rule, Math.abs),
    make: onBoth(n, m, loose),
    "product tuple": onBoth([n, m], [m, n], loose, rule),
    productMany: onBoth(filled, [m, ...ys], loose, [rule]),
    all: onBoth(xs, ys, [loose, loose, rule]),
    array: onBoth(xs.slice(0, 2), ys.slice(0, 2), loose),
    struct: onBoth({ a: n, b: m }, { a: m, b: n }, { a: loose, b: rule }),
    Date: (rule) => rule(new Date(n), new Date(m)),
    number: (rule) => rule(n, m),
    string: (rule) => rule(`${n}`, `${m}`),
    bigint: (rule) => rule(BigInt(n), BigInt(m)),
    boolean: (rule) => rule(odd(n), odd(m))
  })
  return {
    Array: {
      plain: {
        "copy dedupe dedupeAdjacent ensure fromIterable head init last length reverse tail isArray isEmptyArray isEmptyReadonlyArray isNonEmptyArray isNonEmptyReadonlyArray":
          [xs],
        "group headNonEmpty initNonEmpty lastNonEmpty tailNonEmpty unappend unprepend": [filled],
        "empty of make allocate": [size],
        range: [n, m],
        fromRecord: [record],
        fromOption: [o],
        fromNullable: [nullable(n)],
        flatten: [[xs, [], ys]],
        unzip: [xs.map(tag)],
        getSomes: [xs.map(option)],
        "getLefts getRights separate": [xs.map(either)],
        unfold: [n, (a) => (a < 5 ? lib.Option.some([-a, a + 1]) : lib.Option.none())]
      },
      dual: {
        "append prepend contains intersperse get unsafeGet remove removeOption take takeRight drop dropRight splitAt chunksOf window rotate":
          [xs, n],
        "splitNonEmptyAt setNonEmptyHead setNonEmptyLast": [filled, m],
        split: [xs, size],
        replicate: [n, m],
        makeBy: [n, tag],
        "appendAll prependAll zip cartesian intersection difference": [xs, ys],
        union: [filled, [m, ...ys]],
        unionWith: [filled, [m, ...ys], near],
        "zipWith cartesianWith": [xs, ys, pair],
        "insertAt replace replaceOption pad": [xs, n, "new"],
        "modify modifyOption": [xs, n, tag],
        "modifyNonEmptyHead modifyNonEmptyLast": [filled, tag],
        "filter partition takeWhile dropWhile span splitWhere countBy some every findFirst findLast findFirstIndex findLastIndex":
          [xs, indexed],
        "filterMap filterMapWhile findFirstWithIndex": [xs, option],
        partitionMap: [xs, either],
        flatMapNullable: [xs, nullable],
        "map flatMap extend groupBy": [xs, pair],
        "reduce reduceRight scan scanRight": [xs, n, pair],
        mapAccum: [xs, n, (sum, a, i) => [sum + a, [sum, i]]],
        "dedupeWith dedupeAdjacentWith groupWith": [filled, near],
        "sort min max": [filled, byParity],
        sortWith: [xs, Math.abs, order],
        chop: [xs, (rest) => [rest.length, rest.slice(2)]],
        join: [xs.map(String), key],
        "match matchLeft matchRight": [xs, { onEmpty: pair, onNonEmpty: pair }],
        bindTo: [xs, key],
        "bind let": [scopes, key, ({ a }) => ys.map((b) => a * b)]
      },
      custom: {
        Do: (value) => value,
        containsWith: onBoth(xs, n, near),
        "intersectionWith differenceWith": onBoth(xs, ys, near),
        getOrder: onBoth(xs, ys, order),
        getEquivalence: onBoth(xs, xs.toReversed(), sameParity),
        sortBy: (make) => make(byParity, order)(xs),
        liftOption: onBoth(n, m, option),
        liftEither: onBoth(n, m, either),
        liftNullable: onBoth(n, m, nullable),
        liftPredicate: (lift) => lift(odd)(n),
        forEach: (forEach) => {
          const seen = []
          forEach(xs, (...args) => seen.push(args))
          return seen
        }
      }
    },
    Option: {
      plain: {
        "asVoid getOrNull getOrUndefined getOrThrow isNone isSome isOption toArray some none": [o],
        "getLeft getRight": [e],
        "all firstSomeOf": [xs.map(option)],
        fromIterable: [xs],
        fromNullable: [nullable(n)],
        flatten: [lib.Option.map(o, () => p)],
        product: [o, p],
        productMany: [o, xs.map(option)]
      },
      dual: {
        "map getOrElse getOrThrowWith orElseSome": [o, tag],
        "as contains": [o, m],
        "flatMap filterMap tap andThen": [o, (a) => option(a + m)],
        flatMapNullable: [o, nullable],
        "filter exists": [o, odd],
        liftPredicate: [n, odd],
        partitionMap: [o, (a) => either(a + m)],
        "orElse orElseEither": [o, () => p],
        "zipLeft zipRight": [o, p],
        zipWith: [o, p, pair],
        ap: [lib.Option.as(o, tag), p],
        match: [o, { onNone: pair, onSome: pair }],
        reduceCompact: [xs.map(option), n, pair],
        bindTo: [o, key],
        "bind let": [lib.Option.bindTo(o, "a"), key, ({ a }) => option(a + m)]
      },
      custom: {
        "Do void": (value) => value,
        "liftNullable toRefinement": (lift) => lift((a) => option(a))(n),
        liftThrowable: onBoth(n, m, risky),
        composeK: (compose) => compose(option, (a) => option(a + m))(n),
        containsWith: onBoth(o, m, near),
        getEquivalence: onBoth(o, p, near),
        getOrder: onBoth(o, p, order),
        "lift2 mergeWith": onBoth(o, p, pair),
        gen: (gen) =>
          gen({ n }, function* (_) {
            return [this.n, yield* o, yield* _(p, lib.Option.map(tag))]
          })
      }
    },
    Either: {
      plain: {
        "flip getLeft getRight getOrNull getOrUndefined getOrThrow isEither isLeft isRight merge left right":
          [e],
        all: [lib.Record.map(record, (a) => either(a))],
        try: [odd(m) ? () => risky(n) : { try: () => risky(n), catch: tag }],
        transposeOption: [lib.Option.as(p, e)]
      },
      dual: {
        "map mapLeft getOrElse getOrThrowWith": [e, tag],
        "flatMap andThen orElse": [e, (a) => either(a + m)],
        filterOrLeft: [e, odd, tag],
        liftPredicate: [n, odd, tag],
        fromNullable: [nullable(n), tag],
        fromOption: [o, pair],
        "match mapBoth": [e, { onLeft: tag, onRight: pair }],
        zipWith: [e, f, pair],
        ap: [lib.Either.map(e, () => tag), f],
        transposeMapOption: [o, (a) => either(a + m)],
        bindTo: [e, key],
        "bind let": [lib.Either.bindTo(e, "a"), key, ({ a }) => either(a + m)]
      },
      custom: {
        "Do void": (value) => value,
        getEquivalence: onBoth(e, f, { left: sameParity, right: near }),
        gen: (gen) =>
          gen(function* () {
            return [yield* e, yield* f]
          })
      }
    },
    Number: {
      plain: {
        "increment decrement negate sign isNumber": [x],
        nextPow2: [Math.abs(x)],
        parse: [text],
        "sumAll multiplyAll": [xs],
        "Order Equivalence": [n, m]
      },
      dual: {
        "sum subtract multiply divide unsafeDivide min max lessThan lessThanOrEqualTo greaterThan greaterThanOrEqualTo":
          [n, m],
        remainder: [x, y],
        round: [x * y, size],
        "between clamp": [n, bounds]
      }
    },
    Order: {
      custom: {
        ...compound(order, byParity),
        "empty reverse min max lessThan lessThanOrEqualTo greaterThan greaterThanOrEqualTo": onBoth(
          n,
          m,
          byParity
        ),
        "clamp between": onBoth(n, bounds, byParity)
      }
    },
    Equivalence: {
      plain: { symbol: [Symbol.for(key), Symbol.for("a")] },
      custom: { ...compound(near, sameParity), strict: onBoth(n, m) }
    },
    Predicate: {
      plain: {
        "isBigInt isBoolean isDate isError isFunction isIterable isNotNull isNotNullable isNotUndefined isNull isNullable isNumber isObject isPromise isPromiseLike isRecord isString isSymbol isTruthy isUint8Array isUndefined":
          [anything]
      },
      dual: {
        hasProperty: [anything, "length"],
        isTagged: [anything, key],
        "isTupleOf isTupleOfAtLeast": [xs, n]
      },
      custom: {
        "and or not": (make) => make(odd, positive)(n),
        "every some": (make) => make([odd, positive])(n),
        mapInput: (make) => make(positive, (a) => a - m)(n),
        struct: (make) => make({ a: odd, b: positive })(record)
      }
    },
    Record: {
      plain: {
        "empty isEmptyRecord keys size toEntries values": [record],
        fromEntries: [Object.entries(record)],
        fromIterableBy: [xs, (a) => `${odd(a)}`]
      },
      dual: {
        "get has remove": [record, key],
        "set modify": [record, key, tag],
        "map mapEntries": [record, pair],
        mapKeys: [record, (k, a) => `${k === key}${odd(a)}`],
        "filter some every": [record, (a, k) => odd(a) || k === key],
        filterMap: [record, (a) => option(a)],
        reduce: [record, n, pair],
        union: [record, other, pair],
        fromIterableWith: [xs, (...args) => [`${odd(args[0])}`, args]]
      }
    },
    Struct: {
      plain: { "keys entries": [record] },
      dual: { "pick omit": [record, key, "b"], evolve: [record, { [key]: tag }] },
      custom: {
        get: (get) => get(key)(record),
        getOrder: onBoth({ a: n }, { a: m }, { a: order }),
        getEquivalence: onBoth({ a: n }, { a: m }, { a: near })
      }
    },
    Tuple: {
      plain: { "make getFirst getSecond swap": [[n, key]] },
      dual: { "mapFirst mapSecond": [[n, key], tag] },
      custom: {
        getOrder: onBoth([n, m], [m, n], byParity, order),
        getEquivalence: onBoth([n, m], [m, n], sameParity, near)
      }
    }
  }
}

const shown = (run) => {
  try {
    return inspect(run(), { depth: null })
  } catch (error) {
    return `throws ${error}`
  }
}

const styles = {
  plain: (subject, args) => shown(() => subject(...args)),
  dual: (subject, [self, ...rest]) => [
    shown(() => subject(self, ...rest)),
    shown(() => subject(...rest)(self))
  ],
  custom: (subject, call) => shown(() => call(subject))
}

const results = (lib, module, sample) =>
  Object.fromEntries(
    Object.entries(calls(lib, sample)[module]).flatMap(([style, lines]) =>
      Object.entries(lines).flatMap(([names, args]) =>
        names.split(" ").map((name) => [name, styles[style](lib[module][name], args)])
      )
    )
  )

describe.each(Object.keys(theirs))("%s", (module) => {
  test("gives the results of effect 3.22.6, and leaves its input alone", () => {
    for (const sample of samples) {
      const before = inspect(sample)
      const actual = results(ours, module, sample)
      expect(inspect(sample)).toBe(before)
      expect(actual, before).toEqual(results(theirs, module, sample))
      expect(JSON.stringify(actual)).not.toMatch(/throws (Type|Reference)Error/)
    }
  })

  test("has no export that the comparison leaves out", () => {
    expect(Object.keys(results(ours, module, samples[0])).sort()).toEqual(
      Object.keys(ours[module]).sort()
    )
  })
})
