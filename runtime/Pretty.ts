// Tangled from content/book/schema/pretty.mdx (aaa28ad3)
export { make, match, type Pretty, type PrettyAnnotation } from "./schema/pretty.ts"
