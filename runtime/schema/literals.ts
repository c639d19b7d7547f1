// Tangled from content/book/schema/primitives.mdx (d8fd6c8b)
import { Union } from "./ast/composites.ts"
import * as Leaf from "./ast/leaves.ts"
import type { LiteralValue } from "./ast/leaves.ts"
import { build } from "./make.ts"
import { Never } from "./primitives.ts"
import type { AnnotableClass, Schema, SchemaClass } from "./schema-type.ts"

type Some<A> = readonly [A, ...Array<A>]

/** A schema for one of the `literals`. */
export interface Literal<L extends Some<LiteralValue>> extends AnnotableClass<
  Literal<L>,
  L[number]
> {
  readonly literals: Readonly<L>
}

/** Accepts exactly the given values. */
export function Literal<L extends Some<LiteralValue>>(...literals: L): Literal<L>
export function Literal(): typeof Never
export function Literal<L extends ReadonlyArray<LiteralValue>>(
  ...literals: L
): SchemaClass<L[number]>
export function Literal(...literals: ReadonlyArray<LiteralValue>): unknown {
  if (literals.length === 0) return Never
  return build(Union.make(literals.map(Leaf.exactly)), () => ({ literals }))
}

/** Keeps some of a schema's literals. Naming one that it lacks is a type error. */
export const pickLiteral =
  <A extends LiteralValue, L extends Some<A>>(...literals: L) =>
  <I, R>(_schema: Schema<A, I, R>): Literal<[...L]> =>
    Literal(...literals) as never

/** Accepts exactly one symbol. */
export const UniqueSymbolFromSelf = <S extends symbol>(symbol: S): SchemaClass<S> =>
  build(new Leaf.UniqueSymbol(symbol))

/** An enum, or an object of constants. */
export type EnumsDefinition = { [name: string]: string | number }

/** A schema for the values of `enums`. */
export interface Enums<A extends EnumsDefinition> extends AnnotableClass<Enums<A>, A[keyof A]> {
  readonly enums: A
}

/** Accepts the values of an enum. */
export const Enums = <A extends EnumsDefinition>(enums: A): Enums<A> => {
  const isReverse = ([name, value]: [string, string | number]): boolean =>
    typeof enums[value] === "number" && String(enums[value]) === name && typeof value === "string"
  const members = Object.entries(enums).filter((entry) => !isReverse(entry))
  return build(new Leaf.Enums(members), () => ({ enums }))
}
