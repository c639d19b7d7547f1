// Tangled from content/book/effect/config/providers.mdx (dc9bd642)
import type { AnyEffect, Effect } from "../../core/effect-type.ts"
import { dual, type LazyArg } from "../../core/function.ts"
import type { Pipeable } from "../../core/pipe-types.ts"
import { PipeableBase } from "../../core/pipe.ts"
import { left, right } from "../../data/either/either.ts"
import { updateLocal } from "../../fiber/provide.ts"
import { Scope } from "../../fiber/scope.ts"
import { GenericTag, Tag } from "../../fiber/tag.ts"
import { scopedDiscard } from "../layer/make.ts"
import type { Layer } from "../layer/memo.ts"
import { locallyScoped } from "../locally.ts"
import type { Config } from "./config.ts"
import { type ConfigError, MissingData } from "./error.ts"
import {
  currentSource,
  type Delimiters,
  environmentSource,
  flatSource,
  orAfter,
  parseAt,
  type Source
} from "./source.ts"

/** Where settings come from. */
export interface ConfigProvider extends Pipeable {
  readonly "~configProvider": true
  /** Loads `config` from this provider, whichever one the fiber has. */
  load<A>(config: Config<A>): Effect<A, ConfigError>
}

export declare namespace ConfigProvider {
  /** The options of `fromEnv`. */
  interface FromEnvConfig extends Delimiters {}
  /** The options of `fromMap`. */
  interface FromMapConfig extends Delimiters {}
}

/** A tag for passing a provider as an ordinary service. It does not change the fiber's. */
export const ConfigProvider: Tag<ConfigProvider, ConfigProvider> =
  GenericTag("effect/ConfigProvider")

export class Provider extends PipeableBase implements ConfigProvider {
  declare readonly "~configProvider": true
  readonly source: Source

  constructor(source: Source) {
    super()
    this.source = source
  }

  load<A>(config: Config<A>): Effect<A, ConfigError> {
    return updateLocal(config, currentSource, () => this.source)
  }
}

export const sourceOf = (provider: ConfigProvider): Source => (provider as Provider).source

/** Reads environment variables. Nested names are joined by `_`, and lists split at `,`. */
export const fromEnv = (options?: Partial<Delimiters>): ConfigProvider =>
  new Provider(environmentSource(options))

/** Reads the entries of `map`. Nested names are joined by `.`, and lists split at `,`. */
export const fromMap = (map: Map<string, string>, options?: Partial<Delimiters>): ConfigProvider =>
  new Provider(
    flatSource(
      (key) => map.get(key),
      () => map.keys(),
      "provided map",
      { pathDelim: ".", seqDelim: ",", ...options }
    )
  )

const childOf = (node: any, name: string): unknown => {
  const key = Array.isArray(node) ? /^\[(\d+)\]$/.exec(name)?.[1] : name
  return typeof node === "object" && node !== null && key !== undefined && Object.hasOwn(node, key)
    ? node[key]
    : undefined
}

const isPresent = (node: unknown): boolean => node !== null && node !== undefined

/** Reads a parsed JSON value. A `null` counts as absent. */
export const fromJson = (json: unknown): ConfigProvider =>
  new Provider({
    read: (path, parse, split) => {
      const node = path.reduce(childOf, json)
      if (split && Array.isArray(node) && !node.some(isPresent)) return right([])
      if (node !== undefined && typeof node !== "object")
        return parseAt(path, [String(node)], parse)
      return left(MissingData(path, `Expected ${path.join(".")} to exist in the provided map`))
    },
    children: (path) => {
      const node = path.reduce(childOf, json)
      if (typeof node !== "object" || node === null) return []
      return Object.entries(node)
        .filter(([, child]) => isPresent(child))
        .map(([name]) => (Array.isArray(node) ? `[${name}]` : name))
    }
  })

/** Takes each setting from `self`, or from `that` if it is absent or unusable there. */
export const orElse: {
  (that: LazyArg<ConfigProvider>): (self: ConfigProvider) => ConfigProvider
  (self: ConfigProvider, that: LazyArg<ConfigProvider>): ConfigProvider
} = dual(
  2,
  (self: ConfigProvider, that: LazyArg<ConfigProvider>) =>
    new Provider({
      read: (path, parse, split) => {
        const first = sourceOf(self).read(path, parse, split)
        return first._tag === "Right"
          ? first
          : orAfter(first.left, sourceOf(that()).read(path, parse, split))
      },
      children: (path) => [
        ...new Set([...sourceOf(self).children(path), ...sourceOf(that()).children(path)])
      ]
    })
)

/** Runs `self` with its settings coming from `provider`. */
export const withConfigProvider: {
  (provider: ConfigProvider): <A, E, R>(self: Effect<A, E, R>) => Effect<A, E, R>
  <A, E, R>(self: Effect<A, E, R>, provider: ConfigProvider): Effect<A, E, R>
} = dual(2, (self: AnyEffect, provider: ConfigProvider) =>
  updateLocal(self, currentSource, () => sourceOf(provider))
)

/** Makes `provider` the fiber's provider until the scope closes. */
export const withConfigProviderScoped = (provider: ConfigProvider): Effect<void, never, Scope> =>
  locallyScoped(currentSource, sourceOf(provider))

/** A layer that replaces the configuration provider. */
export const setConfigProvider = (provider: ConfigProvider): Layer<never> =>
  scopedDiscard(withConfigProviderScoped(provider))
