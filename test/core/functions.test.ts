import * as Either3 from "effect3/Either"
import * as Inspectable3 from "effect3/Inspectable"
import * as Option3 from "effect3/Option"
import fc from "fast-check"
import { Either, flow, Function, Inspectable, Option, pipe, Pipeable } from "fiberbook"
import { inspect } from "node:util"
import { expect, test } from "vitest"

test.each([2, 3, 4, 5, 6])(
  "dual(%i) gives both forms the same arguments, undefined included",
  (arity) => {
    const f = Function.dual(arity, (...args) => args)
    const rest = [...Array(arity - 2).keys(), undefined]
    expect(f("self", ...rest)).toStrictEqual(["self", ...rest])
    expect(f(...rest)("self", "an index from map")).toStrictEqual(["self", ...rest])
  }
)

test.each([0, 1, NaN])("dual refuses the arity %s", (arity) => {
  expect(() => Function.dual(arity, () => {})).toThrow(`Invalid arity ${arity}`)
})

test("every kind of pipeline applies any number of steps in order", () => {
  const custom = {
    toString: () => ">",
    pipe() {
      return Pipeable.pipeArguments(this, arguments)
    }
  }
  for (let count = 0; count <= 25; count++) {
    const letters = "abcdefghijklmnopqrstuvwxyz".slice(0, count).split("")
    const steps = letters.map((letter) => (text) => text + letter)
    const results = [
      pipe(">", ...steps),
      flow((a, b) => a + b, ...steps)("", ">"),
      `${custom.pipe(...steps)}`,
      Option.some(">").pipe(Option.getOrThrow, ...steps)
    ]
    expect(new Set(results)).toEqual(new Set([`>${letters.join("")}`]))
  }
})

test("values print as in effect 3.22.6", () => {
  const printed = (Option, Either, Inspectable, content) =>
    [
      Option.none(),
      Option.some(content),
      Either.left([Option.some(content)]),
      Either.right({ inner: Option.some(content) })
    ].map((value) => [
      `${value}`,
      JSON.stringify(value),
      inspect(value),
      Inspectable.format(value),
      inspect(Inspectable.toJSON([value, content]))
    ])
  fc.assert(
    fc.property(fc.anything({ maxDepth: 2, withDate: true, withMap: true }), (content) => {
      expect(printed(Option, Either, Inspectable, content)).toEqual(
        printed(Option3, Either3, Inspectable3, content)
      )
    }),
    { seed: 3 }
  )
})
