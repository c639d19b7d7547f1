import { Data, Effect, Schema } from "fiberbook/v4"

export class BadOrder extends Data.TaggedError("BadOrder") {}

const Order = Schema.Struct({
  item: Schema.Literals(["tea", "coffee"]),
  quantity: Schema.Int.check(Schema.isGreaterThan(0)),
  deliverOn: Schema.DateFromString
})

export const readOrder = (body: string) =>
  Schema.decodeUnknownEffect(Schema.fromJsonString(Order))(body).pipe(
    Effect.mapError(() => new BadOrder())
  )
