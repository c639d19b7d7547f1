// Tangled from content/book/effect/config/combining.mdx (a5a7e26c)
import { dual, type LazyArg } from "../../core/function.ts"
import { type Either, left, right } from "../../data/either/either.ts"
import * as HashMap from "../../data/hash/hash-map.ts"
import * as HashSet from "../../data/hash/hash-set.ts"
import { none, type Option, some } from "../../data/option/option.ts"
import type { Predicate, Refinement } from "../../data/predicate.ts"
import { type Config, named, Setting, settingOf } from "./config.ts"
import { type ConfigError, InvalidData, isMissingDataOnly, MissingData } from "./error.ts"
import {
  collect,
  isIndex,
  orAfter,
  parseAt,
  type Path,
  type Reading,
  type Source
} from "./source.ts"

/** Looks for the config's settings beneath `name`. */
export const nested: {
  (name: string): <A>(self: Config<A>) => Config<A>
  <A>(self: Config<A>, name: string): Config<A>
} = dual(2, named)

/** Converts the value with a function that may refuse it. */
export const mapOrFail: {
  <A, B>(f: (a: A) => Either<B, ConfigError>): (self: Config<A>) => Config<B>
  <A, B>(self: Config<A>, f: (a: A) => Either<B, ConfigError>): Config<B>
} = dual(
  2,
  <A, B>({ read, names }: Setting<A>, f: (a: A) => Either<B, ConfigError>) =>
    new Setting<B>((source, path, split) => {
      const found = read(source, path, split)
      return found._tag === "Left" ? left(found.left) : parseAt([...path, ...names], found.right, f)
    }, names)
)

/** Converts the value. */
export const map: {
  <A, B>(f: (a: A) => B): (self: Config<A>) => Config<B>
  <A, B>(self: Config<A>, f: (a: A) => B): Config<B>
} = dual(2, <A, B>(self: Config<A>, f: (a: A) => B) => mapOrFail(self, (value) => right(f(value))))

/** Converts the value, and reports a throw as invalid data. */
export const mapAttempt: {
  <A, B>(f: (a: A) => B): (self: Config<A>) => Config<B>
  <A, B>(self: Config<A>, f: (a: A) => B): Config<B>
} = dual(2, <A, B>(self: Config<A>, f: (a: A) => B) =>
  mapOrFail(self, (value): Either<B, ConfigError> => {
    try {
      return right(f(value))
    } catch (thrown) {
      return left(InvalidData([], thrown instanceof Error ? thrown.message : String(thrown)))
    }
  })
)

interface Check<F> {
  readonly message: string
  readonly validation: F
}

/** Fails with `message` unless the value passes `validation`. */
export const validate: {
  <A, B extends A>(options: Check<Refinement<A, B>>): (self: Config<A>) => Config<B>
  <A>(options: Check<Predicate<A>>): (self: Config<A>) => Config<A>
  <A, B extends A>(self: Config<A>, options: Check<Refinement<A, B>>): Config<B>
  <A>(self: Config<A>, options: Check<Predicate<A>>): Config<A>
} = dual(2, <A>(self: Config<A>, { message, validation }: Check<Predicate<A>>) =>
  mapOrFail(self, (value): Either<A, ConfigError> =>
    validation(value) ? right(value) : left(InvalidData([], message))
  )
)

/** Documents a setting where it is declared. It does not change how the setting loads. */
export const withDescription: {
  (description: string): <A>(self: Config<A>) => Config<A>
  <A>(self: Config<A>, description: string): Config<A>
} = dual(2, <A>(self: Config<A>, _description: string) => self)

const fallBack = <A, B>(
  self: Config<A>,
  covers: Predicate<ConfigError>,
  that: LazyArg<Config<B>>
): Config<A | B> =>
  new Setting<A | B>((source, path, split) => {
    const found = settingOf(self).read(source, path, split)
    if (found._tag === "Right" || !covers(found.left)) return found
    return orAfter(found.left, settingOf(that()).read(source, path, split))
  }, settingOf(self).names)

/** Loads `that` if `self` is absent or unusable. */
export const orElse: {
  <A2>(that: LazyArg<Config<A2>>): <A>(self: Config<A>) => Config<A | A2>
  <A, A2>(self: Config<A>, that: LazyArg<Config<A2>>): Config<A | A2>
} = dual(2, <A, B>(self: Config<A>, that: LazyArg<Config<B>>) => fallBack(self, () => true, that))

