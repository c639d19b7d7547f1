import { inspect } from "node:util"
import * as effect3 from "effect3"
import * as effect4 from "effect4"
import * as fiberbook from "fiberbook"
import { describe, expect, test } from "vitest"
import { match, parsePattern } from "../../runtime/cli/migrate/match.ts"
import { readNames } from "../../runtime/cli/migrate/names.ts"
import { rewrite } from "../../runtime/cli/migrate/rewrite.ts"
import { parseFile } from "../../runtime/cli/migrate/syntax.ts"
import { CHANGES } from "../../runtime/cli/migrate/table/index.ts"
import { pathsIn } from "../../runtime/cli/migrate/template.ts"
import { evaluate } from "./evaluate.ts"
import { INPUTS, SCHEMAS, VALUES } from "./samples.ts"

const exists = (library, path) => {
  const [module, name] = path.split(".")
  return module in library && (name === undefined || name in library[module])
}

const current = CHANGES.filter(({ since, types }) => !since && !types)
const rows = current.filter(({ entry }) => !entry)

// Types cannot be seen at run time. The guide's examples check them.
const TYPES =
  /^(Either\.Either|Result\.Result|Schema\.(Schema|Codec)\b.*|Effect\.(Effect\..*|Success|Error|Services)|Duration\.(Duration)?Input)$/
const NOT_EXPORTS =
  /^(yield\*|message|decodingFallback|pretty|equivalence|disableValidation|\w+Exception|ParseError)$/

describe("the table", () => {
  test("has only old names that effect 3 has", () => {
    const unknown = current.flatMap(({ names }) => names).filter((name) => !exists(effect3, name))
    expect(unknown.filter((name) => !TYPES.test(name) && !NOT_EXPORTS.test(name))).toEqual([])
  })

  test("says truly whether each row's name is still there in effect 4", () => {
    const wrong = rows.flatMap(({ names, survives = false }) =>
      names.filter((name) => exists(effect4, name) !== survives)
    )
    expect(wrong).toEqual([])
  })

  test("recommends only names that effect 4 has, or 3 for the older releases", () => {
    const unknown = CHANGES.filter(({ types }) => !types).flatMap(({ forms, now, since }) =>
      [...Object.values(forms), ...(now.match(/`.*?`/g) ?? [])]
        .flatMap((code) => pathsIn(code ?? ""))
        .filter((path) => !TYPES.test(path) && !exists(since ? effect3 : effect4, path))
    )
    expect(unknown).toEqual([])
  })

  test("has one row for each name", () => {
    const names = CHANGES.flatMap(({ names, quiet, since }) => (quiet || since ? [] : names))
    expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([])
  })

  test("covers every export of ours that effect 4 renamed or dropped", () => {
    const covered = new Set(current.flatMap(({ names }) => names))
    const missed = Object.keys(fiberbook)
      .filter((module) => /^[A-Z]/.test(module) && !covered.has(module))
      .flatMap((module) => Object.keys(fiberbook[module]).map((name) => `${module}.${name}`))
      .filter((path) => exists(effect3, path) && !exists(effect4, path) && !covered.has(path))
    expect(missed).toEqual([])
  })

  test("has a row for each module of effect 3 that we lack", () => {
    const known = new Set([...Object.keys(fiberbook), ...current.flatMap(({ names }) => names)])
    expect(Object.keys(effect3).filter((name) => /^[A-Z]/.test(name) && !known.has(name))).toEqual(
      []
    )
  })
})

const MODULES =
  `Array Cache Cause Chunk Config ConfigProvider Context Data Deferred Duration Effect Either Equal
  Equivalence Exit Layer Option Order Predicate Queue Random Redacted Ref Stream Struct
  SynchronizedRef`.split(/\s+/)

const programOf = (sample) => {
  const used = MODULES.filter((module) => sample.includes(`${module}.`))
  return `import { ${[...used, "Schema as S"].join(", ")} } from "effect"\nreturn ${sample}`
}

/** The two releases build collections differently, and print them alike. */
const shown = (value) => inspect(value, { depth: 5, sorted: true, breakLength: Infinity })

describe("on effect 4, a migrated sample gives what it gave on effect 3", () => {
  const migrated = (sample) => rewrite("sample.js", programOf(sample), {}).code

  test.each(SCHEMAS)("%s", (sample) => {
    const decodings = (library, program) => {
      const decode = library.Schema.decodeUnknownOption(evaluate(library, program))
      return INPUTS.map((input) => [input, decode(input)])
        .filter(([, result]) => result._tag === "Some")
        .map(([input, { value }]) => shown([input, value]))
    }
    expect(decodings(effect4, migrated(sample))).toEqual(decodings(effect3, programOf(sample)))
  })

  test.each(VALUES)("%s", async (sample) => {
    const result = async (library, program) => {
      const value = evaluate(library, program)
      const isEffect = library.Effect.isEffect(value) && !library.Option.isOption(value)
      return shown(isEffect ? await library.Effect.runPromise(value) : value)
    }
    expect(await result(effect4, migrated(sample))).toBe(await result(effect3, programOf(sample)))
  })

  test("and every form that is more than a new name has a sample", () => {
    const tree = parseFile("all.js", programOf(`[${[...SCHEMAS, ...VALUES].join(",\n")}]`))
    const names = readNames(tree)
    const nodes = tree.nodes.filter(({ type }) => type.endsWith("Expression"))
    const untried = current
      .flatMap(({ forms }) => Object.entries(forms))
      .filter(([form, now]) => now && now !== form && /[($]/.test(now) && !form.includes("<"))
      .map(([form]) => [form, parsePattern(form)])
      .filter(([, pattern]) => !nodes.some((node) => match(pattern, node, names, tree.source)))
    expect(untried.map(([form]) => form)).toEqual([])
  })
})
