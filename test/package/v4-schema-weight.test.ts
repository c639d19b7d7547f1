import { gzipSync } from "node:zlib"
import { build } from "esbuild"
import { expect, test } from "vitest"

test("decoding a small struct bundles to under 15 kB, with the compiler and without the run loop", async () => {
  const contents = `import * as S from "fiberbook/v4/Schema"
    console.log(S.decodeUnknownSync(S.Struct({ sku: S.String, quantity: S.Number }))({}))`
  const stdin = { contents, resolveDir: "." }
  // Without an empty tsconfig, its `paths` would lead to runtime/, whose pure calls are not marked.
  const { outputFiles } = await build({
    stdin,
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    write: false
  })
  expect(outputFiles[0].text).toContain("new Function")
  expect(outputFiles[0].text).not.toContain("addObserver")
  expect(gzipSync(outputFiles[0].contents).length).toBeLessThan(15_000)
})
