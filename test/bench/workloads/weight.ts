import assert from "node:assert/strict"
import { execFileSync } from "node:child_process"
import { gzipSync } from "node:zlib"
import { ofEachPackage, type Workload } from "../workload.ts"

const PROGRAMS = {
  "a one-line Effect.gen": {
    modules: ["Effect"],
    code: "Effect.runPromise(Effect.gen(function* () { return yield* Effect.succeed(20) })).then(console.log)"
  },
  "decoding a small struct": {
    modules: ["Schema"],
    code: 'console.log(Schema.decodeUnknownSync(Schema.Struct({ name: Schema.String, age: Schema.Number }))({ name: "Ada", age: 20 }).age)'
  },
  "a mapped stream": {
    modules: ["Effect", "Stream"],
    code: "Effect.runPromise(Stream.runCollect(Stream.map(Stream.range(1, 10), (n) => n * 2))).then((all) => console.log([...all][9]))"
  }
}

const IMPORTS = {
  subpaths: (name, modules) =>
    modules.map((m) => `import * as ${m} from "${name}/${m}"`).join("\n"),
  "the root": (name, modules) => `import { ${modules} } from "${name}"`
}

const evaluate = (input: string): number =>
  Number(execFileSync(process.execPath, ["--input-type=module"], { input }))

/** The size of the bundle, once it has been seen to work. */
const kilobytes = async (contents: string): Promise<number> => {
  const { buildSync } = await import("esbuild")
  const [output] = buildSync({
    stdin: { contents, resolveDir: process.cwd() },
    // Without this, the checkout's own `paths` would lead to runtime/ and not to the package.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: "esm",
    write: false
  }).outputFiles
  assert.equal(evaluate(output.text), 20)
  return gzipSync(output.contents).length / 1000
}

const V4_STRUCT = PROGRAMS["decoding a small struct"].code

const bundles = Object.entries(IMPORTS).flatMap(([style, imports]) =>
  Object.entries(PROGRAMS).map(([title, { modules, code }]) => [
    `${title}, from ${style}`,
    {
      unit: "kB",
      exact: true,
      subjects: ofEachPackage((name) => kilobytes(`${imports(name, modules)}\n${code}`))
    }
  ])
)

const importMillis = (name: string): number => {
  const program = `const start = performance.now(); await import("${name}"); console.log(performance.now() - start)`
  return evaluate(program)
}

/** The examples that `release` can run, checked against our declarations and against its own. */
const typeChecking = (release: string, peer: string): Workload => {
  const subject = (target: string) => async () => async () =>
    (await import("../instantiations.ts")).countInstantiations(release, target) / 1000
  return {
    unit: "thousand",
    exact: true,
    subjects: { fiberbook: subject("fiberbook"), [peer]: subject("effect") }
  }
}

export default {
  ...Object.fromEntries(bundles),
  "decoding a small struct, from the Effect 4 subpaths": {
    unit: "kB",
    exact: true,
    subjects: {
      fiberbook: async () => () =>
        kilobytes(`${IMPORTS.subpaths("fiberbook/v4", ["Schema"])}\n${V4_STRUCT}`),
      "effect 4.2.1": async () => () =>
        kilobytes(`${IMPORTS.subpaths("effect4", ["Schema"])}\n${V4_STRUCT}`)
    }
  },
  "importing the root in Node": {
    unit: "ms",
    subjects: ofEachPackage(importMillis)
  },
  "importing the Effect 4 root in Node": {
    unit: "ms",
    subjects: {
      fiberbook: async () => () => importMillis("fiberbook/v4"),
      "effect 4.2.1": async () => () => importMillis("effect4")
    }
  },
  "type instantiations, Effect 3 examples": typeChecking("effect3", "effect 3.22.6"),
  "type instantiations, Effect 4 examples": typeChecking("effect4", "effect 4.2.1")
} satisfies Record<string, Workload>
