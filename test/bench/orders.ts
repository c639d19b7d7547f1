const PRODUCTS = 200

class Unavailable {
  readonly _tag = "Unavailable"
}

const priceOf = (sku: string): number => Number(sku.slice(4)) + 1

/** Orders as they arrive. Every twentieth is malformed. */
const ordersOf = (count: number) =>
  Array.from({ length: count }, (_, n) => ({
    id: `order-${n}`,
    buyer: { name: "Ada", vip: n % 3 === 0 },
    lines: [1, 2, 3].map((line) => ({
      sku: `sku-${(n * line * line) % PRODUCTS}`,
      quantity: n % 20 === 0 ? "many" : line
    }))
  }))

export const takingsOf = (count: number): number =>
  ordersOf(count)
    .flatMap((order) => order.lines)
    .reduce((sum, { sku, quantity }) => sum + (Number(quantity) || 0) * priceOf(sku), 0)

/**
 * A small application: a stream of orders is decoded, priced through a cache in front of a
 * service that fails every fifth call and is retried, sixteen orders at a time.
 */
export const priceOrders = (library: any, isV4: boolean, count: number) => {
  const { Cache, Context, Effect, Ref, Schema, Stream } = library
  const Line = Schema.Struct({ sku: Schema.NonEmptyString, quantity: Schema.Int })
  const Buyer = Schema.Struct({ name: Schema.String, vip: Schema.Boolean })
  const Order = Schema.Struct({ id: Schema.String, buyer: Buyer, lines: Schema.Array(Line) })
  const decode = (isV4 ? Schema.decodeUnknownEffect : Schema.decodeUnknown)(Order)
  const Prices = isV4 ? Context.Service("Prices") : Context.GenericTag("Prices")
  const orders = ordersOf(count)

  const totalOf = (input: unknown) =>
    Effect.gen(function* () {
      const order = yield* decode(input)
      const prices = yield* Prices
      const amounts = yield* Effect.forEach(order.lines, ({ sku, quantity }) =>
        Effect.map(isV4 ? Cache.get(prices, sku) : prices.get(sku), (price) => price * quantity)
      )
      return amounts.reduce((sum, amount) => sum + amount)
    }).pipe(Effect.catchTag(isV4 ? "SchemaError" : "ParseError", () => Effect.succeed(0)))

  const program = Effect.gen(function* () {
    const calls = yield* Ref.make(0)
    const lookup = (sku: string) =>
      Effect.gen(function* () {
        const call = yield* Ref.updateAndGet(calls, (n) => n + 1)
        if (call % 5 === 0) return yield* Effect.fail(new Unavailable())
        return yield* Effect.promise(async () => priceOf(sku))
      }).pipe(Effect.retry({ times: 10 }))
    const prices = yield* Cache.make({ capacity: PRODUCTS * 0.9, timeToLive: "1 hour", lookup })
    return yield* Stream.fromIterable(orders).pipe(
      Stream.mapEffect(totalOf, { concurrency: 16 }),
      Stream.filter((total) => total > 0),
      Stream.runFold(isV4 ? () => 0 : 0, (sum, total) => sum + total),
      Effect.provideService(Prices, prices)
    )
  })
  return () => Effect.runPromise(program)
}
