import { Context, Data, Effect, Layer } from "fiberbook"

export class SoldOut extends Data.TaggedError("SoldOut")<{ left: number }> {}

export class Stock extends Context.Tag("Stock")<
  Stock,
  { readonly reserve: (item: string, quantity: number) => Effect.Effect<void, SoldOut> }
>() {}

export const StockLive = Layer.scoped(
  Stock,
  Effect.gen(function* () {
    const shelves = new Map([["tea", 3]])
    yield* Effect.addFinalizer(() => Effect.sync(() => console.log("stock closed")))
    return {
      reserve: (item: string, quantity: number) =>
        Effect.gen(function* () {
          const left = shelves.get(item) ?? 0
          if (quantity > left) return yield* new SoldOut({ left })
          shelves.set(item, left - quantity)
        })
    }
  })
)
