// Tangled from content/book/core/inspection.mdx (bc49991a)
export { format, type Inspectable, NodeInspectSymbol, toJSON } from "./core/inspect.ts"
