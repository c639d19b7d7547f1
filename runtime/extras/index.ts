// Tangled from content/book/extras/index.mdx (5b901448)
export * as Arrays from "./Arrays.ts"
export * as Memo from "./Memo.ts"
export * as PrettyPrint from "./PrettyPrint.ts"
export * as ReadonlyArray from "./ReadonlyArray.ts"
export * as Template from "./Template.ts"
export * as TypeClass from "./TypeClass.ts"
