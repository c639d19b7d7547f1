// Tangled from content/book/schema/primitives.mdx (1e50143e)
import * as Leaf from "./ast/leaves.ts"
import { make } from "./make.ts"

/** Any string. */
export class String$ extends make<string>(Leaf.stringKeyword) {}
/** Any number, including `NaN` and the infinities. */
export class Number$ extends make<number>(Leaf.numberKeyword) {}
/** `true` or `false`. */
export class Boolean$ extends make<boolean>(Leaf.booleanKeyword) {}
/** Anything but a primitive. */
export class Object$ extends make<object>(Leaf.objectKeyword) {}
/** A bigint. */
export class BigIntFromSelf extends make<bigint>(Leaf.bigIntKeyword) {}
/** A symbol. */
export class SymbolFromSelf extends make<symbol>(Leaf.symbolKeyword) {}
/** Only `null`. */
export class Null extends make<null>(new Leaf.Literal(null)) {}
/** Only `undefined`. */
export class Undefined extends make<undefined>(Leaf.undefinedKeyword) {}
/** Anything, typed as `void`. */
export class Void extends make<void>(Leaf.voidKeyword) {}
/** Anything, typed as `unknown`. */
export class Unknown extends make<unknown>(Leaf.unknownKeyword) {}
/** Anything, typed as `any`. */
export class Any extends make<any>(Leaf.anyKeyword) {}
/** Nothing. */
export class Never extends make<never>(Leaf.neverKeyword) {}
