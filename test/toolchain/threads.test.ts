import { expect, test } from "vitest"
import { bundleLibrary, bundleSandbox } from "../../src/literate/run/bundle.ts"
import { execute } from "../../src/literate/run/execute.ts"

let runs = 0

/** What the code prints. Run one after another, programs share a thread whenever they can. */
const printed = async (code) => {
  const library = await bundleLibrary("fiberbook")
  const job = { url: `file:///page.md?run=test-${runs++}`, code, library, uses: [] }
  const { reports, ending } = await execute(await bundleSandbox(), job, 20_000)
  expect(ending).toEqual({ kind: "finished" })
  return reports.map((report) => report.text ?? "").join("")
}

const THREAD = 'import { threadId } from "node:worker_threads"; console.log(threadId)'

test("a thread that is left as it was found runs the next example", async () => {
  const before = Number(await printed(THREAD))
  for (let i = 0; i < 40; i++) await printed("console.log([2, 1].sort())")
  // Threads are numbered as they start.
  expect(Number(await printed(THREAD)) - before).toBeLessThan(10)
})

const OPTION = 'import * as Option from "fiberbook/Option";'
const FAST_CHECK = 'import * as FastCheck from "fiberbook/FastCheck";'

test.each([
  ["Math.max = () => 0", "console.log(Math.max(1, 2))", "2"],
  ["Array.prototype.last = 1", "console.log([].last)", "undefined"],
  ["delete String.prototype.at", "console.log('ab'.at(1))", "b"],
  ["Object.freeze(JSON)", "console.log(Object.isFrozen(JSON))", "false"],
  ["Object.setPrototypeOf(Math, null)", "console.log(String(Math))", "[object Math]"],
  ["Error.stackTraceLimit = 1", "console.log(Error.stackTraceLimit)", "30"],
  ["Object.getPrototypeOf(new Set().keys()).next = 0", "console.log(...new Set([1]))", "1"],
  ["URL.prototype.toString = () => ''", "console.log(`${new URL('a:b')}`)", "a:b"],
  ["WeakRef = undefined", "console.log(typeof WeakRef)", "function"],
  ["Function('leaked = 1')()", "console.log(typeof leaked)", "undefined"],
  ["process.env.LEAKED = 'yes'", "console.log(process.env.LEAKED)", "undefined"],
  ["performance.mark('a')", "console.log(performance.getEntries().length)", "0"],
  ["console.group(); console.count(); console.log = 0", "console.count()", "default: 1"],
  ["await new Promise((go) => setTimeout(go, 50))", "console.log(performance.now())", "0"],
  [
    "setTimeout(() => console.log('late'), 5).unref()",
    "setTimeout(() => console.log('alone'), 10)",
    "alone"
  ],
  [
    `${OPTION} Object.getPrototypeOf(Option.none()).toJSON = () => 0`,
    `${OPTION} console.log(Option.none().toJSON()._tag)`,
    "None"
  ],
  [
    `${FAST_CHECK} FastCheck.configureGlobal({ numRuns: 3 })`,
    `${FAST_CHECK} console.log(FastCheck.readConfigureGlobal().numRuns)`,
    "undefined"
  ],
  [
    'import path from "node:path"; path.leaked = 1',
    'import path from "node:path"; console.log(path.leaked)',
    "undefined"
  ]
])("the next example sees nothing of: %s", async (vandal, witness, expected) => {
  await printed(vandal)
  expect(await printed(witness)).toBe(`${expected}\n`)
})
