// Tangled from content/book/schema/arrays.mdx (1905b381)
import type { Annotations as Attached, MissingMessageAnnotation } from "./ast/annotations.ts"
import * as Node from "./ast/composites.ts"
import type { Sparing } from "./ast/wrappers.ts"
import { isSchema } from "./basics.ts"
import { connect, directly } from "./connect.ts"
import { unionParser } from "./interpreter/union.ts"
import { build, toASTAnnotations } from "./make.ts"
import { type Outcome, whenKnown } from "./outcome.ts"
import {
  type AnnotableClass,
  type Annotations,
  type Schema,
  type SchemaClass
} from "./schema-type.ts"
import { typeSchema } from "./sides.ts"
import type { transform } from "./transform.ts"
import { Union } from "./union.ts"

/** A position in a tuple. It may be absent if `Token` is `"?"`. */
export interface Element<S extends Schema.Any, Token extends Element.Token> extends Schema.Variance<
  Schema.Type<S>,
  Schema.Encoded<S>,
  Schema.Context<S>
> {
  readonly _Token: Token
  readonly ast: Node.OptionalType
  readonly from: S
  annotations(annotations: Element.Annotations<Schema.Type<S>>): Element<S, Token>
}

export declare namespace Element {
  /** What can be attached to a position. */
  interface Annotations<A> extends Annotations.Doc<A> {
    readonly missingMessage?: MissingMessageAnnotation
  }
  /** Whether a position is required or optional. */
  type Token = "" | "?"
}

const position = (from: Schema.Any, isOptional: boolean, attached: Attached): any => {
  const ast = new Node.OptionalType(from.ast, isOptional, attached)
  const annotations = (more: Attached): unknown =>
    position(from, isOptional, { ...attached, ...toASTAnnotations(more) })
  return { ast, from, annotations, toString: () => String(ast) }
}

/** A required position, which can be annotated apart from its schema. */
export const element = <S extends Schema.Any>(self: S): Element<S, ""> => position(self, false, {})

/** A position that may be absent. Only optional or repeated elements can follow it. */
export const optionalElement = <S extends Schema.Any>(self: S): Element<S, "?"> =>
  position(self, true, {})

type Side<S, Which> = Which extends "Type" ? Schema.Type<S> : Schema.Encoded<S>

type Leading<
  Elements,
  Which,
  Out extends ReadonlyArray<any> = readonly []
> = Elements extends readonly [infer Head, ...infer Tail]
  ? Head extends { readonly _Token: "?" }
    ? Leading<Tail, Which, readonly [...Out, Side<Head, Which>?]>
    : Leading<Tail, Which, readonly [...Out, Side<Head, Which>]>
  : Out

type Whole<Elements, Rest, Which> = Rest extends [infer Repeated, ...infer Trailing]
  ? Readonly<
      [
        ...Leading<Elements, Which>,
        ...ReadonlyArray<Side<Repeated, Which>>,
        ...{ readonly [K in keyof Trailing]: Side<Trailing[K], Which> }
      ]
    >
  : Leading<Elements, Which>

export declare namespace TupleType {
  /** The positions at the start of a tuple. */
  type Elements = ReadonlyArray<Schema.Any | Element<Schema.Any, Element.Token>>
  /** The repeated position, and those that follow it. */
  type Rest = ReadonlyArray<Schema.Any | Element<Schema.Any, "">>
  /** The decoded type of a tuple. */
  type Type<E extends Elements, R extends Rest> = Whole<E, R, "Type">
  /** The encoded type of a tuple. */
  type Encoded<E extends Elements, R extends Rest> = Whole<E, R, "Encoded">
}

/** A schema for a tuple that starts with `elements` and goes on with `rest`. */
export interface TupleType<
  E extends TupleType.Elements,
  R extends TupleType.Rest
> extends AnnotableClass<
  TupleType<E, R>,
  TupleType.Type<E, R>,
  TupleType.Encoded<E, R>,
  Schema.Context<E[number]> | Schema.Context<R[number]>
> {
  readonly elements: Readonly<E>
  readonly rest: Readonly<R>
}

/** A schema for a tuple with no repeated element. */
export interface Tuple<E extends TupleType.Elements> extends TupleType<E, []> {
  annotations(annotations: Annotations.Schema<TupleType.Type<E, []>>): Tuple<E>
}

/** A schema for a pair. */
export interface Tuple2<Fst extends Schema.Any, Snd extends Schema.Any> extends AnnotableClass<
  Tuple2<Fst, Snd>,
  readonly [Schema.Type<Fst>, Schema.Type<Snd>],
  readonly [Schema.Encoded<Fst>, Schema.Encoded<Snd>],
  Schema.Context<Fst> | Schema.Context<Snd>
