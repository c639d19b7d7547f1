import * as RealConfig from "effect3/Config"
import * as RealProvider from "effect3/ConfigProvider"
import * as RealEffect from "effect3/Effect"
import { Config, ConfigProvider, Effect } from "fiberbook"
import { expect, test, vi } from "vitest"

const configs = {
  number: (C) => C.number("a"),
  boolean: (C) => C.boolean("a"),
  port: (C) => C.port("a"),
  literal: (C) => C.literal("x", 1)("a"),
  list: (C) => C.array(C.integer(), "a"),
  texts: (C) => C.array(C.string(), "a"),
  rows: (C) => C.array(C.all({ h: C.string("h"), p: C.number("p") }), "a"),
  all: (C) => C.all([C.string("a"), C.number("b"), C.nested(C.string("h"), "a")]),
  defaulted: (C) => C.withDefault(C.all([C.number("a"), C.number("b")]), "default"),
  either: (C) => C.option(C.orElse(C.number("a"), () => C.number("b"))),
  checked: (C) =>
    C.nested(C.validate(C.string("h"), { message: "no", validation: (h) => h === "x" }), "a")
}
const sources = [
  {},
  { a: "1" },
  { a: "x", b: "2" },
  { a: "1, 2 ,3", b: "y" },
  { "a[0]": "1", "a[1]": "2" },
  { "a[0]": "1", "a[1]": "x" },
  { "a.h": "x,y", "a.p": "1,2" },
  { "a.h": "x,y", "a.p": "1,2,3" },
  { "a[0].h": "x", "a[0].p": "1", "a[1].h": "y", "a[1].p": "2" }
]

test.each(Object.keys(configs))("%s loads and fails as in Effect", (name) => {
  const outcomes = (E, C, P) =>
    sources.map((source) =>
      P.fromMap(new Map(Object.entries(source)))
        .load(configs[name](C))
        .pipe(E.match({ onFailure: String, onSuccess: JSON.stringify }), E.runSync)
    )
  expect(outcomes(Effect, Config, ConfigProvider)).toEqual(
    outcomes(RealEffect, RealConfig, RealProvider)
  )
})

test("the environment is read at each load, and only its own variables", () => {
  const table = Config.hashMap(Config.number(), "FIBERBOOK_VAT")
  expect([...Effect.runSync(table)]).toEqual([])
  vi.stubEnv("FIBERBOOK_VAT_uk", "20")
  expect([...Effect.runSync(table)]).toEqual([["uk", 20]])
  vi.unstubAllEnvs()
  expect(() => Effect.runSync(Config.string("constructor"))).toThrow(
    "to exist in the process context"
  )
})
