// Tangled from content/book/v4/schema/primitives.mdx (6536aa76)
import * as Node from "../../schema/ast/leaves.ts"
import { caring } from "./absent.ts"
import { build } from "./build.ts"
import { isFinite, isInt } from "./order-checks.ts"
import { isNonEmpty, isTrimmed } from "./text-checks.ts"
import { steered } from "./tree.ts"
import type { Leaf } from "./types.ts"

/** The type of `String`. */
interface String$ extends Leaf<String$, string> {}
/** Any string. */
const String$: String$ = build(Node.stringKeyword)
/** The type of `Number`. */
interface Number$ extends Leaf<Number$, number> {}
/** Any number, including `NaN` and the infinities. */
const Number$: Number$ = build(Node.numberKeyword)
/** The type of `Boolean`. */
interface Boolean$ extends Leaf<Boolean$, boolean> {}
/** `true` or `false`. */
const Boolean$: Boolean$ = build(Node.booleanKeyword)
/** The type of `BigInt`. */
interface BigInt$ extends Leaf<BigInt$, bigint> {}
/** Any bigint. */
const BigInt$: BigInt$ = build(Node.bigIntKeyword)
/** The type of `Symbol`. */
interface Symbol$ extends Leaf<Symbol$, symbol> {}
/** Any symbol. */
const Symbol$: Symbol$ = build(Node.symbolKeyword)
export {
  BigInt$ as BigInt,
  Boolean$ as Boolean,
  Number$ as Number,
  String$ as String,
  Symbol$ as Symbol
}

/** The type of `Null`. */
export interface Null extends Leaf<Null, null> {}
/** Only `null`. */
export const Null: Null = build(new Node.Literal(null))
/** The type of `Undefined`. */
export interface Undefined extends Leaf<Undefined, undefined> {}
/** Only `undefined`. */
export const Undefined: Undefined = build(caring(Node.undefinedKeyword))
/** The type of `Void`. */
export interface Void extends Leaf<Void, void> {}
/** Accepts anything, and gives `undefined`. */
export const Void: Void = build(steered(caring(Node.voidKeyword), () => () => undefined))
/** The type of `Unknown`. */
export interface Unknown extends Leaf<Unknown, unknown> {}
/** Anything, typed as `unknown`. */
export const Unknown: Unknown = build(caring(Node.unknownKeyword))
/** The type of `Any`. */
export interface Any extends Leaf<Any, any> {}
/** Anything, typed as `any`. */
export const Any: Any = build(caring(Node.anyKeyword))
/** The type of `Never`. */
export interface Never extends Leaf<Never, never> {}
/** Nothing. */
export const Never: Never = build(Node.neverKeyword)
/** The type of `ObjectKeyword`. */
export interface ObjectKeyword extends Leaf<ObjectKeyword, object> {}
/** Anything but a primitive. */
export const ObjectKeyword: ObjectKeyword = build(Node.objectKeyword)

/** The type of `Finite`. */
export interface Finite extends Number$ {
  readonly Rebuild: Finite
}
/** A number that is neither infinite nor `NaN`. */
export const Finite = Number$.check(isFinite()) as Finite
/** The type of `Int`. */
export interface Int extends Number$ {
  readonly Rebuild: Int
}
/** A safe integer. */
export const Int = Number$.check(isInt()) as Int
/** The type of `NonEmptyString`. */
export interface NonEmptyString extends String$ {
  readonly Rebuild: NonEmptyString
}
/** A string of at least one character. */
export const NonEmptyString = String$.check(isNonEmpty()) as NonEmptyString
/** The type of `Trimmed`. */
export interface Trimmed extends String$ {
  readonly Rebuild: Trimmed
}
/** A string with no white space at either end. */
export const Trimmed = String$.check(isTrimmed()) as Trimmed
