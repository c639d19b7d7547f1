// Tangled from content/book/fiber/building-contexts.mdx (6888e6ee)
import type { Channels, YieldIterator } from "../core/effect-type.ts"
import { callSite } from "./site.ts"
import { asClass, makeTag, type Tag, type TagClassShape } from "./tag.ts"

/** A tag with a default, which therefore never appears in requirements. */
export interface Reference<in out Id, in out Value> extends Tag<Id, Value> {
  readonly "~effect": Channels<Value, never, never>
  readonly "~stream": Channels<Value, never, never>
  readonly "~sink": Channels<Value, never, never>
  readonly "~stm": Channels<Value, never, never>
  readonly defaultValue: () => Value
  [Symbol.iterator](): YieldIterator<Reference<Id, Value>, Value>
}

/** A reference that a class can extend. */
export interface ReferenceClass<Self, Id extends string, Type> extends Reference<Self, Type> {
  new (_: never): TagClassShape<Id, Type>
  readonly key: Id
}

const defaults = new Map<string, unknown>()

/** A tag whose service is `defaultValue()`, made once, wherever none has been provided. */
export const Reference =
  <Self>() =>
  <const Id extends string, Service>(
    id: Id,
    options: { readonly defaultValue: () => Service }
  ): ReferenceClass<Self, Id, Service> => {
    let made: [Service] | undefined
    const shared = (): Service => {
      if (!defaults.has(id)) defaults.set(id, options.defaultValue())
      return defaults.get(id) as Service
    }
    const defaultValue = (): Service => (made ??= [shared()])[0]
    return asClass(Object.assign(makeTag(id, callSite()), { defaultValue }))
  }
