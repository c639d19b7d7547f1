// Effect 3 expressions that must give the same result once migrated, on the real packages.

const each = (names, sample) => names.split(" ").flatMap(sample)
const ORDERED = "greaterThan greaterThanOrEqualTo lessThan lessThanOrEqualTo"
const AB = "S.Struct({ a: S.String, b: S.Number })"
const CODEC = "decode: (text) => text.length, encode: (n) => 'x'.repeat(n)"

/** Each is compared by what it makes of `INPUTS`. */
export const SCHEMAS = [
  ...each(
    "Date BigInt URL NumberFromString BigIntFromSelf DateFromSelf ValidDateFromSelf UUID ULID " +
      "NonEmptyTrimmedString Positive Negative NonNegative NonPositive NonNegativeInt Uint8 " +
      "Lowercased Uppercased Capitalized Uncapitalized Capitalize Uncapitalize Lowercase " +
      "Uppercase Object JsonNumber PositiveBigIntFromSelf NegativeBigIntFromSelf " +
      "NonNegativeBigIntFromSelf NonPositiveBigIntFromSelf",
    (name) => `S.${name}`
  ),
  "S.Struct({ a: S.String, cause: S.optional(S.Defect) })",
  ...each("Option Chunk HashSet ReadonlySet Redacted", (name) => `S.${name}(S.Int)`),
  ...each(
    "HashMap ReadonlyMap HashMapFromSelf ReadonlyMapFromSelf",
    (name) => `S.${name}({ value: S.Int, key: S.String })`
  ),
  "S.parseJson(S.Record({ key: S.String, value: S.Int }))",
  "S.OptionFromNullishOr(S.Int, null)",
  ...["null", "'a'", "'a', null", "'a', 1", "...['a', 'ab']"].map((args) => `S.Literal(${args})`),
  "S.Literal('a', 'ab', 1).pipe(S.pickLiteral('a', 1))",
  "S.Union(S.String, S.Int)",
  "S.Tuple(S.Int, S.optionalElement(S.Int))",
  "S.Tuple([S.Int], S.Int)",
  ...each("TemplateLiteral TemplateLiteralParser", (name) => `S.${name}('a', S.String)`),
  "S.Enums({ A: 'a' })",
  ...each("pick omit", (name) => [
    `${AB}.pipe(S.${name}('a'))`,
    `S.${name}('a')(${AB})`,
    `${AB}.${name}('a')`,
    `${AB}.pipe(S.${name}('a'), S.typeSchema)`
  ]),
  ...["S.partial", "S.partialWith({ exact: true })"].flatMap((step) => [
    `${AB}.pipe(${step})`,
    `${step}(${AB})`
  ]),
  `S.partialWith(${AB}, { exact: true })`,
  `S.required(S.partialWith(${AB}, { exact: true }))`,
  `S.partialWith(${AB}, { exact: true }).pipe(S.required)`,
  ...["S.Struct({ b: S.Int })", "S.partial(S.Struct({ b: S.Int }))"].flatMap((more) => [
    `S.Struct({ a: S.String }).pipe(S.extend(${more}))`,
    `S.extend(S.Struct({ a: S.String }), ${more})`
  ]),
  ...[
    "exact: true",
    "default: () => 7",
    "default: () => 7, exact: true",
    "as: 'Option'",
    "as: 'Option', exact: true"
  ].map((options) => `S.Struct({ a: S.String, b: S.optionalWith(S.Int, { ${options} }) })`),
  ...each(
    "trimmed lowercased uppercased capitalized uncapitalized nonEmptyString",
    (name) => `S.String.pipe(S.${name}())`
  ),
  ...each("minLength maxLength length", (name) => `S.String.pipe(S.${name}(2))`),
  ...each("startsWith endsWith includes", (name) => `S.String.pipe(S.${name}('a'))`),
  "S.String.pipe(S.pattern(/b/))",
  ...each("minItems maxItems itemsCount", (name) => `S.Array(S.Int).pipe(S.${name}(2))`),
  ...each(
    "int finite positive negative nonNegative nonPositive",
    (name) => `S.Number.pipe(S.${name}())`
  ),
  ...each(
    "positive negative nonNegative nonPositive",
    (name) => `S.BigIntFromSelf.pipe(S.${name}BigInt())`
  ),
  ...each(`${ORDERED} multipleOf`, (name) => `S.Int.pipe(S.${name}(2))`),
  ...each(ORDERED, (name) => `S.BigIntFromSelf.pipe(S.${name}BigInt(1n))`),
  ...each(ORDERED, (name) => `S.DateFromSelf.pipe(S.${name}Date(new Date(0)))`),
  "S.Int.pipe(S.between(0, 1))",
  "S.BigIntFromSelf.pipe(S.betweenBigInt(0n, 1n))",
  "S.DateFromSelf.pipe(S.betweenDate(new Date(0), new Date(1)))",
  "S.String.pipe(S.filter((text) => text.length > 1 || 'short'))",
  "S.Unknown.pipe(S.filter(Predicate.isString))",
  "S.String.pipe(S.compose(S.Trim))",
  "S.compose(S.String, S.Trim)",
  "S.parseJson()",
  "S.String.pipe(S.annotations({ title: 'a' }))",
  ...["strict: true, ", ""].flatMap((strict) => [
    `S.transform(S.String, S.Int, { ${strict}${CODEC} })`,
    `S.String.pipe(S.transform(S.Int, { ${strict}${CODEC} }))`
  ]),
  "S.String.annotations({ decodingFallback: () => Effect.succeed('a') })",
  "S.String.annotations({ decodingFallback: () => Either.right('a') })",
  "S.annotations(S.encodedSchema(S.Trim).annotations({ title: 'a' }), { title: 'b' })"
]

