import { load, type Subject, type Workload } from "../workload.ts"

const DECODES = 4800
const MEMBERS = 24

/** The few constructors that the schemas below need, in one library's spelling. */
interface Dialect {
  readonly string: unknown
  readonly number: unknown
  readonly boolean: unknown
  readonly nonEmpty: unknown
  readonly positiveInt: unknown
  readonly literal: (value: string) => unknown
  readonly optional: (schema: unknown) => unknown
  readonly struct: (fields: object) => unknown
  readonly array: (element: unknown) => unknown
  readonly tagged: (members: Array<unknown>) => unknown
  /** A decoder that does not throw. It returns the value, or `undefined` once it has an issue. */
  readonly decoder: (schema: any) => (input: unknown) => unknown
}

const effectCommon = (S: any) => ({
  string: S.String,
  number: S.Number,
  boolean: S.Boolean,
  nonEmpty: S.NonEmptyString,
  literal: S.Literal,
  optional: S.optional,
  struct: S.Struct,
  array: S.Array
})

const effect3 = ({ Schema: S }: any): Dialect => ({
  ...effectCommon(S),
  positiveInt: S.Int.pipe(S.positive()),
  tagged: (members) => S.Union(...members),
  decoder: (schema) => {
    const decode = S.decodeUnknownEither(schema)
    return (input) => decode(input).right
  }
})

// SchemaParser's decoders stop at the issue, which makes them Effect 4's fastest.
const effect4 = ({ Schema: S, SchemaParser }: any, jit?: any): Dialect => ({
  ...effectCommon(S),
  positiveInt: S.Int.check(S.isGreaterThan(0)),
  tagged: S.Union,
  decoder: (schema) => {
    jit?.enable(schema.ast)
    const decode = SchemaParser.decodeUnknownResult(schema)
    return (input) => decode(input).success
  }
})

const zod = (z: any): Dialect => ({
  string: z.string(),
  number: z.number(),
  boolean: z.boolean(),
  nonEmpty: z.string().min(1),
  positiveInt: z.int().positive(),
  literal: z.literal,
  optional: z.optional,
  struct: z.object,
  array: z.array,
  tagged: (members) => z.discriminatedUnion("type", members),
  decoder: (schema) => {
    const compiled = z.compile(schema, { strict: true })
    return (input) => compiled.safeParse(input).data
  }
})

const valibot = (v: any): Dialect => ({
  string: v.string(),
  number: v.number(),
  boolean: v.boolean(),
  nonEmpty: v.pipe(v.string(), v.minLength(1)),
  positiveInt: v.pipe(v.number(), v.safeInteger(), v.minValue(1)),
  literal: v.literal,
  optional: v.optional,
  struct: v.object,
  array: v.array,
  tagged: (members) => v.variant("type", members),
  decoder: (schema) => {
    const config = { abortEarly: true }
    return (input) => {
      const result = v.safeParse(schema, input, config)
      return result.success ? result.output : undefined
    }
  }
})

const dialects: Record<string, () => Promise<Dialect>> = {
  fiberbook: async () => effect3(await load("fiberbook")),
  "fiberbook, interpreted": async () => {
    const library = await load("fiberbook")
    library.SchemaCompiler.disable()
    return effect3(library)
  },
  "zod compiled": async () => zod(await load("zod")),
  valibot: async () => valibot(await load("valibot")),
  "effect 3.22.6": async () => effect3(await load("effect3")),
  "effect 4.2.1": async () => effect4(await load("effect4")),
  "effect 4.2.1 with JIT": async () =>
    effect4(await load("effect4"), await load("effect4/schema/SchemaJITCompiler"))
}

/** Decodes the samples in turn, as they come from `JSON.parse`. Results are kept, so they are built. */
const decoding = (
  schemaIn: (dialect: Dialect) => unknown,
  samples: Array<unknown>,
  areValid: boolean
): Workload => {
  const subject =
    (loadDialect: () => Promise<Dialect>): Subject =>
    async () => {
      const dialect = await loadDialect()
      const decode = dialect.decoder(schemaIn(dialect))
      const inputs: Array<unknown> = JSON.parse(JSON.stringify(samples))
      return () => {
        const results = inputs.slice()
        for (let i = 0; i < DECODES; i++) {
          results[i % inputs.length] = decode(inputs[i % inputs.length])
        }
        return results
      }
    }
  return {
    expected: samples.map((sample) => (areValid ? sample : undefined)),
    subjects: Object.fromEntries(Object.entries(dialects).map(([name, d]) => [name, subject(d)]))
  }
}

const Order = (d: Dialect) =>
  d.struct({
    id: d.nonEmpty,
    paid: d.boolean,
    note: d.optional(d.string),
    buyer: d.struct({ name: d.nonEmpty, email: d.string, age: d.number }),
    lines: d.array(d.struct({ sku: d.nonEmpty, quantity: d.positiveInt, price: d.number }))
  })

const orders = (lastQuantity: unknown) =>
  Array.from({ length: 16 }, (_, n) => ({
    id: `order-${n}`,
    paid: n % 3 === 0,
    ...(n % 2 === 0 && { note: "leave at the door" }),
    buyer: { name: "Ada", email: "ada@example.com", age: 30 + n },
    lines: [
      { sku: "jam", quantity: 1 + n, price: 3.5 },
      { sku: "tea", quantity: 2, price: 4.25 },
      { sku: "rye", quantity: lastQuantity, price: 2.75 }
    ]
  }))

const kinds = Array.from({ length: MEMBERS }, (_, n) => n)

const Event = (d: Dialect) =>
  d.tagged(
    kinds.map((n) =>
      d.struct({ type: d.literal(`event${n}`), id: d.string, [`field${n}`]: d.number })
    )
  )

const events = kinds.map((n) => ({ type: `event${n}`, id: `id-${n}`, [`field${n}`]: n }))

export default {
  "nested order": decoding(Order, orders(3), true),
  "24-member tagged union": decoding(Event, events, true),
  "rejected order": decoding(Order, orders("three"), false)
} satisfies Record<string, Workload>
