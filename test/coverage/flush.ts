import { afterAll } from "vitest"

// vitest stops its workers before V8 would write their coverage, so they ask for it on the way out.
afterAll(async () => (await import("node:v8")).takeCoverage())
