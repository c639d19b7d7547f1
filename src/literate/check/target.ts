import type { Import } from "./dependencies.ts"

/** What `"fiberbook"` means in an example: our runtime, or the real packages in its place. */
export type Target = "fiberbook" | "effect"

export const RELEASES = { effect3: "effect 3.22.6", effect4: "effect 4.2.1" } as const

export type Release = keyof typeof RELEASES

const releaseOf = (specifier: string): Release | undefined => {
  const entry = specifier.split("/")[1]
  return entry === "extras" ? undefined : entry === "v4" ? "effect4" : "effect3"
}

/** The one real release that could run code with these imports, if there is one. */
export const releaseFor = (uses: ReadonlyArray<Import>): Release | undefined => {
  const releases = new Set(uses.map((use) => releaseOf(use.specifier)))
  return releases.size === 1 ? [...releases][0] : undefined
}

/** TypeScript's `paths` for each target. */
export const PATHS: Record<Target, Record<string, Array<string>>> = {
  fiberbook: {
    fiberbook: ["./runtime/index.ts"],
    "fiberbook/*": ["./runtime/*.ts", "./runtime/*/index.ts"]
  },
  effect: {
    fiberbook: ["./node_modules/effect3/dist/dts/index.d.ts"],
    "fiberbook/v4": ["./node_modules/effect4/dist/index.d.ts"],
    "fiberbook/v4/*": ["./node_modules/effect4/dist/*.d.ts"],
    "fiberbook/*": ["./node_modules/effect3/dist/dts/*.d.ts"]
  }
}
