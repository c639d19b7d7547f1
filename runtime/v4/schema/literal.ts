// Tangled from content/book/v4/schema/primitives.mdx (8e44ac11)
import * as Node from "../../schema/ast/leaves.ts"
import { build } from "./build.ts"
import type { decodeTo } from "./decode-to.ts"
import { pure } from "./link.ts"
import type { Leaf } from "./types.ts"

/** A value that `Literal` takes. For `null` there is `Null`. */
export type LiteralValue = string | number | boolean | bigint

/** A schema for one value. */
export interface Literal<L extends LiteralValue> extends Leaf<Literal<L>, L> {
  readonly literal: L
  /** The schema that decodes this literal to `to`. */
  transform<L2 extends LiteralValue>(to: L2): decodeTo<Literal<L2>, Literal<L>>
}

const finite = <A>(value: A, what: string): A => {
  if (typeof value !== "number" || Number.isFinite(value)) return value
  throw new Error(`A numeric ${what} must be finite, got ${value}`)
}

/** Accepts exactly `literal`. */
export const Literal = <L extends LiteralValue>(literal: L): Literal<L> =>
  build(new Node.Literal(finite(literal, "literal")), {
    literal,
    transform(this: Literal<L>, other: LiteralValue): unknown {
      const to = Literal(other)
      return build(
        pure(
          this.ast,
          to.ast,
          () => other,
          () => literal
        ),
        { from: this, to }
      )
    }
  })

/** A schema for one symbol. */
export interface UniqueSymbol<S extends symbol> extends Leaf<UniqueSymbol<S>, S> {}

/** Accepts exactly `symbol`. */
export const UniqueSymbol = <const S extends symbol>(symbol: S): UniqueSymbol<S> =>
  build(new Node.UniqueSymbol(symbol))

/** A schema for the values of an enum. */
export interface Enum<A extends { [name: string]: string | number }> extends Leaf<
  Enum<A>,
  A[keyof A]
> {
  readonly enums: A
}

/** Accepts the values of an enum, and not the names that a numeric one maps back to. */
export const Enum = <const A extends { [name: string]: string | number }>(enums: A): Enum<A> => {
  const isReverse = ([name, value]: [string, string | number]): boolean =>
    typeof enums[value] === "number" && String(enums[value]) === name && typeof value === "string"
  for (const value of Object.values(enums)) finite(value, "enum value")
  return build(new Node.Enums(Object.entries(enums).filter((entry) => !isReverse(entry))), {
    enums
  })
}
