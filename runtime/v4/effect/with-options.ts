// Tangled from content/book/v4/fibers.mdx (84cf47c2)
import type { AnyEffect } from "../../core/effect-type.ts"
import { isEffect } from "../../core/yieldable.ts"

/** Makes `body` callable as `f(self, options?)` and as `f(options?)(self)`. */
export const withOptions =
  <Options>(body: (self: AnyEffect, options: Options | undefined) => AnyEffect) =>
  (first?: any, options?: Options): any =>
    isEffect(first) ? body(first, options) : (self: AnyEffect) => body(self, first)
