import { Data, Effect, Schema } from "fiberbook"

export class BadOrder extends Data.TaggedError("BadOrder") {}

const Order = Schema.Struct({
  item: Schema.Literal("tea", "coffee"),
  quantity: Schema.Int.pipe(Schema.greaterThan(0)),
  deliverOn: Schema.Date
})

export const readOrder = (body: string) =>
  Schema.decodeUnknown(Schema.parseJson(Order))(body).pipe(Effect.mapError(() => new BadOrder()))
