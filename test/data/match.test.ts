import * as Real from "effect3/Match"
import fc from "fast-check"
import { Match } from "fiberbook"
import { expect, test } from "vitest"

const tree = (leaf) =>
  fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 2 },
      leaf,
      fc.array(tie("node"), { maxLength: 2 }),
      fc.dictionary(fc.constantFrom("a", "b"), tie("node"), { noNullPrototype: true })
    )
  })).node

const literal = fc.constantFrom(0, 1, "", "a", true, null, undefined)
const guard = fc
  .constantFrom(..."any defined string nonEmptyString number record null undefined".split(" "))
  .map(Symbol.for)

/** The pattern with each symbol replaced by the module's guard of that name. */
const spell = (M, pattern) => {
  if (typeof pattern === "symbol") return M[pattern.description]
  if (typeof pattern !== "object" || pattern === null) return pattern
  if (Array.isArray(pattern)) return pattern.map((each) => spell(M, each))
  return Object.fromEntries(Object.entries(pattern).map(([key, each]) => [key, spell(M, each)]))
}

test("patterns fit the same values as in effect 3.22.6", () => {
  const pattern = tree(fc.oneof(literal, guard))
  const outcomes = (M, patterns, values) => {
    const [a, b] = patterns.map((each) => spell(M, each))
    const steps = [
      M.whenAnd(a, b, () => "both"),
      M.when(a, () => "first"),
      M.not(b, () => "neither"),
      M.whenOr(a, b, () => "second"),
      M.exhaustive
    ]
    return [
      values.map(M.type().pipe(...steps)),
      values.map((value) => M.value(value).pipe(...steps))
    ]
  }
  fc.assert(
    fc.property(
      fc.tuple(pattern, pattern),
      fc.array(tree(literal), { minLength: 20 }),
      (...input) => {
        expect(outcomes(Match, ...input)).toEqual(outcomes(Real, ...input))
      }
    ),
    { seed: 3, numRuns: 300 }
  )
})

test("a tag that names a property of Object is a tag like any other", () => {
  for (const _tag of ["__proto__", "constructor", "toString"]) {
    expect(Match.valueTags({ _tag }, { [_tag]: () => "found" })).toBe("found")
    expect(() => Match.valueTags({ _tag }, { Other: () => "found" })).toThrow("absurd")
  }
})