> {
  readonly elements: readonly [Fst, Snd]
  readonly rest: readonly []
}

const tuple = (elements: TupleType.Elements, rest: TupleType.Rest, more?: object): any => {
  const nodeOf = (each: TupleType.Elements[number]): Node.OptionalType =>
    isSchema(each) ? new Node.OptionalType(each.ast, false) : each.ast
  const trailing = rest.map(nodeOf).map((each) => new Node.Type(each.type, each.annotations))
  const ast = new Node.TupleType(elements.map(nodeOf), trailing, true)
  return build(ast, () => ({ elements, rest, ...more }))
}

/** A tuple of the given elements. If they come as a list, the next argument repeats and the others follow it. */
export function Tuple<
  const E extends TupleType.Elements,
  R extends readonly [TupleType.Rest[number], ...TupleType.Rest]
>(elements: E, ...rest: R): TupleType<E, R>
export function Tuple<Fst extends Schema.Any, Snd extends Schema.Any>(
  fst: Fst,
  snd: Snd
): Tuple2<Fst, Snd>
export function Tuple<E extends TupleType.Elements>(...elements: E): Tuple<E>
export function Tuple(...args: ReadonlyArray<any>): unknown {
  return Array.isArray(args[0]) ? tuple(args[0], args.slice(1)) : tuple(args, [])
}

/** A schema for an array of `value`s. */
export interface Array$<Value extends Schema.Any> extends TupleType<[], [Value]> {
  readonly value: Value
  annotations(annotations: Annotations.Schema<TupleType.Type<[], [Value]>>): Array$<Value>
}

/** An array whose elements all match `value`. */
const arrayOf = <Value extends Schema.Any>(value: Value): Array$<Value> =>
  tuple([], [value], { value })
export { arrayOf as Array }

/** A schema for an array of at least one `value`. */
export interface NonEmptyArray<Value extends Schema.Any> extends AnnotableClass<
  NonEmptyArray<Value>,
  readonly [Schema.Type<Value>, ...Array<Schema.Type<Value>>],
  readonly [Schema.Encoded<Value>, ...Array<Schema.Encoded<Value>>],
  Schema.Context<Value>
> {
  readonly elements: readonly [Value]
  readonly rest: readonly [Value]
  readonly value: Value
}

/** An array of at least one element. */
export const NonEmptyArray = <Value extends Schema.Any>(value: Value): NonEmptyArray<Value> =>
  tuple([value], [value], { value })

/** An array that was decoded as one value. */
class Single {
  declare readonly items: unknown

  constructor(items: unknown) {
    this.items = items
  }
}

const checkingSingles =
  (isList: (found: unknown) => boolean, asList: (found: unknown) => unknown): Sparing =>
  ({ from, to }, _, parserOf) => {
    const oneOrMany = from as Node.Union
    const check = parserOf(to)
    const mark = (found: Outcome): Outcome => (isList(found) ? new Single(found) : found)
    return {
      near: unionParser(oneOrMany, false, (member) => {
        const parse = parserOf(member)
        if (member === oneOrMany.types[1]) return parse
        return (input, options) => whenKnown(parse(input, options), mark)
      }),
      finish: (found, options) =>
        found instanceof Single ? check(found.items, options) : asList(found)
    }
  }

const ensure = (value: Schema.Any, many: (value: Schema.Any) => any, least: number): any => {
  const isList = (found: unknown): boolean => Array.isArray(found) && found.length >= least
  const asList = (found: unknown): unknown => (isList(found) ? found : [found])
  const shortest = (items: Array<unknown>): unknown => (items.length === 1 ? items[0] : items)
  return connect(
    Union(value, many(value)),
    many(typeSchema(value)),
    directly(asList, shortest, false, checkingSingles(isList, asList))
  )
}

/** A schema that decodes one value or many to an array. */
export interface ArrayEnsure<Value extends Schema.Any> extends transform<
  Union<[Value, Array$<Value>]>,
  Array$<SchemaClass<Schema.Type<Value>>>
> {}

/** Decodes a single value or an array to an array. An array of one is encoded as its element. */
export const ArrayEnsure = <Value extends Schema.Any>(value: Value): ArrayEnsure<Value> =>
  ensure(value, arrayOf, 0)

/** A schema that decodes one value or more to an array. */
export interface NonEmptyArrayEnsure<Value extends Schema.Any> extends transform<
  Union<[Value, NonEmptyArray<Value>]>,
  NonEmptyArray<SchemaClass<Schema.Type<Value>>>
> {}

/** `ArrayEnsure`, for a list of at least one element. */
export const NonEmptyArrayEnsure = <Value extends Schema.Any>(
  value: Value
): NonEmptyArrayEnsure<Value> => ensure(value, NonEmptyArray, 1)
