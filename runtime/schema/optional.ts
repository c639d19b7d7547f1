// Tangled from content/book/schema/optional-fields.mdx (29351080)
import { dual, identity, type LazyArg } from "../core/function.ts"
import { none, type Option, some } from "../data/option/option.ts"
import { Union } from "./ast/composites.ts"
import { neverKeyword, undefinedKeyword } from "./ast/leaves.ts"
import { DescriptionAnnotationId } from "./ast/annotations.ts"
import { amend } from "./ast/node.ts"
import { typeAST } from "./ast/sides.ts"
import { isSchema } from "./basics.ts"
import { convertedField, declaredField, side } from "./field.ts"
import { OptionFromSelf } from "./option.ts"
import { Null } from "./primitives.ts"
import type { PropertySignature } from "./property-signature.ts"
import type { Schema } from "./schema-type.ts"
import { typeSchema } from "./sides.ts"

/** A field that may be absent or `undefined`. */
export interface optional<S extends Schema.All> extends PropertySignature<
  "?:",
  Schema.Type<S> | undefined,
  never,
  "?:",
  Schema.Encoded<S> | undefined,
  false,
  Schema.Context<S>
> {
  readonly from: S
  annotations(annotations: PropertySignature.Annotations<Schema.Type<S> | undefined>): optional<S>
}

/** A field that may be absent or `undefined`, and stays as it came. */
export const optional = <S extends Schema.All>(self: S): optional<S> => {
  const isEmpty = self.ast === neverKeyword || self.ast === undefinedKeyword
  return declaredField(
    isEmpty ? undefinedKeyword : Union.make([self.ast, undefinedKeyword]),
    true,
    self
  )
}

/** What `optionalWith` can be told. */
export type OptionalOptions<A> =
  | {
      readonly default?: never
      readonly as?: never
      readonly exact?: true
      readonly nullable?: true
    }
  | {
      readonly default: LazyArg<A>
      readonly as?: never
      readonly exact?: true
      readonly nullable?: true
    }
  | AsOption<{ readonly exact?: never; readonly nullable?: never }, undefined>
  | AsOption<{ readonly exact?: never; readonly nullable: true }, null | undefined>
  | AsOption<{ readonly exact: true; readonly nullable?: never }, never>
  | AsOption<{ readonly exact: true; readonly nullable: true }, null>
  | undefined

type AsOption<Flags, Absent> = Flags & {
  readonly as: "Option"
  readonly default?: never
  readonly onNoneEncoding?: LazyArg<Option<Absent>>
}

type If<Options, Key, Yes, No> = [Key & keyof Options] extends [never] ? No : Yes

type Inside<S, O> =
  | If<O, "as", Option<Schema.Type<S>>, Schema.Type<S>>
  | If<O, "as" | "default" | "exact", never, undefined>

/** A field that may be absent, and is treated as `Options` says. */
export interface optionalWith<S extends Schema.All, Options> extends PropertySignature<
  If<Options, "as" | "default", ":", "?:">,
  // `Inside`, spelled out so that an editor shows the type and not the alias.
  | If<Options, "as", Option<Schema.Type<S>>, Schema.Type<S>>
  | If<Options, "as" | "default" | "exact", never, undefined>,
  never,
  "?:",
  Schema.Encoded<S> | If<Options, "nullable", null, never> | If<Options, "exact", never, undefined>,
  If<Options, "default", true, false>,
  Schema.Context<S>
> {
  readonly from: S
  annotations(
    annotations: PropertySignature.Annotations<Inside<S, Options>>
  ): optionalWith<S, Options>
}

/** A field that may be absent, with a choice of what counts as absent and what that becomes. */
export const optionalWith: {
  <S extends Schema.All, Options extends OptionalOptions<Schema.Type<S>>>(
    options: Options
  ): (self: S) => optionalWith<S, Options>
  <S extends Schema.All, Options extends OptionalOptions<Schema.Type<S>>>(
    self: S,
    options: Options
  ): optionalWith<S, Options>
} = dual(
  (args) => isSchema(args[0]),
  (self: Schema.Any, options: OptionalOptions<unknown> = {}) => {
    const { exact, nullable, default: defaultValue } = options
    const orUndefined = exact ? [] : [undefinedKeyword]
    const from = side(Union.make([self.ast, ...(nullable ? [Null.ast] : []), ...orUndefined]), true)
    const isPresent = (field: Option<unknown>): boolean =>
      field._tag === "Some" &&
      !(nullable && field.value === null) &&
      (exact || field.value !== undefined)
    const field = (to: typeof from, decode: Step, encode: Step = identity): any =>
      convertedField({ from, to, decode, encode, trusted: true }, self)

    if (defaultValue) {
      const to = { ...side(typeAST(self.ast), false), defaultValue }
      return field(to, (found) => (isPresent(found) ? found : some(defaultValue())))
    }
    if (options.as) {
      const onNone = options.onNoneEncoding ?? none
      const option = OptionFromSelf(typeSchema(self)).ast
      // Effect's errors do not name this Option.
      const { [DescriptionAnnotationId]: _, ...unnamed } = option.annotations
      return field(
        side(amend(option, { annotations: unnamed }), false),
        (found) => some(isPresent(found) ? found : none()),
        (held) => (held._tag === "Some" && held.value._tag === "Some" ? held.value : onNone())
      )
    }
    if (!nullable) return declaredField(from.type, true, self)
    const to = side(Union.make([typeAST(self.ast), ...orUndefined]), true)
    return field(to, (found) => (found._tag === "Some" && found.value === null ? none() : found))
  }
)

type Step = (field: Option<any>) => Option<any>

const custom = (
  from: Schema.All,
  to: Schema.All,
  optionals: [boolean, boolean],
  decode: Step,
  encode: Step
): any =>
  convertedField({
    from: side(from.ast, optionals[0]),
    to: side(to.ast, optionals[1]),
    decode,
    encode,
    trusted: false
  })

const whenPresent =
  (step: (value: any) => Option<unknown>): Step =>
  (field) =>
    field._tag === "Some" ? step(field.value) : field

/** A field that may be absent outside, and is required inside. */
export const optionalToRequired = <FA, FI, FR, TA, TI, TR>(
  from: Schema<FA, FI, FR>,
  to: Schema<TA, TI, TR>,
  options: {
    readonly decode: (field: Option<FA>) => TI
    readonly encode: (value: TI) => Option<FA>
  }
): PropertySignature<":", TA, never, "?:", FI, false, FR | TR> =>
  custom(
    from,
    to,
    [true, false],
    (field) => some(options.decode(field)),
    whenPresent(options.encode)
  )

/** A field that is required outside, and may be absent inside. */
export const requiredToOptional = <FA, FI, FR, TA, TI, TR>(
  from: Schema<FA, FI, FR>,
  to: Schema<TA, TI, TR>,
  options: {
    readonly decode: (value: FA) => Option<TI>
    readonly encode: (field: Option<TI>) => FA
  }
): PropertySignature<"?:", TA, never, ":", FI, false, FR | TR> =>
  custom(from, to, [false, true], whenPresent(options.decode), (field) =>
    some(options.encode(field))
  )

/** A field that may be absent on either side. */
export const optionalToOptional = <FA, FI, FR, TA, TI, TR>(
  from: Schema<FA, FI, FR>,
  to: Schema<TA, TI, TR>,
  options: {
    readonly decode: (field: Option<FA>) => Option<TI>
    readonly encode: (field: Option<TI>) => Option<FA>
  }
): PropertySignature<"?:", TA, never, "?:", FI, false, FR | TR> =>
  custom(from, to, [true, true], options.decode, options.encode)
