// Tangled from content/book/cli/configure/settings.mdx (554fad81)
import { conflictsOf } from "./conflicts.ts"
import * as Schema from "./schema.ts"

export const CONFIG = "project.config.json"

export const Name = Schema.String.pipe(
  Schema.pattern(/^(?!fiberbook$)(@[a-z0-9][a-z0-9._-]*\/)?[a-z0-9][a-z0-9._-]*$/, {
    description: 'a lower-case package name such as "shop" or "@shop/core", other than "fiberbook"'
  })
)

const Folder = Schema.String.pipe(
  Schema.pattern(/^(?!(.*\/)?(dist|node_modules|.*\.)(\/|$))\w[\w.-]*(\/\w[\w.-]*)*$/, {
    description:
      'a folder such as "src" or "packages/core", in ASCII letters, digits and "_.-/", ' +
      "with no final dot, and outside dist and node_modules"
  })
)

// A title takes the description's place in an error message.
const OBJECT = { title: "an object" }
const LIST = { title: "a list" }

export const Strings = Schema.Record({ key: Schema.String, value: Schema.String }).annotations(
  OBJECT
)
export const Options = Schema.Record({ key: Schema.String, value: Schema.Unknown }).annotations(
  OBJECT
)
const Names = Schema.Array(Schema.String).annotations(LIST)

const Specifier = Schema.String.pipe(
  Schema.pattern(/^\S(.*\S)?$/, {
    message: () => "Expected a path, URL or version, with no spaces around it"
  })
)

const optional = <A, I>(schema: Schema.Schema<A, I>, description: string) =>
  Schema.optionalWith(schema.annotations({ description }), { exact: true })

const folder = (name: string, description: string) =>
  Schema.optionalWith(Folder, { exact: true, default: () => name }).annotations({
    description,
    default: name
  })

const Package = Schema.Struct({
  name: Name,
  description: optional(Schema.String, "What the package is for."),
  license: optional(Schema.String, "An SPDX licence expression."),
  private: optional(Schema.Boolean, "Whether npm should refuse to publish the package."),
  scripts: optional(Strings, "Scripts to add, or to replace generated ones."),
  dependencies: optional(Strings, "What the package needs to run, such as other members."),
  devDependencies: optional(Strings, "Further tools, or fixed versions of the usual ones.")
})
export type Package = typeof Package.Type

const Member = Schema.Struct({ folder: Folder, ...Package.fields }).annotations(OBJECT)
export type Member = typeof Member.Type

export const FormatVersion = Schema.Literal(1).annotations({
  description: "The version of this file's format.",
  message: ({ actual }) =>
    typeof actual === "number" && actual > 1
      ? `format ${actual} needs a newer Fiberbook; this one reads format 1`
      : `Expected 1, actual ${JSON.stringify(actual)}`
})

const Lint = Schema.Struct(
  { rules: optional(Options, "Rules to add or change.") },
  Options
).annotations(OBJECT)

const Format = Schema.Struct(
  { ignorePatterns: optional(Names, "Further files not to format.") },
  Options
).annotations(OBJECT)

const Fields = Schema.Struct({
  $schema: optional(Schema.String, "Where an editor finds this schema."),
  formatVersion: FormatVersion,
  ...Package.fields,
  fiberbook: optional(
    Specifier,
    "Where npm gets Fiberbook. By default, what package.json says, or else a tarball in vendor/."
  ),
  source: folder("src", "The folder of each package's modules."),
  tests: folder("test", "The folder of each package's tests."),
  compilerOptions: optional(Options, "Options for TypeScript."),
  vitest: optional(Options, "Options for vitest, as under `test` in its config."),
  lint: optional(Lint, "Options for oxlint."),
  format: optional(Format, "Options for oxfmt."),
  typedoc: optional(Options, "Options for typedoc."),
  packages: optional(Schema.NonEmptyArray(Member).annotations(LIST), "The members of a workspace."),
  unmanaged: optional(
    Names,
    'Files and fields to leave alone, such as "src/index.ts" or "package.json#scripts/test".'
  )
})
export type Settings = typeof Fields.Type

/** The contents of `project.config.json`. */
export const Settings = Fields.pipe(Schema.filter(conflictsOf))
