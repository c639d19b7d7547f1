// Tangled from content/book/effect/random.mdx (77b3c537)
export {
  choice,
  make,
  next,
  nextBoolean,
  nextInt,
  nextIntBetween,
  nextRange,
  Random,
  RandomTypeId,
  randomWith,
  shuffle
} from "./effect/random.ts"
