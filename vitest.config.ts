import { fileURLToPath } from "node:url"
import { defineConfig } from "vitest/config"

const runtime = fileURLToPath(new URL("runtime", import.meta.url))

export default defineConfig({
  resolve: {
    alias: [
      { find: /^fiberbook(\/v4|\/extras)?$/, replacement: `${runtime}$1/index.ts` },
      { find: /^fiberbook\/(.+)$/, replacement: `${runtime}/$1.ts` }
    ]
  },
  test: {
    // Node loads the runtime once per worker; through Vite every imported name would be a getter.
    server: { deps: { external: [/\/runtime\/.*\.ts$/] } },
    setupFiles: process.env.NODE_V8_COVERAGE ? ["test/coverage/flush.ts"] : [],
    isolate: false,
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 300_000,
    projects: [
      {
        extends: true,
        test: {
          name: "main",
          include: ["test/**/*.test.ts"],
          exclude: ["test/site/**", "test/package/**", "test/compat.test.ts"]
        }
      },
      { extends: true, test: { name: "compat", include: ["test/compat.test.ts"] } },
      {
        extends: true,
        test: { name: "package", include: ["test/package/*.test.ts"], fileParallelism: false }
      },
      { extends: true, test: { name: "site", include: ["test/site/**/*.test.ts"] } }
    ]
  }
})
