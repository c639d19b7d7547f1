// Tangled from content/book/effect/config/naming.mdx (e8b8c414)
import { dual } from "../../core/function.ts"
import { type ConfigProvider, Provider, sourceOf } from "./provider.ts"
import { isIndex, type Path, type Source } from "./source.ts"

class Renamed extends Provider {
  readonly base: Source
  readonly rename: (path: Path) => Path

  constructor(base: Source, rename: (path: Path) => Path) {
    super({
      read: (path, parse, split) => base.read(rename(path), parse, split),
      children: (path) => base.children(rename(path))
    })
    this.base = base
    this.rename = rename
  }
}

const renamed = (self: ConfigProvider, change: (path: Path) => Path): ConfigProvider =>
  self instanceof Renamed
    ? new Renamed(self.base, (path) => change(self.rename(path)))
    : new Renamed(sourceOf(self), change)

/** Looks for every setting beneath `name`. */
export const nested: {
  (name: string): (self: ConfigProvider) => ConfigProvider
  (self: ConfigProvider, name: string): ConfigProvider
} = dual(2, (self: ConfigProvider, name: string) => renamed(self, (path) => [name, ...path]))

/** Changes each name in a setting's path before looking for it. */
export const mapInputPath: {
  (f: (name: string) => string): (self: ConfigProvider) => ConfigProvider
  (self: ConfigProvider, f: (name: string) => string): ConfigProvider
} = dual(2, (self: ConfigProvider, f: (name: string) => string) =>
  renamed(self, (path) => path.map((name) => (isIndex(name) ? name : f(name))))
)

const words = (name: string, joint: string): string =>
  name
    .replace(/([a-z\d])([A-Z])|([A-Z])(?=[A-Z][a-z])/g, "$1$3 $2")
    .split(/[^a-z\d]+/i)
    .filter(Boolean)
    .join(joint)

/** Looks for `maxSize` as `MAX_SIZE`. */
export const constantCase = (self: ConfigProvider): ConfigProvider =>
  mapInputPath(self, (name) => words(name, "_").toUpperCase())

/** Looks for `maxSize` as `max_size`. */
export const snakeCase = (self: ConfigProvider): ConfigProvider =>
  mapInputPath(self, (name) => words(name, "_").toLowerCase())

/** Looks for `maxSize` as `max-size`. */
export const kebabCase = (self: ConfigProvider): ConfigProvider =>
  mapInputPath(self, (name) => words(name, "-").toLowerCase())

/** Looks for `maxSize` as `MAXSIZE`. */
export const upperCase = (self: ConfigProvider): ConfigProvider =>
  mapInputPath(self, (name) => name.toUpperCase())

/** Looks for `maxSize` as `maxsize`. */
export const lowerCase = (self: ConfigProvider): ConfigProvider =>
  mapInputPath(self, (name) => name.toLowerCase())
