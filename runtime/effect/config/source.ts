// Tangled from content/book/effect/config/providers.mdx (58228178)
import { type Either, left, right } from "../../data/either/either.ts"
import type { Local } from "../../fiber/locals.ts"
import { And, type ConfigError, MissingData, Or, under } from "./error.ts"

export type Path = ReadonlyArray<string>

export type Reading<A> = Either<Array<A>, ConfigError>

export type Parse<A> = (text: string) => Either<A, ConfigError>

export interface Source {
  read<A>(path: Path, parse: Parse<A>, split: boolean): Reading<A>
  children(path: Path): Array<string>
}

/** The values of all the results, or all of their errors. */
export const collect = <A>(results: ReadonlyArray<Either<A, ConfigError>>): Reading<A> => {
  const values: Array<A> = []
  let error: ConfigError | undefined
  for (const result of results) {
    if (result._tag === "Right") values.push(result.right)
    else error = error ? And(error, result.left) : result.left
  }
  return error ? left(error) : right(values)
}

/** Parses each text, and reports a fault at `path`. */
export const parseAt = <T, A>(
  path: Path,
  inputs: ReadonlyArray<T>,
  parse: (input: T) => Either<A, ConfigError>
): Reading<A> => {
  const values: Array<A> = []
  for (const input of inputs) {
    const parsed = parse(input)
    if (parsed._tag === "Left") return left(under(path, parsed.left))
    values.push(parsed.right)
  }
  return right(values)
}

export const isIndex = (name: string): boolean => /^\[\d+\]$/.test(name)

/** `second`, which was tried because of `error`. If it failed too, both are reported. */
export const orAfter = <A>(error: ConfigError, second: Reading<A>): Reading<A> =>
  second._tag === "Right" ? second : left(Or(error, second.left))

export interface Delimiters {
  /** What joins nested names. */
  readonly pathDelim: string
  /** What separates the elements of a list. */
  readonly seqDelim: string
}

export const flatSource = (
  get: (key: string) => string | undefined,
  keys: () => Iterable<string>,
  place: string,
  { pathDelim, seqDelim }: Delimiters
): Source => {
  const keyOf = (path: Path): string => path.join(pathDelim).replaceAll(`${pathDelim}[`, "[")
  return {
    read: (path, parse, split) => {
      const text = get(keyOf(path))
      if (text === undefined)
        return left(MissingData(path, `Expected ${path.join(pathDelim)} to exist in the ${place}`))
      return parseAt(path, split ? text.split(seqDelim).map((part) => part.trim()) : [text], parse)
    },
    children: (path) => {
      const prefix = keyOf(path)
      const names = new Set<string>()
      for (const key of keys()) {
        if (!key.startsWith(prefix)) continue
        const rest = key.slice(prefix.length)
        const index = /^\[\d+\]/.exec(rest)?.[0]
        if (index) names.add(index)
        else if (prefix === "" || rest.startsWith(pathDelim)) {
          names.add(
            rest
              .slice(prefix ? pathDelim.length : 0)
              .split(pathDelim)[0]
              .replace(/(\[\d+\])+$/, "")
          )
        }
      }
      return [...names]
    }
  }
}

const environment = (): Record<string, string | undefined> =>
  (globalThis as { process?: { env?: Record<string, string> } }).process?.env ?? {}

export const environmentSource = (options?: Partial<Delimiters>): Source =>
  flatSource(
    (key) => (Object.hasOwn(environment(), key) ? environment()[key] : undefined),
    () => Object.keys(environment()),
    "process context",
    { pathDelim: "_", seqDelim: ",", ...options }
  )

export const currentSource: Local<Source> = { initial: environmentSource() }
