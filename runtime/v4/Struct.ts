// Tangled from content/book/v4/struct.mdx (fc3c827a)
export { evolve, keys } from "../data/struct.ts"
export * from "./data/struct.ts"
