// Tangled from content/book/v4/values.mdx (f0802162)
export {
  getEquivalence as makeEquivalence,
  isRedacted,
  unsafeWipe as wipeUnsafe,
  value
} from "../data/redacted.ts"
export * from "./data/redacted.ts"
