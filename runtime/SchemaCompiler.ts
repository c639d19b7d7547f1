// Tangled from content/book/schema/compiler.mdx (77706455)
export { disable, enable, type Status, status } from "./schema/compiler/settings.ts"
