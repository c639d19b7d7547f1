import { load, type Workload } from "../workload.ts"

const DECODES = 4800

/** The same Effect 4 program on both packages. It counts the inputs that decode. */
const decoding = (schemaIn: (S: any) => unknown, input: object, isValid = true): Workload => {
  const subject = (name: string) => async () => {
    const { Schema } = await load(name)
    const decode = Schema.decodeUnknownResult(schemaIn(Schema))
    const inputs = Array.from({ length: 8 }, () => JSON.parse(JSON.stringify(input)))
    return () => {
      let decoded = 0
      for (let i = 0; i < DECODES; i++) if (decode(inputs[i % 8])._tag === "Success") decoded++
      return decoded
    }
  }
  return {
    expected: isValid ? DECODES : 0,
    subjects: { fiberbook: subject("fiberbook/v4"), "effect 4.2.1": subject("effect4") }
  }
}

const Order = (S: any) =>
  S.Struct({
    id: S.NonEmptyString,
    note: S.optional(S.String),
    lines: S.Array(S.Struct({ sku: S.NonEmptyString, quantity: S.Int.check(S.isGreaterThan(0)) }))
  })

const Query = (S: any) =>
  S.Struct({ page: S.FiniteFromString, name: S.Trim, tag: S.OptionFromOptionalKey(S.String) })

const Paid = (S: any) => class extends S.TaggedClass()("Paid", { id: S.String, cents: S.Int }) {}

const line = { sku: "pen", quantity: 2 }

export default {
  "v4 Schema: an order": decoding(Order, { id: "a1", lines: [line, line, line] }),
  "v4 Schema: a rejected order": decoding(
    Order,
    { id: "a1", lines: [line, { ...line, quantity: 0 }] },
    false
  ),
  "v4 Schema: conversions and an absent key": decoding(Query, { page: "2", name: " Ada " }),
  "v4 Schema: a class": decoding(Paid, { _tag: "Paid", id: "a1", cents: 250 })
} satisfies Record<string, Workload>
