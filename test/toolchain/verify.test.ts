import { spawnSync } from "node:child_process"
import { readFileSync } from "node:fs"
import { describe, expect, test } from "vitest"
import { createGraph } from "../../src/literate/check/dependencies.ts"
import { createSession } from "../../src/literate/check/session.ts"
import { verifyPage } from "../../src/literate/check/verify.ts"
import { inProject } from "../../src/literate/project.ts"
import { readPage } from "../../src/literate/read/page.ts"
import { fence, SAVED_AS, scratch } from "./scratch.ts"

const ts = (...lines) => fence("ts", ...lines)
const EFFECT = 'import { Effect, Option } from "fiberbook"'

/** Each block's faults as `line: message`, with lines counted from the block's fence. */
const faultsOf = async (blocks, options = {}, files = {}) => {
  const page = readPage(scratch({ ...files, "page.md": blocks.join("\n") }).path("page.md"))
  const verdicts = await verifyPage(page, createSession(options))
  return page.blocks.map((block) =>
    (verdicts.get(block)?.faults ?? [])
      .map(({ line, message }) => `${line - block.origin.line + 1}: ${message}`)
      .join("\n")
  )
}

/** One page holds all the cases, so they also show that no example disturbs another. */
const expectFaults = async (cases, options?) => {
  const faults = await faultsOf(
    Object.values(cases).map(([block]) => block),
    options
  )
  Object.entries(cases).forEach(([name, [, expected]], index) => {
    expect.soft(faults[index], name).toMatch(expected ?? /^$/)
  })
}

test("each kind of bad example fails at its own line", () =>
  expectFaults({
    "type error": [ts("1 // => 1", 'const n: number = "x"'), /^2: type error 2322/],
    "type error in js": [fence("js", "1 // => 1", "Math.abs('x')"), /^2: type error 2345/],
    "syntax error": [ts("1 // => 1", "const = 1"), /^2: type error 1134/],
    "absent error": [ts("// @errors: 2322", "1 // => 1"), /^1: expected type error 2322/],
    "other error": [ts("// @errors: 2322", "Math.abs('x')"), /^2: type error 2345/],
    "wrong output": [
      ts("console.log(1)", "// Output: 2"),
      /^2: wrong output\nstated:  2\nprinted: 1$/
    ],
    "no-break space": [
      ts("console.log('a b')", "// Output:\u00A0a\u00A0b"),
      /stated:  a<U\+00A0>b\n/
    ],
    "corrected arrow": [ts("1 // => 1", "2 // ⇒ 3"), /^2: `⇒` is not checked; write `\/\/ =>`/],
    "lower-case output": [ts("1 // => 1", "// output: 3"), /^2: `output:` is not checked/],
    "output on the next line": [ts("console.log(1)", "// Output:", "// 1"), /^2: .* alone states/],
    "missing output": [ts("// Output: 2"), /^1: wrong output[^]*\(nothing\)/],
    "output out of order": [
      ts("console.log('a\\nb')", "// Output: b", "// Output: a"),
      /^2: wrong/
    ],
    "unstated output": [ts("1 // => 1", "console.error('oh')"), /^2: unstated output.*\noh$/],
    "raw output": [ts("1 // => 1", "process.stdout.write('oh')"), /^2: unstated output/],
    "claim in a string": [ts("console.log(`", "// Output: x`)"), /^1: unstated output/],
    "wrong value": [ts("", "1 + 1 // => 3"), /^2: wrong value\nstated: 3\nactual: 2$/],
    "string for number": [ts("1 // => '1'"), /^1: wrong value/],
    "spaces in a string": [ts("'a  b' // => 'a b'"), /^1: wrong value/],
    "wrong Option": [ts(EFFECT, "Option.some(1) // => Option.some(2)"), /^2: wrong value/],
    "unreached value": [ts("const f = () => {", "  1 // => 1", "}"), /^2: .*never reached/],
    "loose value": [ts("[1, // => 1", "2]"), /^1: .*must follow a whole statement/],
    "wrong type": [ts("const n = 1", "//    ^? const n: 2"), /^2: wrong type/],
    "stray caret": [ts("1 + 1", "//^?"), /^2: .*points at no name/],
    "states nothing": [ts("const n = 1"), /^0: this example states no output/],
    "ts-nocheck": [ts("// @ts-nocheck", "1 // => 1"), /^1: `@ts-nocheck` is not allowed/],
    "ts-ignore": [ts("/** @ts-ignore */", "1 // => 1"), /^1: `@ts-ignore` is not allowed/],
    noErrors: [ts("// @noErrors", "Math.abs('x') // => NaN"), /not allowed\b.*\n2: type error/],
    throw: [
      ts("const f = () => {", "  throw new Error('no')", "}", "f()"),
      /^2: threw Error: no\n/
    ],
    "thrown string": [ts("1 // => 1", "throw 'no'"), /^2: threw no$/],
    "late throw": [
      ts("1 // => 1", "setTimeout(() => JSON.parse('{'), 9e6)"),
      /^2: threw SyntaxError/
    ],
    "late rejection": [ts("1 // => 1", "Promise.reject(new Error('no'))"), /^2: threw Error: no/],
    "other throw": [
      fence('ts throws="yes"', "throw new Error('no')"),
      /^1: expected to throw "yes"/
    ],
    "no throw": [fence('ts throws="yes"', "1"), /^0: did not throw "yes"/],
    exit: [ts("1 // => 1", "process.exit(0)"), /^2: threw .*process.exit\(0\)/],
    "endless await": [ts("1 // => 1", "await new Promise(() => {})"), /^2: the example hangs/],
    "endless fiber": [ts(EFFECT, "Effect.runFork(Effect.never)", "1 // => 1"), /the example hangs/],
    "endless interval": [ts("1 // => 1", "setInterval(() => {}, 5)"), /the example hangs/],
    "endless output": [ts("for (;;) console.log('y'.repeat(999))"), /^1: the example hangs/]
  }))