export const INPUTS = [
  [
    "",
    " ",
    " a",
    "a",
    "A",
    "ab",
    "Ab",
    "ba",
    "abc",
    "1",
    "-1",
    "1.5",
    "NaN",
    "Infinity",
    '{"a":1}'
  ],
  [
    "2024-01-02T00:00:00.000Z",
    "urn:a",
    "12345678-1234-1234-1234-123456789012",
    "01ARZ3NDEKTSV4RRFFQ69G5FAV"
  ],
  [
    -1,
    0,
    1,
    1.5,
    2,
    3,
    255,
    256,
    Infinity,
    -1n,
    0n,
    1n,
    2n,
    null,
    undefined,
    new Date(0),
    new Date(5)
  ],
  [
    [1],
    [1, 2],
    [1, 2, 3],
    [["a", 1]],
    new Map([["a", 1]]),
    { _tag: "Some", value: 1 },
    { _tag: "None" }
  ],
  [{ a: "x" }, { b: 1 }, { a: "x", b: 1 }, { a: "x", b: undefined }]
].flat()

const CACHE =
  "const cache = yield* Cache.make({ capacity: 2, timeToLive: '1 hour', lookup: (n) => Effect.succeed(n + 1) })"
const gen = (body) => `Effect.gen(function* () { ${body} })`

