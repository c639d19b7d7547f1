// Tangled from content/book/cli/migrate/table-silent.mdx (0ccda381)
import { type Change, entriesOf, namesIn } from "./change.ts"

const early = entriesOf("older-schema", { since: "@effect/schema before 0.67" })
const v67 = entriesOf("older-schema", { since: "@effect/schema 0.66" })
const v68 = entriesOf("older-schema", { since: "@effect/schema 0.67" })
const arrays = entriesOf("older-packages", { since: "@fp-ts/core" })
const cache = entriesOf("older-packages", { since: "@effect/cache 1.0" })

const EARLY: ReadonlyArray<Change> = [
  early("Lower-case constructors", "rename", {
    now: "Import `Schema` from the main package. Its constructors have capitals: `Schema.Struct`.",
    names: namesIn(
      "Schema",
      `string number boolean bigint symbol unknown any null undefined void never object
      struct array nonEmptyArray tuple union literal record enums templateLiteral nullable option either chunk`
    ),
    packages: ["@effect/schema"]
  }),
  early("parse became decodeUnknown", "rename", {
    now: "Write `Schema.decodeUnknownSync` and its relatives, `Schema.suspend` and `Schema.NonEmptyString`.",
    names: namesIn(
      "Schema",
      "parse parseSync parseEither parseOption parsePromise lazy nonEmpty NonEmpty"
    )
  }),
  early("Transformations take an object", "restructure", {
    now: "Write `Schema.transformOrFail(from, to, { decode, encode })` with `ParseResult.succeed`.",
    names: namesIn(
      "Schema",
      "transformResult ParseResult.success ParseResult.failure ParseResult.type"
    )
  })
]

const LATER: ReadonlyArray<Change> = [
  v67("Brands are made with make", "restructure", {
    now: "Call the schema's `make` method.",
    names: namesIn("Schema", "asBrandSchema"),
    errors: ["Value of type 'brand<"]
  }),
  v67("Filters return a message", "restructure", {
    now: "Return `undefined` to accept and a string to reject, in place of an `Option`.",
    names: ["Schema.filter"]
  }),
  v67("A custom message covers only its own check", "manual", {
    now: "Return `{ message, override: true }` to replace the messages of inner schemas too.",
    names: ["Schema.annotations"],
    silent: true
  }),
  v67("JSON Schema describes the input", "manual", {
    now: "For the decoded side, pass `Schema.typeSchema(schema)`.",
    names: ["JSONSchema.make"],
    silent: true
  }),
  v67("Interfaces and hashes", "removed", {
    now: "The dollar moved to the end, as in `Array$`. For a hash, use `Hash.string`.",
    names: namesIn(
      "Schema",
      "$Array $Record $ReadonlyMap $Map $ReadonlySet $Set hash SchemaAST.hash"
    )
  }),
  v68("One function for annotations", "restructure", {
    now: "Write `Schema.annotations({ identifier })`, and likewise for the others.",
    names: namesIn(
      "Schema",
      "identifier message title description examples default documentation jsonSchema concurrency parseIssueTitle"
    )
  }),
  v68("Issues are composites and pointers", "manual", {
    now: "Match on `ParseResult.Composite` and `ParseResult.Pointer`, and read `issue` for `error`.",
    names: namesIn(
      "ParseResult",
      "TypeLiteral TupleType Union Declaration Member Key Index missing"
    ),
    errors: ["'error' does not exist on type 'ParseError'"]
  }),
  v68("Secret became Redacted", "removed", {
    now: "Write `Schema.Redacted(Schema.String)`.",
    names: namesIn("Schema", "Secret SecretFromSelf")
  })
]

export const OLDER: ReadonlyArray<Change> = [
  ...EARLY,
  ...LATER,
  arrays("ReadonlyArray became Array", "rename", {
    now: "Import `Array`. It has `Array.dedupe`, `Array.getLefts` and `Array.getRights`.",
    names: [
      "ReadonlyArray",
      ...namesIn("ReadonlyArray", "uniq lefts rights compact isEmpty isNonEmpty")
    ],
    packages: ["@fp-ts/core"]
  }),
  arrays("One function for empty and non-empty arrays", "rename", {
    now: "Drop `NonEmpty` from the name, as in `Array.map`. The result keeps its non-empty type.",
    names: namesIn(
      "ReadonlyArray",
      `mapNonEmpty flatMapNonEmpty flattenNonEmpty sortNonEmpty sortByNonEmpty
      reverseNonEmpty rotateNonEmpty appendAllNonEmpty prependAllNonEmpty intersperseNonEmpty chopNonEmpty
      chunksOfNonEmpty unionNonEmpty uniqNonEmpty unzipNonEmpty zipNonEmpty zipNonEmptyWith`
    )
  }),
  arrays("Type classes left the array module", "removed", {
    now: "Use `Option.all`, `Either.all` or `Effect.forEach`. `fiberbook/extras` keeps the old module.",
    names: namesIn(
      "ReadonlyArray",
      "traverse sequence combineMap getMonoid getSemigroup Applicative Monad Traversable"
    )
  }),
  cache("A cache takes options and has methods", "restructure", {
    now: "Write `Cache.make({ capacity, timeToLive, lookup })`, then `cache.get(key)`.",
    names: namesIn(
      "Cache",
      "make makeWith get set refresh contains invalidate invalidateAll size values entryStats cacheStats"
    ),
    packages: ["@effect/cache"]
  }),
  cache("Keys compare by equality", "removed", {
    now: "Give the key an equality of its own, or look up by the part that matters.",
    names: ["Cache.makeWithKey"]
  })
]
