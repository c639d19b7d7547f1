import type { Import } from "../check/dependencies.ts"

/** What a sandbox is asked to run. */
export interface Job {
  /** The module's URL, from which its imports resolve, and its JavaScript. No two jobs share a URL. */
  readonly url: string
  readonly code: string
  /** The bundle that stands for `"fiberbook"`, and what the module takes from it. */
  readonly library: string
  readonly uses: ReadonlyArray<Import>
}

/** What a sandbox reports, as it happens: a stopped worker cannot be asked afterwards. */
export type Report =
  | { readonly kind: "started" }
  | { readonly kind: "statement"; readonly line: number }
  | { readonly kind: "print"; readonly text: string; readonly stack: string }
  | {
      readonly kind: "value"
      readonly claim: number
      readonly actual: string
      /** Absent when the claim's text is not an expression that can be evaluated. */
      readonly expected: string | undefined
    }
  | { readonly kind: "threw"; readonly message: string; readonly stack: string }
  | { readonly kind: "stuck"; readonly reason: string }
  | { readonly kind: "finished" }
  /** After `finished`, from a thread that can take another job. Any other thread ends. */
  | { readonly kind: "ready" }

/** The global through which an instrumented example reports. */
export const PROBE = "__fiberbook"