/** Gives `fallback` if `self` is absent. An unusable setting still fails. */
export const withDefault: {
  <const A2>(fallback: A2): <A>(self: Config<A>) => Config<A | A2>
  <A, const A2>(self: Config<A>, fallback: A2): Config<A | A2>
} = dual(2, <A, B>(self: Config<A>, fallback: B) =>
  fallBack(self, isMissingDataOnly, () => new Setting(() => right([fallback])))
)

/** Gives `None` if `self` is absent. An unusable setting still fails. */
export const option = <A>(self: Config<A>): Config<Option<A>> =>
  withDefault(map(self, some), none())

const together = (configs: ReadonlyArray<Config<unknown>>): Config<Array<unknown>> =>
  new Setting((source, path, split): Reading<Array<unknown>> => {
    const found = collect(configs.map((config) => settingOf(config).read(source, path, split)))
    if (found._tag === "Left") return left(found.left)
    const columns = found.right
    if (columns.length === 0) return right([[]])
    const rows = columns.reduce((fewest, column) => Math.min(fewest, column.length), Infinity)
    if (columns.some((column) => column.length > rows)) {
      return left(
        MissingData(
          path,
          `The element at index ${rows} in a sequence at path "${path.join(".")}" was missing`
        )
      )
    }
    return right(columns[0].map((_, row) => columns.map((column) => column[row])))
  })

type Loaded<Arg> = [Arg] extends [ReadonlyArray<Config<any>> | Record<string, Config<any>>]
  ? { -readonly [K in keyof Arg]: [Arg[K]] extends [Config<infer A>] ? A : never }
  : [Arg] extends [Iterable<Config<infer A>>]
    ? Array<A>
    : never

/** Loads a tuple, iterable or record of configs into the same shape, and reports every fault. */
export const all = <const Arg extends Iterable<Config<any>> | Record<string, Config<any>>>(
  configs: Arg
): Config<Loaded<Arg>> => {
  if (Symbol.iterator in configs)
    return together([...(configs as Iterable<Config<unknown>>)]) as Config<any>
  const keys = Object.keys(configs)
  return map(together(Object.values(configs)), (values): any =>
    Object.fromEntries(keys.map((key, index) => [key, values[index]]))
  )
}

/** Loads both configs as a pair. */
export const zip: {
  <B>(that: Config<B>): <A>(self: Config<A>) => Config<[A, B]>
  <A, B>(self: Config<A>, that: Config<B>): Config<[A, B]>
} = dual(2, (self: Config<unknown>, that: Config<unknown>) => together([self, that]))

const readEach = <A>(config: Config<A>, source: Source, path: Path, names: Path): Reading<A> => {
  const values: Array<A> = []
  for (const name of names) {
    const found = settingOf(config).read(source, [...path, name], false)
    if (found._tag === "Left") return found
    values.push(found.right[0])
  }
  return right(values)
}

/** A list of `config`, from indexed entries or from one entry with separators. */
export const array = <A>(config: Config<A>, name?: string): Config<Array<A>> =>
  named(
    new Setting((source, path): Reading<Array<A>> => {
      const indices = source.children(path).filter(isIndex)
      indices.sort((a, b) => Number(a.slice(1, -1)) - Number(b.slice(1, -1)))
      const found =
        indices.length > 0
          ? readEach(config, source, path, indices)
          : settingOf(config).read(source, path, true)
      return found._tag === "Left" ? left(found.left) : right([found.right])
    }),
    name
  )

/** Like `array`, without repeats. */
export const hashSet = <A>(config: Config<A>, name?: string): Config<HashSet.HashSet<A>> =>
  map(array(config, name), HashSet.fromIterable)

/** A table with `config` loaded from each name beneath it. */
export const hashMap = <A>(config: Config<A>, name?: string): Config<HashMap.HashMap<string, A>> =>
  named(
    new Setting((source, path): Reading<HashMap.HashMap<string, A>> => {
      const keys = source.children(path)
      const found = readEach(config, source, path, keys)
      if (found._tag === "Left") return left(found.left)
      return right([
        HashMap.fromIterable(keys.map((key, index) => [key, found.right[index]] as const))
      ])
    }),
    name
  )
