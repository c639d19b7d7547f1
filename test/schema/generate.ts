// Random schemas that can be built with either library, each with values that it accepts.
import fc from "fast-check"

const plan = (text, build, value) => ({ text, build, value, toString: () => text })
const one = (...values) => fc.constantFrom(...values)
const text = one("", "a", "ab", " b ", "Abc")
const number = one(0, 1, -2, 2.5, 7)

const leaves = [
  plan("String", (S) => S.String, text),
  plan("Number", (S) => S.Number, number),
  plan("Boolean", (S) => S.Boolean, fc.boolean()),
  plan("Null", (S) => S.Null, one(null)),
  plan("Literal(a, 1)", (S) => S.Literal("a", 1), one("a", 1)),
  plan("Enums", (S) => S.Enums({ A: 0, B: "ab" }), one(0, "ab")),
  plan("NumberFromString", (S) => S.NumberFromString, one("1", "-2.5")),
  plan("BigInt", (S) => S.BigInt, one("1", "12")),
  plan("Trim", (S) => S.Trim, one("a", "ab")),
  plan("Date", (S) => S.Date, one("2026-01-02T00:00:00.000Z")),
  plan("Int > 0", (S) => S.Int.pipe(S.positive()), one(1, 7)),
  plan("length 1..2", (S) => S.String.pipe(S.minLength(1), S.maxLength(2)), one("a", "ab")),
  plan("parsed int", (S) => S.NumberFromString.pipe(S.int()), one("1", "7")),
  plan("template", (S) => S.TemplateLiteral("a", S.Number), one("a1", "a-2.5"))
]

const FIELDS = {
  required: (S, s) => s,
  optional: (S, s) => S.optional(s),
  exact: (S, s) => S.optionalWith(s, { exact: true }),
  nullable: (S, s) => S.optionalWith(s, { nullable: true }),
  option: (S, s) => S.optionalWith(s, { as: "Option" }),
  exactOption: (S, s) => S.optionalWith(s, { as: "Option", exact: true, nullable: true }),
  defaulted: (S, s) => S.optionalWith(s, { default: () => "a" }),
  worded: (S, s) => S.propertySignature(s).annotations({ missingMessage: () => "needed" })
}

const NOTES = {
  identifier: { identifier: "Named" },
  title: { title: "Titled" },
  message: { message: () => "worded" },
  override: { message: () => ({ message: "overridden", override: true }) },
  all: { parseOptions: { errors: "all" } }
}

const struct = (fields, tag?) => {
  const entries = Object.entries<any>(fields)
  const values = Object.fromEntries(entries.map(([key, [, inner]]) => [key, inner.value]))
  const requiredKeys = entries
    .filter(([, [how]]) => /required|worded|default/.test(how))
    .map(([key]) => key)
  return plan(
    `Struct({${tag ?? ""} ${entries.map(([key, [how, inner]]) => `${key}: ${how} ${inner}`)}})`,
    (S) =>
      S.Struct({
        ...(tag && { kind: S.Literal(tag) }),
        ...Object.fromEntries(
          entries.map(([key, [how, inner]]) => [key, FIELDS[how](S, inner.build(S))])
        )
      }),
    fc.record(values, { requiredKeys }).map((value) => ({ ...(tag && { kind: tag }), ...value }))
  )
}

const union = (members) =>
  plan(
    `Union(${members})`,
    (S) => S.Union(...members.map((member) => member.build(S))),
    fc.oneof(...members.map((member) => member.value))
  )

