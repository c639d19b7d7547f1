// Tangled from content/book/cli/migrate/table-data.mdx (871106dd)
import { type Change, changed, manual, renamed, rewritten } from "./change.ts"

const capital = (name: string): string => name[0].toUpperCase() + name.slice(1)

const byRule = (names: string, rule: (name: string) => string): Record<string, string> =>
  Object.fromEntries(names.split(" ").map((name) => [name, rule(name)]))

/** `unsafeGet` is `getUnsafe`. */
export const unsafe = (names: string): Record<string, string> =>
  Object.fromEntries(names.split(" ").map((name) => [`unsafe${capital(name)}`, `${name}Unsafe`]))

const COMPARISONS = byRule(
  "greaterThan greaterThanOrEqualTo lessThan lessThanOrEqualTo",
  (name) => `is${capital(name)}`
)
const NULLISH = byRule("fromNullable flatMapNullable liftNullable", (name) =>
  name.replace("Nullable", "NullishOr")
)
const INSTANCES = { getEquivalence: "makeEquivalence", getOrder: "makeOrder" }
const PRIMITIVES = { ...byRule("string number boolean array struct", capital), bigint: "BigInt" }

const RENAMED: ReadonlyArray<Change> = [
  ...renamed("Option", {
    ...NULLISH,
    ...INSTANCES,
    getLeft: "getFailure",
    getRight: "getSuccess",
    orElseEither: "orElseResult"
  }),
  ...renamed("Array", {
    ...NULLISH,
    ...INSTANCES,
    ...unsafe("get"),
    getLefts: "getFailures",
    getRights: "getSuccesses",
    liftEither: "liftResult",
    isEmptyArray: "isArrayEmpty",
    isEmptyReadonlyArray: "isReadonlyArrayEmpty",
    isNonEmptyArray: "isArrayNonEmpty",
    isNonEmptyReadonlyArray: "isReadonlyArrayNonEmpty",
    modifyNonEmptyHead: "modifyHeadNonEmpty",
    modifyNonEmptyLast: "modifyLastNonEmpty",
    setNonEmptyHead: "setHeadNonEmpty",
    setNonEmptyLast: "setLastNonEmpty",
    splitNonEmptyAt: "splitAtNonEmpty",
    modifyOption: "modify",
    replaceOption: "replace"
  }),
  ...renamed("Chunk", {
    ...unsafe("get head last fromArray fromNonEmptyArray"),
    getEquivalence: "makeEquivalence",
    modifyOption: "modify",
    replaceOption: "replace"
  }),
  ...renamed("Duration", {
    ...COMPARISONS,
    ...unsafe("toNanos divide"),
    decode: "fromInputUnsafe"
  }),
  ...renamed("Number", { ...COMPARISONS, ...unsafe("divide") }),
  ...renamed("Order", {
    ...COMPARISONS,
    ...PRIMITIVES,
    between: "isBetween",
    reverse: "flip",
    empty: "alwaysEqual"
  }),
  ...renamed("Equivalence", {
    ...PRIMITIVES,
    strict: "strictEqual",
    "Equal.equivalence": "Equal.asEquivalence"
  }),
  ...renamed("Predicate", {
    isNullable: "isNullish",
    isNotNullable: "isNotNullish",
    isRecord: "isObject",
    struct: "Struct"
  }),
  ...renamed("Struct", INSTANCES),
  ...renamed("HashMap", unsafe("get")),
  ...renamed("Redacted", { ...unsafe("wipe"), getEquivalence: "makeEquivalence" })
]

export const DATA: ReadonlyArray<Change> = [
  ...RENAMED,
  ...rewritten({
    "Data.struct($value)": "$value",
    "Data.array($value)": "$value",
    "Data.tuple($$items)": "[$$items] as const",
    "Order.tuple($$orders)": "Order.Tuple([$$orders])",
    "Equivalence.tuple($$parts)": "Equivalence.Tuple([$$parts])"
  }),
  ...rewritten(
    Object.fromEntries(
      ["pick", "omit"].flatMap((name) => [
        [`Struct.${name}($text, $$keys)`, `Struct.${name}([$text, $$keys])`],
        [`Struct.${name}($self, $text, $$keys)`, `Struct.${name}($self, [$text, $$keys])`]
      ])
    ),
    { kind: "variadic to array", survives: true, quiet: true }
  ),
  ...changed("Array", {
    "filterMap Chunk.filterMap Record.filterMap HashMap.filterMap Option.filterMap Stream.filterMap":
      "The function returns a `Result`. An `Option` is taken for a failure, and dropped.",
    "partition Chunk.partition Record.partition":
      "The function returns a `Result`, and the successes come first.",
    "modify replace Chunk.modify Chunk.replace Record.modify":
      "It now gives an `Option`, empty when there is no such place."
  }),
  ...changed("Duration", {
    "sum times min max between clamp":
      "It takes only durations. Convert text and numbers with `Duration.fromInputUnsafe`."
  }).map((row) => ({ ...row, once: true })),
  ...manual("Data", {
    "case tagged Structural unsafeArray unsafeStruct":
      "Use a plain object or array, or `Data.TaggedClass`.",
    "Array.partitionMap Chunk.partitionMap": "Use `partition`, in which the successes come first.",
    "Array.filterMapWhile": "Use `Array.takeWhileFilter`, with a `Result`.",
    "Array.removeOption Chunk.removeOption": "Use `remove`, after checking the index.",
    "Brand.refined Brand.error Brand.errors": "Use `Brand.make` or `Brand.check`.",
    "Duration.decodeUnknown": "Use `Duration.fromInput`.",
    "HashSet.values HashSet.toValues": "A set is iterable, so spread it.",
    "Tuple.getFirst Tuple.getSecond": "Use `Tuple.get`.",
    "Inspectable.format Inspectable.toJSON": "Use `Formatter.formatJson` or `Inspectable.toJson`.",
    "Match.either": "Use `Match.result`."
  })
]
