// Tangled from content/book/v4/schema/defaults.mdx (f3a38d70)
import type { Effect } from "../../core/effect-type.ts"
import { identity } from "../../core/function.ts"
import { right } from "../../data/either/either.ts"
import { fail, Succeeded } from "../../fiber/exit.ts"
import { catchAll } from "../../fiber/instruction.ts"
import { decodingLater } from "../../schema/parse-later.ts"
import { waiting } from "./build.ts"
import { constructing } from "./constructing.ts"
import { decodeTo } from "./decode-to.ts"
import type { SchemaError } from "./error.ts"
import { getter } from "./getter.ts"
import { omit, passthrough, withDefault } from "./getters.ts"
import type { Issue } from "./issue.ts"
import { parseLater } from "./later.ts"
import { optional, optionalKey } from "./modifiers.ts"
import { toEncoded, toType } from "./sides.ts"
import type { Constraint, Wrapper } from "./types.ts"

/** `S`, at a key that `make` can fill in. */
export interface withConstructorDefault<S extends Constraint> extends Wrapper<
  S,
  withConstructorDefault<S>,
  S["~type.optionality"],
  S["~encoded.optionality"],
  S["~type.mutability"],
  S["~encoded.mutability"],
  "with-default"
> {}

/** Has `make` run `defaultValue` if the key is absent or `undefined`. Decoding is not affected. */
export const withConstructorDefault =
  <S extends Constraint & { readonly "~type.constructor.default": "no-default" }>(
    defaultValue: Effect<S["~type.make.in"], Issue>
  ) =>
  (schema: S): withConstructorDefault<S> => {
    waiting.make = (ast, input, options) => parseLater(ast, decodingLater, options, identity)(input)
    return constructing(schema, withDefault(defaultValue))
  }

/** What encoding does with a key that has a decoding default. */
export interface DecodingDefaultOptions {
  /** `"omit"` leaves the key out, whatever its value. */
  readonly encodingStrategy?: "omit" | "passthrough" | undefined
}

const defaulting =
  (takesUndefined: boolean, isDecoded: boolean) =>
  (defaultValue: Effect<unknown, SchemaError, any>, options?: DecodingDefaultOptions) =>
  (self: Constraint): any => {
    const value =
      defaultValue instanceof Succeeded
        ? defaultValue
        : catchAll(defaultValue, (error) => fail(error.issue))
    const { transform: fill } = withDefault(value) as { transform: (given: unknown) => unknown }
    const decode = getter("TransformOptionalEffect", (given) =>
      given._tag === "Some" && !takesUndefined ? right(given) : fill(given)
    )
    const encode = options?.encodingStrategy === "omit" ? omit() : passthrough()
    const from = (takesUndefined ? optional : optionalKey)(isDecoded ? self : toEncoded(self))
    return decodeTo<Constraint, Constraint>(isDecoded ? toType(self) : self, { decode, encode })(
      from
    )
  }

/** `S`, with an encoded default for an absent key. */
export interface withDecodingDefaultKey<S extends Constraint, R = never> extends decodeTo<
  S,
  optionalKey<toEncoded<S>>,
  R
> {}
/** Decodes `defaultValue` if the key is absent. */
export const withDecodingDefaultKey: <S extends Constraint, R = never>(
  defaultValue: Effect<S["Encoded"], SchemaError, R>,
  options?: DecodingDefaultOptions
) => (self: S) => withDecodingDefaultKey<S, R> = defaulting(false, false)

/** `S`, with an encoded default for a key that is absent or `undefined`. */
export interface withDecodingDefault<S extends Constraint, R = never> extends decodeTo<
  S,
  optional<toEncoded<S>>,
  R
> {}
/** Decodes `defaultValue` if the key is absent or `undefined`. */
export const withDecodingDefault: <S extends Constraint, R = never>(
  defaultValue: Effect<S["Encoded"], SchemaError, R>,
  options?: DecodingDefaultOptions
) => (self: S) => withDecodingDefault<S, R> = defaulting(true, false)

/** `S`, with a decoded default for an absent key. */
export interface withDecodingDefaultTypeKey<S extends Constraint, R = never> extends decodeTo<
  toType<S>,
  optionalKey<S>,
  R
> {}
/** Uses `defaultValue`, which is already decoded, if the key is absent. */
export const withDecodingDefaultTypeKey: <S extends Constraint, R = never>(
  defaultValue: Effect<S["Type"], SchemaError, R>,
  options?: DecodingDefaultOptions
) => (self: S) => withDecodingDefaultTypeKey<S, R> = defaulting(false, true)

/** `S`, with a decoded default for a key that is absent or `undefined`. */
export interface withDecodingDefaultType<S extends Constraint, R = never> extends decodeTo<
  toType<S>,
  optional<S>,
  R
> {}
/** Uses `defaultValue`, which is already decoded, if the key is absent or `undefined`. */
export const withDecodingDefaultType: <S extends Constraint, R = never>(
  defaultValue: Effect<S["Type"], SchemaError, R>,
  options?: DecodingDefaultOptions
) => (self: S) => withDecodingDefaultType<S, R> = defaulting(true, true)