test("a loop that never yields is stopped", () =>
  expectFaults(
    {
      synchronous: [ts("1 // => 1", "for (;;) {}"), /^2: the example hangs: it was still running/],
      microtasks: [ts("1 // => 1", "for (;;) await 0"), /^2: the example hangs/]
    },
    { limitMillis: 1000 }
  ))

test("good examples pass, whatever their neighbours did to the world", () =>
  expectFaults({
    vandal: [
      ts(
        EFFECT,
        "declare global { var leaked: number }",
        "globalThis.leaked = 1",
        "process.env.LEAKED = 'yes'",
        "Object.getPrototypeOf(Option.none()).toJSON = () => 'broken'",
        "Math.max = () => 0 ",
        "Math.max(1, 2) // => 0"
      )
    ],
    neighbour: [
      ts(
        "// @errors: 2304",
        EFFECT,
        "typeof leaked // => 'undefined'",
        "process.env.LEAKED // => undefined",
        "Option.none() // => { _id: 'Option', _tag: 'None' }",
        "Math.max(1, 2) // => 2"
      )
    ],
    "virtual time": [
      ts(
        'import { setTimeout as sleep } from "node:timers/promises"',
        "const start = Date.now()",
        "await new Promise((resolve) => setTimeout(resolve, 3_600_000))",
        "await sleep(1000)",
        "new Date().getTime() - start // => 3601000"
      )
    ],
    "real I/O beats a virtual timeout": [
      ts(
        'import { readdir } from "node:fs/promises"',
        "const timer = setTimeout(() => console.log('timed out'), 60_000)",
        "Array.isArray(await readdir('.')) // => true",
        "clearTimeout(timer)"
      )
    ],
    "stated throw": [fence('ts throws="RangeError: no"', "throw new RangeError('no')")],
    "stated type": [ts("const order = { id: 1 }", "//    ^? const order: { id: number }")],
    "stated type in an implements clause": [
      ts(
        'import { Pipeable } from "fiberbook"',
        "class Box implements Pipeable.Pipeable { declare pipe: any }",
        "//                            ^? (alias) interface Pipeable export Pipeable"
      )
    ],
    "hidden setup": [ts("const n = 1", "// ---cut---", "n // => 1")],
    enum: [ts("enum Size { S, M }", "const size = Size.M // => 1")],
    "indented output": [
      ts("{", "  console.log(' a\\n\\nb')", "  /* Output:", "   a", "", "  b", "  */", "}")
    ]
  }))

test("frames inside the runtime name their chapter's line", async () => {
  const [fault] = await faultsOf([ts('import { absurd } from "fiberbook"', "absurd(1 as never)")])
  const [, page, line] = /at .*absurd.* \((content\/.*):(\d+)\)/.exec(fault)
  expect(readFileSync(page, "utf8").split("\n")[line - 1]).toContain("throw new Error")
})

