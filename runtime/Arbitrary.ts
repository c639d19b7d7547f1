// Tangled from content/book/schema/arbitrary.mdx (0719be8a)
export type {
  ArbitraryAnnotation,
  ArbitraryGenerationContext,
  LazyArbitrary
} from "./schema/arbitrary/context.ts"
export { make, makeLazy } from "./schema/arbitrary/generator.ts"
