// Tangled from content/book/data/unify.mdx (e44cc809)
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

/** What a type keeps under `"~merge"` to say how a union of its kind becomes one. */
export interface Merger {
  readonly kind: string
  readonly members: unknown
  readonly result: unknown
}

type MergerOf<T> = T extends { readonly "~merge"?: infer M extends Merger }
  ? string extends keyof T
    ? never
    : "~merge" extends keyof T
      ? M
      : never
  : never
type Using<T, M> = T extends unknown ? (M extends MergerOf<T> ? T : never) : never
type Plain<T> = T extends unknown ? ([MergerOf<T>] extends [never] ? T : never) : never
type Merged<T, M = MergerOf<T>> = M extends Merger
  ? (M & { readonly members: Using<T, M> })["result"]
  : never
type ByKind<T> = [MergerOf<T>] extends [never] ? T : Merged<T> | Plain<T>

/** `T` with its effects merged into one effect, and what is left into one of each kind. */
export type Unify<T> = unknown extends T
  ? T
  : [Extract<T, EffectLike>] extends [never]
    ? ByKind<T>
    : [Bare<T>] extends [never]
      ? | AsOption<Extract<T, OptionLike>>
        | AsEither<Extract<T, EitherLike>>
        | ByKind<Exclude<T, OptionLike | EitherLike>>
      : AsEffect<T> | ByKind<Exclude<T, EffectLike>>
