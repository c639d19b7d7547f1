// Tangled from content/book/effect/config/config.mdx (9cd11fa7)
import type { Effect } from "../../core/effect-type.ts"
import type { Covariant } from "../../core/types.ts"
import { Yieldable } from "../../core/yieldable.ts"
import type { FiberRuntime } from "../../fiber/fiber.ts"
import type { ConfigError } from "./error.ts"
import { currentSource, type Path, type Reading, type Source } from "./source.ts"

/** A description of a setting of type `A`. As an effect, it loads the setting. */
export interface Config<out A> extends Effect<A, ConfigError> {
  readonly "~config": Covariant<A>
}

export declare namespace Config {
  /** The type that the config `T` loads. */
  type Success<T extends Config<any>> = [T] extends [Config<infer A>] ? A : never
  /** Whether `A` is an object with keys, all of them strings. */
  type IsPlainObject<A> = [A, keyof A] extends [Record<string, any>, string]
    ? [keyof A] extends [never]
      ? false
      : true
    : false
  /** A config of `A`, or, for a plain object, one for each of its fields. */
  type Wrap<A> =
    IsPlainObject<NonNullable<A>> extends true
      ? Config<A> | { readonly [K in keyof A]: Wrap<A[K]> }
      : Config<A>
}

type Read<A> = (source: Source, path: Path, split: boolean) => Reading<A>

export class Setting<A> extends Yieldable<A, ConfigError> implements Config<A> {
  declare readonly "~config": Covariant<A>
  readonly read: Read<A>
  readonly names: Path

  constructor(read: Read<A>, names: Path = []) {
    super()
    this.read = read
    this.names = names
  }

  $effect(fiber: FiberRuntime): Effect<A, ConfigError> {
    const found = this.read(fiber.getFiberRef(currentSource), [], false)
    return found._tag === "Left" ? fiber.fail(found.left) : fiber.succeed(found.right[0])
  }
}

export const settingOf = <A>(config: Config<A>): Setting<A> => config as Setting<A>

/** Whether `value` is a Config. */
export const isConfig = (value: unknown): value is Config<unknown> => value instanceof Setting

export const named = <A>(config: Config<A>, name: string | undefined): Config<A> => {
  if (name === undefined) return config
  const { read, names } = settingOf(config)
  return new Setting(
    (source, path, split) => read(source, [...path, name], split),
    [name, ...names]
  )
}
