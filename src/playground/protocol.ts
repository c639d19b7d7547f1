/** What a running program reports. */
export type Report =
  | { readonly kind: "print"; readonly text: string }
  | { readonly kind: "value"; readonly source: string; readonly text: string }
  | { readonly kind: "threw"; readonly text: string }
  | { readonly kind: "finished"; readonly skippedMillis: number }
  | { readonly kind: "overflowed" }

export interface Job {
  /** CommonJS, with `await` at the top level. */
  readonly script: string
  readonly skipWaits: boolean
}

export const MOST_LINES = 1000
export const MOST_CHARACTERS = 100_000

/** The function through which a compiled program reports the value before each `// =>`. */
export const SHOW = "__fiberbookShow"

export interface Problem {
  readonly from: number
  readonly to: number
  readonly message: string
}

export interface Description {
  readonly from: number
  readonly to: number
  readonly type: string
  readonly docs: string
}

/** What the compiler's worker can be asked about a program. */
export interface Compiler {
  compile(code: string): string
  problems(code: string): Promise<Array<Problem>>
  describe(code: string, offset: number): Promise<Description | undefined>
  complete(
    code: string,
    offset: number
  ): Promise<Array<{ name: string; kind: string; rank: string }>>
  detail(
    code: string,
    offset: number,
    name: string
  ): Promise<Omit<Description, "from" | "to"> | undefined>
}

/** The files that the editor's type checker sees. */
export interface Project {
  readonly paths: Record<string, Array<string>>
  readonly files: Record<string, string>
}