test("a source block is checked as part of its file, at its own line", async () => {
  const block = (...lines) => fence('ts file="runtime/core/absent.ts"', ...lines)
  expect(
    await faultsOf([block("const a = 1", "const f = () => {"), block("}", "a.length")])
  ).toEqual([
    expect.stringContaining("0: runtime/core/absent.ts is out of step"),
    expect.stringMatching(/^1: .*whole top-level declarations\n2: type error 2339/)
  ])
})

test("a file that prints as it loads is named, and its neighbours are not", async () => {
  const session = createSession()
  const run = ({ compile, dependencies, ...request }) => {
    const program = compile()
    const noise = program.code.includes('"fiberbook/core/equal"') ? 'console.log("hello")' : ""
    return session.run({
      ...request,
      dependencies: { ...dependencies, hash: dependencies.hash + noise },
      compile: () => ({ ...program, code: program.code + noise })
    })
  }
  const page = readPage(inProject("content/book/core/equality.mdx"))
  const verdicts = await verifyPage(page, { ...session, run })
  expect([...verdicts.values()].flatMap(({ faults }) => faults.map((f) => f.message))).toEqual([
    "runtime/core/equal.ts does not load quietly: hello\n"
  ])
})

test("included files are checked at their own lines, and a part need state nothing", async () => {
  const files = {
    "part.ts": "export const n: number = 1\n",
    "main.ts": 'import { n } from "./part.ts"\nn.length // => 2\n'
  }
  const blocks = [fence('ts include="./part.ts"'), fence('ts include="./main.ts"')]
  expect(await faultsOf(blocks, {}, files)).toEqual([
    "",
    expect.stringMatching(/^2: type error 2339.*\n2: wrong value/)
  ])
})

test("on the real package, only an example that differs may say so", () => {
  const marked = (line) => fence('ts differs="why"', EFFECT, line)
  return expectFaults(
    {
      same: [ts(EFFECT, "Option.isSome(Option.some(1)) // => true")],
      unmarked: [ts(EFFECT, "'$effect' in Effect.void // => true"), /^2: on effect 3.22.6: wrong/],
      marked: [marked("'$effect' in Effect.void // => true")],
      stale: [marked("Option.isSome(Option.some(1)) // => true"), /^0: .*but it passes on effect/]
    },
    { target: "effect" }
  )
})

test("a change in the runtime invalidates the examples that reach it, and no others", () => {
  const book = scratch({
    "runtime/index.ts": 'export * as A from "./A.ts"\nexport * as B from "./B.ts"',
    "runtime/A.ts": 'export * from "./core/a.ts"',
    "runtime/B.ts": "export {}",
    "runtime/core/a.ts": "export const a = 1"
  })
  const examples = [
    '{ A } from "fiberbook"',
    '{ a } from "fiberbook/A"',
    '* as F from "fiberbook"',
    '{ B } from "fiberbook"'
  ]
  const hashes = () =>
    examples.map((e) => createGraph(book.root)(book.path("e.ts"), `import ${e}`).hash)
  const before = hashes()
  book.edit("runtime/core/a.ts", "1", "2")
  expect(hashes().map((hash, i) => hash !== before[i])).toEqual([true, true, true, false])
})

describe("the verify command", () => {
  const verify = (...args) =>
    spawnSync(process.execPath, ["src/literate/cli.ts", "verify", ...args], { encoding: "utf8" })

  test("prints faults as path:line, and --update mends only the comments", () => {
    const page = (a, b, c, d) =>
      `Prose  \n\n> ${ts(`1 + 1 // => ${a}`, "console.log('x')", b, c).trimEnd().replaceAll("\n", "\n> ")}\n\n${ts(...d)}`
    const save = SAVED_AS["UTF-16 with CRLF"]
    const last = "console.log('a */\\nb')"
    const folder = scratch({ "é.md": save(page(3, "// Output: y", "0", [last])) })

    const failed = verify(folder.root)
    expect(failed.stdout).toContain(`${folder.path("é.md")}:4: wrong value`)
    expect(failed.status).toBe(1)

    expect(verify("--update", folder.root).status).toBe(0)
    expect(readFileSync(folder.path("é.md"))).toEqual(
      save(page(2, "// Output: x", "0", [last, "// Output: a */", "// Output: b"]))
    )
  })

  test("refuses a path with no pages rather than passing", () => {
    const folder = scratch({ "notes.txt": "" })
    expect(verify(folder.root)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("no .md")
    })
  })
})
