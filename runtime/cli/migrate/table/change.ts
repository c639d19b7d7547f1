// Tangled from content/book/cli/migrate/table.mdx (6c9bc16f)
export type Kind = "rename" | "variadic to array" | "restructure" | "manual" | "removed"

/** Patterns and their replacements, tried in order. `null` reports a match and leaves it. */
export type Forms = Readonly<Record<string, string | null>>

export interface Change {
  readonly kind: Kind
  /** The old names. A use of one that matches no form is reported, unless `quiet` is set. */
  readonly names: ReadonlyArray<string>
  /** What to write now, with code in backticks. */
  readonly now: string
  readonly forms: Forms
  /** The page of `/migrate/` and the heading under which it has examples. */
  readonly entry?: { readonly page: string; readonly title: string }
  /** Old code can still compile, and means something else. */
  readonly silent?: boolean
  /** The name is still exported. */
  readonly survives?: boolean
  readonly quiet?: boolean
  /** The names are types, with no value at run time. */
  readonly types?: boolean
  /** Reported once for each file. */
  readonly once?: boolean
  /** Reported only where the result may be read. */
  readonly ifRead?: boolean
  /** Forms, or names that are keys, apply only in an argument of a call that has this origin. */
  readonly inside?: RegExp
  /** Applies only to code that imports this package. */
  readonly only?: string
  /** For a change from before Effect 3.22, the release that had the old form. */
  readonly since?: string
  /** Packages whose imports are reported with this change. */
  readonly packages?: ReadonlyArray<string>
  /** Pieces of error messages that point here though they hold none of the names. */
  readonly errors?: ReadonlyArray<string>
}

/** The origin of a schema: anything of that module but a decoder, an encoder or a validator. */
export const MAKES_SCHEMA: RegExp = /^Schema\.(?!(de|en)code(?!d)|validate)/

/** From the site's root. A change without examples is found by name in the lookup. */
export const linkOf = ({ entry, names }: Change, name = ""): string =>
  entry
    ? `/migrate/${entry.page}/#${entry.title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-")}`
    : `/migrate/#${names.includes(name) ? name : names[0]}`

/** A pattern or a template as a reader would write it. */
export const readable = (form: string): string =>
  form.replace(/\$\$/g, "...").replace(/\$(?=\w)/g, "")

const qualify = (module: string, name: string): string =>
  name.includes(".") ? name : `${module}.${name}`

export const namesIn = (module: string, names: string): Array<string> =>
  names
    .trim()
    .split(/\s+/)
    .map((name) => qualify(module, name))

const headsOf = (forms: Forms): Array<string> => [
  ...new Set(Object.keys(forms).flatMap((form) => /\b[A-Z]\w*(\.\w+)+/.exec(form)?.[0] ?? []))
]

export const renames = (module: string, pairs: Record<string, string>): Forms =>
  Object.fromEntries(
    Object.entries(pairs).map(([old, now]) => [qualify(module, old), qualify(module, now)])
  )

/** One row for each name that the forms begin with. */
export const rewritten = (forms: Forms, traits: Partial<Change> = {}): Array<Change> =>
  headsOf(forms).map((name) => {
    const own = Object.entries(forms).filter(([form]) => headsOf({ [form]: null })[0] === name)
    const now = `Write \`${readable(own.findLast(([, template]) => template)![1]!)}\`.`
    return { kind: "restructure", names: [name], now, forms: Object.fromEntries(own), ...traits }
  })

export const renamed = (module: string, pairs: Record<string, string>): Array<Change> =>
  rewritten(renames(module, pairs), { kind: "rename" })

/** A key is one name, or several with spaces between them. */
export const manual = (module: string, advice: Record<string, string>): Array<Change> =>
  Object.entries(advice).map(([names, now]) => ({
    kind: "manual",
    names: module ? namesIn(module, names) : names.split(" "),
    now,
    forms: {}
  }))

export const changed = (module: string, advice: Record<string, string>): Array<Change> =>
  manual(module, advice).map((change) => ({ ...change, survives: true }))

/** A name that survives, and is reported only in these forms. */
export const changedIn = (patterns: Array<string>, now: string): Change => {
  const forms = Object.fromEntries(patterns.map((pattern) => [pattern, null]))
  return { kind: "manual", names: headsOf(forms), now, forms, survives: true, quiet: true }
}

export const removed = (module: string, names: string): Change => ({
  kind: "removed",
  names: namesIn(module, names),
  now: "Effect 4 has no export of this name.",
  forms: {}
})

type Details = Partial<Change> & Pick<Change, "now">

/** Gives the builder of one page's entries. Their names are those that their forms begin with. */
export const entriesOf =
  (page: string, shared: Partial<Change> = {}) =>
  (title: string, kind: Kind, { forms = {}, ...details }: Details): Change => ({
    kind,
    names: headsOf(forms),
    forms,
    entry: { page, title },
    ...shared,
    ...details
  })

const limit = entriesOf("codemod")

type Limit = "member" | "stream" | "array" | "hidden" | "companion" | "lacking" | "waiting"

export const LEFT: Readonly<Record<Limit, Change>> = {
  member: limit("What it leaves to you", "manual", {
    now: "This member is gone or has changed. Look for a function in the value's module."
  }),
  stream: limit("What it leaves to you", "manual", {
    now: "An effect or a service is no longer a stream. Wrap it in `Stream.fromEffect`."
  }),
  array: limit("What it leaves to you", "manual", {
    now: "Give the function that makes the array a result type, such as `ReadonlyArray<string>`."
  }),
  hidden: limit("What it cannot follow", "manual", {
    now: "Uses that go through this cannot be followed, so check them yourself."
  }),
  companion: limit("What it cannot follow", "manual", {
    now: "The codemod has no rules for this package. Check that your release of it takes Effect 4.",
    once: true
  }),
  lacking: limit("What stays on Effect 3", "manual", {
    now: "`fiberbook/v4` lacks this or its replacement, so it stays on the Effect 3 API.",
    once: true
  }),
  waiting: limit("What stays on Effect 3", "manual", {
    now: "`fiberbook/v4` lacks this or its replacement, so the whole file stays on Effect 3.",
    once: true
  })
}
