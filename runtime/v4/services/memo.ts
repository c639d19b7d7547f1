// Tangled from content/book/v4/layers.mdx (fddb0e94)
import type { AnyEffect } from "../../core/effect-type.ts"
import { buildIn, type Layer, type Memo } from "../../effect/layer/memo.ts"
import { type Context, withService } from "../../fiber/context.ts"
import { map, withFiber } from "../../fiber/instruction.ts"
import { updateContext } from "../../fiber/provide.ts"
import type { Lifetime } from "../../fiber/scope.ts"

const MEMO_KEY = "effect/Layer/CurrentMemoMap"

type Entry = NonNullable<ReturnType<Memo["get"]>>

class NestedMemo extends Map<Layer.Any, Entry> {
  private readonly outer: Memo
  constructor(outer: Memo) {
    super()
    this.outer = outer
  }
  override get(layer: Layer.Any): Entry | undefined {
    return super.get(layer) ?? this.outer.get(layer)
  }
  override set(layer: Layer.Any, entry: Entry): this {
    return this.outer.get(layer) === entry ? this : super.set(layer, entry)
  }
  // The last holder may be an inner one, and a released layer must not be found from outside.
  override delete(layer: Layer.Any): boolean {
    return super.delete(layer) || this.outer.delete(layer)
  }
}

/** Builds `layer` with `memo`, which nested builds will find, both during and after. */
export const buildWith = (layer: Layer.Any, memo: Memo, scope: Lifetime): AnyEffect => {
  const carry = (context: Context<never>): Context<never> => withService(context, MEMO_KEY, memo)
  return map(updateContext(buildIn(layer, memo, scope), carry), carry)
}

/** Builds `layer`, using again whatever the enclosing builds have made, unless it is `local`. */
export const buildNested = (layer: Layer.Any, scope: Lifetime, local?: boolean): AnyEffect =>
  withFiber(({ context }) => {
    const outer: Memo | undefined = local ? undefined : context.unsafeMap.get(MEMO_KEY)
    return buildWith(layer, outer ? new NestedMemo(outer) : new Map(), scope)
  })
