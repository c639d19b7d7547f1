// Tangled from content/book/data/unify.mdx (a630af66)
import type { AnyEffect, Channels, ContextOf, Effect, ErrorOf } from "../core/effect-type.ts"
import type { Either } from "./either/either.ts"
import type { Option } from "./option/option.ts"

type EffectLike = { readonly "~effect": unknown }
type OptionLike = EffectLike & { readonly _tag: "Some" | "None" }
type EitherLike = EffectLike & { readonly _tag: "Left" | "Right" }

type SuccessOf<T> = T extends { readonly "~effect": Channels<infer A, any, any> } ? A : never
type Bare<T> = T extends EffectLike ? (keyof T extends keyof AnyEffect ? T : never) : never

type AsEffect<T> = Effect<SuccessOf<T>, ErrorOf<T>, ContextOf<T>> extends infer One ? One : never
type AsOption<T> = [T] extends [never] ? never : Option<SuccessOf<T>>
type AsEither<T> = [T] extends [never] ? never : Either<SuccessOf<T>, ErrorOf<T>>

/** `T` with its effects merged into one effect, or else its Options and its Eithers into one each. */
export type Unify<T> = unknown extends T
  ? T
  : [Extract<T, EffectLike>] extends [never]
    ? T
    : [Bare<T>] extends [never]
      ? | AsOption<Extract<T, OptionLike>>
        | AsEither<Extract<T, EitherLike>>
        | Exclude<T, OptionLike | EitherLike>
      : AsEffect<T> | Exclude<T, EffectLike>
