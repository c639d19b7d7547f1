// Tangled from content/book/schema/compiler.mdx (73667eda)
/** What the compiler may do, and what it has done. */
export interface Status {
  /** False after `disable`. */
  readonly enabled: boolean
  /** Whether the platform has refused to generate code. It is not asked again until `enable`. */
  readonly refused: boolean
  /** How many functions have been generated. */
  readonly functions: number
}

const HOT = 100

export const compiler = { enabled: true, refused: false, functions: 0, after: HOT }

/** Stops all attempts to generate code. Functions that exist already stay in use. */
export const disable = (): void => {
  compiler.enabled = false
}

/** Compiles each part of a schema once it has parsed `after` values, which is 100 by default. */
export const enable = ({ after = HOT }: { readonly after?: number } = {}): void => {
  if (!(after >= 0)) throw new RangeError(`SchemaCompiler.enable: after is ${after}, not 0 or more`)
  Object.assign(compiler, { enabled: true, refused: false, after })
}

/** The compiler's state at this moment. */
export const status = (): Status => {
  const { enabled, refused, functions } = compiler
  return { enabled, refused, functions }
}
