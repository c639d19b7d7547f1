import { slot } from "../cache.ts"
import { bundleLibrary, bundleSandbox } from "../run/bundle.ts"
import { type Observation, observe, type Program } from "../run/observe.ts"
import { createGraph, type Dependencies, type Graph } from "./dependencies.ts"
import type { Release, Target } from "./target.ts"

export interface SessionOptions {
  readonly target?: Target
  /** Real time after which a running example counts as hung. */
  readonly limitMillis?: number
}

export interface RunRequest {
  readonly library: Release | "fiberbook"
  readonly dependencies: Dependencies
  readonly compile: () => Pick<Program, "code" | "map" | "origin">
  /** Only a run that passes is kept, so a flaky failure is never replayed. */
  readonly passes: (seen: Observation) => boolean
}

/** What the checks of many pages share. It assumes that `runtime/` stands still meanwhile. */
export interface Session {
  readonly target: Target
  readonly graph: Graph
  /** Starts bundling the runtime, which another process does while this one checks types. */
  warmUp(): void
  run(request: RunRequest): Promise<Observation>
}

export const createSession = (options: SessionOptions = {}): Session => {
  const { target = "fiberbook", limitMillis = 20_000 } = options
  const libraries = new Map<string, Promise<string>>()
  let sandbox: Promise<string> | undefined

  const bundleOf = (library: RunRequest["library"]): Promise<string> => {
    if (!libraries.has(library)) libraries.set(library, bundleLibrary(library))
    return libraries.get(library)!
  }
  // A runtime that does not build is reported by the first run that needs it.
  const warmUp = (): void => void (target === "fiberbook" && bundleOf(target).catch(() => {}))

  const run = async ({ library, dependencies, compile, passes }: RunRequest) => {
    const cached = slot<Observation>("runs", [library, dependencies.hash])
    // Coverage is only recorded for code that really runs.
    const known = process.env.NODE_V8_COVERAGE ? undefined : cached.read()
    if (known && passes(known)) return known
    const bundle = await bundleOf(library)
    const program = { ...compile(), library: bundle, uses: dependencies.uses }
    const seen = await observe(await (sandbox ??= bundleSandbox()), program, limitMillis)
    return passes(seen) ? cached.write(seen) : seen
  }
  return { target, graph: createGraph(), warmUp, run }
}