/** Each is run if it is an effect. */
export const VALUES = [
  "Effect.partition([1, 2, 3], (n) => (n > 1 ? Effect.fail(n) : Effect.succeed(n)))",
  "Effect.map(Effect.all(Array.makeBy(40, () => Random.nextIntBetween(0, 1))), Array.dedupeAdjacent)",
  "[[], {}, () => 1, null].map((it) => [Predicate.isObject(it), Predicate.isRecord(it)])",
  "[1, 3].map((n) => Duration.toMillis(Duration.subtract('2 millis', n)))",
  "Array.separate([Either.left(1), Either.right(2)])",
  "[...Chunk.difference(Chunk.make(1, 2), Chunk.make(2, 3))]",
  "Either.match(Either.left(1), { onLeft: String, onRight: Number })",
  "Either.right('1').pipe(Either.match({ onRight: Number, onLeft: String }))",
  "Either.mapBoth(Either.left(1), { onLeft: String, onRight: Number }).left",
  "Either.right('1').pipe(Either.mapBoth({ onLeft: String, onRight: Number })).right",
  "Either.merge(Either.filterOrLeft(Either.fromNullable(1, () => 'a'), (n) => n > 1, () => 'b'))",
  "S.decodeUnknownEither(S.EitherFromSelf({ left: S.String, right: S.Int }))(Either.left('a')).pipe(Either.isRight)",
  "S.is(S.ExitFromSelf({ success: S.Int, failure: S.String, defect: S.Unknown }))(Exit.fail('a'))",
  "S.decodeUnknown(S.String.pipe(S.minLength(2, { message: () => 'short' })))('a').pipe(Effect.flip, Effect.map((e) => e.message))",
  "S.Struct({ b: S.optionalWith(S.Int, { default: () => 7 }) }).make({})",
  "S.encodeSync(S.Struct({ a: S.Redacted(S.String), b: S.Option(S.Date) }))({ a: Redacted.make('a'), b: Option.some(new Date(0)) })",
  gen("const fiber = yield* Effect.fork(Effect.succeed(1)); return yield* fiber"),
  gen("const ref = yield* Ref.make(1); return yield* ref"),
  gen("const done = yield* Deferred.make(); yield* Deferred.succeed(done, 1); return yield* done"),
  gen("const ref = Ref.unsafeMake(1); return yield* ref"),
  gen("const ref = yield* SynchronizedRef.make(1); return yield* ref"),
  gen("const gate = yield* Effect.makeLatch(true); return yield* gate"),
  gen("const jobs = yield* Queue.unbounded(); yield* Queue.offer(jobs, 1); return yield* jobs"),
  gen("return [yield* Option.some(1), yield* Either.right(2)]"),
  gen(`${CACHE}; yield* cache.set(1, 5); yield* cache.refresh(2); yield* cache.invalidate(2)
    const seen = [yield* cache.get(1), yield* cache.getOption(2), yield* cache.contains(1)]
    yield* cache.invalidateAll; return [seen, yield* cache.size]`),
  gen(
    "const cache = yield* Cache.makeWith({ capacity: 1, lookup: Effect.succeed, timeToLive: () => 1000 }); return yield* cache.get(1)"
  ),
  "((Port) => Effect.provide(Port, Layer.scoped(Port, Effect.succeed(1))))(class extends Context.Tag('Port')() {})",
  ...each("zipRight zipLeft", (name) => [
    `Effect.${name}(Effect.succeed(1), Effect.succeed(2))`,
    `Effect.succeed(1).pipe(Effect.${name}(Effect.succeed(2)))`
  ]),
  ...["Effect.dieMessage('a')", "Effect.dieSync(() => new Error('a'))"].map(
    (dying) => `Effect.catchAllDefect(${dying}, (error) => Effect.succeed(error.message))`
  ),
  "Effect.flip(Effect.timeoutFail(Effect.never, { duration: 1, onTimeout: () => 'late' }))",
  "Effect.never.pipe(Effect.timeoutFail({ duration: 1, onTimeout: () => 'late' }), Effect.flip)",
  "Effect.fail(1).pipe(Effect.orElseFail(() => 2), Effect.orElse(() => Effect.succeed(3)))",
  "Effect.yieldNow()",
  "Effect.gen({ a: 1 }, function* () { return this.a })",
  "Effect.when(Effect.succeed(1), () => true)",
  "Effect.succeed(1).pipe(Effect.when(() => false))",
  "Effect.map(Effect.all([Effect.fail(1)], { mode: 'either' }), Array.getLefts)",
  "Effect.flatMap(Effect.makeSemaphore(1), (lock) => lock.withPermits(1)(Effect.fromNullable(1)))",
  "[Equal.equals(Data.struct({ a: 1 }), Data.struct({ a: 1 })), [...Data.array([1])], [...Data.tuple(1, 2)]]",
  "Order.tuple(Order.number, Order.reverse(Order.string))([1, 'a'], [1, 'b'])",
  "Equivalence.tuple(Equivalence.number, Equivalence.strict())([1, 'a'], [1, 'b'])",
  "[Order.between(Order.number)(1, { minimum: 1, maximum: 2 }), Order.empty()(1, 2), Duration.toMillis(Duration.decode(5))]",
  "[Array.modifyOption([1], 0, String), Array.replaceOption([1], 3, 2), Array.splitNonEmptyAt([1, 2], 1)]",
  ...each(
    "pick omit",
    (name) =>
      `[Struct.${name}({ a: 1, b: 2 }, 'a'), Struct.${name}('a', 'b')({ a: 1, b: 2, c: 3 })]`
  ),
  "Effect.provide(Config.all([Config.integer('a'), Config.string('b')]), Layer.setConfigProvider(ConfigProvider.fromJson({ a: 1, b: 'x' })))",
  "Stream.fail(1).pipe(Stream.orElse(() => Stream.repeatEffect(Effect.succeed([2]))), Stream.flattenIterables, Stream.runHead)",
  "Cause.failureOption(Cause.fail(new Cause.TimeoutException('a').message))"
]
