// Tangled from content/book/core/equality.mdx (45c32a5e)
export {
  array,
  cached,
  combine,
  hash,
  type Hash,
  isHash,
  number,
  optimize,
  random,
  string,
  structure,
  structureKeys,
  symbol
} from "./core/hash.ts"