const list = (p) => fc.array(p.value, { maxLength: 3 })
const WRAPPERS = {
  Array: [(S, s) => S.Array(s), list],
  NonEmptyArray: [(S, s) => S.NonEmptyArray(s), (p) => fc.tuple(p.value, p.value)],
  minItems: [(S, s) => S.Array(s).pipe(S.minItems(2)), (p) => fc.tuple(p.value, p.value)],
  Tuple: [(S, s) => S.Tuple(s, S.optionalElement(S.String)), (p) => fc.tuple(p.value)],
  Variadic: [
    (S, s) => S.Tuple([S.Number], s, S.String),
    (p) => list(p).map((xs) => [1, ...xs, "a"])
  ],
  Record: [(S, s) => S.Record({ key: S.String, value: s }), (p) => fc.record({ k: p.value })],
  Chunk: [(S, s) => S.Chunk(s), list],
  Option: [(S, s) => S.Option(s), (p) => p.value.map((value) => ({ _tag: "Some", value }))],
  Map: [
    (S, s) => S.ReadonlyMap({ key: S.String, value: s }),
    (p) => p.value.map((v) => [["k", v]])
  ],
  NullOr: [(S, s) => S.NullOr(s), (p) => fc.option(p.value)],
  suspend: [(S, s) => S.suspend(() => s), (p) => p.value],
  filter: [(S, s) => s.pipe(S.filter((value) => value !== 2.5 || "not that")), (p) => p.value],
  Class: [(S, s) => S.Class("Box")({ held: s }), (p) => fc.record({ held: p.value })],
  rename: [(S, s) => S.rename(S.Struct({ a: s }), { a: "z" }), (p) => fc.record({ a: p.value })],
  partial: [(S, s) => S.partial(S.Struct({ a: s })), (p) => fc.record({ a: p.value })]
}

export const plans = (depth, { unions = true } = {}) => {
  if (depth === 0) return one(...leaves)
  const inner = plans(depth - 1, { unions })
  const fields = fc.dictionary(one("a", "b", "c"), fc.tuple(one(...Object.keys(FIELDS)), inner), {
    minKeys: 1,
    maxKeys: 3
  })
  return fc.oneof(
    one(...leaves),
    fields.map((each) => struct(each)),
    fc.tuple(fields, fields).map(([x, y]) => union([struct(x, "x"), struct(y, "y")])),
    ...(unions
      ? [fc.tuple(fields, inner, inner).map(([x, a, b]) => union([a, struct(x, "x"), b]))]
      : []),
    {
      weight: 3,
      arbitrary: fc.tuple(one(...Object.keys(WRAPPERS)), inner).map(([name, p]) => {
        const [wrap, value] = WRAPPERS[name]
        return plan(`${name}(${p})`, (S) => wrap(S, p.build(S)), value(p))
      })
    },
    fc
      .tuple(one(...Object.keys(NOTES)), inner)
      .map(([note, p]) => plan(`${p}.${note}`, (S) => p.build(S).annotations(NOTES[note]), p.value))
  )
}

const JUNK = [undefined, null, "", "zz", 2.5, -2, true, [], {}, [1], { kind: "x" }]

/** A copy of `value` with some parts dropped, added or replaced, as the `dice` fall. */
export const damage = (value, dice) => {
  let next = 0
  const roll = (sides) => dice[next++ % dice.length] % sides
  const visit = (part) => {
    if (roll(7) === 0) return structuredClone(JUNK[roll(JUNK.length)])
    if (typeof part !== "object" || part === null) return part
    const kept = Object.entries(part)
      .filter(() => roll(8) > 0)
      .map(([key, each]) => [key, visit(each)])
    if (roll(6) === 0) kept.unshift(["extra", 1])
    return Array.isArray(part) ? kept.map(([, each]) => each) : Object.fromEntries(kept)
  }
  return visit(value)
}

/** A value as data that keeps key order, and is the same for both libraries' classes. */
export const plain = (value) => {
  if (typeof value !== "object" || value === null || value instanceof Date) return value
  if (value instanceof Error) return ["Error", value.name, value.message]
  if (value instanceof Map || value instanceof Set || Array.isArray(value))
    return [...value].map(plain)
  if (value._tag === "Some" && "pipe" in value) return ["Some", plain(value.value)]
  if (typeof value.toJSON === "function") {
    return Symbol.iterator in value && !value._tag && value.toJSON().values
      ? [...value].map(plain)
      : JSON.stringify(value)
  }
  return Object.entries(value).map(([key, each]) => [key, plain(each)])
}
