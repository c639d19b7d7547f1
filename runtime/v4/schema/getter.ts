// Tangled from content/book/v4/schema/getters.mdx (73959b36)
import type { Effect } from "../../core/effect-type.ts"
import type { Pipeable } from "../../core/pipe-types.ts"
import { PipeableBase } from "../../core/pipe.ts"
import type { Option } from "../../data/option/option.ts"
import type { AST } from "../../schema/ast/ast.ts"
import type { Issue } from "./issue.ts"
import type { ParseOptions } from "./tree.ts"

interface Kind<Tag, F> extends Pipeable {
  readonly _tag: Tag
  readonly transform: F
}

/** One direction of a conversion, from `E` to `T`, which may use the services `R`. */
export type Getter<T, E, R = never> =
  | (Pipeable & { readonly _tag: "Passthrough" })
  | Kind<"Transform", (input: E) => T>
  | Kind<"TransformOptional", (input: Option<E>) => Option<T>>
  | Kind<"TransformEffect", (input: E, options: ParseOptions) => Effect<T, Issue, R>>
  | Kind<
      "TransformOptionalEffect",
      (input: Option<E>, options: ParseOptions) => Effect<Option<T>, Issue, R>
    >

/** Both directions of a conversion between `E` and `T`. */
export interface Getters<T = any, E = any, RD = any, RE = any> {
  readonly decode: Getter<T, E, RD>
  readonly encode: Getter<E, T, RE>
}

/** How a declared type is encoded: as a value of `to`, by `transformation`. */
export interface Link {
  readonly to: AST
  readonly transformation: Getters
}

/** Stands for the value of an absent key, between a container and the getters of its fields. */
export const ABSENT: unique symbol = Symbol("absent")

export const getter = (
  _tag: Getter<any, any>["_tag"],
  transform?: (input: any, options: ParseOptions) => unknown
): Getter<any, any> => Object.assign(Object.create(PipeableBase.prototype), { _tag, transform })
