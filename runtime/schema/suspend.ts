// Tangled from content/book/schema/untrusted-input.mdx (7cbcaf9d)
import { Suspend } from "./ast/wrappers.ts"
import { build } from "./make.ts"
import type { AnnotableClass, Schema } from "./schema-type.ts"

/** A schema that stands for one defined elsewhere. */
export interface suspend<A, I, R> extends AnnotableClass<suspend<A, I, R>, A, I, R> {}

/** Refers to a schema that may not exist yet, such as the one being defined. */
export const suspend = <A, I, R>(f: () => Schema<A, I, R>): suspend<A, I, R> =>
  build(new Suspend(() => f().ast))
