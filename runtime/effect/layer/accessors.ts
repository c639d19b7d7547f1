// Tangled from content/book/effect/layers/services.mdx (42c4389e)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { Yieldable } from "../../core/yieldable.ts"
import { UnknownException } from "../../fiber/exceptions.ts"
import { callSite, type Site } from "../../fiber/site.ts"
import { asClass, makeTag, type TagClass } from "../../fiber/tag.ts"
import { andThen } from "../chaining.ts"

class Accessor extends Yieldable<unknown, unknown, unknown> {
  declare readonly read: AnyEffect
  declare readonly call: unknown
  declare readonly apply: unknown
  declare readonly bind: unknown

  $effect(): AnyEffect {
    return this.read
  }
}

const accessor = (tag: AnyEffect, name: string): unknown => {
  const invoke = (...args: Array<unknown>): AnyEffect =>
    andThen(tag, (service: any) => service[name](...args))
  const { call, apply, bind } = Function.prototype
  const read = andThen(tag, (service: any) => service[name])
  return Object.assign(Object.setPrototypeOf(invoke, Accessor.prototype), {
    read,
    call,
    apply,
    bind
  })
}

/** A tag with `use`, and with an accessor for every other name if `accessors` is set. */
export const usableTag = (key: string, site: Site, accessors: boolean | undefined): object => {
  const tag = makeTag(key, site)
  tag.use = (body: (service: unknown) => unknown) => andThen(tag, body)
  if (!accessors) return tag
  const made = new Map<string, unknown>()
  return new Proxy(tag, {
    get: (target, name, receiver) => {
      // A promise probes for `then`, and a lookup for `defaultValue`.
      if (
        typeof name === "symbol" ||
        name in target ||
        name === "then" ||
        name === "defaultValue"
      ) {
        return Reflect.get(target, name, receiver)
      }
      if (!made.has(name)) made.set(name, accessor(tag, name))
      return made.get(name)
    }
  })
}

type Lifted<X, Self> = [X] extends [Effect<infer A, infer E, infer R>]
  ? Effect<A, E, R | Self>
  : [X] extends [PromiseLike<infer A>]
    ? Effect<A, UnknownException, Self>
    : Effect<X, never, Self>

export type Use<Self, Type> = <X>(body: (service: Type) => X) => Lifted<X, Self>

export type Accessors<Self, Type> = {
  [
    K in keyof Type as Type[K] extends (...args: infer Args) => infer X
      ? ((...args: Args) => X) extends Type[K]
        ? K
        : never
      : K
  ]: Type[K] extends (...args: infer Args) => infer X
    ? (...args: Args) => Lifted<X, Self>
    : Lifted<Type[K], Self>
}

/** A tag for the service named `key`, as a class with an accessor for each of its members. */
export const Tag = <const Id extends string>(
  key: Id
): (<Self, Type>() => TagClass<Self, Id, Type> &
  (Type extends object ? Accessors<Self, Type> : {}) & { use: Use<Self, Type> }) => {
  const site = callSite()
  return () => asClass(usableTag(key, site, true))
}
