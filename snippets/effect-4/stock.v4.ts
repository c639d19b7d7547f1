import { Context, Data, Effect, Layer } from "fiberbook/v4"

export class SoldOut extends Data.TaggedError("SoldOut")<{ left: number }> {}

export class Stock extends Context.Service<
  Stock,
  { readonly reserve: (item: string, quantity: number) => Effect.Effect<void, SoldOut> }
>()("Stock") {}

export const StockLive = Layer.effect(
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
