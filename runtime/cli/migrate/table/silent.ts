// Tangled from content/book/cli/migrate/table-silent.mdx (9fe96b20)
import { type Change, changed, entriesOf, namesIn, renames, rewritten } from "./change.ts"

const entry = entriesOf("silent", { silent: true })

const SCHEMAS: ReadonlyArray<Change> = [
  entry("Schema.Date no longer reads strings", "rename", {
    now: "Write `Schema.DateFromString`, `Schema.BigIntFromString` or `Schema.URLFromString`.",
    forms: renames("Schema", {
      Date: "DateFromString",
      BigInt: "BigIntFromString",
      URL: "URLFromString"
    }),
    errors: ["Expected a valid Date", "Expected bigint", "Expected URL"]
  }),
  entry("Containers no longer read JSON", "restructure", {
    now: "Wrap the schema in `Schema.toCodecJson`, or for a secret use `Schema.RedactedFromValue`.",
    forms: {
      ...Object.fromEntries(
        namesIn("Schema", "Option Chunk HashSet ReadonlySet").map((name) => [
          `${name}($item)`,
          `Schema.toCodecJson(${name}($item))`
        ])
      ),
      "Schema.HashMap({ key: $key, value: $value })":
        "Schema.toCodecJson(Schema.HashMap($key, $value))",
      "Schema.ReadonlyMap({ key: $key, value: $value })":
        "Schema.toCodecJson(Schema.ReadonlyMap($key, $value))",
      "Schema.Redacted": "Schema.RedactedFromValue"
    },
    errors: ["Expected Option", "Expected Redacted"]
  }),
  entry("NumberFromString accepts any text", "restructure", {
    now: "Check the text first, or use `Schema.FiniteFromString`.",
    forms: {
      "Schema.NumberFromString":
        "Schema.String.check(Schema.makeFilter((text) => Option.isSome(Number.parse(text)))).pipe(Schema.decodeTo(Schema.NumberFromString))"
    }
  }),
  entry("A key that may be undefined must be present", "manual", {
    now: "A missing key now fails. If it may be missing, wrap the field in `Schema.optional`.",
    forms: {
      "Schema.Unknown": null,
      "Schema.Any": null,
      "Schema.UndefinedOr($item)": null,
      "Schema.NullishOr($item)": null
    },
    inside: /^Schema\.(Struct|Class|Tagged)/,
    quiet: true,
    errors: ["Missing key"]
  })
]

const VALUES: ReadonlyArray<Change> = [
  entry("Equality is structural", "manual", {
    now: "Plain objects and arrays now compare by content. For identity, use `Equal.byReference`.",
    names: [
      ...namesIn("Equal", "equals Hash.hash Array.contains Array.dedupe Option.contains"),
      ...namesIn("HashMap", "make empty fromIterable"),
      ...namesIn("HashSet", "make empty fromIterable")
    ],
    once: true
  }),
  entry("Partition puts successes first", "restructure", {
    now: "Swap the two halves of the result.",
    forms: {
      "Effect.partition($items, $f, $$rest)":
        "Effect.map(Effect.partition($items, $f, $$rest), ([passed, failed]) => [failed, passed] as const)"
    }
  }),
  entry("runPromise rejects with the error itself", "manual", {
    now: "The rejection is no longer wrapped. For the whole cause, use `Effect.runPromiseExit`.",
    names: namesIn("Runtime", "isFiberFailure makeFiberFailure FiberFailureCauseId"),
    errors: ["FiberFailure"]
  })
]

const traits = { silent: true, survives: true }

export const SILENT: ReadonlyArray<Change> = [
  ...SCHEMAS,
  ...VALUES,
  ...rewritten(
    {
      "Random.nextIntBetween($min, $max)": "Random.nextIntBetween($min, $max, { halfOpen: true })",
      "Predicate.isObject": "Predicate.isObjectKeyword",
      "Duration.subtract($self, $that)":
        "Duration.max(Duration.subtract(Duration.fromInputUnsafe($self), Duration.fromInputUnsafe($that)), Duration.zero)",
      "Array.separate($items)": 'Tuple.renameIndices(Array.separate($items), ["1", "0"])'
    },
    traits
  ),
  ...rewritten(
    { "Chunk.difference($self, $other)": "Chunk.difference($other, $self)" },
    {
      ...traits,
      only: "effect",
      now: "It keeps what is only in its first argument, so swap the two. Fiberbook's already does."
    }
  ),
  ...changed("Fiber", {
    interrupt: "It no longer gives the `Exit`. If you need that, follow it with `Fiber.await`."
  }).map((change) => ({ ...change, silent: true, ifRead: true })),
  ...[
    ...changed("Schema", {
      "Duration Exit Cause Symbol":
        "It no longer reads JSON. `Schema.toCodecJson` does, in a new format, so convert stored data.",
      DateFromString: "Text that is not a date now fails, where it gave an invalid `Date`."
    }),
    ...changed("Queue", {
      takeAll: "It now waits for an item, and gives an array. `Queue.clear` does not wait."
    }),
    ...changed("Option", { partitionMap: "The success now comes first in the pair." }),
    ...changed("Effect", {
      provide: "A layer given to two nested calls is now built once. `Layer.fresh` builds it again."
    }).map((change) => ({ ...change, quiet: true }))
  ].map((change) => ({ ...change, silent: true, once: true }))
]
