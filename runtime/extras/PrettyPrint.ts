// Tangled from content/book/extras/pretty-print/index.mdx (187e8c42)
export type { Formatters, Marks, Options } from "./pretty-print/options.ts"
export * from "./pretty-print/print.ts"
export * from "./pretty-print/select.ts"
export * from "./pretty-print/style.ts"
