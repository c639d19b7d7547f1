// Tangled from content/book/effect/layers/services.mdx (4d891f38)
import type { AnyEffect, ContextOf, Effect, ErrorOf } from "../../core/effect-type.ts"
import type { LazyArg } from "../../core/function.ts"
import { isEffect } from "../../core/yieldable.ts"
import { emptyContext, withService } from "../../fiber/context.ts"
import { map, sync } from "../../fiber/instruction.ts"
import { Scope } from "../../fiber/scope.ts"
import { callSite, type Site } from "../../fiber/site.ts"
import { type Accessors, usableTag, type Use } from "./accessors.ts"
import { effectContext, scopedContext } from "./make.ts"
import type { Layer } from "./memo.ts"
import type { Layers } from "./wire.ts"
import type { Tag } from "../../fiber/tag.ts"
import { provide } from "./wire.ts"

type Source = Effect<object, any, any> | ((...args: any) => Effect<object, any, any>)

type Options = (
  | { readonly succeed: object }
  | { readonly sync: LazyArg<object> }
  | { readonly effect: Source }
  | { readonly scoped: Source }
) & {
  readonly dependencies?: ReadonlyArray<Layer.Any>
  readonly accessors?: boolean
}

type SourceOf<Make> = Make extends { readonly effect: infer S }
  ? S
  : Make extends { readonly scoped: infer S }
    ? S
    : Make extends { readonly sync: LazyArg<infer A> }
      ? Effect<A>
      : Make extends { readonly succeed: infer A }
        ? Effect<A>
        : never

type Made<Make> = SourceOf<Make> extends (...args: any) => infer X ? X : SourceOf<Make>

type Shape<Make> = Made<Make> extends Effect<infer A, any, any> ? A : never

type Needs<Make> = Make extends { readonly scoped: unknown }
  ? Exclude<ContextOf<Made<Make>>, Scope>
  : ContextOf<Made<Make>>

type Given<Make, L> =
  SourceOf<Make> extends (...args: infer Args) => unknown ? (...args: Args) => L : L

type Defaults<Self, Make> = Make extends { readonly dependencies: unknown }
  ? {
      readonly DefaultWithoutDependencies: Given<
        Make,
        Layer<Self, ErrorOf<Made<Make>>, Needs<Make>>
      >
      readonly Default: Given<
        Make,
        Layer<
          Self,
          ErrorOf<Made<Make>> | Layer.Error<Dependency<Make>>,
          Exclude<Needs<Make>, Layer.Success<Dependency<Make>>> | Layer.Context<Dependency<Make>>
        >
      >
    }
  : { readonly Default: Given<Make, Layer<Self, ErrorOf<Made<Make>>, Needs<Make>>> }

type Dependency<Make> = Make extends {
  readonly dependencies: ReadonlyArray<infer L extends Layer.Any>
}
  ? L
  : never

export declare namespace Service {
  /** The class that `Effect.Service` makes from the options `Make`. */
  type Class<Self, Key extends string, Make> = {
    new (service: Shape<Make>): Shape<Make> & { readonly _tag: Key }
    readonly use: Use<Self, Self>
    readonly make: (service: Shape<Make>) => Self
    readonly key: Key
  } & Tag<Self, Self> &
    (Make extends { readonly accessors: true } ? Accessors<Self, Shape<Make>> : {}) &
    Defaults<Self, Make>
}

const takeOver = (instance: object, service: any): void => {
  let source = Object.getPrototypeOf(service)
  const isPlain = source === null || source === Object.prototype
  for (const name of Reflect.ownKeys(service)) {
    const own = Object.getOwnPropertyDescriptor(service, name)!
    const shared = {
      enumerable: own.enumerable === true,
      get: () => service[name],
      set: (value: unknown) => (service[name] = value)
    }
    Object.defineProperty(instance, name, { ...(isPlain ? own : shared), configurable: true })
  }
  for (; source !== null && source !== Object.prototype; source = Object.getPrototypeOf(source)) {
    for (const name of Reflect.ownKeys(source)) {
      if (name in instance) continue
      const { value } = Object.getOwnPropertyDescriptor(source, name)!
      const bound = typeof value === "function" ? value.bind(service) : undefined
      Object.defineProperty(instance, name, {
        get: () => bound ?? service[name],
        configurable: true
      })
    }
  }
}

const serviceClass = (key: string, options: any, site: Site): unknown => {
  const source = options.effect ?? options.scoped ?? sync(options.sync ?? (() => options.succeed))
  const layerFor = (Self: any, dependencies: Layers | undefined): unknown => {
    const layerOf = (made: AnyEffect): Layer.Any => {
      const services = map(made, (service) => withService(emptyContext, key, new Self(service)))
      const layer = options.scoped ? scopedContext(services) : effectContext(services)
      return dependencies?.length ? provide(layer, dependencies) : layer
    }
    return isEffect(source)
      ? layerOf(source)
      : (...args: Array<unknown>) => layerOf(source(...args))
  }
  let alone: unknown
  let wired: unknown
  class Base {
    constructor(service: object) {
      const instance =
        typeof service === "function"
          ? Object.setPrototypeOf(service.bind(undefined), new.target.prototype)
          : this
      takeOver(instance, service)
      return instance
    }
    get _tag(): string {
      return key
    }
    static get make(): unknown {
      return (service: object) => new this(service)
    }
    static get DefaultWithoutDependencies(): unknown {
      return (alone ??= layerFor(this, undefined))
    }
    static get Default(): unknown {
      return (wired ??= layerFor(this, options.dependencies))
    }
  }
  return Object.setPrototypeOf(Base, usableTag(key, site, options.accessors))
}

/** Makes a class that is a service's tag and type, with its layer as `Default`. */
export const Service = <Self = never>(): [Self] extends [never]
  ? "Missing `Self` generic - use `class Self extends Effect.Service<Self>()...`"
  : <const Key extends string, const Make extends Options>(
      key: Key,
      make: Make
    ) => Service.Class<Self, Key, Make> => {
  const site = callSite()
  return ((key: string, options: Options) => serviceClass(key, options, site)) as never
}
