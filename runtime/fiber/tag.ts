// Tangled from content/book/fiber/context.mdx (0fa2c3de)
import type { Effect, TransactionLike, YieldIterator } from "../core/effect-type.ts"
import type { Inspectable } from "../core/inspect.ts"
import type { Invariant } from "../core/types.ts"
import { Yieldable } from "../core/yieldable.ts"
import { type Context, emptyContext, withService } from "./context.ts"
import { succeed } from "./exit.ts"
import type { FiberRuntime } from "./fiber.ts"
import { callSite, frameAt, type Site } from "./site.ts"

/** Names a service of type `Value`, which appears in requirements as `Id`. */
export interface Tag<in out Id, in out Value>
  extends Effect<Value, never, Id>, TransactionLike<Value, never, Id>, Inspectable {
  readonly "~tag": { readonly _Service: Invariant<Value>; readonly _Identifier: Invariant<Id> }
  readonly Service: Value
  readonly Identifier: Id
  readonly key: string
  /** Checks an implementation against the service's type. */
  of(self: Value): Value
  /** A Context that holds just this service. */
  context(self: Value): Context<Id>
  [Symbol.iterator](): YieldIterator<Tag<Id, Value>, Value>
}

/** The instance type of a class that is a tag. It keeps services of one shape apart. */
export interface TagClassShape<Id, Shape> {
  readonly "~tagClass": true
  readonly Type: Shape
  readonly Id: Id
}

/** A tag that a class can extend. */
export interface TagClass<Self, Id extends string, Type> extends Tag<Self, Type> {
  new (_: never): TagClassShape<Id, Type>
  readonly key: Id
}

export declare namespace Tag {
  /** The type of the service that `T` names. */
  type Service<T extends Tag<any, any> | TagClassShape<any, any>> =
    T extends Tag<any, any> ? T["Service"] : T extends TagClassShape<any, infer A> ? A : never
  /** How the service that `T` names appears in requirements. */
  type Identifier<T extends Tag<any, any> | TagClassShape<any, any>> =
    T extends Tag<any, any> ? T["Identifier"] : T
}

/** What a lookup needs of a tag. One with a default is never missing. */
export interface Key {
  readonly key: string
  readonly defaultValue?: () => unknown
  readonly "~site"?: Site
}

/** The service for `tag`. Throws if there is none and the tag has no default. */
export const lookUp = <Value>({ unsafeMap }: Context<never>, tag: Key): Value => {
  const service = unsafeMap.get(tag.key)
  if (service !== undefined || unsafeMap.has(tag.key)) return service
  if (tag.defaultValue) return tag.defaultValue() as Value
  const frame = frameAt(tag["~site"])
  throw new Error(`Service not found: ${tag.key}${frame && ` (defined at ${frame})`}`)
}

class TagMethods extends Yieldable<unknown> {
  declare readonly key: string

  $effect(fiber: FiberRuntime): Effect<unknown> {
    return succeed(lookUp(fiber.context, this))
  }

  of(service: unknown): unknown {
    return service
  }

  context(service: unknown): Context<unknown> {
    return withService(emptyContext, this.key, service)
  }

  toJSON(): unknown {
    return { _id: "Tag", key: this.key }
  }
}

/** Whether `value` is a tag. */
export const isTag = (value: unknown): value is Tag<any, any> => value instanceof TagMethods

/** A tag that was defined at `site`. */
export const makeTag = (key: string, site: Site): any =>
  Object.create(TagMethods.prototype, {
    key: { value: key, enumerable: true, writable: true },
    "~site": { value: site }
  })

/** A class that inherits from `tag`, so that its subclasses are that tag too. */
export const asClass = (tag: object): any => Object.setPrototypeOf(function TagClass() {}, tag)

/** A tag for the service named `key`, as a plain value. */
export const GenericTag = <Id, Service = Id>(key: string): Tag<Id, Service> =>
  makeTag(key, callSite())

/** A tag for the service named `key`, as a class to extend. */
export const Tag = <const Id extends string>(
  key: Id
): (<Self, Shape>() => TagClass<Self, Id, Shape>) => {
  const site = callSite()
  return () => asClass(makeTag(key, site))
}
