// Tangled from content/book/effect/config/config.mdx (5d6398e7)
import type { LazyArg } from "../../core/function.ts"
import { decode } from "../../data/duration/duration.ts"
import { type Duration, type DurationInput, readAmount } from "../../data/duration/input.ts"
import { type Either, left, right } from "../../data/either/either.ts"
import * as Redacted from "../../data/redacted.ts"
import { allLevels, type LogLevel } from "../observe/log-level.ts"
import { map } from "./combine.ts"
import { type Config, isConfig, named, Setting, settingOf } from "./config.ts"
import { type ConfigError, InvalidData, mapFaults, MissingData } from "./error.ts"

/** A setting that `parse` reads from text. Name it with `nested`. */
export const primitive = <A>(
  _description: string,
  parse: (text: string) => Either<A, ConfigError>
): Config<A> => new Setting((source, path, split) => source.read(path, parse, split))

const converted =
  <A>(expected: string, convert: (text: string) => A | undefined) =>
  (name?: string): Config<A> =>
    named(
      primitive(expected, (text): Either<A, ConfigError> => {
        const value = convert(text)
        return value === undefined
          ? left(InvalidData([], `Expected ${expected} but received "${text}"`))
          : right(value)
      }),
      name
    )

const numeric =
  (accept: (value: number) => boolean) =>
  (text: string): number | undefined =>
    text.trim() !== "" && accept(Number(text)) ? Number(text) : undefined

/** A setting that is any text. */
export const string: (name?: string) => Config<string> = converted("text", (text) => text)

/** A setting that is text. Empty text counts as absent. */
export const nonEmptyString = (name?: string): Config<string> =>
  named(
    primitive("text", (text): Either<string, ConfigError> =>
      text ? right(text) : left(MissingData([], "Expected a non-empty string"))
    ),
    name
  )

/** A setting that is a number. */
export const number: (name?: string) => Config<number> = converted(
  "a number value",
  numeric((value) => !Number.isNaN(value))
)

/** A setting that is a whole number. */
export const integer: (name?: string) => Config<number> = converted(
  "an integer value",
  numeric(Number.isInteger)
)

/** A setting that is a port number, from 1 to 65535. */
export const port: (name?: string) => Config<number> = converted("a network port value", (text) =>
  /^[1-9]\d*$/.test(text) && Number(text) <= 65_535 ? Number(text) : undefined
)

/** A setting that is `true`, `yes`, `on` or `1`, or else `false`, `no`, `off` or `0`. */
export const boolean: (name?: string) => Config<boolean> = converted("a boolean value", (text) =>
  /^(true|yes|on|1)$/.test(text) ? true : /^(false|no|off|0)$/.test(text) ? false : undefined
)

/** A setting that is an absolute URL. */
export const url: (name?: string) => Config<URL> = converted("an URL value", (text) =>
  URL.canParse(text) ? new URL(text) : undefined
)

/** A setting that `Date.parse` accepts. */
export const date: (name?: string) => Config<Date> = converted("a Date value", (text) =>
  Number.isNaN(Date.parse(text)) ? undefined : new Date(text)
)

/** A setting that is a duration, such as `30 seconds`. */
export const duration: (name?: string) => Config<Duration> = converted("a duration", (text) =>
  readAmount(text) === undefined ? undefined : decode(text as DurationInput)
)

/** A setting that is the label of a log level, such as `WARN`, in either case. */
export const logLevel: (name?: string) => Config<LogLevel> = converted("a log level", (text) =>
  allLevels.find(({ label }) => label === text.toUpperCase())
)

/** What `literal` can match. */
export type LiteralValue = string | number | boolean | null | bigint

/** A setting that is one of the given values, written as text. */
export const literal = <Literals extends ReadonlyArray<LiteralValue>>(
  ...literals: Literals
): ((name?: string) => Config<Literals[number]>) =>
  converted(`one of (${literals.map(String).join(", ")})`, (text) =>
    literals.find((each) => String(each) === text)
  )

/** A config that gives what `evaluate` returns, and reads nothing. */
export const sync = <A>(evaluate: LazyArg<A>): Config<A> => new Setting(() => right([evaluate()]))

/** A config that gives `value`, and reads nothing. */
export const succeed = <A>(value: A): Config<A> => sync(() => value)

/** A config that is always absent, with `message` as the reason. */
export const fail = (message: string): Config<never> =>
  new Setting<never>((_, path) => left(MissingData(path, message)))

/** The config that `evaluate` returns when it is loaded. */
export const suspend = <A>(evaluate: LazyArg<Config<A>>): Config<A> =>
  new Setting((source, path, split) => settingOf(evaluate()).read(source, path, split))

/** A setting, or any config, whose value is hidden when printed. */
export const redacted: {
  (name?: string): Config<Redacted.Redacted>
  <A>(config: Config<A>): Config<Redacted.Redacted<A>>
} = (what?: string | Config<unknown>): Config<any> => {
  const { read, names } = settingOf(isConfig(what) ? what : string(what))
  return new Setting((source, path, split) => {
    const found = read(source, path, split)
    if (found._tag === "Right") return right(found.right.map(Redacted.make))
    return left(
      mapFaults(found.left, (fault) =>
        fault._op === "InvalidData" ? InvalidData(fault.path, "<redacted>") : fault
      )
    )
  }, names)
}

/** The older name for a redacted text setting. Read it with `Redacted.value`. */
export const secret = (name?: string): Config<Redacted.Redacted> =>
  map(redacted(name), (hidden) =>
    Object.defineProperty(hidden, "toString", { value: () => "Secret(<redacted>)" })
  )
