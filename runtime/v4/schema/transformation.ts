// Tangled from content/book/v4/schema/transformations.mdx (fe9943ce)
import type { Effect } from "../../core/effect-type.ts"
import { PipeableBase } from "../../core/pipe.ts"
import type { Option } from "../../data/option/option.ts"
import type { Getter } from "./getter.ts"
import * as Get from "./getters.ts"
import type { Issue } from "./issue.ts"
import type { ParseOptions } from "./tree.ts"

/** Converts `E` to `T` with the services `RD`, and back with `RE`. */
export class Transformation<in out T, in out E, RD = never, RE = never> extends PipeableBase {
  readonly _tag = "Transformation"
  readonly decode: Getter<T, E, RD>
  readonly encode: Getter<E, T, RE>

  constructor(decode: Getter<T, E, RD>, encode: Getter<E, T, RE>) {
    super()
    this.decode = decode
    this.encode = encode
  }

  /** The transformation in the other direction. */
  flip(): Transformation<E, T, RE, RD> {
    return new Transformation(this.encode, this.decode)
  }
}

/** Converts with two functions that cannot fail. */
export const transform = <T, E>(options: {
  readonly decode: (input: E) => T
  readonly encode: (input: T) => E
}): Transformation<T, E> =>
  new Transformation(Get.transform(options.decode), Get.transform(options.encode))

/** Converts with two effects, which may fail with an issue. */
export const transformEffect = <T, E, RD = never, RE = never>(options: {
  readonly decode: (input: E, options: ParseOptions) => Effect<T, Issue, RD>
  readonly encode: (input: T, options: ParseOptions) => Effect<E, Issue, RE>
}): Transformation<T, E, RD, RE> =>
  new Transformation(Get.transformEffect(options.decode), Get.transformEffect(options.encode))

/**
 * The beta's spelling of `transformEffect`.
 * @deprecated Use `transformEffect`.
 */
export const transformOrFail: typeof transformEffect = transformEffect

/** Converts a key that may be absent, on either side. */
export const transformOptional = <T, E>(options: {
  readonly decode: (input: Option<E>) => Option<T>
  readonly encode: (input: Option<T>) => Option<E>
}): Transformation<T, E> =>
  new Transformation(Get.transformOptional(options.decode), Get.transformOptional(options.encode))

/** Changes nothing. With `strict: false`, the two types need not agree. */
export const passthrough: {
  <T, E>(options: { readonly strict: false }): Transformation<T, E>
  <T>(): Transformation<T, T>
} = () => new Transformation<any, any>(Get.passthrough(), Get.passthrough())

const tidying = (f: (text: string) => string) => (): Transformation<string, string> =>
  new Transformation(Get.transform(f), Get.passthrough())

/** Removes white space from both ends when decoding. */
export const trim = tidying((text) => text.trim())
/** Puts the text in lower case when decoding. */
export const toLowerCase = tidying((text) => text.toLowerCase())
/** Puts the text in upper case when decoding. */
export const toUpperCase = tidying((text) => text.toUpperCase())
/** Puts the first character in upper case when decoding. */
export const capitalize = tidying((text) => text.charAt(0).toUpperCase() + text.slice(1))
/** Puts the first character in lower case when decoding. */
export const uncapitalize = tidying((text) => text.charAt(0).toLowerCase() + text.slice(1))
